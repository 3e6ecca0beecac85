import type { Knex } from 'knex';
import type { Connection, RawConnection } from '../dialects/connection.js';
import type { Dialect } from '../dialects/dialect.js';
import { TybatisError } from '../errors.js';
import { ambientScopes } from './ambient.js';
import { asDriverError } from './database-error.js';
import { connectionOf, type Lender, Unreachable } from './lender.js';
import { Queue } from './queue.js';
import type { RowStream } from './row-stream.js';

/** How long a connection stays here unused before Knex's pool has it back. */
const IDLE_MS = 5;
/** How often a busy connection goes back, so that the pool's own validation and lifetimes still apply. */
const TENURE_MS = 250;
/** A stream gives up its connection when nobody in the queue has been served for this long. */
const STARVED_MS = 100;
const KNEX_ACQUIRE_TIMEOUT_MS = 60_000;

/** What is used of tarn, Knex's pool. A driver's own pool has none of it. */
interface Tarn {
  readonly max: number;
  readonly acquireTimeoutMillis: number;
  numUsed(): number;
  numPendingAcquires(): number;
  numPendingValidations(): number;
  on(event: string, listener: () => void): void;
}

interface Waiter {
  resolve(connection: Connection): void;
  reject(error: Error): void;
  readonly deadline: number;
}

const pools = new WeakMap<object, ConnectionPool>();

export function acquireTimeoutOf(client: Knex.Client): number {
  const tarn = client.pool as unknown as Partial<Tarn> | undefined;
  return tarn?.acquireTimeoutMillis ?? client.config.acquireConnectionTimeout ?? KNEX_ACQUIRE_TIMEOUT_MS;
}

/**
 * Borrows from Knex's pool. Asking it costs several times a SQLite query, so a connection passes straight from one
 * call to the next, and goes back as soon as anyone else wants one.
 */
export class ConnectionPool implements Lender {
  readonly streams = new Set<RowStream>();
  private readonly idle: Connection[] = [];
  /** Every connection borrowed, and when it is due back. */
  private readonly borrowed = new Map<Connection, number>();
  /** Connections whose transactions are waiting here for another, and how many times over. */
  private readonly blocked = new Map<Connection, number>();
  private readonly waiters = new Queue<Waiter>();
  private lastWait: Promise<unknown> | undefined;
  /** Requests to Knex that have not been answered. */
  private requests = 0;
  private served = 0;
  private tarn: Tarn | undefined;
  private isDestroyed = false;
  private idleTimer: NodeJS.Timeout | undefined;
  private watchTimer: NodeJS.Timeout | undefined;

  private constructor(
    private readonly client: Knex.Client,
    private readonly dialect: Dialect,
  ) {
    this.attach();
  }

  static of(client: Knex.Client, dialect: Dialect): ConnectionPool {
    const key = client.pool ?? client;
    const pool = pools.get(key) ?? new ConnectionPool(client, dialect);
    pools.set(key, pool);
    return pool;
  }

  /** The same for every Knex object on this pool, its transactions too. */
  get identity(): object {
    return this.client.config;
  }

  get isExhausted(): boolean {
    return !this.tarn || this.tarn.numUsed() - this.idle.length >= this.tarn.max;
  }

  take(): Connection | undefined {
    const connection = this.idle.pop();
    if (!connection?.isBroken()) return connection;
    this.giveBack(connection);
    return this.take();
  }

  acquire(): Promise<Connection> {
    const idle = this.take();
    if (idle) return Promise.resolve(idle);
    this.attach();
    if (!this.client.pool || this.isDestroyed) return Promise.reject(noPool());
    const held = ambientScopes().flatMap(({ isOpen, connection }) =>
      isOpen && this.borrowed.has(connection) ? connection : [],
    );
    return held.length > 0 ? this.waitHolding(new Set(held)) : this.wait();
  }

  release(connection: Connection): void {
    if (this.blocked.size > 0) this.blocked.delete(connection);
    const { tarn } = this;
    const mayKeep =
      tarn && !this.isDestroyed && tarn.numPendingAcquires() + tarn.numPendingValidations() <= this.requests;
    if (!mayKeep || connection.isBroken() || Date.now() > (this.borrowed.get(connection) ?? 0)) {
      this.giveBack(connection);
      this.request();
    } else if (this.waiters.size > this.requests) {
      this.serve(connection);
    } else if (this.requests > 0) {
      // Through Knex, so that no request is left over for it to complain of when it is destroyed.
      this.giveBack(connection);
    } else {
      this.idle.push(connection);
      this.idleTimer ??= setTimeout(this.onIdleTimer, IDLE_MS).unref();
    }
  }

  /** Resolves when every call that is waiting now has a connection, or has failed. */
  async drain(): Promise<void> {
    await Promise.allSettled([this.lastWait]);
    this.giveBackIdle();
  }

  /** `knex.initialize()` makes a new pool. */
  private attach(): void {
    const pool = this.client.pool as unknown as Tarn | undefined;
    if (pool === this.tarn || typeof pool?.numPendingValidations !== 'function') return;
    this.tarn = pool;
    this.isDestroyed = false;
    pool.on('acquireSuccess', () => this.served++);
    pool.on('acquireRequest', () => {
      this.giveBackIdle();
      if (this.streams.size > 0) this.watch();
    });
    pool.on('poolDestroyRequest', () => {
      this.isDestroyed = true;
      this.giveBackIdle();
      this.refuseWaiters(noPool);
      for (const stream of this.streams) void stream.abortInTurn(noPool());
    });
  }

