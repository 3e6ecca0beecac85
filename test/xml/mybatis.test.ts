import { createSession } from 'tybatis';
import { withRollback } from 'tybatis/testing';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { boundTo, mybatis, ORCHARD } from './orchard.js';

const TREES = mybatis(
  'farm.Trees',
  `
  <sql id="columns">\${t}.id AS \${p}id, \${t}.kind AS \${p}kind, \${t}.label AS \${p}label</sql>
  <resultMap id="tree" type="farm.Tree">
    <id property="id" column="id"/>
    <result property="label" column="label" jdbcType="VARCHAR"/>
  </resultMap>
  <resultMap id="withCrops" type="farm.Tree" extends="tree">
    <collection property="crops" ofType="farm.Crop" columnPrefix="crop_" notNullColumn="kilos">
      <id property="season" column="season"/>
      <result property="kilos" column="kilos"/>
    </collection>
  </resultMap>
  <select id="byGrower" resultMap="tree">SELECT id, label FROM tree WHERE grower_id = #{any} ORDER BY id</select>`,
);

const GROWERS = mybatis(
  'farm.Growers',
  `
  <resultMap id="grower" type="farm.Grower">
    <id property="id" column="id"/>
    <result property="name" column="name"/>
  </resultMap>
  <resultMap id="joined" type="farm.Grower" extends="grower">
    <association property="mentor" resultMap="grower" columnPrefix="mentor_"/>
    <collection property="trees" resultMap="farm.Trees.withCrops" columnPrefix="tree_"/>
  </resultMap>
  <select id="joined" resultMap="joined">
    SELECT g.id, g.name, m.id AS mentor_id, m.name AS mentor_name,
      <include refid="farm.Trees.columns"><property name="t" value="t"/><property name="p" value="tree_"/></include>,
      c.season AS tree_crop_season, c.kilos AS tree_crop_kilos
    FROM grower g LEFT JOIN grower m ON m.id = g.mentor_id LEFT JOIN tree t ON t.grower_id = g.id
      LEFT JOIN crop c ON c.tree_id = t.id
    ORDER BY c.season IS NULL, c.season, g.id, t.id
  </select>

  <resultMap id="selected" type="farm.Grower" extends="grower">
    <association property="mentor" column="mentor_id" select="byId"/>
    <collection property="trees" column="id" select="farm.Trees.byGrower"/>
  </resultMap>
  <select id="selected" resultMap="selected">SELECT id, name, mentor_id FROM grower ORDER BY id</select>
  <select id="byId" resultMap="grower">SELECT id, name FROM grower WHERE id = #{id}</select>

  <resultMap id="owner" type="farm.Owner">
    <id property="id" column="id"/>
    <collection property="trees" resultMap="owned"/>
  </resultMap>
  <resultMap id="owned" type="farm.Owned">
    <id property="id" column="tree_id"/>
    <association property="owner" resultMap="owner"/>
  </resultMap>
  <select id="cyclic" resultMap="owner">
    SELECT g.id, t.id AS tree_id FROM grower g JOIN tree t ON t.grower_id = g.id WHERE g.id = #{id} ORDER BY t.id
  </select>

  <resultMap id="badge" type="farm.Badge">
    <constructor><idArg column="id" javaType="_int"/><arg column="name" javaType="string"/></constructor>
    <result property="address.town" column="town"/>
  </resultMap>
  <select id="badge" resultMap="badge">SELECT id, name, town FROM grower WHERE id = #{id}</select>

  <resultMap id="byKind" type="farm.Tree">
    <result property="organic" column="organic" typeHandler="farm.types.JaNeinHandler"/>
    <discriminator column="kind" javaType="string">
      <case value="apple" resultType="farm.Apple"><result property="metres" column="height"/></case>
      <case value="plum" resultMap="plum"/>
    </discriminator>
  </resultMap>
  <resultMap id="plum" type="farm.Plum" extends="byKind"><result property="pit" column="stone"/></resultMap>
  <select id="by-kind" resultMap="byKind">
    SELECT id, kind, height, stone, organic FROM tree
    <where><if test="organic != null">organic = #{organic, typeHandler=farm.types.JaNeinHandler}</if></where>
    ORDER BY id
  </select>

  <resultMap id="harvest" type="map">
    <result property="season" column="season"/>
    <association property="kilos" column="{tree=tree_id, year=season}" select="kilos"/>
  </resultMap>
  <select id="harvests" resultMap="harvest">SELECT tree_id, season FROM crop WHERE tree_id = 1 ORDER BY season</select>
  <select id="kilos" resultType="int">SELECT kilos FROM crop WHERE tree_id = #{tree} AND season = #{year}</select>

  <insert id="add" useGeneratedKeys="true" keyProperty="id">INSERT INTO grower (name) VALUES (#{name})</insert>
  <insert id="addAll" useGeneratedKeys="true" keyProperty="key" keyColumn="id">
    INSERT INTO grower (name) VALUES <foreach collection="list" item="g" separator=",">(#{g.name})</foreach>
  </insert>
  <insert id="addCrop">
    <selectKey keyProperty="season" resultType="int" order="BEFORE">
      SELECT max(season) + 1 FROM crop WHERE tree_id = #{treeId}
    </selectKey>
    INSERT INTO crop (tree_id, season) VALUES (#{treeId}, #{season})
  </insert>
  <insert id="addThenAsk">
    INSERT INTO grower (name) VALUES (#{name})
    <selectKey keyProperty="id" resultType="int" databaseId="sqlite">SELECT last_insert_rowid()</selectKey>
    <selectKey keyProperty="id" resultType="int" databaseId="PostgreSQL">SELECT lastval()</selectKey>
    <selectKey keyProperty="id" resultType="int" databaseId="mariadb">SELECT LAST_INSERT_ID()</selectKey>
  </insert>

  <select id="database" resultType="string" databaseId="mysql">SELECT 'mysql'</select>
  <select id="database" resultType="string" databaseId="oracle">SELECT 'oracle' FROM dual</select>
  <select id="database" resultType="string">SELECT <include refid="database"/></select>
  <sql id="database" databaseId="postgresql">'postgres'</sql>
  <sql id="database">'sqlite'</sql>

  <select id="endless" resultType="int" timeout="1" databaseId="postgres">SELECT 1 FROM pg_sleep(30)</select>
  <select id="endless" resultType="int" timeout="1" databaseId="mysql">SELECT SLEEP(30)</select>`,
);

