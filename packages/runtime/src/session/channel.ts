import type { Knex } from 'knex';
import type { Command, Connection, DriverSettings } from '../dialects/connection.js';
import type { Dialect } from '../dialects/dialect.js';
import { blame, type TybatisError } from '../errors.js';
import type { ColumnInfo, MaybePromise, Result } from '../result.js';
import type { SqlValue, Statement } from '../statement.js';
import { addressOf } from './address.js';
import { databaseError } from './database-error.js';
import { hasKnexListeners, type Monitor, type Report, startKnexEvents } from './monitor.js';
import type { DatabaseAddress } from './observer.js';

/** How a session speaks over the connections of one Knex instance: with time limits, reports and coded errors. */
export class Channel {
  private readonly client: Knex.Client;
  /** A transaction does not show who listens to the instance that it came from. */
  private readonly alwaysEmits: boolean;

  constructor(
    readonly knex: Knex,
    readonly dialect: Dialect,
    readonly settings: DriverSettings,
    /** Without one, nothing is reported, not even to Knex. */
    readonly monitor: Monitor | undefined,
  ) {
    this.client = knex.client;
    this.alwaysEmits = knex.isTransaction === true;
  }

  get address(): DatabaseAddress {
    return addressOf(this.client, this.dialect.databaseId);
  }

  send(
    connection: Connection,
    statement: Statement,
    command: Command,
    values: readonly SqlValue[],
  ): MaybePromise<Result> {
    const report = this.watch(connection, statement, command, values);
    try {
      const result =
        statement.timeoutMs === undefined
          ? connection.execute(command, values, this.settings)
          : this.sendInTime(statement.timeoutMs, connection, command, values);
      if (!(result instanceof Promise)) return report ? reported(report, result) : result;
      return result.then(report && ((settled) => reported(report, settled)), (error: unknown) => {
        throw this.failure(error, connection, statement, command, values, report);
      });
    } catch (error) {
      throw this.failure(error, connection, statement, command, values, report);
    }
  }

  async describe(connection: Connection, statement: Statement, command: Command): Promise<readonly ColumnInfo[]> {
    try {
      return await connection.describe(command);
    } catch (error) {
      throw this.failure(error, connection, statement, command, []);
    }
  }

  async control(connection: Connection, sql: string): Promise<void> {
    const report = this.emits() ? startKnexEvents(this.client, connection.raw, sql, []) : undefined;
    try {
      await connection.control(sql);
      report?.({ rows: 0 });
    } catch (cause) {
      const error = this.translate(cause, connection);
      report?.({ rows: 0, error });
      throw error;
    }
  }

  /** Announces a statement. Undefined when nobody is listening. */
  watch(
    connection: Connection,
    statement: Statement,
    command: Command,
    values: readonly SqlValue[],
  ): Report | undefined {
    const toKnex = this.emits() ? startKnexEvents(this.client, connection.raw, command.text, values) : undefined;
    if (!this.monitor?.isActive) return toKnex;
    const toMonitor = this.monitor.start(statement, command, values, this.address);
    return (outcome) => {
      toKnex?.(outcome);
      toMonitor(outcome);
    };
  }

  failure(
    cause: unknown,
    connection: Connection,
    statement: Statement,
    command: Command,
    values: readonly SqlValue[],
    report?: Report,
  ): TybatisError {
    const error = blame(this.translate(cause, connection, values), 'DATABASE', statement.id, command.text.trim());
    report?.({ rows: 0, error });
    return error;
  }

  translate(cause: unknown, connection: Connection, values?: readonly SqlValue[]): TybatisError {
    const error = databaseError(this.dialect, cause, values);
    // The socket may not have closed yet, and the pool must not hand it out meanwhile.
    if (error.code === 'CONNECTION_LOST') connection.destroy();
    return error;
  }

  private sendInTime(
    ms: number,
    connection: Connection,
    command: Command,
    values: readonly SqlValue[],
  ): MaybePromise<Result> {
    return connection.limit(ms, command, () => connection.execute(command, values, this.settings));
  }

  private emits(): boolean {
    return this.monitor !== undefined && (this.alwaysEmits || hasKnexListeners(this.knex, this.client));
  }
}

function reported(report: Report, result: Result): Result {
  report({ rows: result.rows.length || result.count, result });
  return result;
}
