import type { CacheRegion, DatabaseId, StatementKind } from '../../../runtime/src/statement.js';
import type { ResultModel } from './result.js';
import type { Parameter } from './signature.js';
import type { Location } from './source-text.js';
import type { Notation } from './statement.js';
import type { SqlNode } from './template.js';
import type { ExportRef, ValueModel } from './types.js';

/** A mapper whose signatures fit their statements: what the schema check and the emitter work from. */
export interface CompiledMapper {
  readonly name: string;
  readonly ref: ExportRef;
  readonly methods: readonly CompiledMethod[];
  readonly controlMethods: readonly string[];
}

export interface CompiledMethod {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly call: Call;
  /** One, or the `databaseId` variants. */
  readonly statements: readonly CompiledStatement[];
}

/** The session call that a signature picks. Parameters are given by position. */
export type Call =
  | { readonly method: 'queryForObject'; readonly absent: 'null' | 'undefined' | undefined }
  | { readonly method: 'queryForList'; readonly range?: { readonly skip: number; readonly max: number } | undefined }
  | { readonly method: 'queryForMap'; readonly key: string | number; readonly value: string | number | undefined }
  | { readonly method: 'queryForPage'; readonly pageSize: number; readonly page: number | undefined }
  | { readonly method: 'executeBatch'; readonly rowsAt: number }
  | { readonly method: 'queryForStream' | 'insert' | 'update' | 'delete' | 'call' };

export interface CompiledStatement {
  /** `UserMapper.findById` */
  readonly id: string;
  readonly at: Location;
  readonly notation: Notation;
  readonly kind: StatementKind;
  /** Where the types of `parameters` come from. Unset for a nested select, whose one argument may be anything. */
  readonly owner:
    | { readonly mapper: ExportRef; readonly method: string; readonly rowsAt?: number | undefined }
    | undefined;
  /** Those that the SQL may use: no paging or map-key parameters, and for `@Batch` one row in the array's place. */
  readonly parameters: readonly Parameter[];
  /** Checked, so that every expression has its type. */
  readonly body: readonly SqlNode[];
  readonly databaseId?: DatabaseId | undefined;
  readonly result?: ResultModel | undefined;
  readonly returns?: 'void' | 'count' | 'boolean' | 'key' | undefined;
  readonly maxUnfiltered?: number | undefined;
  readonly timeoutMs?: number | undefined;
  readonly keys?: CompiledKeys | undefined;
  readonly procedure?: CompiledProcedure | undefined;
  readonly cache?: CacheRegion | undefined;
  readonly flushes?: readonly string[] | undefined;
  readonly aliases?: readonly string[] | undefined;
  /** `@Unchecked` */
  readonly unchecked: boolean;
  /** `@NotNull`: dotted property paths. With none, the tag covers the whole result. */
  readonly notNull?: readonly string[] | undefined;
}

export interface CompiledKeys {
  readonly at: Location;
  readonly columns: readonly {
    readonly name: string | undefined;
    readonly guessed: boolean;
    readonly value: ValueModel;
    readonly path: readonly string[] | undefined;
  }[];
  /** What a row that the INSERT skipped gives in place of a key. */
  readonly absent: 'null' | 'undefined' | undefined;
  readonly select?: { readonly order: 'before' | 'after'; readonly statement: CompiledStatement } | undefined;
  /** The objects that receive keys: a parameter, then properties, ending at one object or a collection of them. */
  readonly targets?: { readonly parameter: number; readonly path: readonly string[] } | undefined;
}

export interface CompiledProcedure {
  readonly outputs: ResultModel | undefined;
  readonly resultSets: readonly { readonly property: string | undefined; readonly result: ResultModel }[];
}
