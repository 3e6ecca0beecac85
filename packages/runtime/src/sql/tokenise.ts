import type { Lexicon } from './lexicon.js';

export type TokenKind = 'word' | 'quoted' | 'string' | 'number' | 'placeholder' | 'symbol' | 'comment' | 'space';

export interface Token {
  readonly kind: TokenKind;
  /** A word in upper case, a quoted name without its quotes, and anything else as written. */
  readonly value: string;
  readonly start: number;
  readonly end: number;
  /** Parentheses open around the token. A parenthesis has the depth of what stands outside it. */
  readonly depth: number;
}

export interface Lexeme {
  readonly kind: TokenKind;
  readonly end: number;
  /** A string, quoted name or block comment that the text ends inside. */
  readonly unterminated?: boolean;
}

const SPACE = /\s+/y;
const WORD = /[A-Za-z_\u00a1-\uffff](?:[\w$]|[^\s\0-\u00a0])*/y;
const DIGIT_WORD = /(?!0x[\da-f]+\b|0b[01]+\b|\d+e[+-]?\d)\d+[a-z_]\w*/iy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const DOLLAR_TAG = /\$(?:[A-Za-z_\u00a1-\uffff][\w\u00a1-\uffff]*)?\$/y;
const EXECUTABLE_COMMENT = /\/\*M?!/y;
const REST_OF_LINE = /[^\n\r]*/y;

/** The tokens of a query's SQL (`?` a placeholder, `??` a question mark), without white space and comments. */
export function tokenise(sql: string, lexicon: Lexicon): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (let start = 0; start < sql.length; ) {
    const { kind, end } = scan(sql, start, lexicon);
    if (kind !== 'space' && kind !== 'comment') {
      const text = sql.slice(start, end);
      if (text === ')' && depth > 0) depth--;
      const value = kind === 'word' ? text.toUpperCase() : kind === 'quoted' ? unquote(text) : text;
      tokens.push({ kind, value, start, end, depth });
      if (text === '(') depth++;
    }
    start = end;
  }
  return tokens;
}

/** The one lexeme that starts at `start`. */
export function scan(sql: string, start: number, lexicon: Lexicon): Lexeme {
  const next = sql[start + 1];
  switch (sql[start]) {
    case "'":
      return delimited('string', sql, start, "'", lexicon.backslashEscapes);
    case '"':
      return delimited(lexicon.backslashEscapes ? 'string' : 'quoted', sql, start, '"', lexicon.backslashEscapes);
    case '`':
      if (lexicon.backtickNames) return delimited('quoted', sql, start, '`', false);
      break;
    case '[':
      if (lexicon.bracketNames) return closedBy('quoted', sql, start + 1, ']');
      break;
    case 'E':
    case 'e':
      if (lexicon.dollarQuotes && next === "'") return delimited('string', sql, start + 1, "'", true);
      break;
    case '$': {
      const tagEnd = lexicon.dollarQuotes ? matchEnd(DOLLAR_TAG, sql, start) : 0;
      if (tagEnd) return closedBy('string', sql, tagEnd, sql.slice(start, tagEnd));
      break;
    }
    case '?':
      return next === '?' ? { kind: 'symbol', end: start + 2 } : { kind: 'placeholder', end: start + 1 };
    case '#':
      if (lexicon.hashComments) return { kind: 'comment', end: matchEnd(REST_OF_LINE, sql, start) };
      break;
    case '-':
      if (next === '-' && (!lexicon.hashComments || /\s/.test(sql[start + 2] ?? ' '))) {
        return { kind: 'comment', end: matchEnd(REST_OF_LINE, sql, start) };
      }
      break;
    case '/':
      if (next === '*') return blockComment(sql, start, lexicon.nestedComments);
      break;
  }
  const space = matchEnd(SPACE, sql, start);
  if (space) return { kind: 'space', end: space };
  const word = matchEnd(WORD, sql, start) || (lexicon.digitNames && matchEnd(DIGIT_WORD, sql, start));
  if (word) return { kind: 'word', end: word };
  const number = matchEnd(NUMBER, sql, start);
  return number ? { kind: 'number', end: number } : { kind: 'symbol', end: start + 1 };
}

/** Whether part of the SQL is in a comment that the server runs, and so missing from its tokens. */
export function hasHiddenSql(sql: string, lexicon: Lexicon): boolean {
  if (!lexicon.executableComments || !sql.includes('!')) return false;
  for (let start = 0; start < sql.length; start = scan(sql, start, lexicon).end) {
    if (matchEnd(EXECUTABLE_COMMENT, sql, start)) return true;
  }
  return false;
}

export function isWord(token: Token | undefined, ...words: string[]): boolean {
  return token?.kind === 'word' && words.includes(token.value);
}

export function isSymbol(token: Token | undefined, symbol: string): boolean {
  return token?.kind === 'symbol' && token.value === symbol;
}

/** Makes text part of a query's SQL. */
export function escapeQuestionMarks(text: string): string {
  return text.replaceAll('?', '??');
}

/** The SQL that a database is sent, with its own form of each placeholder. */
export function replacePlaceholders(sql: string, placeholder: (index: number) => string): string {
  let index = 0;
  return sql.replace(/\?\??/g, (mark) => (mark === '?' ? placeholder(index++) : '?'));
}

function matchEnd(pattern: RegExp, sql: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(sql) ? pattern.lastIndex : 0;
}

function delimited(kind: TokenKind, sql: string, start: number, quote: string, backslash: boolean): Lexeme {
  for (let index = start + 1; index < sql.length; index++) {
    if (backslash && sql[index] === '\\') index++;
    else if (sql[index] === quote && sql[++index] !== quote) return { kind, end: index };
  }
  return { kind, end: sql.length, unterminated: true };
}

function closedBy(kind: TokenKind, sql: string, from: number, closer: string): Lexeme {
  const close = sql.indexOf(closer, from);
  return close < 0 ? { kind, end: sql.length, unterminated: true } : { kind, end: close + closer.length };
}

function blockComment(sql: string, start: number, nested: boolean): Lexeme {
  let depth = 1;
  for (let index = start + 2; index < sql.length; index++) {
    if (sql.startsWith('*/', index)) {
      index++;
      if (--depth === 0) return { kind: 'comment', end: index + 1 };
    } else if (nested && sql.startsWith('/*', index)) {
      index++;
      depth++;
    }
  }
  return { kind: 'comment', end: sql.length, unterminated: true };
}

export function unquote(text: string): string {
  const quote = text.charAt(0);
  const name = text.slice(1, -1).replaceAll('??', '?');
  return quote === '[' ? name : name.replaceAll(quote + quote, quote);
}
