import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { SHELVES } from './shelves.js';
import { expectFailure, generated, mapperOn, mybatis } from './support.js';

const JOINED = `SELECT s.*, j.id AS jar_id, j.label AS jar_label, j.kind AS jar_kind, j.grams AS jar_grams
  FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id`;
const ORDERED = `${JOINED} ORDER BY s.id, j.id`;

const { exports } = generated({
  'maps.xml': mybatis(
    'maps',
    `
    <resultMap id="flat" type="Shelf"><result property="name" column="shelf_name"/><result property="colour" column="colour"/></resultMap>
    <select id="flat" resultMap="flat">SELECT s.*, j.id FROM shelf s JOIN jar j ON j.id = 9 WHERE s.id = 1</select>
    <select id="flatWithoutName" resultMap="flat">SELECT id, note FROM shelf</select>
    <select id="flatRecord" resultMap="flat">SELECT id, shelf_name FROM shelf WHERE id = 1</select>
    <select id="byType" resultType="Jar">SELECT j.*, s.id FROM jar j JOIN shelf s ON s.id = j.shelf_id WHERE j.id = 9</select>
    <select id="firstColumn" resultType="int">SELECT id, note FROM shelf WHERE id = 3</select>

    <resultMap id="jar" type="Jar"><id property="id" column="id"/><result property="label" column="label"/></resultMap>
    <resultMap id="shelf" type="Shelf">
      <id property="id" column="id"/>
      <collection property="jars" resultMap="jar" columnPrefix="jar_"/>
    </resultMap>
    <select id="shelves" resultMap="shelf">${ORDERED}</select>
    <select id="unjoined" resultMap="shelf">SELECT id FROM shelf WHERE id = 1</select>

    <resultMap id="keyless" type="Shelf">
      <result property="id" column="id"/>
      <collection property="labels" ofType="Label"><result property="label" column="jar_label"/></collection>
      <collection property="kinds" ofType="string"><result column="jar_kind"/></collection>
      <collection property="weighed" ofType="Label" notNullColumn="jar_grams" autoMapping="true"><id column="jar_id"/></collection>
    </resultMap>
    <select id="keyless" resultMap="keyless">${JOINED} WHERE s.id = 1 ORDER BY j.id</select>

    <resultMap id="linked" type="Shelf">
      <id property="id" column="id"/>
      <collection property="jars" ofType="Jar">
        <id property="id" column="jar_id"/>
        <association property="shelf" resultMap="linked"/>
      </collection>
    </resultMap>
    <select id="linked" resultMap="linked">${ORDERED}</select>

    <resultMap id="stack" type="Shelf">
      <id property="id" column="id"/>
      <association property="above" resultMap="stack" columnPrefix="above_"/>
    </resultMap>
    <select id="stacks" resultMap="stack">SELECT id, above_id FROM shelf WHERE id &lt; 3 ORDER BY id</select>

    <resultMap id="dotted" type="Jar">
      <id property="key.id" column="id"/>
      <result property="home.shelf.id" column="shelf_id"/>
    </resultMap>
    <select id="dotted" resultMap="dotted">SELECT * FROM jar WHERE id > 12 ORDER BY id</select>

    <resultMap id="boxed" type="Shelf">
      <id property="id" column="id"/>
      <collection property="box.jars" resultMap="jar" columnPrefix="jar_"/>
    </resultMap>
    <select id="boxed" resultMap="boxed">${JOINED} WHERE s.id = 3 ORDER BY j.id</select>

    <resultMap id="built" type="Shelf">
      <constructor>
        <idArg column="id" javaType="int"/>
        <arg column="shelf_name" javaType="string"/>
        <arg resultMap="jar" columnPrefix="jar_" javaType="list"/>
      </constructor>
      <result property="note" column="note"/>
    </resultMap>
    <select id="builtClass" resultMap="built">${JOINED} WHERE s.id = 3 ORDER BY j.id</select>
    <select id="builtInterface" resultMap="built">${JOINED} WHERE s.id = 2</select>
    <resultMap id="several" type="Shelf">
      <constructor><idArg column="id"/><arg name="first" resultMap="jar" columnPrefix="jar_"/></constructor>
      <association property="last" resultMap="jar" columnPrefix="jar_"/>
    </resultMap>
    <select id="several" resultMap="several">${JOINED} WHERE s.id = 1 ORDER BY j.id</select>
    <resultMap id="named" type="Shelf">
      <constructor><arg name="title" column="note"/><idArg name="code" column="id"/></constructor>
    </resultMap>
    <select id="named" resultMap="named">SELECT * FROM shelf WHERE id = 1</select>

    <resultMap id="sorted" type="Other">
      <id property="id" column="id"/>
      <discriminator column="kind" javaType="string">
        <case value="jam" resultType="shop.Jam"><result property="weight" column="grams"/></case>
        <case value="pickle" resultType="shop.Pickle"><result property="herb" column="label"/></case>
      </discriminator>
    </resultMap>
    <select id="sortedClasses" resultMap="sorted">SELECT * FROM jar WHERE id IN (9, 11, 13) ORDER BY id</select>
    <select id="sortedFlat" resultMap="sorted">SELECT * FROM jar WHERE id IN (9, 11, 13) ORDER BY id</select>
    <select id="sortedUnion" resultMap="sorted">SELECT * FROM jar WHERE id = #{id}</select>
    <resultMap id="heavy" type="Jar">
      <id property="id" column="id"/>
      <discriminator column="heavy" javaType="int">
        <case value="1"><collection property="words" ofType="string"><id column="word"/></collection></case>
      </discriminator>
    </resultMap>
    <select id="heavy" resultMap="heavy">
      SELECT j.id, j.grams &lt; 250 AS heavy, t.word FROM jar j JOIN sticker t ON t.jar_id = j.id ORDER BY t.word, j.id
    </select>

    <resultMap id="handled" type="Jar">
      <result property="label" column="label" typeHandler="com.shop.ShoutHandler"/>
      <result property="height" column="shelf_id" typeHandler="org.apache.ibatis.type.EnumOrdinalTypeHandler"/>
    </resultMap>
    <select id="handled" resultMap="handled">SELECT * FROM jar WHERE id = 9</select>`,
  ),
  'maps.mapper.ts': `
    import { defineTypeHandler } from 'tybatis';

    export const ShoutHandler = defineTypeHandler({ fromDb: (text: string) => text.toUpperCase(), toDb: (text) => text });
    export enum Height { Floor = 'floor', Top = 'top' }
    export interface Flat { id: number; name: string; note: string | null; colour?: string }
    export interface Jar { id: number; label: string; shelf?: { id: number } }
    export interface Shelf { id: number; note?: string; jars: Jar[] }
    export interface Linked { id: number; jars: { id: number; readonly shelf: Linked }[] }
    export interface Stack { id: number; above: Stack | null }
    export class Built {
      note: string | null = 'unread';
      constructor(readonly code: number, readonly title: string, readonly jars: Jar[] = []) {}
    }
    export class Other { id!: number }
    export class Jam extends Other { weight!: number }
    export class Pickle extends Other { herb!: string }

    /**
     * @Mapper
     * @Xml ./maps.xml
     */
    export interface Maps {
      flat(): Promise<Flat>;
      flatWithoutName(): Promise<Flat[]>;
      flatRecord(): Promise<Record<string, unknown>>;
      byType(): Promise<Jar>;
      firstColumn(): Promise<number>;
      shelves(): Promise<Shelf[]>;
      unjoined(): Promise<Shelf>;
      keyless(): Promise<{ id: number; labels: { label: string }[]; kinds: string[]; weighed: { jarGrams: number }[] }>;
      linked(): Promise<Linked[]>;
      stacks(): Promise<Stack[]>;
      dotted(): Promise<{ key: { id: number }; home: { shelf: { id: number } } | null }[]>;
      boxed(): Promise<{ id: number; box: { jars: Jar[] } }>;
      builtClass(): Promise<Built>;
      builtInterface(): Promise<{ title: string; id: number; note: string | null; jars: Jar[] }>;
      several(): Promise<{ id: number; first: Jar; last: Jar }>;
      named(): Promise<Built>;
      sortedClasses(): Promise<(Other | Jam | Pickle)[]>;
      sortedFlat(): Promise<{ id: number; weight?: number; herb: string | null }[]>;
      sortedUnion(id: number): Promise<{ is: 'sweet'; id: number; weight: number } | { kind: 'pickle'; id: number; herb: string }>;
      heavy(): Promise<{ id: number; words?: string[] }[]>;
      handled(): Promise<{ label: string; height: Height }>;
    }`,
});

