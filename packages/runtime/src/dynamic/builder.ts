import { TybatisError } from '../errors.js';
import { escapeQuestionMarks, tokenise } from '../sql/tokenise.js';
import type { BuildContext, Output, Query, SqlValue } from '../statement.js';
import { unknown } from '../values/unknown.js';
import { SqlFragment } from './fragment.js';
import { withoutPrefix, withoutSuffix } from './overrides.js';
import { lexiconOf, type PasteScope, pastedText, resolveMarker, splitPasted } from './pasted.js';

const LEADING_CONJUNCTION = /\s*(?:AND|OR)(?![\w$\u00a1-\uffff])\s*(?=\S)/iy;
/** With no line break between them, neither can be part of a comment. */
const TWO_WORDS = /(\w+|[)"`]) +(\w+) *$/;
const LAST_SPACE = ' '.charCodeAt(0);
const COMMA = [','];
const NONE: readonly string[] = [];

/** What a statement, or a tag inside it, has collected so far. Comments at either end are kept apart from the SQL. */
class Part {
  leading = '';
  sql = '';
  /** White space and comments since the last SQL. */
  trailing = '';
  /** The same with a loop's separator in it: what is written if more SQL comes. */
  joint = '';
  separator = '';
  /** A loop that has had an element writes its prefix and suffix even around nothing. */
  entered = false;
  prefixOverrides = NONE;
  suffixOverrides = NONE;
  prepend = '';
  removeFirstPrepend: boolean | undefined = undefined;

  constructor(
    readonly outer: Part | undefined,
    readonly tag: 'where' | 'trim' | 'other',
    readonly prefix: string,
    readonly suffix: string,
  ) {}
}

/**
 * Assembles one call's SQL and values. It adds no spaces: the compiler has put them in. `where`, `set`, `trim`,
 * `foreach` and `prepend` each open a tag, which `end` closes.
 */
export class SqlBuilder {
  private part = new Part(undefined, 'other', '', '');
  private readonly values: SqlValue[] = [];
  private outputs: Output[] | undefined = undefined;

  constructor(private readonly context: BuildContext) {}

  /** Adds SQL, in which `?` is a placeholder and `??` a question mark, with the value of each placeholder. */
  add(sql: string, ...values: SqlValue[]): void {
    for (const value of values) this.values.push(value);
    const { part } = this;
    if (isSpace(sql)) {
      this.comment(sql);
      return;
    }
    if (part.sql === '') {
      part.leading = part.joint;
      part.sql = sql;
    } else part.sql += part.joint + sql;
    part.trailing = '';
    part.joint = '';
  }

  /** Adds text that counts as nothing to the tags around it. */
  comment(text: string): void {
    this.part.trailing += text;
    this.part.joint += text;
  }

  /** Adds SQL that `write` makes, together with the values that it pushes. */
  expand(write: (values: SqlValue[]) => string): void {
    this.add(write(this.values));
  }

  /** The parentheses of an IN. With no values IN is false and NOT IN is true, also for NULL. */
  list(values: readonly SqlValue[]): void {
    if (values.length > 0) this.add(`(${'?, '.repeat(values.length - 1)}?)`);
    else this.add(this.lastTokens().at(-2) === 'NOT' ? '(NULL) IS NOT FALSE' : '(NULL) IS TRUE');
    for (const value of values) this.values.push(value);
  }

  /** A value in parentheses, which is a list if they turn out to follow IN. */
  listOrValue(value: SqlValue): void {
    if (Array.isArray(value) && this.lastTokens().at(-1) === 'IN') this.list(value);
    else this.add('(?)', value);
  }

  /** `${}`. With a `scope`, a `#{}` in the text is bound. */
  paste(value: unknown, path: string, scope?: PasteScope): void {
    const text = pastedText(value, path, this.context);
    // `1 -${n}` with a negative number must not start a comment.
    if (text.startsWith('-') && this.part.sql.endsWith('-')) this.comment(' ');
    for (const piece of splitPasted(text, lexiconOf(this.context), scope !== undefined && typeof value === 'string')) {
      if (piece.kind === 'comment') this.comment(escapeQuestionMarks(piece.text));
      else if (piece.kind === 'sql' || !scope) this.add(escapeQuestionMarks(piece.text));
      else {
        const owner = `a #{} in ${path}`;
        this.add('?', unknown.encodeOrNull(resolveMarker(piece.text, scope, owner), owner));
      }
    }
  }

  /** `${}` inside quotes. */
  pasteQuoted(value: unknown, path: string): void {
    if (value instanceof SqlFragment && typeof value.content !== 'string') {
      throw new TybatisError('BAD_PARAMETER', `${path} is an identifier(), which cannot be pasted inside quotes`);
    }
    this.add(escapeQuestionMarks(pastedText(value, path, this.context)));
  }

  /** Makes the value that was added last a procedure's OUT or INOUT parameter. */
  output(output: Omit<Output, 'index'>): void {
    this.outputs ??= [];
    this.outputs.push({ index: this.values.length - 1, ...output });
  }

  where(): void {
    this.part = new Part(this.part, 'where', ' WHERE', '');
  }

  set(): void {
    this.trim({ prefix: ' SET', prefixOverrides: COMMA, suffixOverrides: COMMA });
  }

  trim(tag: {
    readonly prefix?: string;
    readonly suffix?: string;
    readonly prefixOverrides?: readonly string[];
    readonly suffixOverrides?: readonly string[];
  }): void {
    this.part = new Part(this.part, 'trim', tag.prefix ?? '', tag.suffix ?? '');
    this.part.prefixOverrides = tag.prefixOverrides ?? NONE;
    this.part.suffixOverrides = tag.suffixOverrides ?? NONE;
  }

  /** Call `next` before each element. */
  foreach(tag: { readonly open?: string; readonly separator?: string; readonly close?: string }): void {
    this.part = new Part(this.part, 'other', tag.open ?? '', tag.close ?? '');
    this.part.separator = tag.separator ?? '';
  }

  next(): void {
    const { part } = this;
    part.entered = true;
    if (part.sql !== '') part.joint = part.trailing + part.separator;
  }

  /** What an iBATIS tag writes around its body. */
  prepend(tag: {
    readonly prepend?: string;
    readonly open?: string;
    readonly close?: string;
    readonly removeFirstPrepend?: boolean | undefined;
  }): void {
    this.part = new Part(this.part, 'other', tag.open ?? '', tag.close ?? '');
    this.part.prepend = tag.prepend ?? '';
    this.part.removeFirstPrepend = tag.removeFirstPrepend ?? (tag.prepend ? false : undefined);
  }

  end(): void {
    const { part } = this;
    this.part = part.outer as Part;
    if (part.sql === '' && !part.entered) {
      this.comment(part.trailing);
      return;
    }
    if (part.prepend !== '' && !this.takePrependRemoval()) this.add(part.prepend);
    this.add(part.prefix);
    this.comment(part.leading);
    this.add(trimmed(part));
    this.comment(part.trailing);
    this.add(part.suffix);
  }

  query(): Query {
    const { part, values, outputs } = this;
    const sql = (part.leading + part.sql + part.trailing).trim();
    return outputs ? { sql, values, outputs } : { sql, values };
  }

  /** Whether the nearest tag that has a say still wants a `prepend` left out. It wants that only once. */
  private takePrependRemoval(): boolean {
    let part: Part | undefined = this.part;
    while (part && part.removeFirstPrepend === undefined) part = part.outer;
    if (!part?.removeFirstPrepend) return false;
    part.removeFirstPrepend = false;
    return true;
  }

  /** An IN or its NOT may have come from a branch or from pasted text, so only the SQL itself can tell. */
  private lastTokens(): string[] {
    let sql = '';
    for (let part: Part | undefined = this.part; part; part = part.outer) {
      sql = part.prepend + part.prefix + part.leading + part.sql + part.joint + sql;
    }
    const plain = TWO_WORDS.exec(sql.slice(-80).toUpperCase());
    return (
      plain?.slice(1) ?? tokenise(sql, lexiconOf(this.context)).map(({ kind, value }) => (kind === 'word' ? value : ''))
    );
  }
}

function isSpace(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > LAST_SPACE) return false;
  return true;
}

function trimmed({ tag, sql, prefixOverrides, suffixOverrides }: Part): string {
  if (tag === 'where') {
    LEADING_CONJUNCTION.lastIndex = 0;
    return LEADING_CONJUNCTION.test(sql) ? ` ${sql.slice(LEADING_CONJUNCTION.lastIndex)}` : sql;
  }
  return tag === 'trim' ? withoutSuffix(withoutPrefix(sql, prefixOverrides), suffixOverrides) : sql;
}
