import type { Knex } from 'knex';
import { TybatisError } from '../errors.js';

/** What Knex's migrator has made of the `migrations` setting and its defaults. */
interface MigratorSettings {
  readonly tableName: string;
  readonly schemaName?: string | null;
  readonly loadExtensions: readonly string[];
  readonly migrationSource: Knex.MigrationSource<unknown>;
}

/** The migrations that have not been run. `knex.migrate.list()` would create its tables to find that out. */
export async function pendingMigrations(knex: Knex): Promise<string[]> {
  const { tableName, schemaName, loadExtensions, migrationSource } = (
    knex.migrate as unknown as { config: MigratorSettings }
  ).config;
  let migrations: unknown[];
  try {
    migrations = await migrationSource.getMigrations(loadExtensions);
  } catch (cause) {
    // With no setting, Knex looks in ./migrations, which a project need not have.
    if (!knex.client.config.migrations?.directory && (cause as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw new TybatisError('CONFIG', `cannot list the migrations: ${(cause as Error).message}`, { cause });
  }
  if (migrations.length === 0) return [];
  const schema = schemaName ? knex.schema.withSchema(schemaName) : knex.schema;
  const isTracked = await schema.hasTable(tableName);
  const completed: string[] = isTracked
    ? await knex(schemaName ? `${schemaName}.${tableName}` : tableName).pluck('name')
    : [];
  const done = new Set(completed.map(withoutExtension));
  return migrations
    .map((migration) => migrationSource.getMigrationName(migration))
    .filter((name) => !name.endsWith('.d.ts') && !done.has(withoutExtension(name)));
}

/** A migration that was run as TypeScript is often deployed as JavaScript. */
function withoutExtension(name: string): string {
  return name.replace(/\.[cm]?[jt]s$/, '');
}
