import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Knex } from 'knex';
import type { ResolvedConfig } from '../config/resolved.js';
import type { Location } from '../model/source-text.js';
import type { SourceFiles } from '../read/source-files.js';
import { DatabaseUnavailable, type EmbeddedDatabase } from './build-database.js';
import { messageOf, requirePeer, unavailable } from './setup.js';

const SILENT: Knex.Logger = { warn() {}, error() {}, debug() {}, deprecate() {} };

/** The migrations in `database.migrations`, in the order that Knex runs them. Undefined when it is not a folder. */
export function migrationFiles(config: ResolvedConfig): string[] | undefined {
  const folder = config.database?.migrations;
  if (folder === undefined || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  return readdirSync(folder)
    .filter((name) => /(?<!\.d)\.[cm]?[jt]s$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** Runs every migration, with Knex's own migrator, on an embedded database. */
export async function runMigrations(
  config: ResolvedConfig,
  files: SourceFiles,
  start: (sources: readonly string[]) => Promise<EmbeddedDatabase>,
): Promise<EmbeddedDatabase> {
  const paths = migrationFiles(config);
  if (!paths) {
    const message = `The migrations folder ${config.database?.migrations} does not exist.`;
    throw unavailable(config, 'TB1401', message, "Create it, or correct 'database.migrations'.");
  }
  const createKnex = requirePeer<(config: Knex.Config) => Knex>(config, 'knex');
  const database = await start(paths.map((path) => files.read(path)));
  const { createJiti } = await import('jiti');
  const jiti = createJiti(join(config.root, 'package.json'), { moduleCache: false, fsCache: false });
  const loaded = new Map<string, Knex.Migration>();
  let current = config.root;

  async function getMigration(path: string): Promise<Knex.Migration> {
    current = path;
    const source = files.read(path);
    // Node would keep its first copy of a module that it loaded itself, and a watcher must see each edit.
    const options = { filename: path, async: true, forceTranspile: true };
    const migration = loaded.get(path) ?? ((await jiti.evalModule(source, options)) as Knex.Migration);
    loaded.set(path, migration);
    if (typeof migration.up !== 'function') throw new Error("it exports no 'up' function");
    const up = (knex: Knex): PromiseLike<unknown> => {
      current = path;
      return migration.up(knex);
    };
    return { config: (migration as { config?: unknown }).config, up, down: async () => {} } as Knex.Migration;
  }

  const knex = createKnex({
    client: database.knexClient(),
    connection: { filename: ':memory:' },
    pool: { min: 1, max: 1 },
    useNullAsDefault: true,
    asyncStackTraces: true,
    log: SILENT,
  });
  try {
    const migrationSource = {
      getMigrations: async () => paths,
      getMigrationName: (path: string) => basename(path),
      getMigration,
    };
    await knex.migrate.latest({ migrationSource });
    return database;
  } catch (error) {
    const message = `The migration failed: ${messageOf(error).replace(/\s+/g, ' ').replace(/\.$/, '')}.`;
    throw new DatabaseUnavailable([{ code: 'TB1404', at: placeOf(error, current, files), message }]);
  } finally {
    await knex.destroy();
  }
}

/** The migration's line in the error's message or stack, or else its start. */
function placeOf(error: unknown, file: string, files: SourceFiles): Location {
  const trace = error instanceof Error ? `${error.message}\n${error.stack}` : '';
  const line = Number.parseInt(trace.split(`${file}:`)[1] ?? '1', 10) || 1;
  const lines = files.display(file).split('\n');
  const text = lines[line - 1];
  if (text === undefined) return { file, offset: 0, length: 0 };
  const start = lines.slice(0, line - 1).reduce((sum, earlier) => sum + earlier.length + 1, 0);
  return { file, offset: start + text.length - text.trimStart().length, length: text.trim().length };
}
