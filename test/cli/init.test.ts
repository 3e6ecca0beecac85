import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tybatis } from '../support/cli.js';
import { NOTES } from '../support/notes-project.js';
import { Project } from '../support/project.js';

test('init gives a project a config, a mapper and a script that work, and a second run changes nothing', async () => {
  const manifest = '{\r\n\t"type": "module",\r\n\t"scripts": {\r\n\t\t"test": "vitest"\r\n\t}\r\n}\r\n';
  const project = new Project({ 'package.json': manifest, 'src/index.ts': 'export {};' });
  const { status, stdout } = await tybatis(project.root, 'init');
  expect(status).toBe(0);
  expect(stdout).toContain('created src/mappers/user.mapper.ts');
  expect(stdout).toMatch(/Next:\n {2}1\. .*npm run generate/);
  const withScript = manifest.replace('"vitest"', '"vitest",\r\n\t\t"generate": "tybatis generate"');
  expect(project.read('package.json')).toBe(withScript);
  expect(await project.generate()).toMatchObject({ diagnostics: [], schema: { statements: 2 } });
  expect(await project.typecheck()).toBe('');

  expect((await tybatis(project.root, 'init')).stdout).not.toMatch(/created|added/);
  expect(project.read('package.json')).toBe(withScript);
});

test("init takes the dialect from the project's driver, and a script name that is free", async () => {
  const manifest = { scripts: { generate: 'other' }, dependencies: { mysql2: '*' } };
  const project = new Project({ 'package.json': JSON.stringify(manifest), 'pnpm-lock.yaml': '' });
  const { stdout } = await tybatis(project.root, 'init');
  expect(stdout).toContain('pnpm run tybatis:generate');
  expect(stdout).toContain('database.url');
  expect(JSON.parse(project.read('package.json')).scripts).toEqual({
    generate: 'other',
    'tybatis:generate': 'tybatis generate',
  });
  expect(JSON.parse(project.read('tybatis.config.json')).database).toEqual({ dialect: 'mysql' });
  expect(await project.generate()).toMatchObject({ diagnostics: [], mappers: 1 });
});

test.each([
  ['a config and a schema', ['tybatis.config.json', 'schema.sql']],
  ['a schema', ['schema.sql']],
  ['mappers', ['src/note.ts', 'src/note.mapper.ts']],
] as const)('init overwrites nothing in a project with %s, which then generates', async (_, names) => {
  const project = new Project(Object.fromEntries(names.map((name) => [name, NOTES[name]])));
  expect((await tybatis(project.root, 'init')).status).toBe(0);
  for (const name of names) expect(project.read(name)).toBe(NOTES[name]);
  expect(existsSync(project.path('tybatis.config.json'))).toBe(true);
  expect(await project.generate()).toMatchObject({ diagnostics: [], mappers: 1 });
});

test('init writes nothing when package.json is broken', async () => {
  const project = new Project({ 'package.json': '{ "name": ' });
  expect(await tybatis(project.root, 'init')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'tybatis: package.json is not valid JSON, so nothing was written.\n',
  });
  expect(readdirSync(project.root).sort()).toEqual(['package.json', 'tsconfig.json']);
});
