import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { type Files, Project } from '../support/project.js';
import { checkCases, configOf, pantry } from './support.js';

const config = (database: object): Files => ({ 'tybatis.config.json': JSON.stringify({ database }, null, 2) });

/** A mapper with one statement, on line 3. */
const mapper = (sql: string, row = 'string'): Files => ({
  'a.mapper.ts': `/** @Mapper */\nexport interface A {\n  /** @Select ${sql} */\n  run(): Promise<(${row})[]>;\n}\n`,
});

const LABELS = mapper('SELECT label FROM jar');

afterEach(() => vi.unstubAllEnvs());

describe('SQLite schema files', () => {
  const diagnose = (files: Files, schema = ['schema.sql']) =>
    new Project({ ...config({ dialect: 'sqlite', schema }), ...LABELS, ...files }).diagnostics();

  test("loads the shell's dump, with a BOM, CRLF, triggers, views and a virtual table", async () => {
    const dump = `\ufeff.bail on
      PRAGMA foreign_keys=OFF;
      BEGIN TRANSACTION;
      CREATE TABLE jar (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT NOT NULL DEFAULT 'why?; not');
      INSERT INTO jar VALUES (1, 'a;b');
      CREATE TABLE sqlite_sequence(name,seq);
      PRAGMA writable_schema=ON;
      INSERT INTO sqlite_schema(type,name,tbl_name,rootpage,sql)VALUES('table','words','words',0,'CREATE VIRTUAL TABLE words USING fts5(body, tokenize=''porter'')');
      CREATE TABLE 'words_data'(id INTEGER PRIMARY KEY, block BLOB);
      CREATE TRIGGER indexed AFTER INSERT ON jar BEGIN
        INSERT INTO words (body) VALUES (CASE WHEN new.id > 0 THEN new.label END);
        UPDATE jar SET label = trim(label);
      END;
      CREATE VIEW labels (text) AS SELECT label FROM jar;
      COMMIT;`.replaceAll('\n', '\r\n');
    const sql = "SELECT body FROM words WHERE words MATCH 'a' UNION SELECT text FROM labels";
    expect(await diagnose({ 'schema.sql': dump, ...mapper(sql) })).toEqual([]);
  });

  test('reads a folder in natural order, and what its files include', async () => {
    const files = {
      'db/2.up.sql': '.read ../shared.sql\nALTER TABLE jar ADD COLUMN name TEXT NOT NULL;',
      'db/2.down.sql': 'DROP TABLE jar;',
      'db/10.up.sql': 'ALTER TABLE jar RENAME COLUMN name TO label;',
      'shared.sql': 'CREATE TABLE jar (id INTEGER);',
    };
    expect(await diagnose(files, ['db'])).toEqual([]);
  });

  test('attaches no file', async () => {
    const project = new Project({
      ...config({ dialect: 'sqlite', schema: ['schema.sql'] }),
      ...mapper('SELECT label FROM old.jar'),
    });
    project.write({ 'schema.sql': `ATTACH '${project.path('old.db')}' AS old; CREATE TABLE old.jar (label TEXT);` });
    expect(await project.diagnostics()).toEqual([]);
    expect(existsSync(project.path('old.db'))).toBe(false);
  });

  test("reports each mistake at the file's own line, but not what follows from it", async () => {
    const schema = `CREATE TABLE jar (\n  id INTEGER,\n  label TEXT,,\n  note TEXT);\nCREATE INDEX a ON jar (id);
CREATE TABLE lid (id INTEGER);\nCREATE INDEX b\n  ON lid (idd);`;
    expect(await diagnose({ 'schema.sql': schema })).toEqual([
      'schema.sql:3:14 error TB1403 The schema does not load: near ",": syntax error.',
      'schema.sql:8:11 error TB1403 The schema does not load: no such column: idd.',
    ]);
  });

  test('refuses a file that is missing or includes itself', async () => {
    expect((await diagnose({})).join()).toMatch(/schema\.sql.*does not exist/);
    expect(await diagnose({ 'schema.sql': '\n.read schema.sql' })).toEqual([
      "schema.sql:2:1 error TB1403 The included file 'schema.sql' includes itself.",
    ]);
  });
});

