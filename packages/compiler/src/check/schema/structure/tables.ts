import type { Lexicon } from '../../../../../runtime/src/sql/lexicon.js';
import { tokenise } from '../../../../../runtime/src/sql/tokenise.js';
import type { Catalog, Table } from '../../../database/catalog/index.js';
import { renamed } from './from.js';
import { QueryReader, type TableLookup } from './query.js';
import { type Field, type Relation, UNKNOWN } from './relation.js';
import { inside, toTree, word } from './tree.js';

/** The catalog's tables and views, as relations. */
export class Tables implements TableLookup {
  private readonly byName = new Map<string, Table[]>();
  private readonly relations = new Map<Table, Relation>();

  constructor(
    readonly catalog: Catalog,
    readonly lexicon: Lexicon,
  ) {
    for (const table of catalog.tables) {
      const name = table.name.toUpperCase();
      this.byName.set(name, [...(this.byName.get(name) ?? []), table]);
    }
  }

  relation(path: readonly string[]): Relation {
    const table = this.find(path);
    if (!table) return UNKNOWN;
    if (!this.relations.has(table)) {
      // A view that is met again while it is being read is unknown.
      this.relations.set(table, UNKNOWN);
      this.relations.set(table, table.kind === 'view' ? this.readView(table) : readTable(table));
    }
    return this.relations.get(table) as Relation;
  }

  private find(path: readonly string[]): Table | undefined {
    const [name = '', schema] = path.toReversed();
    const named = this.byName.get(name) ?? [];
    if (schema === undefined && named.length === 1) return named[0];
    const found = named.filter(
      (table) => table.schema.toUpperCase() === (schema ?? this.catalog.defaultSchema.toUpperCase()),
    );
    return found.length === 1 ? found[0] : undefined;
  }

  /** The catalog calls every column of a view nullable, so its query is read instead. */
  private readView({ name, sql = '', columns }: Table): Relation {
    const items = toTree(tokenise(sql, this.lexicon).filter((token) => token.value !== ';'));
    const as = word(items[0], 'CREATE') ? items.findIndex((item) => word(item, 'AS')) : -1;
    const reader = new QueryReader(sql, this);
    const query = renamed(reader.query(items.slice(as + 1), undefined), inside(items[as - 1]), reader);
    const aligned = query.complete && query.fields.length === columns.length;
    const fields = columns.map((column, index): Field => {
      const own = { name: column.name.toUpperCase(), label: column.name };
      const field = aligned ? query.fields[index] : query.fields.find((candidate) => candidate.name === own.name);
      return { causes: [], ...field, ...own, span: undefined, nameSpan: undefined };
    });
    for (const cause of new Set(fields.flatMap((field) => field.causes))) cause.view ??= name;
    return { fields, complete: columns.length > 0 };
  }
}

function readTable(table: Table): Relation {
  // Nothing can be declared NOT NULL in a virtual table, and a generated column seldom is.
  const isVirtual = /^CREATE\s+VIRTUAL\b/i.test(table.sql ?? '');
  const fields = table.columns.map((column): Field => {
    const nullable = column.nullable && !column.generated && !isVirtual;
    const causes = nullable ? [{ reason: `${table.name}.${column.name} is nullable`, implies: new Set<never>() }] : [];
    return { name: column.name.toUpperCase(), label: column.name, causes, origin: { table, column } };
  });
  return { fields, complete: fields.length > 0 && !isVirtual };
}
