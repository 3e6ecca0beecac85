import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { createSession } from 'tybatis';
import { type ImportResult, importXml } from 'tybatis/scaffold';
import { render, withRollback } from 'tybatis/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { configFor, importInto, noted } from './imported.js';
import { ibatis, mybatis, ORCHARD } from './orchard.js';

const TREES = mybatis(
  'farm.TreeMapper',
  `
  <resultMap id="tree" type="farm.Tree">
    <id property="id" column="id"/>
    <result property="name" column="label"/>
    <result property="organic" column="organic" typeHandler="farm.JaNeinHandler"/>
  </resultMap>
  <resultMap id="grower" type="farm.Grower">
    <id property="id" column="id"/>
    <collection property="trees" ofType="farm.Tree" columnPrefix="t_">
      <id property="id" column="id"/><result property="kind" column="kind"/>
    </collection>
  </resultMap>
  <select id="find-tree" resultMap="tree">SELECT * FROM tree WHERE id = #{id}</select>
  <select id="labelOnly" resultMap="tree">SELECT label FROM tree ORDER BY id</select>
  <select id="grower" parameterType="int" resultMap="grower">
    SELECT g.id, t.id AS t_id, t.kind AS t_kind FROM grower g LEFT JOIN tree t ON t.grower_id = g.id WHERE g.id = #{id}
  </select>
  <select id="pairs" resultType="farm.Pair">
    SELECT g.name AS grower_name, t.kind FROM grower g LEFT JOIN tree t ON t.grower_id = g.id ORDER BY g.id, t.id
  </select>
  <select id="crop" resultType="map">SELECT tree_id AS id, season AS theSeason FROM crop WHERE tree_id = #{id} ORDER BY 2</select>
  <select id="tallest" resultType="int">SELECT max(height) FROM tree WHERE kind = #{kind}</select>
  <select id="counts" resultType="long">SELECT count(*) FROM tree GROUP BY grower_id ORDER BY 1</select>
  <select id="cropCounts" resultType="int">SELECT (SELECT count(*) FROM crop WHERE tree_id = tree.id) FROM tree ORDER BY id</select>
  <select id="either" resultType="string">SELECT kind FROM tree WHERE id = #{id} <if test="other != null">OR id = #{other}</if> ORDER BY id</select>
  <select id="top" parameterType="int" resultType="string">SELECT kind FROM tree ORDER BY id LIMIT \${n}</select>
  <select id="sorted" resultType="string">SELECT kind FROM tree ORDER BY \${order}</select>
  <select id="among" parameterType="int" resultType="string">
    SELECT kind FROM tree WHERE id IN <foreach collection="array" item="id" open="(" separator="," close=")">#{id}</foreach> ORDER BY id
  </select>
  <insert id="plant" parameterType="farm.Tree" useGeneratedKeys="true" keyProperty="id">
    INSERT INTO tree (kind) VALUES <foreach collection="list" item="t" separator=",">(#{t.kind})</foreach>
  </insert>
  <update id="change">
    UPDATE tree SET <foreach collection="values" index="column" item="value" separator=",">\${column} = #{value}</foreach> WHERE id = #{id}
  </update>
  <delete id="fell">DELETE FROM crop <where><if test="season != null">season = #{season}</if></where></delete>
  <delete id="fellEach">
    DELETE FROM crop WHERE tree_id IN <foreach collection="list" item="id" open="(" separator="," close=")">#{id}</foreach>
  </delete>
  <delete id="fellSome">
    DELETE FROM crop <where><choose>
      <when test="old"><if test="season != null">season &lt; #{season}</if></when>
      <otherwise>season = #{season}</otherwise>
    </choose></where>
  </delete>
  <select id="broken" resultType="int">SELECT 1 FROM sysibm.sysdummy1</select>`,
);

