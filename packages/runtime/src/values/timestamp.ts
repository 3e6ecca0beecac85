import type { Zone } from './time-zone.js';

const [PLUS, DASH, POINT, COLON, SPACE, LETTER_T] = [43, 45, 46, 58, 32, 84];
const DAYS_IN_MONTH = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/**
 * Reads `YYYY-MM-DD[ HH:MM[:SS[.fraction]][offset]][ BC]`, with a space or a `T`, as milliseconds since 1970.
 * Without an offset it is a time in `zone`. Anything else, and any day that the calendar lacks, gives NaN.
 * Written by hand, because it runs for every row and `Date.parse` is slow, lenient and bound to the process's zone.
 */
export function parseTimestamp(text: string, zone: Zone): number {
  let end = text.length;
  let year = pair(text, 0) * 100 + pair(text, 2);
  let at = 4;
  for (; at < 6 && digit(text, at) >= 0; at++) year = year * 10 + digit(text, at);
  if (text.charCodeAt(end - 1) === 67 && text.endsWith(' BC')) {
    year = 1 - year;
    end -= 3;
  }
  if (text.charCodeAt(at) !== DASH || text.charCodeAt(at + 3) !== DASH) return Number.NaN;
  let clock = daysSince1970(year, pair(text, at + 1), pair(text, at + 4)) * 86_400_000;
  at += 6;

  if (at < end) {
    const separator = text.charCodeAt(at);
    if ((separator !== SPACE && separator !== LETTER_T) || text.charCodeAt(at + 3) !== COLON) return Number.NaN;
    clock += below(24, pair(text, at + 1)) * 3_600_000 + below(60, pair(text, at + 4)) * 60_000;
    at += 6;
    if (at < end && text.charCodeAt(at) === COLON) {
      clock += below(60, pair(text, at + 1)) * 1000;
      at += 3;
      if (at < end && text.charCodeAt(at) === POINT) {
        // Digits past the millisecond are dropped.
        for (let weight = 100; ++at < end && digit(text, at) >= 0; weight = (weight / 10) | 0) {
          clock += digit(text, at) * weight;
        }
      }
    }
  }
  if (!(Math.abs(clock) < 8.6e15)) return Number.NaN;
  return at === end ? zone.instantOf(clock) : clock - parseOffset(text, at, end);
}

/** `Z`, `+09`, `+0930`, `+09:30` or `+09:18:59`, perhaps after a space. */
function parseOffset(text: string, start: number, end: number): number {
  let at = text.charCodeAt(start) === SPACE ? start + 1 : start;
  const sign = text.charCodeAt(at);
  if (sign !== PLUS && sign !== DASH) return at + 1 === end && (text[at] === 'Z' || text[at] === 'z') ? 0 : Number.NaN;
  let offset = below(24, pair(text, at + 1)) * 3_600_000;
  at += 3;
  for (let unit = 60_000; at < end && unit >= 1000; unit /= 60, at += 2) {
    if (text.charCodeAt(at) === COLON) at++;
    offset += below(60, pair(text, at)) * unit;
  }
  if (at !== end) return Number.NaN;
  return sign === DASH ? -offset : offset;
}

function daysSince1970(year: number, month: number, day: number): number {
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (!(day >= 1 && day <= (DAYS_IN_MONTH[month] ?? 0) + leapDay)) return Number.NaN;
  // In a year that starts in March, the leap day comes last and the months' lengths follow a line.
  const years = month > 2 ? year : year - 1;
  const dayOfYear = Math.floor((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) + day - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + dayOfYear - 719_468;
}

/** Negative for anything but a digit. */
function digit(text: string, index: number): number {
  const value = text.charCodeAt(index) - 48;
  return value <= 9 ? value : -1;
}

function pair(text: string, index: number): number {
  const tens = digit(text, index);
  const units = digit(text, index + 1);
  return tens >= 0 && units >= 0 ? tens * 10 + units : Number.NaN;
}

function below(limit: number, value: number): number {
  return value < limit ? value : Number.NaN;
}
