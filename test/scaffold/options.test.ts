import { existsSync, readdirSync } from 'node:fs';
import { createSession } from 'tybatis';
import { describe, expect, it } from 'vitest';
import { createDatabase, describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { methodsOf } from './exercise.js';
import { projectOn, projectWith, scaffoldInto } from './support.js';

const TABLES = ['jar', 'jar_old', 'lid', 'shelf']
  .map((name) => `CREATE TABLE ${name} (id INTEGER PRIMARY KEY, label TEXT);`)
  .join('');

const SUPPORT = `import { defineTypeHandler } from 'tybatis';
  export interface Row { id: number }
  export class Link { constructor(readonly href: string) {} }
  export const link = defineTypeHandler({ fromDb: (text: string) => new Link(text), toDb: (value) => value.href });`;

describeEachDatabase('options', (db) => {
  it('rename, retype, trim, ignore and switch off', async () => {
    await db.exec(`CREATE TABLE tbl_usr (id SERIAL_KEY, usr_nm VARCHAR(20) NOT NULL, site VARCHAR(40), visits BIGINT,
      role VARCHAR(9), secret_hash VARCHAR(9))`);
    const columns = {
      usr_nm: { name: 'name' },
      site: { type: './support.ts#Link', handler: './support.ts#link' },
      visits: { type: 'number' },
      role: { type: "'admin' | 'guest'" },
    };
    const options = {
      trimStrings: true,
      zod: true,
      methodNames: 'extended',
      rootInterface: 'tybatis#SessionControl',
      rootModel: './support.ts#Row',
      ignoreColumns: ['secret_*'],
      methods: { deleteByExample: false, updateByExample: false, updateByExampleSelective: false },
      tables: { tbl_usr: { model: 'User', columns, methods: { insertSelective: false } } },
    };
    const project = projectOn(db, options, { 'support.ts': SUPPORT });
    expect(await scaffoldInto(project)).toMatchObject({ created: ['user.mapper.ts'], notes: [] });
    const { UserMapper } = await project.build();
    expect(await project.typecheck()).toBe('');
    expect(project.read('db/user.mapper.ts')).toContain('visits: z.number().nullable(),');

    const users: any = createSession({ knex: db.knex }).getMapper(UserMapper);
    expect(methodsOf(users).filter((name) => name.includes('User'))).toEqual([
      'countUserByExample',
      'deleteUserByPrimaryKey',
      'insertUser',
      'selectUserByExample',
      'selectUserByPrimaryKey',
      'updateUserByPrimaryKey',
      'updateUserByPrimaryKeySelective',
    ]);
    const { Link } = await project.import('support.ts');
    const site = new Link('https://a.example/');
    const id = await users.transaction(() => users.insertUser({ name: ' Ada ', site, visits: 2, role: 'admin' }));
    expect(await db.knex('tbl_usr').first('usr_nm', 'site')).toEqual({ usr_nm: 'Ada', site: site.href });
    await db.knex('tbl_usr').update({ usr_nm: '  Ada' });
    const found = await users.selectUserByExample({ where: { site: { eq: site }, name: { like: '%Ada' } } });
    expect(found).toEqual([{ id, name: 'Ada', site, visits: 2, role: 'admin' }]);
    expect(found[0].site.constructor.name).toBe('Link');
    await expect(users.updateUserByPrimaryKeySelective({ id, name: 5 })).rejects.toMatchObject({
      code: 'BAD_PARAMETER',
    });
  });
});

describeEachDatabase(
  'schemas',
  (db) => {
    it('go to their sub-folders', async () => {
      const other = db.dialect === 'mysql' ? await createDatabase('mysql') : undefined;
      try {
        const nameOf = (url: string) => new URL(url).pathname.slice(1);
        const [main, audit] = other ? [nameOf(db.url), nameOf(other.url)] : ['public', 'audit'];
        await db.exec(`${other ? '' : 'CREATE SCHEMA audit;'} CREATE TABLE entry (id SERIAL_KEY);
          CREATE TABLE ${audit}.entry (id SERIAL_KEY, note VARCHAR(9))`);
        expect((await scaffoldInto(projectOn(db))).created).toEqual(['entry.mapper.ts']);

        const project = projectOn(db, { schemas: { [main]: '', [audit]: 'trail' } });
        expect((await scaffoldInto(project)).created.sort()).toEqual(['entry.mapper.ts', 'trail/entry.mapper.ts']);
        await project.build();
        const { EntryMapper } = await project.import('db/trail/entry.mapper.gen.ts');
        const entries: any = createSession({ knex: db.knex }).getMapper(EntryMapper);
        await entries.insert({ note: 'a' });
        expect(await db.knex(`${audit}.entry`)).toEqual([{ id: 1, note: 'a' }]);
      } finally {
        await other?.drop();
      }
    });
  },
  ['postgres', 'mysql'],
);

describe('choosing tables', () => {
  it('goes by the filters, or by the list that it is given', async () => {
    const options = { include: ['JAR*', 'lid'], exclude: ['*_old'] };
    expect((await scaffoldInto(projectWith(TABLES, options))).created).toEqual(['jar.mapper.ts', 'lid.mapper.ts']);
    expect((await scaffoldInto(projectWith(TABLES, options), { tables: ['shelf'] })).created).toEqual([
      'shelf.mapper.ts',
    ]);
  });

  it('writes nothing when a listed table is unknown', async () => {
    const project = projectWith(TABLES);
    const { ok, diagnostics } = await scaffoldInto(project, { tables: ['jar', 'shelve'] });
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([{ code: 'TB1511', suggestion: "Did you mean 'shelf'?" }]);
    expect(existsSync(project.path('db'))).toBe(false);
  });

  it('warns, at its line, of a setting that names nothing', async () => {
    const project = projectWith(TABLES, { tables: { jars: {}, lid: { columns: { lable: { name: 'text' } } } } });
    const { diagnostics } = await scaffoldInto(project);
    const lines = project.read('tybatis.config.json').split('\n');
    expect(diagnostics.map(({ line, suggestion }) => [lines[line - 1]!.trim(), suggestion])).toEqual([
      ['"jars": {},', "Did you mean 'jar'?"],
      ['"lable": {', "Did you mean 'label'?"],
    ]);
  });

  it('gives tables of one name a file each, and leaves out what cannot be written', async () => {
    const project = projectWith(`CREATE TABLE "jar lid" (a INT); CREATE TABLE jar_lid (a INT, "#{x}" INT);
      CREATE TABLE "../../up" (a INT); CREATE TABLE "two\nlines" (a INT);
      CREATE TABLE gone (a INT); CREATE VIEW broken AS SELECT a FROM gone; DROP TABLE gone;
      CREATE VIRTUAL TABLE notes USING fts5(body);`);
    const { created, notes } = await scaffoldInto(project);
    expect(created).toEqual(['up.mapper.ts', 'jar-lid2.mapper.ts', 'jar-lid.mapper.ts', 'notes.mapper.ts']);
    expect(notes).toEqual([
      'warning TB1512 The view "broken" is left out: the database reports no column for it.',
      'warning TB1512 The table "two\\nlines" is left out: its name cannot be written in a doc comment.',
      `warning TB1512 The column "#{x}" of 'jar_lid' is left out: its name cannot be written in a doc comment.`,
    ]);
    expect(await project.diagnostics()).toEqual([]);
    expect((await scaffoldInto(project, { tables: ['jar lid'] })).unchanged).toEqual(['jar-lid2.mapper.ts']);
  });

  it('keeps large objects in lists on request', async () => {
    const project = projectWith('CREATE TABLE jar (id INTEGER PRIMARY KEY, photo BLOB);', { separateBlobs: false });
    await scaffoldInto(project);
    expect(project.read('db/jar.mapper.ts')).toContain('selectByExample(example: Example<Jar>): Promise<Jar[]>');
    expect(project.read('db/jar.mapper.ts')).not.toContain('BLOBs');
  });
});

describe('plugins', () => {
  const withPlugin = (plugin: string) =>
    new Project({
      'schema.sql': TABLES,
      'tybatis.config.ts': `export default { database: { dialect: 'sqlite', schema: ['schema.sql'] }, scaffold: { plugins: [${plugin}] } };`,
    });

  it('change the model and the source, and what they mark is merged', async () => {
    const project = withPlugin(`{
      model(model) { model.properties[1].name = 'title'; model.methods = ['selectByPrimaryKey']; },
      source: async (source, model) => source + '\\n/** @Generated */\\nexport const COLUMNS = ' + model.properties.length + ';\\n',
    }`);
    await scaffoldInto(project, { tables: ['jar'] });
    project.write({ 'schema.sql': `${TABLES} ALTER TABLE jar ADD size INT;` });
    expect(await scaffoldInto(project, { tables: ['jar'] })).toMatchObject({ merged: ['jar.mapper.ts'], notes: [] });
    expect(project.read('db/jar.mapper.ts')).toMatch(/@Column label .*\n {2}title: string \| null;/);
    expect(project.read('db/jar.mapper.ts')).not.toContain('insert');
    expect((await project.build()).COLUMNS).toBe(3);
  });

  it.each([
    ["{ model() { throw new Error('no'); } }", 'a plugin failed: no'],
    ["{ model(model) { model.properties[1].name = 'id'; } }", "two properties are named 'id'"],
    ["{ model(model) { model.name = 'a b'; } }", "'a b' cannot be a name"],
    ["{ source: (source) => source + '{' }", 'it has a syntax error'],
    ['{ source() {} }', 'returned no text'],
  ])('write nothing for a table when they go wrong: %s', async (plugin, reason) => {
    const project = withPlugin(plugin);
    expect(await scaffoldInto(project, { tables: ['jar'] })).toMatchObject({
      ok: false,
      notes: [expect.stringContaining(reason)],
    });
    expect(existsSync(project.path('db'))).toBe(false);
  });
});

describe('the programmatic API', () => {
  it('reports progress, and in a dry run writes nothing', async () => {
    const project = projectWith(TABLES);
    const progress: string[] = [];
    const onProgress = ({ table, done, total }: any) => progress.push(`${table} ${done}/${total}`);
    expect((await scaffoldInto(project, { dryRun: true, onProgress })).created).toHaveLength(4);
    expect(progress).toEqual(['jar 1/4', 'jar_old 2/4', 'lid 3/4', 'shelf 4/4']);
    expect(existsSync(project.path('db'))).toBe(false);
  });

  it('stops between two files when it is cancelled', async () => {
    const project = projectWith(TABLES);
    const controller = new AbortController();
    const onProgress = ({ done }: any) => done === 2 && controller.abort();
    await expect(scaffoldInto(project, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(readdirSync(project.path('db'))).toEqual(['jar-old.mapper.ts', 'jar.mapper.ts']);
  });

  it('names a missing database, a bad option and a folder that cannot be written', async () => {
    expect((await scaffoldInto(new Project())).notes).toEqual(['error TB1401 The config names no database.']);
    expect((await scaffoldInto(projectWith(TABLES, { methods: { upsert: false } }))).notes).toEqual([
      expect.stringContaining('upsert'),
    ]);
    const blocked = await scaffoldInto(projectWith(TABLES, {}, { db: 'a file' }), { tables: ['jar'] });
    expect(blocked).toMatchObject({ ok: false, notes: [expect.stringContaining('TB1516')] });
  });
});
