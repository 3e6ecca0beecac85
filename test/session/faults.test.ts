import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { type Client, codeOf, collect, eventually, failure, POOL_OF_ONE, series, sql, useBank } from './bank.js';
import { FaultyProxy } from './proxy.js';

describeEachDatabase(
  'faults',
  (db) => {
    const direct = useBank(db);
    const isPostgres = db.dialect === 'postgres';
    const slow = isPostgres ? 'SELECT 1 FROM pg_sleep(30)' : 'SELECT sleep(30)';
    let proxy: FaultyProxy;
    let t: Client;

    beforeAll(() => {
      proxy = new FaultyProxy(new URL(db.url));
      return proxy.start();
    });
    afterAll(() => proxy.stop());
    beforeEach(async () => {
      t = direct.connect({ connection: proxy.url, ...POOL_OF_ONE });
      await t.bank.ids();
    });

    const backendOf = (client: Client) =>
      client.any.text(`SELECT ${isPostgres ? 'pg_backend_pid()' : 'connection_id()'}`);
    const kill = (id: string) =>
      direct.knex.raw(isPostgres ? `SELECT pg_terminate_backend(${id}, 5000)` : `KILL ${id}`);
    const isRunning = async (id: string) =>
      '1' ===
      (await direct.any.text(
        isPostgres
          ? `SELECT count(*) FROM pg_stat_activity WHERE pid = ${id} AND wait_event = 'PgSleep'`
          : `SELECT count(*) FROM information_schema.processlist WHERE id = ${id} AND state = 'User sleep'`,
      ));

    test('a connection killed mid-statement', async () => {
      const id = await backendOf(t);
      const running = failure(t.any.text(slow));
      await eventually(async () => expect(await isRunning(id)).toBe(true));
      await kill(id);
      expect(await running).toMatchObject({ code: 'CONNECTION_LOST', statement: 'AnySql.text' });
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test.each(['before', 'after'] as const)('a write cut off %s the server ran it is not repeated', async (moment) => {
      await t.bank.add(1, 0);
      // In a prepared statement's message, the number as pg writes it and as mysql2 does.
      proxy.cutAt(isPostgres ? '177017' : 'y\x00\x00\x00\x00\x00\x00\x00', moment);
      const amount = isPostgres ? 177_017 : 121;
      expect(await codeOf(t.bank.add(1, amount))).toBe('CONNECTION_LOST');
      expect(await t.bank.balance(1)).toBe(moment === 'before' ? 100 : 100 + amount);
    });

    test('a connection killed mid-transaction', async () => {
      let attempts = 0;
      const work = async () => {
        attempts++;
        await t.bank.add(1, 5);
        await kill(await backendOf(t));
        expect(await codeOf(t.session.transaction(() => t.bank.add(2, 5)))).toBe('CONNECTION_LOST');
        expect(await codeOf(t.bank.add(2, 5))).toBe('TRANSACTION_ABORTED');
      };
      expect(await codeOf(t.session.transaction(work, { retries: 3 }))).toBe('TRANSACTION_ABORTED');
      expect([attempts, await t.bank.balance(1), await t.bank.balance(2)]).toEqual([1, 100, 100]);
    });

    test('a connection killed after the last statement of a transaction', async () => {
      const work = async () => {
        await t.bank.add(1, 5);
        await kill(await backendOf(t));
      };
      expect(await codeOf(t.session.transaction(work))).toBe('CONNECTION_LOST');
      expect(await t.bank.balance(1)).toBe(100);
    });

    test.each([
      ['before', 100],
      ['after', 105],
    ] as const)('a connection cut %s the server got COMMIT', async (moment, balance) => {
      proxy.cutAt('COMMIT', moment);
      const error = await failure(t.session.transaction(() => t.bank.add(1, 5), { retries: 3 }));
      expect(error).toMatchObject({ code: 'CONNECTION_LOST', message: expect.stringContaining('may or may not') });
      expect(await t.bank.balance(1)).toBe(balance);
    });

    test('a COMMIT with no answer leaves nothing stale in the cache', async () => {
      const read = () => t.any.cached('SELECT balance FROM account WHERE id = 1');
      expect(await read()).toBe('100');
      proxy.cutAt('COMMIT', 'after');
      await failure(t.session.transaction(() => t.bank.add(1, 5)));
      expect(await read()).toBe('105');
    });

    test('a connection cut at BEGIN is replaced', async () => {
      proxy.cutAt('BEGIN', 'before');
      await t.session.transaction(() => t.bank.add(1, 5));
      expect(await t.bank.balance(1)).toBe(105);
    });

    test("a connection cut at ROLLBACK leaves the work's own error", async () => {
      proxy.cutAt('ROLLBACK', 'before');
      expect(await codeOf(t.session.transaction(() => t.bank.transfer(1, 2, 1000)))).toBe('CHECK_VIOLATION');
      expect(await t.bank.balance(2)).toBe(100);
    });

    test.each(['outside', 'inside'])('a connection cut mid-stream, %s a transaction', async (where) => {
      const read = async () => {
        for await (const n of t.any.numbers(series(db.dialect, 10_000_000))) if (n === 100) proxy.cutAll();
      };
      expect(await codeOf(where === 'inside' ? t.session.transaction(read) : read())).toBe('CONNECTION_LOST');
      expect(await collect(t.any.numbers(series(db.dialect, 3)))).toHaveLength(3);
    });

    test('an idle connection that was cut is replaced unnoticed', async () => {
      proxy.cutAll();
      await sleep(100);
      expect(await t.bank.add(1, 1)).toBe(1);
    });

    test('a server that is away fails every waiting call, and is used again when it is back', async () => {
      await proxy.stop();
      const codes = await Promise.all(Array.from({ length: 10 }, () => codeOf(t.bank.add(1, 1))));
      await proxy.start();
      expect(new Set(codes)).toEqual(new Set(['CONNECTION_LOST']));
      expect(await t.bank.balance(1)).toBe(100);
    });

    test('@Timeout stops the statement on the server, and keeps the connection', async () => {
      const id = await backendOf(t);
      expect(await codeOf(t.any.hurriedRead(slow))).toBe('TIMEOUT');
      expect(await isRunning(id)).toBe(false);
      expect(await codeOf(collect(t.any.hurriedStream(slow)))).toBe('TIMEOUT');
      expect(await backendOf(t)).toBe(id);
    });

    test('@Timeout stops a write that waits for a lock', async () => {
      const holder = await direct.session.begin();
      await holder.getMapper<any>(direct.AnySql).write(sql`UPDATE account SET balance = 1 WHERE id = 1`);
      const write = () => t.any.hurriedWrite('UPDATE account SET balance = 2 WHERE id = 1');
      expect([await codeOf(write()), await codeOf(t.session.transaction(write))]).toEqual(['TIMEOUT', 'TIMEOUT']);
      await holder.rollback();
      expect(await t.bank.balance(1)).toBe(100);
    });

    test('@Timeout gives up on a server that has gone silent', async () => {
      proxy.freeze();
      const error = await failure(t.any.hurriedRead('SELECT 1'));
      expect(error).toMatchObject({ code: 'TIMEOUT', message: expect.stringContaining('did not answer') });
      expect(await t.bank.ids()).toEqual([1, 2]);
    });
  },
  ['postgres', 'mysql'],
);
