import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { SHELVES } from './shelves.js';
import { expectFailure, generated, mapperOn } from './support.js';

const JOINED = `SELECT s.id, s.note, j.id AS jar_id, j.label, j.grams FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id
  WHERE s.id &lt; 3 ORDER BY s.id, j.id`;

const { exports } = generated({
  'maps.xml': `<sqlMap namespace="maps">
    <resultMap id="label" class="Jar"><result property="label" column="label" nullValue="blank"/></resultMap>
    <resultMap id="ungrouped" class="Shelf">
      <result property="id" column="id"/>
      <result property="jars" resultMap="label"/>
    </resultMap>
    <resultMap id="grouped" class="Shelf" extends="ungrouped" groupBy="id"/>
    <select id="grouped" resultMap="grouped">${JOINED}</select>
    <select id="ungrouped" resultMap="ungrouped">${JOINED}</select>

    <resultMap id="distinct" class="Shelf" groupBy="id"><result property="id" column="id"/></resultMap>
    <select id="distinct" resultMap="distinct">${JOINED}</select>

    <resultMap id="defaults" class="Jar">
      <result property="id" columnIndex="2"/>
      <result property="grams" column="grams" nullValue="-1"/>
    </resultMap>
    <select id="defaults" resultMap="defaults">SELECT label, id, grams FROM jar WHERE id IN (10, 11) ORDER BY id</select>
    <select id="lacking" resultMap="defaults">SELECT label, id FROM jar</select>

    <resultMap id="note" class="java.lang.String"><result property="value" column="note"/></resultMap>
    <select id="notes" resultMap="note">SELECT * FROM shelf ORDER BY id</select>

    <resultMap id="jar" class="Jar">
      <result property="kind" column="kind"/>
      <discriminator column="kind" javaType="string"><subMap value="jam" resultMap="jam"/></discriminator>
    </resultMap>
    <resultMap id="jam" class="Sweet" extends="jar"><result property="grams" column="grams"/></resultMap>
    <select id="jars" resultMap="jar">SELECT * FROM jar WHERE shelf_id = 3 ORDER BY id</select>
    <select id="jams" resultMap="jar">SELECT * FROM jar WHERE id = #id#</select>
  </sqlMap>`,
  'maps.mapper.ts': `
    export interface Shelf { id: number; note?: string; jars: { label: string }[] }
    export interface Weight { id: number; grams?: number }

    /**
     * @Mapper
     * @Xml ./maps.xml
     */
    export interface Maps {
      grouped(): Promise<Shelf[]>;
      ungrouped(): Promise<Shelf[]>;
      distinct(): Promise<{ id: number }[]>;
      defaults(): Promise<Weight[]>;
      lacking(): Promise<Weight[]>;
      jams(id: number): Promise<{ kind: string; grams: number }>;
      notes(): Promise<(string | null)[]>;
      jars(): Promise<({ kind: 'jam'; grams: number } | { kind: 'pickle' | 'other' })[]>;
    }`,
});

describeEachDatabase('iBATIS result maps', (db) => {
  let maps: any;
  beforeAll(async () => {
    await db.exec(SHELVES);
    maps = mapperOn(db, exports.Maps);
  });
  const [fig, dill] = [{ label: 'fig' }, { label: 'dill' }];

  test('groupBy folds parents, children without it are all kept, and a nullValue makes no child', async () => {
    expect(await maps.grouped()).toStrictEqual([
      { id: 1, jars: [fig, fig, dill] },
      { id: 2, jars: [] },
    ]);
    expect(await maps.distinct()).toStrictEqual([{ id: 1 }, { id: 2 }]);
  });

  test('without groupBy each row is a result', async () => {
    expect((await maps.ungrouped()).map((shelf: any) => shelf.jars)).toStrictEqual([[fig], [fig], [dill], []]);
  });

  test('columnIndex and nullValue', async () => {
    expect(await maps.defaults()).toStrictEqual([
      { id: 10, grams: 300 },
      { id: 11, grams: -1 },
    ]);
  });

  test('every mapped column must be there', () => expectFailure(maps.lacking(), 'BAD_RESULT', /no column 'grams'/));

  test('a map may be of single values', async () => {
    expect(await maps.notes()).toStrictEqual(['dusty', null, null]);
  });

  test('a row must take a case when only the cases fill the type', async () => {
    expect(await maps.jams(9)).toStrictEqual({ kind: 'jam', grams: 200 });
    await expectFailure(maps.jams(11), 'BAD_RESULT', /holds none of 'jam'/);
  });

  test('a subMap picks the member of a union', async () => {
    expect(await maps.jars()).toStrictEqual([{ kind: 'jam', grams: 250 }, { kind: 'other' }]);
  });
});
