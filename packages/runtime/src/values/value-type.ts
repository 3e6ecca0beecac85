import type { ColumnInfo, RawValue } from '../result.js';
import type { SqlValue } from '../statement.js';

/** The session options that decide what a stored value means. */
export interface ValueSettings {
  /** An IANA name or an offset such as `+09:00`. */
  readonly timeZone: string;
  readonly sqliteDates: 'text' | 'epoch-ms';
}

/** Converts a value that is not NULL. Throws `BAD_RESULT`. What it returns shares no memory with the raw value. */
export type Decoder<T> = (raw: NonNullable<RawValue>) => T;

/** How one declared type travels to and from a database. */
export interface ValueType<T = unknown> {
  /** Checks a required argument. Throws `BAD_PARAMETER` naming `path`, never the value. */
  encode(value: unknown, path: string): SqlValue;
  /** The same, but null and undefined bind NULL. */
  encodeOrNull(value: unknown, path: string): SqlValue;
  /** Picks the conversion for a column, once for each prepared statement. */
  decoder(column: ColumnInfo, settings: ValueSettings): Decoder<T>;
}
