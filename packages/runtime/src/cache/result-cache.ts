import type { MaybePromise, Result } from '../result.js';
import type { Query, Statement } from '../statement.js';

/** A statement that ran and either writes or has `flushes`, with the SQL that it ran. */
export interface Write {
  readonly statement: Statement;
  readonly sql: string;
}

export interface CacheControl {
  /** Drops every entry. Reads that start after the call miss; with a shared store, await it. */
  clear(): Promise<void>;
  stats(): { hits: number; misses: number };
}

/** What a session asks of its cache. A transaction neither reads nor fills it. */
export interface ResultCache extends CacheControl {
  /** For a plain read with a `cache` region, outside any transaction. `load` must read from the primary. */
  read(statement: Statement, query: Query, load: () => MaybePromise<Result>): MaybePromise<Result>;
  /**
   * Wraps whatever makes writes visible, whether or not it succeeds: a statement outside a transaction, a COMMIT, or
   * the wait for a transaction that someone else commits.
   */
  publish<T>(writes: readonly Write[], commit: () => MaybePromise<T>): MaybePromise<T>;
}
