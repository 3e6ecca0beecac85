import { analyse, type SqlPart } from '../../../runtime/src/sql/analyse.js';
import type { Lexicon } from '../../../runtime/src/sql/lexicon.js';
import { scan } from '../../../runtime/src/sql/tokenise.js';

/** psql's `\i` and `\ir`, or the SQLite shell's `.read`. */
export interface Include {
  readonly path: string;
  readonly offset: number;
}

const INCLUDE = /^(?:\\(?:ir?|include(?:_relative)?)|\.read)\s+(?:(['"])(.+)\1|([^\s;]+))/;
const END_OF_COPY = /^\\\.$/gm;

/** The statements and includes of a file written for psql or the SQLite shell, in order, at their own offsets. */
export function readScript(text: string, lexicon: Lexicon): (SqlPart | Include)[] {
  const includes: Include[] = [];
  let sql = '';
  const blank = (from: number, to: number): void => {
    sql += text.slice(sql.length, from) + ' '.repeat(to - from);
  };
  /** Where the statement being read began, or -1 between statements. */
  let statement = -1;
  for (let start = 0; start < text.length; ) {
    let { kind, end } = scan(text, start, lexicon);
    const symbol = kind === 'symbol' ? text[start] : undefined;
    if (symbol === '\\' || (symbol === '.' && statement < 0)) {
      end = lineEnd(text, start);
      const line = text.slice(start, end);
      const included = INCLUDE.exec(line);
      if (included) includes.push({ path: included[2] ?? included[3] ?? '', offset: start });
      if (readsRows(line.slice(1))) end = rowsEnd(text, end);
      blank(start, end);
      // `\gexec` and `\gset` end a statement, as `;` does.
      if (line.startsWith('\\g')) [sql, statement] = [`${sql.slice(0, -1)};`, -1];
    } else if (symbol === ';') {
      if (statement >= 0 && readsRows(text.slice(statement, start))) {
        end = rowsEnd(text, end);
        blank(start + 1, end);
      }
      statement = -1;
    } else if (statement < 0 && kind !== 'space' && kind !== 'comment') statement = start;
    start = end;
  }
  const startOf = (entry: SqlPart | Include): number =>
    ('tokens' in entry ? entry.tokens[0]?.start : entry.offset) ?? 0;
  return [...analyse(sql + text.slice(sql.length), lexicon), ...includes].sort((a, b) => startOf(a) - startOf(b));
}

function readsRows(statement: string): boolean {
  return /^copy\b[\s\S]*\bfrom\s+stdin\b/i.test(statement);
}

function rowsEnd(text: string, from: number): number {
  END_OF_COPY.lastIndex = from;
  return END_OF_COPY.test(text) ? END_OF_COPY.lastIndex : text.length;
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}
