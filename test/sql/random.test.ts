import fc from 'fast-check';
import { render } from 'tybatis/testing';
import { describe, expect, test } from 'vitest';
import type { Markup } from '../../packages/compiler/src/model/markup.js';
import type { Problem } from '../../packages/compiler/src/model/problem.js';
import { sourceText } from '../../packages/compiler/src/model/source-text.js';
import { allNodes } from '../../packages/compiler/src/model/template.js';
import { readAnnotationSql, readXmlBody } from '../../packages/compiler/src/read/template/index.js';
import { DIALECTS } from '../support/databases.js';
import { Project } from '../support/project.js';
import { annotated } from './support.js';

const seed = 2031;
const words = (text: string) => fc.constantFrom(...text.split(' '));
const soup = (piece: fc.Arbitrary<string>) => fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(''));
const dialect = fc.constantFrom(undefined, ...DIALECTS);

const SQL_PIECE = fc.oneof(
  words(`' " \` \\ $$ $q$ E' -- /* */ /*+ # ? ; , ( ) [ ] { } . : = < > a b IN NOT é 😀`),
  words(
    '#{ ${ #{a} ${a} #{a.b[0],jdbcType=CHAR} #a# $a$ #a[]# ## <if </if> <where> </where> <choose> <script> <![CDATA[',
  ),
  fc.constantFrom(
    ' ',
    '\n',
    '\r\n',
    '\0',
    '<if test="a">',
    `<foreach collection="a" open="('" close="')">`,
    '</foreach>',
  ),
);
const EXPRESSION_PIECE = fc.oneof(
  words(`a b 1 1.5 5L 'x' ' \\ ( ) [ ] { } . ?. , ? : ! - + * / == === < >= && || ?? @ # = null size é`),
  fc.constantFrom(' ', ' and ', ' not ', ' in ', ' new '),
);

function expectWithin(text: string, problems: readonly Problem[]): void {
  for (const { at } of problems) expect(at.offset >= 0 && at.offset <= text.length).toBe(true);
}

function readAnnotation(text: string, dialect?: (typeof DIALECTS)[number]) {
  const problems: Problem[] = [];
  const nodes = readAnnotationSql(sourceText(text, 'file', 0), {
    dialect,
    report: (problem) => problems.push(problem),
  });
  return { nodes, problems };
}

describe('the readers', () => {
  test('report a position for whatever an annotation holds', () => {
    const reads = fc.property(soup(SQL_PIECE), dialect, (text, dialect) =>
      expectWithin(text, readAnnotation(text, dialect).problems),
    );
    fc.assert(reads, { seed, numRuns: 3000 });
  });

  test('report a position for whatever a test holds', () => {
    const reads = fc.property(soup(EXPRESSION_PIECE), (expression) => {
      const text = `<if test="${expression}">a</if>`;
      expectWithin(text, readAnnotation(text).problems);
    });
    fc.assert(reads, { seed, numRuns: 3000 });
  });

  test('take any text around and inside an XML tag', () => {
    const notation = fc.constantFrom('mybatis' as const, 'ibatis' as const);
    const texts = fc.array(soup(SQL_PIECE), { minLength: 4, maxLength: 4 });
    const reads = fc.property(texts, notation, dialect, (texts, notation, dialect) => {
      const [before, open, inside, after] = texts.map((text) => ({
        kind: 'text' as const,
        source: sourceText(text, 'file', 0),
      }));
      const at = { file: 'file', offset: 0, length: 0 };
      const attributes = new Map([[notation === 'ibatis' ? 'open' : 'prefix', { at, value: open!.source }]]);
      const name = notation === 'ibatis' ? 'iterate' : 'trim';
      const markup: Markup[] = [before!, { kind: 'element', name, at, attributes, children: [inside!] }, after!];
      const problems: Problem[] = [];
      readXmlBody(markup, { notation, dialect, resolveAlias: String, report: (problem) => problems.push(problem) });
      expectWithin(texts.join(''), problems);
    });
    fc.assert(reads, { seed, numRuns: 2000 });
  });

  test('leave SQL with no placeholder and no tag exactly as it is', () => {
    const plain = soup(
      fc.oneof(words(`' " \` \\ $$ E' -- /* */ # ? ( ) [ ] , a IN é`), fc.constantFrom(' ', '\t', '\n')),
    );
    const keeps = fc.property(plain, dialect, (text, dialect) => {
      const { nodes, problems } = readAnnotation(text, dialect);
      fc.pre(problems.length === 0);
      expect([...allNodes(nodes)].map((node: any) => node.source.text).join('')).toBe(text.trim());
    });
    fc.assert(keeps, { seed, numRuns: 2000 });
  });

  test.each([
    ['levels of tags', '<where>'.repeat(50_000) + '</where>'.repeat(50_000)],
    ['tags', '<if test="a">a</if>'.repeat(10_001)],
    ['levels of nesting', `<if test="${'('.repeat(400)}a${')'.repeat(400)}"/>`],
    ['levels of nesting', `<if test="${'!'.repeat(900)}a"/>`],
    ['names, values and operators', `<if test="${'a or '.repeat(600)}a"/>`],
    ['characters', `<if test="${'a'.repeat(1_000_000)}"/>`],
    ['parts', `<if test="${'a.'.repeat(60)}a"/>`],
    ['parts', `#{${'a['.repeat(60)}0${']'.repeat(60)}}`],
  ])('refuse too many %s', (unit, text) => {
    const { problems } = readAnnotation(text);
    expect(problems).toEqual([expect.objectContaining({ code: 'TB1109', message: expect.stringContaining(unit) })]);
  });

  test.each(['a$', '#{a} ', "'${a}' ", '-- a\n', '<a ', "'#{'"])('get through %j many times over', (piece) => {
    expect(readAnnotation(piece.repeat(20_000)).problems).toEqual([]);
  });
});

