import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Dialect, describeEachDatabase } from '../support/databases.js';
import { ids, project, range, SHELVES } from './harness.js';

const JOIN = `s.id, s.name, j.id AS jars_id, j.label AS jars_label, j.price AS jars_price
  FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id`;

const setUp = project({
  'paging.mapper.ts': `
    import type { Page } from 'tybatis';
    export interface Row { id: number }
    export interface Shelf { id: number; name: string; jars: { id: number; label: string; price: string | null }[] }
    export interface Label { /** @Id */ label: string | null; jars: Row[] }
    /** @Mapper @AllowRawSql */
    export interface PagingMapper {
      /** @Select \${sql} */
      all(sql: string): Promise<Row[]>;
      /** @Select \${sql} */
      slice(sql: string, skip?: number, max?: number): Promise<Row[]>;
      /** @Select \${sql} */
      page(sql: string, pageSize: number, page?: number): Promise<Page<Row>>;
      /** @Select SELECT id FROM jar WHERE id > #{above} ORDER BY id = #{last}, id LIMIT #{most} OFFSET #{from}; -- mine */
      bound(above: number, last: number, most: number, from: number, pageSize: number, page?: number): Promise<Page<Row>>;
      /** @Select SELECT ${JOIN} ORDER BY s.id, j.id */
      shelves(pageSize: number, page?: number): Promise<Page<Shelf>>;
      /** @Select SELECT ${JOIN} <where><if test="except != null">j.label != #{except}</if></where> \${rest} */
      allShelves(except: string | null, rest: string): Promise<Shelf[]>;
      /** @Select SELECT ${JOIN} <where><if test="except != null">j.label != #{except}</if></where> \${rest} */
      shelfPage(except: string | null, rest: string, pageSize: number, page?: number): Promise<Page<Shelf>>;
      /**
       * @Select SELECT ${JOIN} ORDER BY s.id, j.id
       * @Cache
       */
      cached(pageSize: number, page?: number): Promise<Page<Shelf>>;
      /** @Update UPDATE jar SET label = #{label} WHERE id = 1 */
      relabel(label: string): Promise<void>;
      /** @Select SELECT ${JOIN} ORDER BY s.name, j.id */
      shelfSlice(skip: number, max: number): Promise<Shelf[]>;
      /** @Select \${sql} */
      labels(sql: string, pageSize: number, page?: number): Promise<Page<Label>>;
      /** @Select \${sql} */
      crates(sql: string, pageSize: number, page?: number): Promise<Page<{ id: number; jars: Row[] }>>;
    }
    /** @Mapper @Xml ./paging.xml */
    export interface XmlPagingMapper {
      joined(pageSize: number, page?: number): Promise<Page<{ id: number; jars: { label: string }[] }>>;
      selected(pageSize: number, page?: number): Promise<Page<{ id: number; jars: { label: string }[] }>>;
    }`,
  'paging.xml': `
    <mapper namespace="paging">
      <resultMap id="joined" type="Shelf">
        <id property="id" column="id"/>
        <collection property="jars" ofType="Jar"><result property="label" column="label"/></collection>
      </resultMap>
      <select id="joined" resultMap="joined">
        SELECT s.*, j.* FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id ORDER BY s.id DESC, j.id
      </select>
      <resultMap id="selected" type="Shelf">
        <id property="id" column="id"/>
        <collection property="jars" column="id" select="jarsOf"/>
      </resultMap>
      <select id="selected" resultMap="selected">SELECT id FROM shelf ORDER BY id DESC</select>
      <select id="jarsOf" resultType="Jar">SELECT label FROM jar WHERE shelf_id = #{id} ORDER BY id</select>
    </mapper>`,
});

const SERVERS: Dialect[] = ['postgres', 'mysql'];