describeEachDatabase('an imported mapper', (db) => {
  beforeAll(() => db.exec(ORCHARD));

  describe.each(db.dialect === 'sqlite' ? [false, true] : [true])('with a schema: %s', (withSchema) => {
    const project = new Project({ 'TreeMapper.xml': TREES });
    let result: ImportResult;
    let session: ReturnType<typeof createSession>;
    let trees: any;

    beforeAll(async () => {
      project.write(configFor(db));
      result = await importInto(project, ['TreeMapper.xml'], { database: withSchema });
      session = createSession({ knex: db.knex });
      trees = session.getMapper((await project.build({ database: withSchema })).TreeMapper);
    });

    test('lists what it decided', () => {
      expect(noted(result, 'raw-sql')).toEqual(['sorted', 'change']);
      expect(noted(result, 'all-rows')).toEqual(['fell', 'fellSome']);
      expect(noted(result, 'type-handler')).toEqual(['JaNeinHandler']);
      expect(noted(result, 'unchecked')).toEqual(withSchema ? ['broken'] : []);
      expect(noted(result, 'guess')).toEqual(withSchema ? [] : ['findTree']);
      expect(noted(result, 'unknown').includes('Pair.growerName')).toBe(!withSchema);
    });

    test('loses no column, and fails on no NULL and no missing column', async () => {
      const damson = { id: 2, name: 'Damson', organic: 'N', kind: 'plum', height: null, stone: 'cling' };
      for (const argument of [2, { id: 2 }]) expect(await trees.findTree(argument)).toMatchObject(damson);
      expect(await trees.labelOnly()).toEqual([{ name: 'Russet' }, { name: 'Damson' }, { name: null }]);
      expect((await trees.pairs()).at(-1)).toEqual({ growerName: 'Pia', kind: null });
      expect(await trees.grower(3)).toEqual({ id: 3, trees: [] });
      expect(await trees.tallest('plum')).toBeNull();
    });

    test('returns one row only where there cannot be more', async () => {
      expect(await trees.findTree(9)).toBeNull();
      expect(await trees.tallest('fig')).toBe(3);
      expect(await trees.crop(1)).toEqual([2030, 2031].map((theSeason) => ({ id: 1, theSeason })));
      expect(await trees.counts()).toEqual([1, 2]);
      expect(await trees.cropCounts()).toEqual([2, 1, 0]);
      expect(await trees.either({ id: 1, other: 3 })).toEqual(['apple', 'fig']);
    });

    test('takes scalars, lists and maps as Java did', () =>
      withRollback(session, async () => {
        expect(await trees.top(1)).toEqual(['apple']);
        expect(await trees.sorted('kind DESC')).toEqual(['plum', 'fig', 'apple']);
        const planted: any[] = [{ kind: 'pear' }, { kind: 'sloe' }];
        expect(await trees.plant(planted)).toBe(2);
        expect(await trees.change({ id: planted[0].id, values: { kind: 'quince', height: 2 } })).toBe(1);
        expect(await trees.among(planted.map(({ id }) => id))).toEqual(['quince', 'sloe']);
        expect(await trees.fell({})).toBe(3);
      }));

    test.runIf(withSchema)('takes types and nullability from the schema', () => {
      const source = project.read('out/tree.mapper.ts');
      expect(source).toContain('export interface Pair {\n  growerName: string;\n  kind: string | null;\n}');
      expect(source).toMatch(/ \{\n {2}id: number;\n {2}kind: string;\n\}/);
    });
  });
});

describeEachDatabase(
  'an imported TINYINT(1)',
  (db) => {
    test('may hold more than a flag', async () => {
      await db.exec('CREATE TABLE crate (state TINYINT(1)); INSERT INTO crate VALUES (2)');
      const xml = mybatis(
        'n',
        '<select id="byState" resultType="Crate">SELECT * FROM crate WHERE state = #{state}</select>',
      );
      const project = new Project({ 'Crate.xml': xml, ...configFor(db) });
      await importInto(project, ['Crate.xml']);
      const crates: any = createSession({ knex: db.knex }).getMapper((await project.build()).CrateMapper);
      expect(await crates.byState(2)).toEqual([{ state: 2 }]);
    });
  },
  ['mysql'],
);

