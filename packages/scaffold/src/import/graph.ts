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

/** Statements, with their keys' selects and every nested select that their results lead to. */
export function withSelects(statements: readonly StatementSource[]): Set<StatementSource> {
  const reached = new Set(statements);
  for (const statement of reached) {
    if (statement.keys?.select) reached.add(statement.keys.select.statement);
    for (const mapping of [...mapsOf(statement)].flatMap(mappingsOf)) {
      if (mapping.kind === 'select') for (const select of mapping.statements) reached.add(select);
    }
  }
  return reached;
}
