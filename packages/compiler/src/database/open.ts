import type { DatabaseId } from '../../../runtime/src/statement.js';
import type { DatabaseConfig, ResolvedConfig } from '../config/resolved.js';
import { type SourceFiles, UnreadableFile } from '../read/source-files.js';
import { type BuildDatabase, DatabaseUnavailable, type EmbeddedDatabase } from './build-database.js';
import { runMigrations } from './migrations.js';
import { connectMysql } from './mysql/live.js';
import { embedPostgres } from './postgres/embedded.js';
import { connectPostgres } from './postgres/live.js';
import { loadSchema } from './schema-files.js';
import { unavailable } from './setup.js';
import { connectSqlite, embedSqlite } from './sqlite/database.js';

export { type BuildDatabase, DatabaseUnavailable, Refusal } from './build-database.js';

interface Engine {
  connect(config: ResolvedConfig, url: string): Promise<BuildDatabase>;
  /** `sources` is the text that will be loaded, which may ask for extensions. */
  embed?(config: ResolvedConfig, sources: readonly string[]): Promise<EmbeddedDatabase>;
}

const ENGINES: Readonly<Record<DatabaseId, Engine>> = {
  sqlite: { connect: connectSqlite, embed: embedSqlite },
  postgres: { connect: connectPostgres, embed: embedPostgres },
  mysql: { connect: connectMysql },
};

/** Whether the config says where the schema is, and not only which dialect it is in. */
export function namesSchema(database: DatabaseConfig | undefined): database is DatabaseConfig {
  return (database?.url ?? database?.schema ?? database?.migrations) !== undefined;
}

/** Connects to the configured database, or loads its schema into an embedded one. Rejects with `DatabaseUnavailable`. */
export async function openDatabase(config: ResolvedConfig, files: SourceFiles): Promise<BuildDatabase> {
  const { database } = config;
  if (!namesSchema(database)) {
    const suggestion = "Set 'database.dialect', and one of 'schema', 'migrations' and 'url'.";
    throw unavailable(config, 'TB1401', 'The config names no database.', suggestion);
  }
  const { connect, embed } = ENGINES[database.dialect];
  if (database.url !== undefined) return connect(config, readUrl(config, database.url));
  if (!embed) {
    const message = `There is no embedded ${database.dialect} database to load '${database.schema ? 'schema' : 'migrations'}' into.`;
    throw unavailable(
      config,
      'TB1401',
      message,
      "Set 'database.url' to a server that has the schema. It is only read.",
    );
  }
  let embedded: EmbeddedDatabase | undefined;
  const start = async (sources: readonly string[]): Promise<EmbeddedDatabase> => {
    embedded = await embed(config, sources);
    return embedded;
  };
  try {
    const loaded = await (database.schema ? loadSchema(config, files, start) : runMigrations(config, files, start));
    await loaded.settle();
    return loaded;
  } catch (error) {
    await embedded?.close();
    throw error instanceof UnreadableFile ? new DatabaseUnavailable([error.problem]) : error;
  }
}

function readUrl(config: ResolvedConfig, url: string): string {
  if (!url.startsWith('env:')) return url;
  const name = url.slice('env:'.length);
  const value = process.env[name];
  if (value) return value;
  throw unavailable(
    config,
    'TB1401',
    `The environment variable ${name}, which 'database.url' names, is not set.`,
    'Set it, or build without the schema check: --no-database.',
  );
}
