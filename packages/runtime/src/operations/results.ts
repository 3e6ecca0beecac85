import type { MaybePromise, ResultSet } from '../result.js';
import type { Fetcher, RowMapping } from '../rows/row-mapping.js';
import type { Query } from '../statement.js';
import type { Call } from './call.js';
import { procedureRows } from './procedure.js';

export function rowMapping(call: Call): RowMapping {
  const { rows } = call.statement;
  if (!rows) throw call.error('CONFIG', 'the statement has no result type: run tybatis generate');
  return rows;
}

/** The rows of a statement of any kind. */
export function fetchRows(call: Call, query: Query): MaybePromise<ResultSet> {
  return call.statement.kind === 'procedure' ? procedureRows(call, query) : call.run(query);
}

/** Turns the rows that `query` gave into results. Waits only for nested selects. */
export function mapRows(call: Call, query: Query, set: ResultSet, mapping: RowMapping): MaybePromise<unknown[]> {
  // A procedure may end without the result set that it usually gives.
  if (set.columns.length === 0 && call.statement.kind === 'procedure') return [];
  try {
    const bound = mapping.bind(set.columns, call.runner.settings);
    if (!bound.hasSelects) return bound.read(set.rows);
    return bound.readWithSelects(set.rows, { statement: call.statement, query }, fetcher(call)).catch((error) => {
      throw call.blame(error, 'BAD_RESULT');
    });
  } catch (error) {
    throw call.blame(error, 'BAD_RESULT');
  }
}

function fetcher(call: Call): Fetcher {
  return { context: call.dialect, fetch: async (statement, query) => fetchRows(call.of(statement), query) };
}
