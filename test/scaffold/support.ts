import { appendFileSync, readdirSync } from 'node:fs';
import { basename, relative } from 'node:path';
import type { Diagnostic } from 'tybatis/compiler';
import { scaffold, writeMigration } from 'tybatis/scaffold';
import type { Dialect, TestDatabase } from '../support/databases.js';
import { type Files, Project } from '../support/project.js';

/** A project that reads its schema from a test's database. */
export function projectOn(db: TestDatabase, options: object = {}, files: Files = {}): Project {
  // A SQLite file that was never opened does not exist yet.
  if (db.dialect === 'sqlite') appendFileSync(db.url, '');
  const config = { database: { dialect: db.dialect, url: db.url }, scaffold: options };
  return new Project({ 'tybatis.config.json': JSON.stringify(config, null, 2), ...files });
}

/** A project whose schema is a file, for what does not depend on the database. */
export function projectWith(schema: string, options: object = {}, files: Files = {}): Project {
  const project = new Project({ 'schema.sql': schema, ...files });
  configure(project, options);
  return project;
}

export function configure(project: Project, options: object): void {
  const config = { database: { dialect: 'sqlite', schema: ['schema.sql'] }, scaffold: options };
  project.write({ 'tybatis.config.json': JSON.stringify(config, null, 2) });
}

/** Scaffolds into `db/`. Paths in the result are relative to that, and `notes` is the diagnostics as text. */
export async function scaffoldInto(project: Project, request: Partial<Parameters<typeof scaffold>[0]> = {}) {
  const result = await scaffold({ cwd: project.root, out: 'db', ...request });
  const names = (files: string[]) => files.map((file) => relative(project.path('db'), file));
  return {
    ...result,
    created: names(result.created),
    merged: names(result.merged),
    unchanged: names(result.unchanged),
    skipped: names(result.skipped),
    notes: notesOf(result.diagnostics),
  };
}

export async function migrationOf(project: Project, name = 'next') {
  const result = await writeMigration({ cwd: project.root, name });
  const source = result.file && project.read(relative(project.root, result.file));
  return { ...result, source, notes: notesOf(result.diagnostics) };
}

/** Knex's migrator for a project's folder, loading each file as the test runner does. */
export function migratorOf(project: Project) {
  return {
    migrationSource: {
      getMigrations: async () => readdirSync(project.path('migrations')).sort(),
      getMigrationName: (file: string) => basename(file),
      getMigration: (file: string) => project.import(`migrations/${file}`) as Promise<any>,
    },
  };
}

/** Quotes the names that are written in [brackets] after a space or a parenthesis. */
export function quoted(dialect: Dialect, sql: string): string {
  const mark = dialect === 'mysql' ? '`' : '"';
  return sql.replace(/(?<=[\s(.])\[([^\]]+)\]/g, (_, name) => mark + name.replaceAll(mark, mark + mark) + mark);
}

export function withoutFingerprints(source: string): string {
  return source.replace(/@Generated [0-9a-f]{8}/g, '@Generated');
}

function notesOf(diagnostics: Diagnostic[]): string[] {
  return diagnostics.map(({ severity, code, message }) => `${severity} ${code} ${message}`);
}
