import { LRUCache } from 'lru-cache';
import { type Lexicon, lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { isWord, type Token, tokenise } from '../../../../runtime/src/sql/tokenise.js';
import type { SqlValue } from '../../../../runtime/src/statement.js';
import { type BuildDatabase, type ColumnType, type DescribedColumn, Refusal } from '../../database/build-database.js';
import type { Catalog } from '../../database/catalog/index.js';
import { slotOfColumn } from './conversions.js';
import { Structure } from './structure/index.js';
import type { Counterpart } from './structure/placeholders.js';
import type { Field } from './structure/relation.js';
import { Tables } from './structure/tables.js';

const CACHED_TEXTS = 2000;
const NUMBER: ColumnType = { kind: 'decimal', typeName: 'a number' };

/** What the database and the catalog say of one statement. Offsets are in its own SQL. */
export interface Inspection {
  readonly sql: string;
  readonly tokens: readonly Token[];
  /** Each with where it comes from and why it may be NULL, if that is known. */
  readonly columns: readonly (DescribedColumn & { readonly field: Field | undefined })[];
  readonly placeholders: readonly {
    readonly counterpart: Counterpart | undefined;
    readonly inferred: ColumnType | undefined;
  }[];
}

/** Asks a database about SQL, once for each text. */
export class Inspector {
  readonly lexicon: Lexicon;
  private readonly tables: Tables;
  private readonly cache = new LRUCache<string, Inspection | Refusal>({ max: CACHED_TEXTS });

  constructor(
    readonly database: BuildDatabase,
    readonly catalog: Catalog,
  ) {
    this.lexicon = lexicons[database.dialect];
    this.tables = new Tables(catalog, this.lexicon);
  }

  /** `sql` is one statement, and `examples` are values of the types that it binds. */
  async inspect(sql: string, examples: readonly SqlValue[] = []): Promise<Inspection | Refusal> {
    const key = `${sql}\0${examples.map((example) => `${typeof example}${example}`)}`;
    let known = this.cache.get(key);
    if (!known) {
      known = await this.ask(sql, examples);
      this.cache.set(key, known);
    }
    return known;
  }

  structure(sql: string, tokens: readonly Token[]): Structure {
    return new Structure(sql, tokens, this.tables);
  }

  private async ask(sql: string, examples: readonly SqlValue[]): Promise<Inspection | Refusal> {
    try {
      const { columns: described, parameters } = await this.database.describe(sql, examples);
      const tokens = tokenise(sql, this.lexicon);
      const structure = this.structure(sql, tokens);
      // MariaDB does not describe a RETURNING clause.
      const columns =
        described.length > 0 || !tokens.some((token) => isWord(token, 'RETURNING'))
          ? described
          : (structure.fields ?? []).map((field) => ({ ...typeOf(field), name: field.label ?? '' }));
      const fields = structure.fieldsOf(columns);
      const placeholders = tokens.filter((token) => token.kind === 'placeholder');
      const counterparts = placeholders.length > 0 ? structure.counterparts() : undefined;
      return {
        sql,
        tokens,
        columns: columns.map((column, index) => {
          const field = fields[index];
          return { ...column, ...(field && column.typeName === '' ? typeOf(field) : {}), field };
        }),
        placeholders: placeholders.map(({ start }, index) => ({
          counterpart: counterparts?.get(start),
          inferred: parameters?.[index],
        })),
      };
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }
}

/** The type of a column to which the database gives none. */
function typeOf({ origin, isNumber }: Field): ColumnType {
  return origin ? slotOfColumn(origin) : isNumber ? NUMBER : { kind: 'unknown', typeName: '' };
}
