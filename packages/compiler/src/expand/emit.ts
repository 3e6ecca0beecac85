import { objectLiteral, propertyKey, quote } from '../emit/code.js';
import type { OutputFile } from '../emit/output-file.js';
import { emitValueType } from '../emit/value.js';
import { type ExpandColumn, type ExpandNode, takesRow } from './node.js';

/** Each is code, but for `path`, which is the expression as the user wrote it. */
export interface ExpandArguments {
  readonly value: string;
  readonly path: string;
  readonly values: string;
  readonly context: string;
}

/** An expression that binds the part's values and gives its SQL. */
export function emitExpand(node: ExpandNode, args: ExpandArguments, file: OutputFile): string {
  const { part, columns = [], modelName = 'row' } = node;
  const table = objectLiteral(columns.map((column) => emitColumn(column, takesRow(part), file)));
  const wanted = `${modelName.charAt(0).toLowerCase()}${modelName.slice(1)}Columns`;
  const name = file.declare(table, wanted, (declared) => `const ${declared}: $.ModelColumns = ${table};`);
  const entry = (key: string, code: string): string => (key === code ? key : `${key}: ${code}`);
  const expansion = [
    entry('columns', name),
    entry('path', quote(args.path)),
    entry('values', args.values),
    entry('context', args.context),
  ];
  return `$.expand${part.charAt(0).toUpperCase()}${part.slice(1)}(${args.value}, { ${expansion.join(', ')} })`;
}

function emitColumn(column: ExpandColumn, written: boolean, file: OutputFile): string {
  const { name, use } = column.property;
  const entries = [`name: ${quote(column.name)}`, `type: ${emitValueType(column.value, file)}`];
  if (written && use.nullable) entries.push('nullable: true');
  if (written && column.property.omittable) entries.push('optional: true');
  const holds = written ? undefined : contentOf(column);
  if (holds) entries.push(`holds: '${holds}'`);
  return `${propertyKey(name)}: ${objectLiteral(entries)}`;
}

function contentOf({ property, value }: ExpandColumn): string | undefined {
  if (value.kind === 'json') return 'json';
  if (value.kind === 'choice')
    return value.members.every(({ stored }) => typeof stored === 'string') ? 'label' : undefined;
  // SQLite gives no type to a view's expressions, or to the columns of a full-text table.
  if (value.kind === 'any') return 'text';
  const { type } = property.use;
  if (type.kind !== 'scalar') return undefined;
  if (type.scalar === 'string') return 'text';
  return type.scalar === 'date' || type.scalar === 'bigint' ? type.scalar : undefined;
}
