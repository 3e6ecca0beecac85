import type { DiagnosticCode } from '../../model/problem.js';
import type { Location } from '../../model/source-text.js';
import { UnreadableFile } from '../source-files.js';

/** Each is far above what real files need. docs/xml.md lists them. */
export const LIMITS = {
  fileCharacters: 16_000_000,
  /** Elements within elements, counting through includes; also chains of `extends` and of entities. */
  depth: 100,
  /** What one statement, and all the statements of one file, may grow to through includes. */
  statementCharacters: 2_000_000,
  expandedFileCharacters: 50_000_000,
  entityCharacters: 1_000_000,
} as const;

/** Gives up on a whole file. */
export function refuse(code: DiagnosticCode, at: Location, message: string, suggestion: string): never {
  throw new UnreadableFile({ code, at, message, suggestion });
}

export function formatLimit(limit: number): string {
  return limit.toLocaleString('en-US');
}
