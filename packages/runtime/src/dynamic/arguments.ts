import { isMap } from 'node:util/types';
import { TybatisError } from '../errors.js';
import { SqlFragment } from './fragment.js';
import { isList, isRecord, wrongKind } from './kinds.js';

/** A `ValueType`, or one of the `shapes`. */
interface Expectation {
  encode(value: unknown, path: string): unknown;
}

type Fields = Readonly<Record<string, unknown>>;

const NO_FIELDS: Fields = Object.freeze(Object.create(null));

function shape(expected: string, fits: (value: unknown) => boolean): Expectation {
  return {
    encode(value, path) {
      if (!fits(value)) throw wrongKind(path, expected, value);
    },
  };
}

/** What can be checked of declared types that are not bound as one value. */
export const shapes = {
  list: shape('an array or a Set', isList),
  map: shape('a Map', isMap),
  object: shape('an object', isRecord),
  present: shape('given', (value) => value != null),
  fragment: shape('made by identifier() or rawSql()', (value) => value instanceof SqlFragment),
  fragmentOr: (other: Expectation): Expectation => ({
    encode: (value, path) => value instanceof SqlFragment || other.encode(value, path),
  }),
};

/** Checks a value that a test, a `<bind>` or a `${}` reads. */
export function check(expected: Expectation, value: unknown, path: string): unknown {
  expected.encode(value, path);
  return value;
}

export function checkOptional(expected: Expectation, value: unknown, path: string): unknown {
  return value == null ? value : check(expected, value, path);
}

/** For a value that may be null but may not be left out. */
export function defined(value: unknown, path: string): unknown {
  if (value === undefined) throw new TybatisError('BAD_PARAMETER', `${path} is undefined; pass null to mean NULL`);
  return value;
}

/** An object whose declared properties are about to be read. */
export function fields(value: unknown, path: string): Fields {
  if (isRecord(value)) return value;
  throw wrongKind(path, 'an object', value);
}

/** The same for an optional object: a property of null is null. */
export function fieldsOrNone(value: unknown, path: string): Fields {
  return value == null ? NO_FIELDS : fields(value, path);
}

/** The elements of an array or a Set. A hole becomes undefined, so that it is checked like any other element. */
export function items(value: unknown, path: string): readonly unknown[] {
  if (Array.isArray(value) && !value.includes(undefined)) return value;
  if (isList(value)) return [...value];
  throw wrongKind(path, 'an array or a Set', value);
}

/** A loop's `index` and `item`: the positions and elements of a list, or the keys and values of a Map or an object. */
export function entries(value: unknown, path: string): Iterable<readonly [unknown, unknown]> {
  if (isList(value)) return items(value, path).entries();
  if (isMap(value)) return value;
  if (!isRecord(value)) throw wrongKind(path, 'a collection', value);
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].entries();
  return Object.entries(value).filter(([, item]) => item !== undefined);
}

/** The values of `IN (#{x})` when `x` need not be a list. */
export function oneOrMany(value: unknown): readonly unknown[] {
  return isList(value) ? [...value] : [value];
}

/** One of several values of an IN list, where an array would be sent as one value and match nothing. */
export function single(value: unknown, path: string): unknown {
  if (isList(value)) throw wrongKind(path, 'one value, as it is not alone in its IN (...)', value);
  return value;
}
