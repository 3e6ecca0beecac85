import type { Attributes } from '@opentelemetry/api';
import { TybatisError } from '../../../runtime/src/errors.js';
import type { DatabaseAddress } from '../../../runtime/src/session/observer.js';

const SYSTEM_NAMES = { sqlite: 'sqlite', postgres: 'postgresql', mysql: 'mysql' };

export function addressAttributes({ dialect, database, host, port }: DatabaseAddress): Attributes {
  return {
    'db.system.name': SYSTEM_NAMES[dialect],
    'db.namespace': database,
    'server.address': host,
    'server.port': port,
  };
}

export function errorAttributes(error: unknown): Attributes {
  if (!(error instanceof TybatisError))
    return { 'error.type': error instanceof Error ? error.constructor.name : '_OTHER' };
  return { 'error.type': error.code, 'db.response.status_code': statusCode(error.cause) };
}

/** MySQL's error number, PostgreSQL's SQLSTATE or SQLite's result code. A system call's failure has none. */
function statusCode(cause: unknown): string | undefined {
  const { code, errno, syscall }: { code?: unknown; errno?: unknown; syscall?: unknown } = Object(cause);
  const status = syscall === undefined ? (errno ?? code) : undefined;
  return typeof status === 'string' || typeof status === 'number' ? String(status) : undefined;
}
