import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import type { Project } from '../support/project.js';
import { migrationOf, migratorOf, projectOn, scaffoldInto, withoutFingerprints } from './support.js';

/** Written as the scaffold writes it, but for its markers. */
const JAR = String.raw`/**
 * @Table jar
 * @Index (shelfId, label)
 * @Unique jar_place (shelfId, position)
 */
export interface Jar {
  /** @Id @AutoIncrement */
  id: number;
  /** @Index */
  shelfId: number;
  /** @SqlType smallint @Default -1 */
  position: number;
  /** @Length 40 @Default 'it''s plain?' */
  label: string;
  /** @Column "Bar Code" @Length 13 @Unique */
  barCode: string | null;
  /** @Default "back\u005cslash\u005c? \u0040Id" */
  note: string | null;
  /** @Precision 10 2 @Default 1.5 */
  price: string;
  /** @SqlType double precision */
  weight: number | null;
  /** @Default 9007199254740993 */
  seeds: bigint;
  /** @Default true */
  sealed: boolean;
  /** @Default 'sweet' */
  taste: 'sweet' | 'sour';
  lid: "baker's" | 'what?' | null;
  /** @Length 10 */
  size: 'small' | 'large';
  /** @SqlType date */
  bestBefore: string | null;
  /** @Default CURRENT_TIMESTAMP */
  filledAt: Date;
  photo: Uint8Array | null;
  /** @Json */
  extra: object | string | number | boolean;
}`;

const STOCK = `/** @Table stock */
export interface Stock {
  /** @Id */
  jarId: number;
  /** @Id @Length 8 */
  depot: string;
}`;

const GRADE = `/** @Table grade */
export interface Grade {
  /** @Id */
  rank: number;
}`;

function modelIn(project: Project, file: string): string {
  const [model = ''] = /^\/\*\*(?:(?!\*\/)[\s\S])*@Table[\s\S]*?^}/m.exec(project.read(file)) ?? [];
  return withoutFingerprints(model).replace(/^ *\/\*\* @Generated \*\/\n|^ *\* @Generated\n| @Generated/gm, '');
}

describeEachDatabase('model, migration, scaffold', (db) => {
  it('gives the same model back, and then has nothing to write', async () => {
    const project = projectOn(db, {}, { 'models.ts': [JAR, STOCK, GRADE].join('\n\n') });
    const first = await migrationOf(project, 'first');
    expect(first.notes).toEqual([]);
    expect(first.changes).toEqual(['create table jar', 'create table stock', 'create table grade']);
    await db.knex.migrate.latest(migratorOf(project));

    expect((await scaffoldInto(project)).created).toEqual(['grade.mapper.ts', 'jar.mapper.ts', 'stock.mapper.ts']);
    expect(modelIn(project, 'db/jar.mapper.ts')).toBe(JAR);
    expect(modelIn(project, 'db/stock.mapper.ts')).toBe(STOCK);
    expect(modelIn(project, 'db/grade.mapper.ts')).toBe(GRADE);

    expect(await migrationOf(project)).toMatchObject({ ok: true, file: undefined, notes: [] });
    project.write({ 'models.ts': '' });
    expect(await migrationOf(project)).toMatchObject({ ok: true, file: undefined, notes: [] });

    await db.knex('jar').insert({ shelf_id: 1, size: 'small', extra: '{}' });
    expect(await db.knex('jar').first('label', 'note')).toEqual({ label: "it's plain?", note: 'back\\slash\\? @Id' });
    await db.knex.migrate.rollback(migratorOf(project));
    expect(await db.knex.schema.hasTable('jar')).toBe(false);
  });
});

