import createKnex from 'knex';
import { createSession, type LogEvent } from 'tybatis';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { codeOf, collect, failure, series, sql, useBank } from './bank.js';

const SECRET = `hunter2's "secret"`;

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describeEachDatabase('errors', (db) => {
  const t = useBank(db);

  test('the same failure has the same code, and no message holds a value', async () => {
    await t.bank.open(3, SECRET, 0);
    await t.any.write(sql`INSERT INTO entry VALUES (1)`);
    const calls: [string, () => Promise<unknown>][] = [
      ['UNIQUE_VIOLATION', () => t.bank.open(424242, SECRET, 0)],
      ['UNIQUE_VIOLATION', () => t.bank.open(1, 'hunter2', 0)],
      ['FOREIGN_KEY_VIOLATION', () => t.any.write(sql`INSERT INTO entry VALUES (${424242})`)],
      ['FOREIGN_KEY_VIOLATION', () => t.bank.close('ada')],
      ['NOT_NULL_VIOLATION', () => t.bank.open(424242, null, 0)],
      ['NOT_NULL_VIOLATION', () => t.any.write(sql`INSERT INTO account (id, balance) VALUES (${424242}, 0)`)],
      ['CHECK_VIOLATION', () => t.bank.add(1, -424242)],
      ['DATABASE', () => t.any.write(sql`INSERT INTO account VALUES (${SECRET}, 'cy', 0)`)],
      ['DATABASE', () => t.any.write(sql`INSERT INTO account VALUES (${SECRET.repeat(50)}, 'cy', 0)`)],
      ['DATABASE', () => t.any.rows(sql`SELECT missing FROM account WHERE owner = ${SECRET}`)],
      ['ALL_ROWS', () => t.bank.close()],
    ];
    for (const [code, call] of calls) {
      const error = await failure(call());
      expect(error).toMatchObject({
        code,
        statement: expect.stringMatching(/^(Bank|AnySql)\./),
        sql: expect.any(String),
      });
      expect(error.stack).not.toMatch(/hunter2|secret|424242/);
    }
    expect(await t.bank.ids()).toEqual([1, 2, 3]);
  });

  test("says what was violated or is missing, and keeps the driver's error", async () => {
    const violation = await failure(t.bank.open(3, 'ada', 0));
    expect(violation.message).toMatch(/^Bank\.open: violates a unique constraint \(.*owner.*\)$/);
    expect(violation.cause).toHaveProperty('code');
    expect((await failure(t.bank.add(1, -500))).message).toContain('in_credit');
    expect((await failure(t.any.rows(sql`SELECT blanace FROM account WHERE id = ${1}`))).message).toContain('blanace');
  });

  test("hides a value that the user's own routine puts in its message", async () => {
    const raise = {
      sqlite:
        "CREATE TRIGGER picky BEFORE INSERT ON account BEGIN SELECT raise(ABORT, 'no room for ' || new.owner); END",
      postgres: `CREATE FUNCTION picky() RETURNS trigger AS $$ BEGIN RAISE 'no room for %', new.owner; END $$ LANGUAGE plpgsql;
        CREATE TRIGGER picky BEFORE INSERT ON account FOR EACH ROW EXECUTE FUNCTION picky()`,
      mysql: `CREATE TRIGGER picky BEFORE INSERT ON account FOR EACH ROW BEGIN
        DECLARE note TEXT DEFAULT concat('no room for ', new.owner); SIGNAL SQLSTATE '45000' SET message_text = note; END`,
    };
    await db.exec(raise[db.dialect]);
    expect((await failure(t.bank.open(3, SECRET, 0))).message).toBe('Bank.open: no room for <hidden>');
  });

  test('the caller is in the stack', async () => {
    async function theCaller(call: () => Promise<unknown>) {
      await call();
    }
    const swallowing = () => t.bank.add(1, -500).catch(() => {});
    for (const call of [
      () => t.bank.add(1, -500),
      () => t.bank.transfer(1, 2, 500),
      () => t.session.transaction(swallowing),
    ]) {
      expect((await failure(theCaller(call))).stack).toContain('theCaller');
    }
  });

  test.runIf(db.dialect === 'sqlite')('@Timeout stops a read between rows, and undoes a late write', async () => {
    expect(await codeOf(t.any.hurriedRead(series('sqlite', 1e12)))).toBe('TIMEOUT');
    const raw = await t.knex.client.acquireConnection();
    raw.function('dawdle', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 250).length);
    await t.knex.client.releaseConnection(raw);
    expect(await codeOf(t.any.hurriedWrite('UPDATE account SET balance = dawdle() WHERE id = 1'))).toBe('TIMEOUT');
    expect(await t.bank.balance(1)).toBe(100);
  });

  test.runIf(db.dialect === 'sqlite')('two connections that block each other are a DEADLOCK', async () => {
    const writer = await t.connect().session.begin();
    const work = async () => {
      await t.bank.ids();
      await writer.getMapper<any>(t.Bank).add(1, 1);
      await t.bank.add(2, 1);
    };
    expect(await codeOf(t.session.transaction(work))).toBe('DEADLOCK');
    await writer.commit();
  });

  test('a database that cannot be opened is CONFIG', async () => {
    const connection = db.dialect === 'sqlite' ? { filename: `${db.url}/missing/db` } : `${db.url}_missing`;
    expect(await codeOf(t.connect({ connection }).bank.ids())).toBe('CONFIG');
  });

  describe('reporting', () => {
    test('log gets each statement, and values only on request', async () => {
      const events: LogEvent[] = [];
      const { bank, any } = t.connect({}, { log: (event) => events.push(event) });
      await bank.ids();
      await bank.add(1, 0);
      const error = await failure(bank.add(1, -500));
      await collect(any.numbers(series(db.dialect, 100)));
      await t.connect({}, { log: (event) => events.push(event), logValues: true }).bank.balance(2);
      const timed = { sql: expect.any(String), durationMs: expect.any(Number) };
      expect(events).toEqual([
        { ...timed, statement: 'Bank.ids', sql: 'SELECT id FROM account ORDER BY id', rows: 2 },
        { ...timed, statement: 'Bank.add', rows: 1 },
        { ...timed, statement: 'Bank.add', rows: 0, error },
        { ...timed, statement: 'AnySql.numbers', rows: 100 },
        { ...timed, statement: 'Bank.balance', rows: 1, values: [2] },
      ]);
    });

    test('a log that throws does not fail the call', async () => {
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
      expect(await t.connect({}, { log: () => JSON.parse('{') }).bank.add(1, 1)).toBe(1);
      expect(warn).toHaveBeenCalledOnce();
    });

    test('DEBUG=tybatis prints each statement, without its values', async () => {
      const print = vi.spyOn(console, 'error').mockImplementation(() => {});
      for (const setting of ['knex:pool,tybatis', '*,-tybatis', 'other']) {
        vi.stubEnv('DEBUG', setting);
        await t.connect().bank.ownedBy(SECRET);
      }
      expect(print.mock.calls).toEqual([
        ['%s', expect.stringMatching(/^tybatis Bank\.ownedBy \(.* ms, 0 rows\) SELECT/)],
      ]);
    });

    test("Knex's query events fire, also through someone else's transaction", async () => {
      const heard: string[] = [];
      const verb = ({ sql }: { sql: string }) => /\w+/.exec(sql)![0];
      t.knex.on('query', (query) => heard.push(`${verb(query)} ${query.bindings ?? ''}`.trim()));
      t.knex.on('query-error', (_error, query) => heard.push(`${verb(query)} failed`));
      await t.session.transaction(() => t.bank.balance(1).then(() => t.session.knex('account').where('id', 2)));
      await failure(t.bank.add(1, -500));
      await t.knex.transaction((trx) => createSession({ knex: trx }).getMapper<any>(t.Bank).balance(2));
      expect(heard.join('; ')).toBe(
        'BEGIN; SELECT 1; select 2; COMMIT; UPDATE -500,1; UPDATE failed; BEGIN; SELECT 2; COMMIT',
      );
    });
  });

  describe('close', () => {
    test('finishes calls under way, ends open transactions, and destroys a Knex that the session made', async () => {
      const session = createSession({ knex: db.config });
      const bank = session.getMapper<any>(t.Bank);
      expect(session.getMapper(t.Bank)).toBe(bank);
      await (await session.begin()).getMapper<any>(t.Bank).add(1, 50);
      const underWay = bank.add(2, 1);
      await Promise.all([session.close(), session.close()]);
      expect([await underWay, await codeOf(bank.ids()), session.knex.client.pool]).toEqual([1, 'CONFIG', undefined]);
      expect([await t.bank.balance(1), await t.bank.balance(2)]).toEqual([100, 101]);
    });

    test('leaves a Knex that it was given', async () => {
      await t.bank.ids();
      await t.session.close();
      expect(t.knex.client.pool.numUsed()).toBe(0);
      expect(await t.knex('account').pluck('id')).toHaveLength(2);
    });

    test('refuses to wait for the transaction that calls it', async () => {
      const session = createSession({ knex: db.config });
      expect(await codeOf(session.transaction(() => session.close()))).toBe('CONFIG');
      await session.close();
    });
  });
});

