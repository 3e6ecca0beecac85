import type { RowMapping } from './rows/row-mapping.js';
import type { ValueType } from './values/value-type.js';

export type DatabaseId = 'sqlite' | 'postgres' | 'mysql';

/** A checked argument. Each driver turns it into its database's own form. */
export type SqlValue = null | string | number | bigint | boolean | Date | Uint8Array | readonly SqlValue[];

/** SQL with its values. `?` is a placeholder wherever it stands, and `??` is a question mark. */
export interface Query {
  readonly sql: string;
  readonly values: readonly SqlValue[];
  /** A procedure's OUT and INOUT parameters. An OUT parameter's value is null. */
  readonly outputs?: readonly Output[] | undefined;
}

export interface Output {
  /** Position in `values`. */
  readonly index: number;
  readonly name: string;
  readonly mode: 'OUT' | 'INOUT';
  /** Where XML writes the value back, as MyBatis does. */
  readonly target?: { readonly object: unknown; readonly path: readonly string[]; readonly type: ValueType };
}

/** What the SQL text may depend on, besides the arguments. */
export interface BuildContext {
  readonly databaseId: DatabaseId | undefined;
  quoteIdentifier(name: string): string;
}

export type Arguments = readonly unknown[];

export type StatementKind = 'select' | 'insert' | 'update' | 'delete' | 'procedure';

/** One compiled statement. Generated code makes these with `statement()`. */
export interface Statement {
  /** `UserMapper.findById` */
  readonly id: string;
  readonly kind: StatementKind;
  /** Checks and encodes the arguments. Throws `BAD_PARAMETER` without naming the statement. */
  build(args: Arguments, context: BuildContext): Query;
  /** SQL for `session.verify` to prepare: the statement's text, or enough variants to take each branch. */
  readonly samples: readonly string[];
  /** Set on one of several variants of a method. The variant without one serves the other databases. */
  readonly databaseId?: DatabaseId | undefined;
  readonly rows?: RowMapping | undefined;
  /** Whether several rows may fold into one result, so that paging and streaming must count parents. */
  readonly folds?: boolean | undefined;
  /** What a write or a procedure resolves to when it is not read as rows. `count` unless given. */
  readonly returns?: 'void' | 'count' | 'boolean' | 'key' | undefined;
  /** The `ALL_ROWS` guard: how many UPDATEs or DELETEs may run without a WHERE. Unset means no guard. */
  readonly maxUnfiltered?: number | undefined;
  readonly timeoutMs?: number | undefined;
  readonly keys?: Keys | undefined;
  readonly procedure?: ProcedureResult | undefined;
  /** Where this statement's results are kept. */
  readonly cache?: CacheRegion | undefined;
  /** Names of cache regions to empty when this statement runs. */
  readonly flushes?: readonly string[] | undefined;
  /** Further names, besides `id`, by which a cache region's `flushOn` may know this statement. */
  readonly aliases?: readonly string[] | undefined;
}

/** The keys that an INSERT produces: `@GeneratedKey`, `useGeneratedKeys` or `<selectKey>`. */
export interface Keys {
  readonly columns: readonly KeyColumn[];
  /** A query that supplies the key, run on the same connection. Without one, the database's own keys are read. */
  readonly select?: { readonly order: 'before' | 'after'; readonly statement: Statement } | undefined;
  /** The key of a row that the database skipped, such as by `ON CONFLICT DO NOTHING`. Unset means `NOT_FOUND`. */
  readonly absent?: 'null' | 'undefined' | undefined;
  /** The objects that receive keys, one for each inserted row, in order. */
  targets?(args: Arguments): readonly unknown[];
}

export interface KeyColumn {
  /** Unset for a `<selectKey>` of one column, which is read whatever its name. */
  readonly name?: string | undefined;
  /** The name is a property's, because the XML gave no `keyColumn`: match it ignoring case and underscores. */
  readonly guessed?: boolean | undefined;
  readonly type: ValueType;
  /** The property of a target that receives this key. */
  readonly path?: readonly string[] | undefined;
}

/** How a procedure's outputs and result sets make up the object, or the tuple, that its method returns. */
export interface ProcedureResult {
  /** Maps the outputs, seen as one row with a column for each, to an object. */
  readonly outputs?: RowMapping | undefined;
  /** In the order that the procedure returns them. Without a `property` they make a tuple. */
  readonly resultSets?: readonly { readonly property?: string; readonly rows: RowMapping }[] | undefined;
}

export interface CacheRegion {
  /** Statements that name the same region share its entries and its size. */
  readonly name: string;
  readonly eviction: 'lru' | 'fifo' | 'weak';
  readonly size: number;
  readonly ttlMs?: number | undefined;
  /** Statements that empty this region. */
  readonly flushOn?: readonly string[] | undefined;
}

type Common = Omit<Statement, 'build' | 'samples' | 'keys'>;

type StatementOptions<Args> = Common & {
  readonly keys?: Omit<Keys, 'targets'> & { targets?(args: Args): readonly unknown[] };
  /** Keeps a statement that the database cannot prepare ahead of time out of `session.verify`. */
  readonly unchecked?: boolean;
} & (
    | { readonly sql: string; values?(args: Args): readonly SqlValue[] }
    | { build(args: Args, context: BuildContext): Query; readonly samples?: readonly string[] }
  );

/** Gives every statement one shape, whichever options it has, so that the session's call sites stay monomorphic. */
export function statement<Args extends Arguments = Arguments>(options: StatementOptions<Args>): Statement {
  const samples = 'sql' in options ? [options.sql] : (options.samples ?? []);
  return {
    id: options.id,
    kind: options.kind,
    build: ('sql' in options ? fixedSql(options.sql, options.values) : options.build) as Statement['build'],
    samples: options.unchecked ? [] : samples,
    databaseId: options.databaseId,
    rows: options.rows,
    folds: options.folds,
    returns: options.returns,
    maxUnfiltered: options.maxUnfiltered,
    timeoutMs: options.timeoutMs,
    keys: options.keys as Keys | undefined,
    procedure: options.procedure,
    cache: options.cache,
    flushes: options.flushes,
    aliases: options.aliases,
  };
}

function fixedSql<Args>(sql: string, values?: (args: Args) => readonly SqlValue[]): (args: Args) => Query {
  if (values) return (args) => ({ sql, values: values(args) });
  const query: Query = { sql, values: [] };
  return () => query;
}
