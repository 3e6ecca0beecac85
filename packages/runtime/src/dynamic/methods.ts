import { isDate, isMap, isSet, isUint8Array } from 'node:util/types';
import { entries, items } from './arguments.js';
import { compare, equal, isTrue, toNumber } from './comparison.js';
import { identifier, rawSql, type SqlFragment } from './fragment.js';
import { isList, isScalar, wrongKind } from './kinds.js';

/** Each takes its object, a name for the object in messages, and then its arguments. */
export const methods = {
  size,
  isEmpty: (object: unknown, path: string): boolean => size(object, path) === 0,
  contains(object: unknown, path: string, wanted: unknown): boolean {
    if (typeof object === 'string') return wanted != null && object.includes(String(wanted));
    return items(object, path).some((item) => equal(item, wanted));
  },
  containsAll: (object: unknown, path: string, wanted: unknown): boolean =>
    items(wanted, `the argument of a method of ${path}`).every((item) => methods.has(object, path, item)),
  has: (object: unknown, path: string, wanted: unknown): boolean =>
    methods.contains(isList(object) ? object : methods.keySet(object, path), path, wanted),
  containsValue: (object: unknown, path: string, wanted: unknown): boolean =>
    methods.contains(methods.values(object, path), path, wanted),
  keySet: (object: unknown, path: string): unknown[] => Array.from(entries(object, path), ([key]) => key),
  values: (object: unknown, path: string): unknown[] => Array.from(entries(object, path), ([, value]) => value),
  join: (object: unknown, path: string, separator: unknown = ','): string => items(object, path).join(`${separator}`),

  typeOf: (object: unknown, _path: string): string => typeof object,
  isArray: (object: unknown, _path: string): boolean => Array.isArray(object),
  equals: (object: unknown, path: string, other: unknown): boolean => equal(present(object, path), other),
  compareTo: (object: unknown, path: string, other: unknown): number => compare(present(object, path), other),
  before: (object: unknown, path: string, other: unknown): boolean => compare(date(object, path), other) < 0,
  after: (object: unknown, path: string, other: unknown): boolean => compare(date(object, path), other) > 0,
  getTime: (object: unknown, path: string): number => date(object, path).getTime(),
  booleanValue: (object: unknown, path: string): boolean => isTrue(present(object, path)),
  doubleValue: number,
  intValue: (object: unknown, path: string): number | bigint =>
    typeof object === 'bigint' ? object : Math.trunc(number(object, path)),
  toText(object: unknown, path: string): string {
    if (object == null || typeof object === 'object') throw wrongKind(path, 'text, a number or a boolean', object);
    return String(object);
  },

  trim: (object: unknown, path: string): string => text(object, path).trim(),
  isBlank: (object: unknown, path: string): boolean => text(object, path).trim() === '',
  toUpperCase: (object: unknown, path: string): string => text(object, path).toUpperCase(),
  toLowerCase: (object: unknown, path: string): string => text(object, path).toLowerCase(),
  equalsIgnoreCase: (object: unknown, path: string, other: unknown): boolean =>
    text(object, path).toLowerCase() === (typeof other === 'string' ? other.toLowerCase() : undefined),
  compareToIgnoreCase: (object: unknown, path: string, other: unknown): number =>
    compare(text(object, path).toLowerCase(), textArgument(other, path).toLowerCase()),
  startsWith: (object: unknown, path: string, start: unknown, from: unknown = 0): boolean =>
    text(object, path).startsWith(textArgument(start, path), position(from, path)),
  endsWith: (object: unknown, path: string, end: unknown): boolean =>
    text(object, path).endsWith(textArgument(end, path)),
  indexOf: (object: unknown, path: string, wanted: unknown, from: unknown = 0): number =>
    isList(object)
      ? [...object].findIndex((item, index) => index >= position(from, path) && equal(item, wanted))
      : text(object, path).indexOf(textArgument(wanted, path), position(from, path)),
  lastIndexOf: (object: unknown, path: string, wanted: unknown): number =>
    isList(object)
      ? [...object].findLastIndex((item) => equal(item, wanted))
      : text(object, path).lastIndexOf(textArgument(wanted, path)),
  charAt: (object: unknown, path: string, index: unknown): string => text(object, path).charAt(position(index, path)),
  concat: (object: unknown, path: string, other: unknown): string => text(object, path) + textArgument(other, path),
  substring: (object: unknown, path: string, start: unknown, end: unknown = Number.POSITIVE_INFINITY): string =>
    text(object, path).substring(position(start, path), position(end, path)),
  slice: (object: unknown, path: string, start: unknown, end: unknown = Number.POSITIVE_INFINITY): unknown =>
    (isList(object) ? [...object] : text(object, path)).slice(position(start, path), position(end, path)),
  split: (object: unknown, path: string, separator: unknown): string[] =>
    text(object, path).split(textArgument(separator, path)),
  replaceFirst: (object: unknown, path: string, from: unknown, to: unknown): string =>
    text(object, path).replace(textArgument(from, path), () => textArgument(to, path)),
  replaceAll: (object: unknown, path: string, from: unknown, to: unknown): string =>
    text(object, path).replaceAll(textArgument(from, path), () => textArgument(to, path)),

  identifier: (object: unknown, path: string): SqlFragment => identifier(text(object, path)),
  rawSql: (object: unknown, path: string): SqlFragment => rawSql(text(object, path)),

  // Java's, which take a regular expression.
  matches: (object: unknown, path: string, pattern: unknown): boolean =>
    new RegExp(`^(?:${textArgument(pattern, path)})$`).test(text(object, path)),
  replacePattern: patternReplacer('g'),
  replaceFirstPattern: patternReplacer(''),
  splitPattern(object: unknown, path: string, pattern: unknown): string[] {
    const parts = text(object, path).split(new RegExp(textArgument(pattern, path)));
    if (parts.length > 1) while (parts.at(-1) === '') parts.pop();
    return parts;
  },
};

