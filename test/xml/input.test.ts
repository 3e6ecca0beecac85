import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import fc from 'fast-check';
import { render } from 'tybatis/testing';
import { describe, expect, test } from 'vitest';
import { createCompiler } from '../../packages/compiler/src/build/compiler.js';
import { loadConfig } from '../../packages/compiler/src/config/load.js';
import { type Files, Project } from '../support/project.js';
import { boundTo, ibatis, mybatis } from './orchard.js';

/** A project with a mapper `M0`, `M1`... for each file, whose one method is `q`. */
function projectOf(texts: (string | Uint8Array)[], others: Files = {}): Project {
  return new Project({
    ...Object.fromEntries(texts.map((text, index) => [`m${index}/q.xml`, text])),
    'q.mapper.ts': texts
      .map((_, index) => boundTo(`./m${index}/q.xml`, `M${index}`, 'q(): Promise<string[]>;'))
      .join(''),
    ...others,
  });
}

async function sqlOf(texts: (string | Uint8Array)[], others?: Files): Promise<string[]> {
  const built = await projectOf(texts, others).build();
  return texts.map((_, index) => (render(built[`M${index}`]) as any).q().sql.replace(/\s+/g, ' ').trim());
}

const select = (sql: string, rest = '') => mybatis('n', `<select id="q">${sql}</select>${rest}`);

describe('encodings and markup', () => {
  const declared = (encoding: string, word: string) =>
    `<?xml version="1.0" encoding="${encoding}"?>\r\n<mapper namespace="n">\r\n<select id="q">SELECT '${word}'\r\n</select></mapper>`;

  test('every encoding gives the same SQL', async () => {
    const utf16 = Buffer.from(`\ufeff${declared('UTF-16', '果园')}`, 'utf16le');
    const sql = await sqlOf([
      `\ufeff${declared('UTF-8', '果园')}`,
      utf16,
      Buffer.from(utf16).swap16(),
      Buffer.from(declared('GBK', '\xb9\xfb\xd4\xb0'), 'latin1'),
      declared('US-ASCII', '&#26524;&#x56ED;'),
      Buffer.from(declared('ISO-8859-1', 'Évora'), 'latin1'),
    ]);
    expect(sql).toEqual([...Array(5).fill("SELECT '果园'"), "SELECT 'Évora'"]);
  });

  test('comments, CDATA and includes never glue words or swallow SQL', async () => {
    const pieces = 'SELECT<!-- #{old} -->a<![CDATA[FROM t]]><include refid="w"/>ORDER BY a';
    const fragment = '<sql id="w">WHERE a</sql>';
    const sql = await sqlOf([
      select(pieces, fragment),
      ibatis('', `<select id="q">${pieces}</select>${fragment}`),
      '<!DOCTYPE mapper [<!ENTITY t "t"><!ENTITY all "SELECT a FROM &t;">]><mapper><select id="q">&all; WHERE a ORDER BY a</select></mapper>',
    ]);
    expect(sql).toEqual(Array(3).fill('SELECT a FROM t WHERE a ORDER BY a'));
    const { M0 } = await projectOf([
      select('SELECT <include refid="c"/> FROM t', '<sql id="c">a -- key</sql>'),
    ]).build();
    expect((render(M0) as any).q().sql).toMatch(/^SELECT a\s+(?:-- key\n\s*)?FROM t$/);
  });

  test('positions survive entities, CDATA, astral characters, CRLF and includes', async () => {
    const line = `<sql id="f">'🍐' &lt;&#62; <![CDATA[<]]><!-- 🍐 --> \${p} <if test="1 &lt; 2 and lost">#{gone}</if></sql>`;
    const include = '<include refid="f"><property name="p" value="a longer value"/></include>';
    const found = await projectOf([select(`SELECT ${include}`, `\n${line}`).replaceAll('\n', '\r\n')]).diagnostics();
    const places = ['lost', 'gone'].map((name) => `m0/q.xml:4:${line.indexOf(name) + 1}`);
    expect(found.map((text) => text.split(' ')[0])).toEqual(places);
  });

  test('no DTD or entity is fetched', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(String(++requests)));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const file = (subset: string, sql: string) =>
      `<!DOCTYPE mapper SYSTEM "${url}a.dtd" [${subset}]><mapper><select id="q">SELECT ${sql}</select></mapper>`;
    const found = await projectOf(
      [
        file(`<!ENTITY % p SYSTEM "${url}p"> %p;`, '1'),
        file(`<!ENTITY x SYSTEM "${url}x">`, '&x;'),
        file('<!ENTITY x SYSTEM "../local.txt">', '&x;'),
      ],
      { 'local.txt': '1' },
    ).diagnostics();
    server.close();
    expect(found).toEqual(
      [1, 2].map((index) => expect.stringMatching(`^m${index}/q.xml:1:.* error TB1303 .*never fetched`)),
    );
    expect(requests).toBe(0);
  });

  test('a damaged file gives diagnostics, never a crash', async () => {
    const whole = mybatis(
      'n',
      `<cache size="2"/><sql id="s">\${a} &lt; <![CDATA[1]]></sql>
      <resultMap id="r" type="string"><id column="a"/><discriminator column="a"><case value="1" resultMap="r"/></discriminator></resultMap>
      <select id="q" resultMap="r">SELECT <include refid="s"><property name="a" value="b"/></include></select>`,
    );
    const cut = fc.tuple(
      fc.nat(whole.length),
      fc.nat(12),
      fc.constantFrom('', '<', '>', '&', '"', '/', '${', '🍐', '\0'),
    );
    const texts = fc
      .sample(cut, { seed: 3, numRuns: 300 })
      .map(([start, length, text]) => whole.slice(0, start) + text + whole.slice(start + length));
    const { diagnostics } = await projectOf(texts).generate();
    expect(diagnostics.filter(({ code }) => code === 'TB1301').length).toBeGreaterThan(100);
    expect(diagnostics.filter(({ line, column, code }) => !(line >= 1 && column >= 1) || code > 'TB1902')).toEqual([]);
  });
});

