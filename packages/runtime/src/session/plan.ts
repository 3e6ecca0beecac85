import type { Command } from '../dialects/connection.js';
import type { Dialect } from '../dialects/dialect.js';
import { TybatisError } from '../errors.js';
import { analyseCached, type SqlPart } from '../sql/analyse.js';
import { memoiseBySql } from '../sql/memoise.js';
import { isSymbol, isWord, replacePlaceholders } from '../sql/tokenise.js';
import type { Query, Statement } from '../statement.js';

/** What running a query's SQL involves. */
export interface Plan {
  readonly commands: readonly Command[];
  /** The command, when there is exactly one. */
  readonly single: Command | undefined;
  readonly placeholders: number;
  /** It may go to a replica or a cache. */
  readonly plainRead: boolean;
  /** UPDATEs and DELETEs with no WHERE. */
  readonly unfiltered: number;
}

export type Planner = (sql: string) => Plan;

const CHANGES = ['INSERT', 'UPDATE', 'DELETE', 'MERGE', 'REPLACE'];
const READS = ['SELECT', 'VALUES', 'TABLE'];

const planners = new Map<Dialect, Planner>();

export function plannerFor(dialect: Dialect): Planner {
  const planner = planners.get(dialect) ?? memoiseBySql((sql) => makePlan(sql, dialect));
  planners.set(dialect, planner);
  return planner;
}

/** The checks that come before anything is sent. */
export function checkQuery(statement: Statement, query: Query, plan: Plan): void {
  if (plan.unfiltered > (statement.maxUnfiltered ?? plan.unfiltered)) {
    throw new TybatisError(
      'ALL_ROWS',
      'its WHERE came out empty, so it would reach every row: pass a filter, or tag the method @AllRows',
    );
  }
  if (plan.placeholders !== query.values.length) {
    throw new TybatisError('BAD_PARAMETER', `has ${plan.placeholders} placeholders for ${query.values.length} values`);
  }
}

/** Whether the cache must hear of it. A tag can say that a SELECT writes, as one that calls a function may. */
export function isWrite(statement: Statement, command: Command): boolean {
  return command.writes || statement.kind !== 'select' || statement.flushes !== undefined;
}

function makePlan(sql: string, dialect: Dialect): Plan {
  const parts = analyseCached(sql, dialect.lexicon);
  if (parts.length === 0) throw new TybatisError('BAD_PARAMETER', 'its SQL came out empty');
  const commands = parts.map((part) => makeCommand(part, dialect));
  return {
    commands,
    single: commands.length === 1 ? commands[0] : undefined,
    placeholders: commands.reduce((sum, command) => sum + command.placeholders, 0),
    plainRead: parts.every((part) => !part.writes && !part.locks),
    unfiltered: parts.filter((part) => part.unfiltered).length,
  };
}

function makeCommand(part: SqlPart, dialect: Dialect): Command {
  const { sql, tokens, verb, writes } = part;
  if (controlsTransaction(part)) {
    throw new TybatisError('CONFIG', `a mapper cannot ${verb} on a pooled connection: use session.transaction`);
  }
  let placeholders = 0;
  const text = replacePlaceholders(sql, () => dialect.placeholder(placeholders++));
  if (placeholders > dialect.maxValues) {
    throw new TybatisError(
      'BAD_PARAMETER',
      `binds ${placeholders} values, and the database takes at most ${dialect.maxValues}: split the call, or use @Batch`,
    );
  }
  const startsColumn = (index: number): boolean =>
    isWord(tokens[index - 1], 'SELECT', 'DISTINCT', 'ALL', 'RETURNING') ||
    isSymbol(tokens[index - 1], ',') ||
    isSymbol(tokens[index - 1], '.');
  return {
    sql,
    text,
    placeholders,
    verb,
    writes,
    ordinary: CHANGES.includes(verb) || READS.includes(verb),
    selectsAll: tokens.some((token, index) => isSymbol(token, '*') && startsColumn(index)),
    replaces:
      verb === 'REPLACE' ||
      tokens.some((token, index) => isWord(token, 'DUPLICATE') && isWord(tokens[index + 1], 'KEY')),
  };
}

function controlsTransaction({ verb, tokens }: SqlPart): boolean {
  if (verb === 'BEGIN') return !isWord(tokens[1], 'NOT');
  if (verb === 'START') return isWord(tokens[1], 'TRANSACTION');
  const endsIt = ['COMMIT', 'END', 'ROLLBACK', 'ABORT'].includes(verb);
  return endsIt && !tokens.some((token) => isWord(token, 'TO', 'PREPARED'));
}
