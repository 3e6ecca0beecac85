import postgres from 'postgres';
import type { Item } from '../mappers/shop.mapper.js';
import { POOL_SIZE, type Target } from '../queries/target.js';
import type { Contender } from '../queries/workloads.js';
import { authorsFromArrays, type JoinArray } from './by-hand.js';

export function postgresJs({ url }: Target): Contender {
  const sql = postgres(url, { max: POOL_SIZE });
  return {
    point: async (id) =>
      (
        await sql<Item[]>`SELECT id, name, price, note, active, created_at AS "createdAt" FROM item WHERE id = ${id}`
      )[0] ?? null,
    list: async () =>
      sql<Item[]>`SELECT id, name, price, note, active, created_at AS "createdAt" FROM item ORDER BY id`,
    async join() {
      const query = sql`SELECT a.id, a.name, b.id, b.title, b.pages FROM author a JOIN book b ON b.author_id = a.id ORDER BY a.id, b.id`;
      return authorsFromArrays((await query.values()) as unknown as JoinArray[]);
    },
    search: async ({ name, minPrice, active, ids }) => sql<Item[]>`
      SELECT id, name, price, note, active, created_at AS "createdAt" FROM item WHERE id IN ${sql(ids)}
      ${name === undefined ? sql`` : sql`AND name LIKE ${name}`}
      ${minPrice === undefined ? sql`` : sql`AND price >= ${minPrice}`}
      ${active === undefined ? sql`` : sql`AND active = ${active}`}
      ORDER BY id`,
    insert: (rows) =>
      sql.begin(async (transaction) => {
        for (const row of rows)
          await transaction`INSERT INTO entry (id, name, amount) VALUES (${row.id}, ${row.name}, ${row.amount})`;
      }),
    raw: async (text) => [...(await sql.unsafe(text))],
  };
}
