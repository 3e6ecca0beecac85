import { lexicons } from '../../sql/lexicon.js';
import type { Dialect } from '../dialect.js';
import { catalogSql } from './cache-catalog.js';
import { SqliteConnection, type SqliteDatabase } from './connection.js';
import { diagnoseSqlite } from './errors.js';
import { sqliteOperations } from './operations.js';

export const sqlite: Dialect = {
  databaseId: 'sqlite',
  lexicon: lexicons.sqlite,
  maxValues: 32_766,
  operations: sqliteOperations,
  catalogSql,
  defaultIsolation: 'serializable',
  commitsImplicitly: false,
  duringCursor: 'reads',
  quoteIdentifier: (name) => `"${name.replaceAll('"', '""')}"`,
  placeholder: () => '?',
  beginSql: () => ['BEGIN'],
  connect: (raw) => new SqliteConnection(raw as SqliteDatabase),
  diagnose: diagnoseSqlite,
};
