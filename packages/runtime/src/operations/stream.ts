import type { ResultSet, Row } from '../result.js';
import { identifyBy, type Key } from '../rows/grouping.js';
import type { Arguments, Query } from '../statement.js';
import type { Call } from './call.js';
import { Pageable } from './pageable.js';
import { Parents } from './parents.js';
import { procedureRows } from './procedure.js';
import { mapRows, rowMapping } from './results.js';

/** Reads the arguments now, and sends nothing until the first result is asked for. */
export function queryForStream(call: Call, args: Arguments): AsyncIterableIterator<unknown> {
  try {
    const query = call.build(args);
    return results(call.captured(), () => query);
  } catch (error) {
    return results(call, () => {
      throw error;
    });
  }
}

async function* results(call: Call, built: () => Query): AsyncGenerator<unknown, void> {
  // An error that the consumer throws in, as Readable.from does, is the consumer's own.
  let isConsumers = false;
  try {
    const query = built();
    const mapping = rowMapping(call);
    for await (const chunk of wholeResults(call, query)) {
      const mapped = await mapRows(call, query, chunk, mapping);
      isConsumers = true;
      for (const result of mapped) yield result;
      isConsumers = false;
    }
  } catch (error) {
    throw isConsumers ? error : call.failure(error);
  }
}

/** The statement's rows, in chunks that never divide a parent's rows. */
async function* wholeResults(call: Call, query: Query): AsyncGenerator<ResultSet, void> {
  const { statement, runner } = call;
  if (statement.kind === 'procedure') return yield await procedureRows(call, query);
  const source = statement.folds ? new Pageable(call, query, 'streamed with nested results') : undefined;
  const parents = source && (await Parents.of(call, query, source));
  if (!parents) return yield* runner.cursor(statement, query);

  const regrouped = parents.areTogether() ? undefined : parents.together();
  const identify = identifyBy(parents.keyColumns);
  let columns: ResultSet['columns'] | undefined;
  let lastKey: Key | null = null;
  const held: Row[] = [];
  for await (const chunk of runner.cursor(statement, regrouped ?? query)) {
    columns ??= regrouped ? parents.restore(chunk).columns : chunk.columns;
    let lastParent = 0;
    for (const row of chunk.rows) {
      const key = identify?.(row) ?? null;
      if (key === null || key !== lastKey) lastParent = held.length;
      lastKey = key;
      held.push(row);
    }
    // The next chunk may hold more rows of the last parent.
    if (lastParent > 0) yield { columns, rows: held.splice(0, lastParent) };
  }
  if (columns) yield { columns, rows: held };
}
