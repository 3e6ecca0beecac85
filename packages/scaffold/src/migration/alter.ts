import { quoteName } from '../../../compiler/src/database/catalog/expressions.js';
import type { Column } from '../../../compiler/src/database/catalog/index.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { columnDefinition, defaultSql, stringSql, valuesCheck } from './column-sql.js';
import type { Alteration } from './compare.js';

// Knex's own `alter()` restates a column from scratch, and loses whatever the model does not mention.

/** The statements that take a column from `before` to `after`, and keep everything else about it. */
export function alterPostgresColumn(table: string, { before, after }: Alteration): string[] {
  const column = `ALTER TABLE ${table} ALTER COLUMN ${quoteName(after.name, 'postgres')}`;
  const initial = after.default === undefined ? 'DROP DEFAULT' : `SET DEFAULT ${defaultSql(after, 'postgres')}`;
  // A label cannot be taken out of an enum again, so going back leaves it.
  const addLabel = (label: string | number): string =>
    `ALTER TYPE ${after.type.sql} ADD VALUE IF NOT EXISTS ${stringSql(String(label), 'postgres')}`;
  return [
    ...(before.type.sql === after.type.sql ? [] : [`${column} TYPE ${after.type.sql}`]),
    ...(after.type.kind === 'enum'
      ? addedValues({ before, after }).map(addLabel)
      : replaceCheck(table, before, after, 'postgres')),
    ...(before.nullable === after.nullable ? [] : [`${column} ${after.nullable ? 'DROP' : 'SET'} NOT NULL`]),
    ...(before.default === after.default ? [] : [`${column} ${initial}`]),
  ];
}

export function alterMysqlColumn(table: string, { before, after }: Alteration): string[] {
  // MariaDB names a column's own CHECK after the column, and MODIFY replaces it.
  const hasOwnCheck = after.check === after.name;
  const column = hasOwnCheck ? after : { ...after, type: { ...after.type, values: undefined } };
  const kept = [
    after.identity && 'auto_increment',
    after.comment && `comment ${stringSql(after.comment, 'mysql')}`,
    hasOwnCheck ? after.clauses?.replace(/ ?CHECK \(.*/s, '') : after.clauses,
  ];
  const definition = columnDefinition(
    column,
    'mysql',
    kept.filter((clause) => clause !== undefined),
  );
  return [
    ...(hasOwnCheck ? [] : replaceCheck(table, before, after, 'mysql')),
    `ALTER TABLE ${table} MODIFY ${quoteName(after.name, 'mysql')} ${definition}`,
  ];
}

export function addedValues({ before, after }: Alteration): (string | number)[] {
  return (after.type.values ?? []).filter((value) => !before.type.values?.includes(value));
}

function replaceCheck(table: string, before: Column, after: Column, dialect: DatabaseId): string[] {
  if (after.check === undefined || before.type.values?.length === after.type.values?.length) return [];
  const name = quoteName(after.check, dialect);
  return [
    `ALTER TABLE ${table} DROP CONSTRAINT ${name}, ADD CONSTRAINT ${name} CHECK (${valuesCheck(after, dialect)})`,
  ];
}
