import { randomBytes } from 'node:crypto';
import createKnex, { type Knex } from 'knex';

export type Dialect = 'sqlite' | 'postgres' | 'mysql';

/** A database to measure on. SQLite is in memory, so each process makes its own. */
export interface Target {
  readonly dialect: Dialect;
  readonly url: string;
}

export const POOL_SIZE = 8;

const CLIENTS = { sqlite: 'better-sqlite3', postgres: 'pg', mysql: 'mysql2' };

export function knexFor({ dialect, url }: Target): Knex {
  if (dialect === 'sqlite')
    return createKnex({ client: CLIENTS.sqlite, connection: { filename: url }, useNullAsDefault: true });
  return createKnex({ client: CLIENTS[dialect], connection: url, pool: { min: 0, max: POOL_SIZE } });
}

/** The URL of the server that the tests use, if one is set. */
export function serverUrl(dialect: Dialect): string | undefined {
  return dialect === 'sqlite' ? ':memory:' : process.env[`TYBATIS_TEST_${dialect.toUpperCase()}`];
}

/** Runs `work` on a new database that is dropped afterwards. */
export async function withScratchDatabase<T>(dialect: Dialect, work: (target: Target) => Promise<T>): Promise<T> {
  const server = { dialect, url: serverUrl(dialect) ?? '' };
  if (dialect === 'sqlite') return work(server);
  const admin = knexFor(server);
  const name = `tybatis_bench_${randomBytes(4).toString('hex')}`;
  try {
    await admin.raw('CREATE DATABASE ??', [name]);
    return await work({ dialect, url: Object.assign(new URL(server.url), { pathname: name }).href });
  } finally {
    await admin
      .raw(`DROP DATABASE IF EXISTS ?? ${dialect === 'postgres' ? 'WITH (FORCE)' : ''}`, [name])
      .finally(() => admin.destroy());
  }
}
