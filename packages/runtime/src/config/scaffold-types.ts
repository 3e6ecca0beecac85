export const SCAFFOLD_METHODS = [
  'insert',
  'insertSelective',
  'selectByPrimaryKey',
  'updateByPrimaryKey',
  'updateByPrimaryKeyWithBLOBs',
  'updateByPrimaryKeySelective',
  'deleteByPrimaryKey',
  'selectByExample',
  'selectByExampleWithBLOBs',
  'countByExample',
  'updateByExample',
  'updateByExampleWithBLOBs',
  'updateByExampleSelective',
  'deleteByExample',
] as const;

export type ScaffoldMethod = (typeof SCAFFOLD_METHODS)[number];

/**
 * The config's `scaffold` key. Something to import is written `module#name`, where a module that starts with `.` is
 * relative to the config's folder: `./src/handlers.js#money`.
 */
export interface ScaffoldOptions extends SharedOptions {
  /** Tables to scaffold, as `name` or `schema.name`. `*` matches any characters. */
  include?: readonly string[] | undefined;
  exclude?: readonly string[] | undefined;
  /** The schemas to scaffold, each with its sub-folder. Unset means the default schema, in the folder itself. */
  schemas?: Readonly<Record<string, string>> | undefined;
  /** Options for single tables, by `name` or `schema.name`. */
  tables?: Readonly<Record<string, TableOptions>> | undefined;
  plugins?: readonly ScaffoldPlugin[] | undefined;
  /** Globs of the files in which `tybatis migration` looks for `@Table` models. Unset means all TypeScript files. */
  models?: readonly string[] | undefined;
  /** The Knex folder for `tybatis migration`, when the database is given by `url`. Unset means `migrations`. */
  migrations?: string | undefined;
}

export interface TableOptions extends SharedOptions {
  /** The model's name, which also names the mapper and the file. */
  model?: string | undefined;
}

/** Options for all tables, which a table's own add to or replace. */
export interface SharedOptions {
  /** Overrides, by column name. */
  columns?: Readonly<Record<string, ColumnOptions>> | undefined;
  /** `*` matches any characters. */
  ignoreColumns?: readonly string[] | undefined;
  /** False switches a method off. */
  methods?: { readonly [Method in ScaffoldMethod]?: boolean | undefined } | undefined;
  /** `extended` puts the model's name in each method's: `selectAlbumByPrimaryKey`. */
  methodNames?: 'plain' | 'extended' | undefined;
  /** An interface that mappers extend. */
  rootInterface?: string | undefined;
  /** An interface that models extend. */
  rootModel?: string | undefined;
  /** False keeps large-object columns in lists, and writes no `WithBLOBs` methods. */
  separateBlobs?: boolean | undefined;
  /** Trims white space from text, as it is read and written. */
  trimStrings?: boolean | undefined;
  /** Writes a zod schema for each model. */
  zod?: boolean | undefined;
}

export interface ColumnOptions {
  /** The property's name. */
  name?: string | undefined;
  /** The property's type, without `| null`: TypeScript, or `module#name`. */
  type?: string | undefined;
  /** A type handler, as `module#name`. */
  handler?: string | undefined;
}

export interface ScaffoldPlugin {
  /** Changes a model in place, before any source is written from it. */
  model?: ((model: ScaffoldModel) => void | Promise<void>) | undefined;
  /** Changes the source for a table, before it is merged. What it marks `@Generated` is replaced on later runs. */
  source?: ((source: string, model: ScaffoldModel) => string | Promise<string>) | undefined;
}

/** What is about to be written for one table. */
export interface ScaffoldModel {
  readonly schema: string;
  readonly table: string;
  readonly view: boolean;
  name: string;
  comment: string | undefined;
  properties: ScaffoldProperty[];
  /** Those that do not apply to the table are passed over. */
  methods: ScaffoldMethod[];
}

export interface ScaffoldProperty {
  readonly column: string;
  /** As the database writes it. */
  readonly sqlType: string;
  name: string;
  /** As in `ColumnOptions`. */
  type: string;
  handler: string | undefined;
  nullable: boolean;
  /** Left out of lists. */
  blob: boolean;
  comment: string | undefined;
}
