import type { ScaffoldOptions } from '../../../runtime/src/config/scaffold-types.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';

/** A validated config, with its defaults filled in and its paths absolute. */
export interface ResolvedConfig {
  /** The folder that globs and printed paths are relative to. */
  readonly root: string;
  /** The config file, when there is one. */
  readonly file: string | undefined;
  /** Globs. One that starts with `!` excludes. */
  readonly mappers: readonly string[];
  /** Globs of further XML files that mappers may refer to. Unset means every XML file under `root`. */
  readonly xml: readonly string[] | undefined;
  /** Unset means the tsconfig.json nearest to each mapper. */
  readonly tsconfig: string | undefined;
  readonly database: DatabaseConfig | undefined;
  /** As written: its paths are relative to `root`. */
  readonly scaffold?: ScaffoldOptions | undefined;
}

/** At most one of `schema`, `migrations` and `url` is set. With none, only the dialect is known. */
export interface DatabaseConfig {
  readonly dialect: DatabaseId;
  readonly schema?: readonly string[] | undefined;
  readonly migrations?: string | undefined;
  /** As written: `env:NAME` is read when the database is opened, and a SQLite path is relative to `root`. */
  readonly url?: string | undefined;
}
