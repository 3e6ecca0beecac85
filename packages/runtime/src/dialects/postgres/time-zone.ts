import { typeOid } from './columns.js';
import { type Protocol, runOnce } from './wire.js';

const TIMESTAMPTZ = typeOid('timestamptz');

// These return no row, so they can share a round trip with the statement.
const ENTER = `SELECT WHERE set_config('tybatis.zone', current_setting('TimeZone'), true)
  || set_config('TimeZone', $1, true) IS NULL`;
const LEAVE = "SELECT WHERE set_config('TimeZone', current_setting('tybatis.zone'), true) IS NULL";

/** A Date whose type had to be declared may still meet a zoneless column, and the server would use its own zone. */
export function needsZone(declared: readonly number[]): boolean {
  return declared.includes(TIMESTAMPTZ);
}

export function enterZone(protocol: Protocol, timeZone: string): void {
  // The server reads an offset as POSIX does, with the opposite sign.
  runOnce(protocol, ENTER, [timeZone.replace(/^[+-]/, (sign) => (sign === '+' ? 'UTC-' : 'UTC+'))]);
}

export function leaveZone(protocol: Protocol): void {
  runOnce(protocol, LEAVE);
}
