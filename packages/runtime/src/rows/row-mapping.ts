import type { ColumnInfo, ResultSet, Row } from '../result.js';
import type { BuildContext, Query, Statement } from '../statement.js';
import type { ValueSettings } from '../values/value-type.js';

/** Generated code that turns rows into a declared type. */
export interface RowMapping {
  /** Matches properties to columns, or throws `BAD_RESULT`. Cached for each `columns` array and `settings` object. */
  bind(columns: readonly ColumnInfo[], settings: ValueSettings): BoundMapping;
}

export interface BoundMapping {
  /** The columns whose values tell one result from the next. Unset when each row is a result of its own. */
  readonly keyColumns: readonly number[] | undefined;
  /** Whether results hold nested selects, and so need `readWithSelects`. */
  readonly hasSelects: boolean;
  /** Throws `BAD_RESULT`. Never changes the rows, which a cache may share. */
  read(rows: readonly Row[]): unknown[];
  /** `origin` is the query that gave the rows, so that a cycle of selects can close on them. */
  readWithSelects(
    rows: readonly Row[],
    origin: { statement: Statement; query: Query },
    fetcher: Fetcher,
  ): Promise<unknown[]>;
}

/** Runs nested selects for a mapping, wherever the outer query ran. */
export interface Fetcher {
  readonly context: BuildContext;
  fetch(statement: Statement, query: Query): Promise<ResultSet>;
}
