import { resolve } from 'node:path';
import type { Knex } from 'knex';
import { nodeCrypto } from '../on-demand.js';
import type { DatabaseId } from '../statement.js';
import type { ValueSettings } from '../values/value-type.js';
import type { DatabaseAddress } from './observer.js';

type Settings = Partial<Record<string, string>>;

export function addressOf(client: Knex.Client, dialect: DatabaseId): DatabaseAddress {
  const { database, filename, host, port } = settingsOf(client);
  return { dialect, database: database ?? filename, host, port: Number(port) || undefined };
}

/** The same in two processes only if they would read the same results. It holds no password. */
export function databaseKeyOf(client: Knex.Client, { timeZone, sqliteDates }: ValueSettings): string {
  const { database, filename, host, port, socketPath, user, options } = settingsOf(client);
  const name = filename && filename !== ':memory:' ? resolve(filename) : database;
  // A function may give another database each time.
  if (!name || typeof client.config.connection === 'function') return nodeCrypto().randomUUID();
  return JSON.stringify([name, host, port, socketPath, user, options, client.config.searchPath, timeZone, sqliteDates]);
}

function settingsOf(client: Knex.Client): Settings {
  const settings = (client.connectionSettings ?? {}) as Settings;
  const location = settings.connectionString ?? settings.uri;
  if (!location || !URL.canParse(location)) return settings;
  const { hostname, port, pathname, username, searchParams } = new URL(location);
  return {
    ...settings,
    host: searchParams.get('host') ?? hostname,
    port,
    database: pathname.slice(1),
    user: searchParams.get('user') ?? username,
    options: searchParams.get('options') ?? settings.options,
  };
}
