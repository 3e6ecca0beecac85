import { type OperationSupport, STANDARD_FEATURES } from '../operation-support.js';
import { callProcedure } from './procedures.js';

export const postgresOperations: OperationSupport = {
  rowsPerInsert: 250,
  nestsLimits: false,
  features: async () => STANDARD_FEATURES,
  keyColumnQuery: (table) => ({
    sql: `SELECT attname FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY (indkey)
      WHERE indrelid = to_regclass(?) AND indisprimary`,
    values: [table.sql],
  }),
  // As text, because json has no equality and citext ignores case.
  exactValue: (column, kind) => (kind === 'integer' ? column : `CAST(${column} AS text) COLLATE "C"`),
  callProcedure,
};
