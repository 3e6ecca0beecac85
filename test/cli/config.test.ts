import { join } from 'node:path';
import { generate } from 'tybatis/compiler';
import { describe, expect, test } from 'vitest';
import { configJsonSchema } from '../../packages/compiler/src/config/options.js';
import { tybatis } from '../support/cli.js';
import { NOTES, noteMapper } from '../support/notes-project.js';
import { Project, ROOT } from '../support/project.js';

const { 'tybatis.config.json': JSON_CONFIG, ...SOURCES } = NOTES;
const CHECKED = { ok: true, mappers: 1, schema: { statements: 1 } };

describe('a config', () => {
  test('is optional', async () => {
    expect(await new Project(SOURCES).generate()).toMatchObject({ ok: true, mappers: 1, schema: undefined });
  });

  test.each([
    ['json', `\ufeff${JSON_CONFIG}\r\n`],
    ['mjs', `export default await Promise.resolve(${JSON_CONFIG});`],
    ['cjs', `module.exports = ${JSON_CONFIG};`],
    ['ts', `const config: object = ${JSON_CONFIG};\nexport default config;`],
  ])('may be a .%s file', async (extension, text) => {
    expect(await new Project({ ...SOURCES, [`tybatis.config.${extension}`]: text }).generate()).toMatchObject(CHECKED);
  });

  test('is typed by defineConfig', async () => {
    const config = (text: string) => ({
      'tybatis.config.ts': `import { defineConfig } from 'tybatis';\nexport default defineConfig(${text});`,
    });
    const project = new Project({ ...SOURCES, ...config(JSON_CONFIG) });
    expect((await tybatis(project.root, 'generate')).stdout).toContain('Checked 1 statement');
    expect(await project.typecheck()).toBe('');
    project.write(config("{ database: { dialect: 'oracle' } }"));
    expect(await project.typecheck()).toContain('"oracle"');
  });

  test('is found from a sub-folder, but not from another package', async () => {
    const project = new Project({ ...NOTES, 'other/package.json': '{}' });
    expect(await generate({ cwd: project.path('src') })).toMatchObject(CHECKED);
    expect(await generate({ cwd: project.path('other') })).toMatchObject({ mappers: 0, schema: undefined });
  });

  test('has paths and globs that are relative to itself', async () => {
    const project = new Project({
      ...SOURCES,
      'src/old.mapper.ts': noteMapper('SELECT nonsense'),
      'config/db.json': JSON.stringify({
        mappers: ['../src/*.mapper.ts', '!../src/old.*'],
        database: { dialect: 'sqlite', schema: ['../schema.sql'] },
      }),
    });
    expect(await project.generate({ config: 'config/db.json' })).toMatchObject(CHECKED);
  });

  test('has a JSON schema that is in step with it', async () => {
    await expect(`${JSON.stringify(configJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
      join(ROOT, 'config.schema.json'),
    );
  });
});

describe('a bad config', () => {
  test('has every fault reported at its place, and nothing is generated', async () => {
    const project = new Project({
      ...SOURCES,
      'tybatis.config.json': `{
  "mapers": [],
  "dialect": "sqlite",
  "xml": ["a.xml", 7],
  "database": { "dialect": "pg", "schema": "schema.sql" },
  "scaffold": { "tables": { "note": { "modle": "N" } } }
}`,
    });
    expect(await project.diagnostics()).toEqual([
      "tybatis.config.json:2:3 error TB1803 There is no setting 'mapers'. Did you mean 'mappers'?",
      "tybatis.config.json:3:3 error TB1803 There is no setting 'dialect'. Move it into 'database'.",
      "tybatis.config.json:4:20 error TB1804 'xml[1]' must be a string, not a number.",
      "tybatis.config.json:5:28 error TB1804 'database.dialect' must be one of sqlite, postgres, mysql. Did you mean 'postgres'?",
      "tybatis.config.json:5:44 error TB1804 'database.schema' must be an array, not a string. Put it in square brackets.",
      "tybatis.config.json:6:39 error TB1803 There is no setting 'scaffold.tables.note.modle'. Did you mean 'model'?",
    ]);
    expect(() => project.read('src/note.mapper.gen.ts')).toThrow('ENOENT');
  });

  test.each([
    ['json', '{\n  "mappers": ["a"]\n  "xml": []\n}', /^3:3 error TB1802 .*not valid JSON/],
    ['json', '{\n  "mappers": ["a",]\n}', /^2:18 error TB1802/],
    ['json', '', /^1:1 error TB1802/],
    ['json', '[]', /^1:1 error TB1804 The config must be an object, not an array/],
    ['json', `{ "mappers": ${'['.repeat(100_000)}`, /TB1802/],
    ['json', '{ "mappers": [] }', /^1:14 error TB1804 'mappers' must not be empty/],
    ['json', '{ "database": {} }', /^1:3 error TB1804 'database.dialect' is missing/],
    ['json', '{ "database": { "dialect": "sqlite", "schema": ["a"],\n"url": "b" } }', /^2:8 .*'schema' is set too/],
    ['ts', "const database = {\n  dialekt: 1, dialect: 'mysql' };\nexport default { database };", /^2:3 error TB1803/],
    ['ts', 'export default {\n  mappers: [,;\n};', /^2:\d+ error TB1802 .*syntax error/],
    ['ts', 'export const config = {};', /TB1802 The config has no default export/],
    ['mjs', "const a = 1;\n  throw new Error('no luck');", /^2:3 error TB1802 The config failed to load: no luck/],
    ['mjs', "import './absent.mjs';\nexport default {};", /TB1802 .*absent\.mjs/],
  ])('is refused: .%s case %#', async (extension, text, expected) => {
    const name = `tybatis.config.${extension}`;
    const diagnostics = await new Project({ [name]: text }).diagnostics();
    expect(diagnostics.map((line) => line.replace(`${name}:`, ''))).toEqual([expect.stringMatching(expected)]);
  });

  test('is one that is missing, or one of two', async () => {
    const project = new Project({ ...NOTES, 'tybatis.config.mjs': 'export default {};' });
    expect(await project.diagnostics()).toEqual([expect.stringMatching(/TB1801 There are two configs/)]);
    expect(await project.diagnostics({ config: 'no.json' })).toEqual([expect.stringMatching(/^no.json:1:1 .*TB1801/)]);
  });

  test.each([
    ['json', '{ "database": { "dialect": "pg", "url": "postgres://app:hunter2@x/y@127.0.0.1/app" } }'],
    ['json', '{ "database": { "dialect": "mysql", "url": "mysql://127.0.0.1/app?password=hunter2" oops } }'],
    ['json', '{ "database": { "dialect": "mysql", "url": { "user": "app", "password": "hunter2" } } }'],
    ['json', '{ "database": { "dialect": "maria", "url": "app:hunter2@127.0.0.1/app" } }'],
    ['mjs', "const url = 'postgres://app:hunter2@127.0.0.1/app';\nthrow new Error(`bad ${url}`);"],
  ])('never has its password shown: .%s case %#', async (extension, text) => {
    const project = new Project({ [`tybatis.config.${extension}`]: text });
    const { status, stdout, stderr } = await tybatis(project.root, 'generate');
    expect(status).toBe(1);
    expect(stdout).toContain('*******');
    expect(stdout + stderr + (await project.diagnostics()).join()).not.toContain('hunter2');
  });
});
