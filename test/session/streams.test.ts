import { setTimeout as sleep } from 'node:timers/promises';
import { createSession } from 'tybatis';
import { expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { codeOf, collect, POOL_OF_ONE, series, useBank } from './bank.js';

const sum = (count: number) => (count * (count + 1)) / 2;

describeEachDatabase("a stream's connection", (db) => {
  const t = useBank(db);
  const ENDLESS = series(db.dialect, 1_000_000_000);

  /** Adds up a stream, and calls `inLoop` at some of its rows. */
  async function total(any: any, count: number, inLoop: () => unknown, query = series(db.dialect, count)) {
    let [added, seen] = [0, 0];
    for await (const n of any.numbers(query)) {
      added += n;
      if (seen++ % (count / 4) === 0) await inLoop();
    }
    return added;
  }

  test('is free after an early exit from a result that would never end', async () => {
    const { session, any, bank } = t.connect(POOL_OF_ONE);
    const leave = async () => {
      for await (const _ of any.numbers(ENDLESS)) break;
      return bank.add(1, 1);
    };
    await leave();
    await session.transaction(leave);
    expect(await bank.balance(1)).toBe(102);
  });

  test('serves reads, writes, transactions and Knex inside the loop, on a pool of one', async () => {
    const { session, knex, any, bank } = t.connect(POOL_OF_ONE);
    const calls = [
      () => bank.balance(1),
      () => bank.add(1, 1),
      () => session.transaction(() => bank.add(1, 1)),
      () => knex('account').increment('balance', 1),
      () => collect(any.numbers(series(db.dialect, 50))),
    ];
    for (const call of calls) expect(await total(any, 4000, call)).toBe(sum(4000));
    expect(await bank.balance(1)).toBe(112);
  });

  test('serves them inside a transaction too', async () => {
    const calls = [
      () => t.bank.balance(1),
      () => t.bank.add(1, 1),
      () => t.session.transaction(() => t.bank.add(1, 1)),
      () => t.session.knex('account').increment('balance', 1),
      () => collect(t.any.numbers(series(db.dialect, 50))),
    ];
    await t.session.transaction(async () => {
      for (const call of calls) expect(await total(t.any, 4000, call)).toBe(sum(4000));
    });
    expect(await t.bank.balance(1)).toBe(112);
  });

  test('sets a large result aside without losing or repeating a row', async () => {
    const { any, bank } = t.connect(POOL_OF_ONE);
    const padded = `SELECT concat(n, '.${'0'.repeat(300)}') FROM (${series(db.dialect, 40_000)}) numbers`;
    expect(await total(any, 40_000, () => bank.add(1, 1), padded)).toBe(sum(40_000));
  });

  test('does not show the loop the rows that the loop inserts', async () => {
    await t.knex.batchInsert('entry', Array(100).fill({ account_id: 1 }));
    await t.session.transaction(async () => {
      for await (const id of t.any.numbers('SELECT account_id FROM entry'))
        await t.session.knex('entry').insert({ account_id: id });
    });
    expect(await t.any.text('SELECT count(*) FROM entry')).toBe('200');
  });

  test('more streams than connections, each calling a mapper, all finish', async () => {
    const { any, bank } = t.connect(db.dialect === 'sqlite' ? {} : { pool: { min: 0, max: 2 } });
    const totals = await Promise.all([1, 2, 3].map(() => total(any, 2000, () => bank.add(1, 1))));
    expect([...totals, await bank.balance(1)]).toEqual([sum(2000), sum(2000), sum(2000), 112]);
  });

  test('can be read from a savepoint of its transaction', async () => {
    await t.session.transaction(async () => {
      const stream = t.any.numbers(series(db.dialect, 100));
      await stream.next();
      expect(await t.session.transaction(() => collect(stream))).toHaveLength(99);
    });
  });

  test.skipIf(db.dialect === 'postgres')(
    "a call inside the loop of a builder's stream works or fails, and never hangs",
    async () => {
      const firstCall = async (count: number) => {
        for await (const _ of t.session.knex.raw(series(db.dialect, count)).stream()) {
          return await t.bank.add(1, 1).catch((error: any) => error.code);
        }
      };
      expect(await t.session.transaction(() => firstCall(3))).toBe(1);
      expect(await t.session.transaction(() => firstCall(1000))).toBe(db.dialect === 'sqlite' ? 1 : 'CONFIG');
    },
  );

  test('is not taken after its transaction has ended', async () => {
    const { stream } = await t.session.transaction(() => ({ stream: t.any.numbers(series(db.dialect, 3)) }));
    expect(await codeOf(collect(stream))).toBe('TRANSACTION_CLOSED');
  });

  test('is taken back when its transaction ends, and the stream then fails', async () => {
    const stream = t.any.numbers(ENDLESS);
    await t.session.transaction(() => t.bank.add(1, 1).then(() => stream.next()));
    expect(await codeOf(collect(stream))).toBe('TRANSACTION_CLOSED');
    expect(await t.bank.balance(1)).toBe(101);
  });

  test("is taken back when someone else's transaction ends", async () => {
    const stream = await t.knex.transaction(async (trx) => {
      const any = createSession({ knex: trx }).getMapper<any>(t.AnySql);
      expect(await total(any, 2000, () => trx('account').pluck('id'))).toBe(sum(2000));
      await trx('account').increment('balance', 1);
      const numbers = any.numbers(ENDLESS);
      await numbers.next();
      return numbers;
    });
    expect(await codeOf(collect(stream))).toBe('TRANSACTION_CLOSED');
    expect(await t.bank.balance(1)).toBe(101);
  });

  test('is taken back when the pool is destroyed', async () => {
    const stream = t.any.numbers(ENDLESS);
    await stream.next();
    await t.knex.destroy();
    expect(await codeOf(collect(stream))).toBe('CONFIG');
  });

  test('is free after the statement fails, which aborts a transaction', async () => {
    const { session, any, bank } = t.connect(POOL_OF_ONE);
    const read = () => codeOf(collect(any.numbers('SELECT missing FROM account')));
    expect(await read()).toBe('DATABASE');
    expect(await codeOf(session.transaction(read))).toBe('TRANSACTION_ABORTED');
    expect(await bank.ids()).toEqual([1, 2]);
  });

  test('@Timeout counts the waits for the database, and not those for the consumer', async () => {
    let count = 0;
    for await (const _ of t.any.hurriedStream(series(db.dialect, 100))) if (++count === 1) await sleep(300);
    expect(count).toBe(100);
  });
});
