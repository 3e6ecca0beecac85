import type { SqlValue } from '../../statement.js';

/** What mysql2's `writePacket` asks of a packet. */
export interface OutgoingPacket {
  readonly buffer: Buffer;
  length(): number;
  writeHeader(sequence: number): void;
}

const COM_STMT_EXECUTE = 0x17;
const [TINY, DOUBLE, NULL, LONGLONG, VAR_STRING] = [1, 5, 6, 8, 253];
/** Four bytes of header, the command, the statement's id, no cursor, and one iteration. */
const PREAMBLE_BYTES = 14;
/** Up to this, a string's length takes one byte. */
const SHORT_STRING_BYTES = 250;
const MAX_VALUES = 1000;

/**
 * The packet that runs a prepared statement on a UTF-8 connection, with the types that `encodeMysql` asks for. mysql2
 * takes microseconds over each typed integer. Undefined unless every value is a number, a boolean, null or short text.
 */
export function executePacket(statementId: number, values: readonly SqlValue[]): OutgoingPacket | undefined {
  if (values.length === 0 || values.length > MAX_VALUES) return undefined;
  const typesAt = PREAMBLE_BYTES + ((values.length + 7) >> 3) + 1;
  let at = typesAt + 2 * values.length;
  let size = at;
  for (const value of values) {
    if (typeof value === 'string') {
      const bytes = Buffer.byteLength(value);
      if (bytes > SHORT_STRING_BYTES) return undefined;
      size += 1 + bytes;
    } else if (typeof value === 'number') size += 8;
    else if (typeof value === 'boolean') size += 1;
    else if (value !== null) return undefined;
  }

  const buffer = Buffer.allocUnsafe(size).fill(0, 0, at);
  buffer[4] = COM_STMT_EXECUTE;
  buffer.writeUInt32LE(statementId, 5);
  buffer[10] = 1;
  // The types follow.
  buffer[typesAt - 1] = 1;
  for (const [index, value] of values.entries()) {
    let type: number;
    if (typeof value === 'string') {
      type = VAR_STRING;
      const bytes = buffer.write(value, at + 1);
      at = buffer.writeUInt8(bytes, at) + bytes;
    } else if (typeof value === 'number') {
      type = Number.isSafeInteger(value) ? LONGLONG : DOUBLE;
      at = type === LONGLONG ? buffer.writeBigInt64LE(BigInt(value), at) : buffer.writeDoubleLE(value, at);
    } else if (typeof value === 'boolean') {
      type = TINY;
      at = buffer.writeUInt8(Number(value), at);
    } else {
      type = NULL;
      const flags = PREAMBLE_BYTES + (index >> 3);
      buffer[flags] = (buffer[flags] as number) | (1 << (index & 7));
    }
    buffer[typesAt + 2 * index] = type;
  }
  return {
    buffer,
    length: () => size,
    writeHeader: (sequence) => buffer.writeUInt8(sequence, buffer.writeUIntLE(size - 4, 0, 3)),
  };
}
