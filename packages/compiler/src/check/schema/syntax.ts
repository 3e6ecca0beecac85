import { distance } from 'fastest-levenshtein';
import { isSymbol, isWord, type Token, tokenise } from '../../../../runtime/src/sql/tokenise.js';
import { Refusal } from '../../database/build-database.js';
import type { Finding } from './finding.js';
import type { Inspector } from './inspector.js';

const CLAUSES = 'FROM WHERE GROUP HAVING ORDER LIMIT UNION RETURNING'.split(' ');
const KEYWORDS = [
  ...CLAUSES,
  ...`SELECT INSERT UPDATE DELETE INTO VALUES SET JOIN LEFT RIGHT INNER OUTER CROSS USING AND NOT NULL LIKE BETWEEN EXISTS
  DISTINCT OFFSET ASC DESC CASE WHEN THEN ELSE END WITH RECURSIVE CONFLICT DUPLICATE DEFAULT OVER PARTITION TABLE CREATE
  ALTER DROP AS BY IN IS ON OR`.split(/\s+/),
];

/** A misspelt keyword is often read as an alias, so that the database objects only to something after it. */
const LOOK_BACK = 3;

/** Finds the user's mistake at or just before the token at which the database gave up. */
export async function syntaxFinding(sql: string, { details }: Refusal, inspector: Inspector): Promise<Finding> {
  const tokens = tokenise(sql, inspector.lexicon);
  const position = details.position ?? 0;
  const found = tokens.findIndex(({ end }) => end > position);
  const index = found < 0 ? tokens.length : found;
  const textOf = (token: Token): string => sql.slice(token.start, token.end).slice(0, 40).split('\n')[0] as string;
  const at = (token: Token, suggestion?: string): Finding => ({
    code: 'TB1410',
    at: token,
    message: `Syntax error at ${token.kind === 'placeholder' ? 'this parameter' : `'${textOf(token)}'`}.`,
    suggestion,
  });

  /** Whether the SQL parses with a token replaced, or at least gets well past this fault. */
  const isMended = async (token: Token, replacement: string): Promise<boolean> => {
    const outcome = await inspector.inspect(sql.slice(0, token.start) + replacement + sql.slice(token.end));
    if (!(outcome instanceof Refusal) || outcome.kind !== 'syntax') return true;
    return (outcome.details.position ?? 0) > (tokens[index + LOOK_BACK]?.end ?? sql.length + replacement.length);
  };

  for (const token of tokens.slice(Math.max(0, index - LOOK_BACK), index + 1).reverse()) {
    for (const keyword of nearKeywords(token))
      if (await isMended(token, keyword)) return at(token, `Did you mean '${keyword}'?`);
  }
  const [before, token] = [tokens[index - 1], tokens[index]];
  const endsList = !token || isWord(token, ...CLAUSES) || isSymbol(token, ')');
  const isLeftOver = before && endsList && (isSymbol(before, ',') || isWord(before, 'AND', 'OR', 'WHERE'));
  if (isLeftOver) return at(before, 'Nothing follows it. Remove it, or let <where>, <set> or <trim> do so.');
  if (token) return at(token, details.hint);
  const unclosed = tokens.findLast(
    (open, place) => isSymbol(open, '(') && tokens.every((later, after) => after <= place || later.depth > open.depth),
  );
  if (unclosed) return at(unclosed, 'It is never closed.');
  return { code: 'TB1410', at: before ?? { start: 0, end: 0 }, message: 'Syntax error: the statement ends too soon.' };
}

function nearKeywords({ kind, value }: Token): string[] {
  if (kind !== 'word' || value.length < 2 || KEYWORDS.includes(value)) return [];
  const sorted = (word: string): string => [...word].sort().join('');
  const edits = (keyword: string): number => (sorted(keyword) === sorted(value) ? 0 : distance(keyword, value));
  return KEYWORDS.filter((keyword) => edits(keyword) <= (keyword.length > 5 ? 2 : value.length > 2 ? 1 : 0)).sort(
    (a, b) => edits(a) - edits(b),
  );
}
