import type { Arguments, Keys } from '../statement.js';
import type { Call } from './call.js';
import { checkedTargets, decodeKeys, type Inserted, undoingOnError, writeKeys } from './keys.js';
import { runWrite } from './procedure.js';
import { fetchRows } from './results.js';

type KeySelect = NonNullable<Keys['select']>;

export async function writeWithSelectKey(
  call: Call,
  args: Arguments,
  keys: Keys,
  select: KeySelect,
): Promise<Inserted> {
  const targets = checkedTargets(call, keys, args);
  const inserted = await undoingOnError(call, prepareSelectKey(call, keys, select, args, targets));
  writeKeys(keys, targets, inserted.keys);
  return inserted;
}

/** Checks what can be checked now, and gives the work that runs a `<selectKey>` and its write on one connection. */
export function prepareSelectKey(
  call: Call,
  keys: Keys,
  { order, statement }: KeySelect,
  args: Arguments,
  targets: readonly unknown[],
): (call: Call) => Promise<Inserted> {
  if (targets.length > 1) {
    throw call.error('BAD_PARAMETER', `a <selectKey> gives one key, but ${targets.length} objects need one`);
  }
  const keyQuery = call.of(statement).build(args);
  const selectKey = async (on: Call): Promise<Inserted['keys']> => {
    const set = await fetchRows(on.of(statement), keyQuery);
    if (set.rows.length === 1) return decodeKeys(on, keys, set, set.columns.length > 1);
    const code = set.rows.length === 0 ? 'NOT_FOUND' : 'TOO_MANY_ROWS';
    throw on.error(code, `its <selectKey> gave ${set.rows.length} rows, where one is needed`);
  };
  if (order === 'before') {
    return async (on) => {
      const selected = await selectKey(on);
      // The write is built only now, because it usually binds the key.
      writeKeys(keys, targets, selected);
      return { count: (await runWrite(on, on.build(args))).count, keys: selected };
    };
  }
  const query = call.build(args);
  const mayBeStale = keyQuery.values.length === 0 && call.statement.kind === 'insert';
  return async (on) => {
    const { count } = await runWrite(on, query);
    // After an INSERT that stored nothing, a query that is told nothing of the row can only find an earlier row's key.
    return { count, keys: count === 0 && mayBeStale ? [undefined] : await selectKey(on) };
  };
}
