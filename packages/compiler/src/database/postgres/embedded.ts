import type { Knex } from 'knex';
import type { SqlPart } from '../../../../runtime/src/sql/analyse.js';
import type { ResolvedConfig } from '../../config/resolved.js';
import { type BuildDatabase, type EmbeddedDatabase, Refusal } from '../build-database.js';
import { findPeer, requirePeer } from '../setup.js';
import {
  isPostgresError,
  MAX_NAME_BYTES,
  numbered,
  type Parsed,
  postgresDescriber,
  postgresRefusal,
} from './describe.js';

const PGLITE = '@electric-sql/pglite';

/** The part of PGlite that is used here, so that building tybatis does not need the package. */
interface Pglite {
  exec(sql: string): Promise<PgliteResult[]>;
  query(sql: string, values?: unknown[]): Promise<PgliteResult>;
  describeQuery(
    sql: string,
    options: { paramTypes: readonly number[] },
  ): Promise<{ queryParams: { dataTypeID: number }[]; resultFields: Parsed['fields'] }>;
  close(): Promise<void>;
}

interface PgliteResult {
  readonly rows: Record<string, unknown>[];
  readonly fields: readonly unknown[];
  readonly affectedRows?: number;
}

/** What a dump says of the server that it came from, which an embedded database neither has nor needs. */
const ABOUT_THE_SERVER = new RegExp(
  [
    '^(CREATE|DROP|ALTER) (DATABASE|TABLESPACE|PUBLICATION|SUBSCRIPTION|EVENT TRIGGER|DEFAULT PRIVILEGES|SYSTEM) ',
    '^(DROP|ALTER) (ROLE|USER|GROUP) ',
    '^(COMMENT ON (DATABASE|EXTENSION)|SECURITY LABEL) ',
    '^SET (SESSION AUTHORIZATION|ROLE) ',
    '^ALTER (?!.* ADD ).* OWNER TO \\S+$',
    '^SELECT (PG_CATALOG \\. )?(SETVAL|LO_\\w+|LOWRITE) \\(',
  ].join('|'),
);

const EXTENSION = /create\s+extension\s+(?:if\s+not\s+exists\s+)?\\?"?([\w-]+)/gi;

export async function embedPostgres(config: ResolvedConfig, sources: readonly string[]): Promise<EmbeddedDatabase> {
  const { PGlite } = requirePeer<{ PGlite: { create(options: object): Promise<Pglite> } }>(config, PGLITE);
  return new EmbeddedPostgres(config, await PGlite.create({ extensions: extensionsFor(config, sources) }));
}

/** PGlite must be given its extensions as it starts. Most are bundled with it, and some are packages of their own. */
function extensionsFor(config: ResolvedConfig, sources: readonly string[]): Record<string, unknown> {
  const extensions: Record<string, unknown> = {};
  for (const [, written = ''] of sources.flatMap((source) => [...source.matchAll(EXTENSION)])) {
    const name = written.toLowerCase().replaceAll('-', '_');
    for (const specifier of [
      `${PGLITE}/contrib/${name}`,
      `${PGLITE}/${name}`,
      `${PGLITE}-${name}`,
      `${PGLITE}-pg${name}`,
    ]) {
      const extension = extensions[name] ?? findPeer<Record<string, unknown>>(config, specifier)?.[name];
      if (extension) extensions[name] = extension;
    }
  }
  return extensions;
}

class EmbeddedPostgres implements EmbeddedDatabase {
  readonly dialect = 'postgres';
  readonly maxNameBytes = MAX_NAME_BYTES;
  readonly describe: BuildDatabase['describe'];
  /** What `ALTER DATABASE ... SET search_path` gives every connection. */
  private defaultPath: string | undefined;
  private readonly lacking: (string | undefined)[] = [];