/** Each with the databases that can run it, unless all can. */
const STATEMENTS: [string, Dialect[]?][] = [
  ['SELECT id FROM jar ORDER BY label DESC'],
  ['SELECT id FROM jar ORDER BY id DESC -- LIMIT 1'],
  ['/* first */ SELECT id FROM jar ORDER BY id ; /* last */ '],
  ['SELECT id FROM jar ORDER BY id DESC LIMIT 3'],
  ['SELECT id FROM jar ORDER BY id DESC LIMIT 3 OFFSET 1'],
  ['SELECT id FROM jar ORDER BY id LIMIT 0'],
  ['SELECT id FROM jar ORDER BY id LIMIT 1, 3', ['sqlite', 'mysql']],
  ['SELECT id FROM jar ORDER BY id DESC LIMIT 1 + 2', ['sqlite', 'postgres']],
  ['SELECT id FROM jar ORDER BY id DESC LIMIT -1 OFFSET 2', ['sqlite']],
  ['SELECT id FROM jar ORDER BY id DESC LIMIT ALL OFFSET 2', ['postgres']],
  ['SELECT id FROM jar ORDER BY id OFFSET 2', ['postgres']],
  ['SELECT id FROM jar ORDER BY id OFFSET 1 ROWS FETCH FIRST 3 ROWS ONLY', ['postgres']],
  ['SELECT id FROM jar ORDER BY id FETCH FIRST ROW ONLY', ['postgres']],
  ['SELECT id FROM jar ORDER BY id DESC FETCH FIRST 3 ROWS WITH TIES', SERVERS],
  ['SELECT id FROM (SELECT id FROM jar ORDER BY id LIMIT 4) AS few ORDER BY id DESC'],
  ['WITH few AS (SELECT id FROM jar WHERE id > 1) SELECT id FROM few ORDER BY id DESC'],
  ['WITH RECURSIVE n (id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n WHERE id < 6) SELECT id FROM n ORDER BY id'],
  ['SELECT id FROM jar UNION SELECT id + 4 FROM shelf ORDER BY 1 DESC'],
  ['(SELECT id FROM jar ORDER BY id LIMIT 2) UNION ALL (SELECT id FROM shelf) ORDER BY id', SERVERS],
  ['((SELECT id FROM jar ORDER BY id DESC))', SERVERS],
  ['(SELECT id FROM jar ORDER BY id DESC LIMIT 3) ORDER BY id', ['mysql']],
  ['(SELECT id FROM jar LIMIT 5) ORDER BY id DESC', SERVERS],
  ['SELECT 1 AS id UNION ALL VALUES (2), (3), (4)', ['sqlite', 'postgres']],
  ['SELECT DISTINCT shelf_id AS id FROM jar ORDER BY shelf_id'],
  ['SELECT count(*) AS id FROM jar GROUP BY shelf_id ORDER BY shelf_id'],
  ['SELECT row_number() OVER (ORDER BY label) AS id FROM jar ORDER BY jar.id'],
  ["SELECT id, 'ORDER BY? LIMIT 1' AS note, label AS NOTE FROM jar ORDER BY id"],
  ['SELECT id, id AS offset FROM jar ORDER BY offset DESC', ['sqlite']],
  ['SELECT id FROM jar ORDER BY id FOR UPDATE', SERVERS],
  ['SELECT id FROM jar ORDER BY id LIMIT 4 FOR UPDATE SKIP LOCKED', SERVERS],
  ['SELECT id FROM jar ORDER BY id FOR SHARE LIMIT 4', ['postgres']],
  ['SELECT id FROM jar ORDER BY id LOCK IN SHARE MODE', ['mysql']],
  ['SELECT id FROM jar ORDER BY id # LIMIT 1', ['mysql']],
];

