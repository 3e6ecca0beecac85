import type { RawValue, Row } from '../result.js';
import { asBuffer } from '../values/bytes.js';

export type Key = string | number | bigint | boolean;

/** The key of the object in a row. Null means that it has none, and so is like no other. */
export type Identify = (row: Row) => Key | null;

export function identifyBy(columns: readonly number[]): Identify | undefined {
  const [only] = columns;
  if (only === undefined) return undefined;
  if (columns.length === 1) {
    return (row) => {
      const raw = row[only] as RawValue;
      return typeof raw === 'object' && raw !== null ? keyText(raw) : raw;
    };
  }
  const isPresent = anyPresent(columns);
  return (row) => {
    if (!isPresent(row)) return null;
    let key = '';
    for (const column of columns) key += keyText(row[column]);
    return key;
  };
}

export function anyPresent(columns: readonly number[]): (row: Row) => boolean {
  const [only] = columns;
  if (only !== undefined && columns.length === 1) return (row) => row[only] !== null;
  return (row) => {
    for (const column of columns) if (row[column] !== null) return true;
    return false;
  };
}

/** Text that is equal for equal values, and stays unambiguous when several are joined. */
export function keyText(value: unknown): string {
  if (typeof value === 'string') return `'${value.length}:${value}`;
  if (typeof value !== 'object' || value === null) return `${value};`;
  if (value instanceof Date) return `@${value.getTime()};`;
  if (Array.isArray(value)) return `[${value.map(keyText).join('')}]`;
  return `\0${asBuffer(value as Uint8Array).toString('hex')};`;
}

/** Remembers the position of each key. While keys only rise, as in most results, none can repeat and no Map is made. */
class Positions {
  private readonly keys: (Key | null)[] = [];
  private last: Key | null = null;
  private lastPosition = -1;
  private index: Map<Key | null, number> | undefined;

  /** The key's position, which for a new key is the next one. */
  of(key: Key | null): number {
    const { keys, last } = this;
    if (key === null) return keys.push(key) - 1;
    if (key === last) return this.lastPosition;
    let position: number | undefined;
    if (this.index || (last !== null && !rises(last, key))) {
      this.index ??= new Map(keys.map((each, index) => [each, index]));
      position = this.index.get(key);
      if (position === undefined) this.index.set(key, keys.length);
    }
    this.last = key;
    this.lastPosition = position ?? keys.push(key) - 1;
    return this.lastPosition;
  }
}

/** Shorter text comes first, so that numbers which arrive as text rise too. */
function rises(from: Key, to: Key): boolean {
  if (typeof from === 'string') {
    return typeof to === 'string' && (from.length === to.length ? from < to : from.length < to.length);
  }
  return typeof to !== 'string' && from < to;
}

/** The rows of each object, in order of first appearance. */
export function groupRows(rows: readonly Row[], identify: Identify, isPresent?: (row: Row) => boolean): Row[][] {
  const positions = new Positions();
  const groups: Row[][] = [];
  for (const row of rows) {
    if (isPresent && !isPresent(row)) continue;
    const position = positions.of(identify(row));
    if (position === groups.length) groups.push([row]);
    else (groups[position] as Row[]).push(row);
  }
  return groups;
}

/** Reads each object from its first row, for a type that needs no other. */
export function readDistinct<T>(
  rows: readonly Row[],
  identify: Identify | undefined,
  isPresent: (row: Row) => boolean,
  read: (row: Row) => T,
): T[] {
  const positions = new Positions();
  const results: T[] = [];
  for (const row of rows) {
    if (isPresent(row) && (!identify || positions.of(identify(row)) === results.length)) results.push(read(row));
  }
  return results;
}