describeEachDatabase('MyBatis result maps', (db) => {
  let maps: any;
  beforeAll(async () => {
    await db.exec(SHELVES);
    maps = mapperOn(db, exports.Maps);
  });

  test('a flat map fills the other properties by itself, and the first of two columns wins', async () => {
    expect(await maps.flat()).toStrictEqual({ id: 1, name: 'top', note: 'dusty' });
    expect(await maps.flatRecord()).toStrictEqual({ id: 1, name: 'top' });
    expect(await maps.byType()).toStrictEqual({ id: 9, label: 'fig' });
    expect(await maps.firstColumn()).toBe(3);
  });

  test('only an optional property may lack its column', () =>
    expectFailure(maps.flatWithoutName(), 'BAD_RESULT', /no column 'shelf_name' for 'name'/));

  test('a collection folds by id, and nothing is auto-mapped beside it', async () => {
    expect(await maps.shelves()).toStrictEqual([
      {
        id: 1,
        jars: [
          { id: 9, label: 'fig' },
          { id: 10, label: 'fig' },
          { id: 11, label: 'dill' },
        ],
      },
      { id: 2, jars: [] },
      {
        id: 3,
        jars: [
          { id: 12, label: 'plum' },
          { id: 13, label: 'salt' },
        ],
      },
    ]);
    expect(await maps.unjoined()).toStrictEqual({ id: 1, jars: [] });
  });

  test('without an id, the mapped columns are the identity', async () => {
    expect(await maps.keyless()).toStrictEqual({
      id: 1,
      labels: [{ label: 'fig' }, { label: 'dill' }],
      kinds: ['jam', 'pickle'],
      weighed: [{ jarGrams: 200 }, { jarGrams: 300 }],
    });
  });

  test('a map that names its ancestor links to that object', async () => {
    const shelves = await maps.linked();
    expect(shelves.map((shelf: any) => shelf.jars.length)).toStrictEqual([3, 0, 2]);
    for (const shelf of shelves) for (const jar of shelf.jars) expect(jar.shelf).toBe(shelf);
  });

  test('with a prefix it reads another object instead', async () => {
    expect(await maps.stacks()).toStrictEqual([
      { id: 1, above: null },
      { id: 2, above: { id: 1, above: null } },
    ]);
  });

  test('dotted properties make the objects on their way', async () => {
    expect(await maps.dotted()).toStrictEqual([
      { key: { id: 13 }, home: { shelf: { id: 3 } } },
      { key: { id: 14 }, home: null },
    ]);
    expect(await maps.boxed()).toMatchObject({ id: 3, box: { jars: [{ id: 12 }, { id: 13 }] } });
  });

  test('constructor arguments go by name or in order', async () => {
    const built = new exports.Built(3, 'low', [
      { id: 12, label: 'plum' },
      { id: 13, label: 'salt' },
    ]);
    expect(await maps.builtClass()).toStrictEqual(Object.assign(built, { note: null }));
    expect(await maps.builtInterface()).toStrictEqual({ title: 'middle', id: 2, note: null, jars: [] });
    expect(await maps.named()).toMatchObject({ code: 1, title: 'dusty', jars: [] });
  });

  test('of several objects, a constructor argument keeps the first and an association the last', async () => {
    expect(await maps.several()).toMatchObject({ first: { id: 9 }, last: { id: 11 } });
  });

  test('a discriminator picks among classes, optional properties or the members of a union', async () => {
    const { Jam, Pickle, Other } = exports;
    expect(await maps.sortedClasses()).toStrictEqual([
      Object.assign(new Jam(), { id: 9, weight: 200 }),
      Object.assign(new Pickle(), { id: 11, herb: 'dill' }),
      Object.assign(new Other(), { id: 13 }),
    ]);
    expect(await maps.sortedFlat()).toStrictEqual([
      { id: 9, weight: 200, herb: null },
      { id: 11, herb: 'dill' },
      { id: 13, herb: null },
    ]);
    expect(await maps.sortedUnion(9)).toStrictEqual({ is: 'sweet', id: 9, weight: 200 });
    expect(await maps.sortedUnion(11)).toStrictEqual({ kind: 'pickle', id: 11, herb: 'dill' });
    await expectFailure(maps.sortedUnion(13), 'BAD_RESULT', /'kind' holds none of 'jam', 'pickle'/);
  });

  test('a case may add a collection, and match a boolean by number', async () => {
    expect(await maps.heavy()).toStrictEqual([{ id: 9, words: ['new', 'sweet'] }, { id: 12 }]);
  });

  test('a typeHandler is built in, or an export of the same name', async () => {
    expect(await maps.handled()).toStrictEqual({ label: 'FIG', height: 'top' });
  });
});
