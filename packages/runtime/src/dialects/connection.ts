import type { ColumnInfo, MaybePromise, Result, ResultSet } from '../result.js';
import type { SqlValue } from '../statement.js';
import type { ValueSettings } from '../values/value-type.js';

/** One SQL statement, analysed once. */
export interface Command {
  /** As a query has it: `?` is a placeholder and `??` a question mark. */
  readonly sql: string;
  /** As the database is sent it. */
  readonly text: string;
  readonly placeholders: number;
  readonly verb: string;
  readonly writes: boolean;
  /** A read or a change of rows, as opposed to DDL, a call or a setting. */
  readonly ordinary: boolean;
  /** It has a `*`, so DDL can move its columns. */
  readonly selectsAll: boolean;
  /** REPLACE, or ON DUPLICATE KEY UPDATE. */
  readonly replaces: boolean;
}

export interface DriverSettings extends ValueSettings {
  /** Whether prepared statements may stay on the server between calls. */
  readonly prepare: boolean;
  /** Called with no wait between it and sending a statement, which it may stop by throwing. */
  readonly beforeSend?: (() => void) | undefined;
}

/** A driver's connection, with the marks that Knex puts on it. */
export interface RawConnection {
  __knexUid?: string;
  __knexTxId?: string | undefined;
  /** Once this is set, the pool replaces the connection. */
  __knex__disposed?: unknown;
}

export interface Chunk extends ResultSet {
  readonly last: boolean;
}

export interface Cursor {
  /** Up to `count` rows. */
  read(count: number): MaybePromise<Chunk>;
  /** Called once, however the reading ended. Leaves the connection fit for use, or broken. */
  close(): MaybePromise<void>;
}

/** Runs statements on one driver connection, one at a time. Failures are the driver's own errors. */
export interface Connection {
  readonly raw: RawConnection;
  execute(command: Command, values: readonly SqlValue[], settings: DriverSettings): MaybePromise<Result>;
  /** BEGIN, COMMIT, SAVEPOINT and the like. */
  control(sql: string): MaybePromise<void>;
  describe(command: Command): MaybePromise<readonly ColumnInfo[]>;
  openCursor(command: Command, values: readonly SqlValue[], settings: DriverSettings): MaybePromise<Cursor>;
  /** Stops `work`, which executes `command` or reads its cursor, with `TIMEOUT` once the time is up. */
  limit<T>(timeoutMs: number, command: Command, work: () => MaybePromise<T>): MaybePromise<T>;
  isInTransaction(): MaybePromise<boolean>;
  /** Where BEGIN cannot say READ ONLY. */
  setReadOnly?(readOnly: boolean): void;
  /** Called before Knex, or a transaction's owner, uses the connection. */
  handOver?(): void;
  isBroken(): boolean;
  /** Cuts the connection, which makes the server roll back and the pool replace it. */
  destroy(): void;
}

export const NO_COLUMNS: readonly ColumnInfo[] = [];

/** Keeps the array that bindings are cached by, unless the columns have changed. */
export function stableColumns(known: readonly ColumnInfo[], current: readonly ColumnInfo[]): readonly ColumnInfo[] {
  const same = (column: ColumnInfo, index: number): boolean => {
    const other = known[index];
    return (
      column.name === other?.name &&
      column.kind === other.kind &&
      column.scale === other.scale &&
      column.element === other.element
    );
  };
  return known.length === current.length && current.every(same) ? known : current;
}
