import { TybatisError } from '../errors.js';
import type { ColumnInfo, RawValue } from '../result.js';
import { badArgument, badValue, type Declared, valueType, wrongArgument } from './define.js';
import { textOf } from './string.js';
import type { ValueType } from './value-type.js';

const LONG_DIGITS = /\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

export const json: ValueType<Declared> = valueType(
  encodeJson,
  (column) => (raw) => decodeJson(raw, column) as Declared,
);

function encodeJson(value: unknown, path: string): string {
  const refuseLosses = (_: string, part: unknown): unknown => {
    const lost =
      (typeof part === 'number' && !Number.isFinite(part)) ||
      typeof part === 'bigint' ||
      part instanceof Map ||
      part instanceof Set;
    return lost ? badArgument(path, 'holds a bigint, a Map, a Set, NaN or Infinity, which JSON cannot keep') : part;
  };
  try {
    const text: string | undefined = value === null ? undefined : JSON.stringify(value, refuseLosses);
    return text ?? wrongArgument(path, 'a JSON value', value);
  } catch (cause) {
    if (cause instanceof TybatisError) throw cause;
    return badArgument(path, 'cannot be written as JSON; see the cause', cause);
  }
}

function decodeJson(raw: NonNullable<RawValue>, column: ColumnInfo): unknown {
  return parseJson(textOf(raw, column), column, (digits) =>
    wouldRound(digits) ? badValue(column, 'JSON with an integer past 2^53, which a number would round') : digits,
  );
}

/** `longInteger` gives the JSON to stand for an integer that a number may be too small for. */
export function parseJson(text: string, column: ColumnInfo, longInteger: (digits: string) => string): unknown {
  const parse = (source: string): unknown => {
    try {
      return JSON.parse(source);
    } catch (cause) {
      return badValue(column, 'text that is not JSON', cause);
    }
  };
  const value = parse(text);
  if (!LONG_DIGITS.test(text)) return value;
  const exact = text.replace(STRING_OR_NUMBER, (token) => (/^-?\d{16,}$/.test(token) ? longInteger(token) : token));
  return exact === text ? value : parse(exact);
}

/** A large number that was written as JSON comes back with the digits that it prints, and is no loss. */
function wouldRound(digits: string): boolean {
  const printed = Number(digits)
    .toExponential()
    .replace(/\.|e.*/g, '');
  return digits !== printed.padEnd(digits.length, '0');
}
