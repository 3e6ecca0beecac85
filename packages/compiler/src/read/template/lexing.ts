import { type Lexicon, lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { type Lexeme, scan } from '../../../../runtime/src/sql/tokenise.js';
import type { DatabaseId } from '../../../../runtime/src/statement.js';
import type { Problem, Report } from '../../model/problem.js';

/** A word up to any `$`, but not the E of `E'...'`. */
const WORD_PART = /(?![Ee]')[A-Za-z_\u00a1-\uffff](?:\w|[^\s\0-\u00a0])*/y;

const COMMON: Lexicon = { ...lexicons.postgres, backtickNames: true };

/** What to try, in order, when no dialect is configured. */
const GUESSES: readonly Lexicon[] = [
  COMMON,
  { ...COMMON, nestedComments: false },
  { ...lexicons.mysql, dollarQuotes: true },
  { ...lexicons.sqlite, dollarQuotes: true },
];

/** Reads with the dialect's lexicon, or else with the first under which quotes and comments make the most sense. */
export function withLexicon<T>(
  dialect: DatabaseId | undefined,
  report: Report,
  read: (lexicon: Lexicon, report: Report) => T,
): T {
  let best: { result: T; problems: Problem[]; faults: number } | undefined;
  for (const lexicon of dialect ? [lexicons[dialect]] : GUESSES) {
    const problems: Problem[] = [];
    const result = read(lexicon, (problem) => problems.push(problem));
    const faults = problems.filter(({ code }) => code === 'TB1101' || code === 'TB1102').length;
    if (!best || faults < best.faults) best = { result, problems, faults };
    if (faults === 0) break;
  }
  const { result, problems } = best as NonNullable<typeof best>;
  for (const problem of problems) report(problem);
  return result;
}

/** The lexeme at `start`, in text as the user wrote it, where a `?` is no placeholder and a `$` may start a marker. */
export function scanWritten(text: string, start: number, lexicon: Lexicon): Lexeme {
  if (text[start] === '?' || text.startsWith('#>', start)) return { kind: 'symbol', end: start + 1 };
  WORD_PART.lastIndex = start;
  if (WORD_PART.test(text)) return { kind: 'word', end: WORD_PART.lastIndex };
  // Inside a name, a `$` starts no dollar quote.
  if (text[start] === '$' && /[\w$]/.test(text.charAt(start - 1))) return { kind: 'symbol', end: start + 1 };
  return scan(text, start, lexicon);
}
