import { identifier, rawSql } from 'tybatis';
import { describe, expect, test } from 'vitest';
import { annotated, rendering } from './support.js';

const subject = rendering(
  annotated(
    `import type { SqlFragment } from 'tybatis';
    export enum Size { Small = 's', Large = 'l' }
    export interface Jar {
      label: string;
      note: string | null;
      grams?: number;
      shelf?: { room: string; at: { row: number }; tag?: string };
      /** @Json */
      extra?: { a: number };
      /** @Json */
      tags?: string[];
      /** @Enum name */
      size?: Size;
    }
    export class Basket {
      constructor(private readonly weights: number[]) {}
      get heaviest(): number { return this.weights.reduce((a, b) => Math.max(a, b)); }
      isFull(): boolean { return this.weights.length > 0; }
    }`,
    {
      named: ['a: number, _unused: string, b: string', 'SELECT #{b}, #{a}, #{ b }'],
      sole: ['jar: Jar', 'SELECT #{label}, #{jar.label}, #{note}, #{grams}'],
      nested: ['jar: Jar', 'SELECT #{shelf.room}, #{shelf.at.row}, #{shelf.tag}'],
      converted: ['jar: Jar', 'SELECT #{extra}, #{size}, ${size}'],
      scalar: ['id: number', 'SELECT #{value}, #{id}, #{_parameter}, #{param1}'],
      list: ['ids: number[]', 'SELECT #{list[0]}, #{array[1]}, #{collection[0]}, #{ids.length}'],
      tuple: ['range: [from: number, to?: string]', 'SELECT #{range[0]}, #{range[1]}'],
      sameName: ['comment: { id: number; comment: string }', 'SELECT #{comment}, #{comment.id}'],
      record: ['values: Record<string, number>', 'SELECT #{a}, #{constructor}, #{__proto__}'],
      map: ['values: Map<string, number>, key: string', "SELECT #{values.a}, #{values[key]}, #{values['b c']}"],
      loose: ['p: any', 'SELECT #{a.b}, #{toString}, #{constructor}'],
      inherited: ['p: { valueOf?: string }', 'SELECT #{valueOf}'],
      getter: ['basket: Basket', 'SELECT 0 <if test="full">, #{heaviest}</if>'],
      union: [
        "pet: { kind: 'cat'; lives: number } | { kind: 'dog'; tricks: string }",
        'SELECT #{kind}, #{lives}, #{tricks}',
      ],
      rest: ['first: string, ...ids: number[]', 'SELECT #{first} WHERE id IN (#{ids})'],
      clashing: [
        'sql: string, context: number, $: { class: string; "a-b": number; sql: boolean }',
        'SELECT #{sql}, #{context} <if test="$.sql">, #{$.class}, #{$.a-b}</if>',
      ],
      unicode: ['größe: number, 名前: string', 'SELECT #{größe}, #{名前}'],
      verbatim: [
        'n: number',
        "SELECT 'why?  \\', \"a'b\", `c`, :name, x::int, a ? b, a ?| b, $1, '\\#{n}', #{n}?'k' LIMIT#{n}",
      ],
      comments: ['n: number', 'SELECT #{n} -- was #{old}, it\'s ${gone}\n/* <if test="x"> #{older} */ FROM t'],
      dollars: ['n: number', "SELECT $$it's <if>$$, $q$ -- $q$, #{n}"],
      backslashes: ['n: number', "SELECT 'it\\'s', #{n} # it's #{old}"],
      hint: ['ms: number', 'SELECT /*+ MAX_EXECUTION_TIME(${ms}) */ 1'],

      within: ['ids: readonly number[]', 'SELECT 1 WHERE id IN ( #{ids} ) AND id not in(#{ids})ORDER BY 1'],
      withinSet: ['ids: ReadonlySet<string | null>', 'SELECT 1 WHERE id IN (/* all */ #{ids})'],
      withinOptional: ['ids?: number[]', 'SELECT 1 WHERE id IN (#{ids})'],
      withinEither: ['ids: number | number[]', 'SELECT 1 WHERE id IN (#{ids})'],
      withinOne: ['id: number', 'SELECT 1 WHERE id IN (#{id})'],
      withinLoose: ['p: any', 'SELECT 1 WHERE id IN (#{ids}) AND kind IN (0, #{kind})'],
      withinBranch: ['ids: number[], exclude: boolean', 'SELECT 1 WHERE id <if test="exclude">NOT</if> IN (#{ids})'],
      withinCommented: ['ids: number[]', 'SELECT 1 WHERE a NOT /* b */ IN (#{ids}) OR c -- NOT\nIN (#{ids})'],
      withinPasted: ["ids: number[], op: 'IN' | 'NOT IN'", 'SELECT 1 WHERE id ${op} (#{ids})'],
      withinJson: ['jar: Jar', 'SELECT 1 WHERE a IN (#{tags}) AND b = #{tags}'],
      whole: ['ids: number[]', 'SELECT 1 WHERE id = ANY(#{ids}) OR id IN (SELECT unnest(#{ids}))'],

      literals: ["direction: 'ASC' | 'DESC', limit?: number", 'SELECT 1 ORDER BY 1 ${direction} ${limit}'],
      minus: ['n: number', 'SELECT 1 -${n}, t_${n + 3}'],
      fragment: ["name: SqlFragment | 'id', n: number", 'SELECT ${name}, #{n}'],
      wrapped: ['name: string, rest?: string', 'SELECT ${identifier(name)} ${rawSql(rest)}'],
      quoted: ['name: SqlFragment', "SELECT '%${name}%'"],
      allowed: ['text: string, n: number', '@AllowRawSql\n@Select SELECT ${text} FROM t WHERE #{n}'],
    },
  ),
);
const { call, exact, refusal } = subject;
const jar = { label: 'fig', note: null };

