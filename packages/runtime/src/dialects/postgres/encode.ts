import type { SqlValue } from '../../statement.js';
import { arrayAsJson } from '../../values/array-text.js';
import { Day, formatLocal } from '../../values/time-zone.js';
import { asBuffer, hexText, isBytes, isDate, isList } from '../encode.js';
import { offsetAt, startOfDay } from '../zone-offset.js';
import { kindOfType, typeOid } from './columns.js';

export type WireValue = string | Buffer | null;

const BYTEA = typeOid('bytea');
const TIMESTAMPTZ = typeOid('timestamptz');

/** `types` are the parameters' OIDs, where they are known. */
export function encodePostgres(values: readonly SqlValue[], types: readonly number[], timeZone: string): WireValue[] {
  const encoded = new Array<WireValue>(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? null;
    if (value === null || typeof value === 'string') encoded[index] = value;
    else if (typeof value !== 'object') encoded[index] = scalarText(value, types[index]);
    else if (value instanceof Day && types[index] === TIMESTAMPTZ)
      encoded[index] = dateText(startOfDay(value, timeZone), timeZone);
    else if (isBytes(value) && types[index] === BYTEA) encoded[index] = asBuffer(value);
    else
      encoded[index] =
        isList(value) && kindOfType(types[index] ?? 0) === 'json' ? arrayAsJson(value) : textOf(value, timeZone);
  }
  return encoded;
}

/** A boolean suits an integer column too, as it does on the other databases. */
function scalarText(value: number | bigint | boolean, type = 0): string {
  return String(typeof value === 'boolean' && /^(?:integer|decimal|bits)$/.test(kindOfType(type)) ? +value : value);
}

function textOf(value: NonNullable<SqlValue>, timeZone: string): string {
  if (isList(value)) return `{${value.map((element) => elementText(element, timeZone)).join(',')}}`;
  if (isDate(value)) return dateText(value, timeZone);
  return isBytes(value) ? hexText(value) : String(value);
}

function elementText(element: SqlValue, timeZone: string): string {
  if (element === null) return 'NULL';
  const text = textOf(element, timeZone);
  return isList(element) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** A zoneless column takes the local time and ignores the offset, and `timestamptz` takes the instant. */
function dateText(date: Date, timeZone: string): string {
  return formatLocal(date, timeZone) + (date instanceof Day ? '' : offsetAt(date, timeZone));
}
