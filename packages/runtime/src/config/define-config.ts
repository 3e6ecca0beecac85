import type { ScaffoldOptions } from './scaffold-types.js';

/** What a `tybatis.config` file holds. Paths and globs are relative to that file. */
export interface Config {
  /** Globs of the files that hold `@Mapper` interfaces. One that starts with `!` excludes. */
  mappers?: readonly string[] | undefined;
  /** Globs of the XML files that mappers may refer to. By default, every XML file in the project. */
  xml?: readonly string[] | undefined;
  /** The tsconfig that resolves the mappers' imports. By default, the one nearest to each mapper. */
  tsconfig?: string | undefined;
  /** The database that statements are checked against. Give one of `schema`, `migrations` and `url`. */
  database?:
    | {
        dialect: 'sqlite' | 'postgres' | 'mysql';
        /** SQL files, loaded in order into an embedded database. */
        schema?: readonly string[] | undefined;
        /** A folder of Knex migrations, run in an embedded database. */
        migrations?: string | undefined;
        /** A live database, which is only ever read. `env:NAME` takes it from a variable. */
        url?: string | undefined;
      }
    | undefined;
  /** Options for `tybatis scaffold` and `tybatis migration`. */
  scaffold?: ScaffoldOptions | undefined;
}

/** Gives a `tybatis.config.ts` its types, for completion and checking in the editor. */
export function defineConfig(config: Config): Config {
  return config;
}
