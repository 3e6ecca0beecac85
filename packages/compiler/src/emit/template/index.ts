import type { CompiledStatement } from '../../model/compiled.js';
import { allExpressions } from '../../model/template.js';
import { arrayLiteral } from '../code.js';
import type { OutputFile } from '../output-file.js';
import { BuildEmitter } from './build.js';
import { ExpressionEmitter } from './expression.js';
import { Reads } from './reads.js';
import { isFixed, sqlLiteral } from './sql-text.js';
import { ValueEmitter } from './values.js';

/** The entries of `$.statement({...})` that make its query: `sql` and `values` if the SQL never changes, or `build`. */
export function emitTemplate(statement: CompiledStatement, file: OutputFile): string[] {
  const { body } = statement;
  const reads = new Reads(statement, file);
  const { top } = reads;
  // `values` is given no context.
  const readsDatabase = body.some(
    (node) => node.kind === 'value' && allExpressions(node.expression).some(({ kind }) => kind === 'name'),
  );
  if (readsDatabase || !body.every(isFixed)) {
    new BuildEmitter(reads).write(body);
    return [`build(${reads.argumentsPattern() ?? top.names.claim('_')}, ${reads.context.name}) ${top.code()}`];
  }
  const sql = `sql: ${sqlLiteral(body)}`;
  const emitter = new ValueEmitter(reads, new ExpressionEmitter(reads));
  const values = body.flatMap((node) => (node.kind === 'value' ? emitter.single(node) : []));
  if (values.length === 0) return [sql];
  const pattern = reads.argumentsPattern() ?? '';
  if (top.head.length + top.lines.length === 0) return [sql, `values: (${pattern}) => ${arrayLiteral(values)}`];
  top.lines.push(`return ${arrayLiteral(values)};`);
  return [sql, `values(${pattern}) ${top.code()}`];
}
