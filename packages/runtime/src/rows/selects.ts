import { blame, TybatisError } from '../errors.js';
import { forDatabase } from '../mapper.js';
import type { ResultSet, Row } from '../result.js';
import type { Query, Statement } from '../statement.js';
import type { ValueSettings } from '../values/value-type.js';
import { keyText } from './grouping.js';
import type { BoundMapping, Fetcher, RowMapping } from './row-mapping.js';
import type { Variants } from './select-field.js';

/** A nested select that one row asks for. */
export interface SelectCall {
  readonly variants: Variants;
  readonly argument: unknown;
}

/** What a run needs of a bound mapping. */
export interface SelectingMapping extends BoundMapping {
  callsOf(rows: readonly Row[]): SelectCall[];
  build(rows: readonly Row[], run: SelectRun): unknown[];
}

/** One statement with one argument, on its way from a query to results. */
export interface Selection {
  readonly statement: Statement;
  readonly query: Query;
  readonly needs: Selection[];
  /** Properties that were read before the results were ready. */
  readonly waiting: ((results: readonly unknown[]) => void)[];
  fetched?: { readonly mapping: SelectingMapping; readonly rows: readonly Row[] };
  started?: boolean;
  results?: unknown[];
}

/**
 * The nested selects of one call. Every distinct query is fetched first, and only then are objects built, innermost
 * first, so that constructors see finished children and only a cycle has to be closed afterwards.
 */
export class SelectRun {
  private readonly byMapping = new Map<RowMapping | undefined, Map<string, Selection>>();
  private readonly selections: Selection[] = [];
  private readonly resultSets = new Map<string, ResultSet>();

  constructor(
    private readonly fetcher: Fetcher,
    private readonly settings: ValueSettings,
  ) {}

  /** `source` is what made `mapping`: a nested select that has the same one, and the same query, means these rows. */
  async read(
    source: RowMapping,
    mapping: SelectingMapping,
    rows: readonly Row[],
    { statement, query }: { statement: Statement; query: Query },
  ): Promise<unknown[]> {
    const root = this.selection(source, statement, query);
    root.fetched = { mapping, rows };
    // The list grows as it is walked.
    for (const selection of this.selections) {
      selection.fetched ??= await this.fetch(selection);
      const calls = selection.fetched.mapping.callsOf(selection.fetched.rows);
      for (const need of new Set(calls.map((call) => this.selectionFor(call)))) selection.needs.push(need);
    }
    for (const selection of innermostFirst(root)) this.build(selection);
    return root.results as unknown[];
  }

  selectionFor({ variants, argument }: SelectCall): Selection {
    const { context } = this.fetcher;
    const statement = forDatabase(context.databaseId, variants);
    try {
      return this.selection(statement.rows, statement, statement.build([argument], context));
    } catch (error) {
      throw blame(error, 'BAD_PARAMETER', statement.id);
    }
  }

  /** Builds a selection's results, unless that has already begun. */
  build(selection: Selection): void {
    const { fetched, statement, query } = selection;
    if (selection.started || !fetched) return;
    selection.started = true;
    try {
      selection.results = fetched.mapping.build(fetched.rows, this);
    } catch (error) {
      throw blame(error, 'BAD_RESULT', statement.id, query.sql);
    }
    for (const fill of selection.waiting) fill(selection.results);
  }

  private selection(source: RowMapping | undefined, statement: Statement, query: Query): Selection {
    const known = this.byMapping.get(source) ?? new Map<string, Selection>();
    this.byMapping.set(source, known);
    const key = queryKey(query);
    let selection = known.get(key);
    if (!selection) {
      selection = { statement, query, needs: [], waiting: [] };
      known.set(key, selection);
      this.selections.push(selection);
    }
    return selection;
  }

  private async fetch({ statement, query }: Selection): Promise<NonNullable<Selection['fetched']>> {
    const key = queryKey(query);
    const resultSet = this.resultSets.get(key) ?? (await this.fetcher.fetch(statement, query));
    this.resultSets.set(key, resultSet);
    try {
      if (!statement.rows) throw new TybatisError('BAD_RESULT', 'a nested select must return rows');
      const mapping = statement.rows.bind(resultSet.columns, this.settings) as SelectingMapping;
      return { mapping, rows: resultSet.rows };
    } catch (error) {
      throw blame(error, 'BAD_RESULT', statement.id, query.sql);
    }
  }
}

function queryKey({ sql, values }: Query): string {
  return keyText(values) + sql;
}

/** Each selection after those it needs, without recursion: a chain of parents may be thousands long. */
function innermostFirst(root: Selection): Selection[] {
  const order: Selection[] = [];
  const seen = new Set([root]);
  const stack = [{ selection: root, next: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const need = top.selection.needs[top.next++];
    if (!need) {
      order.push(top.selection);
      stack.pop();
    } else if (!seen.has(need)) {
      seen.add(need);
      stack.push({ selection: need, next: 0 });
    }
  }
  return order;
}
