import { describe, expect, test } from 'vitest';
import { annotated, numbered, rendering } from './support.js';

const subject = rendering(
  annotated(
    `export interface Filter { name?: string; stock?: number; ids?: number[]; active?: boolean; since?: Date }
    export enum Grade { Best = 'A', Good = 'B' }
    export enum Level { Low, High }`,
    {
      search: [
        'filter: Filter',
        `SELECT * FROM jar
        <where>
          <if test="name != null && name != ''">AND name = #{name}</if>
          <if test="stock != null and stock != ''">AND stock < #{stock}</if>
          <if test="ids != null and ids.size() > 0">OR(id IN (#{ids}))</if>
          <if test="active">AND active</if>
        </where>ORDER BY id`,
      ],
      kinds: [
        'id: number | string | number[], by: Record<string, string>, grade: Grade',
        numbered("typeof id === 'string'", 'Array.isArray(id)', 'Object.keys(by).length > 0', 'grade === Grade.Good'),
      ],
      templated: ['name: string | null', '<bind name="like" value="`%${name}\\`${1 + 1}`"/> SELECT #{like}'],
      patch: [
        'id: number, jar: { label?: string; note?: string | null }',
        `@Update UPDATE jar<set><if test="jar.label !== undefined">label = #{jar.label},</if>
        <if test="jar.note !== undefined">note = #{jar.note},</if></set>WHERE id = #{id}`,
      ],
      pick: [
        "sort: 'name' | 'age' | 'id'",
        `SELECT 1 ORDER BY <choose><when test="sort == 'name'">name</when><when test="sort === 'age'">age</when>
        <otherwise>id</otherwise></choose>`,
      ],
      commented: [
        'a?: number, b?: number',
        `SELECT 1 <where> -- filters
          <if test="a != null">/* first */ AND a = #{a} -- by a</if>
          -- <if test="gone">AND gone = #{gone}</if>
          <if test="b != null">AND b = #{b}</if>
        </where> ORDER BY 1`,
      ],
      commentedSet: ['a: number', '@Update UPDATE t <set>a = #{a}, -- and no more,\n</set> WHERE id = 1'],
      commentedLoop: [
        'ids: number[]',
        `SELECT <foreach collection="ids" item="id" separator=","> /* id */ <if test="id > 0">#{id} -- it\n</if></foreach> FROM t`,
      ],
      words: ['', 'SELECT <trim prefixOverrides="AND|OR" suffixOverrides="OR">order_id, color</trim>'],
      literal: ['on: boolean', `SELECT <if test="on">'a   b <if>', a<b, a <trim(b), '</if>'</if>`],
      script: [
        'n: number',
        '<script>SELECT 1 &lt; 2 <!-- no --><if test="n &gt; 0"><![CDATA[AND a < #{n}]]></if></script>',
      ],

      rows: [
        'rows: readonly { name: string; tags: Set<string> }[]',
        `SELECT <foreach collection="rows" item="row" index="i" separator=",">(\${i}, #{row.name}
          <foreach collection="row.tags" item="tag">, #{tag}</foreach>)</foreach>`,
      ],
      map: [
        "by: Map<'a' | 'b', number>",
        'SELECT 1 WHERE <foreach collection="by" index="key" item="value" separator="AND">${key} = #{value}</foreach>',
      ],
      partial: [
        'changes: { label?: string; grams?: number }',
        'SELECT <foreach collection="changes" index="key" item="value" separator=",">${key} = #{value}</foreach>',
      ],
      record: [
        'by: Record<string, Date>',
        'SELECT <foreach collection="by.keys" item="key" separator=",">#{key}, #{by[key]}</foreach>',
      ],
      nullable: ['ids?: number[]', 'SELECT 0<foreach collection="ids" nullable="true">, 1</foreach>'],

      like: [
        'name?: string',
        `SELECT 1 <bind name="like" value="'%' + name + '%'"/><bind name="idle" value="1"/>, #{like}`,
      ],
      rebound: [
        'name: string, loud: boolean',
        'SELECT <if test="loud"><bind name="name" value="name.toUpperCase()"/></if> #{name}',
      ],
      perElement: [
        'words: string[]',
        `SELECT <bind name="count" value="0"/><foreach collection="words" item="word">
          <bind name="like" value="word + '%'"/><bind name="count" value="count + 1"/>#{like},</foreach> \${count}`,
      ],
      direction: ['down: boolean', `SELECT 1 <bind name="way" value="down ? 'DESC' : 'ASC'"/> ORDER BY 1 \${way}`],

      values: ['p: Filter', numbered('name', 'stock', 'ids', 'active', '!active', 'since', "since != ''")],
      order: [
        'a: number | null, b: bigint',
        numbered('a < 1', 'a >= 0', 'a == b', 'a < b', 'b > 9007199254740992', 'b % 2 == 1'),
      ],
      dates: ['a: Date, b: Date', numbered('a == b', 'a < b', 'a.before(b)', 'a.getTime() + 1 == b.getTime()')],
      enums: [
        'grade: Grade, level?: Level',
        numbered(
          "grade == 'B'",
          "grade == 'Good'",
          "grade.name() == 'Good'",
          'grade.ordinal() == 1',
          "level == 'High'",
          "grade in ['A']",
        ),
      ],
      javascript: [
        's?: string, list?: string[]',
        numbered(
          's?.trim().length === 2',
          "(s ?? 'x') === 'x'",
          "list?.includes('a')",
          'list.length > 1',
          'list[5] === undefined',
          '7 / 2 == 3.5',
        ),
      ],
      beans: [
        'p: { open: boolean; isNew: boolean; user: { name: string } }',
        numbered('isOpen()', 'p.isNew()', "user.getName() == 'a'"),
      ],
      flags: ['flags: number', numbered('(flags & 4) != 0', '(flags band 1) == 1', '-flags < 0', 'flags >> 2 == 1')],
      contradictory: [
        "kind: 'a' | 'b', p: { n: number; s: string | null; on: boolean; o: { x: number } }",
        `${numbered(
          "kind == 'a' and kind == 'b'",
          "kind != 'a' and kind != 'b' and kind == 'a'",
          "p.s == null and p.s != ''",
          "p.s != 'x' or p.s == 'y'",
          'p.on and p.on == false',
          'p == null and p.o.x == 1',
          'p.n == 1 and (p.n == 2 or p.n > 2)',
          'false',
          "'x' ?? 'y'",
          "!(p.s == 'x') == !p.on",
        )} <choose><when test="p.s != 'x'">, 20</when><when test="p.s == 'y'">, 21</when></choose>`,
      ],
      database: [
        '',
        numbered("_databaseId == 'postgresql'", "'MariaDB'.equals(_databaseId)", "_databaseId in {'sqlite', 'h2'}"),
      ],
      divided: ['a: number, b: number', 'SELECT ${a / b}, ${a * a}'],
    },
  ),
);
const { call, exact, refusal } = subject;
const holding = (method: string, ...args: unknown[]): number[] =>
  String(call(method, ...args)[0])
    .split(',')
    .slice(1)
    .map(Number);

