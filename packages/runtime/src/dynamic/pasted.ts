import { TybatisError } from '../errors.js';
import { type Lexicon, lexicons } from '../sql/lexicon.js';
import { scan } from '../sql/tokenise.js';
import type { BuildContext } from '../statement.js';
import { SqlFragment } from './fragment.js';
import { wrongKind } from './kinds.js';
import { argument, element, keyOrSelf } from './lookup.js';

/** The names that a `#{}` inside pasted text may use, as MyBatis allows. */
export interface PasteScope {
  readonly names?: Readonly<Record<string, unknown>>;
  /** The sole argument, whose properties may be named directly. */
  readonly root?: unknown;
  readonly rootName?: string;
}

export interface PastedPiece {
  readonly kind: 'sql' | 'comment' | 'marker';
  readonly text: string;
}

const MARKER = /#\{\s*([^\s{},:]+)[^{}]*\}/y;
const MAY_HOLD_MORE_THAN_SQL = /--|#|\/\*/;

export function lexiconOf({ databaseId }: BuildContext): Lexicon {
  return lexicons[databaseId ?? 'postgres'];
}

/** What `${}` pastes for a value. */
export function pastedText(value: unknown, path: string, context: BuildContext): string {
  if (value == null) return '';
  if (value instanceof SqlFragment) {
    const { content } = value;
    return typeof content === 'string' ? content : content.map((part) => context.quoteIdentifier(part)).join('.');
  }
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new TybatisError('BAD_PARAMETER', `${path} must be a finite number`);
  }
  if (!['string', 'number', 'bigint', 'boolean'].includes(typeof value)) {
    throw wrongKind(path, 'text or a number, to be pasted into SQL', value);
  }
  return String(value);
}

/** Sets apart the comments of pasted text, and its `#{}` when `markers` is set. A marker's text is its path. */
export function splitPasted(text: string, lexicon: Lexicon, markers: boolean): PastedPiece[] {
  if (!MAY_HOLD_MORE_THAN_SQL.test(text)) return [{ kind: 'sql', text }];
  const pieces: PastedPiece[] = [];
  let sqlStart = 0;
  for (let start = 0; start < text.length; ) {
    MARKER.lastIndex = start;
    const path = markers ? MARKER.exec(text)?.[1] : undefined;
    const { kind, end } = path === undefined ? scan(text, start, lexicon) : { kind: 'marker', end: MARKER.lastIndex };
    if (kind === 'marker' || kind === 'comment') {
      // A line comment must not run on into the SQL that follows the `${}`.
      const comment = text.slice(start, end) + (text.startsWith('/*', start) ? '' : '\n');
      pieces.push({ kind: 'sql', text: text.slice(sqlStart, start) }, { kind, text: path ?? comment });
      sqlStart = end;
    }
    start = end;
  }
  return [...pieces, { kind: 'sql', text: text.slice(sqlStart) }];
}

export function resolveMarker(path: string, { names = {}, root, rootName }: PasteScope, owner: string): unknown {
  const [name = '', ...keys] = path.split(/[.[\]]+/).filter(Boolean);
  let first: unknown;
  if (Object.hasOwn(names, name)) first = names[name];
  else if (name === rootName) first = keyOrSelf(root, name);
  else if (rootName !== undefined) first = name === '_parameter' ? root : argument(root, name, rootName);
  else throw new TybatisError('BAD_PARAMETER', `${owner} names no parameter`);
  return keys.reduce((object, key) => element(object, key, owner), first);
}
