import type { ColumnInfo, RawValue } from '../result.js';
import { parseArrayText } from './array-text.js';
import { buffer, bytes } from './bytes.js';
import { badValue, valueType, wrongArgument } from './define.js';
import { json, parseJson } from './json.js';
import { textOf } from './string.js';
import { unknown } from './unknown.js';
import type { ValueSettings, ValueType } from './value-type.js';

/** The start of a PostgreSQL array, and not of a JSON object. */
const NATIVE_FORM = /^(?:\{(?!\s*"[^"\\]*"\s*:)|(?:\[-?\d+:-?\d+\])+=)/;

/** Converts an element that is not null, of an array that has been parsed. */
type ElementDecoder<T> = (element: unknown) => T;

/** How each array type converts a parsed array, so that an array of arrays is parsed only once. */
const listDecoders = new WeakMap<
  ValueType,
  (column: ColumnInfo, settings: ValueSettings, fromJson: boolean) => ElementDecoder<unknown>
>();

/** A PostgreSQL array, or elsewhere JSON text. */
export function array<T>(element: ValueType<T>): ValueType<T[]> {
  return arrayType(element, false) as ValueType<T[]>;
}

export function arrayWithNulls<T>(element: ValueType<T>): ValueType<(T | null)[]> {
  return arrayType(element, true);
}

export function set<T>(list: ValueType<T[]>): ValueType<Set<T>> {
  return valueType(list.encode, (column, settings) => {
    const decode = list.decoder(column, settings);
    return (raw) => new Set(decode(raw));
  });
}

function arrayType<T>(element: ValueType<T>, allowsNull: boolean): ValueType<(T | null)[]> {
  const encodeElement = allowsNull ? element.encodeOrNull : element.encode;

  const listDecoder = (column: ColumnInfo, settings: ValueSettings, fromJson: boolean) => {
    const decode = elementDecoder(element, column, settings, fromJson);
    const whenNull = (): null => (allowsNull ? null : badValue(column, 'an array with a NULL in it'));
    return (list: unknown): (T | null)[] =>
      Array.isArray(list)
        ? list.map((each) => (each === null ? whenNull() : decode(each)))
        : badValue(column, 'a value that is not an array of the declared depth');
  };

  const type = valueType(
    (value, path) =>
      Array.isArray(value) || value instanceof Set
        ? Array.from(value, (each, index) => encodeElement(each, `${path}[${index}]`))
        : wrongArgument(path, 'an array', value),
    (column, settings) => {
      const native = listDecoder(column, settings, false);
      const stored = listDecoder(column, settings, true);
      const asJson = (element as ValueType) === unknown ? json.decoder(column, settings) : undefined;
      return (raw) => {
        const text = textOf(raw, column);
        // The kind cannot decide: an array of an enum has none, and PostgreSQL writes its own form to a TEXT column.
        if (column.kind !== 'json' && NATIVE_FORM.test(text)) return native(parseArrayText(text, column));
        return stored(asJson ? asJson(raw) : parseJson(text, column, (digits) => `"${digits}"`));
      };
    },
  );
  listDecoders.set(type, listDecoder);
  return type;
}

function elementDecoder<T>(
  type: ValueType<T>,
  column: ColumnInfo,
  settings: ValueSettings,
  fromJson: boolean,
): ElementDecoder<T> {
  const inner = listDecoders.get(type);
  if (inner) return inner(column, settings, fromJson) as ElementDecoder<T>;
  if (fromJson && (type as ValueType) === unknown) return (element) => element as T;
  const holdsBytes = (type as ValueType) === bytes || (type as ValueType) === buffer;
  const kind = (fromJson ? undefined : column.element) ?? (holdsBytes ? 'bytes' : 'unknown');
  const decode = type.decoder({ name: column.name, kind }, settings);
  return (element) =>
    typeof element === 'object'
      ? badValue(column, 'an array whose elements are nested deeper than declared')
      : decode(element as NonNullable<RawValue>);
}
