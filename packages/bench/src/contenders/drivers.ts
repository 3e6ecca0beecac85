import Database from 'better-sqlite3';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { POOL_SIZE, type Target } from '../queries/target.js';

/** The drivers' own handles, for the contenders that are given one. */
export const open = {
  sqlite: ({ url }: Target): Database.Database => new Database(url),
  postgres: ({ url }: Target): pg.Pool => new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 }),
  mysql: ({ url }: Target): mysql.Pool => mysql.createPool({ uri: url, connectionLimit: POOL_SIZE, trace: false }),
};

export async function rawOn(handle: Database.Database | pg.Pool | mysql.Pool, sql: string): Promise<unknown> {
  if (handle instanceof pg.Pool) return (await handle.query(sql)).rows;
  if (!(handle instanceof Database)) return (await handle.query(sql))[0];
  const statement = handle.prepare(sql);
  return statement.reader ? statement.all() : statement.run();
}
