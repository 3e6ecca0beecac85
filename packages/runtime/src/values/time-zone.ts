import { TybatisError } from '../errors.js';

const DAY = 86_400_000;
const MAX_CACHED_DAYS = 50_000;
const FIXED_OFFSET = /^([+-])([01]\d|2[0-3]):([0-5]\d)$/;
const PRINTED_OFFSET = /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/;

/** A time zone's arithmetic, in milliseconds since 1970. Nothing here depends on the process's own zone. */
export interface Zone {
  /** What to add to an instant to get the time on the zone's clocks. */
  offsetAt(instant: number): number;
  /** A time that the clocks show twice is the earlier instant, and one that they skip is moved forward. */
  instantOf(clock: number): number;
}

const zones = new Map<string, Zone>([['UTC', fixedZone(0)]]);

/** Throws `CONFIG` unless `name` is an IANA name or an offset such as `+09:00`. */
export function checkTimeZone(name: string): void {
  zoneNamed(name);
}

export function zoneNamed(name: string): Zone {
  let zone = zones.get(name);
  if (!zone) {
    const fixed = typeof name === 'string' ? FIXED_OFFSET.exec(name) : null;
    zone = fixed ? fixedZone(offsetOf(fixed)) : namedZone(name);
    zones.set(name, zone);
  }
  return zone;
}

/** `YYYY-MM-DD HH:MM:SS[.SSS]`, as the zone's clocks show it. */
export function formatLocal(date: Date, timeZone: string): string {
  const instant = date.getTime();
  const clock = new Date(instant + zoneNamed(timeZone).offsetAt(instant));
  const day = `${pad(clock.getUTCFullYear(), 4)}-${pad(clock.getUTCMonth() + 1, 2)}-${pad(clock.getUTCDate(), 2)}`;
  if (date instanceof Day) return day;
  const time = `${pad(clock.getUTCHours(), 2)}:${pad(clock.getUTCMinutes(), 2)}:${pad(clock.getUTCSeconds(), 2)}`;
  const milliseconds = clock.getUTCMilliseconds();
  return milliseconds === 0 ? `${day} ${time}` : `${day} ${time}.${pad(milliseconds, 3)}`;
}

/** Stands for the day that its instant falls on in the session's zone. */
export class Day extends Date {}

function pad(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

function offsetOf([, sign, hours, minutes, seconds = '0']: RegExpExecArray): number {
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

function fixedZone(offset: number): Zone {
  return { offsetAt: () => offset, instantOf: (clock) => clock - offset };
}

function namedZone(name: string): Zone {
  const format = offsetFormat(name);
  const lookUp = (instant: number): number => {
    const printed = PRINTED_OFFSET.exec(format.format(instant));
    return printed ? offsetOf(printed) : 0;
  };

  // Intl takes microseconds, so it is asked once a day, and for each instant only on a day when the clocks change.
  const days = new Map<number, number>();
  const atStartOf = (day: number): number => {
    let offset = days.get(day);
    if (offset === undefined) {
      if (days.size >= MAX_CACHED_DAYS) days.clear();
      offset = lookUp(day * DAY);
      days.set(day, offset);
    }
    return offset;
  };
  const offsetAt = (instant: number): number => {
    const day = Math.floor(instant / DAY);
    const offset = atStartOf(day);
    return offset === atStartOf(day + 1) ? offset : lookUp(instant);
  };
  const instantOf = (clock: number): number => {
    const before = offsetAt(clock - DAY);
    const after = offsetAt(clock + DAY);
    const changed = before !== after && offsetAt(clock - before) !== before && offsetAt(clock - after) === after;
    return clock - (changed ? after : before);
  };
  return { offsetAt, instantOf };
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  const advice = "timeZone must be an IANA name such as 'Europe/Paris', or an offset such as '+09:00'";
  if (typeof timeZone !== 'string') throw new TybatisError('CONFIG', advice);
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch (cause) {
    throw new TybatisError('CONFIG', `unknown time zone '${timeZone}': ${advice}`, { cause });
  }
}