describeEachDatabase('paging', (db) => {
  const harness = setUp(db, SHELVES);
  const paging = () => harness.mapper('PagingMapper');
  const JARS = 'SELECT id FROM jar ORDER BY id';

  /** Checks that the pages, walked with `next`, are the unpaged list. */
  async function expectPages(first: any, whole: unknown[]): Promise<void> {
    const { pageSize } = first;
    for (let page = first, skip = 0; skip <= whole.length + pageSize; page = await page.next(), skip += pageSize) {
      expect(page.items).toEqual(whole.slice(skip, skip + pageSize));
      expect(page).toMatchObject({
        total: whole.length,
        hasNext: skip + pageSize < whole.length,
        hasPrevious: skip > 0,
      });
    }
  }

  const runnable = STATEMENTS.filter(([, dialects]) => dialects?.includes(db.dialect) ?? true);
  it.each(runnable.map(([sql]) => sql))('agrees with the whole of %s', async (sql) => {
    const whole = await paging().all(sql);
    await expectPages(await paging().page(sql, 2), whole);
    expect(await paging().slice(sql, 1, 3)).toEqual(whole.slice(1, 4));
    expect(await paging().slice(sql, 2)).toEqual(whole.slice(2));
    expect(await paging().slice(sql, undefined, 0)).toEqual([]);
  });

  it('keeps the values that ORDER BY and LIMIT bind', async () => {
    await expectPages(await paging().bound(0, 1, 4, 1, 3), [{ id: 3 }, { id: 4 }, { id: 5 }, { id: 1 }]);
  });

  it('leaves the work to the database, in one statement for every page', async () => {
    await paging().slice(JARS, 1, 2);
    await paging().slice(JARS, 3, 1);
    expect(harness.sent[0]).toMatch(/LIMIT \S+ OFFSET/);
    expect(harness.sent).toEqual([harness.sent[0], harness.sent[0]]);
  });

  it('counts only when the page does not tell the total', async () => {
    expect((await paging().page(JARS, 3, 2)).total).toBe(5);
    expect(harness.sent).toHaveLength(1);
  });

  it('turns back, and serialises as data', async () => {
    const { previous } = await paging().page(JARS, 4, 2);
    const first = await previous();
    const items = range(4).map((id) => ({ id }));
    const data = { items, total: 5, page: 1, pageSize: 4, hasNext: true, hasPrevious: false };
    expect(JSON.parse(JSON.stringify(first))).toEqual(data);
    await expect(first.previous()).rejects.toMatchObject({ code: 'BAD_PARAMETER', statement: 'PagingMapper.page' });
  });

  it('gives an empty page however far past the end', async () => {
    const far = Number.MAX_SAFE_INTEGER;
    expect(await paging().page(JARS, far, far)).toMatchObject({ items: [], total: 5, hasNext: false });
    expect(await paging().shelves(far, far)).toMatchObject({ items: [], total: 3 });
  });

  it.each([-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, '2', null, 2n])('refuses %s as a bound', async (bad) => {
    const calls = [paging().page(JARS, bad), paging().page(JARS, 2, bad), paging().slice(JARS, bad, 1)];
    calls.push(paging().slice(JARS, 0, bad), paging().page(JARS, 0), paging().page(JARS, 2, 0), paging().page(JARS));
    const outcomes = await Promise.allSettled(calls);
    expect(outcomes.map((outcome: any) => outcome.reason?.code)).toEqual(calls.map(() => 'BAD_PARAMETER'));
    expect(harness.sent).toEqual([]);
  });

  it('does not page the call after one that failed', async () => {
    await expect(paging().page('SELECT id FROM nowhere', 1)).rejects.toMatchObject({ code: 'DATABASE' });
    expect(await paging().all(JARS)).toHaveLength(5);
  });

  it.each(['DELETE FROM jar RETURNING id', `${JARS}; ${JARS}`])('refuses to page %s', async (sql) => {
    await expect(paging().page(sql, 1)).rejects.toMatchObject({ code: 'CONFIG' });
    expect(harness.sent).toEqual([]);
  });

  describe('over a one-to-many join', () => {
    it('gives whole parents', async () => {
      const first = await paging().shelves(2);
      expect(first.items.map((shelf: any) => ids(shelf.jars))).toEqual([[1, 3, 5], []]);
      expect(first.items[0].jars[0]).toEqual({ id: 1, label: 'fig', price: '1.50' });
      expect(first.total).toBe(3);
      expect(await first.next()).toMatchObject({ items: [{ id: 3, jars: [{ id: 2 }, { id: 4 }] }], hasNext: false });
      expect(await paging().shelfSlice(1, 1)).toMatchObject([{ name: 'low', jars: [{ id: 2 }, { id: 4 }] }]);
    });

    it.each([
      [null, 'ORDER BY s.name DESC, j.label'],
      [null, 'ORDER BY j.label DESC, s.id -- mixes the shelves'],
      ['apple', 'ORDER BY jars_label'],
      ['fig', 'ORDER BY 3 DESC LIMIT 3;'],
      [null, "UNION ALL SELECT 9, 'new', NULL, NULL, NULL ORDER BY 2, 3"],
    ])('agrees with the whole list, without %s and with %s', async (except, rest) => {
      const whole = await paging().allShelves(except, rest);
      for (const size of [1, 2]) await expectPages(await paging().shelfPage(except, rest, size), whole);
    });

    it.skipIf(db.dialect === 'sqlite')('takes a locking clause', async () => {
      const rest = `ORDER BY s.id, j.id FOR UPDATE ${db.dialect === 'postgres' ? 'OF s' : ''}`;
      await expectPages(await paging().shelfPage(null, rest, 2), await paging().allShelves(null, rest));
    });

    it('is cached page by page, until a joined table changes', async () => {
      const labels = async (page: number) => (await paging().cached(2, page)).items[0].jars[0].label;
      expect([await labels(1), await labels(2)]).toEqual(['fig', 'plum']);
      const { length } = harness.sent;
      expect([await labels(1), harness.sent.length]).toEqual(['fig', length]);
      await paging().relabel('kiwi');
      expect(await labels(1)).toBe('kiwi');
      await paging().relabel('fig');
    });

    it('tells apart keys that a collation would not', async () => {
      const sql = "SELECT CASE WHEN id > 2 THEN 'a' ELSE 'A' END AS label, id AS jars_id FROM jar ORDER BY id";
      const jars = (...list: number[]) => list.map((id) => ({ id }));
      const whole = [
        { label: 'A', jars: jars(1, 2) },
        { label: 'a', jars: jars(3, 4, 5) },
      ];
      await expectPages(await paging().labels(sql, 1), whole);
    });

    it('counts each row without a key as a parent, as the whole list does', async () => {
      const sql = "SELECT CASE WHEN id IN (2, 4) THEN 'a' END AS label, id AS jars_id FROM jar ORDER BY id";
      const page = await paging().labels(sql, 3);
      expect([page.total, page.items.map((label: any) => ids(label.jars))]).toEqual([4, [[1], [2, 4], [3]]]);
    });

    it.each(['joined', 'selected'])('pages XML whose children are %s', async (method) => {
      const jars = (...labels: string[]) => labels.map((label) => ({ label }));
      await expectPages(await harness.mapper('XmlPagingMapper')[method](2), [
        { id: 3, jars: jars('plum', 'date') },
        { id: 2, jars: [] },
        { id: 1, jars: jars('fig', 'apple', 'quince') },
      ]);
    });

    it('gives a parent whole however many children it has', async () => {
      const sql = `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 900)
        SELECT CASE WHEN i < 3 THEN i WHEN i < 800 THEN 3 ELSE 4 END AS id, i AS jars_id FROM n ORDER BY id, i`;
      const whole = [[1], [2], range(799).slice(2), range(900).slice(799)].map((jars, index) => ({
        id: index + 1,
        jars: jars.map((id) => ({ id })),
      }));
      for (const size of [1, 2, 3]) await expectPages(await paging().crates(sql, size), whole);
    });

    it('agrees with the whole list on many rows in any order', async () => {
      const shelfOf = fc.sample(fc.integer({ min: 10, max: 300 }), { seed: 7, numRuns: 2000 });
      await db.exec(`
        INSERT INTO shelf VALUES ${range(300).map((n) => `(${n + 9}, 'shelf ${(n * 37) % 300}')`)};
        INSERT INTO jar VALUES ${shelfOf.map((shelf, n) => `(${n + 10}, ${shelf}, 'jar ${(n * 7919) % 2003}', 1)`)}`);
      for (const rest of ['ORDER BY j.label, s.id', 'ORDER BY s.id DESC, j.label', 'ORDER BY s.name DESC, j.id DESC']) {
        await expectPages(await paging().shelfPage(null, rest, 120), await paging().allShelves(null, rest));
      }
    });
  });
});
