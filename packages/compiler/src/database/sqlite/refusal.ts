import type BetterSqlite from 'better-sqlite3';
import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { tokenise } from '../../../../runtime/src/sql/tokenise.js';
import { Refusal, type RefusalKind } from '../build-database.js';
import { messageOf } from '../setup.js';

const PATTERNS: readonly (readonly [RefusalKind, RegExp])[] = [
  ['syntax', /^near "(.*)": syntax error$/s],
  ['syntax', /^unrecognized token: "(.*)"$/s],
  ['syntax', /^incomplete input$/],
  ['table', /^no such table: (.*)$/s],
  ['column', /^no such column: "(.*)" - should this be a string literal/s],
  ['column', /^no such column: (.*)$/s],
  ['column', /^table .* has no column named (.*)$/s],
  ['column', /^cannot join using column (.*) - column not present/s],
  ['ambiguous', /^ambiguous column name: (.*)$/s],
  ['function', /^no such function: (.*)$/s],
  ['other', /^(?:wrong number of arguments to|misuse of \w+:?) (?:function )?(.*)\(\)$/],
  ['other', /^(?:duplicate column name: |unknown column "|table "?)([^"\s]+)/],
  // A collation or a virtual table that the application registers on its own connection.
  ['unpreparable', /^no such (?:collation sequence|module): (.*)$/s],
];

/** Reads SQLite's message, which has no code and no position. `sql` is the text that it was given. */
export function sqliteRefusal(handle: BetterSqlite.Database, sql: string, error: unknown): Refusal {
  const message = messageOf(error);
  for (const [kind, pattern] of PATTERNS) {
    const match = pattern.exec(message);
    if (!match) continue;
    const subject = match[1];
    const position = kind === 'syntax' ? syntaxPosition(handle, sql, subject, message) : undefined;
    const hint = message.includes('string literal') ? 'Write a string in single quotes.' : undefined;
    return new Refusal(kind, message, { subject, position, hint });
  }
  return new Refusal('other', message);
}

/** Of the tokens that read as the message says, the first at which the SQL so far already fails in that way. */
function syntaxPosition(
  handle: BetterSqlite.Database,
  sql: string,
  near: string | undefined,
  message: string,
): number | undefined {
  if (near === undefined) return sql.length;
  const candidates = tokenise(sql, lexicons.sqlite).filter(({ start }) => sql.startsWith(near, start));
  const fails = (text: string): boolean => {
    try {
      handle.prepare(text);
      return false;
    } catch (error) {
      return messageOf(error) === message;
    }
  };
  const culprit = candidates.find(({ start, end }) => fails(sql.slice(0, Math.max(end, start + near.length))));
  return (culprit ?? candidates[0])?.start;
}
