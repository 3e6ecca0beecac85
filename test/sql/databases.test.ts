import { createSession, identifier, rawSql } from 'tybatis';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';

const project = new Project({
  'jar.mapper.ts': `
    import type { SqlFragment } from 'tybatis';

    export interface Filter { label?: string; stock?: number; grade?: 'A' | 'B'; ids?: number[] }

    /** @Mapper */
    export interface JarMapper {
      /** @Select SELECT 'why?' AS q, #{n} AS n -- was #{old} */
      why(n: number): Promise<{ q: string; n: number }>;

      /** @Select SELECT id FROM jar WHERE '["red"]'::jsonb ? 'red' AND '{"a": 1}'::jsonb ?| #{keys} AND id = #{id} */
      tagged(id: number, keys: string[]): Promise<number[]>;

      /** @Insert INSERT INTO jar (id, label) VALUES (#{id}, #{label}) */
      insert(id: number, label: string): Promise<void>;

      /** @Select SELECT label FROM jar WHERE id = #{id} */
      label(id: number): Promise<string>;

      /** @Select SELECT id FROM jar WHERE label = #{label} */
      byLabel(label: string): Promise<number[]>;

      /** @Select SELECT id FROM jar WHERE (#{label} IS NULL OR label = #{label}) ORDER BY id */
      maybeByLabel(label?: string): Promise<number[]>;

      /** @Select SELECT id FROM jar WHERE stock IN (#{stocks}) ORDER BY id */
      within(stocks: number[]): Promise<number[]>;

      /** @Select SELECT id FROM jar WHERE stock NOT IN (#{stocks}) AND id > 0 ORDER BY id */
      without(stocks: number[]): Promise<number[]>;

      /** @Select SELECT id FROM jar WHERE NOT label IN (#{labels}) ORDER BY id */
      notWithin(labels: Set<string>): Promise<number[]>;

      /**
       * @Select SELECT id FROM jar
       * <where>
       *   <if test="stock != null and stock != ''">AND stock = #{stock}</if> -- zero is a stock too
       *   <if test="grade == 'B'">AND grade = #{grade}</if>
       *   <foreach collection="ids" item="id" nullable="true" open="AND id IN (" separator="," close=")">#{id}</foreach>
       * </where>
       * ORDER BY id -- oldest first
       */
      search(filter: Filter, skip?: number, max?: number): Promise<number[]>;

      /** @Select SELECT id FROM jar WHERE id < 3 ORDER BY \${column} \${direction} */
      sorted(column: SqlFragment, direction: 'ASC' | 'DESC'): Promise<number[]>;

      /**
       * @Delete DELETE FROM jar <where>
       *   <if test="label != null">label = #{label}</if>
       *   <if test="ids != null and !ids.isEmpty()">AND id IN (#{ids})</if>
       * </where>
       */
      remove(filter: Filter): Promise<number>;

      /**
       * @Delete DELETE FROM jar <where><if test="label != null">label = #{label}</if></where>
       * @AllRows
       */
      removeAny(filter: Filter): Promise<number>;

      /** @Update UPDATE jar SET stock = 9 WHERE 1 = 1 <if test="label != null">AND label = #{label}</if> */
      restock(label?: string): Promise<number>;

      /** @Delete DELETE FROM jar \${where} */
      removeWhere(where: SqlFragment): Promise<number>;

      /** @Update UPDATE \${table} <set><if test="stock != null">stock = #{stock},</if></set> */
      restockAll(table: SqlFragment, stock?: number): Promise<number>;

      /** @Update UPDATE jar SET stock = 7; DELETE FROM jar <where><if test="label != null">label = #{label}</if></where> */
      restockAndRemove(label?: string): Promise<void>;

      /** @Update <foreach collection="jars" item="jar" separator=";">UPDATE jar SET stock = #{jar.stock} WHERE id = #{jar.id}</foreach> */
      restockEach(jars: { id: number; stock: number }[]): Promise<void>;
    }`,
});
let exports: Record<string, any>;

beforeAll(async () => {
  exports = await project.build();
});

test('a <foreach> that would drop its filter draws a warning', async () => {
  expect(await project.diagnostics()).toEqual([
    expect.stringMatching(/^jar\.mapper\.ts:\d+:\d+ warning TB1130 .*'ids' is empty/),
  ]);
});