  private wait(): Promise<Connection> {
    const deadline = Date.now() + acquireTimeoutOf(this.client);
    const waiting = new Promise<Connection>((resolve, reject) => this.waiters.push({ resolve, reject, deadline }));
    this.lastWait = waiting;
    this.request();
    this.watch();
    return waiting;
  }

  /** Fails at once if every connection would then be held by a transaction that waits for another. */
  private async waitHolding(held: ReadonlySet<Connection>): Promise<Connection> {
    const max = this.tarn?.max ?? Number.POSITIVE_INFINITY;
    if (held.size >= max) {
      throw new TybatisError(
        'CONFIG',
        `needs another connection, but the pool has ${max} and the transactions around this call hold them all, so it ` +
          "could only deadlock: join the transaction instead of using 'requiresNew' or another session, or raise pool.max",
      );
    }
    if (new Set([...held, ...this.blocked.keys()]).size >= max) {
      throw new TybatisError(
        'DEADLOCK',
        `all ${max} of the pool's connections are in transactions that wait for another`,
      );
    }
    for (const connection of held) this.blocked.set(connection, (this.blocked.get(connection) ?? 0) + 1);
    try {
      return await this.wait();
    } finally {
      for (const connection of held) {
        const count = this.blocked.get(connection) ?? 0;
        if (count > 1) this.blocked.set(connection, count - 1);
        else this.blocked.delete(connection);
      }
    }
  }

  /** Asks Knex for no more than it could give, so that a full pool's connections can pass between waiters here. */
  private request(): void {
    const room = this.tarn ? this.tarn.max - this.borrowed.size : Number.POSITIVE_INFINITY;
    while (this.requests < Math.min(this.waiters.size, room)) {
      this.requests++;
      this.client.acquireConnection().then(
        (raw: RawConnection) => this.onGranted(raw),
        (error: unknown) => this.onRefused(error),
      );
    }
  }

  private onGranted(raw: RawConnection): void {
    let connection: Connection;
    try {
      connection = connectionOf(raw, this.dialect, this.client);
    } catch (error) {
      this.client.releaseConnection(raw);
      this.onRefused(error);
      return;
    }
    this.requests--;
    this.borrowed.set(connection, Date.now() + TENURE_MS);
    if (this.waiters.size > 0) this.serve(connection);
    else this.giveBack(connection);
  }

  private onRefused(cause: unknown): void {
    this.requests--;
    // Each waiter has its own deadline, which may be later than that of the request.
    if (asDriverError(cause).name === 'KnexTimeoutError') this.expireWaiters(cause);
    else this.waiters.shift()?.reject(cannotConnect(this.dialect, cause));
    this.request();
  }

  private serve(connection: Connection): void {
    this.served++;
    this.waiters.shift()?.resolve(connection);
  }

  private giveBack(connection: Connection): void {
    this.borrowed.delete(connection);
    if (!connection.isBroken()) connection.handOver?.();
    if (this.client.pool) this.client.releaseConnection(connection.raw);
  }

  private giveBackIdle(): void {
    for (const connection of this.idle.splice(0)) this.giveBack(connection);
  }

  private readonly onIdleTimer = (): void => {
    this.idleTimer = undefined;
    this.giveBackIdle();
  };

  /** Runs while anyone waits, here or in Knex: it ends waits that have lasted too long, and moves streams aside. */
  private watch(): void {
    if (this.watchTimer) return;
    const served = this.served;
    this.watchTimer = setTimeout(() => {
      this.watchTimer = undefined;
      this.expireWaiters();
      if (this.waiters.size === 0 && !this.tarn?.numPendingAcquires()) return;
      if (served === this.served && this.isExhausted) this.parkStream();
      this.watch();
    }, STARVED_MS).unref();
  }

  /** The waiter may be inside that stream's own loop, where waiting would never end. */
  private parkStream(): void {
    const streams = [...this.streams];
    if (streams.some((stream) => stream.isParking)) return;
    const stream = streams.find((candidate) => candidate.idleMs >= STARVED_MS);
    stream?.parkInTurn().catch((error: TybatisError) => this.refuseWaiters(() => error));
  }

  private expireWaiters(cause?: unknown): void {
    const now = Date.now() + 1;
    while (this.waiters.first && this.waiters.first.deadline <= now) {
      const message =
        `got no connection from the pool in ${acquireTimeoutOf(this.client)} ms: the server is not answering, ` +
        'or every connection is in use, perhaps by a transaction that waits for this call';
      this.waiters.shift()?.reject(new TybatisError('TIMEOUT', message, { cause }));
    }
  }

  private refuseWaiters(error: () => Error): void {
    while (this.waiters.size > 0) this.waiters.shift()?.reject(error());
  }
}

function noPool(): TybatisError {
  return new TybatisError('CONFIG', "Knex has no pool: it was destroyed, or its configuration has no 'connection'");
}

function cannotConnect(dialect: Dialect, cause: unknown): TybatisError {
  if (cause instanceof TybatisError) return cause;
  const error = asDriverError(cause);
  const message = `cannot connect to the database: ${error.message || error.code}`;
  return dialect.diagnose(error).code === 'CONNECTION_LOST'
    ? new Unreachable('CONNECTION_LOST', message, { cause })
    : new TybatisError('CONFIG', message, { cause });
}
