import type { DatabaseId } from '../statement.js';
import { columnSql, type Expansion, refuse } from './columns.js';

/** How to insert a row that gives no column, where it is not the standard's way. */
const ALL_DEFAULTS: Partial<Record<DatabaseId, string>> = { mysql: '() VALUES ()' };

/** `(a, b) VALUES (?, ?)` */
export function expandValues(row: unknown, expansion: Expansion): string {
  const names = bindGiven(row, expansion);
  if (names.length > 0) return `(${names.join(', ')}) VALUES (${'?, '.repeat(names.length - 1)}?)`;
  const { databaseId } = expansion.context;
  return (databaseId && ALL_DEFAULTS[databaseId]) ?? 'DEFAULT VALUES';
}

/** `a = ?, b = ?` */
export function expandSet(row: unknown, expansion: Expansion): string {
  const names = bindGiven(row, expansion);
  if (names.length === 0) refuse(expansion.path, 'gives no column to set');
  return `${names.join(' = ?, ')} = ?`;
}

/** Binds each property that is not undefined, and gives their columns. Null is a value. */
function bindGiven(row: unknown, { columns, path, values, context }: Expansion): string[] {
  if (typeof row !== 'object' || row === null || Array.isArray(row)) refuse(path, 'must be an object');
  const names: string[] = [];
  for (const [property, column] of Object.entries(columns)) {
    const value = (row as Record<string, unknown>)[property];
    if (value === undefined && column.optional) continue;
    values.push(value === null && column.nullable ? null : column.type.encode(value, `${path}.${property}`));
    names.push(columnSql(column, context));
  }
  return names;
}
