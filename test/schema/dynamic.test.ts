import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { type Case, checkCases, configOf, pantry } from './support.js';

const select = (sql: string, parameters: string, ...says: (string | RegExp)[]): Case => ({
  tags: `@Select ${sql}`,
  signature: `(${parameters}): Promise<Jar[]>`,
  says,
});
const find = (rest: string, parameters: string, ...says: (string | RegExp)[]): Case =>
  select(`SELECT jar.id, label FROM jar\n${rest}`, parameters, ...says);
const write = (tags: string, parameters: string, ...says: string[]): Case => ({
  tags,
  signature: `(${parameters}): Promise<void>`,
  says,
});

const many = (count: number, text: (index: number) => string, separator = '\n'): string =>
  Array.from({ length: count }, (_, index) => text(index)).join(separator);
const flags = (count: number): string => `f: { ${many(count, (index) => `a${index}?: number`, '; ')} }`;
const filters = (count: number): string =>
  many(count, (index) => `<if test="a${index} != null">AND grams <> #{a${index}} + ${index}</if>`);
const JOIN = 'JOIN shelf s ON s.id = shelf_id';

const TAGS: Record<string, Case> = {
  'a column in one branch, reported once': find(
    '<where><if test="label != null">AND label = #{label}</if>\n<if test="note != null and note != \'\'">AND «noet = #{note}</if>\n<if test="grams != null">AND grams = #{grams}</if></where>',
    'f: Filter',
    "TB1412 Unknown column 'noet'. This happens when note is not empty. Did you mean 'note'?",
  ),
  'a column outside the branches names no argument': find(
    'WHERE «gram > 0 <if test="label != null">AND «lable = #{label}</if>',
    'f: Filter',
    "Unknown column 'gram'. Did",
    'when label is given.',
  ),
  'a fault that needs two branches': find(
    `<if test="a">${JOIN}</if> WHERE 1 = 1 <if test="b">AND «s.room IS NULL</if> <if test="c">AND grams > 0</if>`,
    'a: boolean, b: boolean, c: boolean',
    'This happens when a is false and b is true.',
  ),
  'a fault that needs three': find(
    'WHERE 1 = 1 <if test="a"><if test="b"><if test="c">AND «gram = 1</if></if></if>',
    'a: boolean, b: boolean, c: boolean',
    'when a is true, b is true and c is true.',
  ),
  'a missing AND': find(
    '<where><if test="a">id = 1</if>\n<if test="b">«grams = 2</if></where>',
    'a: boolean, b: boolean',
    "Syntax error at 'grams'. This happens when a is true and b is true.",
  ),
  'a WHERE left bare': find('«WHERE <if test="a">id = 1</if>', 'a: boolean', 'when a is false'),
  'each arm of a choose': find(
    'WHERE <choose><when test="n > 10">«gram > 1</when><when test="n == 3">id = 3</when><otherwise>«idd = 1</otherwise></choose>',
    'n: number',
    'when n is 11',
    'Unknown column',
  ),
  'each member of a union': find(
    'ORDER BY «${sort} ${way}',
    "sort: 'id' | 'lable' | 'grams', way: 'ASC' | 'DESC'",
    "Unknown column 'lable'. This happens when sort is 'lable'.",
  ),
  'each member as an identifier': find(
    'ORDER BY «${identifier(sort)}',
    "sort: 'jar.id' | 'lable'",
    "when sort is 'lable'",
  ),
  'a member that a test rules out': find('<if test="sort != \'none\'">ORDER BY ${sort}</if>', "sort: 'id' | 'none'"),
  'a bound choice of text': find(
    '<bind name="column" value="byWeight ? \'gram\' : \'id\'"/> ORDER BY «${column}',
    'byWeight: boolean',
    'when byWeight is true',
  ),
  'a loop body': find(
    '<where><foreach collection="ids" item="i" separator="OR">«idd = #{i}</foreach></where>',
    'ids: number[]',
    "Unknown column 'idd'",
  ),
  'a loop with no separator': find(
    'WHERE id IN (<foreach collection="ids" item="i">«#{i} </foreach>)',
    'ids: number[]',
    'when ids has 2 elements',
  ),
  "a loop's element": find(
    'WHERE label IN (<foreach collection="ids" item="i" separator=",">«#{i}</foreach>)',
    'ids: number[]',
    'TB1424',
  ),
  'a column that only some calls select': select(
    '«SELECT id <if test="full">, label</if> FROM jar',
    'full: boolean',
    "There is no column for 'label'. This happens when full is false.",
  ),
  'NULL that only some calls rule out': select(
    'SELECT id, «note AS label FROM jar <if test="a">WHERE note IS NOT NULL</if>',
    'a: boolean',
    'when a is false',
  ),
  'tests of one value move together': find(
    `<if test="room != null">${JOIN}</if> <where><if test="!(room == null) and room != ''">s.room = #{room}</if></where>`,
    'room: string | null',
  ),
  'opposite tests of one value': find('WHERE <if test="n >= 5">id = 1</if> <if test="n < 5">id = 2</if>', 'n: number'),
  'comparisons of two values': find(
    'WHERE <if test="a > b">id = 1</if> <if test="b >= a">id = 2</if>',
    'a: number, b: number',
  ),
  'members that cover a union': find(
    'WHERE <if test="k == \'a\'">id = 1</if> <if test="k == \'b\'">id = 2</if>',
    "k: 'a' | 'b'",
  ),
  'a value that cannot be null': find('WHERE <if test="id != null">id = #{id}</if>', 'id: number'),
  'a property implies its object': find(
    `<if test="f != null">${JOIN}</if> <where><if test="f.note != null">s.room = #{f.note}</if></where>`,
    'f: Filter | null, _other: number',
  ),
  'a size and its loop': find(
    '<if test="ids != null and ids.size() > 0">WHERE id IN <foreach collection="ids" item="i" open="(" separator="," close=")">#{i}</foreach></if>',
    'f: Filter',
  ),
  'a loop that the caller must fill': write(
    '@Insert INSERT INTO maker (name) VALUES <foreach collection="names" item="n" separator=",">(#{n})</foreach>',
    'names: string[]',
  ),
  'a separator written by hand': find(
    'WHERE id IN (<foreach collection="ids" item="x" index="i"><if test="i > 0">,</if>#{x}</foreach>)',
    'ids: number[]',
  ),
  'a loop over column names': write(
    '@Update UPDATE jar SET <foreach collection="names" item="n" separator=",">${n} = NULL</foreach>',
    "names: ('note' | 'photo')[]",
  ),
  'paired columns and values': write(
    '@Insert INSERT INTO jar <trim prefix="(" suffix=")" suffixOverrides=","><if test="label != null">label,</if><if test="grams != null">grams,</if></trim>\n<trim prefix="VALUES (" suffix=")" suffixOverrides=","><if test="label != null">#{label},</if><if test="grams != null">#{grams},</if></trim>',
    'f: Filter',
  ),
  'a value without its column': {
    ...write(
      '@Insert «INSERT INTO maker (name) VALUES (#{label} <if test="note != null">, #{note}</if>)',
      'f: Filter',
      'when note is given',
    ),
    on: ['sqlite', 'mysql'],
  },
  'an all-optional set': write(
    '@Update UPDATE jar <set><if test="label != null">label = #{label},</if><if test="grams != null">grams = #{grams},</if></set> WHERE id = 1',
    'f: Filter',
  ),
  'a column in an all-optional set': write(
    '@Update UPDATE jar <set><if test="label != null">«lable = #{label},</if></set> WHERE id = 1',
    'f: Filter',
    'when label is given',
  ),
  'a branch for another database': find('<if test="_databaseId == \'oracle\'">WHERE rownum = 1</if>', ''),
  'a pasted table': select('SELECT id, label FROM ${table} WHERE anything = 1', 'table: Fragment'),
  'a numbered table': select('SELECT id, label FROM jar_${n}', 'n: number'),
  'the rest of a statement with a pasted order': find(
    'WHERE «gram = 1 ORDER BY ${by} LIMIT ${n}',
    'by: Fragment, n: number',
    "Unknown column 'gram'",
  ),
  'a pasted condition': find(
    'WHERE ${column} = 1 AND ${condition} ${more}',
    'column: Fragment, condition: Fragment, more: Fragment',
  ),
  'one branch of thirty': find(
    `<where>${filters(30)}\n<if test="a17 != null">AND «gram = 1</if></where>`,
    flags(30),
    'This happens when a17 is given. Did',
  ),
  'one pair of thirty': find(
    `<where>${filters(30)}</where> <if test="a3 != null">LIMIT 1</if> <if test="a22 != null">«LIMIT 2</if>`,
    flags(30),
    'when a3 is given and a22 is given.',
  ),
  'one branch without another, of thirty': find(
    `<if test="a29 != null">${JOIN}</if> <where>${filters(30)} <if test="a4 != null">AND «s.room IS NULL</if></where>`,
    flags(30),
    'when a4 is given and a29 is absent.',
  ),
  'thirty sound branches': find(
    `<if test="a9 != null">${JOIN}</if> <where>${filters(30)} <if test="a9 != null">AND s.room IS NULL</if></where>`,
    flags(30),
  ),
};

