import type { RawValue, ResultSet, Row } from '../result.js';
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
    return results(call, () => query);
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
  let columns: ResultSet['columns'] | undefined;
  let unfinished: Row[] = [];
  for await (const chunk of runner.cursor(statement, regrouped ?? query)) {
    columns ??= regrouped ? parents.restore(chunk).columns : chunk.columns;
    const last = chunk.rows.at(-1);
    if (!last) continue;
    const isOther = (row: Row): boolean => parents.keyColumns.some((index) => !isSame(row[index], last[index]));
    const lastParent = chunk.rows.findLastIndex(isOther) + 1;
    if (lastParent > 0 || (unfinished[0] && isOther(unfinished[0]))) {
      yield { columns, rows: unfinished.concat(chunk.rows.slice(0, lastParent)) };
      unfinished = [];
    }
    for (const row of chunk.rows.slice(lastParent)) unfinished.push(row);
  }
  if (columns) yield { columns, rows: unfinished };
}

function isSame(left: RawValue | undefined, right: RawValue | undefined): boolean {
  if (left instanceof Uint8Array && right instanceof Uint8Array) return Buffer.compare(left, right) === 0;
  return Object.is(left, right);
}
