import { isBytes, isDate } from '../dialects/encode.js';
import type { Query, SqlValue } from '../statement.js';
import { Day } from '../values/time-zone.js';

/** Equal only for the same SQL with values of the same types, so that `1`, `'1'` and `1n` stay apart. */
export function queryKey({ sql, values }: Query): string {
  return `${listKey(values)}${sql}`;
}

function listKey(values: readonly SqlValue[]): string {
  let key = '[';
  for (const value of values) key += `${valueKey(value)},`;
  return `${key}]`;
}

function valueKey(value: SqlValue): string {
  if (typeof value === 'string') return `s${value.length}:${value}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (isDate(value)) return `${value instanceof Day ? 'day' : 'at'}${value.getTime()}`;
  return isBytes(value) ? `b${Buffer.from(value).toString('base64')}` : listKey(value);
}
