/** What a driver hands over, before any declared type is applied. Nothing in it has been rounded or shifted. */
export type RawValue = null | string | number | bigint | boolean | Uint8Array;

export type Row = readonly RawValue[];

export type ColumnKind =
  | 'integer'
  | 'float'
  | 'decimal'
  | 'text'
  | 'boolean'
  | 'bits'
  | 'bytes'
  | 'date'
  | 'time'
  | 'timestamp'
  | 'timestamptz'
  | 'json'
  | 'array'
  | 'cursor'
  | 'unknown';

/**
 * A column of a result. Any kind may arrive as its text form (`'42'`, `'t'`, `'{1,2}'`, `'\\x00ff'`), and dates,
 * times, decimals and JSON from a server always do. On SQLite the kind is only what the table declares.
 */
export interface ColumnInfo {
  readonly name: string;
  readonly kind: ColumnKind;
  /** Digits after the point that a decimal column declares, where the driver does not print them itself. */
  readonly scale?: number | undefined;
  /** The kind is only declared: text in the column is text, and not that kind's text form. */
  readonly looselyTyped?: boolean | undefined;
  /** The kind of an array's elements. */
  readonly element?: ColumnKind | undefined;
}

export interface ResultSet {
  /** The same array for as long as a prepared statement's columns stay the same, so that bindings can be cached. */
  readonly columns: readonly ColumnInfo[];
  readonly rows: readonly Row[];
}

export interface Result extends ResultSet {
  /** Rows that a write matched, changed or not. */
  readonly count: number;
  /** The first automatic key of an INSERT, on a database that reports one. */
  readonly insertId?: bigint | undefined;
  /** Every result set of a procedure call, in order; `columns` and `rows` are those of the first. */
  readonly resultSets?: readonly ResultSet[] | undefined;
}

export type MaybePromise<T> = T | Promise<T>;
