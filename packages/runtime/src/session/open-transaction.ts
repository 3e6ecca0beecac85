import type { Knex } from 'knex';
import type { ResultCache, Write } from '../cache/result-cache.js';
import type { Connection } from '../dialects/connection.js';
import type { ErrorCode, TybatisError } from '../errors.js';
import type { MaybePromise } from '../result.js';
import type { Statement } from '../statement.js';
import type { Channel } from './channel.js';
import type { RowStream } from './row-stream.js';
import type { Scope } from './scope.js';
import type { TransactionOptions } from './session-types.js';

/** After these the whole transaction is gone on at least one database, so no savepoint may catch them on any. */
const DOOMING: readonly ErrorCode[] = ['DEADLOCK', 'SERIALIZATION_FAILURE', 'CONNECTION_LOST'];

/** A transaction on one connection: what its scopes share. */
export abstract class OpenTransaction {
  /** The failure that has cost the whole transaction. */
  doom: TybatisError | undefined;
  /** The database committed part of it, so running it again would repeat writes. */
  isPartlyCommitted = false;
  /** The scope that has the connection. */
  innermost: Scope | undefined;
  readonly streams = new Map<RowStream, Scope>();
  /** The savepoints that are open, outermost first. */
  protected readonly savepoints: string[] = [];
  protected readonly writes: Write[] = [];
  private readonly written = new Map<Statement, Set<string>>();

  /** Undefined when the transaction is someone else's. */
  abstract readonly options: TransactionOptions | undefined;
  /** Whether a statement that fails outside any savepoint spoils the rest. */
  abstract readonly abortsOnFailure: boolean;
  abstract readonly isOver: boolean;
  /** Resolves if it commits, and rejects if it does not. */
  abstract readonly outcome: Promise<unknown>;

  constructor(
    readonly channel: Channel,
    readonly connection: Connection,
    protected readonly cache: ResultCache,
  ) {}

  abstract commit(): Promise<void>;
  /** Never fails: a connection that cannot roll back is cut. */
  abstract rollback(): Promise<void>;
  /** Begins again after the database has committed by itself. */
  protected abstract restart(): Promise<void>;

  /** Before the first run of each distinct write. */
  protected onWrite?(write: Write): MaybePromise<void>;
  /** When the session has finished with the connection for now. */
  afterUse?(): void;
  /** Gives the function to call when the stream has let go of the connection. */
  watchStream?(stream: RowStream): () => void;
  /** What stands for `session.knex` outside any savepoint, where it exists already. */
  readonly knex?: Knex;

  record(statement: Statement, sql: string): MaybePromise<void> {
    const last = this.writes.at(-1);
    if (last?.statement === statement && last.sql === sql) return;
    const texts = this.written.get(statement) ?? new Set();
    if (texts.has(sql)) return;
    this.written.set(statement, texts.add(sql));
    const write = { statement, sql };
    this.writes.push(write);
    return this.onWrite?.(write);
  }

  noteFailure(error: TybatisError): void {
    if (DOOMING.includes(error.code) || this.connection.isBroken()) this.doom ??= error;
  }

  /** Parks the streams that would block a statement. Undefined when there are none. */
  clearWay(onlyReads: boolean): Promise<void> | undefined {
    if (this.streams.size === 0) return undefined;
    const { duringCursor } = this.channel.dialect;
    return duringCursor === 'anything' || (duringCursor === 'reads' && onlyReads) ? undefined : this.parkStreams();
  }

  async openSavepoint(name: string): Promise<void> {
    await this.control(`SAVEPOINT ${name}`);
    this.savepoints.push(name);
  }

  async closeSavepoint(name: string, keep: boolean): Promise<void> {
    this.savepoints.length = this.savepoints.indexOf(name);
    if (!keep) await this.control(`ROLLBACK TO SAVEPOINT ${name}`);
    await this.control(`RELEASE SAVEPOINT ${name}`);
  }

  /** Runs what may make the database commit by itself. What follows it is still all or nothing. */
  async despiteImplicitCommit<T>(work: () => MaybePromise<T>): Promise<T> {
    const run = async (): Promise<T> => {
      try {
        return await work();
      } finally {
        await this.resume().catch((error: unknown) => {
          this.doom ??= this.channel.translate(error, this.connection);
        });
      }
    };
    return await this.cache.publish([...this.writes], run);
  }

  protected async resume(): Promise<void> {
    if (this.connection.isBroken() || (await this.connection.isInTransaction())) return;
    this.isPartlyCommitted = true;
    await this.restart();
    for (const name of this.savepoints) await this.control(`SAVEPOINT ${name}`);
  }

  protected async control(sql: string): Promise<void> {
    await this.clearWay(false);
    this.channel.settings.beforeSend?.();
    await this.channel.control(this.connection, sql);
  }

  private async parkStreams(): Promise<void> {
    for (const stream of [...this.streams.keys()]) await stream.park();
  }
}
