import { type Lexicon, lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { escapeQuestionMarks, isSymbol, isWord, type Token, tokenise } from '../../../../runtime/src/sql/tokenise.js';
import type { DatabaseId } from '../../../../runtime/src/statement.js';
import type { Column, ColumnType } from './catalog.js';

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const NOW = /^(?:current_timestamp(?:\(\d*\))?|now\(\d*\)|datetime\('now'\))$/i;
/** A date that is read from such text when a row is written, and not when the table was made. */
const RELATIVE_DATE = /'(?:now|today|tomorrow|yesterday)'.*::/i;
const BACKSLASH_ESCAPES: Record<string, string> = { 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a' };

/** A string as standard SQL writes it, in which a backslash is nothing special. */
export function standardString(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** A string in the dialect's own form. */
export function quoteString(text: string, dialect: DatabaseId): string {
  return standardString(lexicons[dialect].backslashEscapes ? text.replaceAll('\\', '\\\\') : text);
}

export function quoteName(name: string, dialect: DatabaseId): string {
  // Where double quotes make a string, a name takes backticks.
  const mark = lexicons[dialect].backslashEscapes ? '`' : '"';
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

/** The text of a standard string literal, or undefined when `sql` is anything else. */
export function standardStringValue(sql: string): string | undefined {
  return /^'(?:[^']|'')*'$/.test(sql) ? sql.slice(1, -1).replaceAll("''", "'") : undefined;
}

/**
 * A default in one spelling for all databases: a standard string, a number, `true`, `false` or `CURRENT_TIMESTAMP`.
 * Any other expression stays as it is written, and NULL is no default.
 */
export function portableDefault(sql: string, type: ColumnType, lexicon: Lexicon): string | undefined {
  const tokens = essentialTokens(sql, lexicon);
  if (tokens.length === 0 || (tokens.length === 1 && isWord(tokens[0], 'NULL'))) return undefined;
  if (NOW.test(sql.trim())) return 'CURRENT_TIMESTAMP';
  if (type.kind !== 'text' && RELATIVE_DATE.test(sql)) return sql.trim();
  const value = tokens.length === 1 && isWord(tokens[0], 'TRUE', 'FALSE') ? tokens[0]?.value : literal(tokens, lexicon);
  if (type.kind === 'boolean') {
    if (/^(?:1|t|true|b'1')$/i.test(value ?? sql)) return 'true';
    if (/^(?:0|f|false|b'0')$/i.test(value ?? sql)) return 'false';
  }
  if (value === undefined || tokens[0]?.kind === 'word') return sql.trim();
  const numeric = ['integer', 'bigint', 'decimal', 'float'].includes(type.kind) && NUMBER.test(value);
  return numeric ? value.replace(/(\.\d*[1-9])0+$|\.0*$/, '$1') : standardString(value);
}

/** Applies a CHECK that only lists one column's values. Any other CHECK leaves the columns as they are. */
export function applyCheck(columns: Column[], condition: string, lexicon: Lexicon, name?: string): void {
  const [subject, ...rest] = withoutNullCase(essentialTokens(condition, lexicon));
  const listed = isWord(rest[0], 'IN');
  if (!subject || !(listed || isSymbol(rest[0], '='))) return;
  const named = (column: Column): boolean =>
    subject.kind === 'word' ? column.name.toUpperCase() === subject.value : column.name === subject.value;
  const index = columns.findIndex(named);
  const column = columns[index];
  if (!column || column.type.values) return;
  const values = literalList(rest.slice(1), lexicon);
  if (!values) return;
  const whole = column.type.kind === 'integer' && values.every((value) => /^-?\d{1,15}$/.test(value));
  if (!whole && column.type.kind !== 'text') return;
  columns[index] = { ...column, check: name, type: { ...column.type, values: whole ? values.map(Number) : values } };
}

/** A CHECK lets NULL pass anyway, so `a IS NULL OR a IN (...)` says no more than its other half. */
function withoutNullCase(tokens: readonly Token[]): readonly Token[] {
  const or = tokens.findIndex((token) => isWord(token, 'OR'));
  if (or < 0) return tokens;
  const halves = [tokens.slice(0, or), tokens.slice(or + 1)];
  const nullCase = halves.find((half) => half.length === 3 && isWord(half[1], 'IS') && isWord(half[2], 'NULL'));
  const other = halves.find((half) => half !== nullCase);
  return nullCase && other && other[0]?.value === nullCase[0]?.value ? other : tokens;
}

/** Whether two expressions are the same but for their layout, brackets, casts and the case of their words. */
export function sameExpression(a: string, b: string, lexicon: Lexicon): boolean {
  const [first, second] = [a, b].map((sql) =>
    essentialTokens(sql, lexicon)
      .map((token) => token.value)
      .join(' '),
  );
  return first === second;
}

/** The values in `enum('a','b')`, after its first word. */
export function enumLabels(sql: string, lexicon: Lexicon): string[] {
  return literalList(essentialTokens(sql, lexicon).slice(1), lexicon) ?? [];
}

function literalList(tokens: readonly Token[], lexicon: Lexicon): string[] | undefined {
  const items: Token[][] = [[]];
  for (const token of tokens) {
    if (isSymbol(token, ',')) items.push([]);
    else if (!isWord(token, 'ANY', 'ARRAY')) items.at(-1)?.push(token);
  }
  const values = items.map((item) => literal(item, lexicon));
  return values.every((value) => value !== undefined) ? [...new Set(values)] : undefined;
}

function literal(tokens: readonly Token[], lexicon: Lexicon): string | undefined {
  const [first] = tokens;
  if (tokens.length === 1 && first?.kind === 'string' && first.value.startsWith("'")) {
    const body = first.value.slice(1, -1).replaceAll('??', '?');
    if (!lexicon.backslashEscapes) return body.replaceAll("''", "'");
    return body.replace(/''|\\(.)/gs, (_, mark?: string) => (mark ? (BACKSLASH_ESCAPES[mark] ?? mark) : "'"));
  }
  const text = tokens.map((token) => token.value).join('');
  return NUMBER.test(text) ? text : undefined;
}

/** Without the brackets and the `::casts` that a database adds when it prints an expression. */
function essentialTokens(sql: string, lexicon: Lexicon): Token[] {
  const all = tokenise(escapeQuestionMarks(sql), lexicon);
  const tokens: Token[] = [];
  for (let index = 0; index < all.length; index++) {
    const token = all[index] as Token;
    if (isSymbol(token, ':') && isSymbol(all[index + 1], ':')) {
      index += 2;
      while (continuesTypeName(all[index + 1], all[index])) index++;
    } else if (token.kind !== 'symbol' || !'()[]'.includes(token.value)) tokens.push(token);
  }
  return tokens;
}

function continuesTypeName(token: Token | undefined, previous: Token | undefined): boolean {
  return (
    isSymbol(token, '.') ||
    (token !== undefined && isSymbol(previous, '.')) ||
    isWord(token, 'VARYING', 'PRECISION', 'WITH', 'WITHOUT', 'TIME', 'ZONE')
  );
}
