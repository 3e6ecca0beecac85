import type { CompiledStatement } from '../model/compiled.js';
import type { StatementSource } from '../model/statement.js';
import { ANY, type TypeUse } from '../model/types.js';
import type { CheckContext } from './context.js';
import { checkResult } from './result/index.js';
import { checkTemplate } from './template/index.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** The statements that a mapper's result maps select, each compiled once for each type that it is read as. */
export class NestedSelects {
  private readonly compiled: {
    source: StatementSource;
    row: unknown;
    allowRawSql: boolean;
    statement: CompiledStatement;
  }[] = [];

  compile(source: StatementSource, row: TypeUse, context: CheckContext): CompiledStatement {
    const { allowRawSql } = context;
    const rowKey = row.type.kind === 'object' ? row.type : row.text;
    const known = this.compiled.find(
      (entry) => entry.source === source && entry.row === rowKey && entry.allowRawSql === allowRawSql,
    );
    if (known) return known.statement;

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
    // Known before its result is checked, because that result may select it again.
    this.compiled.push({ source, row: rowKey, allowRawSql, statement });
    statement.result = checkResult({ row, at, notation, resultMap: source.resultMaps?.[0] }, context);
    return statement;
  }
}
