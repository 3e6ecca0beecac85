import type { Diagnosis, Dialect, DriverError } from '../dialects/dialect.js';
import { isBytes, isDate, isList } from '../dialects/encode.js';
import { type ErrorCode, TybatisError } from '../errors.js';
import type { SqlValue } from '../statement.js';

/** Drivers quote the offending value in these failures, so they get sentences of our own. */
const SENTENCES: Partial<Record<ErrorCode, string>> = {
  UNIQUE_VIOLATION: 'violates a unique constraint',
  FOREIGN_KEY_VIOLATION: 'violates a foreign key',
  NOT_NULL_VIOLATION: 'violates a NOT NULL constraint',
  CHECK_VIOLATION: 'violates a check constraint',
};

const HIDDEN = '<hidden>';
/** A quoted name, or else everything from a quote to the last quote, since a value may hold quotes of its own. */
const QUOTED = /(\b(?:column|table|relation|constraint|type) (?:["'`][\w$]*["'`]\.?)+)|["'`][\s\S]*["'`]/gi;

/** Gives a driver's error its code, and a message that holds no bound value. The error itself is the cause. */
export function databaseError(dialect: Dialect, error: unknown, values: readonly SqlValue[] = []): TybatisError {
  if (error instanceof TybatisError) return error;
  const cause = asDriverError(error);
  const diagnosis = dialect.diagnose(cause);
  return new TybatisError(diagnosis.code, describe(diagnosis, cause, values), { cause: error });
}

export function asDriverError(error: unknown): DriverError {
  return typeof (error as DriverError | undefined)?.message === 'string' ? (error as Error) : new Error(String(error));
}

function describe({ code, subject, aboutSql }: Diagnosis, error: DriverError, values: readonly SqlValue[]): string {
  const sentence = SENTENCES[code];
  if (sentence) return subject ? `${sentence} (${subject})` : sentence;
  // A failure to connect to any of a host's addresses has only a code.
  const message = error.message || String(error.code);
  if (code === 'CONNECTION_LOST') return `the connection was lost: ${message}`;
  if (values.length === 0 || code !== 'DATABASE') return message;
  const hidden = hideValues(message, values);
  // A driver may quote part of a value, or one that the SQL has changed.
  return aboutSql ? hidden : hidden.replace(QUOTED, (_quoted, name?: string) => name ?? HIDDEN);
}

function hideValues(message: string, values: readonly SqlValue[]): string {
  let hidden = message;
  for (const value of values) {
    if (isList(value)) hidden = hideValues(hidden, value);
    else if (isDate(value)) hidden = hidden.replace(/\d{4}-\d\d-\d\d[\d :.T+-]*\d/g, HIDDEN);
    else if (value !== null) hidden = hideText(hidden, isBytes(value) ? bytesText(value) : String(value));
  }
  return hidden;
}

function bytesText(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, 1000)).toString('hex');
}

/** A short value is hidden only as a whole word, or it would blot out letters everywhere. */
function hideText(message: string, text: string): string {
  if (text.trim() === '' || text.length > message.length) return message;
  const escaped = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return message.replace(new RegExp(text.length < 4 ? `(?<!\\w)${escaped}(?!\\w)` : escaped, 'gi'), HIDDEN);
}
