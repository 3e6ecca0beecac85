import { quoteName, quoteString, standardStringValue } from '../../../compiler/src/database/catalog/expressions.js';
import type { Column } from '../../../compiler/src/database/catalog/index.js';
import { quote } from '../../../compiler/src/emit/code.js';
import { lexicons } from '../../../runtime/src/sql/lexicon.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { TRAITS } from '../column-types.js';

/** What stands after a column's name in a CREATE TABLE, for what Knex's builder cannot say or does not escape. */
export function columnDefinition(column: Column, dialect: DatabaseId, beforeCheck: readonly string[] = []): string {
  const check = valuesCheck(column, dialect);
  const parts = [
    column.type.sql,
    !column.nullable && 'not null',
    column.default !== undefined && `default ${defaultSql(column, dialect)}`,
    ...beforeCheck,
    check && `check (${check})`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** The condition that keeps a column to its values, unless its type does so. */
export function valuesCheck({ name, type }: Column, dialect: DatabaseId): string | undefined {
  if (!type.values || type.kind === 'enum') return undefined;
  const values = type.values.map((value) => (typeof value === 'string' ? stringSql(value, dialect) : value));
  return `${quoteName(name, dialect)} in (${values.join(', ')})`;
}

export function inlineEnum(labels: readonly string[], dialect: DatabaseId): string {
  return `enum(${labels.map((label) => stringSql(label, dialect)).join(', ')})`;
}

export function defaultSql({ default: sql = 'null', type }: Column, dialect: DatabaseId): string {
  const text = standardStringValue(sql);
  const { exactDefaults } = TRAITS[dialect];
  if (sql === 'CURRENT_TIMESTAMP') return sql + ((exactDefaults && /\(\d\)/.exec(type.sql)?.[0]) || '');
  if (text === undefined) return /^(?:[+-]?[\d.]+|true|false|null)$/.test(sql) ? sql : `(${sql})`;
  const isLarge = /text|blob|json/.test(type.name);
  return exactDefaults && isLarge ? `(${stringSql(text, dialect)})` : stringSql(text, dialect);
}

export function stringSql(text: string, dialect: DatabaseId): string {
  if (!lexicons[dialect].dollarQuotes || !text.includes('\\?')) return quoteString(text, dialect);
  // Knex would take this backslash for the escape of a placeholder.
  return `E${quoteString(text.replaceAll('\\', '\\\\').replaceAll('?', '\\x3F'), dialect)}`;
}

/** A JavaScript string for Knex to put into SQL as it is. */
export function knexText(text: string, dialect: DatabaseId): string {
  return quote(TRAITS[dialect].numbersPlaceholders ? text.replaceAll('?', '\\?') : text);
}

export function rawStatement(sql: string, dialect: DatabaseId): string {
  return `await knex.raw(${knexText(sql, dialect)});`;
}

export function tableSql({ schema, name }: { schema: string | undefined; name: string }, dialect: DatabaseId): string {
  return (schema === undefined ? [name] : [schema, name]).map((part) => quoteName(part, dialect)).join('.');
}