describe('limits', () => {
  const range = (count: number) => Array.from({ length: count }, (_, index) => index);
  const nested = (depth: number) => select(`SELECT 1 ${'<if test="true">'.repeat(depth)}${'</if>'.repeat(depth)}`);
  const chain = (count: number, body: (next: string) => string, last: string) =>
    select(
      'SELECT 1 <include refid="f0"><property name="p" value="xx"/></include>',
      `${range(count)
        .map((index) => `<sql id="f${index}">${body(`f${index + 1}`)}</sql>`)
        .join('')}<sql id="f${count}">${last}</sql>`,
    );

  test('input past each one is refused', async () => {
    const laughs = range(30).map((index) => `<!ENTITY e${index + 1} "&e${index};&e${index};">`);
    const maps = range(5000).map((index) => `<resultMap id="r${index}" type="map" extends="r${index + 1}"/>`);
    const texts = [
      nested(50_000),
      select(' '.repeat(16_000_000)),
      chain(5000, (next) => `<include refid="${next}"/>`, ''),
      chain(60, (next) => `<include refid="${next}"/>`.repeat(2), ''),
      chain(60, (next) => `<include refid="${next}"><property name="p" value="\${p}\${p}"/></include>`, '${p}'),
      `<!DOCTYPE mapper [<!ENTITY e0 "">${laughs.join('')}]><mapper><select id="q">&e30;</select></mapper>`,
      mybatis('n', `<select id="q" resultMap="r0">SELECT 1</select>${maps.join('')}<resultMap id="r5000" type="map"/>`),
    ];
    const errors = (await projectOf(texts).diagnostics()).filter((text) => text.includes(' error '));
    expect(errors).toEqual(texts.map((_, index) => expect.stringMatching(`^m${index}/q.xml:.* TB1302 `)));
  });

  test('input well beyond real files is read', async () => {
    const sql = await sqlOf([nested(40), chain(80, (next) => `<include refid="${next}"/>`, '${p}')]);
    expect(sql).toEqual(['SELECT 1', 'SELECT 1 xx']);
  });
});

describe('references between files', () => {
  const user = select('SELECT <include refid="shared.value"/>');
  const shared = (value: string) => mybatis('shared', `<sql id="value">${value}</sql>`);

  test('the nearest file of a namespace wins, and build output is not searched', async () => {
    const others = { 'm0/common/s.xml': shared('1'), 'm1/common/s.xml': shared('2') };
    expect(await sqlOf([user, user], others)).toEqual(['SELECT 1', 'SELECT 2']);
    const copies = { 'a/b/c/d/s.xml': shared('3'), 'target/s.xml': shared('4'), 'node_modules/s.xml': shared('5') };
    expect(await sqlOf([user], copies)).toEqual(['SELECT 3']);
  });

  test("the config's `xml` replaces the search", async () => {
    const others = {
      'a/s.xml': shared('1'),
      'target/s.xml': shared('2'),
      'tybatis.config.json': '{ "xml": ["target/*.xml"] }',
    };
    expect(await sqlOf([user], others)).toEqual(['SELECT 2']);
  });

  test("a fragment's short references go to the including namespace first, and then to its own", async () => {
    const common = mybatis(
      'shared',
      '<sql id="value"><include refid="a"/>, <include refid="b"/></sql><sql id="a">1</sql><sql id="b">2</sql>',
    );
    const overriding = select('SELECT <include refid="shared.value"/>', '<sql id="a">9</sql>');
    expect(await sqlOf([overriding], { 'common/s.xml': common })).toEqual(['SELECT 9 , 2']);
  });

  test('several files may share a namespace', async () => {
    const others = { 'generated/base.xml': mybatis('n', '<sql id="value">7</sql>') };
    expect(await sqlOf([select('SELECT <include refid="value"/>')], others)).toEqual(['SELECT 7']);
  });

  test('a compiler that is kept sees a referred file appear and change', async () => {
    const project = projectOf([user]);
    const compiler = createCompiler(await loadConfig({ cwd: project.root }));
    expect((await compiler.generate()).ok).toBe(false);
    for (const value of ['41', '42']) {
      project.write({ 'common/s.xml': shared(value) });
      compiler.invalidate([project.path('common/s.xml')]);
      expect((await compiler.generate()).ok).toBe(true);
      expect(project.read('q.mapper.gen.ts')).toContain(`SELECT ${value}`);
    }
    await compiler.close();
  });
});