  constructor(
    private readonly config: ResolvedConfig,
    private readonly pglite: Pglite,
  ) {
    const parse = async (text: string, paramTypes: readonly number[]): Promise<Parsed> => {
      const { queryParams, resultFields } = await pglite.describeQuery(text, { paramTypes });
      return { parameters: queryParams.map((parameter) => parameter.dataTypeID), fields: resultFields };
    };
    this.describe = postgresDescriber(parse, (sql) => this.query(sql));
  }

  async query(sql: string, values: readonly unknown[] = []): Promise<Record<string, unknown>[]> {
    return (await this.pglite.query(numbered(sql), [...values])).rows;
  }

  async define(part: SqlPart): Promise<void> {
    const words = part.tokens.map((token) => token.value).join(' ');
    if (/^ALTER (DATABASE|ROLE|USER) .*SET SEARCH_PATH /.test(words)) {
      this.defaultPath = /search_path\s*(?:=|to\b)(.*)/is.exec(part.sql)?.[1];
    }
    if (ABOUT_THE_SERVER.test(words)) return;
    try {
      await this.pglite.exec(part.sql);
    } catch (error) {
      if (!isPostgresError(error)) throw error;
      const role = /^role "([^"]+)" does not exist$/.exec(error.message)?.[1];
      if (role) return this.pglite.exec(`CREATE ROLE "${role}"`).then(() => this.define(part));
      // Another version's settings; and an extension that is missing matters only to what uses it.
      if (words.startsWith('CREATE EXTENSION '))
        this.lacking.push(...Array.from(part.sql.matchAll(EXTENSION), ([, name]) => name));
      if (/^(SET|CREATE (EXTENSION|ROLE|USER|SCHEMA PUBLIC))\b/.test(words)) return;
      const { kind, message, details } = postgresRefusal(error, part.sql);
      const lack = `PGlite lacks the extension ${this.lacking.join(', ')}: if that is the cause, use 'database.url'.`;
      throw new Refusal(
        kind,
        message,
        this.lacking.length > 0 && kind !== 'syntax' ? { ...details, hint: lack } : details,
      );
    }
  }

  /** pg_dump empties the search path. One that a file chose is kept, ahead of `public`. */
  async settle(): Promise<void> {
    const [row] = await this.query("SELECT current_setting('search_path') AS path");
    const chosen = String(row?.path).replace(/^""$/, '');
    await this.pglite.exec('RESET ALL');
    if (this.defaultPath) await this.pglite.exec(`SET search_path TO ${this.defaultPath}`);
    else await this.query("SELECT set_config('search_path', ?, false)", [chosen ? `${chosen}, public` : 'public']);
  }

  knexClient(): typeof Knex.Client {
    const connection = pgConnection(this.pglite);
    return class extends requirePeer<typeof Knex.Client>(this.config, 'knex', '/lib/dialects/postgres/index.js') {
      override initializeDriver(): void {}
      override async acquireRawConnection(): Promise<unknown> {
        const { rows } = await connection.run('SHOW server_version');
        this.version = String(rows[0]?.server_version);
        return connection;
      }
      override async destroyRawConnection(): Promise<void> {}
    };
  }

  close(): Promise<void> {
    return this.pglite.close();
  }
}

/** As much of a `pg` client as Knex uses. */
function pgConnection(pglite: Pglite) {
  async function run(text: string, values: unknown[] = []) {
    // Only a query with no values may hold several statements.
    const result = values.length > 0 ? await pglite.query(text, values) : (await pglite.exec(text)).at(-1);
    const verb = /\w+/.exec(text)?.[0].toUpperCase();
    const rows = result?.rows ?? [];
    return { rows, rowCount: result?.affectedRows || rows.length, command: verb === 'WITH' ? 'SELECT' : verb };
  }
  const query = (
    request: { text: string; values: unknown[] },
    done: (error: unknown, result?: unknown) => void,
  ): void => void run(request.text, request.values).then((result) => done(null, result), done);
  return { run, query };
}
