import { type OperationSupport, STANDARD_FEATURES } from '../operation-support.js';

export const sqliteOperations: OperationSupport = {
  rowsPerInsert: 50,
  nestsLimits: false,
  features: async () => STANDARD_FEATURES,
  keyColumnQuery: ({ name, schema }) =>
    schema === undefined
      ? { sql: 'SELECT name FROM pragma_table_info(?) WHERE pk > 0', values: [name] }
      : { sql: 'SELECT name FROM pragma_table_info(?, ?) WHERE pk > 0', values: [name, schema] },
  exactValue: (column, kind) => (kind === 'integer' ? column : `${column} COLLATE BINARY`),
};
