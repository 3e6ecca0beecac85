import type { ColumnInfo } from '../result.js';
import type { SqlValue } from '../statement.js';
import { asBuffer } from './bytes.js';
import { badValue } from './define.js';

/** The elements of a PostgreSQL array, each still in its text form. */
export type ArrayText = (string | null | ArrayText)[];

const MAX_DIMENSIONS = 6;

/** How a database without arrays stores one. A bigint keeps its digits, and bytes are written as PostgreSQL's are. */
export function arrayAsJson(values: readonly SqlValue[]): string {
  return `[${values.map(elementAsJson).join(',')}]`;
}

function elementAsJson(value: SqlValue): string {
  if (Array.isArray(value)) return arrayAsJson(value);
  if (ArrayBuffer.isView(value)) return `"\\\\x${asBuffer(value).toString('hex')}"`;
  return typeof value === 'bigint' ? String(value) : JSON.stringify(value);
}

/** Reads `{1,NULL,"a b",{2}}`, after any bounds such as `[0:3]=`. */
export function parseArrayText(text: string, column: ColumnInfo): ArrayText {
  const fail = (): never => badValue(column, 'a value that is not an array');
  let at = text.startsWith('[') ? text.indexOf('=') + 1 : 0;

  const quoted = (): string => {
    let value = '';
    let start = ++at;
    for (; text[at] !== '"'; at++) {
      if (at >= text.length) fail();
      if (text[at] !== '\\') continue;
      value += text.slice(start, at);
      start = ++at;
    }
    return value + text.slice(start, at++);
  };
  const bare = (): string | null => {
    const start = at;
    while (at < text.length && text[at] !== ',' && text[at] !== '}') at++;
    const value = text.slice(start, at);
    return value === 'NULL' ? null : value;
  };
  const list = (depth: number): ArrayText => {
    if (text[at] !== '{' || depth > MAX_DIMENSIONS) fail();
    const elements: ArrayText = [];
    if (text[at + 1] === '}') {
      at++;
    } else {
      do {
        at++;
        elements.push(text[at] === '{' ? list(depth + 1) : text[at] === '"' ? quoted() : bare());
      } while (text[at] === ',');
    }
    return text[at++] === '}' ? elements : fail();
  };

  const elements = list(1);
  return at === text.length ? elements : fail();
}
