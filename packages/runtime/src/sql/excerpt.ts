import type { Query, SqlValue } from '../statement.js';
import type { SqlPart } from './analyse.js';
import { isSymbol, type Token, unquote } from './tokenise.js';

/** Tokens of a statement, from `from` up to but not including `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Cuts spans out of one statement, each with the values that it binds. */
export class Excerpts {
  /** How many placeholders stand before each token, and after the last. */
  private readonly bound = [0];

  constructor(
    readonly part: SqlPart,
    private readonly values: readonly SqlValue[],
  ) {
    let count = 0;
    for (const token of part.tokens) this.bound.push(token.kind === 'placeholder' ? ++count : count);
  }

  /** Never ends inside a comment, so more SQL can follow it. Comments that open the statement are kept. */
  of({ from, to }: Span): Query {
    const { sql, tokens, offset } = this.part;
    const first = tokens[from];
    const last = tokens[to - 1];
    if (!first || !last || from >= to) return { sql: '', values: [] };
    return {
      sql: sql.slice(from === 0 ? 0 : first.start - offset, last.end - offset),
      values: this.values.slice(this.bound[from], this.bound[to]),
    };
  }

  before(to: number): Query {
    return this.of({ from: 0, to });
  }

  from(from: number): Query {
    return this.of({ from, to: this.part.tokens.length });
  }

  /** The position among the statement's values of the first that is bound at or after a token. */
  valueIndex(token: number): number {
    return this.bound[token] ?? this.values.length;
  }
}

/** A template tag that joins SQL text and queries, keeping their values in order. */
export function compose(texts: TemplateStringsArray, ...pieces: (Query | string)[]): Query {
  let sql = texts[0] ?? '';
  let values: readonly SqlValue[] = [];
  pieces.forEach((piece, index) => {
    sql += (typeof piece === 'string' ? piece : piece.sql) + texts[index + 1];
    if (typeof piece !== 'string') values = values.concat(piece.values);
  });
  return { sql: sql.trimEnd(), values };
}

export function commaList(queries: readonly Query[]): Query {
  return { sql: queries.map((query) => query.sql).join(', '), values: queries.flatMap((query) => query.values) };
}

/** The index of the parenthesis that closes the one at `open`, or -1. */
export function closingOf(tokens: readonly Token[], open: number): number {
  const depth = tokens[open]?.depth;
  for (let index = open + 1; index < tokens.length; index++) {
    if (tokens[index]?.depth === depth && isSymbol(tokens[index], ')')) return index;
  }
  return -1;
}

/** Splits a span at the commas that are outside its parentheses and brackets. */
export function splitAtCommas(tokens: readonly Token[], { from, to }: Span): Span[] {
  const spans: Span[] = [];
  const depth = tokens[from]?.depth;
  let start = from;
  let brackets = 0;
  for (let index = from; index < to; index++) {
    const token = tokens[index];
    if (isSymbol(token, '[')) brackets++;
    else if (isSymbol(token, ']')) brackets--;
    else if (isSymbol(token, ',') && token?.depth === depth && brackets === 0) {
      spans.push({ from: start, to: index });
      start = index + 1;
    }
  }
  return start < to ? [...spans, { from: start, to }] : spans;
}

/** A name such as `sales."Order"`. */
export interface QualifiedName extends Span {
  /** As written. */
  readonly sql: string;
  /** Without quotes, and in lower case where it had none. */
  readonly name: string;
  readonly schema: string | undefined;
}

export function readQualifiedName(part: SqlPart, from: number): QualifiedName | undefined {
  const names: string[] = [];
  const texts: string[] = [];
  let index = from;
  do {
    const token = part.tokens[index];
    // Under MySQL's ANSI_QUOTES, what is usually a string is a name.
    if (!token || !['word', 'quoted', 'string'].includes(token.kind)) return undefined;
    const text = part.sql.slice(token.start - part.offset, token.end - part.offset);
    texts.push(text);
    names.push(token.kind === 'word' ? text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : unquote(text));
    index += 2;
  } while (isSymbol(part.tokens[index - 1], '.'));
  return { from, to: index - 1, sql: texts.join('.'), name: names.at(-1) ?? '', schema: names.at(-2) };
}
