import type { ColumnType } from '../../../compiler/src/database/catalog/index.js';
import { literal } from '../../../compiler/src/emit/code.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { type Content, contentOf } from '../column-types.js';

const TYPES: Readonly<Record<Content, string>> = {
  string: 'string',
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'Date',
  bytes: 'Uint8Array',
  // Not `unknown`, which could not say whether the column may be NULL.
  json: 'object | string | number | boolean',
};

const SCHEMAS: Readonly<Record<Content, string>> = {
  string: 'string()',
  number: 'number()',
  bigint: 'bigint()',
  boolean: 'boolean()',
  date: 'date()',
  bytes: 'custom<Uint8Array>((value) => value instanceof Uint8Array)',
  json: 'custom<object | string | number | boolean>((value) => value !== null && value !== undefined)',
};

/** The TypeScript type of a column's values, without `| null`. */
export function propertyType(type: ColumnType, dialect: DatabaseId): string {
  if (type.values?.length) return type.values.map(literal).join(' | ');
  if (type.element) {
    // An array of JSON is read as the text of each element.
    const element = type.element.kind === 'json' ? 'string' : propertyType(type.element, dialect);
    return (type.element.values?.length ?? 0) > 1 ? `(${element})[]` : `${element}[]`;
  }
  const content = contentOf(type, dialect);
  return content ? TYPES[content] : 'unknown';
}

/** The zod schema of the same type. `z` is zod's name in the file. */
export function propertySchema(type: ColumnType, dialect: DatabaseId, z: string): string {
  if (type.values?.length) {
    const kind = typeof type.values[0] === 'string' ? 'enum' : 'literal';
    return `${z}.${kind}([${type.values.map(literal).join(', ')}])`;
  }
  if (type.element) {
    return `${z}.array(${type.element.kind === 'json' ? `${z}.string()` : propertySchema(type.element, dialect, z)})`;
  }
  const content = contentOf(type, dialect);
  const schema = `${z}.${content ? SCHEMAS[content] : 'unknown()'}`;
  if (type.kind === 'integer') return `${schema}.int()`;
  return type.kind === 'text' && type.length ? `${schema}.max(${type.length})` : schema;
}

/** The zod schema of a type that the config or a plugin chose. Only the plain ones can be checked. */
export function chosenSchema(type: string, z: string): string {
  const content = (Object.keys(TYPES) as Content[]).find((candidate) => TYPES[candidate] === type);
  return `${z}.${content ? SCHEMAS[content] : `custom<${type}>()`}`;
}

export function isLargeObject({ name }: ColumnType): boolean {
  return /^(?:bytea|clob|(?:medium|long)?blob|(?:medium|long)text)$/.test(name);
}
