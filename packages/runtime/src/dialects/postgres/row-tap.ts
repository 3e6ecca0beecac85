import type { Duplex } from 'node:stream';
import type { Row } from '../../result.js';

const DATA_ROW = 68;
/** A message's type, then its length, which counts itself but not the type. */
const HEADER_BYTES = 5;
/** V8 copies a substring up to this long. A longer one would keep all of its chunk in memory. */
const SHORT_TEXT = 12;
const MAX_TEXT_BYTES = 1 << 18;

/**
 * Reads a mapper's rows straight from the socket, and passes every other message on to pg. pg makes each field with a
 * native call and each row an event, which is half of a list's time. `rowsWanted` gives the array to fill, or nothing
 * while the rows are someone else's. Call this between statements.
 */
export function tapRows(stream: Duplex, rowsWanted: () => Row[] | undefined): void {
  const [toPg, another] = stream.listeners('data') as ((chunk: Buffer) => void)[];
  if (!toPg || another) return;
  let unfinished: Buffer[] = [];
  let missing = 0;

  const onData = (chunk: Buffer): void => {
    let bytes = chunk;
    if (unfinished.length > 0) {
      unfinished.push(chunk);
      missing -= chunk.length;
      if (missing > 0) return;
      bytes = Buffer.concat(unfinished);
      unfinished = [];
    }
    let text: string | undefined;
    let passed = 0;
    let start = 0;
    while (start < bytes.length) {
      const end =
        start + HEADER_BYTES > bytes.length ? start + HEADER_BYTES : start + 1 + bytes.readUInt32BE(start + 1);
      if (end > bytes.length) {
        unfinished = [bytes.subarray(start)];
        missing = end - bytes.length;
        break;
      }
      const rows = bytes[start] === DATA_ROW ? rowsWanted() : undefined;
      if (rows) {
        if (passed < start) toPg(bytes.subarray(passed, start));
        // One call for the whole chunk, unless that is a few huge values.
        text ??= bytes.length <= MAX_TEXT_BYTES ? bytes.toString('latin1') : '';
        rows.push(readRow(bytes, text, start));
        passed = end;
      }
      start = end;
    }
    if (passed < start) toPg(passed === 0 && start === bytes.length ? bytes : bytes.subarray(passed, start));
  };
  stream.on('data', onData).off('data', toPg);
}

/** `text` is `bytes` with a character for each byte, or empty. */
function readRow(bytes: Buffer, text: string, start: number): Row {
  const row = new Array<string | null>(bytes.readUInt16BE(start + HEADER_BYTES));
  let at = start + HEADER_BYTES + 2;
  for (let index = 0; index < row.length; index++) {
    const length = bytes.readInt32BE(at);
    at += 4;
    if (length < 0) {
      row[index] = null;
      continue;
    }
    const end = at + length;
    row[index] =
      length <= SHORT_TEXT && text !== '' && isAscii(bytes, at, end)
        ? text.slice(at, end)
        : bytes.toString(undefined, at, end);
    at = end;
  }
  return row;
}

function isAscii(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if ((bytes[at] as number) > 127) return false;
  return true;
}
