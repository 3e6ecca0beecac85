import type { Knex } from 'knex';
import type { CacheControl } from '../cache/result-cache.js';
import type { MapperDefinition } from '../mapper.js';

export type Isolation = 'read uncommitted' | 'read committed' | 'repeatable read' | 'serializable';

export interface TransactionOptions {
  isolation?: Isolation | undefined;
  readOnly?: boolean | undefined;
  /** How many more times to run the work after a deadlock or a serialization failure. */
  retries?: number | undefined;
  /** Inside another transaction: a savepoint (the default), the same transaction, or a separate one. */
  propagation?: 'nested' | 'required' | 'requiresNew' | undefined;
}

export interface MapperSource {
  getMapper<Mapper>(definition: MapperDefinition<Mapper>): Mapper;
}

/** Extend this in a mapper interface to start transactions and batches from the mapper itself. */
export interface SessionControl {
  transaction<T>(work: () => T | Promise<T>, options?: TransactionOptions): Promise<T>;
  /** Runs the writes that `record` queues in one transaction, and resolves to the rows that each matched. */
  batch(record: (batch: MapperSource) => unknown): Promise<number[]>;
}

/** What `session.begin()` gives. Only its own mappers take part. Disposing of it rolls back unless it has ended. */
export interface Transaction extends MapperSource, AsyncDisposable {
  /** For builder queries in this transaction. */
  readonly knex: Knex;
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

export interface Session extends MapperSource, SessionControl {
  /** The current transaction, else the Knex instance. */
  readonly knex: Knex;
  readonly cache: CacheControl;
  begin(options?: Omit<TransactionOptions, 'retries'>): Promise<Transaction>;
  /** Prepares every statement on the live database, and names pending migrations. */
  verify(...mappers: MapperDefinition<unknown>[]): Promise<void>;
  /** Destroys the Knex instances that the session created, and no others. Later calls reject. */
  close(): Promise<void>;
}

/** One statement that was sent to the database. */
export interface LogEvent {
  /** The mapper method, such as `UserMapper.findById`. */
  statement: string;
  sql: string;
  durationMs: number;
  /** Rows returned, or matched by a write. */
  rows: number;
  error?: Error;
  /** Only with `logValues: true`. */
  values?: readonly unknown[];
}
