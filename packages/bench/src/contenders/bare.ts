import mysql from 'mysql2/promise';
import pg from 'pg';
import type { Item } from '../mappers/shop.mapper.js';
import type { Target } from '../queries/target.js';
import type { Contender } from '../queries/workloads.js';
import { authorsFromArrays, cached, type ItemArray, itemFromArray, type JoinArray, SQL, searchSql } from './by-hand.js';
import { open, rawOn } from './drivers.js';

// The baseline: cached prepared statements, array rows and hand mapping. On the servers it holds one connection of its
// own, and takes from a pool only in the concurrent workload.

const firstItem = (row: ItemArray | undefined): Item | null => (row ? itemFromArray(row) : null);

function sqlite(target: Target): Contender {
  const db = open.sqlite(target);
  const read = cached((sql: string) => db.prepare<unknown[], never>(sql).raw());
  const write = cached((sql: string) => db.prepare(sql));
  return {
    point: async (id) => firstItem(read(SQL.point).get(id)),
    list: async () => read(SQL.list).all().map(itemFromArray),
    join: async () => authorsFromArrays(read(SQL.join).all()),
    async search(filter) {
      const { sql, values } = searchSql(filter);
      return read(sql).all(values).map(itemFromArray);
    },
    async insert(rows) {
      const insert = async (id: number, name: string, amount: number): Promise<unknown> =>
        write(SQL.insert).run(id, name, amount);
      write('BEGIN').run();
      for (const row of rows) await insert(row.id, row.name, row.amount);
      write('COMMIT').run();
    },
    raw: (sql) => rawOn(db, sql),
  };
}

async function postgres(target: Target): Promise<Contender> {
  const pool = open.postgres(target);
  const client = new pg.Client(target.url);
  await client.connect();
  const named = cached((sql: string, count) => {
    let index = 0;
    return { name: `s${count}`, text: sql.replaceAll('?', () => `$${++index}`) };
  });
  const query = <Row extends unknown[]>(
    on: pg.Client | pg.Pool,
    sql: string,
    values: unknown[] = [],
  ): Promise<pg.QueryArrayResult<Row>> => {
    const { name, text } = named(sql);
    return on.query<Row>({ name, text, values, rowMode: 'array' });
  };
  return {
    point: async (id) => firstItem((await query<ItemArray>(client, SQL.point, [id])).rows[0]),
    pooledPoint: async (id) => firstItem((await query<ItemArray>(pool, SQL.point, [id])).rows[0]),
    list: async () => (await query<ItemArray>(client, SQL.list)).rows.map(itemFromArray),
    join: async () => authorsFromArrays((await query<JoinArray>(client, SQL.join)).rows),
    async search(filter) {
      const { sql, values } = searchSql(filter);
      return (await query<ItemArray>(client, sql, values)).rows.map(itemFromArray);
    },
    async insert(rows) {
      await client.query('BEGIN');
      for (const row of rows) await query(client, SQL.insert, [row.id, row.name, row.amount]);
      await client.query('COMMIT');
    },
    raw: (sql) => rawOn(pool, sql),
  };
}

async function mysqlDriver(target: Target): Promise<Contender> {
  const pool = open.mysql(target);
  const connection = await mysql.createConnection({ uri: target.url, trace: false });
  const query = <Row>(on: mysql.Connection, sql: string, values: (string | number)[] = []): Promise<[Row[]]> =>
    on.execute({ sql, rowsAsArray: true }, values) as Promise<unknown> as Promise<[Row[]]>;
  return {
    point: async (id) => firstItem((await query<ItemArray>(connection, SQL.point, [id]))[0][0]),
    pooledPoint: async (id) => firstItem((await query<ItemArray>(pool, SQL.point, [id]))[0][0]),
    list: async () => (await query<ItemArray>(connection, SQL.list))[0].map(itemFromArray),
    join: async () => authorsFromArrays((await query<JoinArray>(connection, SQL.join))[0]),
    async search(filter) {
      const { sql, values } = searchSql(filter);
      return (await query<ItemArray>(connection, sql, values))[0].map(itemFromArray);
    },
    async insert(rows) {
      await connection.beginTransaction();
      for (const row of rows) await connection.execute(SQL.insert, [row.id, row.name, row.amount]);
      await connection.commit();
    },
    raw: (sql) => rawOn(pool, sql),
  };
}

export async function bare(target: Target): Promise<Contender> {
  return { sqlite, postgres, mysql: mysqlDriver }[target.dialect](target);
}
