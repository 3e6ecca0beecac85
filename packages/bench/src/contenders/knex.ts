import type { Knex } from 'knex';
import { knexFor, type Target } from '../queries/target.js';
import type { Contender } from '../queries/workloads.js';
import { authorsFromObjects, firstItem, type ItemRow, itemFromObject, rowsOf, SQL, searchSql } from './by-hand.js';

export function knexRaw(target: Target): Contender {
  const knex = knexFor(target);
  const query = async <Row>(sql: string, values: (string | number)[] = []): Promise<Row[]> =>
    rowsOf(target.dialect, await knex.raw(sql, values));
  return {
    point: async (id) => firstItem((await query<ItemRow>(SQL.point, [id]))[0]),
    list: async () => (await query<ItemRow>(SQL.list)).map(itemFromObject),
    join: async () => authorsFromObjects(await query(SQL.join)),
    async search(filter) {
      const { sql, values } = searchSql(filter);
      return (await query<ItemRow>(sql, values)).map(itemFromObject);
    },
    insert: (rows) =>
      knex.transaction(async (transaction) => {
        for (const row of rows) await transaction.raw(SQL.insert, [row.id, row.name, row.amount]);
      }),
    raw: query,
  };
}

export function knexBuilder(target: Target): Contender {
  const knex = knexFor(target);
  const items = (): Knex.QueryBuilder => knex('item').select('id', 'name', 'price', 'note', 'active', 'created_at');
  return {
    point: async (id) => firstItem((await items().where('id', id))[0]),
    list: async () => (await items().orderBy('id')).map(itemFromObject),
    join: async () =>
      authorsFromObjects(
        await knex('author as a')
          .join('book as b', 'b.author_id', 'a.id')
          .select('a.id', 'a.name', 'b.id as book_id', 'b.title', 'b.pages')
          .orderBy(['a.id', 'b.id']),
      ),
    async search({ name, minPrice, active, ids }) {
      const query = items().whereIn('id', ids).orderBy('id');
      if (name !== undefined) query.where('name', 'like', name);
      if (minPrice !== undefined) query.where('price', '>=', minPrice);
      if (active !== undefined) query.where('active', active);
      return (await query).map(itemFromObject);
    },
    insert: (rows) =>
      knex.transaction(async (transaction) => {
        for (const row of rows) await transaction('entry').insert(row);
      }),
    raw: async (sql) => rowsOf(target.dialect, await knex.raw(sql)),
  };
}
