import { type Day, formatLocal, zoneNamed } from '../values/time-zone.js';
import { parseTimestamp } from '../values/timestamp.js';

/** A zone's offset at an instant, as `+09:00`, with seconds only for the local mean times of the past. */
export function offsetAt(date: Date, timeZone: string): string {
  const offset = zoneNamed(timeZone).offsetAt(date.getTime());
  if (offset === 0) return '+00:00';
  const clock = new Date(Math.abs(offset)).toISOString().slice(11, offset % 60_000 === 0 ? 16 : 19);
  return (offset < 0 ? '-' : '+') + clock;
}

/** A day, for a column that holds instants. */
export function startOfDay(day: Day, timeZone: string): Date {
  return new Date(parseTimestamp(formatLocal(day, timeZone), zoneNamed(timeZone)));
}
