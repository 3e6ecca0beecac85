import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { isSymbol, isWord, type Token, tokenise } from '../../../../runtime/src/sql/tokenise.js';

/** One entry in the parentheses of a CREATE TABLE: a column, or a table constraint. */
export interface Definition {
  readonly tokens: readonly Token[];
  readonly isColumn: boolean;
  /** The SQL comments above it and at the end of its line. */
  readonly comment: string | undefined;
}

/** SQLite keeps comments and CHECK constraints only as the text of the CREATE TABLE. */
export function readDefinitions(sql: string): { comment: string | undefined; definitions: Definition[] } {
  const tokens = tokenise(sql, lexicons.sqlite);
  const open = tokens.findIndex((token) => isSymbol(token, '('));
  if (open < 0 || isWord(tokens[1], 'VIEW', 'VIRTUAL')) return { comment: undefined, definitions: [] };
  const gapAfter = (index: number): Gap => comments(sql.slice(tokens[index]?.end, tokens[index + 1]?.start));
  const definitions: Definition[] = [];
  let start = open + 1;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.depth > 1 || (token.depth === 1 && !isSymbol(token, ','))) continue;
    const before = gapAfter(index - 1);
    const after = token.depth === 1 ? gapAfter(index).trailing : [];
    const lines = [...gapAfter(start - 1).leading, ...before.trailing, ...before.leading, ...after];
    const isColumn = !isWord(tokens[start], 'CONSTRAINT', 'PRIMARY', 'UNIQUE', 'CHECK', 'FOREIGN');
    definitions.push({ tokens: tokens.slice(start, index), isColumn, comment: lines.join('\n') || undefined });
    start = index + 1;
    if (token.depth === 0) break;
  }
  const name = gapAfter(open - 1);
  const comment = [...name.trailing, ...name.leading, ...gapAfter(open).trailing].join('\n') || undefined;
  return { comment, definitions };
}

/** The condition of each CHECK in a definition, with its parentheses, and where that text starts. */
export function checksOf({ tokens }: Definition, sql: string): { start: number; condition: string }[] {
  return tokens.flatMap((token, index) => {
    if (token.depth !== 1 || !isWord(token, 'CHECK')) return [];
    const close = tokens.slice(index + 2).find(({ depth }) => depth === 1);
    return [{ start: token.end, condition: sql.slice(token.end, close?.end) }];
  });
}

/** Only an INTEGER key counts by itself, so this name for its constraint says that it stands for a BIGINT. */
export const BIGINT_KEY = 'bigint_key';

export function isBigintKey({ tokens }: Definition): boolean {
  return tokens.some(
    (token, index) => isWord(tokens[index - 1], 'CONSTRAINT') && token.value.toLowerCase() === BIGINT_KEY,
  );
}

interface Gap {
  /** Comments that end the line of the token before. */
  readonly trailing: string[];
  readonly leading: string[];
}

function comments(gap: string): Gap {
  const result: Gap = { trailing: [], leading: [] };
  const lineEnd = gap.indexOf('\n');
  for (const match of gap.matchAll(/--+([^\n]*)|\/\*+(.*?)\*\//gs)) {
    const text = (match[1] ?? match[2] ?? '').replace(/^[ \t]+/gm, '').trim();
    if (text) (match.index < lineEnd ? result.trailing : result.leading).push(text);
  }
  return result;
}
