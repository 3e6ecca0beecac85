import type { Executor, Range } from '../mapper.js';
import type { Page } from '../page.js';
import type { Runner } from '../session/runner.js';
import type { SessionControl } from '../session/session-types.js';
import { SqlMemory } from '../sql/memoise.js';
import type { Arguments, DatabaseId, Statement } from '../statement.js';
import { executeBatch } from './batch.js';
import { Call } from './call.js';
import { readPage } from './paging.js';
import { callForResult } from './procedure-result.js';
import { type Absent, queryForList, queryForMap, queryForObject } from './reads.js';
import { queryForStream } from './stream.js';
import { write } from './writes.js';

/** Gives its result at once where the driver does, and otherwise a promise. */
export type Operation<Option> = (call: Call, args: Arguments, option: Option) => unknown;

const memories = new WeakMap<Runner, SqlMemory<unknown>>();

export function createExecutor(runner: Runner, control: SessionControl): Executor {
  return new RunnerExecutor(runner, control);
}

export class RunnerExecutor implements Executor {
  readonly databaseId: DatabaseId;
  protected readonly memory: SqlMemory<unknown>;

  constructor(
    protected readonly runner: Runner,
    readonly control: SessionControl,
  ) {
    this.databaseId = runner.dialect.databaseId;
    this.memory = memories.get(runner) ?? new SqlMemory();
    memories.set(runner, this.memory);
  }

  queryForObject<T>(statement: Statement, args: Arguments, absent?: Absent): Promise<T> {
    return this.start(statement, queryForObject, args, absent);
  }

  queryForList<T>(statement: Statement, args: Arguments, range?: Range): Promise<T[]> {
    return this.start(statement, queryForList, args, range);
  }

  queryForMap<K, V>(statement: Statement, args: Arguments, key: unknown, value?: unknown): Promise<Map<K, V>> {
    return this.start(statement, queryForMap, args, { key, value });
  }

  queryForPage<T>(statement: Statement, args: Arguments, pageSize: unknown, page?: unknown): Promise<Page<T>> {
    return this.start(statement, (call) => readPage(call, call.build(args), pageSize, page), args, undefined);
  }

  queryForStream<T>(statement: Statement, args: Arguments): AsyncIterableIterator<T> {
    return queryForStream(new Call(this.runner, statement, this.memory), args) as AsyncIterableIterator<T>;
  }

  insert<T>(statement: Statement, args: Arguments): Promise<T> {
    return this.start(statement, write, args, undefined);
  }

  update<T>(statement: Statement, args: Arguments): Promise<T> {
    return this.start(statement, write, args, undefined);
  }

  delete<T>(statement: Statement, args: Arguments): Promise<T> {
    return this.start(statement, write, args, undefined);
  }

  executeBatch<T>(statement: Statement, args: Arguments, rowsAt: number): Promise<T> {
    return this.start(statement, executeBatch, args, rowsAt);
  }

  call<T>(statement: Statement, args: Arguments): Promise<T> {
    return this.start(statement, callForResult, args, undefined);
  }

  protected start<T, Option>(
    statement: Statement,
    operation: Operation<Option>,
    args: Arguments,
    option: Option,
  ): Promise<T> {
    return perform(new Call(this.runner, statement, this.memory), operation, args, option);
  }
}

/** Each promise costs, above all inside a transaction, where Node tracks it. So results of `void` share one. */
const DONE = Promise.resolve();

/** Makes one promise between a mapper's caller and a driver that answers at once, and none for `void`. */
export function perform<T, Option>(
  call: Call,
  operation: Operation<Option>,
  args: Arguments,
  option: Option,
): Promise<T> {
  try {
    const result = operation(call, args, option);
    if (result instanceof Promise) return settle(call, result);
    return (result === undefined ? DONE : Promise.resolve(result)) as Promise<T>;
  } catch (error) {
    return Promise.reject(call.failure(error));
  }
}

/** Awaited, so that a failure has the caller in its stack. */
async function settle<T>(call: Call, result: Promise<T>): Promise<T> {
  try {
    return await result;
  } catch (error) {
    throw call.failure(error);
  }
}