describe('importing files', () => {
  const counter = (namespace: string) =>
    mybatis(namespace, '<select id="count" resultType="int">SELECT count(*) FROM t</select>');
  const names = (paths: string[]) => paths.map((path) => basename(path));

  test('a value that meets both a number and a pattern may be either', async () => {
    const select =
      '<select id="find" resultType="int">SELECT id FROM t WHERE id = #{word} OR a LIKE \'%\' || #{word} LIMIT #{n}</select>';
    const project = new Project({
      'T.xml': mybatis('n', select),
      'schema.sql': 'CREATE TABLE t (id INTEGER, a TEXT)',
      'tybatis.config.json': JSON.stringify({ database: { dialect: 'sqlite', schema: ['schema.sql'] } }),
    });
    await importInto(project, ['T.xml']);
    expect(project.read('out/t.mapper.ts')).toMatch(/word\?: (?:string \| number|number \| string) \| null/);
  });

  test('a label that no identifier matches is kept as it is', async () => {
    const select = '<select id="all" resultType="Total">SELECT 1 AS "net price", 2 AS gross_price</select>';
    const project = new Project({ 'T.xml': mybatis('n', select) });
    await importInto(project, ['T.xml']);
    expect(project.read('out/t.mapper.ts')).toMatch(/'net price': .*\n {2}grossPrice: /);
  });

  test("overwrites nobody's work, and tells namesakes apart", async () => {
    const project = new Project({
      'a/UserMapper.xml': counter('a.UserMapper'),
      'b c/UserMapper.xml': counter('b.UserMapper'),
      'a/Order.xml': counter('orders'),
      'a/build.xml': '<!-- <mapper> --><project><mapper type="glob"/></project>',
      'a/target/classes/Order.xml': counter('orders'),
      'out/order.mapper.ts': '// Mine.\n',
    });
    const first = await importInto(project, ['a', 'b c']);
    expect(names(first.written)).toEqual(['a-order.mapper.ts', 'user.mapper.ts', 'b-c-user.mapper.ts']);
    const edited = `${project.read('out/user.mapper.ts')}// Edited.\n`;
    project.write({ 'out/user.mapper.ts': edited });
    expect(await importInto(project, ['a', 'b c'])).toMatchObject({ written: [], kept: first.written });
    expect([project.read('out/order.mapper.ts'), project.read('out/user.mapper.ts')]).toEqual(['// Mine.\n', edited]);
    expect(await project.generate()).toMatchObject({ ok: true, mappers: 3 });
  });

  test('reports bad input at its place, and imports the rest', async () => {
    const project = new Project({
      'Broken.xml': '<mapper namespace="n">\n<select id="q">SELECT 1 < 2</select></mapper>',
      'Mixed.xml': mybatis(
        'mixed',
        `<select id="sound" resultType="int">SELECT 1</select>
        <select id="inJava" resultMap="other.declaredInJava">SELECT 1</select>
        <select id="classy" resultType="int">SELECT 1 <if test="x.getClass() != null">, 2</if></select>`,
      ),
      'empty/.keep': '',
    });
    const result = await importXml({
      cwd: project.root,
      files: ['Broken.xml', 'Mixed.xml', 'Gone.xml', 'empty'],
      out: 'out',
    });
    expect(
      result.diagnostics.map(({ file, line, severity, code }) => `${basename(file)}:${line} ${severity} ${code}`),
    ).toEqual([
      'Broken.xml:2 error TB1301',
      'Gone.xml:1 error TB1901',
      'Mixed.xml:4 warning TB1314',
      'Mixed.xml:5 error TB1108',
      'empty:1 error TB1351',
    ]);
    expect(result).toMatchObject({ ok: false, statements: 3, methods: 1 });
    expect(noted(result, 'left-out')).toEqual(['inJava', 'classy']);
    expect(await project.generate()).toMatchObject({ ok: true, statements: 1 });
  });

  test('passes over a configuration file among mappers, but not alone', async () => {
    const project = new Project({ 'A.xml': counter('a'), 'config.xml': '<configuration/>' });
    const run = (files: string[]) => importXml({ cwd: project.root, files, out: 'out' });
    expect(await run(['config.xml'])).toMatchObject({ ok: false, diagnostics: [{ code: 'TB1304' }] });
    expect(await run(['config.xml', 'A.xml'])).toMatchObject({
      ok: true,
      methods: 1,
      diagnostics: [{ code: 'TB1304' }],
    });
  });

  test('writes nothing when the configured database cannot be read', async () => {
    const project = new Project({ 'A.xml': counter('a'), ...configFor({ dialect: 'sqlite', url: 'missing.db' }) });
    expect(await importXml({ cwd: project.root, files: ['A.xml'], out: 'out' })).toMatchObject({
      ok: false,
      written: [],
    });
    expect(existsSync(project.path('out'))).toBe(false);
  });

  test('awkward names, shared handlers and procedures compile', async () => {
    const handled = '<result property="a-b" column="a" typeHandler="x.Outer$Handler"/>';
    const project = new Project({
      '果园.xml': mybatis(
        'n',
        `<resultMap id="r" type="x.Date">${handled}<result property="default" column="b" typeHandler="org.apache.ibatis.type.EnumOrdinalTypeHandler"/></resultMap>
        <resultMap id="p" type="x.Promise"><association property="date" resultMap="r"/></resultMap>
        <select id="new" resultMap="p">SELECT a, b FROM t WHERE c = #{class}</select>
        <select id="a-b" resultType="x.Record">SELECT 1 AS "it's */", 2 AS 名称</select>
        <select id="then" resultType="int">SELECT 1</select>
        <select id="aB" resultType="object">SELECT 1</select>
        <select id="3rd" resultMap="r,p" statementType="CALLABLE">{call sets(#{id})}</select>
        <update id="getRows" statementType="CALLABLE">{call rows(#{rows, mode=OUT, jdbcType=CURSOR, resultMap=r})}</update>`,
      ),
      'Old.xml': ibatis(
        'Old',
        `<resultMap id="r" class="map">${handled}</resultMap>
        <parameterMap id="p" class="map"><parameter property="id"/><parameter property="email" jdbcType="VARCHAR" mode="OUT"/></parameterMap>
        <select id="Old.all" resultMap="r">SELECT a FROM t</select>
        <procedure id="getEmail" parameterMap="p">{call email(?, ?)}</procedure>`,
      ),
    });
    const result = await importInto(project, ['*.xml']);
    expect(result).toMatchObject({ statements: 8, methods: 7 });
    expect(noted(result, 'left-out')).toEqual(['then']);
    expect(noted(result, 'type-handler')).toEqual(['Handler']);
    expect(project.read('out/果园.mapper.ts')).toMatch(
      /getRows\(params: \{ rows\?: Date_\[\] \| null \}\): Promise<void>/,
    );
    const { OldMapper } = await project.build();
    expect((render(OldMapper) as any).getEmail({ id: 1 }).values).toEqual([1, null]);
    expect(await project.typecheck()).toBe('');
  });
});
