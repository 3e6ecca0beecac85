import type { Diagnostic } from '../../../compiler/src/diagnostic.js';

export interface ImportOptions {
  cwd?: string | undefined;
  /** The config file's path. */
  config?: string | undefined;
  /** XML files, or folders or globs of them, relative to `cwd`. */
  files: readonly string[];
  /** The folder to write to, relative to `cwd`. */
  out: string;
  /** False leaves the configured database unasked. */
  database?: boolean | undefined;
}

/** Something that the import could not infer, or decided for the user. */
export interface ImportNote {
  /** The absolute path of the mapper file that it concerns. */
  file: string;
  kind: 'unknown' | 'guess' | 'raw-sql' | 'all-rows' | 'type-handler' | 'unchecked' | 'left-out';
  /** One sentence that starts with the method or the property. */
  message: string;
}

export interface ImportResult {
  /** No diagnostic is an error. Whatever could be imported is written either way. */
  ok: boolean;
  diagnostics: Diagnostic[];
  notes: ImportNote[];
  /** Absolute paths of mapper files that this run wrote, and of those that were already there and were left alone. */
  written: string[];
  kept: string[];
  /** Statements in the XML of the written files, and how many of them have a method. */
  statements: number;
  methods: number;
}
