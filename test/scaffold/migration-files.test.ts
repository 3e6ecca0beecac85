import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { createSession } from 'tybatis';
import { describe, expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { type Files, Project } from '../support/project.js';
import { migrationOf, migratorOf, scaffoldInto } from './support.js';

const jar = (more = '') =>
  `/** @Table */\nexport interface Jar {\n  /** @Id @AutoIncrement */\n  id: number;\n  ${more}\n}`;
const ESM = 'export async function up() {}\nexport async function down() {}';
const CJS = 'exports.up = async () => {};\nexports.down = async () => {};';

function project(files: Files, dialect = 'sqlite'): Project {
  const config = { database: { dialect, migrations: 'migrations' } };
  return new Project({ 'tybatis.config.json': JSON.stringify(config), 'models.ts': jar(), ...files });
}

describe("a migration's file", () => {
  it.each<[Files, RegExp, string]>([
    [{}, /^\d{14}_add_jar\.js$/, 'export async function up(knex) {'],
    [{ 'package.json': '{}' }, /^\d{14}_add_jar\.js$/, 'exports.up = async (knex) => {'],
    [{ 'knexfile.ts': '' }, /^\d{14}_add_jar\.ts$/, 'export async function up(knex: Knex): Promise<void> {'],
    [{ 'migrations/009-first.cjs': CJS }, /^010-add_jar\.cjs$/, 'exports.up ='],
    [
      { 'migrations/29990101000000_first.mjs': ESM },
      /^29990101000001_add_jar\.mjs$/,
      'export async function up(knex) {',
    ],
    [{ 'migrations/20200101000000_first.ts': ESM }, /^20[2-9]\d{11}_add_jar\.ts$/, "import type { Knex } from 'knex';"],
    [{ 'migrations/init.js': ESM }, /^init_\d{14}_add_jar\.js$/, 'export async function up'],
    [{ 'migrations/9_last.js': ESM }, /^9_last_\d{14}_add_jar\.js$/, 'export async function up'],
  ])('follows the folder: %o', async (files, name, code) => {
    const subject = project(files);
    const { file, source } = await migrationOf(subject, 'add jar');
    expect(basename(file!)).toMatch(name);
    expect(source).toContain(code);
    expect(await migrationOf(subject)).toMatchObject({ ok: true, file: undefined, notes: [] });
  });

  it.each(['sqlite', 'postgres'])(
    'is compared with what the migrations build in an embedded %s, and passes tsc',
    async (dialect) => {
      const subject = project(
        { 'knexfile.ts': '', 'models.ts': jar("/** @Length 5 */ label: string; lid: 'tin';") },
        dialect,
      );
      await migrationOf(subject);
      subject.write({ 'models.ts': jar("/** @Length 9 */ label: string | null; lid: 'tin' | 'cork';") });
      expect((await migrationOf(subject)).changes).toHaveLength(3);
      expect((await scaffoldInto(subject)).created).toEqual(['jar.mapper.ts']);
      expect(subject.read('db/jar.mapper.ts')).toMatch(
        /@Length 9 .*\n {2}label: string \| null;\n.*\n {2}lid: 'tin' \| 'cork';/,
      );
      expect(await subject.typecheck()).toBe('');
    },
  );

  it('needs no server for the first migration on MySQL', async () => {
    expect((await migrationOf(project({}, 'mysql'))).source).toContain("table.increments('id');");
  });

  it('warns of a tag that stands after text', async () => {
    const models = `${jar('/** The label. @Length 5 */ label: string;')}\n/** A lid. @Table */ export interface Lid { id: number }`;
    expect((await migrationOf(project({ 'models.ts': models }))).notes).toEqual([
      'warning TB1012 @Length is not at the start of a line, so it is read as text.',
      'warning TB1012 @Table is not at the start of a line, so it is read as text.',
    ]);
  });

  it('keeps a bigint key on SQLite when Knex rebuilds its table', async () => {
    const subject = project({ 'models.ts': jar('size: number;').replace('id: number', 'id: bigint') });
    await migrationOf(subject);
    const drop = `export const up = (knex) => knex.schema.alterTable('jar', (table) => table.dropColumn('size'));`;
    subject.write({ 'migrations/9_drop.js': drop });
    await scaffoldInto(subject);
    expect(subject.read('db/jar.mapper.ts')).toMatch(/@AutoIncrement .*\n {2}id: bigint;\n}/);
  });

  it('takes the columns that hand-written migrations made, where they fit', async () => {
    const first = `exports.down = async () => {}; exports.up = (knex) => knex.schema.createTable('Jar', (table) => {
      table.increments(); table.string('barCode').notNullable(); table.decimal('price', 6, 2); table.boolean('sealed').defaultTo(false); });`;
    const models = jar(
      'barCode: string;\n/** @Precision 6 2 */ price?: number;\n/** @Default false */ sealed: boolean | null;',
    );
    const subject = project({ 'migrations/1_first.cjs': first, 'models.ts': models });
    expect(await migrationOf(subject)).toMatchObject({ ok: true, file: undefined, notes: [] });
  });
});

