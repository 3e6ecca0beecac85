import { analyseCached } from '../../sql/analyse.js';
import { parseInsert } from '../../sql/insert.js';
import { lexicons } from '../../sql/lexicon.js';
import type { SqlValue } from '../../statement.js';
import { arrayAsJson } from '../../values/array-text.js';
import { formatLocal } from '../../values/time-zone.js';
import { asBuffer, isBytes, isDate } from '../encode.js';

/** mysql2's makers of parameters with a stated type. */
export interface TypedParameters {
  LONGLONG(value: number | bigint): unknown;
  NEWDECIMAL(value: string): unknown;
}

/** For each placeholder, whether it stands alone in a row of VALUES, so that its value is stored and nothing more. */
export function storedPlaceholders(sql: string): boolean[] {
  const [part] = analyseCached(sql, lexicons.mysql);
  const tuples = (part && parseInsert(part)?.tuples) ?? [];
  const [from = 0, to = 0] = [tuples[0]?.from, tuples.at(-1)?.to];
  return (part?.tokens ?? []).flatMap(({ kind, depth }, index, tokens) => {
    if (kind !== 'placeholder') return [];
    const isAlone = [tokens[index - 1], tokens[index + 1]].every(
      (token) => token?.kind === 'symbol' && '(,)'.includes(token.value),
    );
    return isAlone && depth === 1 && index > from && index < to;
  });
}

export function encodeMysql(
  values: readonly SqlValue[],
  typed: TypedParameters,
  timeZone: string,
  stored: readonly boolean[] = [],
): unknown[] {
  return values.map((value, index) => {
    // mysql2 is slow to send a typed parameter, and a double stores a small integer exactly.
    if (typeof value === 'number' && stored[index] && value === (value | 0)) return value | 0;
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
