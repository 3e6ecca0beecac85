import { familyOf } from '../../../compiler/src/check/result/discriminator.js';
import { simpleName } from '../../../compiler/src/check/value.js';
import type { ResultMapSource, StatementSource } from '../../../compiler/src/model/statement.js';
import { mappingsOf } from './graph.js';
import { isPlural } from './names.js';
import type { QueryFacts } from './query-facts.js';
import type { RowLimit } from './row-limit.js';

/** How many results a statement gives. `presumably one` rests on a key that no catalog has confirmed. */
export type RowCount = (typeof COUNTS)[number];

const COUNTS = ['exactly one', 'at most one', 'presumably one', 'many'] as const;

/** A list is never wrong, so it is the answer unless every way in which the statement may come out says otherwise. */
export function rowCount(
  variants: readonly StatementSource[],
  factsOf: (statement: StatementSource) => QueryFacts,
): RowCount {
  const counts = variants.flatMap((variant) => factsOf(variant).limits.map((limit) => countOf(limit, variant)));
  return COUNTS.findLast((count) => counts.includes(count)) ?? 'many';
}

function countOf(limit: RowLimit, { id, resultMaps }: StatementSource): RowCount {
  if (limit.kind === 'none') return 'many';
  if (limit.kind !== 'fixed') return limit.kind;
  const map = resultMaps?.[0];
  const identity = map ? identityOf(map) : [];
  const isFixed = identity.length > 0 && identity.every((column) => limit.columns.includes(column.toUpperCase()));
  if (map && isFixed && folds(map)) return 'at most one';
  const name = simpleName(id);
  const looksKeyed = identity.length > 0 ? isFixed : limit.tableColumns.includes('ID') || /ByPrimaryKey/.test(name);
  return limit.tableColumns.length > 0 && looksKeyed && !isPlural(name) ? 'presumably one' : 'many';
}

function identityOf(map: ResultMapSource): string[] {
  return mappingsOf(map).flatMap((mapping) =>
    mapping.kind === 'column' && (mapping.isId || map.groupBy.includes(mapping.property ?? '')) ? mapping.column : [],
  );
}

/** Rows that take different cases of a discriminator may be different results, whatever their keys. */
function folds(map: ResultMapSource): boolean {
  if (familyOf(map).length > 1) return false;
  return map.notation === 'ibatis' ? map.groupBy.length > 0 : mappingsOf(map).some(({ kind }) => kind === 'nested');
}