describe('a migration that cannot be written', () => {
  it.each([
    [
      'shelf: { id: number };',
      "TB1521 The property 'shelf' has the type { id: number; }, for which there is no column type.",
    ],
    ['tags: string[];', "TB1521 The property 'tags' has the type string[], for which there is no column type."],
    ['/** @Length many */ label: string;', 'TB1013 @Length needs a whole number.'],
    ['/** @Length 5 */ size: number;', 'TB1013 @Length is for text and bytes.'],
    ['/** @Precision 2 5 */ price: string;', 'TB1013 @Precision needs all digits, then those after the point.'],
    ['/** @Length 5 @SqlType text */ label: string;', "TB1521 The property 'label' has both @Length and @SqlType."],
    ['/** @Default sweet */ taste: string;', 'TB1013 @Default is SQL, in which text needs quotes.'],
    ["/** @Default 'salt' */ taste: 'sweet';", "TB1013 @Default is not one of the property's values."],
    ['/** @AutoIncrement */ label: string;', "TB1521 The property 'label' is @AutoIncrement, but not an integer."],
    [
      '/** @AutoIncrement */ turn: number;',
      "TB1524 On this database, the @AutoIncrement column 'turn' must be the table's only @Id.",
    ],
    ['/** @Column id */ key: number;', "TB1521 Two properties are stored in the column 'id'."],
    ['/** @Column a.b */ key: number;', `TB1524 Knex's schema builder would misread the name "a.b".`],
    ['/** @Lenght 5 */ label: string;', 'TB1010 @Lenght says nothing about the table.'],
    ['/** @Index (a) */ label: string;', 'TB1013 @Index takes only a name here.'],
  ])('reports %s at its line', async (property, note) => {
    const subject = project({ 'models.ts': jar(property) });
    const { notes, diagnostics } = await migrationOf(subject);
    expect(notes).toEqual([`error ${note}`]);
    expect(diagnostics[0]).toMatchObject({ file: subject.path('models.ts'), line: 5 });
    expect(existsSync(subject.path('migrations'))).toBe(false);
  });

  it.each<[Files, string, string]>([
    [{}, '../up', `"../up" cannot be a migration's name`],
    [{ 'models.ts': '' }, 'next', 'No model is tagged @Table'],
    [{ 'more.ts': jar() }, 'next', "The table 'jar' already has a model"],
    [{ 'models.ts': jar().replace('@Table', '@Table @Index (id, size)') }, 'next', "@Index names 'size'"],
    [{ 'models.ts': jar().replace('Jar', 'Jar extends Gone') }, 'next', 'The properties of Gone cannot be read'],
    [{ 'models.ts': jar('label: (') }, 'next', 'error'],
    [
      { 'migrations/1_bad.js': "export async function up() { throw new Error('no'); }" },
      'next',
      'The migration failed',
    ],
    [{ 'tybatis.config.json': '{}' }, 'next', 'The config does not say what schema'],
  ])('says why: %o %s', async (files, name, reason) => {
    expect(await migrationOf(project(files), name)).toMatchObject({
      ok: false,
      file: undefined,
      notes: [expect.stringContaining(reason)],
    });
  });
});

describeEachDatabase('mappers and migrations', (db) => {
  const FILES = {
    'person.mapper.ts': `/** @Mapper */
      export interface PersonMapper {
        /** @Select SELECT id, name FROM person ORDER BY id */
        all(): Promise<{ id: number; name: string }[]>;
        /** @Update UPDATE person SET surname = #{surname} WHERE id = #{id} */
        setSurname(id: number, surname: string): Promise<void>;
      }`,
    'migrations/1_person.ts': `export const up = async (knex) => {
        await knex.schema.createTable('person', (table) => { table.increments(); table.string('name').notNullable(); });
        await knex('person').insert([{ name: 'Ada Lovelace' }, { name: 'Euclid' }]);
      };
      export const down = async () => {};`,
    'migrations/2_surname.ts': `export const up = (knex) => knex.schema.alterTable('person', (table) => table.string('surname'));
      export const down = async () => {};`,
    'migrations/3_fill.ts': `import { createSession } from 'tybatis';
      import { PersonMapper } from '../person.mapper.gen.js';
      export async function up(knex) {
        const people = createSession({ knex }).getMapper(PersonMapper);
        for (const { id, name } of await people.all()) await people.setSurname(id, name.split(' ')[1]);
      }
      export const down = async () => {};`,
  };

  it("name a database that is behind, and move data inside the migration's transaction", async () => {
    const subject = new Project(FILES);
    const { PersonMapper } = await subject.build();
    const migrations = migratorOf(subject);
    const session = createSession({ knex: { ...db.config, migrations } });
    try {
      await db.knex.migrate.up(migrations);
      await expect(session.verify(PersonMapper)).rejects.toThrow(/2_surname\.ts.*3_fill\.ts/s);
      await db.knex.migrate.up(migrations);

      // Euclid has no surname, so the migration fails after it has changed Ada.
      await expect(db.knex.migrate.latest(migrations)).rejects.toMatchObject({ code: 'BAD_PARAMETER' });
      expect(await db.knex('person').orderBy('id').pluck('surname')).toEqual([null, null]);

      await db.knex('person').where({ id: 2 }).update({ name: 'Alan Turing' });
      await db.knex.migrate.latest(migrations);
      expect(await db.knex('person').orderBy('id').pluck('surname')).toEqual(['Lovelace', 'Turing']);
      await session.verify(PersonMapper);
    } finally {
      await session.close();
    }
  });
});