describeEachDatabase('a model with inherited, ignored and enum properties', (db) => {
  it('stores what the tags and the types say', async () => {
    const models = `
      enum Colour { Red, Green }
      class Stamped { /** @Id @AutoIncrement */ id!: bigint; createdAt?: Date }
      /**
       * The baker's tins, or are they? \\ Yes.
       * @Table
       */
      export class BakingTin extends Stamped {
        /** What's on it? \\@Id 名前 */
        label = '';
        /** @Enum name */ lid!: Colour;
        /**
         * The body's colour.
         * @Enum ordinal
         */
        body!: Colour;
        /** @Unique */ code!: string;
        /** @Json */ tags!: string[];
        /** @Ignore */ owner?: { name: string };
        get title() { return this.label; }
      }`;
    const project = projectOn(db, {}, { 'models.ts': models });
    expect((await migrationOf(project)).notes).toEqual([]);
    await db.knex.migrate.latest(migratorOf(project));
    await scaffoldInto(project);
    const model = modelIn(project, 'db/baking-tin.mapper.ts');
    expect(model.match(/^ {2}\w+: .*/gm)).toEqual([
      '  id: bigint;',
      '  createdAt: Date | null;',
      '  label: string;',
      "  lid: 'Red' | 'Green';",
      '  body: 0 | 1;',
      '  code: string;',
      '  tags: object | string | number | boolean;',
    ]);
    if (db.dialect !== 'sqlite') {
      expect(model).toContain("The baker's tins, or are they? \\ Yes.");
      expect(model).toContain("What's on it? \\@Id 名前");
      expect(model).toContain("The body's colour.");
    }
    expect(await migrationOf(project)).toMatchObject({ file: undefined, notes: [] });
  });
});

describeEachDatabase('a key', (db) => {
  it('is id when no property is tagged, and counts in the type that it is given', async () => {
    const models = `/** @Table("tins") */ export interface Tin { id: number }
      /** @Table */ export interface Lid { /** @AutoIncrement @SqlType smallint */ id: number; size: number }`;
    const project = projectOn(db, {}, { 'models.ts': models });
    await migrationOf(project);
    await db.knex.migrate.latest(migratorOf(project));
    expect(await migrationOf(project)).toMatchObject({ file: undefined, notes: [] });
    await scaffoldInto(project);
    expect(modelIn(project, 'db/tins.mapper.ts')).toContain('/** @Id */\n  id: number;');
    const type = db.dialect === 'sqlite' ? '' : ' @SqlType smallint';
    expect(modelIn(project, 'db/lid.mapper.ts')).toContain(`/** @Id @AutoIncrement${type} */\n  id: number;`);
  });
});

