import type { Notation } from '../../model/statement.js';
import { LIMITS } from './mistake.js';

/** A placeholder or an escape in SQL text. What stands between its delimiters runs from `from` to `to`. */
export interface Marker {
  readonly kind: 'value' | 'raw' | 'escape' | 'unclosed';
  readonly from: number;
  readonly to: number;
  readonly end: number;
}

const IBATIS_VALUE = /#\s*[\p{L}\p{N}_$.[\]-]+\s*(?:[:,][^#]{0,500})?#/uy;
const IBATIS_RAW = /\$[\p{L}_[][\p{L}\p{N}_.[\]-]*\$/uy;
const DEEPEST_BRACES = 8;

/** The marker that starts at `start`, if one does. */
export function markerAt(text: string, start: number, notation: Notation): Marker | undefined {
  return notation === 'ibatis' ? ibatisMarker(text, start) : bracedMarker(text, start);
}

function bracedMarker(text: string, start: number): Marker | undefined {
  const opens = (index: number): boolean => text.startsWith('#{', index) || text.startsWith('${', index);
  if (text[start] === '\\' && opens(start + 1))
    return { kind: 'escape', from: start + 1, to: start + 3, end: start + 3 };
  if (!opens(start)) return undefined;
  const from = start + 2;
  const to = closingBrace(text, from);
  if (to === undefined) return { kind: 'unclosed', from: start, to: from, end: from };
  return { kind: text[start] === '#' ? 'value' : 'raw', from, to, end: to + 1 };
}

/** Finds the `}` that closes what starts at `from`, past any strings and braces inside it. */
export function closingBrace(text: string, from: number): number | undefined {
  const limit = Math.min(text.length, from + LIMITS.expressionLength + 2);
  let quote = '';
  for (let index = from, depth = 1; index < limit && depth < DEEPEST_BRACES; index++) {
    const mark = text[index];
    if (quote !== '') {
      if (mark === '\\') index++;
      else if (mark === quote) quote = '';
    } else if (mark === "'" || mark === '"') quote = mark;
    else if (mark === '{') depth++;
    else if (mark === '}' && --depth === 0) return index;
  }
  return undefined;
}

function ibatisMarker(text: string, start: number): Marker | undefined {
  const mark = text[start];
  if (mark !== '#' && mark !== '$') return undefined;
  const from = start + 1;
  if (text[from] === mark) return { kind: 'escape', from, to: from + 1, end: from + 1 };
  const pattern = mark === '#' ? IBATIS_VALUE : IBATIS_RAW;
  pattern.lastIndex = start;
  if (pattern.test(text)) {
    return { kind: mark === '#' ? 'value' : 'raw', from, to: pattern.lastIndex - 1, end: pattern.lastIndex };
  }
  return { kind: 'unclosed', from: start, to: from, end: from };
}
