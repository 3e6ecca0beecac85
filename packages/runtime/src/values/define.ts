import { TybatisError } from '../errors.js';
import type { ColumnInfo } from '../result.js';
import type { SqlValue } from '../statement.js';
import type { ValueType } from './value-type.js';

/**
 * Stands for a declared type that generated code cannot spell, such as an enum or a brand. The compiler has checked
 * it, and `never` fits wherever it is put.
 */
export type Declared = never;

/** Completes a value type. Its `encode` must refuse null and undefined. */
export function valueType<T>(encode: ValueType['encode'], decoder: ValueType<T>['decoder']): ValueType<T> {
  const encodeOrNull = (value: unknown, path: string): SqlValue =>
    value === null || value === undefined ? null : encode(value, path);
  return { encode, encodeOrNull, decoder };
}

export function wrongArgument(path: string, expected: string, value: unknown): never {
  return badArgument(path, `must be ${expected}, but is ${kindOf(value)}`);
}

export function badArgument(path: string, problem: string, cause?: unknown): never {
  throw new TybatisError('BAD_PARAMETER', `'${path}' ${problem}`, { cause });
}

/** `what` describes the value and never quotes it. */
export function badValue(column: ColumnInfo, what: string, cause?: unknown): never {
  throw new TybatisError('BAD_RESULT', `column '${column.name}' holds ${what}`, { cause });
}

/** The result of the first attempt that is not refused. */
export function firstAccepted<Option, T>(options: readonly Option[], attempt: (option: Option) => T): T | undefined {
  for (const option of options) {
    try {
      const result = attempt(option);
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof TybatisError)) throw error;
    }
  }
  return undefined;
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Date) return 'a Date';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
