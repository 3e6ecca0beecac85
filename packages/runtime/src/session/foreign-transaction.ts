import type { Knex } from 'knex';
import type { ResultCache, Write } from '../cache/result-cache.js';
import type { Command, Connection } from '../dialects/connection.js';
import type { TybatisError } from '../errors.js';
import type { ColumnInfo, MaybePromise, Result, ResultSet } from '../result.js';
import type { SqlValue, Statement } from '../statement.js';
import type { Channel } from './channel.js';
import { connectionOf } from './lender.js';
import { OpenTransaction } from './open-transaction.js';
import type { Place } from './place.js';
import type { RowStream } from './row-stream.js';
import { Scope, transactionClosed } from './scope.js';

/** A Knex transaction that someone else commits. The session only adds savepoints to it. */
class ForeignTransaction extends OpenTransaction {
  readonly options = undefined;
  /** Its owner may have savepoints of its own, and decides what a failure means. */
  readonly abortsOnFailure = false;
  override readonly knex: Knex.Transaction;

  constructor(channel: Channel, connection: Connection, cache: ResultCache) {
    super(channel, connection, cache);
    this.knex = channel.knex as Knex.Transaction;
    connection.handOver?.();
  }

  get isOver(): boolean {
    return this.knex.isCompleted();
  }

  get outcome(): Promise<unknown> {
    let outermost = this.knex;
    while (outermost.parentTransaction) outermost = outermost.parentTransaction;
    return outermost.executionPromise;
  }

  async commit(): Promise<void> {}

  async rollback(): Promise<void> {}

  override noteFailure(error: TybatisError): void {
    super.noteFailure(error);
    // As after INSERT OR ROLLBACK: later statements would commit by themselves.
    if (!this.channel.dialect.commitsImplicitly && !this.connection.isInTransaction()) this.doom ??= error;
  }

  /** The owner's DDL may have committed, and a savepoint outside a transaction undoes nothing. */
  override async openSavepoint(name: string): Promise<void> {
    if (this.channel.dialect.commitsImplicitly) {
      await this.clearWay(false);
      await this.resume();
    }
    await super.openSavepoint(name);
  }

  override afterUse(): void {
    if (!this.connection.isBroken()) this.connection.handOver?.();
  }

  /** The owner's statements do not wait their turn here, so they are noticed as they are sent. */
  override watchStream(stream: RowStream): () => void {
    const onQuery = ({ sql }: { sql: string }): void => {
      if (/^(?:COMMIT|ROLLBACK);?$/i.test(sql)) void stream.abort(transactionClosed());
      else if (this.channel.dialect.duringCursor === 'nothing' && stream.hasCursor) {
        stream.parkInTurn().catch((error: TybatisError) => stream.abort(error));
      }
    };
    this.knex.on('query', onQuery);
    return () => this.knex.removeListener('query', onQuery);
  }

  /** The owner's COMMIT or ROLLBACK ends this one too. */
  protected restart(): Promise<void> {
    return this.control('BEGIN');
  }

  /** The owner may commit at any moment, so the cache is told now that a write is on its way. */
  protected override onWrite(write: Write): Promise<void> {
    return new Promise((announced, failed) => {
      const untilEnd = async (): Promise<void> => {
        announced();
        await Promise.allSettled([this.outcome]);
      };
      Promise.resolve(this.cache.publish([write], untilEnd)).catch(failed);
    });
  }
}

/** The owner may end its transaction while a statement is being prepared, which would then commit by itself. */
export function guardAgainstEnd(knex: Knex): (() => void) | undefined {
  if (!knex.isTransaction) return undefined;
  return () => {
    if ((knex as Knex.Transaction).isCompleted()) throw transactionClosed();
  };
}

/** The place of a session that was given a transaction, whose connection Knex hands over only by promise. */
export class ForeignPlace implements Place {
  private root: MaybePromise<Scope>;

  constructor(channel: Channel, cache: ResultCache) {
    const { client } = channel.knex;
    const open = async (): Promise<Scope> => {
      const connection = connectionOf(await client.acquireConnection(), channel.dialect, client);
      this.root = new Scope(new ForeignTransaction(channel, connection, cache));
      return this.root;
    };
    this.root = open();
    // Each call rejects with it.
    this.root.catch(() => {});
  }

  get scope(): MaybePromise<Scope> {
    return this.root;
  }

  run(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result> {
    if (this.root instanceof Scope) return this.root.run(statement, command, values);
    return this.root.then((scope) => scope.run(statement, command, values));
  }

  async *stream(statement: Statement, command: Command, values: readonly SqlValue[]): AsyncGenerator<ResultSet, void> {
    yield* (await this.root).stream(statement, command, values);
  }

  async describe(statement: Statement, command: Command): Promise<readonly ColumnInfo[]> {
    return (await this.root).describe(statement, command);
  }

  async atomically<T>(work: (place: Place) => Promise<T>): Promise<T> {
    return (await this.root).atomically(work);
  }

  async pinned<T>(work: (place: Place) => Promise<T>): Promise<T> {
    return (await this.root).pinned(work);
  }
}
