import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Knex } from 'knex';
import { createSession } from 'tybatis';
import { ShopMapper } from '../mappers/shop.mapper.gen.js';
import { entries, ITEMS, seedSql } from '../queries/data.js';
import { type Dialect, knexFor, withScratchDatabase } from '../queries/target.js';
import { medianOf, timed } from '../statistics.js';
import { type Figure, ratioText } from './figure.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

/** Allows for the slower memory that ten times the data lives in. */
const LINEAR = 13;

function withShop<T>(dialect: Dialect, scale: number, work: (shop: ShopMapper, knex: Knex) => Promise<T>): Promise<T> {
  return withScratchDatabase(dialect, async (target) => {
    const knex = knexFor(target);
    try {
      for (const sql of seedSql(dialect, scale)) await knex.raw(sql);
      return await work(createSession({ knex }).getMapper(ShopMapper), knex);
    } finally {
      await knex.destroy();
    }
  });
}

/** Bytes of heap that stay in use after `work`, while what it gives is held. */
async function retained(work: () => Promise<unknown>): Promise<number> {
  const held: unknown[] = [];
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  held.push(await work());
  collectGarbage();
  return process.memoryUsage().heapUsed - before + held.length;
}

async function callEach(count: number, call: (id: number) => Promise<unknown>): Promise<void> {
  for (let id = 1; id <= count; id++) await call(id);
}

/** A hit against the same query on PostgreSQL, and the cache's memory after many more keys than its size. */
export function cacheFigures(rounds: number): Promise<Figure[]> {
  return withShop('postgres', 20, async (shop) => {
    const speedUp = await medianOf(rounds + 2, async () => {
      await callEach(ITEMS, shop.cachedPoint);
      return (await timed(() => callEach(ITEMS, shop.point))) / (await timed(() => callEach(ITEMS, shop.cachedPoint)));
    });
    const growth = await retained(() => callEach(20 * ITEMS, shop.cachedPoint));
    // A thousand entries take about a megabyte, so an unbounded cache would grow by some twenty.
    const result = `${(Math.max(0, growth) / 1e6).toFixed(1)} MB more`;
    return [
      {
        name: 'A cache hit in memory, one row',
        result: `${ratioText(speedUp)} faster than PostgreSQL`,
        target: '10x',
        isMet: speedUp >= 10,
      },
      { name: 'A full cache of 1,000 entries, after 20,000 keys', result, target: 'No growth', isMet: growth < 1e6 },
    ];
  });
}

/** Time and memory at ten times the rows. */
export async function growthFigure(dialect: Dialect, rounds: number): Promise<Figure> {
  const measure = (scale: number): Promise<number[]> =>
    withShop(dialect, scale, async (shop, knex) => {
      const rows = entries(1000 * scale);
      const session = createSession({ knex });
      const { insert } = session.getMapper(ShopMapper);
      const ids = rows.slice(0, 100 * scale).map(({ id }) => id);
      const writes = [
        () => session.transaction(() => callEach(rows.length, (id) => insert(rows[id - 1] as (typeof rows)[0]))),
        () => shop.insertAll(rows),
      ];
      const measured: number[] = [];
      for (const work of [shop.list, shop.join, () => shop.search({ ids }), ...writes]) {
        const repeat = writes.some((write) => write === work) ? 1 : 50 / scale;
        measured.push(
          await medianOf(rounds + 2, () =>
            knex('entry')
              .truncate()
              .then(async () => (await timed(() => callEach(repeat, () => work()))) / repeat),
          ),
        );
      }
      // Ten results at once, so that the smaller size stands well above the heap's own noise.
      for (const work of [shop.list, shop.join])
        measured.push(await medianOf(3, () => retained(() => Promise.all(rows.slice(0, 10).map(() => work())))));
      return measured;
    });
  const [small, large] = [await measure(1), await measure(10)];
  const ratios = large.map((value, index) => value / Number(small[index]));
  const text = (values: number[]): string => values.map((ratio) => `${ratio.toFixed(1)}x`).join(', ');
  return {
    name: `Ten times the rows on ${dialect}: time of list, join, IN list, inserts, \`@Batch\`; memory of list, join`,
    result: `${text(ratios.slice(0, 5))}; ${text(ratios.slice(5))}`,
    target: `Linear, up to ${LINEAR}x`,
    isMet: ratios.every((ratio) => ratio <= LINEAR),
  };
}
