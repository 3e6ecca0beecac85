import { quoteName } from '../../../compiler/src/database/catalog/expressions.js';
import type { Column } from '../../../compiler/src/database/catalog/index.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { addedValues, alterMysqlColumn, alterPostgresColumn } from './alter.js';
import { BuilderCalls } from './builder-calls.js';
import { rawStatement, tableSql } from './column-sql.js';
import type { Alteration, TableChange } from './compare.js';
import { isLiteral } from './compare-column.js';
import { rebuildCalls } from './rebuild.js';

/** Statements of a migration's `up`, with those of `down` that undo them. */
export interface Step {
  readonly up: readonly string[];
  readonly down: readonly string[];
  /** `rebuilds` calls the helpers of rebuild.ts. `commits` must not run inside a transaction. */
  readonly needs?: 'rebuilds' | 'commits' | undefined;
}

/** A database with no entry cannot alter a column, and has its table rebuilt. */
const ALTER_COLUMN: Partial<Record<DatabaseId, (table: string, alteration: Alteration) => string[]>> = {
  postgres: alterPostgresColumn,
  mysql: alterMysqlColumn,
};

export function stepsOf(change: TableChange, dialect: DatabaseId): Step[] {
  const calls = new BuilderCalls(change, dialect);
  const { existing, altered, indexes } = change;
  if (!existing) return [{ up: [calls.create()], down: [calls.statement('dropTable')] }];
  const table = tableSql(change, dialect);
  const raw = (sql: string): string => rawStatement(sql, dialect);
  const steps: Step[] = [];
  let added: readonly Column[] = change.added;
  const alter = ALTER_COLUMN[dialect];
  if (alter) {
    for (const { before, after } of altered) {
      const up = alter(table, { before, after });
      const down = alter(table, { before: after, after: before });
      // PostgreSQL lets nothing use a new label until it is committed.
      const addsLabel = addedValues({ before, after }).length > 0 && after.type.sql === before.type.sql && !after.check;
      steps.push({ up: up.map(raw), down: down.map(raw), needs: addsLabel ? 'commits' : undefined });
    }
  } else if (altered.length > 0 || added.some((column) => column.default !== undefined && !isLiteral(column.default))) {
    // Nor can such a database add a column whose default is an expression.
    const [up, down] = rebuildCalls(existing, altered, added);
    steps.push({ up: [up], down: [down], needs: 'rebuilds' });
    added = [];
  }
  if (added.length > 0) {
    steps.push({
      up: [
        calls.statement(
          'alterTable',
          added.map((column) => calls.column(column)),
        ),
      ],
      // Not Knex's dropColumn, which on SQLite drops the table and so deletes the rows that refer to it.
      down: added.map((column) => raw(`ALTER TABLE ${table} DROP COLUMN ${quoteName(column.name, dialect)}`)),
    });
  }
  if (indexes.length > 0) {
    const statement = (action: 'add' | 'drop'): string =>
      calls.statement(
        'alterTable',
        indexes.map((index) => calls.index(index, action)),
      );
    steps.push({ up: [statement('add')], down: [statement('drop')] });
  }
  return steps;
}
