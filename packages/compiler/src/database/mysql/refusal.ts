import { Refusal, type RefusalKind } from '../build-database.js';

export interface MysqlError extends Error {
  readonly errno: number;
}

const KINDS: Readonly<Record<number, RefusalKind>> = {
  1064: 'syntax',
  1146: 'table',
  1109: 'table',
  1051: 'table',
  1049: 'table',
  1054: 'column',
  1052: 'ambiguous',
  1305: 'function',
  1630: 'function',
  // Not allowed in a prepared statement, or not to this user, or not on a read-only server.
  1295: 'unpreparable',
  1044: 'unpreparable',
  1142: 'unpreparable',
  1143: 'unpreparable',
  1227: 'unpreparable',
  1370: 'unpreparable',
  1290: 'unpreparable',
  1792: 'unpreparable',
};

/** A lock that was waited for in vain, a shutdown, and a killed connection. */
const NO_JUDGEMENT = [1205, 1053, 1927];

/** Whether the server judged the statement, as opposed to losing the connection. */
export function isMysqlError(error: unknown): error is MysqlError {
  const { sqlState, fatal, errno = 0 } = error as { sqlState?: string; fatal?: boolean; errno?: number };
  return sqlState !== undefined && !fatal && !NO_JUDGEMENT.includes(errno);
}

export function mysqlRefusal({ errno, message }: MysqlError, text: string): Refusal {
  const kind = KINDS[errno] ?? 'other';
  if (kind === 'syntax') return new Refusal(kind, 'syntax error', { position: syntaxPosition(message, text) });
  const subject = /^(?:FUNCTION|PROCEDURE) (\S+)|'(.+?)'(?: |$)/.exec(message);
  return new Refusal(kind, message, { subject: subject?.[1] ?? subject?.[2] });
}

/** The message quotes the rest of the statement, cut short when it is long, and gives its line. */
function syntaxPosition(message: string, text: string): number | undefined {
  const [, rest, line] = /near '(.*)' at line (\d+)$/s.exec(message) ?? [];
  if (rest === undefined) return undefined;
  if (rest === '') return text.length;
  if (text.trimEnd().endsWith(rest.trimEnd())) return text.trimEnd().length - rest.trimEnd().length;
  const lineStart = text
    .trimStart()
    .split('\n', Number(line) - 1)
    .join('\n').length;
  // Characters that the message cannot hold come back as question marks.
  const found = text.indexOf(rest.replace(/\.\.\.$/, '').split(/(?<=.)\?/)[0] as string, lineStart);
  return found < 0 ? undefined : found;
}
