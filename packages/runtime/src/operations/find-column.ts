import type { ColumnInfo } from '../result.js';
import { looseName } from '../rows/column-names.js';

/** The position of the column with this name, or else of the only one that differs in case and underscores. */
export function findColumn(columns: readonly ColumnInfo[], name: string): number | undefined {
  const exact = columns.findIndex((column) => column.name === name);
  if (exact >= 0) return exact;
  const close = columns.flatMap((column, index) => (looseName(column.name) === looseName(name) ? [index] : []));
  return close.length === 1 ? close[0] : undefined;
}
