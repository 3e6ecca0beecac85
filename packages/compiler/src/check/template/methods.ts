import type { methods } from '../../../../runtime/src/dynamic/methods.js';
import type { Notation } from '../../model/statement.js';
import { ANY, type TypeUse } from '../../model/types.js';
import { elementsOf } from './members.js';
import {
  BOOLEAN,
  choiceUse,
  FIXED_TEXT,
  isSafeToPaste,
  type Kind,
  listUse,
  mayBe,
  NUMBER,
  STRING,
  widened,
} from './uses.js';

export type MethodName = Exclude<keyof typeof methods, 'identifier' | 'rawSql'>;

export interface Method {
  readonly name: MethodName;
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  result(object: TypeUse): TypeUse;
}

const TEXT: readonly Kind[] = ['text'];
const SIZED: readonly Kind[] = ['text', 'bytes', 'list', 'object'];
const COLLECTION: readonly Kind[] = ['list', 'object'];
const SCALAR: readonly Kind[] = ['text', 'number', 'boolean', 'date'];
const ANYTHING: readonly Kind[] = [...SCALAR, ...COLLECTION, 'bytes', 'other'];

const boolean = (): TypeUse => BOOLEAN;
const number = (): TypeUse => NUMBER;
const string = (): TypeUse => STRING;
const strings = (): TypeUse => listUse(STRING);
const text: Method['result'] = (object) => (isSafeToPaste(object) ? FIXED_TEXT : STRING);

const SIGNATURES: Readonly<Record<MethodName, readonly [readonly Kind[], number, number, Method['result']]>> = {
  size: [SIZED, 0, 0, number],
  isEmpty: [SIZED, 0, 0, boolean],
  contains: [['text', 'list'], 1, 1, boolean],
  containsAll: [['list'], 1, 1, boolean],
  has: [COLLECTION, 1, 1, boolean],
  containsValue: [['object'], 1, 1, boolean],
  keySet: [COLLECTION, 0, 0, (object) => listUse(elementsOf(object)?.index ?? ANY)],
  values: [COLLECTION, 0, 0, (object) => listUse(elementsOf(object)?.item ?? ANY)],
  join: [['list'], 0, 1, string],
  typeOf: [ANYTHING, 0, 0, () => choiceUse(['string', 'number', 'bigint', 'boolean', 'object', 'undefined'])],
  isArray: [ANYTHING, 0, 0, boolean],
  equals: [[...SCALAR, 'list'], 1, 1, boolean],
  compareTo: [SCALAR, 1, 1, number],
  before: [['date'], 1, 1, boolean],
  after: [['date'], 1, 1, boolean],
  getTime: [['date'], 0, 0, number],
  booleanValue: [['boolean'], 0, 0, boolean],
  doubleValue: [['number', 'text'], 0, 0, number],
  intValue: [['number', 'text'], 0, 0, (object) => (mayBe(object, 'text') ? NUMBER : widened(object))],
  toText: [['text', 'number', 'boolean'], 0, 0, text],
  trim: [TEXT, 0, 0, text],
  isBlank: [TEXT, 0, 0, boolean],
  toUpperCase: [TEXT, 0, 0, text],
  toLowerCase: [TEXT, 0, 0, text],
  equalsIgnoreCase: [TEXT, 1, 1, boolean],
  compareToIgnoreCase: [TEXT, 1, 1, number],
  startsWith: [TEXT, 1, 2, boolean],
  endsWith: [TEXT, 1, 1, boolean],
  indexOf: [['text', 'list'], 1, 2, number],
  lastIndexOf: [['text', 'list'], 1, 1, number],
  charAt: [TEXT, 1, 1, string],
  concat: [TEXT, 1, 1, string],
  substring: [TEXT, 1, 2, string],
  slice: [
    ['text', 'list'],
    1,
    2,
    (object) => (object.type.kind === 'array' ? listUse(object.type.element) : mayBe(object, 'list') ? ANY : STRING),
  ],
  split: [TEXT, 1, 1, strings],
  replaceFirst: [TEXT, 2, 2, string],
  replaceAll: [TEXT, 2, 2, string],
  matches: [TEXT, 1, 1, boolean],
  replacePattern: [TEXT, 2, 2, string],
  replaceFirstPattern: [TEXT, 2, 2, string],
  splitPattern: [TEXT, 1, 1, strings],
};

/** Names that only the runtime knows. */
const UNWRITTEN: readonly string[] = [
  'toText',
  'typeOf',
  'replaceFirst',
  'replacePattern',
  'replaceFirstPattern',
  'splitPattern',
];

const SHARED_SPELLINGS: readonly (readonly [string, MethodName])[] = [
  ...(Object.keys(SIGNATURES) as MethodName[])
    .filter((name) => !UNWRITTEN.includes(name))
    .map((name) => [name, name] as const),
  ['length', 'size'],
  ['includes', 'contains'],
  ['containsKey', 'has'],
  ['keys', 'keySet'],
  ['longValue', 'intValue'],
  ['floatValue', 'doubleValue'],
  ['isBefore', 'before'],
  ['isAfter', 'after'],
  ['strip', 'trim'],
  ['subList', 'slice'],
  ['toArray', 'values'],
  ['typeof', 'typeOf'],
  ['toString', 'toText'],
];

/** Where Java and JavaScript disagree on a name, XML follows Java and an annotation JavaScript. */
const JAVASCRIPT = new Map<string, MethodName>([...SHARED_SPELLINGS, ['replace', 'replaceFirst']]);
const JAVA = new Map<string, MethodName>([
  ...SHARED_SPELLINGS,
  ['replace', 'replaceAll'],
  ['replaceAll', 'replacePattern'],
  ['replaceFirst', 'replaceFirstPattern'],
  ['split', 'splitPattern'],
]);

/** The built-in method of that spelling, if the type may have it. */
export function findMethod(spelling: string, object: TypeUse, notation: Notation): Method | undefined {
  const name = (notation === 'tag' ? JAVASCRIPT : JAVA).get(spelling);
  if (!name) return undefined;
  const [on, least, most, result] = SIGNATURES[name];
  return mayBe(object, ...on) ? { name, arity: [least, most], result } : undefined;
}

export function methodSpellings(object: TypeUse, notation: Notation): string[] {
  const spellings = [...JAVASCRIPT.keys()].filter((spelling) => spelling !== 'typeof' && spelling !== 'isArray');
  return spellings.filter((spelling) => findMethod(spelling, object, notation));
}
