import type { DatabaseId } from '../../../runtime/src/statement.js';
import type { CompiledStatement } from '../model/compiled.js';
import type { Report } from '../model/problem.js';
import type { StatementSource } from '../model/statement.js';
import type { ExportRef, TypeUse } from '../model/types.js';

/** What checking one method's statement may ask of its surroundings. */
export interface CheckContext {
  /** `UserMapper.findById`, for messages. */
  readonly id: string;
  readonly report: Report;
  /** The configured dialect. It may settle how SQL is tokenised, and nothing else. */
  readonly dialect: DatabaseId | undefined;
  readonly allowRawSql: boolean;
  /** A value that the mapper's file exports, or imports from a file that does. */
  findExport(name: string): ExportRef | undefined;
  /** Compiles a nested select whose rows are each a `row`. Asking again, even meanwhile, gives the same object. */
  nestedSelect(source: StatementSource, row: TypeUse): CompiledStatement;
}
