import { isBytes } from '../dialects/encode.js';
import type { ColumnInfo, RawValue, Result } from '../result.js';
import { memoiseBySql } from '../sql/memoise.js';

/** Part of every shared key, so that a release never reads an entry of another format: it reads the database. */
export const ENTRY_FORMAT = 1;

type Encoded = null | string | number | boolean | ['bigint' | 'bytes' | 'number', string];

/** Equal columns give the same array, for which a row mapping is already bound. */
const parseColumns = memoiseBySql((text: string) => JSON.parse(text) as ColumnInfo[]);

/** Two lines of JSON: the columns, and the raw rows. No declared type has been applied, so none can go out of date. */
export function encodeEntry({ columns, rows }: Result): string {
  return `${JSON.stringify(columns)}\n${JSON.stringify(rows.map((row) => row.map(encodeValue)))}`;
}

/** Undefined for text that is not an entry. */
export function decodeEntry(text: string): Result | undefined {
  try {
    const end = text.indexOf('\n');
    const rows = (JSON.parse(text.slice(end + 1)) as Encoded[][]).map((row) => row.map(decodeValue));
    return { columns: parseColumns(text.slice(0, end)), rows, count: rows.length };
  } catch {
    return undefined;
  }
}

function encodeValue(value: RawValue): Encoded {
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (isBytes(value)) return ['bytes', Buffer.from(value).toString('base64')];
  if (Object.is(value, -0)) return ['number', '-0'];
  return typeof value === 'number' && !Number.isFinite(value) ? ['number', String(value)] : value;
}

function decodeValue(value: Encoded): RawValue {
  if (!Array.isArray(value)) return value;
  const [kind, text] = value;
  return kind === 'bigint' ? BigInt(text) : kind === 'bytes' ? Buffer.from(text, 'base64') : Number(text);
}
