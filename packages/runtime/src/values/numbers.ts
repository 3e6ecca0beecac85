import type { ColumnInfo, RawValue } from '../result.js';
import { asBuffer, utf8Of } from './bytes.js';
import { badArgument, badValue, valueType, wrongArgument } from './define.js';
import type { Decoder, ValueType } from './value-type.js';

const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE_NUMERAL = /^([+-]?\d+)(?:\.0*)?$/;
const NOT_FINITE = new Set(['NaN', 'Infinity', '-Infinity']);
const TOO_LARGE = 'an integer past 2^53, which a number would round: declare it bigint or string';
const LIMIT = Number.MAX_SAFE_INTEGER;

export const number: ValueType<number> = valueType((value, path) => {
  if (typeof value !== 'number') return wrongArgument(path, 'a number', value);
  return Number.isFinite(value) ? value : badArgument(path, 'must be a finite number');
}, numberDecoder);

export const bigint: ValueType<bigint> = valueType(
  (value, path) => (typeof value === 'bigint' ? value : wrongArgument(path, 'a bigint', value)),
  (column) => (raw) => (typeof raw === 'bigint' ? raw : toBigInt(numeric(raw, column), column)),
);

function numberDecoder(column: ColumnInfo): Decoder<number> {
  const { kind, scale } = column;
  if (scale !== undefined) {
    // SQLite keeps more digits than the column declares, where a server has already rounded them away.
    const unit = 10 ** scale;
    const decode = numberDecoder({ ...column, scale: undefined });
    return (raw) => {
      const value = decode(raw);
      return Math.round(value * unit) / unit === value ? value : Number(printDecimal(value, scale));
    };
  }
  if (kind === 'integer' || kind === 'decimal' || kind === 'float') {
    return (raw) => {
      const value = typeof raw === 'string' ? plainNumeral(raw) : typeof raw === 'object' ? Number.NaN : Number(raw);
      return value <= LIMIT && value >= -LIMIT ? value : toNumber(raw, column);
    };
  }
  return (raw) => (typeof raw === 'number' ? raw : toNumber(raw, column));
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * Reads up to 15 characters of the form `-12.5`, else gives NaN. The digits and the power of ten are then both exact,
 * so their quotient is the nearest number, as `Number(text)` would give more slowly.
 */
function plainNumeral(text: string): number {
  const { length } = text;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (length > 15 || length === start) return Number.NaN;
  let digits = 0;
  let point = 0;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === -2 && point === 0 && index > start) point = index;
    else return Number.NaN;
  }
  const value = point === 0 ? digits : digits / (POWERS_OF_TEN[length - point - 1] as number);
  return start === 0 ? value : -value;
}

function toNumber(raw: NonNullable<RawValue>, column: ColumnInfo): number {
  const source = numeric(raw, column);
  const value = Number(source);
  if (typeof source === 'string' && !NUMERAL.test(source)) {
    const special = NOT_FINITE.has(source) && (column.kind === 'float' || column.kind === 'decimal');
    return special ? value : badValue(column, 'a value that is not a number');
  }
  if (value <= LIMIT && value >= -LIMIT) return value;
  // A float is as exact as it ever was, however large.
  const isFloat =
    typeof source === 'string' ? column.kind === 'float' || /e/i.test(source) : typeof source === 'number';
  return isFloat && column.kind !== 'integer' && column.kind !== 'decimal' ? value : badValue(column, TOO_LARGE);
}

function toBigInt(source: string | number | bigint, column: ColumnInfo): bigint {
  if (typeof source === 'bigint') return source;
  if (typeof source === 'number' || column.kind === 'float') {
    const value = toNumber(source, { ...column, kind: 'float' });
    if (Number.isSafeInteger(value)) return BigInt(value);
    if (Number.isInteger(value)) return badValue(column, 'a float past 2^53, whose last digits are lost');
  } else {
    const digits = WHOLE_NUMERAL.exec(source)?.[1];
    if (digits !== undefined) return BigInt(digits);
  }
  return badValue(column, 'a value that is not an integer');
}

/** Turns booleans and bit strings into numbers, as they are on the databases that lack those types. */
export function numeric(raw: NonNullable<RawValue>, column: ColumnInfo): string | number | bigint {
  if (typeof raw === 'boolean') return Number(raw);
  if (typeof raw === 'object') {
    return column.kind === 'bits' ? BigInt(`0x0${asBuffer(raw).toString('hex')}`) : utf8Of(raw, column);
  }
  if (typeof raw !== 'string') return raw;
  if (column.kind === 'boolean' && (raw === 't' || raw === 'f')) return Number(raw === 't');
  return column.kind === 'bits' && /^[01]+$/.test(raw) ? BigInt(`0b${raw}`) : raw.trim();
}

/** An integer as a number where that is exact, and otherwise as a bigint. */
export function narrowInteger(integer: bigint): number | bigint {
  const value = Number(integer);
  return Number.isSafeInteger(value) ? value : integer;
}

/** Prints a number without an exponent, rounded half away from zero to `scale` digits, as a DECIMAL column would. */
export function printDecimal(value: number | bigint, scale: number | undefined): string {
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  const [mantissa = '', exponent = '0'] = String(value < 0 ? -value : value).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const ownScale = fraction.length - Number(exponent);
  const wanted = scale ?? Math.max(ownScale, 0);
  let digits = whole + fraction;
  if (wanted >= ownScale) {
    digits += '0'.repeat(wanted - ownScale);
  } else {
    const unit = 10n ** BigInt(ownScale - wanted);
    digits = String((BigInt(digits) + unit / 2n) / unit);
  }
  digits = digits.padStart(wanted + 1, '0');
  const sign = value < 0 && /[1-9]/.test(digits) ? '-' : '';
  return wanted === 0 ? sign + digits : `${sign}${digits.slice(0, -wanted)}.${digits.slice(-wanted)}`;
}
