import type { Knex } from 'knex';
import { TybatisError } from '../errors.js';
import { generated, type MapperDefinition } from '../mapper.js';
import type { ColumnInfo } from '../result.js';
import { analyse } from '../sql/analyse.js';
import type { Statement } from '../statement.js';
import { pendingMigrations } from './pending-migrations.js';
import type { Runner } from './runner.js';
import { samplesOn } from './samples.js';

/** Codes that say nothing about one statement, and would only be repeated for every other. */
const FATAL = ['CONNECTION_LOST', 'CONFIG', 'TRANSACTION_CLOSED', 'TRANSACTION_ABORTED'];

/** These depend on the moment at which they run, and what follows them may need what they make. */
const COMMANDS =
  /^(?:CREATE|ALTER|DROP|RENAME|TRUNCATE|CALL|DO|BEGIN|SET|USE|PRAGMA|ATTACH|DETACH|EXPLAIN|EXECUTE|LOAD|(?:UN)?LOCK|REINDEX|ANALYZE|VACUUM)$/;

/** PostgreSQL's "operator is not unique", which the types of a call's values settle. */
const NEEDS_VALUES = '42725';

/**
 * Prepares the mappers' statements on the live database, without running any, and rejects with one error that lists
 * every failure and every pending migration.
 */
export async function verifyMappers(
  runner: Runner,
  knex: Knex,
  definitions: readonly MapperDefinition<unknown>[],
): Promise<void> {
  const failures = new Map<string, TybatisError>();
  for (const statement of statementsOf(definitions, runner)) {
    for (const sql of samplesOn(runner.dialect.databaseId, statement)) {
      const failure = await failureOf(runner, statement, sql);
      if (failure && !failures.has(failure.message)) failures.set(failure.message, failure);
    }
  }
  const pending = await pendingMigrations(knex);
  if (failures.size === 0 && pending.length === 0) return;
  const lines = [...failures.keys(), ...pending.map((name) => `the migration ${name} has not been run`)];
  const message = `the database does not fit the mappers:\n${lines.map((line) => `  - ${line}`).join('\n')}`;
  const cause = failures.size > 0 ? new AggregateError(failures.values(), 'the statements that failed') : undefined;
  throw new TybatisError('DATABASE', message, { cause });
}

/** Those that a session on this database would run, `<selectKey>` included. */
function statementsOf(definitions: readonly MapperDefinition<unknown>[], { dialect }: Runner): Set<Statement> {
  const chosen = new Set<Statement>();
  for (const { statements } of definitions.map(generated)) {
    const overridden = new Set(statements.filter((each) => each.databaseId === dialect.databaseId).map(({ id }) => id));
    const keySelects = new Set(statements.map(({ keys }) => keys?.select?.statement));
    for (const statement of statements.filter((each) => !keySelects.has(each))) {
      if (statement.databaseId ? statement.databaseId !== dialect.databaseId : overridden.has(statement.id)) continue;
      chosen.add(statement);
      if (statement.keys?.select) chosen.add(statement.keys.select.statement);
    }
  }
  return chosen;
}

async function failureOf(runner: Runner, statement: Statement, sql: string): Promise<TybatisError | undefined> {
  try {
    let columns: readonly ColumnInfo[] = [];
    for (const part of analyse(sql, runner.dialect.lexicon)) {
      if (COMMANDS.test(part.verb)) return undefined;
      const described = await runner.describe(statement, part.sql);
      if (described.length > 0) columns = described;
    }
    if (columns.length > 0) statement.rows?.bind(columns, runner.settings);
    return undefined;
  } catch (error) {
    if (!(error instanceof TybatisError) || FATAL.includes(error.code)) throw error;
    if ((error.cause as { code?: unknown } | undefined)?.code === NEEDS_VALUES) return undefined;
    return error.statement ? error : new TybatisError(error.code, error.message, { statement: statement.id, sql });
  }
}
