import createKnex from 'knex';
import { createSession, TybatisError } from 'tybatis';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { pantry } from './support.js';

const SOURCE = `
import type { SqlFragment } from 'tybatis';
export interface Jar { id: number; label: string }
export interface Shelf { id: number; jars: Jar[] }

/** @Mapper */
export interface Sound {
  /**
   * @Select SELECT id, label FROM jar <where>
   *   <if test="label != null">AND (#{label} IS NULL OR label = #{label})</if>
   *   <if test="ids != null">AND id IN <foreach collection="ids" item="id" open="(" separator="," close=")">#{id}</foreach></if>
   *   <if test="_databaseId == 'postgres'">AND label ILIKE 'a'</if>
   *   <if test="_databaseId == 'sqlite'">AND label GLOB 'a'</if>
   * </where> ORDER BY \${by}
   */
  search(by: SqlFragment, label?: string, ids?: number[]): Promise<Jar[]>;
  /** @Update UPDATE jar <set><if test="label != null">label = #{label},</if></set> WHERE id = #{id} */
  patch(id: number, label?: string): Promise<void>;
  /** @Select SELECT id FROM jar WHERE grams > #{a} + #{b} AND price < #{a} * #{b} */
  heavy(a: number, b: number): Promise<number[]>;
  /** @Select SELECT id FROM \${table} */
  ids(table: SqlFragment): Promise<number[]>;
  /** @Delete DELETE FROM maker */
  clear(): Promise<void>;
  /** @Update CREATE TABLE jar (id INTEGER); INSERT INTO made VALUES (1) */
  create(): Promise<void>;
  /** @Procedure {call halve(#{n})} */
  updateHalves(n: number): Promise<void>;
  /**
   * @Select SELECT n FROM scratch
   * @Unchecked
   */
  scratch(): Promise<number[]>;
}

/** @Mapper @Xml ./drifted.xml */
export interface Drifted {
  /** @Select SELECT id, label FROM jars */
  table(): Promise<Jar[]>;
  /** @Select SELECT id, label FROM jar WHERE <choose><when test="a">id = 1</when><otherwise>colour = 1</otherwise></choose> */
  branch(a: boolean): Promise<Jar[]>;
  /** @Select SELECT id FROM jar */
  shape(): Promise<Jar[]>;
  /** @Update UDPATE jar SET grams = 1 */
  verb(): Promise<void>;
  /** @Select SELECT id FROM jar <if test="_databaseId != 'oracle'">WHERE weight = 1</if> */
  dialect(): Promise<number[]>;
  nested(): Promise<Shelf[]>;
  keyed(jar: Jar): Promise<void>;
  variant(): Promise<number[]>;
}`;

const XML = `<mapper namespace="drifted">
  <resultMap id="shelf" type="Shelf"><id property="id" column="id"/><collection property="jars" column="id" select="jarsOf"/></resultMap>
  <select id="jarsOf">SELECT id, label FROM jar WHERE rack_id = #{id}</select>
  <select id="nested" resultMap="shelf">SELECT id FROM shelf</select>
  <insert id="keyed"><selectKey keyProperty="id" order="BEFORE">SELECT n FROM counter</selectKey>INSERT INTO maker (id) VALUES (#{id})</insert>
  ${['sqlite', 'postgres', 'mysql'].map((id) => `<select id="variant" databaseId="${id}">SELECT id FROM jar WHERE only_${id} = 1</select>`).join('')}
  <select id="variant">SELECT only_elsewhere FROM jar</select>
</mapper>`;

const MIGRATION = 'exports.up = async () => {}; exports.down = async () => {};';
const project = new Project({ 'a.mapper.ts': SOURCE, 'drifted.xml': XML, 'migrations/1_first.cjs': MIGRATION });
let mappers: Record<string, any>;

beforeAll(async () => {
  mappers = await project.build();
});

async function failureOf(verifying: Promise<void>): Promise<string[]> {
  const error = await verifying.catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(TybatisError);
  return (error as TybatisError).message.split('\n  - ').slice(1);
}

describeEachDatabase('session.verify', (db) => {
  beforeAll(() => db.exec(`${pantry(db.dialect)} INSERT INTO maker (name) VALUES ('Ann');`));

  test('passes sound mappers, and runs nothing', async () => {
    await createSession({ knex: db.knex }).verify(mappers.Sound);
    expect(await db.knex('maker').pluck('name')).toEqual(['Ann']);
  });

  test('reports every failure at once', async () => {
    const failures = await failureOf(createSession({ knex: db.knex }).verify(mappers.Sound, mappers.Drifted));
    const expected = [
      /^Drifted.table: .*jars/,
      /^Drifted.branch: .*colour/,
      /^Drifted.shape: .*'label'/,
      /^Drifted.verb: /,
      /^Drifted.dialect: .*weight/,
      /jarsOf: .*rack_id/,
      /^Drifted.keyed: .*counter/,
      new RegExp(`only_${db.dialect}`),
    ];
    expect(failures).toEqual(expect.arrayContaining(expected.map((pattern) => expect.stringMatching(pattern))));
    expect(failures).toHaveLength(expected.length);
  });

  test('leaves a transaction usable', async () => {
    const session = createSession({ knex: db.knex });
    await session.transaction(async () => {
      await failureOf(session.verify(mappers.Drifted));
      expect(await session.getMapper<any>(mappers.Sound).heavy(1, 2)).toEqual([]);
    });
  });

  test("names pending migrations without creating Knex's tables", async () => {
    const knex = createKnex({
      ...db.config,
      migrations: { directory: project.path('migrations'), tableName: 'applied' },
    });
    const session = createSession({ knex });
    try {
      expect(await failureOf(session.verify(mappers.Sound))).toEqual(['the migration 1_first.cjs has not been run']);
      expect(await knex.schema.hasTable('applied')).toBe(false);
      await knex.schema.createTable('applied', (table) => table.string('name'));
      await knex('applied').insert({ name: '1_first.cjs' });
      await session.verify(mappers.Sound);
    } finally {
      await knex.destroy();
    }
  });
});
