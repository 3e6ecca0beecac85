import type { ColumnInfo, RawValue } from '../result.js';
import { truthOf } from './boolean.js';
import { utf8Of } from './bytes.js';
import { date } from './date.js';
import { badArgument, valueType, wrongArgument } from './define.js';
import { numeric, printDecimal } from './numbers.js';
import { formatLocal } from './time-zone.js';
import type { Decoder, ValueSettings, ValueType } from './value-type.js';

const DAY_AND_TIME = /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d/;
const WITH_OFFSET = /:\d\d(?:\.\d+)? ?(?:Z|[+-][\d:]+)$/;
const FRACTION = /(?<=:\d\d)\.(\d+)$/;

/** Node 20 has it, and the ES2023 library does not declare it. */
type Checkable = string & { isWellFormed(): boolean };

export const string: ValueType<string> = valueType((value, path) => {
  if (typeof value !== 'string') return wrongArgument(path, 'a string', value);
  if ((value as Checkable).isWellFormed()) return value;
  return badArgument(path, 'holds half of a surrogate pair, which a database would store as another character');
}, stringDecoder);

function stringDecoder(column: ColumnInfo, settings: ValueSettings): Decoder<string> {
  switch (column.kind) {
    case 'decimal':
      return (raw) =>
        typeof raw === 'number' || typeof raw === 'bigint' ? printDecimal(raw, column.scale) : textOf(raw, column);
    case 'float':
      return (raw) => (typeof raw === 'string' && /^-?[\d.]+e/.test(raw) ? String(Number(raw)) : textOf(raw, column));
    case 'boolean':
      return (raw) => String(truthOf(raw, column) ?? textOf(raw, column));
    case 'bytes':
      return (raw) => (typeof raw === 'string' ? utf8Of(raw, column) : textOf(raw, column));
    case 'date':
      return dayDecoder(column, settings);
    case 'time':
    case 'timestamp':
    case 'timestamptz': {
      const print = localPrinter(column, settings);
      return (raw) =>
        typeof raw === 'string' || column.kind === 'time' ? evenFraction(textOf(raw, column)) : print(raw);
    }
    default:
      return (raw) => (typeof raw === 'string' ? raw : textOf(raw, column));
  }
}

/** SQLite keeps whatever was written to a DATE column, where a server keeps only the day. */
function dayDecoder(column: ColumnInfo, settings: ValueSettings): Decoder<string> {
  const print = localPrinter(column, settings);
  return (raw) => {
    if (typeof raw !== 'string') return print(raw).slice(0, 10);
    if (raw.length === 10 || !DAY_AND_TIME.test(raw)) return raw;
    return (WITH_OFFSET.test(raw) ? print(raw) : raw).slice(0, 10);
  };
}

function localPrinter(column: ColumnInfo, settings: ValueSettings): Decoder<string> {
  const decode = date.decoder(column, settings);
  return (raw) => formatLocal(decode(raw), settings.timeZone);
}

/** The databases pad a second's fraction differently. This gives none, three digits or six. */
function evenFraction(text: string): string {
  return text.replace(FRACTION, (_, fraction: string) => {
    const digits = fraction.replace(/0+$/, '');
    return digits === '' ? '' : `.${digits.padEnd(digits.length > 3 ? 6 : 3, '0')}`;
  });
}

export function textOf(raw: NonNullable<RawValue>, column: ColumnInfo): string {
  if (typeof raw !== 'object') return String(raw);
  return column.kind === 'bits' ? String(numeric(raw, column)) : utf8Of(raw, column);
}
