import { describe, expect, test } from 'vitest';
import { inXml, numbered, rendering } from './support.js';

const subject = rendering(
  inXml(
    'mapper',
    `export enum Status { Open = 1, Closed = 2 }
    export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
    export interface Criterion {
      condition: string; value?: unknown; secondValue?: unknown;
      noValue: boolean; singleValue: boolean; betweenValue: boolean; listValue: boolean;
    }
    export interface Example { distinct?: boolean; orderByClause?: string; oredCriteria: { valid: boolean; criteria: Criterion[] }[] }`,
    {
      positions: [
        'a: number, b: { c: string }',
        'SELECT #{param1}, #{arg1.c}, #{0}, #{_parameter.b.c} <if test="_parameter != null">, 1</if>',
      ],
      anyName: ['id: number', 'SELECT #{whatever}, #{author.id} <if test="other > 1">, 1</if>'],
      loose: ['p: any', 'SELECT #{author.id}'],
      looseList: ['p: any', 'SELECT <foreach collection="ids" item="id">#{id}</foreach>'],
      openRecord: ['p: Record<string, any>', 'SELECT #{id}'],
      either: ['id: number | { id?: number | null }', 'SELECT #{id}'],
      eitherList: [
        'ids: readonly number[] | { list?: readonly number[] }',
        'SELECT <foreach collection="list" item="id">#{id}</foreach>',
      ],
      json: [
        'p: Json',
        'SELECT #{a.b} <if test="ids != null and ids.size() > 0">IN (0, <foreach collection="ids" item="id">#{id}</foreach>)</if>',
      ],
      ownName: ['params: any', 'SELECT #{params.from}'],
      pastedIndex: [
        'ids: number[], by: Record<string, string>',
        `SELECT <foreach collection="ids" index="i">#{ids[\${i}]}, #{by.k\${i}}</foreach>
        <foreach collection="by" index="key">, #{by[key]}</foreach>`,
      ],
      pastedName: ['p: any', 'SELECT #{${column}}'],
      wrapper: ['ew: any', 'SELECT 1 ${ew.segment}'],
      wrappers: ['segment: string, _n: number', 'SELECT 1 ${segment}'],
      opened: [
        'kind: string, ids: number[]',
        'SELECT 1 <foreach collection="ids" item="id" open="WHERE #{kind} IN (" separator="," close=")">#{id}</foreach>',
      ],
      affixed: [
        'id: number, p: { a?: number; ids?: number[]; more?: string }',
        `SELECT 1 <trim prefix="WHERE #{id} IN (" prefixOverrides="," suffix=", #{id})">
          <choose><when test="p.a == 0"/><when test="p.a != null">, #{p.a}</when></choose>
          <foreach collection="p.ids" item="id" nullable="true">, #{id}</foreach> \${p.more}
        </trim>`,
      ],
      positionalKeys: ['p: any', 'SELECT #{param1}, #{param2}'],
      javaMethods: [
        'p: any',
        numbered(
          'list.containsAll({2, 1}) and !list.containsAll({3})',
          'list == {1, 2, 1} and list != {1}',
          'list.lastIndexOf(1) == 2 and list.subList(1, 2).toArray().length == 1',
          "text.indexOf('a', 1) == 2 and text.startsWith('b', 1)",
          "text.replaceFirst('[a]', '') == 'ba' and text.compareToIgnoreCase('ABA') == 0",
          "_parameter.getOrDefault('gone', 3) == 3",
        ),
      ],
      inLiteral: ['ids: number[]', `SELECT '{<foreach collection="ids" item="id" separator=",">\${id}</foreach>}'`],
      quotesInside: ['on: boolean', "SELECT '${on ? 'y' : 'n'}', '${'"],
      commentedOut: [
        'a?: number',
        `SELECT 1 <where>
          -- <if test="gone != null">AND gone = #{gone}</if>
          -- <if test="also gone">
          --   AND also = #{also}
          -- </if>
          /* <unknown/> */
          -- <if test="a != null">
          AND a = #{a}
          -- </if> end
        </where>`,
      ],
      java: [
        'p: any',
        numbered(
          'n / 2 == 3',
          'n / 2.0 == 3.5',
          "n == '7'",
          'text == 12',
          'flag == 1',
          "flag == 'true'",
          "text.matches('\\\\d+')",
          "text.replaceAll('(\\\\d)', '$1.').split('\\\\.').length == 2",
          'bean.isOpen() and bean.getSize() == 3',
          'map.size == 1 and map.keys.size == 1 and bean.size == 3',
          'map.size == null',
          "_parameter.containsKey('flag')",
          'n == 7L and gt == null',
        ),
      ],
      status: [
        'status: Status',
        `${numbered("status == 'Open'", 'status == 1', "status.toString() == 'Open'", "status == '2'")}, \${status.name()}`,
      ],
      selectByExample: [
        'example: Example | null',
        `SELECT <if test="distinct">DISTINCT</if> id FROM t
        <if test="_parameter != null"><where>
          <foreach collection="oredCriteria" item="criteria" separator="or"><if test="criteria.valid">
            <trim prefix="(" prefixOverrides="and" suffix=")">
              <foreach collection="criteria.criteria" item="criterion"><choose>
                <when test="criterion.noValue">and \${criterion.condition}</when>
                <when test="criterion.singleValue">and \${criterion.condition} #{criterion.value}</when>
                <when test="criterion.betweenValue">and \${criterion.condition} #{criterion.value} and #{criterion.secondValue}</when>
                <when test="criterion.listValue">and \${criterion.condition}
                  <foreach collection="criterion.value" item="item" open="(" close=")" separator=",">#{item}</foreach>
                </when>
              </choose></foreach>
            </trim>
          </if></foreach>
        </where></if>
        <if test="orderByClause != null">ORDER BY \${orderByClause}</if>`,
      ],
      guarded: [
        'p: { range?: { from: number; ids: number[] } }',
        `SELECT 0 <if test="range != null and range.from > 0">, #{range.from}</if>
        <choose><when test="range == null">, 1</when><when test="range.ids.size() > 0">, 2</when></choose>`,
      ],
    },
  ),
);
const { call, exact, refusal } = subject;

