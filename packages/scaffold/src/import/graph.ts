import { familyOf } from '../../../compiler/src/check/result/discriminator.js';
import type { ResultMapping, ResultMapSource, StatementSource } from '../../../compiler/src/model/statement.js';

export function mappingsOf(map: ResultMapSource): ResultMapping[] {
  return [...map.constructorArgs, ...map.mappings];
}

/** The map of each result set and of each cursor. */
export function rootMaps({ resultMaps = [], cursors = [] }: StatementSource): ResultMapSource[] {
  return [...resultMaps, ...cursors.map(({ map }) => map)];
}

/** The maps that read a statement's own rows. */
export function mapsOf(statement: StatementSource): Set<ResultMapSource> {
  const maps = new Set(rootMaps(statement));
  for (const map of maps) {
    for (const member of familyOf(map)) maps.add(member);
    for (const mapping of mappingsOf(map)) if (mapping.kind === 'nested') maps.add(mapping.map);
  }
  return maps;
}

/** Every mapping that reads a statement's own rows. */
export const allMappingsOf = perStatement((statement) => [...mapsOf(statement)].flatMap(mappingsOf));

const selectsOf = perStatement((statement) => [
  ...(statement.keys?.select ? [statement.keys.select.statement] : []),
  ...allMappingsOf(statement).flatMap((mapping) => (mapping.kind === 'select' ? mapping.statements : [])),
]);

/** Statements, with their keys' selects and every nested select that their results lead to. */
export function withSelects(statements: readonly StatementSource[]): Set<StatementSource> {
  const reached = new Set(statements);
  for (const statement of reached) for (const select of selectsOf(statement)) reached.add(select);
  return reached;
}

/** Works something out once for each statement, which in a large application every other may lead to. */
export function perStatement<T extends object>(read: (statement: StatementSource) => T): typeof read {
  const known = new WeakMap<StatementSource, T>();
  return (statement) => {
    const value = known.get(statement) ?? read(statement);
    known.set(statement, value);
    return value;
  };
}