describe('names', () => {
  test('are parameters, in any order and any number of times', () => {
    expect(call('named', 1, 'x', 'b')).toEqual(['SELECT ?, ?, ?', 'b', 1, 'b']);
    expect(call('rest', 'a', 1, 2)).toEqual(['SELECT ? WHERE id IN (?, ?)', 'a', 1, 2]);
    expect(call('unicode', 1, 'a').slice(1)).toEqual([1, 'a']);
  });

  test("are a sole object's properties", () => {
    expect(call('sole', jar).slice(1)).toEqual(['fig', 'fig', null, null]);
    expect(call('sameName', { id: 1, comment: 'hi' }).slice(1)).toEqual(['hi', 1]);
    expect(call('union', { kind: 'dog', tricks: 'sit' }).slice(1)).toEqual(['dog', null, 'sit']);
  });

  test('include the usual ones for a sole scalar or array', () => {
    expect(call('scalar', 7).slice(1)).toEqual([7, 7, 7, 7]);
    expect(call('list', [7, 8]).slice(1)).toEqual([7, 8, 7, 2]);
    expect(call('tuple', [7]).slice(1)).toEqual([7, null]);
  });

  test('never clash with those of the generated code', () => {
    expect(call('clashing', 'a', 1, { class: 'b', 'a-b': 2, sql: true }).slice(1)).toEqual(['a', 1, 'b', 2]);
  });

  test("resolve at call time under any or an index signature, and never reach Object's members", () => {
    expect(call('record', { a: 1 }).slice(1)).toEqual([1, null, null]);
    expect(call('map', new Map(Object.entries({ a: 1, k: 2, 'b c': 3 })), 'k').slice(1)).toEqual([1, 2, 3]);
    expect(call('loose', { a: { b: 1 } }).slice(1)).toEqual([1, null, null]);
    expect(
      call(
        'loose',
        new (class {
          get a() {
            return { b: 2 };
          }
          toString() {}
        })(),
      ).slice(1),
    ).toEqual([2, null, null]);
    expect(call('inherited', {}).slice(1)).toEqual([null]);
  });

  test('run a getter only when its branch is taken', () => {
    const { Basket } = subject.exports;
    expect(call('getter', new Basket([1, 5]))).toEqual(['SELECT 0, ?', 5]);
    expect(call('getter', new Basket([]))).toEqual(['SELECT 0']);
  });

  test('keep the conversion of their property', () => {
    expect(call('converted', { ...jar, extra: { a: 1 }, size: 'l' })).toEqual([
      'SELECT ?, ?, Large',
      '{"a":1}',
      'Large',
    ]);
  });
});

