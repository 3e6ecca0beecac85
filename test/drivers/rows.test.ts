import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import createKnex from 'knex';
import { createSession } from 'tybatis';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase, knexConfig } from '../support/databases.js';
import { Project } from '../support/project.js';

let Notes: any;
beforeAll(async () => {
  ({ Notes } = await new Project({
    'notes.mapper.ts': `
      interface Note { id: number; body: string | null; whole: Date; fine: string }
      /** @Mapper */
      export interface Notes {
        /** @Batch @Insert INSERT INTO note VALUES (#{id}, #{body}, #{whole}, #{fine}) */
        addAll(notes: Note[]): Promise<void>;
        /** @Select SELECT * FROM note ORDER BY id */
        all(): Promise<Note[]>;
        /** @Insert INSERT INTO amount VALUES (#{n}, #{n}, #{n}, #{n} / 3) */
        store(n: number): Promise<void>;
        /** @Insert INSERT INTO tight VALUES (#{n}) */
        squeeze(n: number): Promise<void>;
        /** @Select SELECT #{a} AS a, #{b} AS b, #{c} AS c, #{d} AS d, #{a} AS e, #{b} AS f, #{c} AS g, #{d} AS h, #{b} AS i */
        echo(a: number, b: string | null, c: boolean, d: number | null): Promise<{ e: number; c: boolean; h: number | null; i: string | null }>;
        /** @Select SELECT * FROM amount */
        amount(): Promise<{ whole: string; exact: string; digits: string; third: string }>;
        /**
         * @Timeout 100ms
         * @Procedure CALL doze()
         */
        doze(): Promise<void>;
        /** @Update CREATE TABLE sneaked (id INTEGER) */
        create(): Promise<void>;
      }`,
  }).build());
});

const instant = fc.date({ min: new Date('1000-01-02'), max: new Date('9999-12-30'), noInvalidDate: true });
const note = fc.record({
  body: fc.option(fc.oneof(fc.string({ maxLength: 14 }), fc.string({ unit: 'grapheme', maxLength: 8 }))),
  whole: fc.oneof(instant, fc.constant(new Date('2031-03-01'))).map((date) => new Date(date.setUTCMilliseconds(0))),
  fine: fc.constantFrom(
    '2031-03-01 08:15:09',
    '2031-03-01 00:00:00',
    '2031-12-31 23:59:59.000025',
    '1999-10-20 10:20:30.250',
  ),
});
const NOTES = fc
  .sample(note, { seed: 7, numRuns: 300 })
  .map((row, id) => ({ id, ...row, body: row.body?.replaceAll('\0', '') ?? null }));
NOTES[150]!.body = 'é'.repeat(200_000);

/** A loopback proxy that hands over the server's first bytes of each answer in small, uneven pieces. */
async function choppingProxy(url: string) {
  const target = new URL(url);
  const server = createServer(async (client) => {
    const upstream = connect(Number(target.port), target.hostname);
    client
      .setNoDelay()
      .on('error', () => {})
      .pipe(upstream);
    for await (const chunk of upstream) {
      for (let at = 0, count = 0; at < chunk.length; await nextTurn()) {
        const size = count < 300 ? 1 + (count++ % 23) : chunk.length;
        client.write(chunk.subarray(at, at + size));
        at += size;
      }
    }
    client.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    server,
    url: Object.assign(new URL(url), { host: `127.0.0.1:${(server.address() as AddressInfo).port}` }).href,
  };
}

describeEachDatabase('the fast paths of a driver', (db) => {
  const mapperOn = (knex: any): any => createSession({ knex }).getMapper(Notes);

  beforeAll(async () => {
    const [text, time] = db.dialect === 'mysql' ? ['MEDIUMTEXT', 'DATETIME'] : ['TEXT', 'TIMESTAMP'];
    await db.exec(`CREATE TABLE note (id INTEGER, body ${text}, whole ${time}, fine ${time}(6));
      CREATE TABLE amount (whole BIGINT, exact DECIMAL(30, 2), digits VARCHAR(20), third DECIMAL(30, 0))`);
    await mapperOn(db.knex).addAll(NOTES);
  });

  test('give the same rows on the first run and on later ones', async () => {
    const notes = mapperOn(db.knex);
    for (let run = 0; run < 3; run++) expect(await notes.all()).toEqual(NOTES);
  });

  test.runIf(db.dialect !== 'sqlite')(
    "read messages that arrive in pieces, and leave Knex's own rows alone",
    async () => {
      const proxy = await choppingProxy(db.url);
      const knex = createKnex({ ...knexConfig(db.dialect, proxy.url), pool: { min: 0, max: 1 } });
      try {
        for (let run = 0; run < 2; run++) {
          expect(await mapperOn(knex).all()).toEqual(NOTES);
          expect(await knex('note').orderBy('id').pluck('body')).toEqual(NOTES.map(({ body }) => body));
        }
      } finally {
        await knex.destroy();
        proxy.server.close();
      }
    },
  );

  test.each([0, -3, 2147483646, -2147483646, 6000000000000])('store the integer %i exactly', async (n) => {
    await db.exec('DELETE FROM amount');
    await mapperOn(db.knex).store(n);
    expect(await mapperOn(db.knex).amount()).toEqual({
      whole: `${n}`,
      exact: `${n}.00`,
      digits: `${n}`,
      third: `${n / 3}`,
    });
  });

  test.runIf(db.dialect !== 'sqlite')('never shorten a number to fit a text column', async () => {
    await db.exec('CREATE TABLE tight (digits CHAR(5))');
    await mapperOn(db.knex).squeeze(1);
    await expect(mapperOn(db.knex).squeeze(123456)).rejects.toMatchObject({ code: 'DATABASE' });
  });

  test('bind every mix of plain values', async () => {
    const notes = mapperOn(db.knex);
    const number = fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.double({ min: 0.001, max: 1e9, noNaN: true }));
    const text = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.integer({ min: 248, max: 253 }).map((length) => 'x'.repeat(length)),
    );
    const echoes = async (e: number, i: string | null, c: boolean, h: number | null) =>
      void expect(await notes.echo(e, i, c, h)).toEqual({ e, c, h, i });
    await fc.assert(fc.asyncProperty(number, fc.option(text), fc.boolean(), fc.option(number), echoes), {
      seed: 3,
      numRuns: 200,
    });
  });

  test.runIf(db.dialect === 'postgres')('start on a connection that is in the middle of a result', async () => {
    const knex = createKnex(db.config);
    await knex.transaction(async (transaction) => {
      const { connection } = await transaction.client.acquireConnection();
      const long = transaction
        .raw("SELECT repeat('x', 1000) FROM generate_series(1, 20000)")
        .then(({ rows }) => rows.length);
      await once(connection, 'dataRow');
      expect(await Promise.all([long, mapperOn(transaction).all()])).toEqual([20_000, NOTES]);
    });
    await knex.destroy();
  });

  test.runIf(db.dialect === 'mysql')('a procedure whose SLEEP a timeout cut short is no success', async () => {
    await db.exec('CREATE PROCEDURE doze() BEGIN DO SLEEP(5); DO 1; END');
    await expect(mapperOn(db.knex).doze()).rejects.toMatchObject({ code: 'TIMEOUT' });
  });

  test('a read-only transaction refuses DDL', async () => {
    const session = createSession({ knex: db.knex });
    await expect(session.transaction(session.getMapper<any>(Notes).create, { readOnly: true })).rejects.toMatchObject({
      code: 'DATABASE',
    });
    expect(await db.knex.schema.hasTable('sneaked')).toBe(false);
  });
});
