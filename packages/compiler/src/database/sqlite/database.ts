import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type BetterSqlite from 'better-sqlite3';
import type { Knex } from 'knex';
import { sqliteColumn } from '../../../../runtime/src/dialects/sqlite/columns.js';
import type { SqlPart } from '../../../../runtime/src/sql/analyse.js';
import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { isWord, replacePlaceholders, tokenise } from '../../../../runtime/src/sql/tokenise.js';
import type { ResolvedConfig } from '../../config/resolved.js';
import { type BuildDatabase, type Description, type EmbeddedDatabase, Refusal } from '../build-database.js';
import { placedIn } from '../position.js';
import { messageOf, requirePeer, unavailable } from '../setup.js';
import { sqliteRefusal } from './refusal.js';

/** The file that a SQLite `url` names: a path, or a `sqlite:` or `file:` URL. */
function sqlitePath(config: ResolvedConfig, url: string): string {
  return url.startsWith('file:///')
    ? fileURLToPath(url)
    : resolve(config.root, url.replace(/^(?:sqlite3?|file):(?:\/\/)?/, ''));
}

export async function connectSqlite(config: ResolvedConfig, url: string): Promise<BuildDatabase> {
  const refuse = (message: string): Error =>
    unavailable(config, 'TB1401', message, "Correct 'database.url', or build without the schema check: --no-database.");
  // A server's URL is not shown, since it may hold a password.
  if (/^(?!sqlite|file).{2,}:\/\//.test(url))
    throw refuse("The dialect is sqlite, but the database URL is a server's.");
  const path = sqlitePath(config, url);
  if (!existsSync(path)) throw refuse(`Cannot open the database ${path}: it does not exist.`);
  const handle = open(config, path, { readonly: true, fileMustExist: true });
  try {
    handle.pragma('schema_version');
  } catch (error) {
    handle.close();
    throw refuse(`Cannot open the database ${path}: ${messageOf(error)}.`);
  }
  return new SqliteDatabase(config, handle);
}

export async function embedSqlite(config: ResolvedConfig): Promise<EmbeddedDatabase> {
  return new SqliteDatabase(config, open(config, ':memory:', {}));
}

function open(config: ResolvedConfig, path: string, options: BetterSqlite.Options): BetterSqlite.Database {
  const Database = requirePeer<typeof BetterSqlite>(config, 'better-sqlite3');
  try {
    return new Database(path, options);
  } catch (error) {
    const message = `Cannot open the database ${path}: ${messageOf(error).split('\n')[0]}`;
    throw unavailable(
      config,
      'TB1401',
      message,
      "If the driver itself does not load, run 'npm rebuild better-sqlite3'.",
    );
  }
}

class SqliteDatabase implements EmbeddedDatabase {
  readonly dialect = 'sqlite';
  readonly untypedDates = true;

  constructor(
    private readonly config: ResolvedConfig,
    private readonly handle: BetterSqlite.Database,
  ) {}

  async query(sql: string, values: readonly unknown[] = []): Promise<Record<string, unknown>[]> {
    return this.handle.prepare<unknown[], Record<string, unknown>>(replacePlaceholders(sql, () => '?')).all(...values);
  }

  async describe(sql: string): Promise<Description> {
    // Some pragmas take effect as they are prepared.
    if (/pragma/i.test(sql) && isPragma(sql)) throw new Refusal('unpreparable', 'a pragma is not prepared');
    const text = replacePlaceholders(sql, () => '?');
    let statement: BetterSqlite.Statement;
    try {
      statement = this.handle.prepare(text);
    } catch (error) {
      throw placedIn(sql, sqliteRefusal(this.handle, text, error), () => '?');
    }
    const columns = statement.reader ? statement.columns() : [];
    return { columns: columns.map(({ name, type }) => ({ ...sqliteColumn(name, type), typeName: type ?? '' })) };
  }

  async define(part: SqlPart): Promise<void> {
    const sql = inMemory(part);
    try {
      this.handle.exec(sql);
    } catch (error) {
      // The shell's `.schema` and `.dump` also list the tables that SQLite makes for itself.
      if (/reserved for internal use/.test(messageOf(error))) return;
      if (/already exists/.test(messageOf(error)) && this.isShadowTable(part)) return;
      throw sqliteRefusal(this.handle, sql, error);
    }
  }

  async settle(): Promise<void> {
    this.handle.pragma('query_only = ON');
  }

  knexClient(): typeof Knex.Client {
    const { config, handle } = this;
    return class extends requirePeer<typeof Knex.Client>(config, 'knex', '/lib/dialects/better-sqlite3/index.js') {
      override initializeDriver(): void {}
      override async acquireRawConnection(): Promise<unknown> {
        return handle;
      }
      override async destroyRawConnection(): Promise<void> {}
    };
  }

  async close(): Promise<void> {
    this.handle.close();
  }

  private isShadowTable({ tokens }: SqlPart): boolean {
    const name = tokens[2]?.value.replace(/^'|'$/g, '') ?? '';
    const shadow = this.handle.prepare(
      "SELECT 1 FROM pragma_table_list WHERE type = 'shadow' AND name = ? COLLATE NOCASE",
    );
    return shadow.get(name) !== undefined;
  }
}

function isPragma(sql: string): boolean {
  return isWord(
    tokenise(sql, lexicons.sqlite).find((token) => !isWord(token, 'EXPLAIN', 'QUERY', 'PLAN')),
    'PRAGMA',
  );
}

/** The statement as it must run so that it touches no file and no catalog row. */
function inMemory({ sql, verb, tokens }: SqlPart): string {
  if (verb === 'ATTACH') return `ATTACH ':memory:' AS "${tokens.at(-1)?.value.replace(/^'|'$|"/g, '')}"`;
  if (verb !== 'INSERT' || !isWord(tokens[1], 'INTO')) return sql;
  const definition = tokens.findLast((token) => token.kind === 'string');
  return definition?.value.slice(1, -1).replaceAll("''", "'") ?? '';
}
