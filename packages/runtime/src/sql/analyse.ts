import type { Lexicon } from './lexicon.js';
import { memoiseBySql } from './memoise.js';
import { hasHiddenSql, isSymbol, isWord, type Token, tokenise } from './tokenise.js';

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
  /** An UPDATE or DELETE, in a WITH clause too, with no WHERE or with one that is only `1 = 1` or the like. */
  readonly unfiltered: boolean;
}

const READS = ['SELECT', 'VALUES', 'TABLE', 'SHOW', 'DESCRIBE', 'DESC', 'EXPLAIN'];
const WRITES = ['INSERT', 'UPDATE', 'DELETE', 'MERGE', 'REPLACE'];
const ROUTINES = ['TRIGGER', 'PROCEDURE', 'FUNCTION', 'EVENT'];
const EFFECTS =
  /^(?:NEXTVAL|SETVAL|CURRVAL|LASTVAL|LAST_INSERT_(?:ROW)?ID|(?:GET|RELEASE)_LOCK|PG_\w*ADVISORY\w*|PG_NOTIFY|SET_CONFIG)$/;

/** Splits SQL at its semicolons, drops empty statements, and says what each of the others does. */
export function analyse(sql: string, lexicon: Lexicon): SqlPart[] {
  const tokens = tokenise(sql, lexicon);
  const parts: SqlPart[] = [];
  for (let first = 0, offset = 0; offset < sql.length; ) {
    const end = statementEnd(tokens, first);
    const endOffset = tokens[end]?.start ?? sql.length;
    const text = sql.slice(offset, endOffset);
    if (end > first || hasHiddenSql(text, lexicon)) parts.push(describePart(text, offset, tokens.slice(first, end)));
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

/** The index of the `;` that ends the statement. One inside a routine's body does not. */
function statementEnd(tokens: readonly Token[], first: number): number {
  let routine = isWord(tokens[first], 'BEGIN') && isWord(tokens[first + 1], 'NOT');
  let inHeader = isWord(tokens[first], 'CREATE');
  let blocks = 0;
  /** A body may be a bare IF or loop. Only its END shows that, so a routine's `;` is in doubt until the next CREATE. */
  let end: number | undefined;
  for (let index = first; index < tokens.length; index++) {
    const token = tokens[index];
    if (isSymbol(token, ';') && blocks <= 0 && token?.depth === 0) {
      end ??= index;
      if (!routine || isWord(tokens[index + 1], 'CREATE')) return end;
    }
    if (inHeader && isWord(token, 'TABLE', 'VIEW', 'INDEX')) inHeader = false;
    routine ||= inHeader && isWord(token, ...ROUTINES);
    if (!routine || isSymbol(tokens[index - 1], '.')) continue;
    if (isWord(token, 'BEGIN', 'CASE') && !isWord(tokens[index - 1], 'END')) blocks++;
    else if (isWord(token, 'END') && !isWord(tokens[index + 1], 'IF', 'LOOP', 'WHILE', 'REPEAT', 'FOR')) blocks--;
    else if (isWord(token, 'END') && blocks <= 0) end = undefined;
  }
  return end ?? tokens.length;
}

function describePart(sql: string, offset: number, tokens: readonly Token[]): SqlPart {
  const verbAt = verbIndex(tokens);
  const verb = tokens[verbAt]?.value ?? (tokens.some((token) => isWord(token, 'WITH')) ? 'SELECT' : '');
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
    unfiltered: tokens.some(
      (token, index) =>
        isWord(token, 'UPDATE', 'DELETE') &&
        (index === verbAt || (isWord(tokens[0], 'WITH') && startsInnerWrite(tokens, index))) &&
        !hasFilter(tokens, index),
    ),
  };
}

/** The position of the statement's own keyword. A WITH clause may name one of its queries `merge` or `replace`. */
function verbIndex(tokens: readonly Token[]): number {
  const first = tokens.findIndex((token) => token.kind === 'word');
  if (!isWord(tokens[first], 'WITH')) return first;
  return tokens.findIndex(
    (token, index) =>
      token.depth === tokens[first]?.depth &&
      isWord(token, 'SELECT', 'VALUES', ...WRITES) &&
      !isWord(tokens[index - 1], 'WITH', 'RECURSIVE') &&
      !isSymbol(tokens[index - 1], ','),
  );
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

/** Whether the UPDATE or DELETE that starts at `start` has a WHERE that can be false. */
function hasFilter(tokens: readonly Token[], start: number): boolean {
  const depth = tokens[start]?.depth ?? 0;
  let condition: Token[] | undefined;
  for (const token of tokens.slice(start)) {
    if (token.depth < depth || (token.depth === depth && isWord(token, 'RETURNING'))) break;
    if (condition && token.depth === depth && isWord(token, 'ORDER', 'LIMIT')) break;
    if (condition && !isSymbol(token, '(') && !isSymbol(token, ')')) condition.push(token);
    else if (token.depth === depth && isWord(token, 'WHERE')) condition = [];
  }
  const text = (condition ?? []).map((token) => (token.kind === 'quoted' ? 'name' : token.value)).join(' ');
  return !text.split(/\bAND\b/).every((term) => isAlwaysTrue(term.replaceAll(' ', '')));
}

/** The constants that people write so that every further condition can start with AND. */
function isAlwaysTrue(term: string): boolean {
  const [, left, operator, right] = /^(\d+)(<>|!=|<|>)(\d+)$/.exec(term) ?? [];
  if (!operator) return /^(?:|TRUE|[1-9]\d*|(\d+|'\w*'|TRUE)=\1)$/.test(term);
  const difference = Number(left) - Number(right);
  return operator === '<' ? difference < 0 : operator === '>' ? difference > 0 : difference !== 0;
}
