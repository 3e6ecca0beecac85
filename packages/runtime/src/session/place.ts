import type { Command } from '../dialects/connection.js';
import type { ColumnInfo, MaybePromise, Result, ResultSet } from '../result.js';
import type { SqlValue, Statement } from '../statement.js';

/** Where reads can run. */
export interface ReadPlace {
  run(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result>;
  stream(statement: Statement, command: Command, values: readonly SqlValue[]): AsyncGenerator<ResultSet, void>;
}

/** Where any statement can run: on the primary's pool, or in a transaction. */
export interface Place extends ReadPlace {
  /** The place itself, or the savepoint in it that the caller has since entered. */
  forCall?(): Place;
  describe(statement: Statement, command: Command): Promise<readonly ColumnInfo[]>;
  atomically<T>(work: (place: Place) => Promise<T>): Promise<T>;
  pinned<T>(work: (place: Place) => Promise<T>): Promise<T>;
}