describe('an argument that does not fit its type', () => {
  test.each([undefined, null, 'fig', ['fig'], new Map(), new Date(), Promise.resolve(jar)])(
    '%s is no object',
    (value) => {
      expect(refusal('sole', value)).toMatch(/^jar must be an object/);
      expect(refusal('record', value)).toMatch(/^values must be an object/);
    },
  );

  test('is named by its path, and never shown', () => {
    expect(refusal('sole', { ...jar, label: 12345 })).toMatch(/^\D*label\D*$/);
    expect(refusal('sole', { ...jar, grams: 'secret' })).not.toContain('secret');
    expect(refusal('record', { a: 'x' })).toMatch(/\ba\b/);
  });

  test('includes undefined for a property that may only be null', () => {
    expect(refusal('sole', { label: 'fig' })).toBe('note is undefined; pass null to mean NULL');
  });

  test('includes a missing property of an optional object that is there', () => {
    expect(call('nested', jar).slice(1)).toEqual([null, null, null]);
    expect(call('nested', { ...jar, shelf: { room: 'a', at: { row: 1 } } }).slice(1)).toEqual(['a', 1, null]);
    expect(refusal('nested', { ...jar, shelf: { at: { row: 1 } } })).toContain('shelf.room');
    expect(refusal('nested', { ...jar, shelf: { room: 'a' } })).toContain('shelf.at');
    expect(refusal('nested', { ...jar, shelf: { room: 'a', at: {} } })).toContain('shelf.at.row');
  });

  test('includes an array that is too short', () => {
    expect(refusal('list', [7])).toBe('ids has too few elements');
  });
});

describe('SQL text', () => {
  test('is left as it is', () => {
    expect(exact('verbatim', 1)).toBe(
      "SELECT 'why?  \\', \"a'b\", `c`, :name, x::int, a ? b, a ?| b, $1, '#{n}', ? ?'k' LIMIT ?",
    );
    expect(exact('dollars', 1)).toBe("SELECT $$it's <if>$$, $q$ -- $q$, ?");
  });

  test('keeps its comments, in which nothing is read', () => {
    expect(exact('comments', 1)).toBe('SELECT ? -- was #{old}, it\'s ${gone}\n/* <if test="x"> #{older} */ FROM t');
    expect(call('comments', 1).slice(1)).toEqual([1]);
    expect(call('backslashes', 1)).toEqual(["SELECT 'it\\'s', ? # it's #{old}", 1]);
  });

  test('may have text pasted into an optimiser hint', () => {
    expect(call('hint', 50)).toEqual(['SELECT /*+ MAX_EXECUTION_TIME(50) */ 1']);
  });
});

