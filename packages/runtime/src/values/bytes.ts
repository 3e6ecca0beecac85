import { isUtf8 } from 'node:buffer';
import { isUint8Array } from 'node:util/types';
import type { ColumnInfo, RawValue } from '../result.js';
import { badValue, type Declared, valueType, wrongArgument } from './define.js';
import type { ValueType } from './value-type.js';

export const bytes: ValueType<Uint8Array<ArrayBuffer>> = valueType(
  encodeBytes,
  (column) => (raw) => new Uint8Array(bytesOf(raw, column)),
);

export const buffer: ValueType<Declared> = valueType(
  encodeBytes,
  (column) => (raw) => Buffer.from(bytesOf(raw, column)) as Declared,
);

/** A copy, because the caller may reuse their buffer before the statement is sent. */
function encodeBytes(value: unknown, path: string): Uint8Array {
  return isUint8Array(value) ? Uint8Array.prototype.slice.call(value) : wrongArgument(path, 'a Uint8Array', value);
}

/** A view of the same memory. */
export function asBuffer(view: Uint8Array): Buffer {
  return Buffer.from(view.buffer, view.byteOffset, view.byteLength);
}

/** Reads bytes as text: MySQL gives some expressions a binary type. */
export function utf8Of(raw: NonNullable<RawValue>, column: ColumnInfo): string {
  const view = bytesOf(raw, column);
  return isUtf8(view) ? asBuffer(view).toString() : badValue(column, 'bytes that are not UTF-8 text');
}

function bytesOf(raw: NonNullable<RawValue>, column: ColumnInfo): Uint8Array {
  if (typeof raw === 'object') return raw;
  if (typeof raw !== 'string') return badValue(column, 'a value that is not bytes');
  if (column.kind === 'text' || column.kind === 'json' || column.kind === 'unknown') return Buffer.from(raw);
  if (column.kind !== 'bytes') return badValue(column, 'a value that is not bytes');
  if (column.looselyTyped) return Buffer.from(raw);
  if (!raw.startsWith('\\x')) return unescapeBytes(raw);
  const decoded = Buffer.from(raw.slice(2), 'hex');
  return decoded.length * 2 === raw.length - 2 ? decoded : badValue(column, 'text that is not hexadecimal');
}

/** PostgreSQL's older form, under `bytea_output = escape`. */
function unescapeBytes(text: string): Uint8Array {
  const escaped = Buffer.from(text).toString('latin1');
  const plain = escaped.replace(/\\(\\|[0-3][0-7]{2})/g, (_, code: string) =>
    code === '\\' ? code : String.fromCharCode(Number.parseInt(code, 8)),
  );
  return Buffer.from(plain, 'latin1');
}