const SOURCE = `
  import { defineTypeHandler } from 'tybatis';
  export const JaNeinHandler = defineTypeHandler({
    fromDb: (letter: string) => letter === 'J',
    toDb: (value: boolean) => (value ? 'J' : 'N'),
  });
  export interface Tree { id: number; label: string | null; crops?: { season: number; kilos: number }[] }
  export interface Grower { id: number; name: string; mentor?: Grower | null; trees?: Tree[] }
  export interface Owner { id: number; trees: { id: number; owner: Owner }[] }
  export interface Kind { id: number; organic: boolean; metres?: number; pit?: string }
  export class Badge {
    address: { town: string | null } | null = null;
    text = '';
    constructor(id: number, name: string) { this.text = id + ':' + name; }
  }
  ${boundTo(
    '../resources/growers/Growers.xml',
    'Growers',
    `joined(): Promise<Grower[]>;
    selected(): Promise<Grower[]>;
    byId(id: number): Promise<Grower | null>;
    cyclic(id: number): Promise<Owner>;
    badge(id: number): Promise<Badge>;
    byKind(filter: { organic?: boolean }): Promise<Kind[]>;
    harvests(): Promise<{ season: number; kilos: number | null }[]>;
    add(grower: { id?: number; name: string }): Promise<number>;
    addAll(growers: { key?: number; name: string }[]): Promise<number>;
    addCrop(crop: { treeId: number; season?: number }): Promise<number>;
    addThenAsk(grower: { id?: number; name: string }): Promise<void>;
    database(): Promise<string>;
    endless(): Promise<number>;`,
  )}`;

let project: Project;
let Growers: any;
let Badge: any;

