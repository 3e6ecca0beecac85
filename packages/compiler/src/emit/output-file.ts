import type { CompiledStatement } from '../model/compiled.js';
import type { ExportRef } from '../model/types.js';
import type { Names } from './code.js';

/** The generated file under construction. In it, `$` is everything that `tybatis/internal` exports. */
export interface OutputFile {
  /** The module's scope. A function takes a `child()` for its parameters and locals. */
  readonly names: Names;
  /** Each gives the local name. Import only what is used: the output must pass `noUnusedLocals`. */
  importValue(ref: ExportRef): string;
  importType(ref: ExportRef): string;
  /**
   * Adds a top-level declaration, once for each key, and gives its name. A declaration that `write` asks for comes
   * first in the file; asking again for a key that is still being written gives its name, for use inside a function.
   */
  declare(key: unknown, wantedName: string, write: (name: string) => string): string;
  /** Declares a statement, such as a nested select, and gives its name. */
  statement(statement: CompiledStatement): string;
}
