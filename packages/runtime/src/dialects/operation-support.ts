import type { Call } from '../operations/call.js';
import type { ColumnKind, ResultSet } from '../result.js';
import type { QualifiedName } from '../sql/excerpt.js';
import type { RoutineCall } from '../sql/routine-call.js';
import type { Output, Query } from '../statement.js';

/** What paging, batches, keys and procedures need to know about a database. */
export interface OperationSupport {
  /** The size of a multi-row INSERT past which nothing is gained. */
  readonly rowsPerInsert: number;
  /** In `(SELECT ... LIMIT 5) ORDER BY id`, the ORDER BY sorts those five rows and may take a LIMIT of its own. */
  readonly nestsLimits: boolean;
  features(call: Call): Promise<ServerFeatures>;
  /** A query whose first column names the column, or columns, that hold a table's generated key. */
  keyColumnQuery(table: QualifiedName): Query;
  /** An expression that is equal for two rows only if the column holds the very same value, whatever its collation. */
  exactValue(column: string, kind: ColumnKind): string;
  /** Unset where the database has no stored procedures. */
  readonly callProcedure?: (call: Call, query: Query, invocation: Invocation | undefined) => Promise<ProcedureOutcome>;
}

/** What differs between servers that share a driver. */
export interface ServerFeatures {
  readonly insertReturning: boolean;
  /** An expression that numbers the rows of an ordered subquery, in that order. */
  readonly rowNumber: string;
}

export const STANDARD_FEATURES: ServerFeatures = { insertReturning: true, rowNumber: 'ROW_NUMBER() OVER ()' };

/** A routine call with its values. A procedure's SQL that is anything else has none, and is run as it is. */
export interface Invocation extends Pick<RoutineCall, 'routine' | 'name'> {
  readonly arguments: readonly Argument[];
  /** Every output in order, the `?` of `{? = call ...}` first. */
  readonly outputs: readonly Output[];
}

export interface Argument extends Query {
  readonly output: Output | undefined;
  /** The parameter's name in `name => value`. */
  readonly label: string | undefined;
}

export interface ProcedureOutcome {
  readonly count: number;
  /** One row, with a column named after each output that is not a cursor. */
  readonly outputs: ResultSet | undefined;
  /** One that came through an output has that output's name. */
  readonly resultSets: readonly (ResultSet & { readonly name?: string | undefined })[];
}
