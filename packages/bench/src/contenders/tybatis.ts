import { createSession } from 'tybatis';
import { ShopMapper } from '../mappers/shop.mapper.gen.js';
import { knexFor, type Target } from '../queries/target.js';
import type { Contender } from '../queries/workloads.js';
import { rowsOf } from './by-hand.js';

export function tybatis(target: Target): Contender {
  const knex = knexFor(target);
  const session = createSession({ knex });
  const shop = session.getMapper(ShopMapper);
  return {
    point: shop.point,
    list: shop.list,
    join: shop.join,
    search: shop.search,
    insert: (rows) =>
      session.transaction(async () => {
        for (const row of rows) await shop.insert(row);
      }),
    raw: async (sql) => rowsOf(target.dialect, await knex.raw(sql)),
  };
}
