import { type Dialect, Kysely, MysqlDialect, type MysqlPool, PostgresDialect, SqliteDialect, sql } from 'kysely';
import type { Entry } from '../mappers/shop.mapper.js';
import type { Target } from '../queries/target.js';
import type { Contender } from '../queries/workloads.js';
import { authorsFromObjects, firstItem, type ItemRow, itemFromObject } from './by-hand.js';
import { open } from './drivers.js';

interface Tables {
  item: ItemRow;
  author: { id: number; name: string };
  book: { id: number; author_id: number; title: string; pages: number };
  entry: Entry;
}

const DIALECTS = {
  sqlite: (target: Target): Dialect => new SqliteDialect({ database: open.sqlite(target) }),
  postgres: (target: Target): Dialect => new PostgresDialect({ pool: open.postgres(target) }),
  mysql: (target: Target): Dialect => new MysqlDialect({ pool: open.mysql(target).pool as unknown as MysqlPool }),
};

export function kysely(target: Target): Contender {
  const db = new Kysely<Tables>({ dialect: DIALECTS[target.dialect](target) });
  const items = db.selectFrom('item').select(['id', 'name', 'price', 'note', 'active', 'created_at']);
  const list = items.orderBy('id');
  const join = db
    .selectFrom('author as a')
    .innerJoin('book as b', 'b.author_id', 'a.id')
    .select(['a.id', 'a.name', 'b.id as book_id', 'b.title', 'b.pages'])
    .orderBy('a.id')
    .orderBy('b.id');
  return {
    point: async (id) => firstItem(await items.where('id', '=', id).executeTakeFirst()),
    list: async () => (await list.execute()).map(itemFromObject),
    join: async () => authorsFromObjects(await join.execute()),
    async search({ name, minPrice, active, ids }) {
      let query = list.where('id', 'in', ids);
      if (name !== undefined) query = query.where('name', 'like', name);
      if (minPrice !== undefined) query = query.where('price', '>=', minPrice);
      if (active !== undefined) query = query.where('active', '=', Number(active));
      return (await query.execute()).map(itemFromObject);
    },
    insert: (rows) =>
      db.transaction().execute(async (transaction) => {
        for (const row of rows) await transaction.insertInto('entry').values(row).execute();
      }),
    raw: async (text) => (await sql.raw(text).execute(db)).rows,
  };
}