describeEachDatabase('changing a model', (db) => {
  const shelf = (properties: string) => ({
    'models.ts': `/** @Table */\nexport interface Shelf {\n/** @Id @AutoIncrement */ id: number;\n${properties}\n}`,
  });
  const BEFORE = `/** @Length 10 @Index */ name: string;
    /** @Precision 5 2 */ width: string;
    /** @Default 1 */ height: number;
    wood: 'oak' | 'ash';
    /** @Length 5 */ finish: 'matt' | 'gloss';
    jars: number;`;
  const AFTER = `/** @Length 30 @Index */ name: string | null;
    /** @Precision 8 3 */ width: string;
    /** @Default 2 */ height: number;
    /** @Default 'pine' */ wood: 'oak' | 'ash' | 'pine';
    /** @Length 5 */ finish: 'matt' | 'gloss' | 'silk';
    jars: bigint;
    /** @Length 20 @Unique */ code: string | null;
    /** @Default CURRENT_TIMESTAMP */ builtAt: Date;`;
  let project: Project;

  it('writes additions and widenings, and keeps every row', async () => {
    project = projectOn(db, {}, shelf(BEFORE));
    await migrationOf(project);
    await db.knex.migrate.latest(migratorOf(project));
    const reference = db.dialect === 'mysql' ? 'INT UNSIGNED' : 'INTEGER';
    await db.exec(`CREATE TABLE jar (shelf_id ${reference}, FOREIGN KEY (shelf_id) REFERENCES shelf (id) ON DELETE CASCADE);
      INSERT INTO shelf (name, width, wood, finish, jars) VALUES ('top', 1.25, 'oak', 'matt', 1), ('gone', 1, 'ash', 'matt', 0);
      DELETE FROM shelf WHERE name = 'gone';
      INSERT INTO jar VALUES (1);`);
    if (db.dialect === 'sqlite') {
      await db.exec(`CREATE VIEW names AS SELECT name FROM shelf;
        CREATE TRIGGER stock AFTER UPDATE ON shelf BEGIN INSERT INTO jar VALUES (new.id); END;`);
    }

    project.write(shelf(AFTER));
    const { changes, notes } = await migrationOf(project);
    expect(notes).toEqual(['warning TB1522 Not written: drop the table jar, which has no @Table model.']);
    expect(changes.map((change) => change.replace(/ from .*/, ''))).toEqual([
      'shelf.name: change its type',
      'shelf.name: allow NULL',
      'shelf.width: change its type',
      'shelf.height: default to 2',
      "shelf.wood: allow 'pine'",
      "shelf.wood: default to 'pine'",
      "shelf.finish: allow 'silk'",
      ...(db.dialect === 'sqlite' ? [] : ['shelf.jars: change its type']),
      'add column shelf.code',
      'add column shelf.built_at',
      'add unique index on shelf (code)',
    ]);
    await db.knex.migrate.latest(migratorOf(project));
    expect(await migrationOf(project)).toMatchObject({ file: undefined, notes });

    await db.knex('shelf').insert({ name: 'x'.repeat(30), width: '12345.678', finish: 'silk', jars: 1 });
    expect(await db.knex('shelf').select('id', 'height', 'wood').orderBy('id')).toEqual([
      { id: 1, height: 1, wood: 'oak' },
      { id: 3, height: 2, wood: 'pine' },
    ]);
    await expect(db.knex('shelf').insert({ width: 1, finish: 'rough', jars: 1 })).rejects.toThrow();
    await db.knex('shelf').where({ id: 3 }).delete();
    expect(await db.knex('jar')).toEqual([{ shelf_id: 1 }]);
    await expect(db.knex('jar').insert({ shelf_id: 9 })).rejects.toThrow(/foreign key/i);
  });

  it('goes back with down', async () => {
    await db.knex.migrate.down(migratorOf(project));
    expect(await db.knex.schema.hasColumn('shelf', 'code')).toBe(false);
    await expect(db.knex('shelf').insert({ width: 1, wood: 'oak', finish: 'matt', jars: 1 })).rejects.toThrow();
    expect(await db.knex('jar')).toEqual([{ shelf_id: 1 }]);
  });

  it('refuses to compare with a database that is behind', async () => {
    const { ok, file, notes } = await migrationOf(project);
    expect({ ok, file }).toEqual({ ok: false, file: undefined });
    expect(notes).toEqual([expect.stringContaining('error TB1523 The database has not run this migration')]);
    await db.knex.migrate.latest(migratorOf(project));
  });

  it.runIf(db.dialect === 'sqlite')('keeps the triggers and views of a table that it rebuilds', async () => {
    await db.knex('shelf').update({ height: 5 });
    expect(await db.knex('jar')).toHaveLength(2);
    expect(await db.knex('names')).toEqual([{ name: 'top' }]);
  });

  it('lists drops and narrowings, and writes none of them', async () => {
    project.write(
      shelf(`/** @Length 5 */ name: string;
        /** @Precision 8 1 */ width: string;
        height: number;
        /** @Default 'pine' */ wood: 'oak' | 'pine';
        finish: boolean;
        jars: bigint;
        /** @Length 20 @Unique */ code: string | null;`),
    );
    const { ok, file, notes } = await migrationOf(project);
    expect({ ok, file }).toEqual({ ok: true, file: undefined });
    expect(notes.map((note) => note.replace(/^warning TB1522 Not written: | from .*|\.$/g, '')).sort()).toEqual([
      'drop the column shelf.built_at',
      'drop the index on shelf (name)',
      'drop the table jar, which has no @Table model',
      'shelf.finish: change its type',
      'shelf.height: drop its default',
      'shelf.name: change its type',
      'shelf.name: make it NOT NULL',
      'shelf.width: change its type',
      "shelf.wood: no longer allow 'ash'",
    ]);
    expect(readdirSync(project.path('migrations'))).toHaveLength(2);
  });

  it('adds a required column that has no default as nullable, and says so', async () => {
    project.write(shelf(`${AFTER}\ndepth: number;`));
    const { changes, notes } = await migrationOf(project);
    expect(changes).toEqual(['add column shelf.depth']);
    expect(notes).toContainEqual(expect.stringContaining('shelf.depth: make it NOT NULL, once its rows are filled'));
    await db.knex.migrate.latest(migratorOf(project));
    expect(await db.knex('shelf').select('depth')).toEqual([{ depth: null }]);
    await db.knex.migrate.down(migratorOf(project));
    expect(await db.knex('jar')).not.toEqual([]);
  });
});

