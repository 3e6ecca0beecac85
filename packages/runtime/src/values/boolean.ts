import type { ColumnInfo, RawValue } from '../result.js';
import { badValue, valueType, wrongArgument } from './define.js';
import { numeric } from './numbers.js';
import type { ValueType } from './value-type.js';

const TRUE = /^(?:1(?:\.0+)?|t|true|y|yes|aye|on)$/i;
const FALSE = /^(?:0(?:\.0+)?|f|false|n|no|nay|off)$/i;

export const boolean: ValueType<boolean> = valueType(
  (value, path) => (typeof value === 'boolean' ? value : wrongArgument(path, 'a boolean', value)),
  (column) => (raw) => {
    if (typeof raw === 'number') {
      if (raw === 1 || raw === 0) return raw === 1;
    } else if (raw === 't' || raw === 'f') return raw === 't';
    return truthOf(raw, column) ?? badValue(column, 'a value that is neither true nor false');
  },
);

export function truthOf(raw: NonNullable<RawValue>, column: ColumnInfo): boolean | undefined {
  if (typeof raw === 'boolean') return raw;
  if (typeof raw === 'bigint') return raw === 1n || raw === 0n ? raw === 1n : undefined;
  const text = String(numeric(raw, column));
  return TRUE.test(text) || (FALSE.test(text) ? false : undefined);
}