const MIGRATIONS: Files = {
  'migrations/1_jar.cjs':
    "exports.up = (knex) => knex.schema.createTable('jar', (t) => { t.increments(); t.string('name'); });",
  'migrations/2_rename.js': `export const config = { transaction: false };
    export async function up(knex) {
      await knex('jar').insert({ name: 'fig' });
      const [{ name }] = await knex('jar').select('name');
      await knex.schema.alterTable('jar', (t) => t.renameColumn('name', name === 'fig' ? 'label' : 'wrong'));
    }`,
  'migrations/3_required.ts': `import type { Knex } from 'knex';
    export async function up(knex: Knex): Promise<void> {
      await knex.schema.alterTable('jar', (t) => { t.dropNullable('label'); t.text('note'); });
    }`,
  'migrations/types.d.ts': 'export {};',
};

describe('Knex migrations', () => {
  test.each(['sqlite', 'postgres'])('runs CommonJS, ESM and TypeScript into embedded %s', async (dialect) => {
    const files = mapper('SELECT label, note FROM jar', '{ label: string; note: string }');
    const project = new Project({ ...config({ dialect, migrations: 'migrations' }), ...MIGRATIONS, ...files });
    expect(await project.diagnostics()).toEqual([
      expect.stringMatching(/^a.mapper.ts:3:29 error TB1425 .*jar.note is nullable/),
    ]);
  });

  test('names the migration that fails, and sees it corrected', async () => {
    const project = new Project({
      ...config({ dialect: 'sqlite', migrations: 'migrations' }),
      ...MIGRATIONS,
      ...LABELS,
    });
    const adding = (table: string): Files => ({
      'migrations/4_more.mjs': `export async function up(knex) {\n  await knex.raw('SELECT 1');\n  await knex.schema.alterTable('${table}', (t) => t.text('lid'));\n}`,
    });
    project.write(adding('jars'));
    expect(await project.diagnostics()).toEqual([
      expect.stringMatching(/^migrations\/4_more.mjs:3:3 error TB1404 .*no such table: jars/),
    ]);
    project.write(adding('jar'));
    expect(await project.diagnostics()).toEqual([]);
  });
});

const PG_DUMP = String.raw`--
-- PostgreSQL database dump
--
\restrict aB3
SET statement_timeout = 0;
SET a_setting_of_another_version = 0;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
ALTER TABLE ONLY public.jar DROP CONSTRAINT jar_pkey;
DROP TABLE public.jar;
CREATE DATABASE pantry WITH TEMPLATE = template0;
\connect pantry
CREATE SCHEMA audit AUTHORIZATION auditor;
CREATE EXTENSION IF NOT EXISTS citext WITH SCHEMA public;
CREATE EXTENSION IF NOT EXISTS not_bundled;
COMMENT ON EXTENSION not_bundled IS 'it''s absent';
CREATE TYPE public.lid AS ENUM ('cork', 'screw');
CREATE FUNCTION public.tidy() RETURNS trigger LANGUAGE plpgsql AS $_$
BEGIN NEW.label := trim(NEW.label); RETURN NEW; END; $_$;
ALTER FUNCTION public.tidy() OWNER TO app;
CREATE TABLE public.jar (
    id integer NOT NULL, label public.citext NOT NULL, "Note" text, lid public.lid NOT NULL,
    tags text[] NOT NULL, facts jsonb NOT NULL, code uuid NOT NULL
);
ALTER TABLE public.jar OWNER TO app;
CREATE TABLE audit.entry (said text NOT NULL);
CREATE SEQUENCE public.jar_id_seq;
CREATE VIEW public.said AS SELECT j.id, e.said FROM (public.jar j LEFT JOIN audit.entry e ON ((e.said = j."Note")));
COPY public.jar (id, label) FROM stdin;
1	baker's; \N $$ /*
\.
SELECT pg_catalog.setval('public.jar_id_seq', 1, true);
ALTER TABLE ONLY public.jar ADD CONSTRAINT jar_pkey PRIMARY KEY (id);
CREATE TRIGGER tidy BEFORE INSERT ON public.jar FOR EACH ROW EXECUTE FUNCTION public.tidy();
CREATE POLICY own ON public.jar TO reader USING (true);
GRANT SELECT ON TABLE public.jar TO someone;
\unrestrict aB3
`;

