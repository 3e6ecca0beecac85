import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createClient } from 'redis';
import { createSession, type Session } from 'tybatis';
import { redisStore } from 'tybatis/redis';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { freshPrefix, REDIS } from './redis-keys.js';
import { createShelves, resetShelves } from './schema.js';

let mappers: any;
let client: any;

beforeAll(async () => {
  mappers = await new Project(new URL('./app/', import.meta.url)).build();
  client = REDIS && (await createClient({ url: REDIS }).connect());
});
afterAll(() => client?.close());

describeEachDatabase('a result cache', (db) => {
  const isServer = db.dialect !== 'sqlite';
  const quote = (name: string) => (db.dialect === 'mysql' ? `\`${name}\`` : `"${name}"`);
  const schema = () => ({ sqlite: 'main', postgres: 'public', mysql: db.url.split('/').at(-1) })[db.dialect];
  const behindItsBack = (label: string) => db.exec(`UPDATE jar SET label = '${label}'`);
  beforeAll(() => createShelves(db));

  for (const store of ['memory', 'Redis']) {
    describe.skipIf(store === 'Redis' && !REDIS)(`in ${store}`, () => {
      let cache: any;
      let session: Session;
      let shelves: any;
      let jars: any;
      let sent: string[];

      beforeEach(async () => {
        await resetShelves(db);
        sent = [];
        cache =
          store === 'Redis' ? { store: redisStore(client, { prefix: freshPrefix(), timeoutMs: 30_000 }) } : undefined;
        session = createSession({ knex: db.knex, cache, log: ({ statement }) => void sent.push(statement) });
        shelves = session.getMapper(mappers.ShelfMapper);
        jars = session.getMapper(mappers.JarMapper);
      });

      test('hides a row inserted behind its back until a mapper writes, and then shows both', async () => {
        expect(await shelves.labels()).toEqual(['fig']);
        await db.exec("INSERT INTO jar VALUES (2, 1, 'jam')");
        expect(await shelves.labels()).toEqual(['fig']);
        await jars.add(3, 'oil');
        expect(await shelves.labels()).toEqual(['fig', 'jam', 'oil']);
        expect(session.cache.stats()).toEqual({ hits: 1, misses: 2 });
      });

      test.each([
        ['a comma join', () => 'SELECT label FROM shelf, jar WHERE shelf_id = shelf.id'],
        [
          'an explicit join',
          () => 'SELECT j.label FROM shelf s LEFT JOIN (jar j JOIN room r ON r.id = 1) ON j.shelf_id = s.id',
        ],
        ['a subquery', () => 'SELECT (SELECT max(label) FROM jar) FROM shelf'],
        ['a CTE', () => 'WITH a (label) AS (SELECT label FROM jar), b AS (SELECT * FROM a) SELECT * FROM b'],
        ['a quoted name', () => `SELECT label FROM ${quote('jar')}`],
        ['a qualified name', () => `SELECT label FROM ${schema()}.${quote('jar')}`],
        ['a view of a view', () => 'SELECT label FROM stock_labels'],
      ])('through %s, is kept past a write elsewhere and dropped by a write to the table', async (_, sql) => {
        await shelves.query(sql());
        await behindItsBack('unseen');
        await jars.note();
        expect(await shelves.query(sql())).toEqual(['fig']);
        await jars.rename('new');
        expect(await shelves.query(sql())).toEqual(['new']);
      });

      const writes: [string, () => string, boolean?][] = [
        ['a qualified write', () => `UPDATE ${schema()}.${quote('jar')} SET label = 'new'`],
        ['a write after a comment', () => "/* UPDATE note */ UPDATE jar SET label = 'new'"],
        ['the last of several statements', () => "DELETE FROM note; UPDATE jar SET label = 'new'"],
        ['a trigger', () => "INSERT INTO wish VALUES ('new')"],
        ['a write through a view', () => "UPDATE stock SET label = 'new'", isServer],
        ['a procedure', () => 'CALL spoil()', isServer],
        ['a function in a write', () => "INSERT INTO note VALUES (relabel('new'))", isServer],
        [
          'a write in a CTE',
          () => "WITH w AS (UPDATE jar SET label = 'new' RETURNING id) SELECT * FROM w",
          db.dialect === 'postgres',
        ],
        [
          'a joined UPDATE',
          () => "UPDATE shelf s JOIN jar j ON j.shelf_id = s.id SET j.label = 'new'",
          db.dialect === 'mysql',
        ],
        ['an executable comment', () => "/*! UPDATE jar SET label = 'new' */", db.dialect === 'mysql'],
        ['a REPLACE', () => "REPLACE INTO jar VALUES (1, 1, 'new')", db.dialect !== 'postgres'],
        ['INSERT OR REPLACE', () => "INSERT OR REPLACE INTO 'jar' VALUES (1, 1, 'new')", !isServer],
      ];
      test.each(writes.filter(([, , applies = true]) => applies))('is dropped by %s', async (_, sql) => {
        await shelves.labels();
        await jars.run(sql());
        expect(await shelves.labels()).toEqual(['new']);
      });

      const harmless: [string, string, boolean][] = [
        ['a qualified write elsewhere', 'DELETE FROM main.note', !isServer],
        [
          'a joined UPDATE elsewhere',
          "UPDATE note n JOIN sample s ON n.text = s.id SET text = ''",
          db.dialect === 'mysql',
        ],
        ['a function that only reads', 'INSERT INTO note VALUES (undeclared())', isServer],
      ];
      test.each(harmless.filter(([, , applies]) => applies))('is kept past %s', async (_, sql) => {
        await shelves.labels();
        await behindItsBack('unseen');
        await jars.run(sql);
        expect(await shelves.labels()).toEqual(['fig']);
      });

      test.runIf(db.dialect === 'mysql')('follows a table that an executable comment reads', async () => {
        const sql = 'SELECT label FROM shelf /*! JOIN jar */';
        await shelves.query(sql);
        await jars.rename('new');
        expect(await shelves.query(sql)).toEqual(['new']);
      });

      test.runIf(db.dialect === 'mysql').each(['2fa', 'fail'])('follows a table named %s', async (name) => {
        await db.exec(`CREATE TABLE \`${name}\` (label TEXT)`);
        await shelves.query(`SELECT label FROM ${name}`);
        await jars.run(`INSERT ${name} VALUES ('old')`);
        expect(await shelves.query(`SELECT label FROM ${name}`)).toEqual(['old']);
        await jars.run(`UPDATE \`${name}\` SET label = 'new'`);
        expect(await shelves.query(`SELECT label FROM ${name}`)).toEqual(['new']);
        await db.exec(`DROP TABLE \`${name}\``);
      });

      test.runIf(isServer)('treats a cached call of a function that writes as the write that it is', async () => {
        for (const label of ['jam', 'oil', 'jam']) {
          await shelves.query(`SELECT indirect('${label}')`);
          expect(await shelves.labels()).toEqual([label]);
        }
      });

      test.runIf(store === 'Redis')('is not read by a process that starts after a migration', async () => {
        await db.exec("CREATE TABLE lid (tin TEXT); INSERT INTO lid VALUES ('old')");
        await shelves.query('SELECT * FROM lid');
        await db.exec("ALTER TABLE lid ADD glass TEXT; ALTER TABLE lid DROP tin; UPDATE lid SET glass = 'new'");
        const next: any = createSession({ knex: db.knex, cache }).getMapper(mappers.ShelfMapper);
        expect(await next.query('SELECT * FROM lid')).toEqual(['new']);
        await db.exec('DROP TABLE lid');
      });

      test('is dropped by a cascade over two tables, and by both kinds of batch', async () => {
        await shelves.labels();
        await jars.addAll([{ id: 2, label: 'jam' }]);
        expect(await shelves.labels()).toEqual(['fig', 'jam']);
        await session.batch((batch) => void batch.getMapper<any>(mappers.JarMapper).add(3, 'oil'));
        expect(await shelves.labels()).toEqual(['fig', 'jam', 'oil']);
        await jars.run('DELETE FROM room');
        expect(await shelves.labels()).toEqual([]);
      });

      test.runIf(isServer)('follows functions that read and functions that write', async () => {
        await Promise.all([shelves.query('SELECT first_label()'), shelves.labels()]);
        await jars.rename('jam');
        expect([await shelves.query('SELECT first_label()'), await shelves.labels()]).toEqual([['jam'], ['jam']]);
        await jars.relabel('oil');
        expect([await shelves.query('SELECT first_label()'), await shelves.labels()]).toEqual([['oil'], ['oil']]);
      });

      test('follows a view and a cascade that were made after it read the catalog', async () => {
        await shelves.labels();
        await db.exec(`CREATE VIEW late_${store} AS SELECT label FROM jar`);
        await shelves.query(`SELECT * FROM late_${store}`);
        await jars.rename('new');
        expect(await shelves.query(`SELECT * FROM late_${store}`)).toEqual(['new']);

        await jars.run(
          'CREATE TABLE lid (label TEXT, jar_id INTEGER, FOREIGN KEY (jar_id) REFERENCES jar (id) ON DELETE CASCADE)',
        );
        await jars.run("INSERT INTO lid VALUES ('tin', 1)");
        expect(await shelves.query('SELECT label FROM lid')).toEqual(['tin']);
        await jars.run('DELETE FROM jar');
        expect(await shelves.query('SELECT label FROM lid')).toEqual([]);
        await jars.run('DROP TABLE lid');
      });

      test.each(['note', 'peek'])('is dropped by @FlushOn %s', async (method) => {
        await Promise.all([shelves.flushed(), shelves.labels()]);
        await behindItsBack('new');
        await jars[method]();
        expect([await shelves.flushed(), await shelves.labels()]).toEqual([['new'], ['fig']]);
      });

      test('is skipped by @Cache off, a locking read and cache: false, and emptied by clear()', async () => {
        const off: any = createSession({ knex: db.knex, cache: false }).getMapper(mappers.ShelfMapper);
        const readAll = () =>
          Promise.all([shelves.labels(), shelves.uncached(), off.labels(), isServer ? shelves.locked() : off.labels()]);
        await readAll();
        await behindItsBack('new');
        expect((await readAll()).flat()).toEqual(['fig', 'new', 'new', 'new']);
        await session.cache.clear();
        expect(await shelves.labels()).toEqual(['new']);
      });

      test.each([
        ['lru', 3],
        ['fifo', 4],
      ])('%s keeps two entries, and after 1 2 1 3 1 has read the database %i times', async (method, queries) => {
        for (const id of [1, 2, 1, 3, 1]) await shelves[method](id);
        expect(sent).toHaveLength(queries);
        await shelves[method](2);
        expect(sent).toHaveLength(queries + 1);
      });

      test('forgets after its ttl', async () => {
        await shelves.brief(1);
        await behindItsBack('new');
        await sleep(320);
        expect(await shelves.brief(1)).toBe('new');
      });

      test.runIf(store === 'memory')('a weak entry lasts until it is collected', async () => {
        await shelves.weak(1);
        await shelves.weak(1);
        expect(sent).toHaveLength(1);
        await sleep(1);
        setFlagsFromString('--expose-gc');
        runInNewContext('gc')();
        expect(await shelves.weak(1)).toBe('fig');
        expect(sent).toHaveLength(2);
      });

      test("tells 1, '1' and 1n apart, and keeps a missing row", async () => {
        for (const value of [1, '1', 1n, 1, '1', 1n]) await shelves.keyed(value);
        expect([await shelves.label(9), await shelves.label(9)]).toEqual([null, null]);
        expect(session.cache.stats()).toEqual({ hits: 4, misses: 4 });
      });

      test('makes one query for concurrent misses, and does not keep a failure', async () => {
        const results = await Promise.all(Array.from({ length: 20 }, () => shelves.shelves()));
        expect(sent).toHaveLength(1);
        expect(new Set(results.map(([shelf]) => shelf.jars)).size).toBe(20);
        await expect(shelves.query(`SELECT * FROM absent_${store}`)).rejects.toMatchObject({ code: 'DATABASE' });
        await db.exec(`CREATE TABLE absent_${store} (label TEXT)`);
        expect(await shelves.query(`SELECT * FROM absent_${store}`)).toEqual([]);
      });

      test('gives each caller its own dates, bigints, bytes, Maps and instances', async () => {
        const sample = () => ({
          id: 1,
          at: new Date('2031-03-01T08:15:00.250Z'),
          big: 9007199254740993n,
          bytes: new Uint8Array([0, 255]),
        });
        await jars.addSample(sample());
        for (let round = 0; round < 3; round++) {
          const [found, [shelf]] = [await shelves.samples(), await shelves.shelves()];
          const row = found.get(1);
          expect({ ...row, bytes: new Uint8Array(row.bytes) }).toEqual(sample());
          expect(shelf).toBeInstanceOf(mappers.Shelf);
          expect(shelf.jars).toEqual([{ id: 1, label: 'fig' }]);
          row.at.setTime(0);
          row.bytes.fill(7);
          found.clear();
          shelf.jars.pop();
        }
        expect(session.cache.stats()).toEqual({ hits: 4, misses: 2 });
      });

      test('a transaction sees its own writes, and leaves nothing of them after a rollback', async () => {
        await shelves.labels();
        await session.transaction(async () => {
          await jars.rename('kept');
          const undone = session.transaction(async () => {
            await jars.rename('undone');
            throw new Error((await shelves.labels()).join());
          });
          await expect(undone).rejects.toThrow('undone');
          expect(await shelves.labels()).toEqual(['kept']);
        });
        expect(await shelves.labels()).toEqual(['kept']);
        const transaction = await session.begin();
        await transaction.getMapper<any>(mappers.JarMapper).rename('undone');
        expect(await transaction.getMapper<any>(mappers.ShelfMapper).labels()).toEqual(['undone']);
        await transaction.rollback();
        expect(await shelves.labels()).toEqual(['kept']);
      });

      test.each(['commit', 'rollback'] as const)("follows the %s of someone else's transaction", async (end) => {
        await shelves.labels();
        const knex = await db.knex.transaction();
        const inner = createSession({ knex, cache });
        await inner.getMapper<any>(mappers.JarMapper).rename('new');
        expect(await inner.getMapper<any>(mappers.ShelfMapper).labels()).toEqual(['new']);
        if (isServer) expect(await shelves.labels()).toEqual(['fig']);
        await knex[end]();
        expect(await shelves.labels()).toEqual([end === 'commit' ? 'new' : 'fig']);
      });

      test.runIf(isServer)('stores neither what was read before a commit nor an old snapshot', async () => {
        const reader = await session.begin({ isolation: 'repeatable read' });
        await reader.getMapper<any>(mappers.ShelfMapper).uncached();
        const writer = await session.begin();
        await writer.getMapper<any>(mappers.JarMapper).rename('new');
        expect(await shelves.labels()).toEqual(['fig']);
        await writer.commit();
        expect(await reader.getMapper<any>(mappers.ShelfMapper).labels()).toEqual(['fig']);
        await reader.commit();
        expect(await shelves.labels()).toEqual(['new']);
      });

      test.runIf(db.dialect === 'postgres')('a read that a commit overtakes is neither stored nor shared', async () => {
        const slow = 'SELECT label FROM jar, gate';
        await db.exec('CREATE OR REPLACE VIEW gate AS SELECT pg_advisory_xact_lock_shared(1)::text');
        await session.cache.clear();
        const gate = await db.knex.transaction();
        await gate.raw('SELECT pg_advisory_xact_lock(1)');
        const early = shelves.query(slow);
        const waiting =
          "SELECT count(*)::int AS n FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";
        await expect.poll(async () => (await db.knex.raw(waiting)).rows[0].n, { timeout: 30_000 }).toBe(1);
        await jars.rename('new');
        const late = shelves.query(slow);
        await gate.commit();
        expect([await early, await late, await shelves.query(slow)]).toEqual([['fig'], ['new'], ['new']]);
      });
    });
  }

  test('a cache option of the wrong shape is a CONFIG error', () => {
    for (const cache of ['redis', { store: {} }, { stor: 1 }, null]) {
      expect(() => createSession({ knex: db.knex, cache: cache as never })).toThrow(
        expect.objectContaining({ code: 'CONFIG' }),
      );
    }
  });
});
