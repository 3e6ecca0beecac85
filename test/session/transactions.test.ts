import { setTimeout as sleep } from 'node:timers/promises';
import { createSession } from 'tybatis';
import { describe, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { codeOf, failure, gate, POOL_OF_ONE, sql, useBank } from './bank.js';

const oops = new Error('oops');

describeEachDatabase('transactions', (db) => {
  const t = useBank(db);
  const onServer = test.skipIf(db.dialect === 'sqlite');
  const failing = (work: () => unknown, options = {}, session = t.session) =>
    expect(
      session.transaction(async () => {
        await work();
        throw oops;
      }, options),
    ).rejects.toBe(oops);

  test('commits, and resolves to what the work gave', async () => {
    expect(await t.session.transaction(async () => (await t.bank.open(3, 'cy', 0)) + 1)).toBe(2);
    expect(await t.connect().bank.ids()).toEqual([1, 2, 3]);
  });

  test("on a pool of one, a helper's write joins the transaction and is undone with it", async () => {
    const { session, bank } = t.connect(POOL_OF_ONE);
    const helper = () => sleep(1).then(() => bank.open(3, 'cy', 0));
    await failing(helper, {}, session);
    expect(await bank.ids()).toEqual([1, 2]);
  });

  test('callers outside it neither see its writes nor lose their own', async () => {
    const wrote = gate();
    const outside = wrote.then(() => Promise.all([t.bank.ids(), t.bank.open(4, 'di', 0)]));
    await failing(async () => {
      await t.bank.open(3, 'cy', 0);
      wrote.open();
      await sleep(30);
    });
    expect((await outside)[0]).not.toContain(3);
    expect(await t.bank.ids()).toEqual([1, 2, 4]);
  });

  test('concurrent calls inside it run in the order they were made', async () => {
    const seen = await t.session.transaction(() =>
      Promise.all(Array.from({ length: 100 }, (_, index) => (index % 2 ? t.bank.balance(1) : t.bank.add(1, 1)))),
    );
    expect(seen.filter((_, index) => index % 2)).toEqual(Array.from({ length: 50 }, (_, index) => 101 + index));
  });

  test('a call after its end rejects, and one that was made in time commits', async () => {
    const ended = gate();
    const calls: Promise<unknown>[] = [];
    await t.session.transaction(() => {
      calls.push(t.bank.open(3, 'cy', 0), t.bank.open(4, 'di', 0));
      calls.push(codeOf(ended.then(() => t.bank.open(5, 'ed', 0))));
      calls.push(codeOf(ended.then(() => t.session.transaction(() => t.bank.open(6, 'flo', 0)))));
      calls.push(codeOf(ended.then(() => t.session.knex('account').del())));
    });
    ended.open();
    expect(await Promise.all(calls)).toEqual([1, 1, ...Array(3).fill('TRANSACTION_CLOSED')]);
    expect(await t.bank.ids()).toEqual([1, 2, 3, 4]);
  });

  describe('a failed statement that the work catches', () => {
    test('aborts the transaction', async () => {
      const error = await failure(
        t.session.transaction(async () => {
          await t.bank.open(3, 'cy', 0);
          expect(await codeOf(t.bank.open(3, 'di', 0))).toBe('UNIQUE_VIOLATION');
          expect(await codeOf(t.bank.ids())).toBe('TRANSACTION_ABORTED');
        }),
      );
      expect(error).toMatchObject({ code: 'TRANSACTION_ABORTED', cause: { code: 'UNIQUE_VIOLATION' } });
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test('aborts it when it came from a builder', async () => {
      const work = async () => {
        await t.bank.open(3, 'cy', 0);
        await expect(t.session.knex('account').insert({ id: 1, owner: 'x', balance: 0 })).rejects.toThrow();
      };
      expect(await codeOf(t.session.transaction(work))).toBe('TRANSACTION_ABORTED');
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test('costs only its savepoint', async () => {
      await t.session.transaction(async () => {
        await t.bank.open(3, 'cy', 0);
        expect(await codeOf(t.session.transaction(() => t.bank.open(3, 'di', 0)))).toBe('UNIQUE_VIOLATION');
        await t.bank.open(4, 'di', 0);
      });
      expect(await t.bank.ids()).toEqual([1, 2, 3, 4]);
    });

    test('costs nothing when the database did not refuse it', async () => {
      await t.session.transaction(async () => {
        expect(await codeOf(t.bank.balance(9))).toBe('NOT_FOUND');
        expect(await codeOf(t.bank.add('one', 1))).toBe('BAD_PARAMETER');
        expect(await codeOf(t.bank.close())).toBe('ALL_ROWS');
        await t.bank.open(3, 'cy', 0);
      });
      expect(await t.bank.ids()).toEqual([1, 2, 3]);
    });
  });

  test.skipIf(db.dialect === 'mysql')('a deferred constraint fails the COMMIT, and the next call works', async () => {
    await db.exec('CREATE TABLE late (id INTEGER REFERENCES account (id) DEFERRABLE INITIALLY DEFERRED)');
    const { session, any, bank } = t.connect(POOL_OF_ONE);
    const work = () => Promise.all([bank.open(3, 'cy', 0), any.write(sql`INSERT INTO late VALUES (${9})`)]);
    expect(await codeOf(session.transaction(work))).toBe('FOREIGN_KEY_VIOLATION');
    expect(await bank.ids()).toEqual([1, 2]);
    await db.exec('DROP TABLE late');
  });

  describe('propagation', () => {
    test('siblings that start at once each keep or lose only their own writes', async () => {
      await t.session.transaction(async () => {
        const sibling = (id: number) =>
          t.session.transaction(async () => {
            await t.bank.open(id, `owner ${id}`, 0);
            await sleep(2);
            await t.session.transaction(() => t.bank.open(id + 10, `owner ${id + 10}`, 0));
            if (id % 2) throw oops;
          });
        await Promise.allSettled([sibling(3), sibling(4), sleep(1).then(() => t.bank.open(9, 'outer', 0)), sibling(5)]);
      });
      expect(await t.bank.ids()).toEqual([1, 2, 4, 9, 14]);
    });

    test('an outer rollback undoes a savepoint that succeeded, and one still running', async () => {
      let running!: Promise<string>;
      await failing(async () => {
        await t.session.transaction(() => t.bank.open(3, 'cy', 0));
        running = codeOf(t.session.transaction(() => sleep(20).then(() => t.bank.open(4, 'di', 0))));
      });
      expect(await running).toBe('TRANSACTION_ABORTED');
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test("'required' joins, so its failure costs the whole transaction", async () => {
      const work = () => failing(() => t.bank.open(3, 'cy', 0), { propagation: 'required' });
      expect(await codeOf(t.session.transaction(work))).toBe('TRANSACTION_ABORTED');
      await t.session.transaction(() => t.bank.open(4, 'di', 0), { propagation: 'required' });
      expect(await t.bank.ids()).toEqual([1, 2, 4]);
    });

    onServer("'requiresNew' commits by itself", async () => {
      await failing(async () => {
        await t.bank.open(3, 'cy', 0);
        await t.session.transaction(() => t.bank.open(4, 'di', 0), { propagation: 'requiresNew' });
        await t.bank.open(5, 'ed', 0);
      });
      expect(await t.bank.ids()).toEqual([1, 2, 4]);
    });

    test("'requiresNew', or another session, fails at once on a pool of one", async () => {
      const { session, knex, bank } = t.connect(POOL_OF_ONE);
      await session.transaction(async () => {
        const error = await failure(session.transaction(() => bank.ids(), { propagation: 'requiresNew' }));
        expect(error).toMatchObject({ code: 'CONFIG', message: expect.stringMatching(/pool has 1.*deadlock/) });
        expect(await codeOf(createSession({ knex }).getMapper<any>(t.Bank).ids())).toBe('CONFIG');
      });
    });

    onServer('transactions that fill the pool and all want another connection do not hang', async () => {
      const { session, bank } = t.connect({ pool: { min: 0, max: 2 } });
      const begun = [gate(), gate()];
      const outcomes = await Promise.allSettled(
        begun.map((own) =>
          session.transaction(async () => {
            own.open();
            await Promise.all(begun);
            return session.transaction(() => bank.ids(), { propagation: 'requiresNew' });
          }),
        ),
      );
      expect(outcomes.map((outcome: any) => outcome.reason?.code ?? 'done').sort()).toEqual(['DEADLOCK', 'done']);
    });

    test('a savepoint that awaits a call of its parent times out', async () => {
      const { session, bank } = t.connect({ acquireConnectionTimeout: 1000 });
      const entered = gate();
      const work = async () => {
        const parents = entered.then(() => bank.ids());
        await session.transaction(() => {
          entered.open();
          return parents;
        });
      };
      expect(await codeOf(session.transaction(work))).toBe('TIMEOUT');
    });
  });

  describe('options', () => {
    test('readOnly refuses writes, at any depth, and leaves the connection writable', async () => {
      const { session, bank } = t.connect(POOL_OF_ONE);
      expect(await session.transaction(() => bank.ids(), { readOnly: true })).toEqual([1, 2]);
      expect(await codeOf(session.transaction(() => bank.add(1, 1), { readOnly: true }))).toBe('DATABASE');
      await session.transaction(async () => {
        for (const propagation of ['nested', 'required'] as const) {
          expect(await codeOf(session.transaction(() => bank.add(1, 1), { readOnly: true, propagation }))).toBe(
            'DATABASE',
          );
        }
        await bank.add(1, 5);
      });
      expect(await bank.balance(1)).toBe(105);
    });

    onServer.each([
      ['read committed', 101],
      ['repeatable read', 100],
    ] as const)('isolation %s', async (isolation, expected) => {
      const other = t.connect();
      const work = async () => {
        await t.bank.balance(1);
        await other.bank.add(1, 1);
        return t.bank.balance(1);
      };
      expect(await t.session.transaction(work, { isolation })).toBe(expected);
    });

    onServer('a savepoint cannot promise stronger isolation than it has', async () => {
      const inner = () => t.session.transaction(() => t.bank.ids(), { isolation: 'serializable' });
      expect(await codeOf(t.session.transaction(inner))).toBe('CONFIG');
      expect(await t.session.transaction(inner, { isolation: 'serializable' })).toEqual([1, 2]);
    });

    test.each([
      { isolation: 'serializable; DROP' },
      { retries: -1 },
      { propagation: 'never' },
      { readonly: true },
      null,
    ])('refuses %j', async (options) =>
      expect(await codeOf(t.session.transaction(() => 1, options as any))).toBe('CONFIG'),
    );
  });

  describe('retries', () => {
    /** Two transactions that lock the accounts in opposite orders. */
    function crossing(retries: number, second = (id: number) => t.bank.add(id, 1)) {
      const locked = [gate(), gate()];
      return Promise.allSettled(
        locked.map((own, index) =>
          t.session.transaction(
            async () => {
              await t.bank.add(1 + index, 1);
              own.open();
              await Promise.all(locked);
              await second(2 - index);
            },
            { retries },
          ),
        ),
      );
    }

    onServer('without them, a deadlock fails one side', async () => {
      const codes = (await crossing(0)).map((outcome: any) => outcome.reason?.code ?? 'done');
      expect(codes.sort()).toEqual(['DEADLOCK', 'done']);
      expect([await t.bank.balance(1), await t.bank.balance(2)]).toEqual([101, 101]);
    });

    onServer('the whole work runs again, even if a savepoint caught the deadlock', async () => {
      await crossing(3, (id) => t.session.transaction(() => t.bank.add(id, 1)).catch(() => {}));
      expect([await t.bank.balance(1), await t.bank.balance(2)]).toEqual([102, 102]);
    });

    test.skipIf(db.dialect === 'mysql')('a serialization failure is run again', async () => {
      const other = t.connect();
      if (db.dialect === 'sqlite') await other.knex.raw('PRAGMA journal_mode = WAL');
      let attempts = 0;
      const work = async () => {
        await t.bank.balance(1);
        if (++attempts < 3) await other.bank.add(1, 1);
        await t.bank.add(1, 10);
      };
      expect(await codeOf(t.session.transaction(work, { isolation: 'serializable' }))).toBe('SERIALIZATION_FAILURE');
      await t.session.transaction(work, { isolation: 'serializable', retries: 1 });
      expect([attempts, await t.bank.balance(1)]).toEqual([3, 112]);
    });

    test('other failures are not', async () => {
      let attempts = 0;
      const work = () => t.bank.open(++attempts, 'cy', 0);
      expect(await codeOf(t.session.transaction(work, { retries: 3 }))).toBe('UNIQUE_VIOLATION');
      expect(attempts).toBe(1);
    });
  });

  describe('begin', () => {
    test('commits, and is closed afterwards', async () => {
      const transaction = await t.session.begin();
      const bank = transaction.getMapper<any>(t.Bank);
      await bank.open(3, 'cy', 0);
      await transaction.knex('account').insert({ id: 4, owner: 'di', balance: 0 });
      await transaction.commit();
      await transaction.rollback();
      expect([await codeOf(bank.ids()), await codeOf(transaction.commit())]).toEqual(
        Array(2).fill('TRANSACTION_CLOSED'),
      );
      expect(await t.bank.ids()).toEqual([1, 2, 3, 4]);
    });

    test('rolls back when it is disposed of', async () => {
      {
        await using transaction = await t.session.begin();
        await transaction.getMapper<any>(t.Bank).open(3, 'cy', 0);
      }
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test("its mappers' own transactions and batches are savepoints in it", async () => {
      const transaction = await t.session.begin();
      const bank = transaction.getMapper<any>(t.Bank);
      await failing(() => bank.open(3, 'cy', 0), {}, bank);
      expect(await bank.batch((batch: any) => batch.getMapper(t.Bank).open(4, 'di', 0))).toEqual([1]);
      expect(await bank.ids()).toEqual([1, 2, 4]);
      await transaction.rollback();
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test('is a savepoint inside a transaction', async () => {
      await t.session.transaction(async () => {
        await t.bank.open(3, 'cy', 0);
        await using transaction = await t.session.begin();
        await transaction.getMapper<any>(t.Bank).open(4, 'di', 0);
      });
      expect(await t.bank.ids()).toEqual([1, 2, 3]);
    });
  });

  describe('session.knex', () => {
    const insert = (knex: any, id: number) => knex('account').insert({ id, owner: `owner ${id}`, balance: 0 });

    test('is the instance outside a transaction, and the transaction inside', async () => {
      expect(t.session.knex).toBe(t.knex);
      await failing(async () => {
        expect(t.session.knex.isTransaction).toBe(true);
        await insert(t.session.knex, 3);
        await insert(t.knex, 4).transacting(t.session.knex);
        await t.bank.open(5, 'ed', 0);
        expect(await t.session.knex('account').orderBy('id').pluck('id')).toEqual([1, 2, 3, 4, 5]);
      });
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test('an outer one works inside a savepoint, and its own savepoints hold mapper calls', async () => {
      await t.session.transaction(async () => {
        const outer = t.session.knex;
        await failing(() => insert(outer, 3));
        const both = outer.transaction(async (trx) => {
          await insert(trx, 4);
          await t.bank.open(4, 'di', 0);
        });
        expect(await codeOf(both)).toBe('UNIQUE_VIOLATION');
        await outer.transaction((trx) => insert(trx, 5));
      });
      expect(await t.bank.ids()).toEqual([1, 2, 5]);
    });

    test('cannot end the transaction behind the back of its work', async () => {
      const work = async () => {
        await t.bank.open(3, 'cy', 0);
        expect(await codeOf((t.session.knex as any).commit())).toBe('CONFIG');
        await (t.session.knex as any).rollback();
      };
      expect(await codeOf(t.session.transaction(work))).toBe('TRANSACTION_ABORTED');
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test('runs the schema builder', async () => {
      await t.session.transaction(async () => {
        await t.session.knex.schema.alterTable('account', (table) => table.string('note'));
        await t.session.knex.schema.alterTable('account', (table) => table.dropColumn('note'));
        await t.bank.open(3, 'cy', 0);
      });
      expect(await t.bank.find(3)).toEqual({ id: 3, owner: 'cy', balance: 0 });
    });
  });

  describe("someone else's transaction", () => {
    test.each(['commit', 'rollback'] as const)('ends when its owner says %s', async (end) => {
      const trx = await t.knex.transaction();
      const session = createSession({ knex: trx });
      const bank = session.getMapper<any>(t.Bank);
      expect(session.knex).toBe(trx);
      await session.transaction(() => bank.open(3, 'cy', 0));
      await failing(() => bank.open(4, 'di', 0), {}, session);
      expect(await codeOf(bank.transfer(1, 2, 1000))).toBe('CHECK_VIOLATION');
      expect(await codeOf(session.transaction(() => 1, { propagation: 'requiresNew' }))).toBe('CONFIG');
      await session.close();
      expect(await trx('account').orderBy('id').pluck('balance')).toEqual([100, 100, 0]);
      await trx[end]();
      expect(await t.bank.ids()).toEqual(end === 'commit' ? [1, 2, 3] : [1, 2]);
    });

    test('refuses calls once it has ended', async () => {
      const bank = await t.knex.transaction(async (trx) => createSession({ knex: trx }).getMapper<any>(t.Bank));
      expect(await codeOf(bank.open(3, 'cy', 0))).toBe('TRANSACTION_CLOSED');
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test('a write that is still on its way when the owner rolls back does not commit by itself', async () => {
      for (let ticks = 0; ticks < 12; ticks++) {
        const { knex } = t.connect();
        const trx = await knex.transaction();
        const write = Promise.allSettled([createSession({ knex: trx }).getMapper<any>(t.Bank).add(1, 1)]);
        for (let tick = 0; tick < ticks; tick++) await undefined;
        await trx.rollback();
        await write;
        await knex.destroy();
      }
      expect(await t.bank.balance(1)).toBe(100);
    });

    test('keeps savepoints whole after DDL, as in a migration', async () => {
      await t.knex.transaction(async (trx) => {
        await trx.schema.alterTable('account', (table) => table.string('note'));
        const session = createSession({ knex: trx });
        await failing(() => session.getMapper<any>(t.Bank).open(3, 'cy', 0), {}, session);
        await session.getMapper<any>(t.Bank).open(4, 'di', 0);
      });
      expect(await t.bank.ids()).toEqual([1, 2, 4]);
    });
  });

  describe('several statements in one method', () => {
    test('are all or nothing, and add up their counts', async () => {
      expect(await t.bank.transfer(1, 2, 30)).toBe(2);
      expect(await codeOf(t.bank.transfer(1, 2, 1000))).toBe('CHECK_VIOLATION');
      expect([await t.bank.balance(1), await t.bank.balance(2)]).toEqual([70, 130]);
    });

    test('may be DDL, after which the rest is still all or nothing', async () => {
      await t.session.transaction(() =>
        t.any.write(sql`CREATE TABLE one (n INTEGER); INSERT INTO one VALUES (${1}); DROP TABLE one`),
      );
      await failing(async () => {
        await t.any.write(sql`CREATE INDEX by_balance ON account (balance)`);
        await t.bank.open(3, 'cy', 0);
      });
      expect(await t.bank.ids()).toEqual([1, 2]);
    });

    test('may not control the transaction themselves', async () => {
      expect(await codeOf(t.any.write(sql`BEGIN`))).toBe('CONFIG');
      expect(await codeOf(t.any.write(sql`DELETE FROM account WHERE id = 1; COMMIT`))).toBe('CONFIG');
      expect(await t.bank.ids()).toEqual([1, 2]);
    });
  });

  test.runIf(db.dialect === 'mysql')('a procedure cannot leave a transaction open on a pooled connection', async () => {
    await db.exec("CREATE PROCEDURE careless() BEGIN START TRANSACTION; INSERT INTO account VALUES (3, 'cy', 0); END");
    const { any, bank } = t.connect(POOL_OF_ONE);
    expect(await codeOf(any.write(sql`CALL careless()`))).toBe('TRANSACTION_ABORTED');
    await bank.open(4, 'di', 0);
    expect(await t.bank.ids()).toEqual([1, 2, 4]);
  });
});