beforeAll(async () => {
  project = new Project({
    'resources/growers/Growers.xml': GROWERS,
    'resources/trees/Trees.xml': TREES,
    'src/growers.mapper.ts': SOURCE,
  });
  ({ Growers, Badge } = await project.build());
});

test('the generated code passes tsc', async () => {
  expect(await project.typecheck()).toBe('');
});

describeEachDatabase('a MyBatis mapper', (db) => {
  const queries: string[] = [];
  let session: ReturnType<typeof createSession>;
  let growers: any;

  beforeAll(async () => {
    await db.exec(ORCHARD);
    session = createSession({ knex: db.knex, log: ({ sql }) => void queries.push(sql) });
    growers = session.getMapper(Growers);
  });

  const ines = { id: 1, name: 'Ines' };

  test('folds a join through maps, prefixes and fragments of another folder, in any row order', async () => {
    const crops = [
      { season: 2030, kilos: 40 },
      { season: 2031, kilos: 55 },
    ];
    expect(await growers.joined()).toEqual([
      {
        ...ines,
        mentor: null,
        trees: [
          { id: 1, label: 'Russet', crops },
          { id: 3, label: null, crops: [] },
        ],
      },
      { id: 2, name: 'Otto', mentor: ines, trees: [{ id: 2, label: 'Damson', crops: [] }] },
      { id: 3, name: 'Pia', mentor: ines, trees: [] },
    ]);
  });

  test('runs a nested select once for each distinct key', async () => {
    queries.length = 0;
    const found = await growers.selected();
    expect(found.map(({ mentor }: any) => mentor)).toEqual([null, ines, ines]);
    expect(found.map(({ trees }: any) => trees.map(({ id }: any) => id))).toEqual([[1, 3], [2], []]);
    expect(queries.filter((sql) => /FROM grower WHERE/.test(sql))).toHaveLength(1);
  });

  test('passes several columns to a nested select', async () => {
    expect(await growers.harvests()).toEqual([
      { season: 2030, kilos: 40 },
      { season: 2031, kilos: 55 },
    ]);
  });

  test('ties a cycle of result maps back to the ancestor', async () => {
    const owner = await growers.cyclic(1);
    expect(owner.trees.map(({ id }: any) => id)).toEqual([1, 3]);
    expect(owner.trees[1].owner).toBe(owner);
  });

  test('calls a constructor, and fills a dotted property', async () => {
    const badge = await growers.badge(3);
    expect(badge).toBeInstanceOf(Badge);
    expect({ ...badge }).toEqual({ text: '3:Pia', address: { town: 'Graz' } });
  });

  test('discriminates, maps the rest by name, and converts both ways with a type handler', async () => {
    expect(await growers.byKind({})).toEqual([
      { id: 1, organic: true, metres: 4 },
      { id: 2, organic: false, pit: 'cling' },
      { id: 3, organic: true },
    ]);
    expect(await growers.byKind({ organic: false })).toMatchObject([{ id: 2 }]);
  });

  test('writes keys back to the argument, and returns the count', () =>
    withRollback(session, async () => {
      const [one, asked, ...many]: any[] = ['Uwe', 'Vera', 'Wim', 'Xia'].map((name) => ({ name }));
      expect(await growers.add(one)).toBe(1);
      await growers.addThenAsk(asked);
      expect(await growers.addAll(many)).toBe(2);
      const ids = [one.id, asked.id, ...many.map(({ key }) => key)];
      const names = await Promise.all(ids.map(async (id) => (await growers.byId(id)).name));
      expect(names).toEqual(['Uwe', 'Vera', 'Wim', 'Xia']);
      const crop = { treeId: 1 };
      expect(await growers.addCrop(crop)).toBe(1);
      expect(crop).toEqual({ treeId: 1, season: 2032 });
    }));

  test('picks statements and fragments by databaseId', async () => {
    expect(await growers.database()).toBe(db.dialect);
  });

  test.skipIf(db.dialect === 'sqlite')('reads timeout as seconds', async () => {
    await expect(growers.endless()).rejects.toMatchObject({ code: 'TIMEOUT' });
  });
});
