import { TybatisError } from '../errors.js';
import { array } from './array.js';
import { boolean } from './boolean.js';
import { date } from './date.js';
import { badArgument, badValue, type Declared, valueType, wrongArgument } from './define.js';
import { json } from './json.js';
import { bigint, number } from './numbers.js';
import { string } from './string.js';
import { type StoredValue, storedDecoder, unknown } from './unknown.js';
import type { ValueType } from './value-type.js';

/** Converts between a column and a type of your own. NULL never reaches either function. */
export interface TypeHandler<T, Stored = StoredValue> {
  /** Receives text, a number (a bigint past 2^53), a boolean or bytes. Decimals, dates and JSON arrive as text. */
  fromDb(value: Stored): T;
  /** Returns a string, number, bigint, boolean, Date, Uint8Array, an array of those, or null. */
  toDb(value: T): unknown;
}

/**
 * Makes a handler for `@Handler` to name.
 *
 * @example
 * export const url = defineTypeHandler({ fromDb: (text: string) => new URL(text), toDb: (value) => value.href });
 */
export function defineTypeHandler<T, Stored = string | number | bigint | boolean | Uint8Array>(
  definition: TypeHandler<T, Stored>,
): TypeHandler<T, Stored> {
  if (isTypeHandler(definition)) return definition;
  throw new TybatisError('CONFIG', 'defineTypeHandler needs two functions, fromDb and toDb');
}

/** What is used of a zod codec. The runtime never loads zod itself. */
interface Codec {
  decode(input: never): unknown;
  encode(output: never): unknown;
}

interface ZodSchema {
  readonly def?: {
    readonly type?: string;
    readonly in?: ZodSchema;
    readonly innerType?: ZodSchema;
    readonly element?: ZodSchema;
    readonly options?: readonly ZodSchema[];
  };
}

/** A DECIMAL is always text, so that a handler need not expect two types from one column. */
const STORED: ValueType = valueType(unknown.encode, (column, settings) =>
  column.kind === 'decimal' ? string.decoder(column, settings) : storedDecoder(column, settings),
);
const ZOD_INPUTS: Record<string, ValueType> = {
  string,
  number,
  bigint,
  boolean,
  date,
  object: json,
  record: json,
  tuple: json,
};

export function handler(converter: TypeHandler<unknown, never> | Codec): ValueType<Declared> {
  if (isTypeHandler(converter)) {
    return converted(
      STORED,
      (stored) => converter.fromDb(stored),
      (value) => converter.toDb(value),
    );
  }
  if (typeof converter?.decode !== 'function' || typeof converter.encode !== 'function') {
    throw new TybatisError('CONFIG', 'a @Handler must name a defineTypeHandler({ fromDb, toDb }) or a zod codec');
  }
  return converted(
    inputType(converter as ZodSchema),
    (stored) => converter.decode(stored),
    (value) => converter.encode(value),
  );
}

function isTypeHandler(value: unknown): value is TypeHandler<unknown, never> {
  const { fromDb, toDb } = (value ?? {}) as Partial<TypeHandler<unknown>>;
  return typeof fromDb === 'function' && typeof toDb === 'function';
}

/** A codec says what it takes, so the column is read as that type. */
function inputType({ def }: ZodSchema): ValueType {
  const inner = def?.in ?? def?.innerType;
  if (inner) return inputType(inner);
  if (def?.options?.some((option) => inputType(option) === json)) return json;
  if (!def?.element) return ZOD_INPUTS[def?.type ?? ''] ?? STORED;
  const element = inputType(def.element);
  return element === json ? json : array(element);
}

function converted(
  stored: ValueType,
  fromDb: (stored: never) => unknown,
  toDb: (value: never) => unknown,
): ValueType<Declared> {
  return valueType(
    (value, path) => {
      if (value === null || value === undefined) return wrongArgument(path, 'given', value);
      let result: unknown;
      try {
        result = toDb(value as never);
      } catch (cause) {
        return badArgument(path, 'was refused by its type handler; see the cause', cause);
      }
      return result === null ? null : stored.encode(result, `toDb(${path})`);
    },
    (column, settings) => {
      const decode = stored.decoder(column, settings);
      return (raw) => {
        const value = decode(raw);
        try {
          return fromDb(value as never) as Declared;
        } catch (cause) {
          return badValue(column, 'a value that its type handler refused; see the cause', cause);
        }
      };
    },
  );
}
