import { describe, expect, test } from 'vitest';
import { inXml, rendering } from './support.js';

const subject = rendering(
  inXml('sqlMap', "export enum Status { Open = 'o', Closed = 'c' }", {
    typed: [
      'p: { id?: number; name?: string | null; since?: Date; status?: Status; on?: boolean; tags?: Set<string> }',
      `SELECT 1 <dynamic prepend="WHERE">
        <isGreaterThan prepend="AND" property="id" compareValue="0">id = #id:NUMERIC:99#</isGreaterThan>
        <isPropertyAvailable prepend="AND" property="name">name = #name#</isPropertyAvailable>
        <isLessThan prepend="AND" property="since" compareValue="2031/03/01 08:00:00">early</isLessThan>
        <isEqual prepend="AND" property="status" compareValue="Open">open</isEqual>
        <isEqual prepend="AND" property="on" compareValue="TRUE">on</isEqual>
        <isNotEmpty prepend="AND" property="tags">tag IN (#tags#)</isNotEmpty>
      </dynamic>`,
    ],
    quotedList: [
      'ids: string[]',
      `SELECT 1 WHERE id IN <iterate open="('" conjunction="','" close="')">$[]$</iterate>`,
    ],
    opened: [
      "p: { column: 'a' | 'b'; ids: number[] }",
      'SELECT 1 <iterate property="ids" prepend="WHERE" open="$column$ IN (" conjunction="," close=")">#ids[]#</iterate>',
    ],
    crossed: [
      'p: { a: number[]; b: string[] }',
      'SELECT <iterate property="a" conjunction=","><iterate property="b" conjunction=",">#a[]# #b[]#</iterate></iterate>',
    ],
    grid: [
      'rows: number[][]',
      'SELECT <iterate conjunction=";"><iterate property="[]" conjunction=",">#[][]#</iterate></iterate>',
    ],
    loose: ['p: any', 'SELECT <iterate property="ids" conjunction=",">#ids[]#</iterate>'],
    indexed: ['p: any', 'SELECT #[0]#, #ids[1]#'],
    criteria: [
      'p: { groups: { valid: boolean; plain: string[]; valued: { condition: string; value: number }[] }[] }',
      `SELECT 1 <iterate property="groups" conjunction="or" prepend="where" removeFirstPrepend="iterate">
        <isEqual property="groups[].valid" compareValue="true">(
          <iterate prepend="and" property="groups[].plain" conjunction="and">$groups[].plain[]$</iterate>
          <iterate prepend="and" property="groups[].valued" conjunction="and">
            $groups[].valued[].condition$ #groups[].valued[].value#
          </iterate>
        )</isEqual>
      </iterate>`,
    ],
    shielded: [
      'a?: number',
      `SELECT 1 <dynamic prepend="WHERE">live <dynamic><isNotNull prepend="AND">a = #a#</isNotNull></dynamic></dynamic>`,
    ],
    blankPrepend: [
      'a?: number',
      `SELECT 1 <dynamic prepend="WHERE"><isNotNull prepend=" ">a</isNotNull><isNotNull prepend="AND">b</isNotNull></dynamic>`,
    ],
    marks: ['p: { t: { n: number } }', "SELECT '#fff', '$.a', '##', v$$session FROM log_$t.n$ -- #old# $old$"],
  }),
);
const { call, refusal } = subject;

describe('conditions', () => {
  test('read compareValue as the declared type', () => {
    expect(call('typed', { id: 0, since: new Date('2031-03-01T08:00:00Z'), status: 'c', on: false })).toEqual([
      'SELECT 1',
    ]);
    expect(call('typed', { since: new Date('2031-03-01T07:59:59Z'), status: 'o', on: true })).toEqual([
      'SELECT 1 WHERE early AND open AND on',
    ]);
  });

  test('tell a null property from an absent one, and nullValue from a value', () => {
    expect(call('typed', { id: 99, name: null })).toEqual(['SELECT 1 WHERE id = ? AND name = ?', null, null]);
    expect(call('typed', { id: 1, name: undefined })).toEqual(['SELECT 1 WHERE id = ?', 1]);
  });

  test('check what they read', () => {
    expect(call('typed', { tags: new Set(['a']) })).toEqual(['SELECT 1 WHERE tag IN (?)', 'a']);
    expect(refusal('typed', { on: 'true' })).toContain('on');
    expect(refusal('typed', { tags: '' })).toContain('tags');
  });
});

describe('<iterate>', () => {
  test('adds no spaces inside the quotes that it opens', () => {
    expect(call('quotedList', ['a', 'b'])).toEqual(["SELECT 1 WHERE id IN ('a','b')"]);
  });

  test('nests over two lists, or over a list of lists', () => {
    expect(call('crossed', { a: [1, 2], b: ['x'] }).slice(1)).toEqual([1, 'x', 2, 'x']);
    expect(call('grid', [[1, 2], [3]])).toEqual(['SELECT ?, ? ; ?', 1, 2, 3]);
  });

  test('takes only a list', () => {
    expect(refusal('loose', { ids: { a: 1 } })).toMatch(/^ids must be an array/);
  });
});

describe('prepend', () => {
  test('is left out once in each group, as in the criteria that Abator writes', () => {
    const valued = [{ condition: 'b =', value: 1 }];
    const groups = [
      { valid: true, plain: ['a'], valued },
      { valid: false, plain: [], valued },
      { valid: true, plain: [], valued },
    ];
    expect(call('criteria', { groups })).toEqual(['SELECT 1 where ( a and b = ? ) or ( b = ? )', 1, 1]);
  });

  test('is kept inside a <dynamic> that has none', () => {
    expect(call('shielded', 1)).toEqual(['SELECT 1 WHERE live AND a = ?', 1]);
  });

  test('counts when it is blank', () => {
    expect(call('blankPrepend', 1)).toEqual(['SELECT 1 WHERE a AND b']);
  });
});

test('a sole list has elements under any name', () => {
  expect(call('indexed', [7, 8]).slice(1)).toEqual([7, 8]);
});

test('a # or $ is text when doubled, or inside quotes where it starts no marker', () => {
  expect(call('marks', { t: { n: 3 } })).toEqual(["SELECT '#fff', '$.a', '#', v$session FROM log_3 -- #old# $old$"]);
});

test('open and close may hold a marker', () => {
  expect(call('opened', { column: 'a', ids: [1, 2] })).toEqual(['SELECT 1 WHERE a IN ( ?, ? )', 1, 2]);
  expect(call('opened', { column: 'a', ids: [] })).toEqual(['SELECT 1']);
});
