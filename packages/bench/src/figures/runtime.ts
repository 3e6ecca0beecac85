import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Knex } from 'knex';
import { createSession } from 'tybatis';
import { ShopMapper } from '../mappers/shop.mapper.gen.js';
import { entries, ITEMS, seedSql } from '../queries/data.js';
import { type Dialect, knexFor, withScratchDatabase } from '../queries/target.js';
import { DATABASE_NAMES } from '../report/targets.js';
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

/** Each gives the time of one operation, and the last two the memory that a result holds. */
function probesOf(shop: ShopMapper, knex: Knex, scale: number): (() => Promise<number>)[] {
  const rows = entries(1000 * scale);
  const ids = rows.slice(0, 100 * scale).map(({ id }) => id);
  const session = createSession({ knex });
  const { insert } = session.getMapper(ShopMapper);
  const insertEach = async (): Promise<void> => {
    for (const row of rows) await insert(row);
  };
  const repeats = 50 / scale;
  const reading = (read: () => Promise<unknown>) => async () => (await timed(() => callEach(repeats, read))) / repeats;
  const writing = (write: () => Promise<unknown>) => () =>
    knex('entry')
      .truncate()
      .then(() => timed(write));
  // Ten results at once, so that the smaller size stands well above the heap's own noise.
  const holding = (read: () => Promise<unknown>) => () => retained(() => Promise.all(Array.from({ length: 10 }, read)));
  return [
    ...[shop.list, shop.join, () => shop.search({ ids })].map(reading),
    ...[() => session.transaction(insertEach), () => shop.insertAll(rows)].map(writing),
    ...[shop.list, shop.join].map(holding),
  ];
}

/** Time and memory at ten times the rows, the two sizes taking turns. */
export function growthFigure(dialect: Dialect, rounds: number): Promise<Figure> {
  return withShop(dialect, 1, (smallShop, smallKnex) =>
    withShop(dialect, 10, async (largeShop, largeKnex) => {
      const large = probesOf(largeShop, largeKnex, 10);
      const ratios: number[] = [];
      for (const [index, small] of probesOf(smallShop, smallKnex, 1).entries()) {
        ratios.push(await medianOf(rounds, async () => Number(await large[index]?.()) / (await small())));
      }
      const text = (values: number[]): string => values.map((ratio) => `${ratio.toFixed(1)}x`).join(', ');
      return {
        name: `Ten times the rows on ${DATABASE_NAMES[dialect]}: time of list, join, IN list, inserts, \`@Batch\`; memory of list, join`,
        result: `${text(ratios.slice(0, 5))}; ${text(ratios.slice(5))}`,
        target: `Linear, up to ${LINEAR}x`,
        isMet: ratios.every((ratio) => ratio <= LINEAR),
      };
    }),
  );
}
