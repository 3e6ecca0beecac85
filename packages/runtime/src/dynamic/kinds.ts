import { TybatisError } from '../errors.js';
import { SqlFragment } from './fragment.js';

export function isList(value: unknown): value is readonly unknown[] | ReadonlySet<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** A value with no properties for SQL to name. */
export function isScalar(value: unknown): boolean {
  return (
    typeof value !== 'object' || value instanceof Date || value instanceof Uint8Array || value instanceof SqlFragment
  );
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
