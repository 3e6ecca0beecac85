import { analyse, type SqlPart } from '../sql/analyse.js';
import type { Lexicon } from '../sql/lexicon.js';
import { memoiseBySql } from '../sql/memoise.js';
import { hasHiddenSql } from '../sql/tokenise.js';
import type { Write } from './result-cache.js';
import { calledNames, tablesWritten } from './sql-names.js';
import {
  ANY_WRITE,
  EVERYTHING,
  functionTag,
  QUALIFIED_WRITE,
  regionTag,
  SCHEMA,
  statementTag,
  tableTag,
} from './tags.js';

const ROW_VERBS = ['INSERT', 'REPLACE', 'MERGE', 'UPDATE', 'DELETE', 'SELECT'];
/** Writes of unknown reach that are common, and seldom change the schema. */
const KEEP_SCHEMA = ['CALL', 'SELECT', 'SET', 'TRUNCATE', 'REFRESH', 'LOCK', 'NOTIFY'];

/** Gives the function that says which tags some writes announce. */
export function writeTagger(lexicon: Lexicon): (writes: readonly Write[]) => string[] {
  const tagsOfSql = memoiseBySql((sql: string) =>
    hasHiddenSql(sql, lexicon) ? [EVERYTHING, SCHEMA] : analyse(sql, lexicon).flatMap(tagsOfPart),
  );
  return (writes) => {
    const tags = new Set([ANY_WRITE]);
    for (const { statement, sql } of writes) {
      if (statement.kind === 'procedure') tags.add(EVERYTHING);
      else for (const tag of tagsOfSql(sql)) tags.add(tag);
      for (const name of [statement.id, ...(statement.aliases ?? [])]) tags.add(statementTag(name));
      for (const region of statement.flushes ?? []) tags.add(regionTag(region));
    }
    return [...tags];
  };
}

function tagsOfPart({ verb, writes, tokens }: SqlPart): string[] {
  const tables = writes && ROW_VERBS.includes(verb) ? tablesWritten(tokens) : [];
  if (writes && tables.length === 0) return KEEP_SCHEMA.includes(verb) ? [EVERYTHING] : [EVERYTHING, SCHEMA];
  const tags = tables.flatMap(({ schema, name }) =>
    schema === undefined ? tableTag(name) : [tableTag(name), QUALIFIED_WRITE],
  );
  return [...new Set([...tags, ...calledNames(tokens).map(functionTag)])];
}
