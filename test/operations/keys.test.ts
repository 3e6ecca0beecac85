import { createSession } from 'tybatis';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { mysqlOperations } from '../../packages/runtime/src/dialects/mysql/operations.js';
import { describeEachDatabase, type TestDatabase } from '../support/databases.js';
import { ids, project, range } from './harness.js';

const INSERT = 'INSERT ${ignore} INTO jar (label, stock) VALUES';

const setUp = project({
  'key.mapper.ts': `
    export interface Jar { id?: number; label: string; stock: number }
    /** @Mapper @AllowRawSql */
    export interface KeyMapper {
      /**
       * @Insert ${INSERT} (#{jar.label}, #{jar.stock}) \${conflict} -- a comment
       * @GeneratedKey id
       */
      insert(jar: Jar, ignore: string, conflict: string): Promise<number>;
      /**
       * @Insert ${INSERT} (#{jar.label}, #{jar.stock}) \${conflict};
       * @GeneratedKey ID
       */
      insertOrNull(jar: Jar, ignore: string, conflict: string): Promise<bigint | null>;
      /**
       * @Insert ${INSERT} (#{jars.label}, #{jars.stock}) \${conflict}
       * @Batch @GeneratedKey id
       */
      insertAll(jars: Jar[], ignore: string, conflict: string): Promise<number[]>;
      /**
       * @Insert ${INSERT} (#{jars.label}, #{jars.stock}) \${conflict}
       * @Batch @GeneratedKey id
       */
      insertAllOrNull(jars: Jar[], ignore: string, conflict: string): Promise<(number | null)[]>;
      /**
       * @Insert INSERT INTO jar (id, label, stock) VALUES (#{id}, #{label}, #{stock})
       * @Batch @GeneratedKey id
       */
      insertWithIds(jars: Jar[]): Promise<number[]>;
      /**
       * @Insert INSERT INTO jar (label, stock) VALUES (#{label}, 0)
       * @GeneratedKey batch_code
       */
      insertForCode(label: string): Promise<string>;
      /**
       * @Insert INSERT INTO jar (label, stock) SELECT concat(label, '2'), stock FROM jar WHERE stock >= #{least}
       * @GeneratedKey id
       */
      copy(least: number): Promise<number | null>;
    }
    /** @Mapper @AllowRawSql @Xml ./mybatis.xml */
    export interface MyBatisMapper {
      insert(jar: Jar): Promise<number>;
      insertNamedOtherwise(jar: { jarNumber?: number; label: string }): Promise<void>;
      insertMany(jars: Jar[], ignore: string, conflict: string): Promise<number>;
      insertEach(jars: Jar[]): Promise<number>;
      insertStocked(jars: Jar[]): Promise<number>;
      keyBefore(jar: Jar): Promise<number>;
      keyAfter(jar: Jar): Promise<number>;
      keyMissing(jar: Jar): Promise<number>;
      keyOfTwo(jar: Jar): Promise<number>;
      /** @Batch */
      insertBatch(jars: Jar[]): Promise<number>;
      /** @Batch */
      keyBeforeBatch(jars: Jar[]): Promise<number>;
    }
    /** @Mapper @Xml ./ibatis.xml */
    export interface IBatisMapper {
      insert(jar: Jar): Promise<number>;
    }`,
  'mybatis.xml': `
    <mapper namespace="keys">
      <sql id="into">INSERT INTO jar (label, stock) VALUES</sql>
      <insert id="insert" useGeneratedKeys="true" keyProperty="id"><include refid="into"/> (#{label}, #{stock})</insert>
      <insert id="insertNamedOtherwise" useGeneratedKeys="true" keyProperty="jarNumber">
        <include refid="into"/> (#{label}, 0)
      </insert>
      <insert id="insertMany" useGeneratedKeys="true" keyProperty="jars.id">
        ${INSERT} <foreach collection="jars" item="j" separator=",">(#{j.label}, #{j.stock})</foreach> \${conflict}
      </insert>
      <insert id="insertEach" useGeneratedKeys="true" keyProperty="id" keyColumn="id">
        <foreach collection="list" item="j" separator=";"><include refid="into"/> (#{j.label}, #{j.stock})</foreach>
      </insert>
      <insert id="insertStocked" useGeneratedKeys="true" keyProperty="id">
        <include refid="into"/>
        <foreach collection="list" item="j" separator=","><if test="j.stock > 0">(#{j.label}, #{j.stock})</if></foreach>
      </insert>
      <insert id="keyBefore">
        <selectKey keyProperty="id" order="BEFORE" resultType="int">SELECT max(id) + 1000 FROM jar</selectKey>
        INSERT INTO jar (id, label, stock) VALUES (#{id}, #{label}, #{stock})
      </insert>
      <insert id="keyAfter">
        <selectKey keyProperty="id" databaseId="sqlite" resultType="int">SELECT last_insert_rowid()</selectKey>
        <selectKey keyProperty="id" databaseId="postgres" resultType="int">SELECT lastval()</selectKey>
        <selectKey keyProperty="id" databaseId="mysql" resultType="int">SELECT LAST_INSERT_ID()</selectKey>
        <include refid="into"/> (#{label}, #{stock})
      </insert>
      <insert id="keyOfTwo">
        <selectKey keyProperty="stock,id" resultType="map">SELECT id, stock + 1 AS stock FROM jar WHERE label = #{label}</selectKey>
        <include refid="into"/> (#{label}, #{stock})
      </insert>
      <insert id="insertBatch" useGeneratedKeys="true" keyProperty="id"><include refid="into"/> (#{label}, #{stock})</insert>
      <insert id="keyBeforeBatch">
        <selectKey keyProperty="id" order="BEFORE" resultType="int">SELECT max(id) + 1000 FROM jar</selectKey>
        INSERT INTO jar (id, label, stock) VALUES (#{id}, #{label}, #{stock})
      </insert>
      <insert id="keyMissing">
        <selectKey keyProperty="id" order="AFTER" resultType="int">SELECT id FROM jar WHERE id = -1</selectKey>
        <include refid="into"/> (#{label}, #{stock})
      </insert>
    </mapper>`,
  'ibatis.xml': `
    <sqlMap namespace="old">
      <insert id="insert">
        INSERT INTO jar (label, stock) VALUES (#label#, #stock#)
        <selectKey keyProperty="id" resultClass="int">SELECT id FROM jar WHERE label = #label#</selectKey>
      </insert>
    </sqlMap>`,
});

