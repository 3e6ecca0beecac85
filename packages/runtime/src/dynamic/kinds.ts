import { isDate, isMap, isPromise, isSet, isUint8Array } from 'node:util/types';
import { TybatisError } from '../errors.js';
import { SqlFragment } from './fragment.js';

// Node's own tests, unlike `instanceof`, also know values from another realm, as under Jest.

export function isList(value: unknown): value is readonly unknown[] | ReadonlySet<unknown> {
  return Array.isArray(value) || (typeof value === 'object' && !isPlain(value) && isSet(value));
}

/** A value with no properties for SQL to name. */
export function isScalar(value: unknown): boolean {
  if (typeof value !== 'object') return true;
  return !isPlain(value) && (isDate(value) || isUint8Array(value) || value instanceof SqlFragment);
}

/** An object with properties. Anything else would read as one with every property absent, dropping every filter. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  return isPlain(value) || !(isScalar(value) || isList(value) || isMap(value) || isPromise(value));
}

function isPlain(value: object | null): boolean {
  return value?.constructor === Object;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Names what `path` holds by its kind alone, since a message never holds a value. */
export function wrongKind(path: string, expected: string, value: unknown): TybatisError {
  return new TybatisError('BAD_PARAMETER', `${path} must be ${expected}, but is ${kindOf(value)}`);
}

export function kindOf(value: unknown): string {
  if (value == null) return String(value);
  if (Array.isArray(value)) return 'an array';
  for (const type of [Set, Map, Date, Promise]) if (value instanceof type) return `a ${type.name}`;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
