import { beforeAll, beforeEach, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { SHELVES } from './shelves.js';
import { expectFailure, generated, mapperOn, mybatis } from './support.js';

const { exports } = generated({
  'selects.xml': mybatis(
    'selects',
    `
    <resultMap id="shelf" type="Shelf">
      <id property="id" column="id"/>
      <collection property="jars" column="id" select="jarsOn"/>
    </resultMap>
    <resultMap id="jar" type="Jar">
      <id property="id" column="id"/>
      <association property="shelf" column="shelf_id" select="shelf"/>
    </resultMap>
    <select id="shelf" resultMap="shelf">SELECT id FROM shelf WHERE id = #{id}</select>
    <select id="jarsOn" resultMap="jar">SELECT id, shelf_id FROM jar WHERE shelf_id = #{id} ORDER BY id</select>
    <select id="jars" resultMap="jar">SELECT id, shelf_id FROM jar ORDER BY id</select>
    <select id="placedJars" resultMap="jar">SELECT id, shelf_id FROM jar</select>

    <resultMap id="built" type="Shelf">
      <constructor><idArg column="id"/><arg column="id" select="jarsOfBuilt" javaType="list"/></constructor>
    </resultMap>
    <resultMap id="jarOfBuilt" type="Jar"><association property="shelf" column="shelf_id" select="built"/></resultMap>
    <select id="built" resultMap="built">SELECT id FROM shelf WHERE id = #{id}</select>
    <select id="jarsOfBuilt" resultMap="jarOfBuilt">SELECT id, shelf_id FROM jar WHERE shelf_id = #{id} ORDER BY id</select>

    <resultMap id="peers" type="Jar">
      <collection property="labels" column="{shelf=shelf_id, sort=kind}" select="labels"/>
    </resultMap>
    <select id="labels" resultType="string">SELECT label FROM jar WHERE shelf_id = #{shelf} AND kind = #{sort}</select>
    <select id="peers" resultMap="peers">SELECT * FROM jar WHERE id = 9</select>
    <resultMap id="peer" type="Jar"><association property="label" column="{shelf=shelf_id, sort=kind}" select="labels"/></resultMap>
    <select id="peer" resultMap="peer">SELECT * FROM jar WHERE id = #{id}</select>

    <resultMap id="link" type="Link"><association property="next" column="next_id" select="link"/></resultMap>
    <select id="link" resultMap="link">SELECT #{id} + 0 AS id, nullif(#{id} - 1, 0) AS next_id</select>`,
  ),
  'selects.mapper.ts': `
    export interface Shelf { id: number; jars: Jar[] }
    export interface Jar { id: number; shelf: Shelf | null }
    export interface BuiltJar { id: number; shelf?: Built }
    export class Built {
      readonly count: number = 0;
      constructor(readonly id: number, readonly jars: BuiltJar[]) { this.count = jars.length; }
    }
    export interface Link { id: number; next: Link | null }

    /**
     * @Mapper
     * @Xml ./selects.xml
     */
    export interface Selects {
      shelf(id: number): Promise<Shelf>;
      jarsOn(id: number): Promise<Jar[]>;
      jars(): Promise<Jar[]>;
      placedJars(): Promise<{ id: number; shelf: Shelf }[]>;
      built(id: number): Promise<Built>;
      jarsOfBuilt(id: number): Promise<BuiltJar[]>;
      labels(shelf: number, sort: string): Promise<string[]>;
      peers(): Promise<{ id: number; labels: string[] }>;
      peer(id: number): Promise<{ label: string | null }>;
      link(id: number): Promise<Link>;
    }`,
});

describeEachDatabase('nested selects', (db) => {
  let selects: any;
  let queries = 0;
  beforeAll(async () => {
    await db.exec(SHELVES);
    selects = mapperOn(db, exports.Selects, { log: () => void queries++ });
  });
  beforeEach(() => {
    queries = 0;
  });

  test('a cycle closes on the object that began it', async () => {
    const shelf = await selects.shelf(1);
    expect(shelf.jars.map((jar: any) => jar.id)).toStrictEqual([9, 10, 11]);
    for (const jar of shelf.jars) expect(jar.shelf).toBe(shelf);
    expect(queries).toBe(2);
  });

  test('each distinct key is fetched once a call, and NULL not at all', async () => {
    const jars = await selects.jars();
    expect(jars.map((jar: any) => jar.shelf?.id ?? null)).toStrictEqual([1, 1, 1, 3, 3, null]);
    expect(jars[0].shelf).toBe(jars[1].shelf);
    expect(queries).toBe(5);
    expect((await selects.jars())[0].shelf).not.toBe(jars[0].shelf);
  });

  test('calls at the same time keep to their own objects', async () => {
    const shelves = await Promise.all([1, 3, 1, 2].map((id) => selects.shelf(id)));
    expect(shelves.map((shelf) => shelf.jars.filter((jar: any) => jar.shelf === shelf).length)).toStrictEqual([
      3, 2, 3, 0,
    ]);
  });

  test('a constructor gets its selected argument, from whichever end a cycle begins', async () => {
    const built = await selects.built(3);
    expect(built.count).toBe(2);
    expect(built.jars[0].shelf).toBe(built);
    const [jar] = await selects.jarsOfBuilt(3);
    expect(jar.shelf.count).toBe(2);
    expect(jar.shelf.jars[0]).toBe(jar);
  });

  test('several columns make an object for the argument', async () => {
    expect(await selects.peers()).toStrictEqual({ id: 9, labels: ['fig', 'fig'] });
    expect(await selects.peer(11)).toStrictEqual({ label: 'dill' });
  });

  test('one object must come from one row', async () => {
    await expectFailure(selects.peer(9), 'TOO_MANY_ROWS', /select for 'label' found 2/);
    await expectFailure(selects.placedJars(), 'BAD_RESULT', /select for 'shelf' found nothing/);
  });

  test.runIf(db.dialect === 'sqlite')('a long chain does not overflow the stack', async () => {
    let length = 0;
    for (let link = await selects.link(10_000); link; link = link.next) length++;
    expect(length).toBe(10_000);
  });
});