const JARS = '(): Promise<Jar[]>';

const XML: Record<string, Case> = {
  'a column after entities and CDATA': {
    xml: '<select id="ID">SELECT id, label FROM jar\n WHERE id &lt; 5 <![CDATA[ AND id > 1 AND «gram < 2 ]]> AND «noet IS NULL</select>',
    signature: JARS,
    says: ["'grams'?", "'note'?"],
  },
  'a column in an included fragment': {
    xml: '<sql id="columns">id,\n «lable</sql>\n<select id="ID">SELECT <include refid="columns"/> FROM jar</select>',
    signature: JARS,
    says: ["Did you mean 'label'?"],
  },
  "a result map's column": {
    xml: '<resultMap id="jar" type="Jar"><id property="id" column="id"/>\n<«result property="label" column="lable"/></resultMap>\n<select id="ID" resultMap="jar">SELECT id, label FROM jar</select>',
    signature: JARS,
    says: ["TB1420 There is no column 'lable' for 'label' in Cases.run. Did you mean 'label'?"],
  },
  'the first of two columns wins': {
    xml: '<select id="ID">SELECT j.*, s.* FROM jar j JOIN shelf s ON s.id = j.shelf_id</select>',
    signature: JARS,
  },
  'a collection under a LEFT JOIN': {
    xml: `<resultMap id="shelf" type="Shelf"><id property="id" column="id"/><result property="name" column="name"/>
      <collection property="jars" ofType="Jar" columnPrefix="j_"><id property="id" column="id"/><result property="label" column="label"/></collection></resultMap>
      <select id="ID" resultMap="shelf">SELECT s.id, s.name, j.id AS j_id, j.label AS j_label FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id</select>`,
    signature: '(): Promise<Shelf[]>',
  },
  'a nested select': {
    xml: `<resultMap id="shelf" type="Shelf"><id property="id" column="id"/><collection property="jars" column="id" select="jars"/></resultMap>
      <select id="jars">SELECT id, «note AS label FROM jar WHERE shelf_id = #{id}</select>
      <select id="ID" resultMap="shelf">SELECT id, name FROM shelf</select>`,
    signature: '(): Promise<Shelf[]>',
    says: ['TB1425'],
  },
  '@NotNull for a nested select': {
    xml: `<resultMap id="shelf" type="Shelf"><id property="id" column="id"/><collection property="jars" column="id" select="jars"/></resultMap>
      <select id="jars">SELECT id, note AS label FROM jar WHERE shelf_id = #{id}</select>
      <select id="ID" resultMap="shelf">SELECT id, name FROM shelf</select>`,
    tags: '@NotNull jars.label',
    signature: '(): Promise<Shelf[]>',
  },
  'a selectKey': {
    xml: '<insert id="ID"><selectKey keyProperty="id" order="BEFORE">SELECT max(id) + 1 FROM «makers</selectKey>\nINSERT INTO maker (id, name) VALUES (#{id}, #{label})</insert>',
    signature: '(jar: Jar): Promise<void>',
    says: ["Did you mean 'maker'?"],
  },
  'a keyColumn': {
    xml: '<insert id="ID" useGeneratedKeys="true" «keyProperty="id" keyColumn="maker_id">INSERT INTO maker (name) VALUES (#{label})</insert>',
    signature: '(jar: Jar): Promise<void>',
    says: ['TB1426'],
  },
  "only this database's variant": {
    xml: `${['sqlite', 'postgresql', 'mysql'].map((id) => `<select id="ID" databaseId="${id}">SELECT id, label FROM jar ${{ sqlite: "WHERE label GLOB 'a'", postgresql: "WHERE label ILIKE 'a'", mysql: "WHERE label RLIKE 'a'" }[id]}</select>`).join('\n')}
      <select id="ID">SELECT TOP 1 id, label FROM jar</select>`,
    signature: JARS,
  },
  'text for an integer is a warning': {
    xml: '<select id="ID">SELECT id, label FROM jar WHERE id = «#{id}</select>',
    signature: '(id: string): Promise<Jar[]>',
    says: ['warning TB1424'],
  },
  'iBATIS tags': {
    xml: `<select id="ID">SELECT id, label FROM jar <dynamic prepend="WHERE">
      <isNotEmpty prepend="AND" property="label">label = #label#</isNotEmpty>
      <isNotNull prepend="AND" property="ids"><iterate property="ids" open="id IN (" close=")" conjunction=",">#ids[]#</iterate></isNotNull>
      <isGreaterThan prepend="AND" property="grams" compareValue="5">«gram = #grams#</isGreaterThan></dynamic></select>`,
    signature: '(f: Filter): Promise<Jar[]>',
    says: ['when grams is 6'],
  },
  'an untyped parameter': {
    xml: `<select id="ID">SELECT jar.id, label FROM jar <if test="room != null">${JOIN}</if>
      <where><if test="room != null and room != ''">s.room = #{room}</if><if test="kind == 2">AND «gram = 1</if></where></select>`,
    signature: '(p: Record<string, unknown>): Promise<Jar[]>',
    says: ['when kind is'],
  },
};

