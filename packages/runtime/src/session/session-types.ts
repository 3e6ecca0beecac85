import type { Knex } from 'knex';
import type { CacheControl } from '../cache/result-cache.js';
import type { CacheOptions } from '../cache/store.js';
import type { TybatisError } from '../errors.js';
import type { MapperDefinition } from '../mapper.js';

export interface SessionOptions {
  /** An instance, a configuration to make one from, or a transaction that someone else commits. */
  knex: Knex | Knex.Config;
  /** Plain reads outside a transaction go to these, in turn. */
  replicas?: readonly (Knex | Knex.Config)[] | undefined;
  /** The zone of columns that have none: an IANA name, or an offset such as `+09:00`. UTC unless given. */
  timeZone?: string | undefined;
  /** How SQLite stores a `Date`: as `YYYY-MM-DD HH:MM:SS[.SSS]` (the default), or in milliseconds as Knex does. */
  sqliteDates?: 'text' | 'epoch-ms' | undefined;
  /** `false` keeps no prepared statement on the server, as PgBouncer needs. */
  prepare?: boolean | undefined;
  /** `false` turns `@Cache` off, and a `store` shares it among processes. */
  cache?: boolean | CacheOptions | undefined;
  /** Called after each statement. */
  log?: ((event: LogEvent) => void) | undefined;
  /** Adds the bound values to what `log` and `DEBUG=tybatis` get. */
  logValues?: boolean | undefined;
}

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
  error?: TybatisError;
  /** Only with `logValues: true`. */
  values?: readonly unknown[];
}
