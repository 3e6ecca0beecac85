import { basename, join, resolve } from 'node:path';
import { quoteName } from '../../../compiler/src/database/catalog/expressions.js';
import { type Catalog, readCatalog } from '../../../compiler/src/database/catalog/index.js';
import { textRows } from '../../../compiler/src/database/catalog/rows.js';
import { migrationFiles } from '../../../compiler/src/database/migrations.js';
import type { BuildDatabase } from '../../../compiler/src/database/open.js';
import type { Location } from '../../../compiler/src/model/source-text.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { TRAITS } from '../column-types.js';
import { knexTables } from '../knex-tables.js';
import { type Run, runCommand, startOf } from '../run.js';
import type { MigrationRequest, MigrationResult } from '../types.js';
import { writeSource } from '../write-source.js';
import { confusesKnex } from './builder-calls.js';
import { rawStatement, tableSql } from './column-sql.js';
import { Comparison, type TableChange } from './compare.js';
import { findModels } from './find-models.js';
import { nextName, styleOf } from './folder.js';
import { migrationSource } from './migration-source.js';
import { type Step, stepsOf } from './steps.js';

type Written = Pick<MigrationResult, 'file' | 'changes'>;

/** Writes the next Knex migration: what the `@Table` models have, and the existing migrations do not build. */
export async function writeMigration(request: MigrationRequest): Promise<MigrationResult> {
  let written: Written | undefined;
  const verdict = await runCommand(request, async (run) => {
    written = await migrate(request.name.trim().replace(/\s+/g, '_'), run);
  });
  return { ...verdict, file: written?.file, changes: written?.changes ?? [] };
}

async function migrate(name: string, run: Run): Promise<Written | undefined> {
  const { config } = run;
  const { database } = config;
  const refuse = (message: string, suggestion: string): undefined =>
    void run.report({ code: 'TB1520', at: run.nowhere, message, suggestion });
  if (!/^[\p{L}\p{M}\p{N}_-]{1,100}$/u.test(name)) {
    return refuse(`${JSON.stringify(name)} cannot be a migration's name.`, 'Use up to 100 letters, digits, _ and -.');
  }
  if (!database || (database.migrations ?? database.url) === undefined) {
    const suggestion =
      "Set 'database.migrations' to the Knex folder, or 'database.url' to a database that has run them all.";
    return refuse('The config does not say what schema the existing migrations build.', suggestion);
  }
  const { dialect } = database;
  const models = findModels(dialect, run);
  if (run.failed) return undefined;
  if (models.length === 0)
    return refuse('No model is tagged @Table.', "Tag one, or correct 'scaffold.models' in the config.");

  const folder = database.migrations ?? resolve(config.root, config.scaffold?.migrations ?? 'migrations');
  const existing = migrationFiles({ ...config, database: { dialect, migrations: folder } }) ?? [];
  const schemas = models.flatMap((model) => model.schema ?? []);
  const catalog: Catalog =
    database.url === undefined && existing.length === 0
      ? { defaultSchema: '', tables: [] }
      : await run.withDatabase(async (opened) => {
          const read = await readCatalog(opened, { schemas });
          if (database.url !== undefined) await checkUpToDate(opened, read, existing, folder, run);
          return read;
        });
  if (run.failed) return undefined;

  const changes = new Comparison(catalog, dialect, run).changes(models);
  for (const change of changes) checkWritable(change, dialect, run);
  if (run.failed || changes.length === 0) return undefined;
  const style = styleOf(folder, existing, config.root, run.files);
  const file = join(folder, nextName(name, existing, new Date()) + style.extension);
  const steps = [...schemaSteps(changes, catalog, dialect), ...changes.flatMap((change) => stepsOf(change, dialect))];
  if (!writeSource(file, migrationSource(steps, style), run)) return undefined;
  return { file, changes: changes.flatMap((change) => change.summary) };
}

/** A live database stands for what the migrations build only when it has run exactly those. */
async function checkUpToDate(
  database: BuildDatabase,
  catalog: Catalog,
  files: readonly string[],
  folder: string,
  run: Run,
): Promise<void> {
  const { log } = knexTables(catalog);
  const rows = log ? await textRows<'name'>(database, `SELECT name FROM ${tableSql(log, database.dialect)}`) : [];
  // A project may run its migrations after compiling them.
  const stem = (file: string): string => basename(file).replace(/\.\w+$/, '');
  const [ran, present] = [rows.map((row) => stem(row.name)), files.map(stem)];
  for (const file of files.filter((candidate) => !ran.includes(stem(candidate)))) {
    const message = 'The database has not run this migration, so it does not show what the migrations build.';
    run.report({ code: 'TB1523', at: startOf(file), message, suggestion: 'Run knex migrate:latest on it first.' });
  }
  const unknown = ran.filter((name) => !present.includes(name));
  if (unknown.length > 0) {
    const message = `The database has run migrations that are not in ${folder}: ${unknown.join(', ')}.`;
    run.report({ code: 'TB1523', at: run.nowhere, message, suggestion: "Set 'scaffold.migrations' to their folder." });
  }
}

function checkWritable(
  { at, schema, name, added, indexes, primaryKey }: TableChange,
  dialect: DatabaseId,
  run: Run,
): void {
  const placeOf = (column: string): Location => added.find((candidate) => candidate.name === column)?.at ?? at;
  const columns = [...added.map((column) => column.name), ...indexes.flatMap((index) => index.columns)];
  for (const awkward of [schema, name, ...columns, ...indexes.map((index) => index.name)]) {
    if (awkward === undefined || !confusesKnex(awkward)) continue;
    const message = `Knex's schema builder would misread the name ${JSON.stringify(awkward)}.`;
    const suggestion = 'Choose another, or create it with knex.raw in a migration of your own.';
    run.report({ code: 'TB1524', at: placeOf(awkward), message, suggestion });
  }
  for (const column of added) {
    if (!column.identity || primaryKey.join() === column.name || TRAITS[dialect].countsAnyColumn) continue;
    const message = `On this database, the @AutoIncrement column '${column.name}' must be the table's only @Id.`;
    run.report({ code: 'TB1524', at: column.at, message });
  }
}

function schemaSteps(changes: readonly TableChange[], { tables, defaultSchema }: Catalog, dialect: DatabaseId): Step[] {
  if (!TRAITS[dialect].hasSchemas) return [];
  const known = new Set([defaultSchema, ...tables.map((table) => table.schema)]);
  return [...new Set(changes.flatMap((change) => change.schema ?? []))]
    .filter((schema) => !known.has(schema))
    .map((schema) => ({
      up: [rawStatement(`CREATE SCHEMA IF NOT EXISTS ${quoteName(schema, dialect)}`, dialect)],
      down: [],
    }));
}
