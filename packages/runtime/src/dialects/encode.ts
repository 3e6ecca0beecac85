import type { SqlValue } from '../statement.js';

export function isList(value: SqlValue): value is readonly SqlValue[] {
  return Array.isArray(value);
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The text form of bytes, which every decoder reads. */
export function hexText(bytes: Uint8Array): string {
  return `\\x${asBuffer(bytes).toString('hex')}`;
}
