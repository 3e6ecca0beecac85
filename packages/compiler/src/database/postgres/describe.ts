import { arrayOid, postgresColumn, typeOid } from '../../../../runtime/src/dialects/postgres/columns.js';
import { parseWithTypes, placeholdersOf } from '../../../../runtime/src/dialects/postgres/parameter-types.js';
import { replacePlaceholders } from '../../../../runtime/src/sql/tokenise.js';
import { type BuildDatabase, type ColumnType, Refusal, type RefusalKind } from '../build-database.js';
import { placedIn } from '../position.js';

/** What a Parse and a Describe give, from a server or from PGlite. */
export interface Parsed {
  readonly parameters: readonly number[];
  readonly fields: readonly { readonly name: string; readonly dataTypeID: number }[];
}

export interface PostgresError extends Error {
  readonly code: string;
  readonly position?: string | undefined;
  readonly hint?: string | undefined;
}

export const MAX_NAME_BYTES = 63;

const FALLBACK_TYPES = [typeOid('text'), arrayOid('text')];

const KINDS: Readonly<Record<string, RefusalKind>> = {
  '42601': 'syntax',
  '42P01': 'table',
  '3F000': 'table',
  '42703': 'column',
  '42702': 'ambiguous',
  '42883': 'function',
  '42501': 'unpreparable',
};

/** Whether the server judged the statement, as opposed to losing the connection or shutting down. */
export function isPostgresError(error: unknown): error is PostgresError {
  const { severity, code = '' } = error as { severity?: string; code?: string };
  return severity !== undefined && !/^(?:08|57P|28|3D|53)/.test(code);
}

export function postgresRefusal(error: PostgresError, text: string): Refusal {
  const { code, message, hint } = error;
  // The server counts characters, from 1.
  const position = error.position ? [...text].slice(0, Number(error.position) - 1).join('').length : undefined;
  const subject =
    /^(?:column|relation|function|schema|type|column reference) ("[^"]+"|[^\s(]+)|entry for table "(.+)"/.exec(message);
  const kind = KINDS[code] ?? 'other';
  const misread = (kind === 'syntax' && !/^(?:syntax|unterminated)/.test(message)) || message.startsWith('operator');
  return new Refusal(misread ? 'other' : kind, message, {
    subject: (subject?.[1] ?? subject?.[2])?.replaceAll('"', ''),
    position,
    hint,
  });
}

/** Describes statements through `parse`, declaring the same parameter types as a session would. */
export function postgresDescriber(
  parse: (text: string, declared: readonly number[]) => Promise<Parsed>,
  query: BuildDatabase['query'],
): BuildDatabase['describe'] {
  const typeNames = new Map<number, string>();
  const typeOf = (oid: number): ColumnType => ({ ...postgresColumn('', oid), typeName: typeNames.get(oid) ?? '' });
  return async (sql, examples = []) => {
    const text = numbered(sql);
    const { fields, parameters, declared } = await parseWithTypes(placeholdersOf(sql), examples, async (types) => ({
      ...(await parse(text, types)),
      declared: types,
    })).catch((error: unknown) => {
      throw isPostgresError(error) ? placedIn(sql, postgresRefusal(error, text), placeholder) : error;
    });
    const unnamed = [...parameters, ...fields.map((field) => field.dataTypeID)].filter((oid) => !typeNames.has(oid));
    if (unnamed.length > 0) {
      const rows = await query(
        `SELECT oid, format_type(oid, NULL) AS name FROM pg_type WHERE oid IN (${unnamed.join()})`,
      );
      for (const { oid, name } of rows) typeNames.set(Number(oid), String(name));
    }
    return {
      columns: fields.map(({ name, dataTypeID }) => ({ ...typeOf(dataTypeID), name })),
      // Text is also what the server falls back on, and a session then goes by the value.
      parameters: parameters.map((oid, index) =>
        declared[index] || FALLBACK_TYPES.includes(oid) ? undefined : typeOf(oid),
      ),
    };
  };
}

export function numbered(sql: string): string {
  return replacePlaceholders(sql, placeholder);
}

function placeholder(index: number): string {
  return `$${index + 1}`;
}
