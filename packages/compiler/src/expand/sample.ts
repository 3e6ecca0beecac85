import { escapeQuestionMarks } from '../../../runtime/src/sql/tokenise.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { quoteName } from '../database/catalog/expressions.js';
import { type ExpandNode, takesRow } from './node.js';

/** SQL in the part's shape that names its columns. Undefined when names must be quoted and the dialect is not known. */
export function sampleExpand(node: ExpandNode, dialect: DatabaseId | undefined): string | undefined {
  const { part, columns = [] } = node;
  if (part === 'orderBy' || part === 'distinct') return '';
  if (!dialect) return takesRow(part) ? undefined : '1 = 0';
  // An optional property may be one that a person added to a model for other uses.
  const names = columns
    .filter(({ property }) => takesRow(part) || !property.omittable)
    .map(({ name }) => escapeQuestionMarks(quoteName(name, dialect)));
  if (part === 'values') return `(${names.join(', ')}) VALUES (${names.map(() => 'NULL').join(', ')})`;
  if (part === 'set') return names.map((name) => `${name} = NULL`).join(', ');
  return `1 IN (${['0', ...names.map((name) => `CASE WHEN ${name} IS NULL THEN 1 END`)].join(', ')})`;
}