describe('names', () => {
  test('may be positions', () => {
    expect(call('positions', 1, { c: 'x' })).toEqual(['SELECT ?, ?, ?, ?, 1', 1, 'x', 1, 'x']);
  });

  test('all mean a sole scalar', () => {
    expect(call('anyName', 2)).toEqual(['SELECT ?, ?, 1', 2, 2]);
    expect(call('loose', 2).slice(1)).toEqual([2]);
    expect(call('loose', { author: { id: 3 } }).slice(1)).toEqual([3]);
    expect(refusal('loose', { author: 3 })).toMatch(/^author must be an object/);
  });

  test('do not all mean a sole list', () => {
    expect(refusal('looseList', [1])).toBe("p must be an object, to have 'ids', but is an array");
  });

  test('resolve at call time when the argument may be of several kinds', () => {
    expect([2, { id: 3 }, {}].map((id) => call('either', id)[1])).toEqual([2, 3, null]);
    expect([2, { id: 3 }, null].map((id) => call('openRecord', id)[1])).toEqual([2, 3, null]);
    expect([[2], { list: [3] }].map((ids) => call('eitherList', ids)[1])).toEqual([2, 3]);
    expect(refusal('either', { id: 'x' })).toContain('id');
  });

  test('resolve at call time under a type for any JSON', () => {
    expect(call('json', { a: { b: 1 }, ids: [2] }).slice(1)).toEqual([1, 2]);
    expect(refusal('json', { a: { b: {} } })).toContain('a.b');
  });

  test("prefer an untyped argument's own key to the parameter's name", () => {
    expect(call('ownName', { params: { from: 1 } }).slice(1)).toEqual([1]);
    expect(call('ownName', { from: 2 }).slice(1)).toEqual([2]);
  });

  test('may be made with ${}', () => {
    expect(call('pastedIndex', [7], { k0: 'a' }).slice(1)).toEqual([7, 'a', 'a']);
    expect(call('pastedName', { column: 'a', a: 1 }).slice(1)).toEqual([1]);
  });

  test('work in pasted text', () => {
    expect(call('wrapper', { segment: 'AND #{ew.values.a, jdbcType=CHAR}', values: { a: 'x' } })).toEqual([
      'SELECT 1 AND ?',
      'x',
    ]);
    expect(call('wrappers', 'AND #{_n}', 1)).toEqual(['SELECT 1 AND ?', 1]);
    expect(refusal('wrappers', 'AND #{m}', 1)).toBe('a #{} in segment names no parameter');
  });
});

