import type { Problem } from '../../model/problem.js';
import type { Location } from '../../model/source-text.js';
import type { Span } from './structure/tree.js';

/** A problem whose place may still be a span of the SQL that the database was given. */
export interface Finding extends Omit<Problem, 'at'> {
  readonly at: Location | Span;
}