describe('a pg_dump in PGlite', () => {
  const run = (sql: string, signature: string, ...says: string[]) => ({ tags: `@Select ${sql}`, signature, says });
  const STRINGS = '(): Promise<string[]>';
  checkCases('postgres', () => ({ ...config({ dialect: 'postgres', schema: ['dump.sql'] }), 'dump.sql': PG_DUMP }), {
    'its own types and operators': run(
      "SELECT label, lid, tags, facts, code FROM jar WHERE facts ? 'a' AND lid = #{lid} AND tags && #{tags} AND id = ANY(#{ids}) AND (#{code} IS NULL OR code = #{code})",
      "(lid: 'cork' | 'screw', tags: string[], ids: number[], code: string | null): Promise<{ label: string; lid: 'cork' | 'screw'; tags: string[]; facts: unknown; code: string }[]>",
    ),
    'an unknown column after an operator': run(
      "SELECT label FROM jar WHERE facts ? 'a' AND «lable = 'b'",
      STRINGS,
      "Did you mean 'label'?",
    ),
    'a name that needs quotes': run('SELECT «Note FROM jar', STRINGS, `Did you mean '"Note"'?`),
    'a table in another schema': run('SELECT said FROM «entry', STRINGS, "Did you mean 'audit.entry'?"),
    'an outer join in a view': run('SELECT «said FROM said', STRINGS, 'in the view said'),
    "an array's elements": run('SELECT «tags FROM jar', '(): Promise<number[][]>', 'Declare it string[]'),
    "an enum's labels": run('SELECT «lid FROM jar', "(): Promise<('tin' | 'wax')[]>", "Declare it 'cork' | 'screw'"),
    'a number for a uuid': run('SELECT label FROM jar WHERE code = «#{n}', '(n: number): Promise<string[]>', 'TB1424'),
    'a type that only the database infers': run(
      'SELECT label FROM jar WHERE id + 1 > «#{d}',
      '(d: Date): Promise<string[]>',
      'the database expects integer',
    ),
  });

  test("reports a mistake at the file's own line", async () => {
    const dump = PG_DUMP.replace('PRIMARY KEY (id)', 'PRIMARY KEY (id) NOT VALIDATED');
    const project = new Project({
      ...config({ dialect: 'postgres', schema: ['dump.sql'] }),
      'dump.sql': dump,
      ...LABELS,
    });
    expect(await project.diagnostics()).toEqual([expect.stringMatching(/^dump.sql:33:74 error TB1403 .*syntax error/)]);
  });
});

