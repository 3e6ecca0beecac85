import type { Call } from '../../operations/call.js';
import { type OperationSupport, type ServerFeatures, STANDARD_FEATURES } from '../operation-support.js';
import { callProcedure } from './procedures.js';

export const mysqlOperations: OperationSupport = {
  rowsPerInsert: 250,
  nestsLimits: true,
  features,
  keyColumnQuery: (table) => ({
    sql: `SHOW COLUMNS FROM ${table.sql} WHERE Extra LIKE '%auto_increment%'`,
    values: [],
  }),
  // A digest, because sorting looks at only the first kilobyte of a value.
  exactValue: (column, kind) => (kind === 'integer' ? column : `SHA2(${column}, 256)`),
  callProcedure,
};

async function features(call: Call): Promise<ServerFeatures> {
  return call.remember('features', async () => {
    // Only MariaDB reads these comments, and the second only from version 10.5 on.
    const columns = await call.describe('SELECT 1 /*M! , 2 */ /*M!100500 , 3 */');
    return {
      insertReturning: columns.length === 3,
      // MariaDB's window functions lose the order of their input.
      rowNumber: columns.length > 1 ? 'ROWNUM()' : STANDARD_FEATURES.rowNumber,
    };
  });
}
