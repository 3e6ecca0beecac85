import type { DatabaseId } from '../../../../runtime/src/statement.js';
import type { Catalog, CatalogOptions } from './catalog.js';
import { readMysqlCatalog } from './mysql.js';
import { readPostgresCatalog } from './postgres.js';
import type { Queryable } from './rows.js';
import { readSqliteCatalog } from './sqlite.js';

export type { Catalog, CatalogOptions, Column, ColumnType, Index, Table, TypeKind } from './catalog.js';

const READERS = { sqlite: readSqliteCatalog, postgres: readPostgresCatalog, mysql: readMysqlCatalog };

/** Reads every table and view, in a number of queries that does not depend on how many there are. */
export function readCatalog(
  database: Queryable & { readonly dialect: DatabaseId },
  options: CatalogOptions = {},
): Promise<Catalog> {
  return READERS[database.dialect](database, options);
}
