import type { ErrorCode } from '../../errors.js';
import type { Diagnosis, DriverError } from '../dialect.js';

export interface PostgresError extends DriverError {
  /** Only the server's own errors have one. */
  readonly severity?: string;
  readonly constraint?: string;
  readonly column?: string;
  /** Where in the SQL the fault is, in characters from 1. */
  readonly position?: string;
}

const CODES = new Map<string, ErrorCode>([
  ['23505', 'UNIQUE_VIOLATION'],
  ['23503', 'FOREIGN_KEY_VIOLATION'],
  ['23001', 'FOREIGN_KEY_VIOLATION'],
  ['23502', 'NOT_NULL_VIOLATION'],
  ['23514', 'CHECK_VIOLATION'],
  ['40P01', 'DEADLOCK'],
  ['40001', 'SERIALIZATION_FAILURE'],
  ['57014', 'TIMEOUT'],
  ['55P03', 'TIMEOUT'],
  ['25P02', 'TRANSACTION_ABORTED'],
  ['28000', 'CONFIG'],
  ['28P01', 'CONFIG'],
  ['3D000', 'CONFIG'],
]);

export function sqlState(error: unknown): string {
  const { code } = error as PostgresError;
  return typeof code === 'string' ? code : '';
}

/** The server ends the connection after this error. The word for the severity may have been translated. */
export function isFatal(error: PostgresError): boolean {
  return error.severity === 'FATAL' || error.severity === 'PANIC' || /^(?:57P|25P0[34])/.test(sqlState(error));
}

export function diagnosePostgres(error: PostgresError): Diagnosis {
  const state = sqlState(error);
  if (!error.severity) {
    if (error.message === 'Query read timeout') return { code: 'TIMEOUT' };
    const lost = /^E[A-Z]+$/.test(state) || /connection|timeout/i.test(error.message);
    return { code: lost ? 'CONNECTION_LOST' : 'DATABASE' };
  }
  // It has a cancellation's code.
  if (error.message.startsWith('COPY from stdin failed')) return { code: 'DATABASE' };
  return {
    code: CODES.get(state) ?? (isFatal(error) ? 'CONNECTION_LOST' : 'DATABASE'),
    subject: error.constraint ?? error.column,
    readOnly: state === '25006',
    aboutSql: state.startsWith('42') && error.position !== undefined,
  };
}
