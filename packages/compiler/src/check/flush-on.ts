import type { CompiledMapper } from '../model/compiled.js';
import { didYouMean, type Problem } from '../model/problem.js';
import type { Word } from '../read/typescript/tag-arguments.js';

/** Reports each `@FlushOn` argument that is no method of any mapper. */
export function checkFlushTargets(targets: readonly Word[], methodIds: ReadonlySet<string>): Problem[] {
  return targets
    .filter(({ text }) => !methodIds.has(text))
    .map(({ text, at }) => ({
      code: 'TB1020',
      at,
      message: `@FlushOn names ${text}, which is not a method of any mapper.`,
      suggestion: didYouMean(text, methodIds),
    }));
}

/** Every name that some cache region is emptied on. */
export function flushTriggers(mappers: readonly CompiledMapper[]): string[] {
  return mappers.flatMap(({ methods }) =>
    methods.flatMap(({ statements }) => statements.flatMap(({ cache }) => cache?.flushOn ?? [])),
  );
}

/**
 * The session tells its cache only of statements that write or have `flushes`. So a SELECT that a region is emptied
 * on, such as one that calls a function which writes, is given an empty list of them.
 */
export function markFlushingReads(mapper: CompiledMapper, triggers: ReadonlySet<string>): CompiledMapper {
  const methods = mapper.methods.map((method) => ({
    ...method,
    statements: method.statements.map((statement) => {
      const isTrigger = [statement.id, ...(statement.aliases ?? [])].some((name) => triggers.has(name));
      return isTrigger && statement.kind === 'select' && !statement.flushes ? { ...statement, flushes: [] } : statement;
    }),
  }));
  return { ...mapper, methods };
}