describe('random statements', () => {
  const PARAMETERS = `_s: string, _k: 'a' | 'b', _n: number | null, _p: P, _q?: P, _u?: any`;
  const DECLARATIONS = `export interface P {
    s?: string; k: 'a' | 'b'; n: number; big?: bigint; on: boolean | null; at?: Date; list?: string[]; next?: P;
    by: Record<string, string>; either: { s: string } | { n: number };
  }`;
  const owner = words('_p _q _p.next _u');
  const of = (names: string) => fc.tuple(owner, words(names)).map((parts) => parts.join('.'));
  const pair = (left: fc.Arbitrary<string>, operators: string, right: fc.Arbitrary<string>) =>
    fc.tuple(left, words(operators), right).map((parts) => `(${parts.join(' ')})`);
  const text = fc.oneof(words('_s _k'), of('s k by.x either.s s?.trim()'));
  const number = fc.oneof(words('_n 1 2'), of('n big either.n list.length list?.size()'));
  const anything = fc.oneof(text, number, owner, of('on at list'));

  const { template } = fc.letrec<Record<'test' | 'node' | 'template', string>>((tie) => ({
    test: fc.oneof(
      { maxDepth: 3 },
      anything,
      pair(anything, '== != === !==', words('null undefined')),
      pair(text, '== != === !== <', fc.oneof(words("'a' 'b' ''"), text)),
      pair(number, '== != === > <= + *', number),
      pair(of('on'), '== !=', words('true false')),
      pair(tie('test'), '&& || ??', tie('test')),
      pair(tie('test'), '&& ||', tie('test')),
      tie('test').map((inner) => `!${inner}`),
    ),
    node: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(words('_s _n bound'), of('s n by.x')).map((path) => `AND a = #{${path}},`),
      of('list').map((path) => `OR a IN (#{${path}})`),
      fc.constantFrom("'?'", '-- why?\n', '${_k}'),
      text.map((value) => `<bind name="bound" value="${value}"/>`),
      tie('test').map((value) => `<bind name="idle" value="${value}"/>`),
      fc.tuple(tie('test'), tie('template')).map(([test, body]) => `<if test="${test}">${body}</if>`),
      fc
        .tuple(tie('test'), tie('template'), tie('test'), tie('template'))
        .map(([a, b, c, d]) => `<choose><when test="${a}">${b}</when><when test="${c}">${d}</when></choose>`),
      fc.tuple(words('where set trim'), tie('template')).map(([tag, body]) => `<${tag}>${body}</${tag}>`),
      fc
        .tuple(of('list by'), words('_s item'), tie('template'))
        .map(
          ([list, item, body]) =>
            `<foreach collection="${list}" item="${item}" index="i" separator="," nullable="true">${body}</foreach>`,
        ),
    ),
    template: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((nodes) => nodes.join(' ')),
  }));

  const secret = fc.constantFrom('secret', "secret'; --", 'secret?', '#{secret}');
  const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
  const { object } = fc.letrec<{ object: object }>((tie) => ({
    object: fc.record({
      s: optional(secret),
      k: words('a b'),
      n: fc.constantFrom(1, 2),
      big: optional(fc.constant(2n)),
      on: fc.constantFrom(true, false, null),
      list: optional(fc.array(secret, { maxLength: 2 })),
      next: fc.option(tie('object'), { nil: undefined, maxDepth: 2 }),
      by: fc.record({ x: secret }, { requiredKeys: [] }),
      either: fc.oneof(fc.record({ s: secret }), fc.constant({ n: 1 })),
    }),
  }));

  test('pass the strictest tsc, accept arguments of their types, and bind every value', async () => {
    const statements = fc
      .sample(template, { seed, numRuns: 120 })
      .map((body) => `SELECT <bind name="bound" value="_s"/>${body}`);
    const project = new Project(
      annotated(DECLARATIONS, Object.fromEntries(statements.map((sql, index) => [`q${index}`, [PARAMETERS, sql]]))),
    );
    const mapper: any = render((await project.build()).Subject);
    // Narrowing differs between versions.
    for (const version of [5, 7] as const) expect(await project.typecheck(version)).toBe('');

    const args = fc.tuple(secret, words('a b'), fc.constantFrom(1, null), object, optional(object), optional(object));
    const binds = fc.property(fc.nat(statements.length - 1), args, (index, args) => {
      const { sql, values } = mapper[`q${index}`](...args);
      expect(sql).not.toContain('secret');
      expect(sql.replace(/'\?'|why\?/g, '').split('?').length - 1).toBe(values.length);
    });
    fc.assert(binds, { seed, numRuns: 3000 });
  });
});