describeEachDatabase('the schema check of dynamic SQL', (db) => {
  beforeAll(() => db.exec(pantry(db.dialect)));
  checkCases(db.dialect, () => configOf(db), { ...TAGS, ...XML });

  async function summaryOf(methods: string) {
    const source = `import type { SqlFragment } from 'tybatis';\n/** @Mapper */\nexport interface M {\n${methods}\n}`;
    const project = new Project({ ...configOf(db), 'a.mapper.ts': source });
    const { diagnostics, schema } = await project.generate();
    expect(diagnostics).toEqual([]);
    return schema;
  }
  const search = (count: number): string =>
    `/** @Select SELECT id FROM jar <where>${filters(count).replaceAll('\n', ' ')}</where> */\nsearch(${flags(count)}): Promise<number[]>;`;

  test('counts what it checked and what it could not', async () => {
    const summary = await summaryOf(`${search(3)}
      /** @Select SELECT id FROM jar */
      all(): Promise<number[]>;
      /** @Select SELECT id FROM \${table} */
      from(table: SqlFragment): Promise<number[]>;
      /** @Update DROP TABLE jar */
      drop(): Promise<void>;
      /**
       * @Select SELECT n FROM scratch
       * @Unchecked
       */
      scratch(): Promise<number[]>;`);
    expect(summary).toEqual({ statements: 2, variants: 9, unchecked: 3 });
  });

  test('tries every combination of eight conditions, and beyond that each one and each pair', async () => {
    expect((await summaryOf(search(8)))?.variants).toBe(256);
    const [none, all] = [1, 1];
    expect((await summaryOf(search(20)))?.variants).toBe(none + 20 + (20 * 19) / 2 + all);
  });
});
