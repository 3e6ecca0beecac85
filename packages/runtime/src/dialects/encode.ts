import { types } from 'node:util';
import type { SqlValue } from '../statement.js';

export function isList(value: SqlValue): value is readonly SqlValue[] {
  return Array.isArray(value);
}

// `instanceof` would miss a value from another realm, as under Jest, or one made before the clock was faked.

export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && types.isDate(value);
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value);
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The text form of bytes, which every decoder reads. */
export function hexText(bytes: Uint8Array): string {
  return `\\x${asBuffer(bytes).toString('hex')}`;
}
