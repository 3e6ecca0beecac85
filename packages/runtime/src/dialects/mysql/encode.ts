import type { SqlValue } from '../../statement.js';
import { arrayAsJson } from '../../values/array-text.js';
import { formatLocal } from '../../values/time-zone.js';
import { asBuffer, isBytes, isDate } from '../encode.js';

/** mysql2's makers of parameters with a stated type. */
export interface TypedParameters {
  LONGLONG(value: number | bigint): unknown;
  NEWDECIMAL(value: string): unknown;
}

export function encodeMysql(values: readonly SqlValue[], typed: TypedParameters, timeZone: string): unknown[] {
  return values.map((value) => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    // Untyped, a number goes as a double and a bigint as text, and arithmetic on either is rounded.
    if (typeof value === 'number') return Number.isSafeInteger(value) ? typed.LONGLONG(value) : value;
    if (typeof value === 'bigint') {
      return BigInt.asIntN(64, value) === value ? typed.LONGLONG(value) : typed.NEWDECIMAL(String(value));
    }
    if (isDate(value)) return formatLocal(value, timeZone);
    return isBytes(value) ? asBuffer(value) : arrayAsJson(value);
  });
}
