import type { ErrorCode } from '../../errors.js';
import type { Diagnosis, DriverError } from '../dialect.js';

export interface MysqlError extends DriverError {
  readonly errno?: number;
  readonly sqlState?: string;
  readonly fatal?: boolean;
}

/** Error numbers, of MySQL and of MariaDB. */
const NUMBERS: readonly (readonly [ErrorCode, ...number[]])[] = [
  ['UNIQUE_VIOLATION', 1022, 1062, 1169, 1586],
  ['FOREIGN_KEY_VIOLATION', 1216, 1217, 1451, 1452],
  ['NOT_NULL_VIOLATION', 1048, 1138, 1263, 1364],
  ['CHECK_VIOLATION', 3819, 4025],
  ['DEADLOCK', 1213],
  ['SERIALIZATION_FAILURE', 1020],
  ['TIMEOUT', 1205, 1317, 1969, 3024, 3572],
  ['CONNECTION_LOST', 1040, 1053, 1152, 1153, 1158, 1159, 1160, 1161, 1927, 4031],
  ['CONFIG', 1045, 1698],
];

const CODES = new Map<number | undefined, ErrorCode>(
  NUMBERS.flatMap(([code, ...numbers]) => numbers.map((errno) => [errno, code] as const)),
);

const READ_ONLY = [1290, 1792, 1836];

/** Anchored, because a duplicate entry's message starts with the value. */
const SUBJECTS = [
  /for key '([^']+)'$/,
  /^(?:Cannot .*)?CONSTRAINT `([^`]+)`/,
  /^(?:Column|Field|Check constraint) '([^']+)'/,
];

export function diagnoseMysql({ errno, sqlState, fatal, message }: MysqlError): Diagnosis {
  const subject = SUBJECTS.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  const code = CODES.get(errno) ?? (fatal && !sqlState ? 'CONNECTION_LOST' : 'DATABASE');
  return { code, subject, readOnly: READ_ONLY.includes(errno ?? 0), aboutSql: sqlState?.startsWith('42') };
}
