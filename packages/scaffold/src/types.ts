import type { Diagnostic } from '../../compiler/src/diagnostic.js';

interface ProjectOptions {
  /** Unset means the process's working directory. */
  cwd?: string | undefined;
  /** The config file's path. Unset means the `tybatis.config.*` that `generate` would find. */
  config?: string | undefined;
}

export interface ScaffoldRequest extends ProjectOptions {
  /** The folder to write to, relative to `cwd`. */
  out: string;
  /** Only these tables, in place of the config's `include` and `exclude`. */
  tables?: readonly string[] | undefined;
  /** Works everything out, and writes nothing. */
  dryRun?: boolean | undefined;
  onProgress?: ((progress: ScaffoldProgress) => void) | undefined;
  /** Stops the run between two files, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Sent after each table. */
export interface ScaffoldProgress {
  table: string;
  done: number;
  total: number;
}

/** Paths are absolute. After a dry run they say what a real run would do. */
export interface ScaffoldResult {
  /** No diagnostic is an error. */
  ok: boolean;
  diagnostics: Diagnostic[];
  created: string[];
  merged: string[];
  unchanged: string[];
  /** Files that could not be merged or written, each with a diagnostic. */
  skipped: string[];
}

export interface MigrationRequest extends ProjectOptions {
  /** The end of the new file's name. */
  name: string;
}

export interface MigrationResult {
  /** No diagnostic is an error. */
  ok: boolean;
  /** The warnings among them are the drops and narrowing changes, which are left to a person. */
  diagnostics: Diagnostic[];
  /** The new migration's absolute path. Unset when there was nothing to write. */
  file: string | undefined;
  /** One line for each change in the file, such as `add column user.email`. */
  changes: string[];
}
