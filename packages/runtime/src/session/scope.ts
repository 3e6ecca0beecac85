import type { Command, Connection } from '../dialects/connection.js';
import { TybatisError } from '../errors.js';
import type { ColumnInfo, MaybePromise, Result, ResultSet } from '../result.js';
import type { SqlValue, Statement } from '../statement.js';
import { ambientScopes } from './ambient.js';
import type { OpenTransaction } from './open-transaction.js';
import type { Place } from './place.js';
import { isWrite } from './plan.js';
import { RowStream } from './row-stream.js';
import { watchForStall } from './stall.js';
import { Turns } from './turns.js';

/** Statements that are not known to be reads, and yet a read-only transaction allows. */
const MAY_ONLY_READ = ['CALL', 'SET', 'FETCH', 'CLOSE', 'PRAGMA'];

let savepoints = 0;

export function transactionClosed(): TybatisError {
  return new TybatisError('TRANSACTION_CLOSED', 'its transaction has already ended: is an await missing?');
}

/**
 * A transaction, or a savepoint in one. Its callers take turns, and an inner scope holds its parent's turn from start
 * to end, so that rolling it back undoes its own statements and nobody else's.
 */
export class Scope implements Place {
  readonly turns = new Turns();
  /** A closing scope takes no new calls, but finishes those that it has. */
  private state: 'open' | 'closing' | 'ended' = 'open';
  private failure: { readonly cause: unknown } | undefined;
  private stopWatching: (() => void) | undefined;

  constructor(
    readonly transaction: OpenTransaction,
    readonly parent?: Scope,
    /** An inner scope without one only keeps the connection to itself. */
    private readonly savepoint?: string,
    private readonly readOnly = false,
  ) {
    transaction.innermost = this;
  }

  get connection(): Connection {
    return this.transaction.connection;
  }

  get isOpen(): boolean {
    return this.state === 'open' && !this.transaction.isOver;
  }

  run(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result> {
    const { transaction, turns } = this;
    if (turns.isTaken || transaction.streams.size > 0 || transaction.afterUse) {
      return this.use(!command.writes, () => this.recordAndSend(statement, command, values));
    }
    // What `use` comes to when nothing is in the way, without its closures.
    this.assertOpen();
    this.assertSound();
    let result: MaybePromise<Result> | undefined;
    turns.take();
    try {
      result = this.recordAndSend(statement, command, values);
      return result;
    } finally {
      turns.passAfter(result);
    }
  }

  async describe(statement: Statement, command: Command): Promise<readonly ColumnInfo[]> {
    return this.use(true, () => this.transaction.channel.describe(this.connection, statement, command));
  }

  async *stream(statement: Statement, command: Command, values: readonly SqlValue[]): AsyncGenerator<ResultSet, void> {
    const { transaction } = this;
    this.assertOpen();
    if (isWrite(statement, command)) await transaction.record(statement, command.sql);
    const stream = new RowStream(transaction.channel, this.connection, statement, command, values, {
      inTurn: (work) => this.innermostOfCaller().turns.run(work),
      beforeRead: async () => {
        this.assertSound();
        if (!stream.hasCursor) await transaction.clearWay(true);
      },
      onFailure: (error) => transaction.innermost?.noteFailure(error),
      onFreed: () => {
        transaction.streams.delete(stream);
        transaction.afterUse?.();
        unwatch?.();
      },
    });
    const unwatch = transaction.watchStream?.(stream);
    transaction.streams.set(stream, this);
    yield* stream.chunks();
  }

  async atomically<T>(work: (place: Place) => Promise<T>): Promise<T> {
    const inner = await this.nest();
    return inner.complete(() => work(inner));
  }

  async pinned<T>(work: (place: Place) => Promise<T>): Promise<T> {
    const inner = await this.enter(undefined, false);
    return inner.complete(() => work(inner));
  }

  /** Opens a savepoint, once those before it have ended. */
  nest(readOnly = false): Promise<Scope> {
    return this.enter(`tybatis_${++savepoints}`, readOnly);
  }

  /** Runs `work` in turn, with the connection free for it. */
  use<T>(onlyReads: boolean, work: () => MaybePromise<T>): MaybePromise<T> {
    this.assertOpen();
    const { transaction } = this;
    const checked = (): MaybePromise<T> => {
      this.assertSound();
      return transaction.afterUse ? this.thenHandOver(work) : work();
    };
    return this.turns.run(() => transaction.clearWay(onlyReads)?.then(checked) ?? checked());
  }

  /** Where a call through this scope's own mappers or Knex runs. Once the scope has closed, it refuses them all. */
  forCall(): Scope {
    return this.isOpen ? this.innermostOfCaller() : this;
  }

  /** Commits when `work` resolves, and rolls back when it rejects. */
  async complete<T>(work: () => T | Promise<T>): Promise<T> {
    let result: T;
    try {
      result = await work();
    } catch (error) {
      await this.rollback(error);
      throw error;
    }
    await this.commit();
    return result;
  }

  async commit(): Promise<void> {
    this.assertOpen();
    await this.end(true);
  }

  async rollback(cause?: unknown): Promise<void> {
    if (this.state !== 'open') return;
    this.failure ??= { cause };
    await this.end(false);
  }

  /** A statement failed. PostgreSQL then refuses everything up to a rollback, so every database does. */
  noteFailure(error: TybatisError): void {
    if (error.code === 'BAD_PARAMETER') return;
    this.transaction.noteFailure(error);
    this.abort(error);
  }

  /** From now on the scope can only roll back. */
  abort(cause: unknown): void {
    if (this.parent && !this.savepoint) this.parent.abort(cause);
    else if (this.parent || this.transaction.abortsOnFailure) this.failure ??= { cause };
  }

  assertOpen(): void {
    if (!this.isOpen) throw transactionClosed();
  }

  private assertSound(): void {
    const { doom, isOver } = this.transaction;
    if (isOver) throw transactionClosed();
    if (doom) throw transactionAborted(doom);
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      if (scope.state === 'ended') throw transactionClosed();
      if (scope.failure) throw transactionAborted(scope.failure.cause);
    }
  }