describe('IN (#{ids})', () => {
  test('expands an array or a Set', () => {
    expect(call('within', [1, 2])).toEqual(['SELECT 1 WHERE id IN (?, ?) AND id not in(?, ?) ORDER BY 1', 1, 2, 1, 2]);
    expect(call('withinSet', new Set(['a', null]))).toEqual(['SELECT 1 WHERE id IN /* all */ (?, ?)', 'a', null]);
  });

  test('knows whether an empty list follows NOT, wherever that came from', () => {
    expect(call('within', [])).toEqual([
      'SELECT 1 WHERE id IN (NULL) IS TRUE AND id not in(NULL) IS NOT FALSE ORDER BY 1',
    ]);
    expect(call('withinBranch', [], true)).toEqual(['SELECT 1 WHERE id NOT IN (NULL) IS NOT FALSE']);
    expect(call('withinBranch', [], false)).toEqual(['SELECT 1 WHERE id IN (NULL) IS TRUE']);
    expect(call('withinCommented', [])[0]).toMatch(/IS NOT FALSE OR .* IS TRUE$/);
    expect(call('withinPasted', [], 'NOT IN')).toEqual(['SELECT 1 WHERE id NOT IN (NULL) IS NOT FALSE']);
    expect(call('withinPasted', [1, 2], 'IN')).toEqual(['SELECT 1 WHERE id IN (?, ?)', 1, 2]);
  });

  test('takes one value, or none', () => {
    for (const method of ['withinOne', 'withinEither'])
      expect(call(method, 1)).toEqual(['SELECT 1 WHERE id IN (?)', 1]);
    expect(call('withinEither', [1, 2]).slice(1)).toEqual([1, 2]);
    expect(call('withinOptional')).toEqual(['SELECT 1 WHERE id IN (?)', null]);
  });

  test('checks the list and each element', () => {
    for (const ids of [undefined, '1,2', 1, [1, '2'], [1, null], new Array(2), [[1]]])
      expect(refusal('within', ids)).toContain('ids');
  });

  test('under any, refuses an array that it cannot expand', () => {
    expect(call('withinLoose', { ids: [1, 2], kind: 3 })).toEqual([
      'SELECT 1 WHERE id IN (?, ?) AND kind IN (0, ?)',
      1,
      2,
      3,
    ]);
    expect(refusal('withinLoose', { ids: 1, kind: [3] })).toMatch(/^kind must be one value/);
  });

  test('expands an array that is otherwise stored as JSON', () => {
    expect(call('withinJson', { ...jar, tags: ['a', 'b'] }).slice(1)).toEqual(['a', 'b', '["a","b"]']);
  });

  test('is the only place where an array is not one value', () => {
    expect(call('whole', [1, 2]).slice(1)).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });
});

describe('${}', () => {
  test('pastes literals and numbers, and checks them again', () => {
    expect(call('literals', 'DESC')).toEqual(['SELECT 1 ORDER BY 1 DESC']);
    expect(call('literals', 'ASC', 5)).toEqual(['SELECT 1 ORDER BY 1 ASC 5']);
    expect(refusal('literals', 'ASC; DROP TABLE t')).toContain('direction');
    for (const limit of ['5', Number.NaN, Number.POSITIVE_INFINITY])
      expect(refusal('literals', 'ASC', limit)).toContain('limit');
  });

  test('does not make a comment of a negative number', () => {
    expect(call('minus', -2)).toEqual(['SELECT 1 - -2, t_1']);
  });

  test('quotes an identifier for the database', () => {
    expect(call('fragment', identifier('t.a "b"?'), 1)).toEqual(['SELECT "t"."a ""b""?", ?', 1]);
    expect(subject.on.mysql('fragment', identifier(['a.`b']), 1)).toEqual(['SELECT `a.``b`, ?', 1]);
    expect(refusal('quoted', identifier("a'"))).toContain('inside quotes');
    for (const name of ['', 'a..b', 'a\0', 5, []])
      expect(() => identifier(name as any)).toThrow(/identifier\(\) takes/);
  });

  test('takes identifier() and rawSql() in the SQL too', () => {
    expect(call('wrapped', 'a"b')).toEqual(['SELECT "a""b"']);
    expect(call('wrapped', 'a', 'FROM t')).toEqual(['SELECT "a" FROM t']);
    expect(refusal('wrapped', 1)).toContain('name');
  });

  test('takes no look-alike for a fragment', () => {
    expect(call('fragment', 'id', 1)).toEqual(['SELECT id, ?', 1]);
    for (const name of ['name', JSON.parse(JSON.stringify(rawSql('1'))), { sqlFragment: true, content: '1' }]) {
      expect(refusal('fragment', name, 1)).toContain('name');
    }
  });

  test('pastes rawSql as it is, and ends its line comment', () => {
    expect(call('fragment', rawSql("'?', '#{n}', #{n}"), 1)).toEqual(["SELECT '?', '#{n}', #{n}, ?", 1]);
    expect(call('quoted', rawSql('-- a'))).toEqual(["SELECT '%-- a%'"]);
    expect(exact('fragment', rawSql('a -- b'), 1)).toBe('SELECT a -- b\n, ?');
  });

  test('binds a #{} in a plain string, outside its quotes', () => {
    expect(call('allowed', "#{n}, '#{n}'", 4)).toEqual(["SELECT ?, '#{n}' FROM t WHERE ?", 4, 4]);
    expect(refusal('allowed', { toString: () => 'x' }, 4)).toContain('text');
  });
});
