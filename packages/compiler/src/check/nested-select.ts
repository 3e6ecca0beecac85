import type { CompiledStatement } from '../model/compiled.js';
import type { Shape } from '../model/result.js';
import type { StatementSource } from '../model/statement.js';
import { ANY, type TypeUse } from '../model/types.js';
import type { CheckContext } from './context.js';
import { checkResult } from './result/index.js';
import { checkTemplate } from './template/index.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * The statements that a mapper's result maps select, each compiled once for each type that it is read as. They share
 * their shapes, because in a large application each may lead to every other.
 */
export class NestedSelects {
  private readonly compiled = new Map<StatementSource, Map<unknown, CompiledStatement>>();
  private readonly shapes = new Map<string, Shape>();
  /** Checks of results. They take turns, so that none sees a shape that another has half planned. */
  private readonly waiting: (() => void)[] = [];

  compile(source: StatementSource, row: TypeUse, context: CheckContext): CompiledStatement {
    const byRow = this.compiled.get(source) ?? new Map<unknown, CompiledStatement>();
    const rowKey = row.type.kind === 'object' ? row.type : row.text;
    const known = byRow.get(rowKey);
    if (known) return known;

    const { id, at, notation, kind, databaseId, timeoutMs, cache, flushes } = source;
    const parameters = [{ name: 'key', index: 0, at, use: ANY, rest: false }];
    const { body } = checkTemplate(source.body, { parameters, notation, kind }, context);
    const statement: Writable<CompiledStatement> = {
      id,
      at,
      notation,
      kind,
      owner: undefined,
      parameters,
      body,
      databaseId,
      timeoutMs,
      cache,
      flushes,
      unchecked: false,
    };
    this.compiled.set(source, byRow.set(rowKey, statement));
    this.inTurn(() => {
      statement.result = checkResult({ row, at, notation, resultMap: source.resultMaps?.[0] }, context, this.shapes);
    });
    return statement;
  }

  private inTurn(check: () => void): void {
    if (this.waiting.push(check) > 1) return;
    for (const next of this.waiting) next();
    this.waiting.length = 0;
  }
}
