import type { ColumnInfo, MaybePromise, Result, ResultSet } from '../result.js';
import type { Arguments, Keys, Query } from '../statement.js';
import { andThen } from './and-then.js';
import { afterWrite, type Call } from './call.js';
import { findColumn } from './find-column.js';
import { type KeyStep, stepQuery, withKeyPlan } from './key-plan.js';
import { absentValue } from './reads.js';
import { checkWritable, writeBack } from './write-back.js';

/** A value for each key column, or undefined for a row that the database skipped. */
export type Key = readonly unknown[] | undefined;

export interface Inserted {
  readonly count: number;
  readonly keys: readonly Key[];
}

const INSERT_ID: ColumnInfo = { name: 'insertId', kind: 'integer' };

/** An INSERT whose keys the database generates, which are written back to the argument where XML asks for that. */
export function insertForKeys(call: Call, args: Arguments, keys: Keys): MaybePromise<Inserted> {
  const targets = checkedTargets(call, keys, args);
  return andThen(generateKeys(call, keys, call.build(args), targets), (inserted) => {
    writeKeys(keys, targets, inserted.keys);
    return inserted;
  });
}

function generateKeys(caller: Call, keys: Keys, query: Query, targets: readonly unknown[]): MaybePromise<Inserted> {
  return withKeyPlan(caller, keys, query, (call, steps) => {
    const [step, another] = steps;
    if (step?.rowCount !== 1 || another || targets.length > 1) {
      return undoingOnError(call, async (on) => {
        const inserted = await runKeySteps(on, keys, query, steps);
        checkKeyCount(on, inserted.keys, targets);
        return inserted;
      });
    }
    return andThen(call.run(stepQuery(step, query)), (result) => {
      try {
        return readStep(call, keys, step, result);
      } catch (error) {
        throw afterWrite(call.blame(error, 'BAD_RESULT'), 'kept');
      }
    });
  });
}

/** Runs writes in one transaction, and says so in the error when their keys or rows are refused. */
export function undoingOnError<T>(call: Call, work: (call: Call) => Promise<T>): Promise<T> {
  return call.atomically(work).catch((error) => Promise.reject(afterWrite(call.blame(error, 'DATABASE'), 'undone')));
}

/** The objects that receive keys, checked so that the write cannot succeed and then fail to deliver them. */
export function checkedTargets(call: Call, keys: Keys, args: Arguments): readonly unknown[] {
  try {
    const targets = keys.targets?.(args) ?? [];
    for (const target of targets) for (const { path } of keys.columns) if (path) checkWritable(call, target, path);
    return targets;
  } catch (error) {
    throw call.blame(error, 'BAD_PARAMETER');
  }
}

export function writeKeys({ columns }: Keys, targets: readonly unknown[], keys: readonly Key[]): void {
  targets.forEach((target, row) => {
    const key = keys[row];
    if (!key) return;
    for (const [index, { path }] of columns.entries()) if (path) writeBack(target, path, key[index]);
  });
}

/** What a method that returns its key gives for one row. */
export function returnedKey(call: Call, key: Key): unknown {
  const absent = call.statement.keys?.absent;
  if (!key) return absentValue(call, absent, 'no row was inserted; add `| null` to the type of the key to allow that');
  return key[0] ?? (absent === 'undefined' ? undefined : null);
}

/** Refuses keys that do not pair off with those who are to receive them. */
export function checkKeyCount(call: Call, { length }: readonly Key[], targets: readonly unknown[]): void {
  if (call.statement.returns === 'key' && length > 1) {
    throw call.error('TOO_MANY_ROWS', `expected one key but ${length} rows were inserted`);
  }
  if (length > 0 && targets.length > 0 && length !== targets.length) {
    throw call.error('BAD_RESULT', `cannot tell whose keys they are: ${length} rows for ${targets.length} objects`);
  }
}

export async function runKeySteps(call: Call, keys: Keys, query: Query, steps: readonly KeyStep[]): Promise<Inserted> {
  const done: Inserted[] = [];
  for (const step of steps) done.push(readStep(call, keys, step, await call.run(stepQuery(step, query))));
  return { count: done.reduce((sum, { count }) => sum + count, 0), keys: done.flatMap((inserted) => inserted.keys) };
}

function readStep(call: Call, keys: Keys, step: KeyStep, result: Result): Inserted {
  if (!step.source) return { count: result.count, keys: [] };
  const set = step.source === 'insertId' ? insertIdRows(call, step, result) : result;
  const count = set.rows.length;
  if (count === (step.rowCount ?? count)) return { count, keys: decodeKeys(call, keys, set, step.source === 'own') };
  if (step.rowCount === 1 && count === 0) return { count, keys: [undefined] };
  throw call.error('BAD_RESULT', `cannot tell whose keys they are: ${count} of ${step.rowCount} rows were kept`);
}

function insertIdRows(call: Call, step: KeyStep, { count, insertId }: Result): ResultSet {
  if (count === 0) return { columns: [INSERT_ID], rows: [] };
  if (insertId && (step.rowCount ?? count) === 1) return { columns: [INSERT_ID], rows: [[insertId]] };
  throw call.error('BAD_RESULT', 'this server does not report the key of each row that the statement inserted');
}

/** Reads the key columns by position, or by name out of rows that the user's own SQL gave. */
export function decodeKeys(call: Call, keys: Keys, { columns, rows }: ResultSet, byName: boolean): Key[] {
  const readers = keys.columns.map(({ name: given, path, type, guessed }, position) => {
    const name = given ?? path?.at(-1);
    const named = byName && name !== undefined ? findColumn(columns, name) : position;
    const index = named ?? (guessed && columns.length === keys.columns.length ? position : -1);
    const column = columns[index];
    if (!column) throw call.error('BAD_RESULT', `the result has no column for the key '${name}'`);
    return { type, index, column };
  });
  const isRequired = call.statement.returns === 'key' && keys.absent === undefined;
  return rows.map((row) =>
    readers.map(({ type, index, column }) => {
      if (row[index] === null && isRequired) throw call.error('BAD_RESULT', `the key '${column.name}' is NULL`);
      return call.decode(type, column, row[index]);
    }),
  );
}
