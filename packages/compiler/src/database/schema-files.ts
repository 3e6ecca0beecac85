import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import type { SqlPart } from '../../../runtime/src/sql/analyse.js';
import { type Lexicon, lexicons } from '../../../runtime/src/sql/lexicon.js';
import { isSymbol, isWord, type Token } from '../../../runtime/src/sql/tokenise.js';
import type { DatabaseConfig, ResolvedConfig } from '../config/resolved.js';
import type { Problem } from '../model/problem.js';
import type { SourceFiles } from '../read/source-files.js';
import { DatabaseUnavailable, type EmbeddedDatabase, Refusal } from './build-database.js';
import { readScript } from './schema-script.js';
import { unavailable } from './setup.js';

const MAX_PROBLEMS = 20;

/** Rows, permissions and transactions, none of which changes how a statement is prepared. */
const IRRELEVANT = new Set(
  'INSERT REPLACE UPDATE DELETE TRUNCATE COPY GRANT REVOKE BEGIN START COMMIT END ANALYZE VACUUM REFRESH'.split(' '),
);

const included = new WeakMap<ResolvedConfig, Set<string>>();

interface SchemaStatement {
  readonly file: string;
  readonly part: SqlPart;
}

/** The files that `database.schema` names. A folder or a glob gives its files in natural order, a folder none that undoes another. */
function sqlFiles(config: ResolvedConfig): string[] {
  const natural = new Intl.Collator('en', { numeric: true }).compare;
  const found = (config.database?.schema ?? []).flatMap((entry) => {
    const isFolder = statSync(entry, { throwIfNoEntry: false })?.isDirectory();
    if (!isFolder && (existsSync(entry) || !isDynamicPattern(entry))) return [entry];
    const matches = globSync(isFolder ? '**/*.sql' : entry, { cwd: isFolder ? entry : config.root, absolute: true });
    return matches
      .filter((match) => !isFolder || !/\bdown\.sql$/.test(match))
      .map((match) => resolve(match))
      .sort(natural);
  });
  return [...new Set(found)];
}

/** What to watch: the schema's files, what they included when last loaded, and the folders where more may appear. */
export function schemaSources(config: ResolvedConfig): string[] {
  const entries = config.database?.schema ?? [];
  const folders = entries.map((entry) => (existsSync(entry) ? entry : entry.replace(/[\\/][^\\/]*[*?{[].*$/, '')));
  return [
    ...new Set([
      ...sqlFiles(config),
      ...folders.filter((folder) => folder !== config.root),
      ...(included.get(config) ?? []),
    ]),
  ];
}

export async function loadSchema(
  config: ResolvedConfig,
  files: SourceFiles,
  start: (sources: readonly string[]) => Promise<EmbeddedDatabase>,
): Promise<EmbeddedDatabase> {
  const paths = sqlFiles(config);
  if (paths.length === 0) {
    throw unavailable(
      config,
      'TB1401',
      "'database.schema' matches no file.",
      'Name the SQL files that create the tables.',
    );
  }
  const lexicon = lexicons[(config.database as DatabaseConfig).dialect];
  const statements = paths.flatMap((path) => statementsOf([path], config, files, lexicon));
  const database = await start(statements.map(({ part }) => part.sql));
  const problems: Problem[] = [];
  const missing = new Set<string>();
  let hasCreated = false;
  for (const statement of statements) {
    try {
      await database.define(statement.part);
      hasCreated ||= statement.part.verb === 'CREATE';
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.kind !== 'syntax' && clearsAway(statement.part, hasCreated)) continue;
      // What fails for want of something that already failed is not a second mistake.
      const { tokens } = statement.part;
      if (!tokens.some((token) => missing.has(token.value.toUpperCase()))) problems.push(problemOf(statement, error));
      if (problems.length === MAX_PROBLEMS) break;
      const created = createdName(tokens);
      if (created) missing.add(created.value.toUpperCase());
    }
  }
  if (problems.length > 0) throw new DatabaseUnavailable(problems);
  return database;
}

/** `trail` is the file to read, after those that include it. */
function statementsOf(
  trail: string[],
  config: ResolvedConfig,
  files: SourceFiles,
  lexicon: Lexicon,
): SchemaStatement[] {
  const file = trail.at(-1) as string;
  if (trail.length > 1) included.set(config, (included.get(config) ?? new Set<string>()).add(file));
  return readScript(files.read(file), lexicon).flatMap((entry) => {
    if ('tokens' in entry) return matters(entry) ? [{ file, part: entry }] : [];
    const path = [dirname(file), config.root].map((from) => resolve(from, entry.path)).find(existsSync);
    if (path && !trail.includes(path)) return statementsOf([...trail, path], config, files, lexicon);
    const message = `The included file '${entry.path}' ${path ? 'includes itself' : 'does not exist'}.`;
    throw new DatabaseUnavailable([{ code: 'TB1403', at: { file, offset: entry.offset, length: 1 }, message }]);
  });
}

function matters({ verb, tokens }: SqlPart): boolean {
  // The SQLite shell dumps a virtual table as a row of the catalog.
  return !IRRELEVANT.has(verb) || isWord(tokens[2], 'SQLITE_SCHEMA', 'SQLITE_MASTER');
}

/** A dump made with `--clean` first takes apart what it expects to find. */
function clearsAway({ verb, tokens }: SqlPart, hasCreated: boolean): boolean {
  return verb === 'DROP' || (!hasCreated && tokens.some((token) => isWord(token, 'DROP')));
}

function createdName(tokens: readonly Token[]): Token | undefined {
  if (!isWord(tokens[0], 'CREATE')) return undefined;
  let index = tokens.findIndex((token) => isWord(token, 'TABLE', 'VIEW', 'TYPE', 'DOMAIN', 'FUNCTION', 'SEQUENCE')) + 1;
  if (index === 0) return undefined;
  if (isWord(tokens[index], 'IF')) index += 3;
  return tokens[isSymbol(tokens[index + 1], '.') ? index + 2 : index];
}

function problemOf({ file, part }: SchemaStatement, { message, details }: Refusal): Problem {
  const subject = details.subject?.split('.').at(-1)?.toUpperCase();
  const token =
    part.tokens.find(({ value, end }) =>
      details.position === undefined ? value.toUpperCase() === subject : end > part.offset + details.position,
    ) ?? (part.tokens.at(details.position === undefined ? 0 : -1) as Token);
  return {
    code: 'TB1403',
    at: { file, offset: token.start, length: token.end - token.start },
    message: `The schema does not load: ${message}.`,
    suggestion: details.hint,
  };
}