  /** The caller's own scope if that is inside this one, where waiting for this one's turn would never end. */
  private innermostOfCaller(): Scope {
    return ambientScopes().find((scope) => scope.state !== 'ended' && scope.isWithin(this)) ?? this;
  }

  private isWithin(outer: Scope): boolean {
    return this === outer || (this.parent?.isWithin(outer) ?? false);
  }

  private recordAndSend(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result> {
    const recorded = isWrite(statement, command) && this.transaction.record(statement, command.sql);
    return recorded
      ? recorded.then(() => this.send(statement, command, values))
      : this.send(statement, command, values);
  }

  private send(statement: Statement, command: Command, values: readonly SqlValue[]): MaybePromise<Result> {
    const { transaction } = this;
    const { channel, connection } = transaction;
    try {
      if (this.readOnly && command.writes && !MAY_ONLY_READ.includes(command.verb)) {
        throw new TybatisError('DATABASE', 'cannot write in a read-only transaction');
      }
      const result =
        !command.ordinary && channel.dialect.commitsImplicitly && command.verb !== 'SET'
          ? transaction.despiteImplicitCommit(() => channel.send(connection, statement, command, values))
          : channel.send(connection, statement, command, values);
      return result instanceof Promise ? result.catch(this.rethrow) : result;
    } catch (error) {
      return this.rethrow(error);
    }
  }

  private readonly rethrow = (error: unknown): never => {
    this.noteFailure(this.transaction.channel.translate(error, this.connection));
    throw error;
  };

  private async thenHandOver<T>(work: () => MaybePromise<T>): Promise<T> {
    try {
      return await work();
    } finally {
      this.transaction.afterUse?.();
    }
  }

  private async enter(savepoint: string | undefined, readOnly: boolean): Promise<Scope> {
    this.assertOpen();
    await this.turns.take();
    try {
      if (savepoint) await this.transaction.clearWay(false);
      this.assertSound();
      if (savepoint) await this.transaction.openSavepoint(savepoint).catch(this.rethrow);
    } catch (error) {
      this.turns.pass();
      throw error;
    }
    const inner = new Scope(this.transaction, this, savepoint, readOnly || this.readOnly);
    inner.stopWatching = watchForStall(this);
    return inner;
  }

  private async end(keep: boolean): Promise<void> {
    this.state = 'closing';
    let hasTurn = true;
    try {
      await this.turns.take();
    } catch (cause) {
      // An inner scope has stalled. It is idle, so the connection can be taken from it.
      hasTurn = false;
      this.failure ??= { cause };
    }
    let refusal: unknown;
    try {
      for (const [stream, scope] of [...this.transaction.streams]) {
        if (scope.isWithin(this)) await stream.abort(transactionClosed());
      }
      this.assertSound();
    } catch (error) {
      refusal = error;
    }
    this.state = 'ended';
    try {
      if (this.parent) await this.endInner(this.parent, !refusal);
      else await (refusal ? this.transaction.rollback() : this.transaction.commit());
    } catch (error) {
      refusal ??= error;
    } finally {
      if (hasTurn) this.turns.pass();
    }
    if (keep && refusal) throw refusal;
  }

  private async endInner(parent: Scope, keep: boolean): Promise<void> {
    const { transaction, savepoint } = this;
    this.stopWatching?.();
    try {
      if (savepoint && !transaction.isOver && !transaction.doom && !parent.hasEnded()) {
        await transaction.closeSavepoint(savepoint, keep);
      }
    } catch (cause) {
      // Nobody knows now what the transaction holds.
      transaction.doom ??= transaction.channel.translate(cause, this.connection);
      throw transaction.doom;
    } finally {
      if (!parent.hasEnded()) transaction.innermost = parent;
      parent.turns.pass();
    }
  }

  private hasEnded(): boolean {
    return this.state === 'ended' || (this.parent?.hasEnded() ?? false);
  }
}

function transactionAborted(cause: unknown): TybatisError {
  const reason = cause instanceof TybatisError ? ` with ${cause.code}` : '';
  return new TybatisError(
    'TRANSACTION_ABORTED',
    `the transaction failed earlier${reason}, so all of it is rolled back; to carry on after a failure, ` +
      'put the call that may fail in a nested transaction',
    { cause },
  );
}
