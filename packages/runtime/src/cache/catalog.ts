import type { Row } from '../result.js';
import type { Lexicon } from '../sql/lexicon.js';
import { memoiseBySql } from '../sql/memoise.js';
import { escapeQuestionMarks, tokenise } from '../sql/tokenise.js';
import type { CacheRegion } from '../statement.js';
import { allNames, calledNames, tablesRead } from './sql-names.js';
import {
  ANY_WRITE,
  EVERYTHING,
  foldName,
  functionTag,
  QUALIFIED_WRITE,
  regionTag,
  statementTag,
  tableTag,
} from './tags.js';

/**
 * What a dialect's `catalogSql` says, in rows of `fact, name, detail`:
 * - `schema`: a schema that the other facts cover; `partial`: there may be others.
 * - `table`; `view`, with its definition; `unknowable`: a table whose rows may come from anywhere.
 * - `follows`: a write to the table in `detail` may change this one, by a cascade or a partition.
 * - `trigger`: a write to this table may change anything.
 * - `function`: a function of the user's, which may read anything; `writer`: one that may also write.
 */
type Fact = 'schema' | 'partial' | 'table' | 'view' | 'unknowable' | 'follows' | 'trigger' | 'function' | 'writer';

/** Past this many, checking a read's tags costs more than dropping it on every write. */
const MAX_TAGS = 256;

/** Says which writes may change the result of a query. */
export class Catalog {
  private readonly facts = new Map<string, Map<string, string[]>>();
  /** Writes whose reach is unknown. */
  private readonly wildcards: readonly string[];
  private readonly tagsOfSql = memoiseBySql((sql: string) => this.findTags(sql));

  constructor(
    rows: readonly Row[],
    private readonly lexicon: Lexicon,
  ) {
    for (const row of rows) {
      const [fact = '', name = '', detail = ''] = row.map((value) =>
        (value instanceof Uint8Array ? Buffer.from(value) : (value ?? '')).toString(),
      );
      const names = this.facts.get(fact) ?? new Map<string, string[]>();
      this.facts.set(fact, names.set(foldName(name), [...(names.get(foldName(name)) ?? []), detail]));
    }
    this.wildcards = [
      EVERYTHING,
      ...(this.all('partial').size > 0 ? [QUALIFIED_WRITE] : []),
      ...[...this.withSources(new Set(this.all('trigger').keys())), ...this.all('view').keys()].map(tableTag),
      ...[...this.all('writer').keys()].map(functionTag),
    ];
  }

  tagsOf(sql: string, region: CacheRegion): string[] {
    return [...this.tagsOfSql(sql), regionTag(region.name), ...(region.flushOn ?? []).map(statementTag)];
  }

  private findTags(sql: string): readonly string[] {
    const tables = new Set<string>();
    const queries = new Set([sql]);
    for (const query of queries) {
      const names = this.relationsIn(query);
      if (!names) return [EVERYTHING, ANY_WRITE];
      for (const name of names) {
        tables.add(name);
        for (const definition of this.all('view').get(name) ?? []) queries.add(escapeQuestionMarks(definition));
      }
    }
    const tags = new Set([...this.wildcards, ...[...this.withSources(tables)].map(tableTag)]);
    return tags.size > MAX_TAGS ? [EVERYTHING, ANY_WRITE] : [...tags].sort();
  }

  /** The tables and views that a query may read, or undefined if it may read anything. */
  private relationsIn(sql: string): string[] | undefined {
    const tokens = tokenise(sql, this.lexicon);
    const isRelation = (name: string): boolean => this.all('table').has(name) || this.all('view').has(name);
    const tables = tablesRead(tokens);
    // Any name that is a table's counts, wherever it stands: reading too much into a query only drops more.
    const names = [...allNames(tokens), ...tables.map(({ name }) => name)].filter(isRelation);
    const isUnknown =
      tokens.length === 0 ||
      tables.some(
        ({ schema, name }) => !isRelation(name) || (schema !== undefined && !this.all('schema').has(schema)),
      ) ||
      names.some((name) => this.all('unknowable').has(name)) ||
      calledNames(tokens).some((name) => this.all('function').has(name) || this.all('writer').has(name));
    return isUnknown ? undefined : names;
  }

  /** Adds each table whose writes may reach one of `tables`. */
  private withSources(tables: Set<string>): Set<string> {
    for (const table of tables) for (const source of this.all('follows').get(table) ?? []) tables.add(foldName(source));
    return tables;
  }

  private all(fact: Fact): ReadonlyMap<string, readonly string[]> {
    return this.facts.get(fact) ?? new Map();
  }
}
