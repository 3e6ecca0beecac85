import type { ErrorCode } from '../../errors.js';
import type { Diagnosis, DriverError } from '../dialect.js';

const CODES = new Map<unknown, ErrorCode>([
  ['SQLITE_CONSTRAINT_UNIQUE', 'UNIQUE_VIOLATION'],
  ['SQLITE_CONSTRAINT_PRIMARYKEY', 'UNIQUE_VIOLATION'],
  ['SQLITE_CONSTRAINT_ROWID', 'UNIQUE_VIOLATION'],
  ['SQLITE_CONSTRAINT_NOTNULL', 'NOT_NULL_VIOLATION'],
  ['SQLITE_CONSTRAINT_CHECK', 'CHECK_VIOLATION'],
  ['SQLITE_BUSY', 'TIMEOUT'],
  ['SQLITE_BUSY_SNAPSHOT', 'SERIALIZATION_FAILURE'],
]);

export function diagnoseSqlite({ code, message }: DriverError): Diagnosis {
  // ON DELETE RESTRICT fails with a trigger's code.
  if (message.endsWith('FOREIGN KEY constraint failed')) return { code: 'FOREIGN_KEY_VIOLATION' };
  if (message.endsWith('connection is not open')) return { code: 'CONNECTION_LOST' };
  return {
    code: CODES.get(code) ?? 'DATABASE',
    subject: /constraint failed: (.+)$/.exec(message)?.[1],
    readOnly: code === 'SQLITE_READONLY',
    aboutSql: /^(?:near "|no such |unrecognized token)/.test(message),
  };
}
