import Database from 'better-sqlite3';
import createKnex from 'knex';
import pg from 'pg';
import { createSession } from 'tybatis';
import { describe, expect, test, vi } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { codeOf, collect, eventually, failure, POOL_OF_ONE, sql, useBank } from './bank.js';

const SUMMER = new Date('2031-07-01T08:15:00.250Z');
const WINTER = new Date('2031-01-10T08:15:00Z');

describeEachDatabase('the driver', (db) => {
  const t = useBank(db);
  const only = (dialect: string) => test.runIf(db.dialect === dialect);

  test('reads and binds 64-bit integers exactly, also after small ones', async () => {
    await db.exec('CREATE TABLE wide (id INTEGER, n BIGINT); INSERT INTO wide VALUES (1, 7)');
    const read = () => t.any.text('SELECT max(n) FROM wide');
    expect(await read()).toBe('7');
    await t.any.write(sql`INSERT INTO wide VALUES (2, ${9007199254740992n} + 1)`);
    expect(await read()).toBe('9007199254740993');
    expect(await t.any.write(sql`DELETE FROM wide WHERE n = ${9007199254740992n}`)).toBe(0);
  });

  test('binds a whole number as an integer', async () => {
    await t.any.write(sql`UPDATE account SET owner = ${7} WHERE id = ${1}`);
    expect((await t.bank.find(1)).owner).toBe('7');
  });

  test('counts rows matched, changed or not', async () => {
    expect([await t.bank.add(1, 0), await t.bank.add(9, 1)]).toEqual([1, 0]);
    const clause = db.dialect === 'mysql' ? 'ON DUPLICATE KEY UPDATE' : 'ON CONFLICT (id) DO UPDATE SET';
    const upsert = (rows: string) => t.any.hurriedWrite(`INSERT INTO account VALUES ${rows} ${clause} balance = 5`);
    expect(await upsert("(1, 'ada', 0)")).toBe(1);
    expect(await upsert("(1, 'ada', 0), (2, 'bob', 0), (3, 'cy', 0)")).toBe(3);
  });

  test('binds as many values as the database takes, and refuses more', async () => {
    const max = db.dialect === 'sqlite' ? 32_766 : 65_535;
    const listOf = (length: number) => [
      ...Array.from({ length }, (_, id) => ({
        text: id ? ',' : 'SELECT id FROM account WHERE id IN (',
        isBound: true,
        value: id + 2,
      })),
      ...sql`)`,
    ];
    expect(await t.any.rows(listOf(max))).toEqual([{ id: 2 }]);
    expect(await codeOf(t.any.rows(listOf(max + 1)))).toBe('BAD_PARAMETER');
  });

  test.each([true, false])('takes placeholders that have no type of their own (prepare: %s)', async (prepare) => {
    const { session, bank, any } = t.connect(POOL_OF_ONE, { prepare });
    const check = async () => {
      expect([await bank.ownedBy(null), await bank.ownedBy('bob')]).toEqual([[1, 2], [2]]);
      const like = sql`SELECT id FROM account WHERE owner LIKE concat('%', ${'o'}, '%')`;
      expect(await any.rows(like)).toEqual([{ id: 2 }]);
      expect(await any.rows(sql`SELECT ${5} AS n, ${'x'} AS s, ${null} AS z`)).toEqual([{ n: 5, s: 'x', z: null }]);
      expect(await any.rows(sql`SELECT ${'5'} AS n, ${1.5} AS s, ${null} AS z`)).toMatchObject([{ n: '5' }]);
      expect(await any.rows(sql`SELECT ${2} + ${3} AS n`)).toEqual([{ n: 5 }]);
      expect(await any.rows(sql`SELECT id FROM account WHERE id = 1 AND ${9} < ${10}`)).toEqual([{ id: 1 }]);
      expect(await any.rows(sql`SELECT id FROM account WHERE id > ${1.5}`)).toEqual([{ id: 2 }]);
      expect(await any.rows(sql`SELECT id FROM account WHERE id > ${2 ** 40}`)).toEqual([]);
      expect(await any.write(sql`UPDATE account SET balance = balance * ${0.5} * 2 WHERE id >= ${1.5}`)).toBe(1);
      const choice = sql`UPDATE account SET balance = CASE WHEN id = 1 THEN ${5} ELSE ${6} END WHERE id > 0`;
      expect([await any.write(choice), await bank.balance(2)]).toEqual([2, 6]);
    };
    await session.transaction(check);
    await check();
  });

  describe('DDL under a prepared statement', () => {
    const REORDERED = `
      DROP TABLE entry; DROP TABLE account;
      CREATE TABLE account (balance BIGINT, owner TEXT, id BIGINT);
      INSERT INTO account VALUES (3000000000, 'ada', 1)`;

    test.each(['outside', 'inside'])('by another connection, then a call %s a transaction', async (where) => {
      const { session, bank } = t.connect(POOL_OF_ONE);
      const call = () => Promise.all([bank.add(1, 0), bank.find(1), bank.balance(1)]);
      await call();
      await db.exec(REORDERED);
      const results = await (where === 'inside' ? session.transaction(call) : call());
      expect(results).toEqual([1, { id: 1, owner: 'ada', balance: 3e9 }, 3e9]);
      expect(await bank.add(1, 3e9)).toBe(1);
    });

    test('in the same transaction', async () => {
      await t.session.transaction(async () => {
        await t.bank.find(1);
        await t.any.write([{ text: REORDERED, isBound: false }]);
        expect(await t.bank.find(1)).toEqual({ id: 1, owner: 'ada', balance: 3e9 });
      });
    });

    only('postgres')("that changes a parameter's type, then a write inside a transaction", async () => {
      const { session, any } = t.connect(POOL_OF_ONE);
      const rename = () => any.write(sql`UPDATE entry SET account_id = NULL WHERE account_id = ${'1'}`);
      await rename();
      await db.exec("DROP TABLE entry; CREATE TABLE entry AS SELECT '1'::text AS account_id");
      expect(await session.transaction(rename)).toBe(1);
    });

    only('postgres')("that widens a parameter's column, which the server does not signal", async () => {
      const { any } = t.connect(POOL_OF_ONE);
      await db.exec('CREATE TABLE visit AS SELECT current_date AS at');
      const record = () => any.write(sql`UPDATE visit SET at = ${WINTER} WHERE at IS NOT NULL`);
      await record();
      await db.exec('ALTER TABLE visit ALTER at TYPE timestamp');
      vi.setSystemTime(Date.now() + 5000);
      await record().finally(vi.useRealTimers);
      expect(await any.instant('SELECT at FROM visit')).toEqual(WINTER);
    });

    only('sqlite')('by another connection, while the session still holds its own', async () => {
      const other = new Database(db.url);
      await t.bank.find(1);
      other.exec(REORDERED).close();
      expect(await t.bank.find(1)).toEqual({ id: 1, owner: 'ada', balance: 3e9 });
    });

    only('sqlite')('through Knex, in memory', async () => {
      const { knex, bank } = t.connect({ connection: { filename: ':memory:' } });
      await knex.raw("CREATE TABLE account AS SELECT 1 AS id, 'ada' AS owner, 5 AS balance");
      await bank.find(1);
      await knex.raw('DROP TABLE account');
      await knex.raw("CREATE TABLE account AS SELECT 7 AS balance, 'ada' AS owner, 1 AS id");
      expect(await bank.find(1)).toEqual({ id: 1, owner: 'ada', balance: 7 });
    });

    only('postgres').each(['DISCARD ALL', 'DO $$ BEGIN DEALLOCATE ALL; END $$'])('%s', async (discard) => {
      const { session, knex, bank } = t.connect(POOL_OF_ONE);
      for (const run of [(work: any) => work(), session.transaction]) {
        await bank.add(1, 1);
        await knex.raw(discard);
        await run(() => bank.add(1, 1));
      }
      expect(await bank.balance(1)).toBe(104);
    });
  });

  test('more shapes than the cache holds all run, and the server keeps a bounded number', async () => {
    const { any } = t.connect(POOL_OF_ONE);
    for (let shape = 0; shape < 700; shape++) expect(await any.text(`SELECT ${shape % 600}`)).toBe(`${shape % 600}`);
    expect(await statementsOnServer(any)).toBeLessThanOrEqual(251);
  });

  test('prepare: false keeps none on the server', async () => {
    const { any, bank } = t.connect(POOL_OF_ONE, { prepare: false });
    expect([await bank.add(1, 1), await bank.balance(1), await bank.balance(1)]).toEqual([1, 101, 101]);
    expect(await statementsOnServer(any)).toBe(0);
  });

  async function statementsOnServer(any: any): Promise<number> {
    if (db.dialect === 'sqlite') return 0;
    if (db.dialect === 'postgres') return Number(await any.text('SELECT count(*) FROM pg_prepared_statements'));
    const [closed, prepared] = await any.rows(
      sql`SHOW SESSION STATUS WHERE Variable_name RLIKE 'stmt_(close|prepare)$'`,
    );
    return prepared.Value - closed.Value;
  }

  describe('time zones', () => {
    /** A server whose own zone is neither UTC nor the session's. */
    const elsewhere = {
      pool: {
        min: 0,
        max: 1,
        afterCreate: (raw: any, done: any) =>
          db.dialect === 'sqlite'
            ? done()
            : raw.query(`SET ${db.dialect === 'mysql' ? 'time_zone =' : 'TIME ZONE'} '-03:00'`, done),
      },
    };
    const [zoneless, zoned, epoch] = {
      sqlite: ['DATETIME', 'DATETIME', ''],
      postgres: ['TIMESTAMP', 'TIMESTAMPTZ', 'floor(extract(epoch FROM zoned))'],
      mysql: ['DATETIME(3)', 'TIMESTAMP(3) NULL', 'floor(unix_timestamp(zoned))'],
    }[db.dialect];
    const createEvents = () =>
      db.exec(`DROP TABLE IF EXISTS event; CREATE TABLE event (id INTEGER, zoneless ${zoneless}, zoned ${zoned})`);

    test.each([
      ['UTC', SUMMER, '2031-07-01 08:15:00.25'],
      ['+05:30', SUMMER, '2031-07-01 13:45:00.25'],
      ['America/Denver', SUMMER, '2031-07-01 02:15:00.25'],
      ['America/Denver', WINTER, '2031-01-10 01:15:00'],
    ])('in %s, %s is stored as %s and as the same instant', async (timeZone, date, stored) => {
      await createEvents();
      const { any, knex } = t.connect(elsewhere, { timeZone });
      await any.write(sql`INSERT INTO event VALUES (1, ${date}, ${date})`);
      expect(await any.text('SELECT zoneless FROM event')).toContain(stored);
      for (const column of ['zoneless', 'zoned'])
        expect(await any.instant(`SELECT ${column} FROM event`)).toEqual(date);
      expect(await any.rows(sql`SELECT id FROM event WHERE zoneless = ${date} AND zoned = ${date}`)).toHaveLength(1);
      expect(await any.rows(sql`SELECT id FROM event WHERE zoneless = (SELECT ${date})`)).toHaveLength(1);
      if (db.dialect === 'sqlite') return;
      expect(Number(await t.any.text(`SELECT ${epoch} FROM event`))).toBe(Math.floor(date.getTime() / 1000));
      const zone = db.dialect === 'mysql' ? '@@time_zone' : "current_setting('TimeZone')";
      expect(await knex.first(knex.raw(`${zone} AS zone`))).toEqual({ zone: '-03:00' });
    });

    only('mysql')('dates on both sides of a clock change are right, or refused', async () => {
      await createEvents();
      const { any } = t.connect(elsewhere, { timeZone: 'America/Denver' });
      await any.write(sql`INSERT INTO event (id, zoneless) VALUES (1, ${SUMMER}), (2, ${WINTER})`);
      expect(await any.instant('SELECT zoneless FROM event WHERE id = 2')).toEqual(WINTER);
      const both = () => any.write(sql`INSERT INTO event (id, zoned) VALUES (3, ${SUMMER}), (4, ${WINTER})`);
      const knowsZones = await t.any.text("SELECT convert_tz('2000-01-01', 'UTC', 'America/Denver') IS NOT NULL");
      if (knowsZones === '0') return expect((await failure(both())).message).toMatch(/time zone tables/);
      await both();
      expect(await t.any.instant('SELECT zoned FROM event WHERE id = 4')).toEqual(WINTER);
    });

    only('sqlite')("sqliteDates: 'epoch-ms' stores what Knex stores", async () => {
      await createEvents();
      const { any, knex } = t.connect({}, { sqliteDates: 'epoch-ms' });
      await any.write(sql`INSERT INTO event VALUES (1, ${SUMMER}, NULL)`);
      expect(await knex('event').where({ zoneless: SUMMER }).pluck('id')).toEqual([1]);
    });
  });

  only('postgres')('binds arrays, bytes and JSON by the type that the server expects', async () => {
    const texts = ['a"b', 'back\\slash', 'NULL', null, '{,}'];
    const [row] = await t.any.rows(sql`
      SELECT to_json(${texts}::text[]) AS texts, 2 = ANY(${[1, 2]}) AS found, ${[1, 2]}::jsonb AS list,
        encode(${Uint8Array.of(0, 255)}, 'hex') AS hex, (SELECT sum(n) FROM unnest(${[1, 2]}) n) AS sum,
        json_build_object('n', ${1}, 'b', ${true}, 's', ${'x'}, 'z', ${null}) AS built,
        ${SUMMER} - interval '1 day' < ${SUMMER} AS earlier, '00000000-0000-0000-0000-000000000000'::uuid = ${'0'.repeat(32)} AS uuid`);
    const built = { n: 1, b: true, s: 'x', z: null };
    expect(row).toEqual({ texts, found: true, list: [1, 2], hex: '00ff', sum: 3, built, earlier: true, uuid: true });
  });

  only('postgres')('declares only the types that it must, and reports the real fault', async () => {
    const mixed = sql`SELECT ${2} * ${3} AS n, to_json(${'a'}) AS j, ${null} + ${null} AS z FROM account WHERE owner <> ${5} AND id = ${'1'}`;
    expect(await t.any.rows(mixed)).toEqual([{ n: 6, j: 'a', z: null }]);
    const partly = sql`SELECT '𝄞', lpad(${7}, 3, '0') AS padded, ${9} < ${10} AS less, substring('hello' FROM ${2} FOR ${3}) AS part
      FROM account WHERE ${5} <> owner AND owner NOT IN (${1}, ${2}) AND ${9} < ${10} AND id < ${1.5}`;
    expect(await t.any.rows(partly)).toMatchObject([{ padded: '007', less: true, part: 'ell' }]);
    expect((await failure(t.any.rows(sql`SELECT ${2} * ${3}, blanace FROM account`))).message).toContain('blanace');
    expect((await failure(t.any.rows(sql`SELECT nosuch(${2}, ${'x'})`))).message).toContain('nosuch');
    expect(await codeOf(t.any.write(sql`UPDATE account SET balance = ${1.5} WHERE id = 1`))).toBe('DATABASE');
  });

  only('postgres')("ignores the user's type parsers, and leaves them to Knex", async () => {
    const types = { getTypeParser: (oid: number) => (oid === 23 ? () => -1 : pg.types.getTypeParser(oid)) };
    const { bank, knex } = t.connect({ connection: { connectionString: db.url, types } as any });
    expect(await bank.balance(1)).toBe(100);
    expect(await knex('account').pluck('balance')).toEqual([-1, -1]);
  });

  only('mysql')("ignores the user's typeCast and other options, and leaves them to Knex", async () => {
    const options = { decimalNumbers: true, namedPlaceholders: true, timezone: '+05:00', flags: '-FOUND_ROWS' };
    const typeCast = (field: any, next: any) => (field.type === 'LONG' ? -next() : next());
    const { bank, any, knex } = t.connect({ connection: { uri: db.url, typeCast, ...options } as any });
    expect([await bank.balance(1), await bank.add(1, 0)]).toEqual([100, 1]);
    expect(await any.text('SELECT 12345678901234567.890')).toBe('12345678901234567.890');
    expect(await collect(any.numbers('SELECT id FROM account ORDER BY id'))).toEqual([1, 2]);
    expect(await knex('account').pluck('balance')).toEqual([-100, -100]);
  });

  test('reads a single-precision float as it was written', async () => {
    await db.exec(
      `CREATE TABLE gauge (x ${db.dialect === 'mysql' ? 'FLOAT' : 'REAL'}); INSERT INTO gauge VALUES (1.1)`,
    );
    expect(await t.any.rows(sql`SELECT x FROM gauge`)).toEqual([{ x: 1.1 }]);
  });

  describe('the pool', () => {
    test("a busy session and Knex's own queries share one connection fairly", async () => {
      const { bank, knex } = t.connect(POOL_OF_ONE);
      let isDone = false;
      const busy = Array.from({ length: 4 }, async () => {
        while (!isDone) await bank.balance(1);
      });
      for (let count = 0; count < 20; count++) await knex('account').increment('balance', 1);
      isDone = true;
      await Promise.all(busy);
      expect(await bank.balance(1)).toBe(120);
    });

    test('many callers never use more connections than it allows', async () => {
      const { bank, knex } = t.connect(db.dialect === 'sqlite' ? {} : { pool: { min: 0, max: 3 } });
      const used = new Set();
      knex.on('query', ({ __knexUid }) => used.add(__knexUid));
      await Promise.all(Array.from({ length: 200 }, (_, index) => bank.add(1 + (index % 2), 1)));
      expect(await bank.balance(2)).toBe(200);
      expect(used.size).toBeLessThanOrEqual(3);
    });

    test('an exhausted pool times out, and then works', async () => {
      const { bank, knex, session } = t.connect({ ...POOL_OF_ONE, acquireConnectionTimeout: 1000 });
      for (const holder of [() => session.begin(), () => knex.transaction()]) {
        const transaction = await holder();
        const errors = await Promise.all([failure(bank.ids()), failure(bank.add(1, 1))]);
        expect(errors).toMatchObject([{ code: 'TIMEOUT', statement: 'Bank.ids' }, { code: 'TIMEOUT' }]);
        await transaction.rollback();
        expect(await bank.balance(1)).toBe(100);
      }
    });

    test('its validation still applies to a connection in constant use', async () => {
      let validations = 0;
      const { bank } = t.connect({ pool: { min: 0, max: 1, validate: () => ++validations } as any });
      while (validations < 3) await bank.balance(1);
      expect(await bank.balance(1)).toBe(100);
    });

    test('knex.destroy() does not wait for the session, whose calls then reject', async () => {
      await t.bank.ids();
      await t.knex.destroy();
      expect(await codeOf(t.bank.ids())).toBe('CONFIG');
      t.knex.initialize();
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    only('postgres')("may be the driver's own", async () => {
      const connectionPool = new pg.Pool({ connectionString: db.url, max: 2 });
      const knex = createKnex({ client: 'pg', connectionPool } as any);
      const session = createSession({ knex });
      const bank = session.getMapper<any>(t.Bank);
      await Promise.all(Array.from({ length: 6 }, () => session.transaction(() => bank.add(1, 1))));
      expect(await bank.balance(1)).toBe(106);
      await eventually(() => expect(connectionPool.idleCount).toBe(connectionPool.totalCount));
      await connectionPool.end();
    });
  });
});
