import { createSession } from 'tybatis';
import { withRollback } from 'tybatis/testing';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { boundTo, ibatis, ORCHARD } from './orchard.js';

const CONFIG = '<sqlMapConfig><typeAlias alias="JaNein" type="farm.JaNeinCallback"/></sqlMapConfig>';

const TREES = ibatis(
  '',
  `
  <typeAlias alias="tree" type="farm.Tree"/>
  <resultMap id="tree" class="tree">
    <result property="id" column="tree_id"/>
    <result property="label" column="label" nullValue="unnamed"/>
  </resultMap>
  <sql id="treeColumns">id AS tree_id, label</sql>
  <select id="treesOf" resultMap="tree">SELECT <include refid="treeColumns"/> FROM tree WHERE grower_id = #value# ORDER BY id</select>`,
);

const GROWERS = ibatis(
  'Grower',
  `
  <resultMap id="grower" class="farm.Grower">
    <result property="id"/>
    <result property="name" columnIndex="2"/>
  </resultMap>
  <resultMap id="grouped" class="farm.Grower" extends="grower" groupBy="id">
    <result property="trees" resultMap="planted" notNullColumn="tree_id"/>
  </resultMap>
  <resultMap id="planted" class="tree" extends="tree"/>
  <resultMap id="selected" class="farm.Grower" extends="Grower.grower">
    <result property="trees" column="id" select="treesOf"/>
  </resultMap>
  <select id="grouped" resultMap="grouped">
    SELECT g.id, g.name, t.id AS tree_id, t.label FROM grower g LEFT JOIN tree t ON t.grower_id = g.id ORDER BY g.id, t.id
  </select>
  <statement id="Grower.selected" resultMap="selected">SELECT id, name FROM grower ORDER BY id</statement>

  <resultMap id="kind" class="tree">
    <result property="organic" column="organic" typeHandler="janein"/>
    <discriminator column="kind" javaType="string"><subMap value="plum" resultMap="plum"/></discriminator>
  </resultMap>
  <resultMap id="plum" class="farm.Plum" extends="kind"><result property="stone" column="stone"/></resultMap>
  <select id="kinds" resultMap="kind">SELECT * FROM tree ORDER BY id</select>

  <select id="search" parameterClass="map" resultClass="string">
    SELECT name FROM grower
    <dynamic prepend="WHERE">
      <isNotEmpty property="ids" prepend="AND">id IN <iterate property="ids" open="(" close=")" conjunction=",">#ids[]#</iterate></isNotEmpty>
      <isGreaterThan property="after" compareValue="0" prepend="AND">id &gt; #after:INTEGER#</isGreaterThan>
      <isEqual property="homeless" compareValue="true" prepend="AND">town IS NULL</isEqual>
    </dynamic>
    ORDER BY $order$
  </select>

  <parameterMap id="move" class="map">
    <parameter property="town" jdbcType="VARCHAR" nullValue="nowhere"/>
    <parameter property="id"/>
  </parameterMap>
  <statement id="move" parameterMap="move">UPDATE grower SET town = ? WHERE id = ?</statement>

  <insert id="keyFirst">
    <selectKey keyProperty="id" resultClass="int">SELECT max(id) + 10 FROM grower</selectKey>
    INSERT INTO grower (id, name, town) VALUES (#id#, #name#, #town:VARCHAR:nowhere#)
  </insert>
  <insert id="keyLast">
    INSERT INTO grower (id, name) VALUES (50, #name#)
    <selectKey resultClass="int">SELECT max(id) FROM grower</selectKey>
  </insert>
  <insert id="keyPost">
    <selectKey keyProperty="id" resultClass="int" type="post">SELECT max(id) FROM grower</selectKey>
    INSERT INTO grower (id, name) VALUES (60, #name#)
  </insert>`,
);

const SOURCE = `
  import { defineTypeHandler } from 'tybatis';
  export const JaNeinCallback = defineTypeHandler({ fromDb: (letter: string) => letter === 'J', toDb: () => null });
  export interface Grower { id: number; name: string; trees: { id: number; label: string }[] }
  export interface Search { ids?: number[]; after?: number; homeless?: boolean; order: 'id' | 'name DESC' }
  ${boundTo(
    './sqlmap/Grower.xml',
    'Growers',
    `grouped(): Promise<Grower[]>;
    selected(): Promise<Grower[]>;
    kinds(): Promise<{ organic: boolean; stone?: string }[]>;
    search(search: Search): Promise<string[]>;
    move(move: { id: number; town: string }): Promise<number>;
    keyFirst(grower: { id?: number; name: string; town: string }): Promise<number>;
    keyLast(name: string): Promise<number>;
    keyPost(grower: { id?: number; name: string }): Promise<number>;`,
  )}`;

let Growers: any;

beforeAll(async () => {
  const project = new Project({
    'config/SqlMapConfig.xml': CONFIG,
    'sqlmap/Grower.xml': GROWERS,
    'sqlmap/plants/Tree.xml': TREES,
    'growers.mapper.ts': SOURCE,
  });
  ({ Growers } = await project.build());
});

describeEachDatabase('an iBATIS SQL map', (db) => {
  let session: ReturnType<typeof createSession>;
  let growers: any;

  beforeAll(async () => {
    await db.exec(ORCHARD);
    session = createSession({ knex: db.knex });
    growers = session.getMapper(Growers);
  });

  test.each(['grouped', 'selected'])('%s reads children through ids of a file with no namespace', async (method) => {
    const trees = [
      { id: 1, label: 'Russet' },
      { id: 3, label: 'unnamed' },
    ];
    expect(await growers[method]()).toEqual([
      { id: 1, name: 'Ines', trees },
      { id: 2, name: 'Otto', trees: [{ id: 2, label: 'Damson' }] },
      { id: 3, name: 'Pia', trees: [] },
    ]);
  });

  test("follows a subMap, and finds a handler's alias in the configuration", async () => {
    expect(await growers.kinds()).toEqual([{ organic: true }, { organic: false, stone: 'cling' }, { organic: true }]);
  });

  test('builds dynamic SQL', async () => {
    expect(await growers.search({ order: 'name DESC' })).toEqual(['Pia', 'Otto', 'Ines']);
    expect(await growers.search({ order: 'id', ids: [1, 3], after: 1 })).toEqual(['Pia']);
    expect(await growers.search({ order: 'id', ids: [], after: 0, homeless: true })).toEqual(['Otto']);
  });

  test('binds a parameter map, with its nullValue', () =>
    withRollback(session, async () => {
      expect(await growers.move({ id: 3, town: 'nowhere' })).toBe(1);
      expect(await growers.search({ order: 'id', homeless: true })).toEqual(['Otto', 'Pia']);
    }));

  test('returns the key, which is read before or after by its position or its type', () =>
    withRollback(session, async () => {
      const [first, post] = [{ name: 'Uwe', town: 'nowhere' }, { name: 'Wim' }];
      expect(await growers.keyFirst(first)).toBe(13);
      expect(await growers.keyLast('Vera')).toBe(50);
      expect(await growers.keyPost(post)).toBe(60);
      expect([first, post]).toMatchObject([{ id: 13 }, { id: 60 }]);
      expect(await growers.search({ order: 'id', ids: [13], homeless: true })).toEqual(['Uwe']);
    }));
});
