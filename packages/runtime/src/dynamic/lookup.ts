import { isMap } from 'node:util/types';
import { TybatisError } from '../errors.js';
import { isList, isRecord, isScalar, wrongKind } from './kinds.js';
import { methods } from './methods.js';

/** The names that a sole list answers to. */
export const LIST_NAMES: readonly string[] = ['list', 'collection', 'array'];

/** The names that a first parameter answers to. */
const FIRST_NAMES: readonly string[] = ['param1', 'arg0', '0'];

/** What OGNL lets a test read from a collection without parentheses. */
export const MEASURES = {
  size: 'size',
  length: 'size',
  isEmpty: 'isEmpty',
  empty: 'isEmpty',
  keys: 'keySet',
  keySet: 'keySet',
  values: 'values',
} as const;

/** Reads by key where no type says what to expect. A property of null is null. `path` names the object. */
export function property(object: unknown, key: unknown, path: string): unknown {
  if (object == null || key == null) return undefined;
  if (isRecord(object)) return hasKey(object, key) ? object[String(key)] : undefined;
  if (isMap(object)) return object.get(key);
  if ((isList(object) || typeof object === 'string') && Object.hasOwn(MEASURES, String(key))) {
    return methods[MEASURES[key as keyof typeof MEASURES]](object, path);
  }
  if (isList(object) && isPosition(key)) return (Array.isArray(object) ? object : [...object])[Number(key)];
  throw wrongKind(path, 'an object', object);
}

/** The same, but a list must be long enough. */
export function element(object: unknown, key: unknown, path: string): unknown {
  if (isList(object) && isPosition(key) && (Number(key) < 0 || Number(key) >= methods.size(object, path))) {
    throw new TybatisError('BAD_PARAMETER', `${path} has too few elements`);
  }
  return property(object, key, path);
}

/** The same, but `size` and its kin describe a collection that has no such key. */
export function measure(object: unknown, name: keyof typeof MEASURES, path: string): unknown {
  if (object == null || hasKey(object, name)) return property(object, name, path);
  return methods[MEASURES[name]](object, path);
}

/**
 * What a name means when the sole argument may be anything: a scalar answers to any name, a list to the names of lists,
 * and an object has its properties. Under iBATIS a list too answers to any name.
 */
export function argument(value: unknown, name: string, parameter: string, notation?: 'ibatis'): unknown {
  if (isScalar(value)) return value;
  if (FIRST_NAMES.includes(name)) return keyOrSelf(value, name);
  if (isList(value)) {
    if (notation || name === parameter || LIST_NAMES.includes(name)) return value;
    throw wrongKind(parameter, `an object, to have '${name}'`, value);
  }
  return property(value, name, parameter);
}

/** What an untyped parameter's own name means: its key of that name, as in MyBatis, or else itself. */
export function keyOrSelf(value: unknown, name: string): unknown {
  return hasKey(value, name) ? property(value, name, name) : value;
}

/** In XML a sole scalar answers to a whole path, such as `author.id`. */
export function ifScalar(value: unknown): unknown {
  return isScalar(value) ? value : undefined;
}

/** iBATIS's `<isPropertyAvailable>`. */
export function isAvailable(object: unknown, key: string): boolean {
  return hasKey(object, key) && property(object, key, key) !== undefined;
}

/** Whether an object holds data under a key. A class's getters count; its methods and all that `Object` has do not. */
function hasKey(object: unknown, key: unknown): boolean {
  if (!isRecord(object)) return isMap(object) && object.has(key);
  const name = String(key);
  if (Object.hasOwn(object, name)) return true;
  const inherited = inheritedMember(object, name);
  return inherited !== undefined && typeof inherited.value !== 'function';
}

/** Calls an object's own method. A bean getter, such as `isOpen()`, falls back on the property. */
export function invoke(object: unknown, name: string, args: readonly unknown[], path: string): unknown {
  if (!isRecord(object)) throw wrongKind(path, `an object with ${name}()`, object);
  const member = Object.getOwnPropertyDescriptor(object, name) ?? inheritedMember(object, name);
  if (typeof member?.value === 'function') return Reflect.apply(member.value, object, args);
  const bean = beanProperty(name);
  if (bean === undefined || args.length > 0) throw new TybatisError('BAD_PARAMETER', `${path} has no method ${name}()`);
  return property(object, hasKey(object, name) ? name : bean, path);
}

/** `open` for `isOpen` or `getOpen`, and `URL` for `getURL`. */
export function beanProperty(method: string): string | undefined {
  return /^(?:get|is)(\p{Lu}.*)$/u.exec(method)?.[1]?.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());
}

function inheritedMember(object: object, name: string): PropertyDescriptor | undefined {
  if (name === 'constructor') return undefined;
  // The last prototype is `Object.prototype`, of whichever realm.
  for (let owner = Object.getPrototypeOf(object); owner && Object.getPrototypeOf(owner); ) {
    const member = Object.getOwnPropertyDescriptor(owner, name);
    if (member) return member;
    owner = Object.getPrototypeOf(owner);
  }
  return undefined;
}

function isPosition(key: unknown): boolean {
  return /^-?\d+$/.test(String(key));
}
