import { isSymbol, isWord, type Token } from '../../../../runtime/src/sql/tokenise.js';

/** What a `${}` pastes until its surroundings are known. Each is as long as what replaces it, and tokenises as a word. */
export const SOME_NUMBER = '\ue001';
export const SOME_TEXT = '\ue000'.repeat(4);

export const HAS_STAND_IN = /[\ue000\ue001]/;

/**
 * How far a database's refusal of a variant is to be believed: wholly, only about the names of tables and columns,
 * or not at all.
 */
export type Trust = 'full' | 'names' | 'none';

const CLAUSES = [
  'SELECT',
  'FROM',
  'JOIN',
  'SET',
  'VALUES',
  'WHERE',
  'GROUP',
  'HAVING',
  'ORDER',
  'LIMIT',
  'OFFSET',
  'RETURNING',
];
const AFTER_ORDERING = ['ASC', 'DESC', 'NULLS', 'LIMIT', 'OFFSET', 'FETCH', 'FOR', SOME_TEXT];

/** Puts SQL in the place of each unknown text, where the rest of the statement can be judged without it. */
export function fillStandIns(sql: string, tokens: readonly Token[]): { sql: string; trust: Trust } {
  let filled = sql;
  let trust: Trust = 'full';
  for (const [index, token] of tokens.entries()) {
    if (!HAS_STAND_IN.test(token.value)) continue;
    const found = standIn(tokens, index);
    if (!found) return { sql, trust: 'none' };
    filled = filled.slice(0, token.start) + found.text.padEnd(token.end - token.start) + filled.slice(token.end);
    if (!found.certain) trust = 'names';
  }
  return { sql: filled, trust };
}

function standIn(tokens: readonly Token[], index: number): { text: string; certain: boolean } | undefined {
  const token = tokens[index] as Token;
  const [previous, next] = [tokens[index - 1], tokens[index + 1]];
  if (token.kind === 'string') return { text: token.value.replace(new RegExp(HAS_STAND_IN, 'g'), '1'), certain: false };
  if (token.kind !== 'word' || isSymbol(previous, '.') || isSymbol(next, '.')) return undefined;
  if (token.value === SOME_NUMBER) return { text: '1', certain: true };
  if (token.value !== SOME_TEXT) return undefined;

  // Before WHERE, pasted text could bring in tables or columns that the rest relies on.
  const clause = tokens.findLast((each, at) => at < index && each.depth <= token.depth && isWord(each, ...CLAUSES));
  const isOperand =
    previous?.kind === 'symbol'
      ? previous.value !== ')'
      : isWord(previous, 'WHERE', 'HAVING', 'AND', 'OR', 'NOT', 'LIKE');
  if (isWord(clause, 'WHERE', 'HAVING')) return { text: isOperand ? 'NULL' : '', certain: false };
  if (!isWord(clause, 'ORDER', 'LIMIT', 'OFFSET')) return undefined;
  const startsItem = isSymbol(previous, ',') || isWord(previous, 'BY', 'LIMIT', 'OFFSET');
  const endsItem = !next || isSymbol(next, ',') || isSymbol(next, ';') || isWord(next, ...AFTER_ORDERING);
  return {
    text: startsItem || isOperand ? '1' : '',
    certain: endsItem && token.depth === 0 && (startsItem || !isOperand),
  };
}