describeEachDatabase(
  'a native enum',
  (db) => {
    it('is given a new label outside a transaction, so that it can be the default at once', async () => {
      await db.exec(`CREATE TYPE wood AS ENUM ('oak'); CREATE TABLE shelf (wood wood NOT NULL, name varchar(5));
        CREATE VIEW names AS SELECT name FROM shelf;`);
      const models = `/** @Table */ export interface Shelf { /** @Default 'ash' */ wood: 'oak' | 'ash';
          /** @Length 9 */ name: string | null }
        /** @Table audit.entry */ export interface Entry { tags: string[]; /** @AutoIncrement */ turn: number }`;
      const project = projectOn(db, {}, { 'models.ts': models });
      const { notes } = await migrationOf(project);
      expect(notes).toEqual([expect.stringContaining('though the view names may depend on it')]);
      await db.knex.migrate.latest(migratorOf(project));
      expect(await db.knex('shelf').insert({ name: 'top' }, 'wood')).toEqual([{ wood: 'ash' }]);
      expect(await db.knex('audit.entry').insert({ tags: ['a'] }, '*')).toEqual([{ tags: ['a'], turn: 1 }]);
      expect(await migrationOf(project)).toMatchObject({ file: undefined, notes });
    });
  },
  ['postgres'],
);

describeEachDatabase(
  'a column with clauses that no model has',
  (db) => {
    it('keeps them when it is widened', async () => {
      await db.exec(`CREATE TABLE shelf (name varchar(5) COLLATE utf8mb4_bin COMMENT 'it''s a name',
        seen timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP)`);
      const models = `/** @Table */ export interface Shelf { /** @Length 9 */ name: string | null;
        /** @Default CURRENT_TIMESTAMP */ seen: Date | null }`;
      const project = projectOn(db, {}, { 'models.ts': models });
      expect((await migrationOf(project)).changes).toHaveLength(2);
      await db.knex.migrate.latest(migratorOf(project));
      const [[{ 'Create Table': sql }]] = await db.knex.raw('SHOW CREATE TABLE shelf');
      expect(sql).toMatch(/varchar\(9\).*utf8mb4_bin.*COMMENT 'it''s a name'/);
      expect(sql).toMatch(/timestamp NULL.*ON UPDATE/i);
      expect(await migrationOf(project)).toMatchObject({ file: undefined, notes: [] });

      await db.exec('ALTER TABLE shelf ADD note text');
      project.write({ 'models.ts': models.replace(/}$/, '; /** @Index */ note?: string }') });
      const notes = [expect.stringContaining('note must first be given a length')];
      expect(await migrationOf(project)).toMatchObject({ file: undefined, notes });
    });
  },
  ['mysql'],
);
