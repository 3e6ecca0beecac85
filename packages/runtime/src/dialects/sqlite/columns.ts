import type { ColumnInfo, ColumnKind } from '../../result.js';

/** SQLite takes any text as a type, so the first pattern that fits decides. */
const KINDS: readonly (readonly [RegExp, ColumnKind])[] = [
  [/^BOOL/i, 'boolean'],
  [/^(?:DATETIME|TIMESTAMP)/i, 'timestamp'],
  [/^DATE\b/i, 'date'],
  [/^TIME\b/i, 'time'],
  [/^JSON/i, 'json'],
  [/^(?:DEC|NUMERIC)/i, 'decimal'],
  [/INT(?:EGER|\d*)\b(?<!POINT)/i, 'integer'],
  [/CHAR|CLOB|TEXT/i, 'text'],
  [/BLOB|BINARY/i, 'bytes'],
  [/REAL|FLOA|DOUB/i, 'float'],
];

/** `declaredType` is null for an expression. */
export function sqliteColumn(name: string, declaredType: string | null): ColumnInfo {
  const declared = declaredType ?? '';
  const kind = KINDS.find(([pattern]) => pattern.test(declared))?.[1] ?? 'unknown';
  const size = kind === 'decimal' ? /\(\s*\d+\s*(?:,\s*(\d+)\s*)?\)/.exec(declared) : null;
  return { name, kind, scale: size ? Number(size[1] ?? 0) : undefined, looselyTyped: true };
}
