import type { Knex } from 'knex';
import type { ColumnInfo } from '../../../runtime/src/result.js';
import type { SqlPart } from '../../../runtime/src/sql/analyse.js';
import type { DatabaseId, SqlValue } from '../../../runtime/src/statement.js';
import type { Problem } from '../model/problem.js';

/** The database that a build asks about the schema. In its SQL `?` is a placeholder and `??` a question mark. */
export interface BuildDatabase {
  readonly dialect: DatabaseId;
  /** Dates have no type of their own, and so live in text and integer columns too. */
  readonly untypedDates?: boolean;
  /** A longer name is cut short. */
  readonly maxNameBytes?: number;
  /** Reads the catalog. A live database refuses any write. */
  query(sql: string, values?: readonly unknown[]): Promise<Record<string, unknown>[]>;
  /**
   * Prepares one statement without running it. `examples` are values of the types that it will bind. Rejects with
   * `Refusal`, or with `DatabaseUnavailable`.
   */
  describe(sql: string, examples?: readonly SqlValue[]): Promise<Description>;
  close(): Promise<void>;
}

/** An empty database in memory, for schema files or migrations to fill. */
export interface EmbeddedDatabase extends BuildDatabase {
  /** Runs a statement of a schema file, unless it says nothing about the schema. Rejects with `Refusal`. */
  define(statement: SqlPart): Promise<void>;
  /** Undoes the settings that loading left on the connection. */
  settle(): Promise<void>;
  /** A Knex client whose one connection is this database. */
  knexClient(): typeof Knex.Client;
}

export interface Description {
  readonly columns: readonly DescribedColumn[];
  /** The type of each placeholder that the database infers one for. */
  readonly parameters?: readonly (ColumnType | undefined)[] | undefined;
}

export interface ColumnType extends Omit<ColumnInfo, 'name'> {
  /** The database's own name for the type, for messages. */
  readonly typeName: string;
}

export interface DescribedColumn extends ColumnType {
  readonly name: string;
}

export type RefusalKind =
  | 'syntax'
  | 'table'
  | 'column'
  | 'ambiguous'
  | 'function'
  /** Not the statement's fault: it cannot be prepared ahead of time, or not by this user. */
  | 'unpreparable'
  | 'other';

export interface RefusalDetails {
  /** The name or the token that the database complains of, such as `t.titel`. */
  readonly subject?: string | undefined;
  /** An index into the SQL, where the database gives one. */
  readonly position?: number | undefined;
  readonly hint?: string | undefined;
}

/** The database's reason for not accepting a statement. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly details: RefusalDetails = {},
  ) {
    super(message);
  }
}

/** The database could not be opened, loaded or kept. */
export class DatabaseUnavailable extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => problem.message).join('\n'));
  }
}
