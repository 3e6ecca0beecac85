import type { Range } from '../mapper.js';
import type { MaybePromise, ResultSet } from '../result.js';
import { keyedMapping, toMap } from '../rows/map-result.js';
import type { RowMapping } from '../rows/row-mapping.js';
import { parseInsert } from '../sql/insert.js';
import type { Arguments, Query } from '../statement.js';
import { afterWrite, type Call } from './call.js';
import { readRange } from './paging.js';
import { fetchRows, mapRows, rowMapping } from './results.js';

export type Absent = 'null' | 'undefined' | undefined;

/** Makes what a method returns out of all of its results. */
type Finish<Option> = (call: Call, results: unknown[], option: Option) => unknown;

export function queryForObject(call: Call, args: Arguments, absent: Absent): MaybePromise<unknown> {
  const query = call.build(args);
  const { kind } = call.statement;
  if (kind === 'select' || kind === 'procedure' || insertsOneRow(call, query)) {
    return read(call, query, rowMapping(call), only, absent);
  }
  return writeForObject(call, query, absent);
}

export function queryForList(call: Call, args: Arguments, range: Range | undefined): MaybePromise<unknown> {
  const query = call.build(args);
  if (range?.skip !== undefined || range?.max !== undefined) return readRange(call, query, range);
  return read(call, query, rowMapping(call), all, undefined);
}

export function queryForMap(
  call: Call,
  args: Arguments,
  props: { key: unknown; value: unknown },
): MaybePromise<unknown> {
  const query = call.build(args);
  return read(call, query, keyedMapping(rowMapping(call), props.key, props.value), keyed, undefined);
}

/** What no row gives. */
export function absentValue(call: Call, absent: Absent, message: string): null | undefined {
  if (absent === undefined) throw call.error('NOT_FOUND', message);
  return absent === 'null' ? null : undefined;
}

/** Stays synchronous for as long as the driver does. */
function read<Option>(call: Call, query: Query, mapping: RowMapping, finish: Finish<Option>, option: Option): unknown {
  const set = fetchRows(call, query);
  return set instanceof Promise
    ? set.then((fetched) => finishRows(call, query, fetched, mapping, finish, option))
    : finishRows(call, query, set, mapping, finish, option);
}

function finishRows<Option>(
  call: Call,
  query: Query,
  set: ResultSet,
  mapping: RowMapping,
  finish: Finish<Option>,
  option: Option,
): unknown {
  call.count = set.rows.length;
  try {
    const results = mapRows(call, query, set, mapping);
    if (!(results instanceof Promise)) return finish(call, results, option);
    return results.then((mapped) => finish(call, mapped, option)).catch((error) => refuse(call, query, error));
  } catch (error) {
    refuse(call, query, error);
  }
}

function refuse(call: Call, query: Query, cause: unknown): never {
  const error = call.blame(cause, 'BAD_RESULT');
  const wrote = call.statement.kind !== 'procedure' && call.parts(query).some((part) => part.writes);
  throw wrote ? afterWrite(error, 'kept') : error;
}

function insertsOneRow(call: Call, query: Query): boolean {
  const [part, another] = call.parts(query);
  return part !== undefined && !another && parseInsert(part)?.rowCount === 1;
}

/** A signature that promises one row must not change several, so the write is kept only once that is known. */
function writeForObject(call: Call, query: Query, absent: Absent): Promise<unknown> {
  return call.atomically(async (inner) => {
    const result = await inner.run(query);
    call.count = result.count;
    try {
      return only(inner, await mapRows(inner, query, result, rowMapping(inner)), absent);
    } catch (error) {
      throw afterWrite(inner.blame(error, 'BAD_RESULT'), 'undone');
    }
  });
}

function only(call: Call, results: unknown[], absent: Absent): unknown {
  if (results.length === 1) return results[0];
  if (results.length > 1) throw call.error('TOO_MANY_ROWS', `expected one result but found ${results.length}`);
  return absentValue(call, absent, 'expected one result but found none; add `| null` to the return type to allow that');
}

function all(_call: Call, results: unknown[]): unknown[] {
  return results;
}

function keyed(_call: Call, entries: unknown[]): unknown {
  return toMap(entries as [unknown, unknown][]);
}
