import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { codeOf, collect, eventually, type Fixture, gate, series, sql, useBank } from './bank.js';
import { canStart, OwnServer } from './own-servers.js';

function useServer(start: () => Promise<OwnServer>): () => OwnServer {
  let server: OwnServer;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server?.remove());
  return () => server;
}

function bankOn(server: () => OwnServer): Fixture {
  return useBank({
    get config() {
      return server().config;
    },
    exec: (script) => server().exec(script),
  });
}

function testRestart(server: () => OwnServer): void {
  describe('a restart', () => {
    const t = bankOn(server);

    test('fails what was under way, keeps what was committed, and then calls work', async () => {
      await Promise.all([1, 2, 3, 4].map(() => t.bank.add(1, 1)));
      const [wrote, stopped] = [gate(), gate()];
      const interrupted = codeOf(
        t.session.transaction(() =>
          t.bank
            .add(2, 50)
            .then(wrote.open)
            .then(() => stopped),
        ),
      );
      await wrote;
      await server().stop();
      stopped.open();
      expect([await interrupted, await codeOf(t.bank.ids())]).toEqual(['CONNECTION_LOST', 'CONNECTION_LOST']);
      await server().start();
      expect(await Promise.all([1, 2, 1, 2].map((id) => t.bank.balance(id)))).toEqual([104, 100, 104, 100]);
    });
  });
}

describe.skipIf(!canStart('mysql', 'mariadb-install-db', 'mariadbd'))('a MariaDB of its own', () => {
  const server = useServer(() => OwnServer.mariaDb());
  testRestart(server);

  describe("the server's limit on prepared statements", () => {
    const t = bankOn(server);

    test('makes room by dropping its own', async () => {
      await server().exec('SET GLOBAL max_prepared_stmt_count = 10');
      for (let shape = 0; shape < 30; shape++) expect(await t.any.text(`SELECT ${shape}`)).toBe(`${shape}`);
    });
  });
});

describe.skipIf(!canStart('postgres', 'initdb', 'postgres', 'pg_basebackup', 'pgbouncer'))(
  'a PostgreSQL of its own',
  () => {
    const primary = useServer(() => OwnServer.postgres());
    testRestart(primary);

    describe('with a streaming replica', () => {
      const replica = useServer(() => OwnServer.replicaOf(primary()));
      const t = bankOn(primary);
      const WHERE = "SELECT CASE WHEN pg_is_in_recovery() THEN 'replica' ELSE 'primary' END";

      test('only plain reads outside a transaction go to it', async () => {
        const { session, any, bank } = t.connect({}, { replicas: [replica().config] });
        expect(await any.text(WHERE)).toBe('replica');
        expect(await collect(any.numbers('SELECT pg_is_in_recovery()::int'))).toEqual([1]);
        expect(await session.transaction(() => any.text(WHERE), { readOnly: true })).toBe('primary');
        expect(await any.text(`${WHERE} FROM account WHERE id = 1 FOR UPDATE`)).toBe('primary');
        expect(await any.text(`WITH done AS (UPDATE account SET balance = 7 WHERE id = 1) ${WHERE}`)).toBe('primary');
        expect(await any.cached(WHERE)).toBe('primary');
        await bank.add(1, 1);
        await eventually(async () => expect(await bank.balance(1)).toBe(8));
      });

      test('a read that turns out to write goes to the primary', async () => {
        await t.knex.raw(
          "CREATE FUNCTION bump() RETURNS int AS 'UPDATE account SET balance = 1; SELECT 1' LANGUAGE sql",
        );
        const { any } = t.connect({}, { replicas: [replica().config] });
        await eventually(async () =>
          expect(await any.text("SELECT count(*) FROM pg_proc WHERE proname = 'bump'")).toBe('1'),
        );
        expect([await any.text('SELECT bump()'), await t.bank.balance(1)]).toEqual(['1', 1]);
      });

      test('reads take the replicas in turn', async () => {
        const { any } = t.connect({}, { replicas: [replica().config, primary().config] });
        const places = await Promise.all([1, 2, 3, 4].map(() => any.text(WHERE)));
        expect(places).toEqual(['replica', 'primary', 'replica', 'primary']);
      });

      test('the primary reads for a replica that cannot be reached', async () => {
        await replica().stop();
        const { any } = t.connect({}, { replicas: [replica().config] });
        expect(await any.text(WHERE)).toBe('primary');
      });
    });

    describe('behind PgBouncer in transaction mode', () => {
      const bouncer = useServer(() => OwnServer.pgBouncerFor(primary()));
      const t = bankOn(bouncer);

      test('prepare: false runs statements, transactions and streams from more clients than backends', async () => {
        const { session, bank, any } = t.connect({}, { prepare: false });
        const caller = async (index: number) => {
          for (let round = 0; round < 5; round++) {
            expect(await bank.ownedBy('bob')).toEqual([2]);
            expect(await any.rows(sql`SELECT ${index} + ${round} AS n`)).toEqual([{ n: index + round }]);
            await session.transaction(() => bank.add(1, 1).then(() => bank.find(1)));
            expect(await collect(any.numbers(series('postgres', 100)))).toHaveLength(100);
          }
        };
        await Promise.all(Array.from({ length: 8 }, (_, index) => caller(index)));
        expect(await bank.balance(1)).toBe(140);
        for (const _ of [1, 2]) expect(await any.text('SELECT count(*) FROM pg_prepared_statements')).toBe('0');
      });

      test('@Timeout reaches the right backend', async () => {
        const { any } = t.connect({}, { prepare: false });
        const error = await any.hurriedRead('SELECT 1 FROM pg_sleep(30)').catch((reason: unknown) => reason);
        expect(error).toMatchObject({ code: 'TIMEOUT', cause: { code: '57014' } });
      });

      test("with prepared statements left on, no client runs another's", async () => {
        const numbers = Array.from({ length: 40 }, (_, index) => `${index % 10}`);
        expect(await Promise.all(numbers.map((number) => t.any.text(`SELECT ${number}`)))).toEqual(numbers);
      });
    });
  },
);
