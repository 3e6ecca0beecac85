import type { Problem, Report } from '../../model/problem.js';

export const LIMITS = {
  tagDepth: 100,
  tags: 10_000,
  expressionLength: 10_000,
  expressionTokens: 1_000,
  expressionDepth: 50,
} as const;

/** Abandons the expression, placeholder or tag being read. */
export class Mistake extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Reads one thing, and reports the mistake that stops it, so that reading can go on with the next. */
export function attempt<T>(report: Report, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    report(error.problem);
    return undefined;
  }
}

export function pastLimit(at: Problem['at'], what: string, limit: number, unit: string): Mistake {
  const message = `${what} has more than ${limit.toLocaleString('en')} ${unit}.`;
  return new Mistake({ code: 'TB1109', at, message, suggestion: 'Split it into smaller ones.' });
}