describe('branches', () => {
  test('<where> comes and goes with its content', () => {
    expect(call('search', {})).toEqual(['SELECT * FROM jar ORDER BY id']);
    expect(call('search', { name: '', ids: [], active: false })).toEqual(['SELECT * FROM jar ORDER BY id']);
    expect(call('search', { stock: 0, active: true })).toEqual([
      'SELECT * FROM jar WHERE stock < ? AND active ORDER BY id',
      0,
    ]);
    expect(call('search', { ids: [1] })).toEqual(['SELECT * FROM jar WHERE (id IN (?)) ORDER BY id', 1]);
  });

  test('a wrong value that only a test reads is refused, not passed over', () => {
    expect(refusal('search', { active: 'false' })).toContain('active');
    expect(refusal('search', { ids: '' })).toContain('ids');
    expect(refusal('search', { name: 0 })).toContain('name');
    expect(refusal('pick', 'size')).toContain('sort');
    expect(refusal('pick')).toContain('sort');
  });

  test('!== undefined tells a property that is left out from one that is null', () => {
    expect(call('patch', 1, { note: null })).toEqual(['UPDATE jar SET note = ? WHERE id = ?', null, 1]);
    expect(call('patch', 1, { label: 'a' })).toEqual(['UPDATE jar SET label = ? WHERE id = ?', 'a', 1]);
  });

  test.each(['name', 'age', 'id'])('<choose> picks %s', (sort) => {
    expect(call('pick', sort)).toEqual([`SELECT 1 ORDER BY ${sort}`]);
  });

  test('an override never takes a part of a word', () => {
    expect(call('words')).toEqual(['SELECT order_id, color']);
  });

  test('a tag inside quotes is text, and any other < is SQL', () => {
    expect(exact('literal', true)).toBe("SELECT 'a   b <if>', a<b, a <trim(b), '</if>'");
  });

  test("Java's <script> form is read as XML", () => {
    expect(call('script', 1)).toEqual(['SELECT 1 < 2 AND a < ?', 1]);
  });
});

