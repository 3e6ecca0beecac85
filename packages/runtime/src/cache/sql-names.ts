import { isSymbol, isWord, type Token } from '../sql/tokenise.js';
import { foldName } from './tags.js';

/** A possibly schema-qualified name, folded. */
export interface TableName {
  readonly schema: string | undefined;
  readonly name: string;
}

const FROM_ENDS = 'WHERE GROUP HAVING WINDOW ORDER LIMIT OFFSET FETCH FOR UNION INTERSECT EXCEPT SELECT VALUES'.split(
  ' ',
);
const MODIFIERS = ['LOW_PRIORITY', 'HIGH_PRIORITY', 'DELAYED', 'IGNORE', 'INTO'];

/** SQLite takes a string where it wants a name, and so does MySQL for `"..."` under ANSI_QUOTES. */
function nameOf(token: Token | undefined, allowString = false): string | undefined {
  if (token?.kind === 'word' || token?.kind === 'quoted') return foldName(token.value);
  return token?.kind === 'string' && allowString ? foldName(token.value.slice(1, -1)) : undefined;
}

/** Every name in the SQL, whatever it stands for. */
export function allNames(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token) => nameOf(token) ?? []);
}

/** Every name that is followed by a parenthesis. */
export function calledNames(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token, index) => (isSymbol(tokens[index + 1], '(') && nameOf(token)) || []);
}

/** The names that stand where a query takes a table, without those that its WITH clauses define. */
export function tablesRead(tokens: readonly Token[]): TableName[] {
  const tables: TableName[] = [];
  /** What each open parenthesis is in the middle of. */
  const clauses: ('none' | 'select' | 'from')[] = ['none'];
  let expectsTable = false;
  for (const [index, token] of tokens.entries()) {
    const { depth } = token;
    if (isSymbol(token, '(')) clauses[depth + 1] = expectsTable ? 'from' : 'none';
    else if (isWord(token, 'SELECT', 'WITH', 'VALUES')) [clauses[depth], expectsTable] = ['select', false];
    else if (startsTable(tokens, index, clauses[depth])) [clauses[depth], expectsTable] = ['from', true];
    else if (isWord(token, ...FROM_ENDS) && !expectsTable) clauses[depth] = 'select';
    else if (expectsTable && !isWord(token, 'LATERAL', 'ONLY')) {
      expectsTable = false;
      const table = qualifiedName(tokens, index);
      if (table && !isSymbol(tokens[table.end], '(')) tables.push(table);
    }
  }
  const defined = definedNames(tokens);
  return tables.filter(({ schema, name }) => schema !== undefined || (!defined.has(name) && name !== 'DUAL'));
}

/** Whatever an INSERT, UPDATE, DELETE or MERGE in the SQL may change, erring towards more. */
export function tablesWritten(tokens: readonly Token[]): TableName[] {
  return tokens.flatMap((token, index) => {
    const previous = tokens[index - 1];
    const startsStatement = !previous || isSymbol(previous, '(') || isSymbol(previous, ')');
    if (!startsStatement || !isWord(token, 'INSERT', 'REPLACE', 'MERGE', 'UPDATE', 'DELETE')) return [];
    if (isWord(token, 'UPDATE', 'DELETE')) return namesUntil(tokens, index, token.value === 'UPDATE' ? 'SET' : 'WHERE');
    let target = index + (isWord(tokens[index + 1], 'OR') ? 3 : 1);
    while (isWord(tokens[target], ...MODIFIERS) && !isWord(tokens[target - 1], 'INTO')) target++;
    const hasOnly = token.value === 'MERGE' && isWord(tokens[target], 'ONLY');
    return qualifiedName(tokens, hasOnly ? target + 1 : target) ?? [];
  });
}

function startsTable(tokens: readonly Token[], index: number, clause: string | undefined): boolean {
  const token = tokens[index];
  if (isWord(token, 'JOIN', 'STRAIGHT_JOIN') || isSymbol(token, ',')) return clause === 'from';
  // Not the FROM of `extract(year FROM at)` or of `IS DISTINCT FROM`.
  return (
    isWord(token, 'TABLE') || (isWord(token, 'FROM') && clause === 'select' && !isWord(tokens[index - 1], 'DISTINCT'))
  );
}

function qualifiedName(tokens: readonly Token[], start: number): (TableName & { end: number }) | undefined {
  let last = start;
  while (isSymbol(tokens[last + 1], '.')) last += 2;
  const name = nameOf(tokens[last], true);
  return name === undefined
    ? undefined
    : { schema: last > start ? nameOf(tokens[last - 2], true) : undefined, name, end: last + 1 };
}

/** MySQL's UPDATE and DELETE may change any table that they join, so every name before `keyword` counts, but for those in ON. */
function namesUntil(tokens: readonly Token[], verb: number, keyword: string): TableName[] {
  const depth = tokens[verb]?.depth ?? 0;
  const names: TableName[] = [];
  let inCondition = false;
  for (let index = verb + 1; index < tokens.length; ) {
    const token = tokens[index];
    if (!token || token.depth < depth || (token.depth === depth && isWord(token, keyword))) break;
    if (isWord(token, 'ON', 'JOIN', 'STRAIGHT_JOIN') || isSymbol(token, ',')) inCondition = isWord(token, 'ON');
    const name = qualifiedName(tokens, index);
    if (name && !inCondition) names.push(name);
    index = name?.end ?? index + 1;
  }
  return names;
}

/** `name [(columns)] AS (...)`, after WITH or a comma. */
function definedNames(tokens: readonly Token[]): Set<string | undefined> {
  const definitions = tokens.filter((token, index) => {
    if (!isWord(tokens[index - 1], 'WITH', 'RECURSIVE') && !isSymbol(tokens[index - 1], ',')) return false;
    let next = index + 1;
    if (isSymbol(tokens[next], '(')) {
      do next++;
      while ((tokens[next]?.depth ?? 0) > token.depth);
      next++;
    }
    return (
      isWord(tokens[next], 'AS') && (isSymbol(tokens[next + 1], '(') || isWord(tokens[next + 1], 'MATERIALIZED', 'NOT'))
    );
  });
  return new Set(definitions.map((token) => nameOf(token)));
}
