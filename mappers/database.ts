import { readFileSync } from 'node:fs';
import createKnex, { type Knex } from 'knex';

const SCHEMA = readFileSync(new URL('schema.sql', import.meta.url), 'utf8');

interface Database {
  name: string;
  config: Knex.Config;
  schema: string;
}

/**
 * Connects to the database at `url`, or to SQLite in memory. The shop's tables are temporary ones on a single
 * connection: they hide any tables of the same names, and go when it closes.
 */
export function openDatabase(url = 'sqlite::memory:'): { name: string; knex: Knex } {
  const { name, config, schema } = describe(url);
  const tables = schema
    .replaceAll('CREATE TABLE', 'CREATE TEMPORARY TABLE')
    .trim()
    .split(/(?<=;)\s+/);
  const createTables = async (connection: unknown): Promise<void> => {
    for (const table of tables) await knex.raw(table).connection(connection);
  };
  const afterCreate = (connection: unknown, done: (error?: unknown) => void): void =>
    void createTables(connection).then(() => done(), done);
  // A failure to connect reaches the caller as an error, so Knex need not print it too.
  const knex = createKnex({ ...config, pool: { min: 0, max: 1, afterCreate }, log: { warn() {} } });
  return { name, knex };
}

function describe(url: string): Database {
  if (/^postgres(ql)?:/.test(url)) {
    const schema = SCHEMA.replaceAll('INTEGER PRIMARY KEY', 'SERIAL PRIMARY KEY');
    return { name: 'PostgreSQL', config: { client: 'pg', connection: url }, schema };
  }
  if (/^(mysql2?|mariadb):/.test(url)) {
    // MySQL's temporary tables take no foreign keys.
    const schema = SCHEMA.replaceAll('PRIMARY KEY', 'AUTO_INCREMENT PRIMARY KEY').replace(/ REFERENCES .*\)/g, '');
    return { name: 'MySQL', config: { client: 'mysql2', connection: url }, schema };
  }
  if (/^sqlite:/.test(url)) {
    const connection = { filename: url.replace(/^sqlite:(\/\/)?/, '') };
    return { name: 'SQLite', config: { client: 'better-sqlite3', connection, useNullAsDefault: true }, schema: SCHEMA };
  }
  throw new Error('The database URL must start with postgres://, mysql:// or sqlite:');
}
