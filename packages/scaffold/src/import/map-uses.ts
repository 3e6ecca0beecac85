import type { ResultMapping, ResultMapSource, StatementSource } from '../../../compiler/src/model/statement.js';
import { mappingsOf, rootMaps } from './graph.js';
import { findColumn, type QueryFacts, type ResultColumn } from './query-facts.js';

export type ColumnMapping = Extract<ResultMapping, { kind: 'column' }>;

/** A result map, as one statement uses it. */
export interface Use {
  readonly map: ResultMapSource;
  readonly prefix: string;
  /** The object is absent when all its columns are NULL. */
  readonly vanishes: boolean;
}

/** Each map that reads a statement's rows, under each prefix. An owner is one that is not merely a case of another. */
export function usesOf(statement: StatementSource, facts: QueryFacts): (Use & { readonly isOwner: boolean })[] {
  const uses = rootMaps(statement).map((map) => ({ map, prefix: '', vanishes: false, isOwner: true }));
  const add = (use: (typeof uses)[number]): void => {
    const earlier = uses.filter(({ map, isOwner }) => map === use.map && isOwner === use.isOwner);
    const isRead = facts.columns.some(({ label }) => label?.toLowerCase().startsWith(use.prefix.toLowerCase()));
    if (earlier.length === 0 || (isRead && earlier.every(({ prefix }) => prefix !== use.prefix))) uses.push(use);
  };
  for (const use of uses) {
    for (const { map } of use.map.discriminator?.cases ?? []) add({ ...use, map, isOwner: false });
    for (const mapping of mappingsOf(use.map)) {
      if (mapping.kind !== 'nested') continue;
      const vanishes = use.map.notation === 'mybatis' && mapping.notNullColumns.length === 0;
      add({ map: mapping.map, prefix: use.prefix + mapping.columnPrefix, vanishes, isOwner: true });
    }
  }
  return uses;
}

/** The columns under a map's prefix that no map names, and that lie under no longer prefix. */
export function unclaimed({ prefix }: Use, uses: readonly Use[], facts: QueryFacts): ResultColumn[] {
  const claimed = new Set(
    uses.flatMap((use) =>
      mappingsOf(use.map).flatMap((mapping) => {
        if (mapping.kind === 'select')
          return mapping.arguments.map(({ column }) => findColumn(facts, use.prefix + column));
        return mapping.kind === 'column' ? columnOf(mapping, use.prefix, facts) : [];
      }),
    ),
  );
  return facts.columns.flatMap((column) => {
    const under = (start: string): boolean => column.label?.toLowerCase().startsWith(start.toLowerCase()) ?? false;
    const isDeeper = uses.some((use) => use.prefix.length > prefix.length && under(use.prefix));
    return claimed.has(column) || isDeeper || !under(prefix)
      ? []
      : { ...column, label: column.label?.slice(prefix.length) };
  });
}

export function columnOf(
  { column, columnIndex }: ColumnMapping,
  prefix: string,
  facts: QueryFacts,
): ResultColumn | undefined {
  if (column) return findColumn(facts, prefix + column);
  return facts.open ? undefined : facts.columns[(columnIndex ?? 0) - 1];
}
