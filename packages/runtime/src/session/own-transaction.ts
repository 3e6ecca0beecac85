import type { ResultCache } from '../cache/result-cache.js';
import type { Connection } from '../dialects/connection.js';
import { settlesWithin } from '../dialects/time-limit.js';
import { TybatisError } from '../errors.js';
import type { Channel } from './channel.js';
import type { Lender } from './lender.js';
import { OpenTransaction } from './open-transaction.js';
import type { TransactionOptions } from './session-types.js';

const ROLLBACK_TIMEOUT_MS = 5000;
/** A pooled connection may have died unnoticed. Nothing has happened yet when BEGIN finds that out. */
const BEGIN_ATTEMPTS = 3;

let transactions = 0;

/** A transaction that the session begins and ends. */
export class OwnTransaction extends OpenTransaction {
  readonly abortsOnFailure = true;
  isOver = false;
  private settle: (committed: boolean) => void = () => {};
  private readonly committed = new Promise<boolean>((resolve) => {
    this.settle = resolve;
  });

  private constructor(
    channel: Channel,
    connection: Connection,
    cache: ResultCache,
    private readonly lender: Lender,
    readonly options: TransactionOptions,
  ) {
    super(channel, connection, cache);
    connection.raw.__knexTxId = `tybatis${++transactions}`;
  }

  static async begin(
    channel: Channel,
    lender: Lender,
    cache: ResultCache,
    options: TransactionOptions,
  ): Promise<OwnTransaction> {
    for (let attempt = 1; ; attempt++) {
      const connection = lender.take() ?? (await lender.acquire());
      const transaction = new OwnTransaction(channel, connection, cache, lender, options);
      try {
        await transaction.restart();
        if (options.readOnly) connection.setReadOnly?.(true);
        return transaction;
      } catch (cause) {
        const error = channel.translate(cause, connection);
        await transaction.rollback();
        if (error.code !== 'CONNECTION_LOST' || attempt === BEGIN_ATTEMPTS) throw error;
      }
    }
  }

  get outcome(): Promise<void> {
    return this.committed.then((committed) => {
      if (!committed) throw new TybatisError('TRANSACTION_ABORTED', 'the transaction was rolled back');
    });
  }

  async commit(): Promise<void> {
    try {
      await (this.writes.length > 0 ? this.cache.publish(this.writes, () => this.sendCommit()) : this.sendCommit());
    } catch (cause) {
      const error = this.channel.translate(cause, this.connection);
      this.noteFailure(error);
      // SQLite keeps the transaction open when a deferred constraint or a lock stops its COMMIT.
      await this.rollback();
      throw error;
    }
  }

  async rollback(): Promise<void> {
    if (this.isOver) return;
    const { connection } = this;
    const rollBack = async (): Promise<void> => {
      try {
        await this.control('ROLLBACK');
      } catch {
        // SQLite refuses when it has already rolled back, and cutting its connection could lose a database in memory.
        if (await connection.isInTransaction()) connection.destroy();
      }
    };
    if (!connection.isBroken()) {
      const rolledBack = rollBack().catch(() => connection.destroy());
      if (!(await settlesWithin(rolledBack, ROLLBACK_TIMEOUT_MS))) connection.destroy();
    }
    this.end(false);
  }

  protected async restart(): Promise<void> {
    for (const sql of this.channel.dialect.beginSql(this.options)) await this.control(sql);
  }

  private async sendCommit(): Promise<void> {
    if (this.connection.isBroken()) {
      throw new TybatisError('CONNECTION_LOST', 'the connection was lost before COMMIT, so nothing was committed');
    }
    try {
      await this.control('COMMIT');
    } catch (error) {
      if (!(error instanceof TybatisError && this.connection.isBroken())) throw error;
      const message = 'the connection was lost during COMMIT, so the transaction may or may not have committed';
      throw new TybatisError('CONNECTION_LOST', message, { cause: error.cause });
    }
    this.end(true);
  }

  private end(committed: boolean): void {
    const { connection } = this;
    this.isOver = true;
    connection.raw.__knexTxId = undefined;
    if (this.options.readOnly && !connection.isBroken()) connection.setReadOnly?.(false);
    this.lender.release(connection);
    this.settle(committed);
  }
}
