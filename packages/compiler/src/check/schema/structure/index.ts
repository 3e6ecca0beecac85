import type { Token } from '../../../../../runtime/src/sql/tokenise.js';
import { type Counterpart, counterparts } from './placeholders.js';
import { QueryReader } from './query.js';
import type { Field, Relation, Scope } from './relation.js';
import type { Tables } from './tables.js';
import { type Items, toTree } from './tree.js';

/** What can be known of one statement from its text and the catalog. Offsets are those of its tokens. */
export class Structure {
  private readonly items: Items;
  private readonly reader: QueryReader;
  private readonly result: Relation;

  constructor(sql: string, tokens: readonly Token[], tables: Tables) {
    this.items = toTree(tokens);
    this.reader = new QueryReader(sql, tables);
    this.result = this.reader.query(this.items, undefined);
  }

  /** What is known of each column that the database says the statement returns. */
  fieldsOf(columns: readonly { readonly name: string }[]): (Field | undefined)[] {
    const { fields, complete } = this.result;
    if (complete && fields.length === columns.length) return [...fields];
    const names = columns.map((column) => column.name.toUpperCase());
    return names.map((name, index) => {
      const named = fields.filter((field) => field.name === name);
      const place = names.slice(0, index).filter((earlier) => earlier === name).length;
      return named.length === names.filter((other) => other === name).length ? named[place] : undefined;
    });
  }

  /** The columns that it returns, if they are all known. */
  get fields(): readonly Field[] | undefined {
    return this.result.complete ? this.result.fields : undefined;
  }

  counterparts(): Map<number, Counterpart> {
    return counterparts(this.items, this.reader);
  }

  scopeAt(offset: number): Scope | undefined {
    return this.reader.scopeAt(offset);
  }
}
