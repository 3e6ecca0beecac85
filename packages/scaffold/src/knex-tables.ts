import type { Catalog, Table } from '../../compiler/src/database/catalog/index.js';

/** Knex's record of the migrations that have run, under whatever name, and its lock table. */
export function knexTables({ tables }: Catalog): { log: Table | undefined; all: Table[] } {
  const shaped = (columns: string): Table[] =>
    tables.filter((table) => table.columns.map((column) => column.name).join() === columns);
  const logs = shaped('id,name,batch,migration_time');
  return {
    log: logs.find((table) => table.name === 'knex_migrations') ?? logs[0],
    all: [...logs, ...shaped('index,is_locked')],
  };
}
