import { closest } from '../../../runtime/src/closest.js';
import type { Location } from './source-text.js';

/** Each code is explained under docs/diagnostics. */
export type DiagnosticCode = `TB${number}`;

/** A mistake in the user's input, before its offset is turned into a line and a column. */
export interface Problem {
  readonly code: DiagnosticCode;
  /** `error` unless given. */
  readonly severity?: 'error' | 'warning' | undefined;
  readonly at: Location;
  /** One sentence that names the cause. */
  readonly message: string;
  /** One sentence that says what to do. */
  readonly suggestion?: string | undefined;
}

export type Report = (problem: Problem) => void;

export function isError({ severity }: Problem): boolean {
  return severity !== 'warning';
}

export { closest };

/** Suggests the nearest candidate, or else lists the first few. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const names = [...new Set(candidates)];
  const best = closest(name, names);
  if (best !== undefined) return `Did you mean '${best}'?`;
  if (names.length === 0) return undefined;
  return `Choose from: ${names.slice(0, 12).join(', ')}${names.length > 12 ? ', ...' : '.'}`;
}
