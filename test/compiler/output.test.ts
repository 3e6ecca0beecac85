import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { createSession } from 'tybatis';
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const mapper = (name: string, sql: string) => `/** @Mapper */
export interface ${name} {
  /** @Select ${sql} */
  one(): Promise<number>;
}`;

const twoMappers = async () => {
  const project = new Project({ 'a.mapper.ts': mapper('A', 'SELECT 1'), 'deep/b.mapper.ts': mapper('B', 'SELECT 2') });
  expect((await project.generate()).written).toHaveLength(2);
  return project;
};

test('unchanged output is not touched, even after git changed its line ends', async () => {
  const project = await twoMappers();
  project.write({ 'a.mapper.gen.ts': project.read('a.mapper.gen.ts').replaceAll('\n', '\r\n') });
  const before = statSync(project.path('deep/b.mapper.gen.ts')).mtimeMs;
  expect(await project.generate()).toMatchObject({ ok: true, written: [], removed: [], mappers: 2, statements: 2 });
  expect(statSync(project.path('deep/b.mapper.gen.ts')).mtimeMs).toBe(before);
  expect(readdirSync(project.path('deep'))).toEqual(['b.mapper.gen.ts', 'b.mapper.ts']);
});

test.each([
  ['an unknown parameter', mapper('A', 'SELECT #{nope}')],
  ['a syntax error', `${mapper('A', 'SELECT 3')} }`],
  ['a misspelt @Mapper', mapper('A', 'SELECT 3').replace('@Mapper', '@Maper')],
])('a file with %s keeps its output, and the others are written', async (_, broken) => {
  const project = await twoMappers();
  const before = project.read('a.mapper.gen.ts');
  project.write({ 'a.mapper.ts': broken, 'deep/b.mapper.ts': mapper('B', 'SELECT 4') });
  expect(await project.generate()).toMatchObject({ ok: false, written: [project.path('deep/b.mapper.gen.ts')] });
  expect(project.read('a.mapper.gen.ts')).toBe(before);
});

test('output whose source or mapper is gone is removed, and nobody else’s file is', async () => {
  const project = await twoMappers();
  rmSync(project.path('deep/b.mapper.ts'));
  project.write({ 'a.mapper.ts': 'export const toDto = () => 1;', 'c.mapper.gen.ts': '// by another tool' });
  expect((await project.generate()).removed).toEqual([
    project.path('a.mapper.gen.ts'),
    project.path('deep/b.mapper.gen.ts'),
  ]);
  expect(existsSync(project.path('c.mapper.gen.ts'))).toBe(true);
});

test('check reports stale, missing and left-over output, and changes nothing', async () => {
  const project = await twoMappers();
  expect(await project.diagnostics({ check: true })).toEqual([]);
  rmSync(project.path('deep/b.mapper.ts'));
  project.write({ 'a.mapper.ts': mapper('A', 'SELECT 5'), 'c.mapper.ts': mapper('C', 'SELECT 6') });
  expect(await project.diagnostics({ check: true })).toEqual([
    'a.mapper.ts:1:1 error TB1904 a.mapper.gen.ts is out of date. Run tybatis generate.',
    'c.mapper.ts:1:1 error TB1904 c.mapper.gen.ts is missing. Run tybatis generate.',
    'deep/b.mapper.gen.ts:1:1 error TB1904 b.mapper.gen.ts is left over from a mapper that is gone. Run tybatis generate.',
  ]);
  expect(project.read('a.mapper.gen.ts')).toContain('SELECT 1');
  expect([existsSync(project.path('c.mapper.gen.ts')), existsSync(project.path('deep/b.mapper.gen.ts'))]).toEqual([
    false,
    true,
  ]);
});

test('output that cannot be written is an error that leaves nothing behind', async () => {
  const project = new Project({ 'a.mapper.ts': mapper('A', 'SELECT 1'), 'a.mapper.gen.ts/inside': '' });
  expect(await project.diagnostics()).toEqual([expect.stringContaining('TB1905 Cannot write a.mapper.gen.ts')]);
  expect(readdirSync(project.root).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test("a file's output does not depend on which other files were read first", async () => {
  const types =
    "export type Kind = 'jam' | 'fig' | 'oil'; export interface Jar { b: Kind; a: number; c: string | number }";
  const jars = `import type { Jar } from './types.js';
    /** @Mapper */ export interface M { /** @Select SELECT * FROM jar */ all(): Promise<Pick<Jar, 'a' | 'b' | 'c'>[]> }`;
  const earlier =
    "/** @Mapper */ export interface E { /** @Select SELECT #{k} */ one(k: 'oil' | 'c' | 'fig' | 'b'): Promise<number> }";
  const alone = new Project({ 'types.ts': types, 'm.mapper.ts': jars });
  const together = new Project({ 'types.ts': types, 'm.mapper.ts': jars, 'e.mapper.ts': earlier });
  await Promise.all([alone.build(), together.build()]);
  expect(together.read('m.mapper.gen.ts')).toBe(alone.read('m.mapper.gen.ts'));
});

test('output of another format, or no output at all, says to run tybatis generate', async () => {
  const project = await twoMappers();
  project.write({
    'a.mapper.gen.ts': project.read('a.mapper.gen.ts').replace(/expectFormat\(\d+\)/, 'expectFormat(0)'),
  });
  const expected = { code: 'CONFIG', message: expect.stringContaining('run tybatis generate') };
  await expect(project.import('a.mapper.gen.ts')).rejects.toMatchObject(expected);
  const session = createSession({ knex: { client: 'better-sqlite3', connection: ':memory:', useNullAsDefault: true } });
  expect(() => session.getMapper(undefined as never)).toThrow(expect.objectContaining(expected));
  await session.close();
});
