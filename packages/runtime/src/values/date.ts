import { isDate } from 'node:util/types';
import type { ColumnInfo, RawValue } from '../result.js';
import { badArgument, badValue, valueType, wrongArgument } from './define.js';
import { Day, type Zone, zoneNamed } from './time-zone.js';
import { parseTimestamp } from './timestamp.js';
import type { ValueSettings, ValueType } from './value-type.js';

const FIRST_INSTANT = Date.parse('0001-01-01T00:00:00.000Z');
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59.999Z');

export const date: ValueType<Date> = valueType(
  (value, path) => {
    if (!(value instanceof Date || isDate(value))) return wrongArgument(path, 'a Date', value);
    const instant = value.getTime();
    // A copy, because the caller may change theirs before the statement is sent.
    if (instant >= FIRST_INSTANT && instant <= LAST_INSTANT) return new Date(instant);
    return badArgument(path, Number.isNaN(instant) ? 'is an invalid Date' : 'must lie in the years 1 to 9999');
  },
  (column, settings) => {
    const zone = zoneNamed(settings.timeZone);
    return (raw) => {
      const instant = typeof raw === 'string' ? parseTimestamp(raw, zone) : Number.NaN;
      return new Date(
        Number.isNaN(instant) ? (unpadded(raw, zone) ?? epochMilliseconds(raw, column, settings)) : instant,
      );
    };
  },
);

/** A `Date` argument of which only the day is sent. */
export const day: ValueType<Date> = valueType((value, path) => new Day(date.encode(value, path) as Date), date.decoder);

/** SQLite keeps a literal such as `2031-3-1 8:15:00` as it was written, where the other databases read it. */
function unpadded(raw: NonNullable<RawValue>, zone: Zone): number | undefined {
  if (typeof raw !== 'string') return undefined;
  const instant = parseTimestamp(raw.replace(/(?<=[-+ T:])\d(?!\d)/g, '0$&'), zone);
  return Number.isNaN(instant) ? undefined : instant;
}

function epochMilliseconds(raw: NonNullable<RawValue>, column: ColumnInfo, settings: ValueSettings): number {
  // A TEXT column of SQLite's keeps a number as its digits.
  const mayBeDigits = column.kind === 'integer' || settings.sqliteDates === 'epoch-ms';
  const isNumber =
    typeof raw === 'string'
      ? mayBeDigits && /^-?\d+(?:\.0)?$/.test(raw)
      : typeof raw === 'number' || typeof raw === 'bigint';
  const instant = isNumber ? Number(raw) : Number.NaN;
  if (Number.isInteger(instant) && Math.abs(instant) <= 8.64e15) return instant;
  return badValue(column, 'a value that is not a valid date');
}
