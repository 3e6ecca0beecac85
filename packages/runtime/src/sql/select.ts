import type { SqlPart } from './analyse.js';
import { closingOf, type Span } from './excerpt.js';
import { isSymbol, isWord, type Token } from './tokenise.js';

/** The outermost clauses of a query. Each span includes its keywords, and is empty when the clause is absent. */
export interface Select {
  /** Everything before the other clauses. */
  readonly body: Span;
  readonly orderBy: Span;
  /** LIMIT, OFFSET and FETCH together. */
  readonly limit: Span;
  /** FOR UPDATE and the like. */
  readonly locking: Span;
  /** The columns after SELECT, unless the body is a UNION or the like. */
  readonly list: Span | undefined;
  /** Whether a LIMIT may follow the body: not so after VALUES, or parentheses that may hold one already. */
  readonly takesLimit: boolean;
}

type Clause = 'orderBy' | 'limit' | 'locking';

export function parseSelect({ tokens }: SqlPart): Select {
  let from = 0;
  let to = tokens.length;
  while (isSymbol(tokens[from], '(') && closingOf(tokens, from) === to - 1) [from, to] = [from + 1, to - 1];
  const depth = from;

  const absent = { from: to, to };
  const clauses = { orderBy: absent, limit: absent, locking: absent };
  let bodyEnd = to;
  for (let index = to - 1; index > from; index--) {
    const clause = tokens[index]?.depth === depth ? clauseAt(tokens, index) : undefined;
    if (!clause) continue;
    clauses[clause] = { from: index, to: clauses[clause].from === bodyEnd ? clauses[clause].to : bodyEnd };
    bodyEnd = index;
  }

  const find = (...words: string[]): number =>
    tokens.findIndex((token, index) => index < bodyEnd && token.depth === depth && isKeyword(tokens, index, words));
  const select = find('SELECT');
  const compound = find('UNION', 'INTERSECT', 'EXCEPT') >= 0;
  const listEnd = find('FROM');
  return {
    body: { from, to: bodyEnd },
    ...clauses,
    list: select < 0 || compound ? undefined : { from: select + 1, to: listEnd < 0 ? bodyEnd : listEnd },
    takesLimit: (select >= 0 || compound || find('TABLE') >= 0) && find('VALUES') < 0,
  };
}

function clauseAt(tokens: readonly Token[], index: number): Clause | undefined {
  const next = tokens[index + 1];
  const is = (word: string): boolean => isKeyword(tokens, index, [word]);
  if (is('ORDER') && isWord(next, 'BY')) return 'orderBy';
  if (is('LIMIT') || (is('FETCH') && isWord(next, 'FIRST', 'NEXT'))) return 'limit';
  // Some databases allow a column named offset, which no operand follows.
  if (is('OFFSET') && startsOperand(tokens, index + 1)) return 'limit';
  if (is('FOR') && isWord(next, 'UPDATE', 'SHARE', 'NO', 'KEY')) return 'locking';
  return is('LOCK') && isWord(next, 'IN') ? 'locking' : undefined;
}

function startsOperand(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (token?.kind === 'number' || token?.kind === 'placeholder' || isSymbol(token, '(')) return true;
  return isWord(token, 'CAST', 'COALESCE', 'GREATEST', 'LEAST', 'CASE', 'NULL');
}

/** As opposed to a name that is spelt the same: `t.limit`, `@limit`, `AS limit`, `IS DISTINCT FROM`. */
function isKeyword(tokens: readonly Token[], index: number, words: readonly string[]): boolean {
  const before = tokens[index - 1];
  if (isWord(before, 'DISTINCT') && isWord(tokens[index], 'FROM')) return false;
  return isWord(tokens[index], ...words) && !isSymbol(before, '.') && !isSymbol(before, '@') && !isWord(before, 'AS');
}