describeEachDatabase('statements', (db) => {
  let jars: any;
  let sent: string[];

  beforeAll(async () => {
    await db.exec('CREATE TABLE jar (id INTEGER PRIMARY KEY, label VARCHAR(40), stock INTEGER, grade CHAR(1))');
    jars = createSession({ knex: db.knex, log: ({ sql }) => void sent.push(sql) }).getMapper(exports.JarMapper);
  });

  beforeEach(async () => {
    await db.exec(
      "DELETE FROM jar; INSERT INTO jar VALUES (1, 'fig', 0, 'A'), (2, 'plum', 5, 'B'), (3, NULL, NULL, NULL)",
    );
    sent = [];
  });

  describe('binding', () => {
    test('leaves a question mark and a comment alone', async () => {
      expect(await jars.why(4)).toEqual({ q: 'why?', n: 4 });
    });

    test.runIf(db.dialect === 'postgres')(
      "leaves jsonb's operators alone, and binds an array as one value",
      async () => {
        expect(await jars.tagged(2, ['a', 'b'])).toEqual([2]);
      },
    );

    test.each([0, ['a']])('refuses %j for a string, and sends nothing', async (label) => {
      await expect(jars.byLabel(label)).rejects.toMatchObject({
        code: 'BAD_PARAMETER',
        statement: 'JarMapper.byLabel',
      });
      expect(sent).toEqual([]);
    });

    test('keeps quotes, backslashes and question marks in a value', async () => {
      await jars.insert(4, "baker's \\ dozen??");
      expect(await jars.label(4)).toBe("baker's \\ dozen??");
    });

    test('allows a parameter to be tested for NULL', async () => {
      expect(await jars.maybeByLabel()).toEqual([1, 2, 3]);
      expect(await jars.maybeByLabel('plum')).toEqual([2]);
    });

    test('matches no row for IN an empty list, and every row for NOT IN, NULLs included', async () => {
      expect(await jars.within([0, 5])).toEqual([1, 2]);
      expect(await jars.within([])).toEqual([]);
      expect(await jars.without([5])).toEqual([1]);
      expect(await jars.without([])).toEqual([1, 2, 3]);
      expect(await jars.notWithin(new Set())).toEqual([1, 2, 3]);
    });

    test('quotes an identifier', async () => {
      expect(await jars.sorted(identifier('jar.stock'), 'DESC')).toEqual([2, 1]);
      await expect(jars.sorted(identifier('id"`; DELETE FROM jar; --'), 'ASC')).rejects.toMatchObject({
        code: 'DATABASE',
      });
      expect(await jars.search({})).toEqual([1, 2, 3]);
    });
  });

  describe('dynamic SQL', () => {
    test("takes the branch for a zero that is not '', and for a one-letter string", async () => {
      expect(await jars.search({ stock: 0 })).toEqual([1]);
      expect(await jars.search({ grade: 'B' })).toEqual([2]);
    });

    test('drops the filter of an empty <foreach>, as MyBatis does', async () => {
      expect(await jars.search({ ids: [3, 1] })).toEqual([1, 3]);
      expect(await jars.search({ ids: [] })).toEqual([1, 2, 3]);
    });

    test('is paged past a comment at its end', async () => {
      expect(await jars.search({}, 1, 1)).toEqual([2]);
    });

    test('may make several statements', async () => {
      await jars.restockEach([
        { id: 1, stock: 8 },
        { id: 3, stock: 8 },
      ]);
      expect(await jars.within([8])).toEqual([1, 3]);
    });
  });

  describe('the ALL_ROWS guard', () => {
    test.each([
      ['remove', {}],
      ['remove', { ids: [] }],
      ['restock', undefined],
      ['removeWhere', rawSql('')],
      ['restockAndRemove', undefined],
    ])('stops %s(%j)', async (method, argument) => {
      await expect(jars[method](argument)).rejects.toMatchObject({ code: 'ALL_ROWS' });
      expect(await jars.within([0, 5])).toEqual([1, 2]);
    });

    test('lets a filtered write through', async () => {
      expect(await jars.restock('fig')).toBe(1);
      expect(await jars.remove({ ids: [3] })).toBe(1);
      expect(await jars.removeWhere(rawSql('WHERE id = 1'))).toBe(1);
    });

    test('lets through what has no WHERE by design, or is tagged @AllRows', async () => {
      expect(await jars.restockAll(identifier('jar'), 1)).toBe(3);
      await jars.restockAndRemove('fig');
      expect(await jars.within([7])).toEqual([2, 3]);
      expect(await jars.removeAny({})).toBe(2);
    });
  });
});
