import { sampleFor } from '../../../../runtime/src/session/samples.js';
import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import type { DatabaseId } from '../../../../runtime/src/statement.js';
import type { CompiledStatement } from '../../model/compiled.js';
import { everyBranch, everyCombination, everyPair } from './explore.js';
import { type Plan, planOf } from './plan.js';
import { toVariants, type Variant } from './variant.js';

export { explain } from './explain.js';
export type { Variant } from './variant.js';

const DIALECTS = Object.keys(lexicons) as DatabaseId[];

/** The SQL texts to check a statement by: all that it can send, or if they are too many, every branch and pair. */
export function variantsOf(statement: CompiledStatement, dialect: DatabaseId): Variant[] {
  const plan = planOf(statement.body, dialect);
  return toVariants(everyCombination(plan) ?? everyPair(plan), lexicons[dialect]);
}

/** A few SQL texts that take each branch, for `session.verify`. They do not depend on any configured database. */
export function sampleSql(statement: CompiledStatement): string[] {
  const plan = planOf(statement.body, statement.databaseId ?? 'postgres');
  if (statement.databaseId || !plan.readsDatabase) return samplesOf(plan);
  const owners = new Map<string, DatabaseId[]>();
  for (const dialect of DIALECTS) {
    for (const sql of samplesOf(planOf(statement.body, dialect)))
      owners.set(sql, [...(owners.get(sql) ?? []), dialect]);
  }
  return Array.from(owners, ([sql, dialects]) => (dialects.length < DIALECTS.length ? sampleFor(dialects, sql) : sql));
}

function samplesOf(plan: Plan): string[] {
  const variants = toVariants(everyBranch(plan), lexicons[plan.dialect]);
  return [...new Set(variants.filter(({ trust }) => trust === 'full').map(({ sql }) => sql.trimEnd()))];
}
