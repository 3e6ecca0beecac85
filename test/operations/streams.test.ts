import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { collect, ids, project, range } from './harness.js';

const JOIN = 'SELECT s.id, j.id AS jars_id FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id';

const setUp = project({
  'stream.mapper.ts': `
    export interface Row { id: number }
    export interface Shelf { id: number; jars: Row[] }
    /** @Mapper @AllowRawSql */
    export interface StreamMapper {
      /** @Select SELECT id FROM jar WHERE id > #{filter.above} ORDER BY id */
      jars(filter: { above: number }): AsyncIterable<Row>;
      /** @Select SELECT CASE WHEN id < 3000 THEN id END AS id FROM jar ORDER BY jar.id */
      badLater(): AsyncIterable<Row>;
      /** @Select ${JOIN} \${rest} */
      shelves(rest: string): AsyncIterable<Shelf>;
      /** @Select ${JOIN} \${rest} */
      allShelves(rest: string): Promise<Shelf[]>;
      /**
       * @Select WITH RECURSIVE n (id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n WHERE id < 999)
       *   SELECT abs(a.id) AS id FROM n a, n b
       */
      million(): AsyncIterable<Row>;
      /** @Select SELECT count(*) FROM jar */
      count(): Promise<number>;
      /** @Delete DELETE FROM jar WHERE id > #{above} */
      remove(above: number): Promise<void>;
    }
    /** @Mapper @Xml ./stream.xml */
    export interface XmlStreamMapper {
      shelves(): AsyncIterable<Shelf>;
    }`,
  'stream.xml': `
    <mapper namespace="stream">
      <resultMap id="shelf" type="Shelf">
        <id property="id" column="id"/>
        <collection property="jars" column="id" select="jarsOf"/>
      </resultMap>
      <select id="shelves" resultMap="shelf">SELECT id FROM shelf WHERE id > 360 ORDER BY id</select>
      <select id="jarsOf" resultType="Row">SELECT id FROM jar WHERE shelf_id = #{id} ORDER BY id</select>
    </mapper>`,
});

// Shelf 1 has more jars than any chunk holds, and the last few shelves have none.
const SCHEMA = `
  CREATE TABLE shelf (id INTEGER PRIMARY KEY);
  CREATE TABLE jar (id INTEGER PRIMARY KEY, shelf_id INTEGER NOT NULL);
  CREATE INDEX jar_shelf ON jar (shelf_id);
  INSERT INTO shelf VALUES ${range(405).map((id) => `(${id})`)};
  INSERT INTO jar VALUES ${range(6000).map((id) => `(${id}, ${id % 2 ? 1 : ((id * 31) % 399) + 1})`)};`;

describeEachDatabase('streams', (db) => {
  const harness = setUp(db, SCHEMA);
  const streams = () => harness.mapper('StreamMapper');

  it('gives every row, or none', async () => {
    expect(ids(await collect<any>(streams().jars({ above: 0 })))).toEqual(range(6000));
    expect(await collect(streams().jars({ above: 6000 }))).toEqual([]);
    expect(await collect(streams().shelves('WHERE s.id < 0'))).toEqual([]);
  });

  it('gives its first rows without reading the rest', async () => {
    const stream = streams().million();
    expect((await stream.next()).value.id).toBeGreaterThan(0);
    await stream.return();
    expect(harness.rowsRead).toBeLessThan(10_000);
  });

  it('reads its arguments at the call, and sends nothing until asked', async () => {
    const filter = { above: 5999 };
    const stream = streams().jars(filter);
    filter.above = 0;
    expect(await streams().count()).toBe(6000);
    expect(harness.sent).toHaveLength(1);
    expect(await collect(stream)).toEqual([{ id: 6000 }]);
  });

  it('reports a bad argument through the loop', async () => {
    const stream = streams().jars({ above: 'x' });
    await expect(collect(stream)).rejects.toMatchObject({ code: 'BAD_PARAMETER', statement: 'StreamMapper.jars' });
  });

  it.each([
    ['ORDER BY s.id DESC, j.id', false],
    ['ORDER BY 1, 2 DESC', false],
    ['ORDER BY j.id, s.id', true],
    ['ORDER BY s.id % 7, j.id DESC, s.id LIMIT 4000', true],
  ])('never splits a parent: %s', async (rest, isRegrouped) => {
    const streamed = await collect(streams().shelves(rest));
    expect(harness.sent[0]!.includes('PARTITION BY')).toBe(isRegrouped);
    expect(streamed).toEqual(await streams().allShelves(rest));
  });

  it('gives each parent once without an ORDER BY', async () => {
    const shelves = await collect<any>(streams().shelves(''));
    expect(shelves).toHaveLength(405);
    expect(shelves.flatMap((shelf) => shelf.jars)).toHaveLength(6000);
  });

  it('runs nested selects, also on the one connection of a transaction', async () => {
    const whole = await streams().allShelves('WHERE s.id > 360 ORDER BY s.id, j.id');
    const streamed = () => collect(harness.mapper('XmlStreamMapper').shelves());
    expect(await streamed()).toEqual(whole);
    expect(await harness.session.transaction(streamed)).toEqual(whole);
  });

  it('does not outlive the transaction that it was made in', async () => {
    const stream = await harness.session.transaction(() => streams().jars({ above: 0 }));
    await expect(collect(stream)).rejects.toMatchObject({ code: 'TRANSACTION_CLOSED' });
  });

  it('frees its connection however the loop ends', async () => {
    const mine = new Error('mine');
    // More rounds than the pool has connections.
    for (const round of range(9)) {
      const open = () => (round % 2 ? streams().jars({ above: 0 }) : streams().shelves('ORDER BY s.id'));
      for await (const _ of open()) break;
      const throwing = async () => {
        for await (const _ of open()) throw mine;
      };
      await expect(throwing()).rejects.toBe(mine);
      await expect(collect(Readable.from(open()).map(() => Promise.reject(mine)))).rejects.toBe(mine);
      await expect(collect(streams().badLater())).rejects.toMatchObject({ code: 'BAD_RESULT' });
    }
    expect(await streams().count()).toBe(6000);
  });

  it('has the caller in the stack of its error', async () => {
    async function theCaller() {
      for await (const _ of streams().badLater());
    }
    expect((await theCaller().catch((error) => error)).stack).toContain('theCaller');
  });

  it('sees the writes of its transaction', async () => {
    const undo = new Error('undo');
    const work = harness.session.transaction(async () => {
      await streams().remove(2);
      expect(await collect(streams().shelves('WHERE j.id > 0 ORDER BY j.id'))).toMatchObject([{ id: 1 }, { id: 63 }]);
      throw undo;
    });
    await expect(work).rejects.toBe(undo);
  });
});
