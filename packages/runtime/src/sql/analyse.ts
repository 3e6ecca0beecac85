import type { Lexicon } from './lexicon.js';
import { memoiseBySql } from './memoise.js';
import { isSymbol, isWord, type Token, tokenise } from './tokenise.js';

/** One statement of a query's SQL. */
export interface SqlPart {
  /** With its comments, without its `;`. */
  readonly sql: string;
  /** Positions are in the whole SQL, of which this part starts at `offset`. */
  readonly tokens: readonly Token[];
  readonly offset: number;
  readonly placeholders: number;
  /** The statement's own keyword, after any WITH clause: `SELECT`, `INSERT`, `CREATE`, `CALL`... */
  readonly verb: string;
  /** Anything that is not known to be a plain read. */
  readonly writes: boolean;
  /** A read that takes locks or moves a sequence: it belongs on the primary and never in a cache. */
  readonly locks: boolean;
  readonly returning: boolean;
  /** An UPDATE or DELETE with no WHERE, or with one that is only `1 = 1` or `TRUE`. */
  readonly unfiltered: boolean;
}

const READS = ['SELECT', 'VALUES', 'TABLE', 'SHOW', 'DESCRIBE', 'DESC', 'EXPLAIN'];
const WRITES = ['INSERT', 'UPDATE', 'DELETE', 'MERGE', 'REPLACE'];
const ROUTINES = ['TRIGGER', 'PROCEDURE', 'FUNCTION', 'EVENT'];
const EFFECTS =
  /^(?:NEXTVAL|SETVAL|CURRVAL|LASTVAL|LAST_INSERT_ID|(?:GET|RELEASE)_LOCK|PG_\w*ADVISORY\w*|PG_NOTIFY|SET_CONFIG)$/;

/** Splits SQL at its semicolons, drops empty statements, and says what each of the others does. */
export function analyse(sql: string, lexicon: Lexicon): SqlPart[] {
  const tokens = tokenise(sql, lexicon);
  const parts: SqlPart[] = [];
  for (let first = 0, offset = 0; first < tokens.length; ) {
    const end = statementEnd(tokens, first);
    const endOffset = tokens[end]?.start ?? sql.length;
    if (end > first) parts.push(describePart(sql.slice(offset, endOffset), offset, tokens.slice(first, end)));
    first = end + 1;
    offset = endOffset + 1;
  }
  return parts;
}

const analysers = new Map<Lexicon, (sql: string) => readonly SqlPart[]>();

/** `analyse`, for SQL that comes again and again. */
export function analyseCached(sql: string, lexicon: Lexicon): readonly SqlPart[] {
  let analyser = analysers.get(lexicon);
  if (!analyser) {
    analyser = memoiseBySql((text) => analyse(text, lexicon));
    analysers.set(lexicon, analyser);
  }
  return analyser(sql);
}

/** The index of the `;` that ends the statement. One inside a routine's BEGIN ... END does not. */
function statementEnd(tokens: readonly Token[], first: number): number {
  let routine = isWord(tokens[first], 'BEGIN') && isWord(tokens[first + 1], 'NOT');
  let inHeader = isWord(tokens[first], 'CREATE');
  let blocks = 0;
  for (let index = first; index < tokens.length; index++) {
    const token = tokens[index];
    if (isSymbol(token, ';') && blocks <= 0 && token?.depth === 0) return index;
    if (inHeader && isWord(token, 'TABLE', 'VIEW', 'INDEX')) inHeader = false;
    routine ||= inHeader && isWord(token, ...ROUTINES);
    if (!routine || isSymbol(tokens[index - 1], '.')) continue;
    if (isWord(token, 'BEGIN', 'CASE') && !isWord(tokens[index - 1], 'END')) blocks++;
    else if (isWord(token, 'END') && !isWord(tokens[index + 1], 'IF', 'LOOP', 'WHILE', 'REPEAT', 'FOR')) blocks--;
  }
  return tokens.length;
}

function describePart(sql: string, offset: number, tokens: readonly Token[]): SqlPart {
  const verb = verbOf(tokens);
  const writes =
    !READS.includes(verb) ||
    tokens.some((token, index) => isWord(token, 'INTO') || startsInnerWrite(tokens, index)) ||
    (verb === 'EXPLAIN' && tokens.some((token) => isWord(token, 'ANALYZE')));
  return {
    sql,
    tokens,
    offset,
    placeholders: tokens.filter((token) => token.kind === 'placeholder').length,
    verb,
    writes,
    locks: tokens.some((_, index) => startsLock(tokens, index)),
    returning: tokens.some((token) => token.depth === 0 && isWord(token, 'RETURNING')),
    unfiltered: (verb === 'UPDATE' || verb === 'DELETE') && !hasFilter(tokens),
  };
}

function verbOf(tokens: readonly Token[]): string {
  const first = tokens.find((token) => token.kind === 'word');
  if (first?.value !== 'WITH') return first?.value ?? '';
  const main = tokens.find((token) => token.depth <= first.depth && isWord(token, 'SELECT', 'VALUES', ...WRITES));
  return main?.value ?? 'SELECT';
}

/** `(DELETE FROM ...)` in a WITH clause, as opposed to the functions `insert(...)` and `replace(...)`. */
function startsInnerWrite(tokens: readonly Token[], index: number): boolean {
  return (
    isWord(tokens[index], 'INSERT', 'UPDATE', 'DELETE', 'MERGE') &&
    (isSymbol(tokens[index - 1], '(') || isSymbol(tokens[index - 1], ')')) &&
    (tokens[index + 1]?.kind === 'word' || tokens[index + 1]?.kind === 'quoted')
  );
}

function startsLock(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  const next = tokens[index + 1];
  if (token?.kind !== 'word') return false;
  if (token.value === 'FOR') return isWord(next, 'UPDATE', 'SHARE', 'NO', 'KEY');
  if (token.value === 'LOCK') return isWord(next, 'IN');
  if (token.value === 'NEXT') return isWord(next, 'VALUE');
  return isSymbol(next, '(') && EFFECTS.test(token.value);
}

function hasFilter(tokens: readonly Token[]): boolean {
  const where = tokens.findIndex((token) => token.depth === 0 && isWord(token, 'WHERE'));
  if (where < 0) return false;
  const rest = tokens.slice(where + 1);
  const end = rest.findIndex((token) => token.depth === 0 && isWord(token, 'RETURNING', 'ORDER', 'LIMIT'));
  const condition = (end < 0 ? rest : rest.slice(0, end))
    .filter((token) => !isSymbol(token, '(') && !isSymbol(token, ')'))
    .map((token) => (token.kind === 'quoted' ? 'name' : token.value))
    .join('');
  return !condition.split('AND').every((term) => /^(?:|TRUE|1|(\d+|'\w*')=\1)$/.test(term));
}
