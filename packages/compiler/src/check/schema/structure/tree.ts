import type { Token } from '../../../../../runtime/src/sql/tokenise.js';

/** What stands between parentheses, between brackets, or between CASE and END. */
export interface Group {
  readonly kind: 'group';
  readonly value: '(' | '[' | 'CASE';
  readonly items: Item[];
  readonly start: number;
  end: number;
}

export type Item = Token | Group;

export type Items = readonly Item[];

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** SQL that is nested deeper than this is still prepared, but its structure is not read. */
const MAX_DEPTH = 200;

const CLOSERS = { '(': ')', '[': ']', CASE: 'END' };

export function toTree(tokens: readonly Token[]): Items {
  const top: Item[] = [];
  const open: Group[] = [];
  for (const [index, token] of tokens.entries()) {
    const inner = open.at(-1);
    const isSyntax = token.kind === 'symbol' || (token.kind === 'word' && tokens[index - 1]?.value !== '.');
    if (isSyntax && inner && token.value === CLOSERS[inner.value]) {
      inner.end = token.end;
      open.pop();
    } else if (isSyntax && Object.hasOwn(CLOSERS, token.value)) {
      const group: Group = {
        kind: 'group',
        value: token.value as Group['value'],
        items: [],
        start: token.start,
        end: Infinity,
      };
      (inner?.items ?? top).push(group);
      if (open.push(group) > MAX_DEPTH) return [];
    } else (inner?.items ?? top).push(token);
  }
  return top;
}

export function word(item: Item | undefined, ...words: string[]): boolean {
  return item?.kind === 'word' && words.includes(item.value);
}

export function symbol(item: Item | undefined, value: string): boolean {
  return item?.kind === 'symbol' && item.value === value;
}

/** The same as `word`, unless it is used as a name: `t.limit`, `AS from`. */
export function keyword(items: Items, index: number, ...words: string[]): boolean {
  return word(items[index], ...words) && !symbol(items[index - 1], '.') && !word(items[index - 1], 'AS');
}

/** What is inside, if the item is a pair of parentheses. */
export function inside(item: Item | undefined): Items | undefined {
  return item?.kind === 'group' && item.value === '(' ? item.items : undefined;
}

export function isQuery(items: Items): boolean {
  const nested = inside(items[0]);
  if (!nested) return word(items[0], 'SELECT', 'WITH', 'VALUES');
  return isQuery(nested) && (items.length === 1 || word(items[1], 'UNION', 'INTERSECT', 'EXCEPT', 'ORDER', 'LIMIT'));
}

/** Names are compared in upper case, however they were quoted. */
export function nameOf(item: Item | undefined): string | undefined {
  return item?.kind === 'word' || item?.kind === 'quoted' ? item.value.toUpperCase() : undefined;
}

/** The parts of the dotted name that starts at `index`. It takes `2 * parts.length - 1` items. */
export function pathAt(items: Items, index: number): string[] {
  const parts: string[] = [];
  for (let at = index, name = nameOf(items[at]); name !== undefined; at += 2, name = nameOf(items[at])) {
    parts.push(name);
    if (!symbol(items[at + 1], '.')) break;
  }
  return parts;
}

/** The dotted name that the items are, with nothing else. */
export function wholePath(items: Items): string[] | undefined {
  const path = pathAt(items, 0);
  return items.length === 2 * path.length - 1 ? path : undefined;
}

export function split(items: Items, isSeparator: (item: Item, index: number) => boolean): Items[] {
  const parts: Item[][] = [[]];
  for (const [index, item] of items.entries()) {
    if (isSeparator(item, index)) parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts;
}

export function commaList(items: Items): Items[] {
  return split(items, (item) => symbol(item, ','));
}

export function spanOf(items: Items): Span {
  return { start: items[0]?.start ?? 0, end: items.at(-1)?.end ?? 0 };
}

/** What follows each clause's keyword. What comes before the first is under `''`. */
export function clausesOf(items: Items, ...keywords: string[]): Map<string, Items> {
  let clause: Item[] = [];
  const clauses = new Map([['', clause]]);
  for (const [index, item] of items.entries()) {
    if (keyword(items, index, ...keywords) && !clauses.has(item.value) && startsClause(items, index)) {
      clause = [];
      clauses.set(item.value, clause);
    } else clause.push(item);
  }
  return clauses;
}

/** Several of the keywords are also names, or parts of an operator or an index hint. */
function startsClause(items: Items, index: number): boolean {
  const [previous, next] = [items[index - 1], items[index + 1]];
  switch (items[index]?.value) {
    case 'FROM':
      return !word(previous, 'DISTINCT');
    case 'GROUP':
    case 'ORDER':
      return word(next, 'BY') && !word(previous, 'FOR');
    case 'OFFSET':
      return next?.kind === 'number' || next?.kind === 'placeholder';
    case 'WINDOW':
      return word(items[index + 2], 'AS');
    case 'FOR':
      return word(next, 'UPDATE', 'SHARE', 'NO', 'KEY');
    case 'USING':
      return !inside(next) || isQuery(inside(next) ?? []);
    default:
      return true;
  }
}
