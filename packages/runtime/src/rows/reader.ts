import type { Row } from '../result.js';
import type { Declared } from '../values/define.js';
import type { ValueType } from '../values/value-type.js';
import type { Columns } from './columns.js';
import type { Identify } from './grouping.js';
import type { SelectCall } from './selects.js';

/** Reads a value from the first row of an object, or from all its `rows` when it has several. */
export type Read<T> = (row: Row, rows?: readonly Row[]) => T;

/** Generated code for one type: matches it to a result's columns. */
export type Shape<T> = (columns: Columns) => Reader<T>;

/** A type, matched to a result's columns. */
export interface Reader<T> {
  readonly read: Read<T>;
  /** Unset when each row is an object of its own. */
  readonly identify: Identify | undefined;
  readonly keyColumns: readonly number[];
  /** Whether a row holds such an object, as one from an outer join may not. */
  readonly isPresent: (row: Row) => boolean;
  /** When an object is present, one of these is not NULL. */
  readonly presenceColumns: readonly number[];
  /** Whether `read` needs every row of an object. */
  readonly needsRows: boolean;
  /** Whether several rows may make one result. */
  readonly folds: boolean;
  /** Lists the nested selects that a row asks for. Unset when there are none. */
  readonly selects: ListSelects | undefined;
}

export type ListSelects = (row: Row, calls: SelectCall[]) => void;

/** A property, matched to its columns. */
export interface Field<T> extends Read<T> {
  readonly found: boolean;
  /** A value's column, or those that tell whether a nested object is present. */
  readonly columns: readonly number[];
}

export function field<T>(read: Read<T>, columns: readonly number[], found = true): Field<T> {
  return Object.assign(read, { found, columns });
}

/** A type that admits null or undefined. */
export interface OrElse<Type, Absent> {
  readonly type: Type;
  readonly absent: Absent;
}

export type MaybeAbsent<Type, Absent> = Type | OrElse<Type, Absent>;

export function orNull<Type>(type: Type): OrElse<Type, null> {
  return { type, absent: null };
}

export function orUndefined<Type>(type: Type): OrElse<Type, undefined> {
  return { type, absent: undefined };
}

/** The type itself, and what to give without a value: `absent`, or else whatever `refuse` throws. */
export function unwrap<Type extends object, Absent>(
  given: MaybeAbsent<Type, Absent>,
  refuse: () => never,
): [type: Type, whenAbsent: () => Absent] {
  return 'absent' in given ? [given.type, () => given.absent] : [given, refuse];
}

/** Marks a type that generated code cannot spell. */
export function declared(type: ValueType): ValueType<Declared>;
export function declared(shape: Shape<unknown>): Shape<Declared>;
export function declared(given: unknown): unknown {
  return given;
}

/** Sets a property, though it be readonly. Without a value, the key is left out and any initial value is cleared. */
export function assign<T, Key extends keyof T>(object: T, key: Key, value: T[Key] | undefined): void {
  if (value !== undefined || object[key] !== undefined) object[key] = value as T[Key];
}
