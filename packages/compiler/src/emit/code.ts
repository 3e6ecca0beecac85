import type { Literal } from '../model/types.js';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield
  $ Array Boolean Date Map NaN Infinity Number Object Parameters Promise Record Set String exports module require`.split(
    /\s+/,
  ),
);
const LINE_WIDTH = 110;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** A string literal that stays on one line. */
export function quote(text: string): string {
  const json = JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
  return text.includes("'")
    ? json
    : `'${json.slice(1, -1).replace(/\\(.)/g, (all, mark) => (mark === '"' ? mark : all))}'`;
}

export function literal(value: Literal | null): string {
  if (typeof value === 'string') return quote(value);
  return typeof value === 'bigint' ? `BigInt('${value}')` : String(value);
}

/** A key in an object literal. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return isIdentifier(name) ? name : quote(name);
}

export function memberAccess(object: string, name: string, optional = false): string {
  if (isIdentifier(name)) return `${object}${optional ? '?.' : '.'}${name}`;
  return `${object}${optional ? '?.' : ''}[${quote(name)}]`;
}

/** Indents each line. Generated string literals never span lines, so none is changed. */
export function indent(code: string): string {
  return code.replace(/^(?=.)/gm, '  ');
}

export function block(lines: readonly string[]): string {
  return lines.length === 0 ? '{}' : `{\n${indent(lines.join('\n'))}\n}`;
}

export function arrayLiteral(items: readonly string[]): string {
  return list(items, '[', ']', '');
}

/** `entries` are `key: value`, a shorthand or a method. */
export function objectLiteral(entries: readonly string[]): string {
  return list(entries, '{', '}', ' ');
}

function list(items: readonly string[], open: string, close: string, padding: string): string {
  if (items.length === 0) return open + close;
  const line = `${open}${padding}${items.join(', ')}${padding}${close}`;
  if (line.length < LINE_WIDTH - 30 && !line.includes('\n')) return line;
  return `${open}\n${indent(items.map((item) => `${item},`).join('\n'))}\n${close}`;
}

/** Hands out identifiers that clash with nothing else in their scope, nor in the scopes around and inside it. */
export class Names {
  private readonly own = new Set<string>();
  private readonly inner = new Set<string>();

  constructor(private readonly outer?: Names) {}

  claim(wanted: string): string {
    const cleaned = wanted.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase());
    const base = isIdentifier(cleaned) ? cleaned : `_${cleaned}`;
    let name = RESERVED.has(base) ? `${base}_` : base;
    for (let count = 2; this.inner.has(name) || this.isVisible(name); count++) name = `${base}${count}`;
    this.own.add(name);
    for (let scope = this.outer; scope; scope = scope.outer) scope.inner.add(name);
    return name;
  }

  child(): Names {
    return new Names(this);
  }

  private isVisible(name: string): boolean {
    return this.own.has(name) || (this.outer?.isVisible(name) ?? false);
  }
}
