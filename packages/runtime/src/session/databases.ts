import type { Knex } from 'knex';
import { createResultCache } from '../cache/create.js';
import type { ResultCache } from '../cache/result-cache.js';
import type { DriverSettings } from '../dialects/connection.js';
import type { Dialect } from '../dialects/dialect.js';
import { TybatisError } from '../errors.js';
import type { MaybePromise, Result } from '../result.js';
import { statement } from '../statement.js';
import { databaseKeyOf } from './address.js';
import { Autocommit } from './autocommit.js';
import { Channel } from './channel.js';
import { ForeignPlace, guardAgainstEnd } from './foreign-transaction.js';
import { Monitor } from './monitor.js';
import { dialectOf, openKnex } from './options.js';
import { ConnectionPool } from './pool.js';
import { Replicas } from './replicas.js';
import { SessionRunner } from './session-runner.js';
import type { SessionOptions } from './session-types.js';

/** The primary and the replicas that a session's options name, and its cache. */
export class Databases {
  readonly knex: Knex;
  readonly dialect: Dialect;
  readonly settings: DriverSettings;
  readonly monitor: Monitor;
  readonly cache: ResultCache;
  readonly primary: Autocommit | ForeignPlace;
  readonly replicas: Replicas | undefined;
  /** The Knex instances that were made here. */
  readonly owned: Knex[] = [];
  private readonly pools: ConnectionPool[] = [];

  constructor(options: SessionOptions) {
    const { timeZone = 'UTC', sqliteDates = 'text', prepare = true, replicas = [] } = options;
    this.monitor = new Monitor(options.log, options.logValues ?? false);
    this.knex = this.open(options.knex);
    this.dialect = dialectOf(this.knex);
    this.settings = { timeZone, sqliteDates, prepare, beforeSend: guardAgainstEnd(this.knex) };

    const channel = this.channelTo(this.knex);
    const pool = this.knex.isTransaction ? undefined : this.poolOf(this.knex);
    this.cache = createResultCache(options.cache, {
      database: pool?.identity ?? this.knex.client.config,
      databaseKey: databaseKeyOf(this.knex.client, this.settings),
      dialect: this.dialect,
      read: (sql) => this.readUnlogged(pool, sql),
    });
    this.primary = pool ? new Autocommit(channel, pool, this.cache) : new ForeignPlace(channel, this.cache);
    const places = replicas.map((source) => this.openReplica(source));
    this.replicas = places.length > 0 ? new Replicas(places, this.primary, this.dialect) : undefined;
  }

  async close(): Promise<void> {
    await Promise.all(this.pools.map((pool) => pool.drain()));
    await Promise.all(this.owned.map((knex) => knex.destroy()));
  }

  private open(source: Knex | Knex.Config): Knex {
    if (typeof source === 'function') return source;
    const knex = openKnex(source);
    this.owned.push(knex);
    return knex;
  }

  private openReplica(source: Knex | Knex.Config): Autocommit {
    const knex = this.open(source);
    if (knex.isTransaction || dialectOf(knex) !== this.dialect) {
      throw new TybatisError('CONFIG', "a replica must use the primary's driver, and cannot be a transaction");
    }
    return new Autocommit(this.channelTo(knex), this.poolOf(knex), this.cache);
  }

  private channelTo(knex: Knex): Channel {
    return new Channel(knex, this.dialect, this.settings, this.monitor);
  }

  private poolOf(knex: Knex): ConnectionPool {
    const pool = ConnectionPool.of(knex.client, this.dialect);
    this.pools.push(pool);
    return pool;
  }

  /** The cache's own questions about the schema. */
  private readUnlogged(pool: ConnectionPool | undefined, sql: string): MaybePromise<Result> {
    const channel = new Channel(this.knex, this.dialect, this.settings, undefined);
    const place = pool ? new Autocommit(channel, pool, this.cache) : this.primary;
    const runner = new SessionRunner(this.dialect, this.settings, () => place);
    return runner.run(statement({ id: 'cache', kind: 'select', sql }), { sql, values: [] });
  }
}