describe('createSession', () => {
  const knex = { client: 'better-sqlite3', connection: { filename: ':memory:' } };
  class WithoutDriver extends (createKnex({ client: 'pg' }).client.constructor as any) {
    _driver(): never {
      throw new Error("Cannot find module 'pg'");
    }
  }
  const log = { error() {}, warn() {} };

  test.each<[unknown, RegExp]>([
    [undefined, /needs \{ knex \}/],
    [createKnex({ client: 'pg' }), /needs \{ knex \}/],
    [{ knex: 'sqlite' }, /'knex' must be/],
    [{ knex: {} }, /needs a 'client'/],
    [{ knex: { client: 'pg' } }, /needs a 'connection'/],
    [{ knex: { ...knex, client: 'postgress' } }, /postgress/],
    [{ knex: { ...knex, client: 'sqlite3', log } }, /'sqlite3' is not supported.*'better-sqlite3'/],
    [{ knex: createKnex({ client: 'mssql' }) }, /'mssql' is not supported/],
    [{ knex: { ...knex, client: WithoutDriver, log } }, /run npm install pg/],
    [{ knex, timezone: 'UTC' }, /no option 'timezone'.*timeZone/],
    [{ knex, timeZone: 'Mars/Olympus' }, /Mars/],
    [{ knex, sqliteDates: 'iso' }, /'text', 'epoch-ms'/],
    [{ knex, prepare: 'no' }, /true or false/],
    [{ knex, log: console }, /a function/],
    [{ knex, replicas: knex }, /an array/],
    [{ knex, replicas: [createKnex({ client: 'pg' })] }, /primary's driver/],
  ])('refuses bad options (%#)', (options, message) => {
    expect(() => createSession(options as any)).toThrow(
      expect.objectContaining({ code: 'CONFIG', message: expect.stringMatching(message) }),
    );
  });
});
