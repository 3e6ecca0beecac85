import type { ColumnType } from '../../compiler/src/database/catalog/index.js';
import { BIGINT_KEY } from '../../compiler/src/database/catalog/sqlite-definitions.js';
import type { DatabaseId } from '../../runtime/src/statement.js';

/** What a property's type says about its column. Scaffolding and migrations both go by this, so that they agree. */
export type Content = 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'bytes' | 'json';

/** How a database differs. A trait that is left out does not hold. */
export interface DialectTraits {
  /** The column for each kind of property, when no tag says otherwise. */
  readonly types: Readonly<Record<Content, string>>;
  /** The auto-increment column of each type that Knex's builder does not make as it is asked to. */
  readonly counters: Readonly<Record<string, string>>;
  /** The type of bytes that have a `@Length`. */
  readonly sizedBytes?: string;
  /** The length for a string that is a key or is indexed, where it must have one. */
  readonly keyLength?: number;
  readonly hasArrays?: true;
  readonly hasComments?: true;
  /** A column's comment is part of its definition. */
  readonly hasInlineComments?: true;
  readonly hasSchemas?: true;
  /** A column's type may list its values: `enum('a', 'b')`. */
  readonly hasInlineEnums?: true;
  /** A BIT column is compared as a number, and never equals bytes or text. */
  readonly numericBits?: true;
  /** A column takes any type name, or none, and holds any value. */
  readonly looselyTyped?: true;
  /** An INSERT can return a key that came from a default, and not only one that the database counted. */
  readonly returnsAnyKey?: true;
  /** A column that is not the primary key may auto-increment. */
  readonly countsAnyColumn?: true;
  /** The current time must have its column's precision, and a large object's default must be in parentheses. */
  readonly exactDefaults?: true;
  /** A column's type cannot change while a view reads it. */
  readonly viewsFixTypes?: true;
  /** Knex turns every `?` that is not escaped into `$1`, even inside quotes. */
  readonly numbersPlaceholders?: true;
}

const COMMON = { string: 'text', number: 'integer', bigint: 'bigint', boolean: 'boolean' };

export const TRAITS: Readonly<Record<DatabaseId, DialectTraits>> = {
  sqlite: {
    types: { ...COMMON, date: 'datetime', bytes: 'blob', json: 'json' },
    counters: { bigint: `integer not null constraint ${BIGINT_KEY} primary key autoincrement` },
    looselyTyped: true,
    returnsAnyKey: true,
  },
  postgres: {
    types: { ...COMMON, date: 'timestamptz', bytes: 'bytea', json: 'jsonb' },
    counters: { smallint: 'smallserial' },
    hasArrays: true,
    hasComments: true,
    hasSchemas: true,
    returnsAnyKey: true,
    countsAnyColumn: true,
    viewsFixTypes: true,
    numbersPlaceholders: true,
  },
  mysql: {
    types: { ...COMMON, boolean: 'tinyint(1)', date: 'datetime(3)', bytes: 'blob', json: 'json' },
    counters: Object.fromEntries(
      ['tinyint', 'smallint', 'mediumint'].map((name) => [
        name,
        `${name} unsigned not null auto_increment primary key`,
      ]),
    ),
    sizedBytes: 'varbinary',
    keyLength: 255,
    hasComments: true,
    hasInlineComments: true,
    hasInlineEnums: true,
    numericBits: true,
    exactDefaults: true,
  },
};

const CONTENTS: Partial<Record<ColumnType['kind'], Content>> = {
  boolean: 'boolean',
  integer: 'number',
  float: 'number',
  bigint: 'bigint',
  bytes: 'bytes',
  timestamp: 'date',
  json: 'json',
};

/** The bits that a `number` holds exactly. */
const SAFE_BITS = 53;

/** What a column's values are read as without loss. Undefined when the database does not say. */
export function contentOf({ kind, name, length = 1 }: ColumnType, dialect: DatabaseId): Content | undefined {
  if (kind === 'other' && name === 'bit' && TRAITS[dialect].numericBits)
    return length > SAFE_BITS ? 'bigint' : 'number';
  if (kind !== 'other' || !TRAITS[dialect].looselyTyped) return CONTENTS[kind] ?? 'string';
  if (name.includes('int')) return 'number';
  return /^(?:uuid|guid)$/.test(name) ? 'string' : undefined;
}

/** Whether two types are one, however each is spelt. The lists of enums are not compared. */
export function sameType(a: ColumnType, b: ColumnType): boolean {
  if (a.sql === b.sql) return true;
  if (a.element && b.element) return sameType(a.element, b.element);
  if (a.kind === 'boolean' || b.kind === 'boolean') return a.kind === b.kind;
  return (
    a.name === b.name &&
    a.unsigned === b.unsigned &&
    a.length === b.length &&
    a.precision === b.precision &&
    a.scale === b.scale
  );
}

/** The name that Knex gives an index that has none. */
export function defaultIndexName(table: string, columns: readonly string[], unique: boolean): string {
  return `${table.replace(/[.-]/g, '_')}_${columns.join('_')}_${unique ? 'unique' : 'index'}`.toLowerCase();
}