const SCHEMA = `CREATE TABLE jar (
  label VARCHAR(40) NOT NULL UNIQUE, id SERIAL_KEY, stock INTEGER NOT NULL, batch_code VARCHAR(9) DEFAULT 'B-7')`;
const RESET = "DELETE FROM jar; INSERT INTO jar (label, stock) VALUES ('old', 1), ('older', 2)";

function keyTests(db: TestDatabase, hasReturning: boolean): void {
  const harness = setUp(db, SCHEMA, RESET);
  const keys = () => harness.mapper('KeyMapper');
  const xml = () => harness.mapper('MyBatisMapper');
  const jars = (...labels: string[]): any[] => labels.map((label) => ({ label, stock: 1 }));
  const storedIds = async (...labels: string[]) =>
    (await Promise.all(labels.map((label) => harness.column(`SELECT id FROM jar WHERE label = '${label}'`)))).flat();
  const isMysql = db.dialect === 'mysql';
  const PLAIN = ['', ''];
  const SKIP = isMysql ? ['IGNORE', ''] : ['', 'ON CONFLICT DO NOTHING'];
  const UPSERT = ['', `${isMysql ? 'ON DUPLICATE KEY UPDATE' : 'ON CONFLICT (label) DO UPDATE SET'} stock = 1`];

  it('returns the new key as its declared type', async () => {
    const [fig, plum] = jars('fig', 'plum');
    const returned = [await keys().insert(fig, ...PLAIN), await keys().insertOrNull(plum, ...PLAIN)];
    const [figId, plumId] = await storedIds('fig', 'plum');
    expect(returned).toEqual([figId, BigInt(plumId as number)]);
    expect(fig).toEqual({ label: 'fig', stock: 1 });
  });

  it('keeps its place among the calls of a transaction, also the first time', async () => {
    const session = createSession({ knex: db.knex });
    const mapper = session.getMapper<any>(harness.exports.KeyMapper);
    const [key, found] = await session.transaction(() =>
      Promise.all([
        mapper.insert(jars('fig')[0], ...PLAIN),
        session.knex('jar').where('label', 'fig').pluck('id').then(),
      ]),
    );
    expect(found).toEqual([key]);
  });

  it('has no key for a skipped row', async () => {
    await keys().insert(jars('fig')[0], ...SKIP);
    expect(await keys().insertOrNull(jars('old')[0], ...SKIP)).toBeNull();
    await expect(keys().insert(jars('old')[0], ...SKIP)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  it('gives an upsert the key of the row that it met, changed or not', async () => {
    const labels = ['older', 'fig', 'old', 'fig'];
    expect(await keys().insertAll(jars(...labels), ...UPSERT)).toEqual(await storedIds(...labels));
    expect([await keys().insert(jars('old')[0], ...UPSERT)]).toEqual(await storedIds('old'));
  });

  it('keeps the places of skipped rows in a batch, or refuses the batch', async () => {
    await expect(keys().insertAll(jars('fig', 'old'), ...SKIP)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect(await storedIds('fig')).toEqual([]);
    const returned = await keys().insertAllOrNull(jars('fig', 'old', 'plum'), ...SKIP);
    const [fig, plum] = await storedIds('fig', 'plum');
    expect(returned).toEqual([fig, null, plum]);
  });

  it('keeps input order when keys fall', async () => {
    const falling = range(60).map((n) => ({ id: 900 - n * 3, label: `jar ${n}`, stock: 0 }));
    expect(await keys().insertWithIds(falling)).toEqual(ids(falling));
  });

  it.runIf(isMysql)('follows an id step of 5', async () => {
    const returned = await db.knex.transaction(async (trx) => {
      await trx.raw('SET auto_increment_increment = 5');
      const stepping = createSession({ knex: trx }).getMapper<any>(harness.exports.KeyMapper);
      return stepping
        .insertAll(jars('a', 'b', 'c'), ...PLAIN)
        .finally(() => trx.raw('SET auto_increment_increment = 1'));
    });
    expect(returned).toEqual(await storedIds('a', 'b', 'c'));
    expect(returned[1] - returned[0]).toBe(5);
  });

  it(`${hasReturning ? 'reads' : 'refuses'} a column that is not the automatic one`, async () => {
    const code = await keys()
      .insertForCode('fig')
      .catch((error: any) => error.code);
    expect([code, (await storedIds('fig')).length]).toEqual(hasReturning ? ['B-7', 1] : ['CONFIG', 0]);
  });

  it('undoes an INSERT ... SELECT that makes more keys than one', async () => {
    await expect(keys().copy(1)).rejects.toThrow('the write was undone');
    expect(await keys().copy(3)).toBeNull();
    expect([await keys().copy(2)]).toEqual(await storedIds('old2', 'older2'));
  });

  it('writes a key back, also to a property named after no column', async () => {
    const [fig, plum] = jars('fig', 'plum');
    expect(await xml().insert(fig)).toBe(1);
    await xml().insertNamedOtherwise(plum);
    expect([fig.id, plum.jarNumber]).toEqual(await storedIds('fig', 'plum'));
  });

  it('writes back to each row of a <foreach>', async () => {
    const [many, each] = [jars('a', 'b', 'c'), jars('d', 'e')];
    expect([await xml().insertMany(many, ...PLAIN), await xml().insertEach(each)]).toEqual([3, 2]);
    expect(ids([...many, ...each])).toEqual(await storedIds(...'abcde'));
  });

  it.each(['insertBatch', 'keyBeforeBatch'])('%s writes back to each row of a batch', async (method) => {
    const rows = jars('a', 'b', 'c');
    expect(await xml()[method](rows)).toBe(3);
    expect(ids(rows)).toEqual(await storedIds('a', 'b', 'c'));
  });

  it('writes nothing back when a batch is undone', async () => {
    const rows = jars(...range(260).map(String), 'old');
    await expect(xml().insertBatch(rows)).rejects.toMatchObject({ code: 'UNIQUE_VIOLATION' });
    expect(rows.filter((row) => 'id' in row)).toEqual([]);
  });

  it('matches the columns of a <selectKey> to several properties', async () => {
    const [fig] = jars('fig');
    await xml().keyOfTwo(fig);
    expect(fig).toEqual({ label: 'fig', stock: 2, id: (await storedIds('fig'))[0] });
  });

  it('leaves the object of a skipped row alone', async () => {
    const rows = jars('a', 'old', 'b');
    expect(await xml().insertMany(rows, ...SKIP)).toBe(2);
    const [a, b] = await storedIds('a', 'b');
    expect(ids(rows)).toEqual([a, undefined, b]);
  });

  it('refuses keys that do not pair off with the objects', async () => {
    const rows = [{ label: 'a', stock: 0 }, ...jars('b')];
    await expect(xml().insertStocked(rows)).rejects.toMatchObject({ code: 'BAD_RESULT' });
    expect([ids(rows), await storedIds('b')]).toEqual([[undefined, undefined], []]);
  });

  it('refuses a frozen argument before sending anything', async () => {
    await expect(xml().insert(Object.freeze(jars('fig')[0]))).rejects.toMatchObject({ code: 'BAD_PARAMETER' });
    expect(harness.sent).toEqual([]);
  });

  it('runs a <selectKey> before the INSERT that binds it', async () => {
    const [fig] = jars('fig');
    expect(await xml().keyBefore(fig)).toBe(1);
    expect(await storedIds('fig', 'older')).toEqual([fig.id, fig.id - 1000]);
  });

  it('runs a <selectKey> after each of many INSERTs at once, on its connection', async () => {
    const rows = jars(...range(20).map(String));
    await Promise.all(rows.map((jar) => xml().keyAfter(jar)));
    expect(ids(rows)).toEqual(await storedIds(...range(20).map(String)));
  });

  it('undoes the INSERT when its <selectKey> finds nothing', async () => {
    await expect(xml().keyMissing(jars('fig')[0])).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect(await storedIds('fig')).toEqual([]);
  });

  it("returns the key from iBATIS's insert", async () => {
    const [fig] = jars('fig');
    const key = await harness.mapper('IBatisMapper').insert(fig);
    expect([key, fig.id]).toEqual(await storedIds('fig', 'fig'));
  });
}

describeEachDatabase('keys', (db) => keyTests(db, true));

// MariaDB stands in for Oracle's MySQL, which has no RETURNING.
describeEachDatabase(
  'keys without RETURNING',
  (db) => {
    beforeAll(() => {
      vi.spyOn(mysqlOperations, 'features').mockResolvedValue({ insertReturning: false, rowNumber: 'ROWNUM()' });
    });
    afterAll(() => void vi.restoreAllMocks());
    keyTests(db, false);
  },
  ['mysql'],
);
