import type { Diagnostic } from './diagnostic.js';

export interface RunOptions {
  /** Write nothing, and report output that is stale as an error. */
  check?: boolean | undefined;
  /** False skips the schema check. */
  database?: boolean | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface Progress {
  phase: 'read' | 'check' | 'write';
  done: number;
  total: number;
}

export interface GenerateResult {
  /** No diagnostic is an error. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Absolute paths of output that this run wrote, left as it was, and removed. */
  written: string[];
  unchanged: string[];
  removed: string[];
  mappers: number;
  statements: number;
  /** Unset when no database was asked. */
  schema: SchemaSummary | undefined;
}

export interface SchemaSummary {
  /** Statements that the database prepared, and the variants of them that it saw. */
  statements: number;
  variants: number;
  /** Statements that it could not be asked about. */
  unchecked: number;
}

/** Keeps what it has read between runs, for watchers and bundlers. */
export interface Compiler {
  generate(options?: RunOptions): Promise<GenerateResult>;
  /** Says that files were changed, added or removed, so that the next run redoes only what depends on them. */
  invalidate(files: readonly string[]): void;
  /** Every file that the last run read or looked for: mappers, the types they import, tsconfig, XML and the schema. */
  dependencies(): string[];
  close(): Promise<void>;
}
