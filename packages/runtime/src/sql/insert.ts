import type { SqlPart } from './analyse.js';
import { closingOf, type QualifiedName, readQualifiedName, type Span } from './excerpt.js';
import { isSymbol, isWord, type Token } from './tokenise.js';

/** The outline of an INSERT or REPLACE. */
export interface Insert {
  readonly table: QualifiedName;
  /** The rows after VALUES, each with its parentheses. Empty for every other form. */
  readonly tuples: readonly Span[];
  /** How many rows it tries to insert, unless a query supplies them. */
  readonly rowCount: number | undefined;
  /** What becomes of a row that collides with another. */
  readonly onConflict: 'fail' | 'skip' | 'update' | 'replace';
}

const MODIFIERS = ['LOW_PRIORITY', 'HIGH_PRIORITY', 'DELAYED', 'IGNORE'];

const outlines = new WeakMap<SqlPart, Insert | undefined>();

export function parseInsert(part: SqlPart): Insert | undefined {
  if (part.verb !== 'INSERT' && part.verb !== 'REPLACE') return undefined;
  if (!outlines.has(part)) outlines.set(part, outline(part));
  return outlines.get(part);
}

function outline(part: SqlPart): Insert | undefined {
  const { tokens } = part;
  const verb = tokens.findIndex((token) => token.depth === 0 && isWord(token, part.verb));
  let index = verb + 1;
  while (isWord(tokens[index], ...MODIFIERS)) index++;
  if (isWord(tokens[index], 'OR')) index += 2;
  const opening = tokens.slice(verb, index);
  const table = readQualifiedName(part, isWord(tokens[index], 'INTO') ? index + 1 : index);
  if (!table) return undefined;

  const source = tokens.findIndex((_, at) => at >= table.to && startsSource(tokens, at));
  const listed = isWord(tokens[source], 'VALUES', 'VALUE') && tokens[source]?.depth === 0;
  const tuples = listed ? readTuples(tokens, source + 1) : [];
  const single = isWord(tokens[source], 'DEFAULT', 'SET');
  return {
    table,
    tuples,
    rowCount: single ? 1 : tuples.length || undefined,
    onConflict: conflictAction(opening, tokens.slice(table.to)),
  };
}

function startsSource(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (isWord(token, 'SELECT', 'VALUES', 'TABLE')) return true;
  if (token?.depth !== 0) return false;
  // PostgreSQL's OVERRIDING SYSTEM VALUE is not MySQL's synonym for VALUES.
  return isWord(token, 'DEFAULT', 'SET') || (isWord(token, 'VALUE') && !isWord(tokens[index - 2], 'OVERRIDING'));
}

/** Nothing when the list is only the start of a query, as in `VALUES (1) UNION ...`. */
function readTuples(tokens: readonly Token[], first: number): Span[] {
  const tuples: Span[] = [];
  let from = first;
  do {
    const open = isWord(tokens[from], 'ROW') ? from + 1 : from;
    const close = isSymbol(tokens[open], '(') ? closingOf(tokens, open) : -1;
    if (close < 0) return [];
    tuples.push({ from, to: close + 1 });
    from = close + 2;
  } while (isSymbol(tokens[from - 1], ','));
  const next = tokens[from - 1];
  return !next || isWord(next, 'ON', 'AS', 'RETURNING') ? tuples : [];
}

function conflictAction(opening: readonly Token[], rest: readonly Token[]): Insert['onConflict'] {
  const follows = (first: string, second: string): boolean =>
    rest.some((token, index) => token.depth === 0 && isWord(token, first) && isWord(rest[index + 1], second));
  if (follows('DO', 'UPDATE') || follows('KEY', 'UPDATE')) return 'update';
  if (opening.some((token) => isWord(token, 'REPLACE'))) return 'replace';
  return follows('DO', 'NOTHING') || opening.some((token) => isWord(token, 'IGNORE')) ? 'skip' : 'fail';
}

/** Words that may stand before a parenthesis in a row without making it depend on the rows before it. */
const INDEPENDENT = new Set(
  `ROW CAST CONVERT COALESCE NULLIF IFNULL IF IIF IN AND OR NOT CASE WHEN THEN ELSE GREATEST LEAST ABS ROUND FLOOR CEIL
   LOWER UPPER TRIM LTRIM RTRIM CONCAT SUBSTR SUBSTRING REPLACE LENGTH HEX UNHEX MD5 ENCODE DECODE
   NOW CURRENT_TIMESTAMP UTC_TIMESTAMP DATE TIME DATETIME TIMESTAMP STRFTIME UNIXEPOCH TO_TIMESTAMP FROM_UNIXTIME
   JSON JSONB TO_JSON TO_JSONB JSON_OBJECT JSON_ARRAY JSON_BUILD_OBJECT JSONB_BUILD_OBJECT
   UUID GEN_RANDOM_UUID RANDOM RANDOMBLOB NEXTVAL CHAR VARCHAR DECIMAL NUMERIC`.split(/\s+/),
);

/**
 * The one row of an INSERT that gives the same outcome when that row is repeated as when the statement is. A subquery
 * or an unknown function might read the rows before its own, and an upsert may not meet a key twice in one statement.
 */
export function repeatableRow(part: SqlPart): Span | undefined {
  const insert = parseInsert(part);
  const [tuple, another] = insert?.tuples ?? [];
  if (!insert || !tuple || another || isWord(part.tokens[0], 'WITH')) return undefined;
  if (insert.onConflict === 'update' || insert.onConflict === 'replace') return undefined;
  const independent = part.tokens.every((token, index) => {
    if (isWord(token, 'SELECT', 'TABLE')) return false;
    if (index < tuple.from || index >= tuple.to) return token.kind !== 'placeholder';
    const isCall = (token.kind === 'word' || token.kind === 'quoted') && isSymbol(part.tokens[index + 1], '(');
    return !isCall || (INDEPENDENT.has(token.value) && !isSymbol(part.tokens[index - 1], '.'));
  });
  return independent ? tuple : undefined;
}
