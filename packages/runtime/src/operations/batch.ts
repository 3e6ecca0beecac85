import { isBytes } from '../dialects/encode.js';
import { compose, Excerpts } from '../sql/excerpt.js';
import { repeatableRow } from '../sql/insert.js';
import type { Arguments, Keys, Query, SqlValue } from '../statement.js';
import { type Call, reworded } from './call.js';
import { withKeyPlan } from './key-plan.js';
import {
  checkedTargets,
  checkKeyCount,
  type Key,
  returnedKey,
  runKeySteps,
  undoingOnError,
  writeKeys,
} from './keys.js';
import { runWrite } from './procedure.js';
import { fetchRows, mapRows } from './results.js';
import { prepareSelectKey } from './select-key.js';
import { countResult } from './writes.js';

/** Keeps a multi-row INSERT far below the smallest default packet size, MySQL's 4 MB. */
const MAX_CHUNK_BYTES = 1_000_000;

/** One statement that stands for `size` rows of the batch. */
interface Chunk {
  readonly query: Query;
  readonly size: number;
}

/** `@Batch`: checks every row, then sends them all in one transaction. */
export async function executeBatch(call: Call, args: Arguments, rowsAt: number): Promise<unknown> {
  const rows = args[rowsAt];
  if (!Array.isArray(rows)) throw call.error('BAD_PARAMETER', 'a batch needs an array of rows');
  const rowArgs = Array.from(rows, (row) => args.with(rowsAt, row));
  const { keys, rows: mapping } = call.statement;
  if (keys) return insertRows(call, keys, rowArgs);

  const chunks = chunksOf(call, rowArgs);
  const results: unknown[] = [];
  let count = 0;
  await sendAll(call, chunks, async (on, { query }) => {
    if (mapping) {
      const set = await fetchRows(on, query);
      count += set.rows.length;
      for (const result of await mapRows(on, query, set, mapping)) results.push(result);
    } else {
      count += (await runWrite(on, query)).count;
    }
  });
  const counted = countResult(call, count);
  return mapping ? results : counted;
}

async function insertRows(call: Call, keys: Keys, rowArgs: readonly Arguments[]): Promise<unknown> {
  const { select } = keys;
  const targets = eachRow(call, rowArgs, (args) => checkedTargets(call, keys, args));
  const inserts = select
    ? eachRow(call, rowArgs, (args, row) => ({
        size: 1,
        send: prepareSelectKey(call, keys, select, args, targets[row] ?? []),
      }))
    : chunksOf(call, rowArgs).map(({ query, size }) => ({
        size,
        send: async (on: Call) => withKeyPlan(on, keys, query, (held, steps) => runKeySteps(held, keys, query, steps)),
      }));

  const keysByRow: (readonly Key[])[] = [];
  const returned: unknown[] = [];
  let count = 0;
  await sendAll(call, inserts, async (on, { size, send }) => {
    const inserted = await send(on);
    count += inserted.count;
    // Merged rows have one key each. A row on its own may have any number, as when its SQL has a <foreach>.
    for (const rowKeys of size > 1 ? inserted.keys.map((key) => [key]) : [inserted.keys]) {
      checkKeyCount(on, rowKeys, targets[keysByRow.length] ?? []);
      keysByRow.push(rowKeys);
      if (on.statement.returns === 'key') returned.push(returnedKey(on, rowKeys[0]));
    }
  });
  for (const [row, rowKeys] of keysByRow.entries()) writeKeys(keys, targets[row] ?? [], rowKeys);
  const counted = countResult(call, count);
  return call.statement.returns === 'key' ? returned : counted;
}

async function sendAll<T>(
  call: Call,
  items: readonly T[],
  send: (call: Call, item: T) => Promise<void>,
): Promise<void> {
  if (items.length === 0) return;
  await undoingOnError(call, async (on) => {
    for (const item of items) await send(on, item);
  });
}

/** Names the row in whatever error its arguments raise. */
function eachRow<T>(call: Call, rowArgs: readonly Arguments[], check: (args: Arguments, row: number) => T): T[] {
  return rowArgs.map((args, index) => {
    try {
      return check(args, index);
    } catch (error) {
      throw reworded(call.blame(error, 'BAD_PARAMETER'), (message) => `row [${index}]: ${message}`);
    }
  });
}

/** Merges neighbouring rows that have the same SQL, where that is safe. Rows are never reordered. */
function chunksOf(call: Call, rowArgs: readonly Arguments[]): Chunk[] {
  const queries = eachRow(call, rowArgs, (args) => call.build(args));
  const { maxValues, operations } = call.dialect;
  const mergers = new Map<string, Merger | undefined>();
  const chunks: Chunk[] = [];
  for (let next = 0, first = queries[0]; first; first = queries[next]) {
    if (!mergers.has(first.sql)) mergers.set(first.sql, mergerFor(call, first));
    const merge = mergers.get(first.sql);
    const maxRows = merge ? Math.min(operations.rowsPerInsert, maxValues / first.values.length) : 1;
    const values = [...first.values];
    let bytes = first.sql.length + sizeOf(first.values);
    let size = 1;
    for (let query = queries[++next]; query?.sql === first.sql && size + 1 <= maxRows; query = queries[++next]) {
      bytes += query.sql.length + sizeOf(query.values);
      if (bytes > MAX_CHUNK_BYTES) break;
      for (const value of query.values) values.push(value);
      size++;
    }
    chunks.push({ query: merge && size > 1 ? { sql: merge(size), values } : first, size });
  }
  return chunks;
}

/** Gives the SQL that inserts so many rows at once. */
type Merger = (size: number) => string;

function mergerFor(call: Call, query: Query): Merger | undefined {
  const [part, another] = call.parts(query);
  const tuple = part && !another ? repeatableRow(part) : undefined;
  if (!part || !tuple) return undefined;
  const excerpts = new Excerpts(part, query.values);
  const row = `, ${excerpts.of(tuple).sql}`;
  // The same string for each full chunk, so that looking it up does not hash it again.
  const bySize: string[] = [];
  return (size) =>
    (bySize[size] ??= compose`${excerpts.before(tuple.to)}${row.repeat(size - 1)} ${excerpts.from(tuple.to)}`.sql);
}

function sizeOf(value: SqlValue): number {
  if (typeof value === 'string') return value.length * 3;
  if (isBytes(value)) return value.length;
  let bytes = 8;
  if (Array.isArray(value)) for (const element of value) bytes += sizeOf(element);
  return bytes;
}
