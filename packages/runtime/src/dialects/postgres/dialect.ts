import { lexicons } from '../../sql/lexicon.js';
import type { Dialect } from '../dialect.js';
import { catalogSql } from './cache-catalog.js';
import { PostgresConnection } from './connection.js';
import { diagnosePostgres } from './errors.js';
import { postgresOperations } from './operations.js';
import type { PgClient } from './wire.js';

export const postgres: Dialect = {
  databaseId: 'postgres',
  lexicon: lexicons.postgres,
  maxValues: 65_535,
  operations: postgresOperations,
  catalogSql,
  defaultIsolation: 'read committed',
  commitsImplicitly: false,
  duringCursor: 'anything',
  quoteIdentifier: (name) => `"${name.replaceAll('"', '""')}"`,
  placeholder: (index) => `$${index + 1}`,
  beginSql: ({ isolation, readOnly }) => [
    `BEGIN${isolation ? ` ISOLATION LEVEL ${isolation.toUpperCase()}` : ''}${readOnly ? ' READ ONLY' : ''}`,
  ],
  connect: (raw, client) => new PostgresConnection(raw as PgClient, client),
  diagnose: diagnosePostgres,
};
