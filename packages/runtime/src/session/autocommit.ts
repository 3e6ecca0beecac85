import type { ResultCache } from '../cache/result-cache.js';
import type { Command, Connection } from '../dialects/connection.js';
import { TybatisError } from '../errors.js';
import type { ColumnInfo, MaybePromise, Result, ResultSet } from '../result.js';
import type { SqlValue, Statement } from '../statement.js';
import type { Channel } from './channel.js';
import { type Lender, SingleLender } from './lender.js';
import { OwnTransaction } from './own-transaction.js';
import type { Place } from './place.js';
import { isWrite } from './plan.js';
import { RowStream } from './row-stream.js';
import { Scope } from './scope.js';
import type { TransactionOptions } from './session-types.js';
import { Turns } from './turns.js';

/** Outside any transaction: each statement borrows a connection, and commits by itself. */
export class Autocommit implements Place {
  constructor(
    private readonly channel: Channel,
    private readonly lender: Lender,
    private readonly cache: ResultCache,
  ) {}

  run(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result> {
    return isWrite(statement, command) ? this.write(statement, command, values) : this.read(statement, command, values);
  }

  async describe(statement: Statement, command: Command): Promise<readonly ColumnInfo[]> {
    const shared = this.sharedConnection();
    if (shared) return this.channel.describe(shared, statement, command);
    return this.borrowing((connection) => this.channel.describe(connection, statement, command));
  }

  async *stream(statement: Statement, command: Command, values: readonly SqlValue[]): AsyncGenerator<ResultSet, void> {
    const { lender } = this;
    const connection = await lender.acquire();
    const turns = new Turns();
    const stream = new RowStream(this.channel, connection, statement, command, values, {
      inTurn: (work) => turns.run(work),
      onFreed: (freed) => {
        lender.streams.delete(freed);
        lender.release(connection);
      },
    });
    lender.streams.add(stream);
    try {
      yield* stream.chunks();
    } finally {
      // A function that the query called may have written.
      if (isWrite(statement, command)) await this.cache.publish([{ statement, sql: command.sql }], () => {});
    }
  }

  async atomically<T>(work: (place: Place) => Promise<T>): Promise<T> {
    const scope = await this.begin({});
    return scope.complete(() => work(scope));
  }

  pinned<T>(work: (place: Place) => Promise<T>): Promise<T> {
    return this.borrowing((connection) => work(new Autocommit(this.channel, new SingleLender(connection), this.cache)));
  }

  async begin(options: TransactionOptions): Promise<Scope> {
    return new Scope(
      await OwnTransaction.begin(this.channel, this.lender, this.cache, options),
      undefined,
      undefined,
      options.readOnly,
    );
  }

  private read(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result> {
    const shared = this.lender.streams.size > 0 && this.sharedConnection();
    return shared ? this.channel.send(shared, statement, command, values) : this.send(statement, command, values);
  }

  private write(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result> {
    return this.cache.publish([{ statement, sql: command.sql }], () =>
      command.ordinary
        ? this.send(statement, command, values)
        : this.borrowing((connection) => this.sendGuarded(connection, statement, command, values)),
    );
  }

  private send(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result> {
    const connection = this.lender.take();
    return connection
      ? this.sendOn(connection, statement, command, values)
      : this.sendLater(statement, command, values);
  }

  private sendLater(statement: Statement, command: Command, values: readonly SqlValue[]): Promise<Result> {
    return this.lender.acquire().then((connection) => this.sendOn(connection, statement, command, values));
  }

  private sendOn(
    connection: Connection,
    statement: Statement,
    command: Command,
    values: readonly SqlValue[],
  ): MaybePromise<Result> {
    let result: MaybePromise<Result> | undefined;
    try {
      result = this.channel.send(connection, statement, command, values);
      return result;
    } finally {
      if (result instanceof Promise) this.releaseAfter(result, connection);
      else this.lender.release(connection);
    }
  }

  private releaseAfter(result: Promise<unknown>, connection: Connection): void {
    const release = (): void => this.lender.release(connection);
    result.then(release, release);
  }

  /** A procedure or a SAVEPOINT can leave a transaction open, and the connection's next writes would never commit. */
  private async sendGuarded(
    connection: Connection,
    statement: Statement,
    command: Command,
    values: readonly SqlValue[],
  ): Promise<Result> {
    const rollBackLeftovers = async (): Promise<boolean> => {
      try {
        if (connection.isBroken() || !(await connection.isInTransaction())) return false;
        await this.channel.control(connection, 'ROLLBACK');
        return true;
      } catch {
        connection.destroy();
        return false;
      }
    };
    let result: Result;
    try {
      result = await this.channel.send(connection, statement, command, values);
    } catch (error) {
      await rollBackLeftovers();
      throw error;
    }
    if (!(await rollBackLeftovers())) return result;
    throw new TybatisError('TRANSACTION_ABORTED', 'left a transaction open, which was rolled back');
  }

  private async borrowing<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const connection = await this.lender.acquire();
    try {
      return await work(connection);
    } finally {
      this.lender.release(connection);
    }
  }

  /** A stream's connection, where reads can run beside its cursor and there is no other to be had. */
  private sharedConnection(): Connection | undefined {
    if (this.channel.dialect.duringCursor !== 'reads' || !this.lender.isExhausted) return undefined;
    return [...this.lender.streams].find((stream) => stream.hasCursor)?.connection;
  }
}
