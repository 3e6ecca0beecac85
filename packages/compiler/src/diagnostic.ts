import type { Problem } from './model/problem.js';
import type { SourceFiles } from './read/source-files.js';

/** A mistake in the input, at the user's own line and column, both counted from 1. */
export interface Diagnostic {
  /** An absolute path. */
  file: string;
  line: number;
  column: number;
  /** How many characters to underline. */
  length: number;
  severity: 'error' | 'warning';
  code: string;
  message: string;
  suggestion: string | undefined;
}

/** Gives each distinct problem its line and column, in the order of the files. */
export function toDiagnostics(problems: readonly Problem[], files: SourceFiles): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const { at, code, severity = 'error', message, suggestion } of problems) {
    const diagnostic = { file: at.file, ...files.position(at), length: at.length, severity, code, message, suggestion };
    const key = `${at.file}\0${at.offset}\0${code}\0${message}`;
    if (distinct.get(key)?.severity !== 'error') distinct.set(key, diagnostic);
  }
  return [...distinct.values()].sort(
    (a, b) => (a.file < b.file ? -1 : a.file > b.file ? 1 : 0) || a.line - b.line || a.column - b.column,
  );
}
