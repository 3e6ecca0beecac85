export type ErrorCode =
  | 'NOT_FOUND'
  | 'TOO_MANY_ROWS'
  | 'BAD_PARAMETER'
  | 'BAD_RESULT'
  | 'ALL_ROWS'
  | 'UNIQUE_VIOLATION'
  | 'FOREIGN_KEY_VIOLATION'
  | 'NOT_NULL_VIOLATION'
  | 'CHECK_VIOLATION'
  | 'DEADLOCK'
  | 'SERIALIZATION_FAILURE'
  | 'TIMEOUT'
  | 'CONNECTION_LOST'
  | 'TRANSACTION_CLOSED'
  | 'TRANSACTION_ABORTED'
  | 'CONFIG'
  | 'DATABASE';

interface ErrorDetails {
  statement?: string | undefined;
  sql?: string | undefined;
  cause?: unknown;
}

/** Every failure that tybatis reports. Its message never holds a bound value. */
export class TybatisError extends Error {
  override readonly name = 'TybatisError';
  readonly code: ErrorCode;
  /** The mapper method that failed, such as `UserMapper.findById`. */
  readonly statement: string | undefined;
  readonly sql: string | undefined;

  constructor(code: ErrorCode, message: string, { statement, sql, cause }: ErrorDetails = {}) {
    super(statement ? `${statement}: ${message}` : message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.statement = statement;
    this.sql = sql;
  }
}

/**
 * Names the statement in an error from code that does not know it, such as a value check or a user's type handler.
 * Anything but a TybatisError becomes the cause of one with the `fallback` code.
 */
export function blame(error: unknown, fallback: ErrorCode, statement: string, sql?: string): TybatisError {
  if (!(error instanceof TybatisError)) {
    // A foreign message may quote a value, so it stays in the cause.
    const kind = error instanceof Error ? error.name : 'an error';
    return new TybatisError(fallback, `failed with ${kind}; see the cause`, { statement, sql, cause: error });
  }
  if (error.statement !== undefined) return error;
  return new TybatisError(error.code, error.message, { statement, sql: error.sql ?? sql, cause: error.cause });
}
