import { TybatisError } from '../../errors.js';
import type { RawValue } from '../../result.js';
import type { SqlValue } from '../../statement.js';
import { arrayAsJson } from '../../values/array-text.js';
import { Day, formatLocal } from '../../values/time-zone.js';
import type { ValueSettings } from '../../values/value-type.js';
import { isBytes, isDate } from '../encode.js';
import { startOfDay } from '../zone-offset.js';

export function encodeSqlite(values: readonly SqlValue[], settings: ValueSettings): RawValue[] {
  const encoded = new Array<RawValue>(values.length);
  for (let index = 0; index < values.length; index++) encoded[index] = encodeValue(values[index] ?? null, settings);
  return encoded;
}

function encodeValue(value: SqlValue, settings: ValueSettings): RawValue {
  // The driver binds every number as REAL, and only a bigint as INTEGER.
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === 'string' || value === null || isBytes(value)) return value;
  if (typeof value === 'boolean') return value ? 1n : 0n;
  if (typeof value === 'bigint') {
    if (BigInt.asIntN(64, value) === value) return value;
    throw new TybatisError('BAD_PARAMETER', "a bigint does not fit SQLite's 64-bit integers");
  }
  if (!isDate(value)) return arrayAsJson(value);
  const { sqliteDates, timeZone } = settings;
  if (sqliteDates === 'text') return formatLocal(value, timeZone);
  return BigInt((value instanceof Day ? startOfDay(value, timeZone) : value).getTime());
}
