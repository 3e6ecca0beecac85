import type { Dialect } from '../dialects/dialect.js';
import type { ColumnInfo, MaybePromise, Result, ResultSet } from '../result.js';
import type { Query, Statement } from '../statement.js';
import type { ValueSettings } from '../values/value-type.js';

/**
 * Sends SQL for a statement: to the ambient transaction, else a replica or the primary, under the statement's
 * timeout, with logging and coded errors. Paging, batches, keys, streams and procedures are written on top of it.
 */
export interface Runner {
  readonly dialect: Dialect;
  readonly settings: ValueSettings;
  /** This runner, held to the transaction that the caller is in, for a call that sends its SQL later. */
  captured?(): Runner;
  /** Several statements run in order in one transaction, giving the last rows and the sum of the counts. */
  run(statement: Statement, query: Query): MaybePromise<Result>;
  /** Prepares one statement without running it. */
  describe(statement: Statement, sql: string): Promise<readonly ColumnInfo[]>;
  /** A real cursor, read a bounded chunk at a time. Ending the iteration frees the connection. */
  cursor(statement: Statement, query: Query): AsyncGenerator<ResultSet, void>;
  /** All or nothing, on one connection of the primary that nothing else uses meanwhile. */
  atomically<T>(statement: Statement, work: (runner: Runner) => Promise<T>): Promise<T>;
  /** One connection of the primary that nothing else uses meanwhile, with no transaction of its own. */
  pinned<T>(statement: Statement, work: (runner: Runner) => Promise<T>): Promise<T>;
}