describe('a database that cannot be opened', () => {
  const diagnose = async (database: object): Promise<string> =>
    (await new Project({ ...config(database), ...LABELS }).diagnostics()).join('\n');

  /** A port on which a server of this test's own hangs up at once. */
  async function withRudeServer(work: (port: number) => Promise<void>): Promise<void> {
    const server = createServer((socket) => socket.destroy());
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    await work((server.address() as AddressInfo).port).finally(() => server.close());
  }

  test.each(['postgres', 'mysql'])('names the %s server and never the password', (dialect) =>
    withRudeServer(async (port) => {
      for (const secret of ['ann:s3cret@HOST/shop', 'ann:s3cret%40x@HOST/shop', 'HOST/shop?password=s3cret']) {
        const said = await diagnose({ dialect, url: `${dialect}://${secret.replace('HOST', `127.0.0.1:${port}`)}` });
        expect(said).toContain(
          `tybatis.config.json:4:5 error TB1401 Cannot reach the database at 127.0.0.1:${port}/shop:`,
        );
        expect(said).not.toContain('s3cret');
      }
      vi.stubEnv('SHOP_URL', `${dialect}://127.0.0.1:${port}/s3cret@127.0.0.1:${port}/shop`);
      const spilt = await diagnose({ dialect, url: 'env:SHOP_URL' });
      expect(spilt).toContain('percent-encoded');
      expect(spilt).not.toContain('s3cret');
    }),
  );

  test("takes the driver from the user's project", async () => {
    const driver = { 'node_modules/better-sqlite3/index.js': "throw new Error('the copy in the project');" };
    const project = new Project({ ...config({ dialect: 'sqlite', url: 'a.mapper.ts' }), ...driver, ...LABELS });
    expect(await project.diagnostics()).toEqual([expect.stringMatching(/TB1402 .*the copy in the project/)]);
  });

  test('says what is missing', async () => {
    expect(await diagnose({ dialect: 'postgres', url: 'env:NO_SUCH_URL' })).toContain('NO_SUCH_URL');
    expect(await diagnose({ dialect: 'sqlite', url: 'none.db' })).toContain('none.db: it does not exist');
    expect(await diagnose({ dialect: 'sqlite', url: 'a.mapper.ts' })).toContain('not a database');
    expect(await diagnose({ dialect: 'sqlite', migrations: 'none' })).toContain('does not exist');
    expect(await diagnose({ dialect: 'mysql', schema: ['a.mapper.ts'] })).toMatch(/no embedded mysql/i);
  });

  test('leaves earlier output alone, and --no-database gives the same output', async () => {
    const search = mapper('SELECT label FROM jar <if test="_databaseId == \'sqlite\'">LIMIT 1</if>');
    const schema = { 'schema.sql': 'CREATE TABLE jar (label TEXT NOT NULL)' };
    const project = new Project({ ...config({ dialect: 'sqlite', schema: ['schema.sql'] }), ...schema, ...search });
    const [output] = (await project.generate()).written;
    project.write(config({ dialect: 'sqlite', url: 'none.db' }));
    expect(await project.generate()).toMatchObject({ ok: false, written: [], removed: [] });
    expect(await project.generate({ database: false })).toMatchObject({
      ok: true,
      unchanged: [output],
      schema: undefined,
    });
  });
});

describeEachDatabase('a live database', (db) => {
  test('is never written', async () => {
    await db.exec(`${pantry(db.dialect)} INSERT INTO maker (name) VALUES ('Ann');`);
    const statements = [
      "INSERT INTO maker (name) VALUES ('Bo')",
      "UPDATE maker SET name = 'Cy'",
      'DELETE FROM maker',
      'DROP VIEW noted',
      'CREATE TABLE lid (id INTEGER)',
    ];
    if (db.dialect === 'sqlite') statements.push('PRAGMA user_version = 7');
    const methods = statements.map((sql, index) => `/** @Update ${sql} */\nm${index}(): Promise<void>;`);
    const project = new Project({
      ...configOf(db),
      'a.mapper.ts': `/** @Mapper */\nexport interface A {\n${methods.join('\n')}\n}`,
    });
    const digest = () => db.dialect === 'sqlite' && createHash('sha1').update(readFileSync(db.url)).digest('hex');
    const before = digest();

    expect(await project.generate()).toMatchObject({ ok: true, schema: { statements: 3 } });

    expect(digest()).toBe(before);
    expect(await db.knex('maker').pluck('name')).toEqual(['Ann']);
    expect(await db.knex('noted')).toEqual([]);
    expect(await db.knex.schema.hasTable('lid')).toBe(false);
  });
});
