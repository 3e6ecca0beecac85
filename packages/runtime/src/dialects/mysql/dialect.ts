import { lexicons } from '../../sql/lexicon.js';
import type { Dialect } from '../dialect.js';
import { catalogSql } from './cache-catalog.js';
import { MysqlConnection } from './connection.js';
import type { Mysql2Connection } from './driver.js';
import { diagnoseMysql } from './errors.js';
import { mysqlOperations } from './operations.js';

export const mysql: Dialect = {
  databaseId: 'mysql',
  lexicon: lexicons.mysql,
  maxValues: 65_535,
  operations: mysqlOperations,
  catalogSql,
  defaultIsolation: 'repeatable read',
  commitsImplicitly: true,
  duringCursor: 'nothing',
  quoteIdentifier: (name) => `\`${name.replaceAll('`', '``')}\``,
  placeholder: () => '?',
  beginSql: ({ isolation, readOnly }) => [
    ...(isolation ? [`SET TRANSACTION ISOLATION LEVEL ${isolation.toUpperCase()}`] : []),
    readOnly ? 'START TRANSACTION READ ONLY' : 'BEGIN',
  ],
  connect: (raw, client) => new MysqlConnection(raw as Mysql2Connection, client),
  diagnose: diagnoseMysql,
};