describe('text', () => {
  test("in a loop's open may hold a placeholder", () => {
    expect(call('opened', 'a', [1, 2])).toEqual(['SELECT 1 WHERE ? IN ( ?, ? )', 'a', 1, 2]);
    expect(call('opened', 'a', [])).toEqual(['SELECT 1']);
  });

  test('inside quotes gains no spaces from a tag', () => {
    expect(exact('inLiteral', [1, 2])).toBe("SELECT '{1,2}'");
    expect(exact('quotesInside', true)).toBe("SELECT 'y', '${'");
  });

  test('in a comment hides a tag, unless the tag has SQL on other lines', () => {
    const code = (...args: unknown[]) =>
      exact('commentedOut', ...args)
        .replace(/--.*|\/\*.*?\*\//g, '')
        .replace(/\s+/g, ' ')
        .trim();
    expect(code()).toBe('SELECT 1');
    expect(code(1)).toBe('SELECT 1 WHERE a = ?');
  });
});

describe('tests', () => {
  test("follow Java's rules", () => {
    const p = { n: 7, text: '12', flag: true, bean: { open: true, size: 3 }, map: { a: 1 } };
    expect(call('java', p)).toEqual(['SELECT 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13']);
  });

  test("know an enum's names", () => {
    expect(call('status', 1)).toEqual(['SELECT 0, 1, 2, 3, Open']);
    expect(call('status', 2)).toEqual(['SELECT 0, 4, Closed']);
  });

  test('may guard a required property of an optional object', () => {
    expect(call('guarded', {})).toEqual(['SELECT 0, 1']);
    expect(call('guarded', { range: { from: 1, ids: [1] } })).toEqual(['SELECT 0, ?, 2', 1]);
    expect(refusal('guarded', { range: { ids: [] } })).toContain('range.from');
  });
});

test('criteria in the form that MyBatis Generator writes', () => {
  const none = { noValue: false, singleValue: false, betweenValue: false, listValue: false };
  const oredCriteria = [
    { valid: false, criteria: [] },
    {
      valid: true,
      criteria: [
        { ...none, noValue: true, condition: 'a is null' },
        { ...none, listValue: true, condition: 'b in', value: [1, 2] },
      ],
    },
    { valid: true, criteria: [{ ...none, betweenValue: true, condition: 'c between', value: 3, secondValue: 4 }] },
  ];
  expect(call('selectByExample', null)).toEqual(['SELECT id FROM t']);
  expect(call('selectByExample', { distinct: true, orderByClause: 'id desc', oredCriteria })).toEqual([
    'SELECT DISTINCT id FROM t WHERE ( a is null and b in ( ?, ? ) ) or ( c between ? and ? ) ORDER BY id desc',
    ...[1, 2, 3, 4],
  ]);
});

test('a placeholder in a prefix or a suffix is bound only around a body', () => {
  expect(call('affixed', 7, { a: 1 })).toEqual(['SELECT 1 WHERE ? IN ( ? , ?)', 7, 1, 7]);
  expect(call('affixed', 7, { ids: [2] })).toEqual(['SELECT 1 WHERE ? IN ( ? , ?)', 7, 2, 7]);
  expect(call('affixed', 7, { more: '3' })).toEqual(['SELECT 1 WHERE ? IN ( 3, ?)', 7, 7]);
  expect(call('affixed', 7, { a: 0, ids: [], more: '' })).toEqual(['SELECT 1']);
});

test('an untyped argument may have keys that are named as positions', () => {
  expect(call('positionalKeys', { param1: 1, param2: 2 }).slice(1)).toEqual([1, 2]);
});

test("Java's lists, strings and maps keep their methods", () => {
  expect(call('javaMethods', { list: [1, 2, 1], text: 'aba' })).toEqual(['SELECT 0, 1, 2, 3, 4, 5, 6']);
});
