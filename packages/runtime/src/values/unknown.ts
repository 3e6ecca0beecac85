import { isDate, isUint8Array } from 'node:util/types';
import type { ColumnInfo } from '../result.js';
import type { SqlValue } from '../statement.js';
import { type ArrayText, parseArrayText } from './array-text.js';
import { truthOf } from './boolean.js';
import { bytes } from './bytes.js';
import { date } from './date.js';
import { badArgument, badValue, type Declared, firstAccepted, valueType, wrongArgument } from './define.js';
import { json } from './json.js';
import { narrowInteger, number, numeric } from './numbers.js';
import { string } from './string.js';
import type { Decoder, ValueSettings, ValueType } from './value-type.js';

/** A column's value before any declared type is applied, the same on every database. */
export type StoredValue = string | number | bigint | boolean | Uint8Array;

const INTEGER = /^-?\d+$/;
const MAX_DEPTH = 16;

/** `any` or `unknown`: an argument goes by what it is, and a column by its kind. */
export const unknown: ValueType = valueType((value, path) => encodeUnknown(value, path, 0), unknownDecoder);

/** Types of different kinds, such as `string | number`. A column is read as the member that is nearest its own kind. */
export function union(...members: readonly ValueType[]): ValueType<Declared> {
  return valueType(
    (value, path) =>
      firstAccepted(members, (member) => member.encode(value, path)) ??
      wrongArgument(path, "one of its union's types", value),
    (column, settings) => {
      const natural = unknownDecoder(column, settings);
      const decoders = members.map((member) => member.decoder(column, settings));
      return (raw) => {
        const kind = typeof natural(raw);
        const value =
          firstAccepted(decoders, (decode) => [decode(raw)].find((decoded) => typeof decoded === kind)) ??
          firstAccepted(decoders, (decode) => decode(raw));
        return (value ?? badValue(column, "a value that fits none of its union's types")) as Declared;
      };
    },
  );
}

function encodeUnknown(value: unknown, path: string, depth: number): SqlValue {
  if (typeof value === 'string') return string.encode(value, path);
  if (typeof value === 'number') return number.encode(value, path);
  if (typeof value === 'bigint' || typeof value === 'boolean') return value;
  if (isUint8Array(value)) return bytes.encode(value, path);
  if (isDate(value)) return date.encode(value, path);
  if (!Array.isArray(value) && !(value instanceof Set)) {
    return wrongArgument(path, 'a string, number, bigint, boolean, Date, Uint8Array or array', value);
  }
  if (depth >= MAX_DEPTH) return badArgument(path, `nests arrays more than ${MAX_DEPTH} deep`);
  return Array.from(value, (each: unknown, index) =>
    each === null || each === undefined ? null : encodeUnknown(each, `${path}[${index}]`, depth + 1),
  );
}

function unknownDecoder(column: ColumnInfo, settings: ValueSettings): Decoder<unknown> {
  const stored = storedDecoder(column, settings);
  switch (column.kind) {
    case 'timestamp':
    case 'timestamptz': {
      // `infinity` is no Date, and SQLite lets any column hold anything.
      const decoders = [date.decoder(column, settings), storedDecoder({ ...column, kind: 'unknown' }, settings)];
      return (raw) => firstAccepted<Decoder<unknown>, unknown>(decoders, (decode) => decode(raw));
    }
    case 'json':
      return json.decoder(column, settings);
    case 'array': {
      const element = unknownDecoder({ name: column.name, kind: column.element ?? 'unknown' }, settings);
      const convert = (list: ArrayText): unknown[] =>
        list.map((each) => (each === null ? null : Array.isArray(each) ? convert(each) : element(each)));
      return (raw) => convert(parseArrayText(String(raw), column));
    }
    default:
      return stored;
  }
}

/** Integers are numbers while that is exact. Fractional decimals, dates, times, JSON and arrays stay text. */
export function storedDecoder(column: ColumnInfo, settings: ValueSettings): Decoder<StoredValue> {
  const asText = string.decoder(column, settings);
  const asBytes = bytes.decoder(column, settings);
  const plain: Decoder<StoredValue> = (raw) =>
    typeof raw === 'bigint' ? narrowInteger(raw) : typeof raw === 'object' ? asBytes(raw) : raw;
  const integer: Decoder<StoredValue> = (raw) =>
    plain(typeof raw === 'string' && INTEGER.test(raw) ? BigInt(raw) : raw);
  switch (column.kind) {
    case 'integer':
      return integer;
    case 'decimal':
      return (raw) => integer(asText(raw));
    case 'bits':
      return (raw) => plain(numeric(raw, column));
    case 'float': {
      const decoders = [number.decoder(column, settings), plain];
      return (raw) => firstAccepted(decoders, (decode) => decode(raw)) ?? raw;
    }
    case 'boolean':
      return (raw) => truthOf(raw, column) ?? integer(raw);
    case 'bytes':
      return (raw) => (typeof raw === 'string' ? asBytes(raw) : plain(raw));
    case 'text':
    case 'unknown':
      return plain;
    default:
      return asText;
  }
}