/** `in`: among a list's elements or an object's keys. Nothing is in null. */
export function isIn(value: unknown, collection: unknown, path: string): boolean {
  return collection != null && methods.has(collection, path, value);
}

/** `?.` before a call. */
export function ifPresent(object: unknown, call: (object: unknown) => unknown): unknown {
  return object == null ? undefined : call(object);
}

/** iBATIS's `<isEmpty>`: null, `''` or a list with no element. */
export function isBlank(value: unknown): boolean {
  return value == null || value === '' || ((isList(value) || isUint8Array(value)) && size(value, '') === 0);
}

export function size(object: unknown, path: string): number {
  if (Array.isArray(object) || typeof object === 'string' || isUint8Array(object)) return object.length;
  if (isSet(object) || isMap(object)) return object.size;
  if (object === null || isScalar(object)) throw wrongKind(path, 'text or a collection', object);
  return [...entries(object, path)].length;
}

function patternReplacer(flags: string): (object: unknown, path: string, pattern: unknown, to: unknown) => string {
  return (object, path, pattern, to) =>
    text(object, path).replace(
      new RegExp(textArgument(pattern, path), flags),
      textArgument(to, path).replace(/\\(.)|\$0/gs, (_, mark?: string) => (mark === '$' ? '$$' : (mark ?? '$&'))),
    );
}

function present(object: unknown, path: string): unknown {
  if (object == null) throw wrongKind(path, 'given', object);
  return object;
}

function text(object: unknown, path: string): string {
  if (typeof object !== 'string') throw wrongKind(path, 'a string', object);
  return object;
}

function number(object: unknown, path: string): number {
  const value = toNumber(object);
  if (value === undefined) throw wrongKind(path, 'a number', object);
  return Number(value);
}

function date(object: unknown, path: string): Date {
  if (!isDate(object)) throw wrongKind(path, 'a Date', object);
  return object;
}

function textArgument(value: unknown, path: string): string {
  return methods.toText(value, `the argument of a method of ${path}`);
}

function position(value: unknown, path: string): number {
  return number(value, `the argument of a method of ${path}`);
}
