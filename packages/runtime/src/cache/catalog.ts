import { isBytes } from '../dialects/encode.js';
import type { Row } from '../result.js';
import type { Lexicon } from '../sql/lexicon.js';
import { memoiseBySql } from '../sql/memoise.js';
import { escapeQuestionMarks, hasHiddenSql, tokenise } from '../sql/tokenise.js';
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
 * - `columns`: some or all of the columns of a table or view, in any form.
 * - `follows`: a write to the table in `detail` may change this one, by a cascade or a partition.
 * - `trigger`: a write to this table may change anything.
 * - `function`: a function of the user's, which may read anything; `volatile`: one that is allowed to write as well,
 *   with its source where that is SQL.
 */
type Fact =
  'schema' | 'partial' | 'table' | 'view' | 'unknowable' | 'columns' | 'follows' | 'trigger' | 'function' | 'volatile';

/** What the catalog says of one query. */
export interface Reach {
  /** The writes that may change its result. */
  readonly tags: readonly string[];
  /** The columns of its tables, which a migration may change under the same SQL. */
  readonly layout: string;
  /** It calls a function that may write. */
  readonly writes: boolean;
}

const WRITING_WORDS =
  'INSERT UPDATE DELETE MERGE REPLACE TRUNCATE COPY REFRESH CREATE ALTER DROP CALL EXECUTE NEXTVAL SETVAL'.split(' ');

/** Past this many, checking a read's tags costs more than dropping it on every write. */
const MAX_TAGS = 256;

/** Says which writes may change the result of a query. */
export class Catalog {
  private readonly facts = new Map<string, Map<string, string[]>>();
  /** Writes whose reach is unknown. */
  private readonly wildcards: readonly string[];
  private readonly writers: ReadonlySet<string>;
  private readonly reachOfSql = memoiseBySql((sql: string) => this.findReach(sql));

  constructor(
    rows: readonly Row[],
    private readonly lexicon: Lexicon,
  ) {
    for (const row of rows) {
      const [fact = '', name = '', detail = ''] = row.map((value) =>
        (isBytes(value) ? Buffer.from(value) : (value ?? '')).toString(),
      );
      const names = this.facts.get(fact) ?? new Map<string, string[]>();
      this.facts.set(fact, names.set(foldName(name), [...(names.get(foldName(name)) ?? []), detail]));
    }
    this.writers = writersAmong(this.all('volatile'));
    this.wildcards = [
      EVERYTHING,
      ...(this.all('partial').size > 0 ? [QUALIFIED_WRITE] : []),
      ...[...this.withSources(new Set(this.all('trigger').keys())), ...this.all('view').keys()].map(tableTag),
      ...[...this.writers].map(functionTag),
    ];
  }

  reachOf(sql: string, region: CacheRegion): Reach {
    const reach = this.reachOfSql(sql);
    return { ...reach, tags: [...reach.tags, regionTag(region.name), ...(region.flushOn ?? []).map(statementTag)] };
  }

  private findReach(sql: string): Reach {
    const tables = new Set<string>();
    const queries = new Set([sql]);
    let isComplete = true;
    for (const query of queries) {
      const found = this.relationsIn(query);
      isComplete &&= found.isComplete;
      for (const name of found.names) {
        tables.add(name);
        for (const definition of this.all('view').get(name) ?? []) queries.add(escapeQuestionMarks(definition));
      }
    }
    const layout = [...tables].map((name) => this.all('columns').get(name)?.toSorted()).join(';');
    const tags = new Set([...this.wildcards, ...[...this.withSources(tables)].map(tableTag)]);
    return {
      tags: isComplete && tags.size <= MAX_TAGS ? [...tags].sort() : [EVERYTHING, ANY_WRITE],
      layout,
      writes: calledNames(tokenise(sql, this.lexicon)).some((name) => this.writers.has(name)),
    };
  }

  /** The tables and views that a query names, and whether it can read no others. */
  private relationsIn(sql: string): { names: string[]; isComplete: boolean } {
    const tokens = tokenise(sql, this.lexicon);
    const isRelation = (name: string): boolean => this.all('table').has(name) || this.all('view').has(name);
    const tables = tablesRead(tokens);
    // Any name that is a table's counts, wherever it stands: reading too much into a query only drops more.
    const names = [...allNames(tokens), ...tables.map(({ name }) => name)].filter(isRelation);
    const isUnknown =
      tokens.length === 0 ||
      hasHiddenSql(sql, this.lexicon) ||
      tables.some(
        ({ schema, name }) => !isRelation(name) || (schema !== undefined && !this.all('schema').has(schema)),
      ) ||
      names.some((name) => this.all('unknowable').has(name)) ||
      calledNames(tokens).some((name) => this.all('function').has(name) || this.all('volatile').has(name));
    return { names, isComplete: !isUnknown };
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

/** The functions whose source is unknown, or has a word for writing or the name of another such function anywhere. */
function writersAmong(sources: ReadonlyMap<string, readonly string[]>): Set<string> {
  const writers = new Set<string>();
  const mentions = new Map<string, string[]>();
  for (const [name, overloads] of sources) {
    const words = new Set(foldName(overloads.join(' ')).match(/[\p{L}\p{N}_$]+/gu));
    if (overloads.includes('') || WRITING_WORDS.some((word) => words.has(word))) writers.add(name);
    mentions.set(
      name,
      [...words].filter((word) => sources.has(word)),
    );
  }
  for (const writer of writers) for (const [name, called] of mentions) if (called.includes(writer)) writers.add(name);
  return writers;
}
