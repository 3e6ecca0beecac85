import type { ColumnInfo, ColumnKind } from '../../result.js';

/** What mysql2 reports of a column. */
export interface MysqlField {
  readonly name: string;
  readonly columnType?: number | undefined;
  readonly characterSet?: number | undefined;
  /** How MariaDB marks JSON, which it sends as text. */
  readonly extendedFormat?: string | undefined;
}

export const FLOAT = 4;
export const TIMESTAMP = 7;
export const VECTOR = 242;
export const GEOMETRY = 255;

const BINARY_CHARACTER_SET = 63;

/** The protocol's type codes. Any other is text or bytes, by its character set. */
const TYPES: readonly (readonly [ColumnKind, ...number[]])[] = [
  ['integer', 1, 2, 3, 8, 9, 13],
  ['float', FLOAT, 5],
  ['decimal', 0, 246],
  ['date', 10, 14],
  ['time', 11],
  ['timestamp', TIMESTAMP, 12],
  ['bits', 16],
  ['json', 245, VECTOR, GEOMETRY],
  ['unknown', 6],
];

const KINDS = new Map<number | undefined, ColumnKind>(
  TYPES.flatMap(([kind, ...codes]) => codes.map((code) => [code, kind] as const)),
);

export function mysqlColumn({ name, columnType, characterSet, extendedFormat }: MysqlField): ColumnInfo {
  if (extendedFormat === 'json') return { name, kind: 'json' };
  return { name, kind: KINDS.get(columnType) ?? (characterSet === BINARY_CHARACTER_SET ? 'bytes' : 'text') };
}