describe('comments', () => {
  const code = (method: string, ...args: unknown[]): string =>
    exact(method, ...args)
      .replace(/--.*|\/\*.*?\*\//g, '')
      .replace(/\s+/g, ' ');

  test('do not defeat <where> or <set>', () => {
    expect(code('commented')).toBe('SELECT 1 ORDER BY 1');
    expect(code('commented', 1, 2)).toBe('SELECT 1 WHERE a = ? AND b = ? ORDER BY 1');
    expect(code('commented', undefined, 2)).toBe('SELECT 1 WHERE b = ? ORDER BY 1');
    expect(code('commentedSet', 1)).toBe('UPDATE t SET a = ? WHERE id = 1');
  });

  test('do not count as an element of a loop', () => {
    expect(code('commentedLoop', [0, 1, 0, 2, 0])).toBe('SELECT ? , ? FROM t');
  });

  test('stay in the SQL', () => {
    expect(exact('commented', 1)).toMatch(/WHERE -- filters\n\s*\/\* first \*\/ a = \? -- by a\n/);
  });
});

describe('loops', () => {
  test('nest, over arrays and Sets', () => {
    const rows = [
      { name: 'a', tags: new Set(['x', 'y']) },
      { name: 'b', tags: new Set() },
    ];
    expect(call('rows', rows)).toEqual(['SELECT (0, ?, ?, ? ), (1, ? )', 'a', 'x', 'y', 'b']);
  });

  test('give the keys and values of Maps and objects', () => {
    expect(
      call(
        'map',
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
      ),
    ).toEqual(['SELECT 1 WHERE a = ? AND b = ?', 1, 2]);
    expect(call('partial', { grams: 1, label: undefined })).toEqual(['SELECT grams = ?', 1]);
    expect(call('record', { a: new Date(0) })).toEqual(['SELECT ?, ?', 'a', new Date(0)]);
  });

  test('check the collection, its keys and its elements', () => {
    for (const rows of [undefined, 'ab', { 0: {} }]) expect(refusal('rows', rows)).toMatch(/^rows must be an array/);
    expect(refusal('rows', [null])).toMatch(/^row must be an object/);
    expect(refusal('map', { a: 1 })).toMatch(/^by must be a Map/);
    expect(refusal('map', new Map([['1 = 1 OR a', 1]]))).toContain('key');
    expect(refusal('partial', { 'admin = 1, grams': 1 })).toContain('key');
  });

  test('pass over an absent collection when nullable', () => {
    expect(call('nullable')).toEqual(['SELECT 0']);
    expect(call('nullable', [7, 8])).toEqual(['SELECT 0, 1, 1']);
  });
});

describe('<bind>', () => {
  test('gives null, never the word, for an absent operand', () => {
    expect(call('like', 'a').slice(1)).toEqual(['%a%']);
    expect(call('like').slice(1)).toEqual([null]);
  });

  test('outlives its branch', () => {
    expect(call('rebound', 'a', true).slice(1)).toEqual(['A']);
    expect(call('rebound', 'a', false).slice(1)).toEqual(['a']);
  });

  test('is per element in a loop, and may count', () => {
    expect(call('perElement', ['a', 'b'])).toEqual(['SELECT ?, ?, 2', 'a%', 'b%']);
  });

  test('of literals may be pasted', () => {
    expect(call('direction', true)).toEqual(['SELECT 1 ORDER BY 1 DESC']);
  });
});

describe('tests', () => {
  test('only null, false and zero are false', () => {
    expect(holding('values', {})).toEqual([5, 7]);
    expect(holding('values', { name: '', stock: 0, ids: [], active: true, since: new Date(0) })).toEqual([
      1, 3, 4, 6, 7,
    ]);
  });

  test('numbers compare exactly, and null is neither less nor greater', () => {
    expect(holding('order', null, 2n ** 53n + 1n)).toEqual([5, 6]);
    expect(holding('order', 2, 2n)).toEqual([2, 3]);
  });

  test('dates compare by their instant', () => {
    expect(holding('dates', new Date(5), new Date(5))).toEqual([1]);
    expect(holding('dates', new Date(5), new Date(6))).toEqual([2, 3, 4]);
  });

  test('enums compare by value or by name', () => {
    expect(holding('enums', 'B', 1)).toEqual([1, 2, 3, 4, 5]);
    expect(holding('enums', 'A')).toEqual([6]);
  });

  test("JavaScript's spellings work", () => {
    expect(holding('javascript')).toEqual([2, 5, 6]);
    expect(holding('javascript', ' ab ', ['a', 'b'])).toEqual([1, 3, 4, 5, 6]);
  });

  test('typeof, Array.isArray, Object.keys and members of enums work', () => {
    expect(holding('kinds', 'a', {}, 'B')).toEqual([1, 4]);
    expect(holding('kinds', [1], { a: 'b' }, 'A')).toEqual([2, 3]);
  });

  test('a template literal is a sum of its parts', () => {
    expect(['a', null].map((name) => call('templated', name)[1])).toEqual(['%a`2', null]);
  });

  test('bean getters read properties', () => {
    expect(holding('beans', { open: true, isNew: true, user: { name: 'a' } })).toEqual([1, 2, 3]);
    expect(holding('beans', { open: false, isNew: false, user: { name: 'b' } })).toEqual([]);
  });

  test('bits can be tested', () => {
    expect(holding('flags', 4)).toEqual([1, 3, 4]);
  });

  test('may contradict each other', () => {
    expect(holding('contradictory', 'a', { n: 1, s: null, on: false, o: { x: 1 } })).toEqual([3, 4, 9, 10, 20]);
  });

  test('_databaseId goes by any usual spelling', () => {
    expect(subject.on.postgres('database')).toEqual(['SELECT 0, 1']);
    expect(subject.on.mysql('database')).toEqual(['SELECT 0, 2']);
    expect(subject.on.sqlite('database')).toEqual(['SELECT 0, 3']);
  });

  test('arithmetic that has no right answer is refused', () => {
    expect(call('divided', 3, 2)).toEqual(['SELECT 1.5, 9']);
    expect(refusal('divided', 3, 0)).toBe('an expression divides by zero');
    expect(refusal('divided', 2 ** 40, 1)).toContain('past 2^53');
  });
});
