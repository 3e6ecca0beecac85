import { TybatisError } from '../errors.js';
import { generated, type MapperDefinition } from '../mapper.js';
import type { Runner } from '../session/runner.js';
import type { MapperSource, SessionControl } from '../session/session-types.js';
import type { Arguments, Statement } from '../statement.js';
import { Call } from './call.js';
import { type Operation, perform, RunnerExecutor } from './executor.js';

/** `session.batch`: the writes that `record` makes, in order and in one transaction. */
export async function runBatch(
  runner: Runner,
  control: SessionControl,
  record: (batch: MapperSource) => unknown,
): Promise<number[]> {
  if (typeof record !== 'function')
    throw new TybatisError('BAD_PARAMETER', 'batch needs a function that makes the calls');
  try {
    return await control.transaction(() => new Batch(runner, control).run(record));
  } catch (error) {
    // Nobody need have awaited the call that failed, so its own stack may lead nowhere.
    if (error instanceof TybatisError) Error.captureStackTrace(error);
    throw error;
  }
}

/**
 * Each call checks its arguments at once and then waits for the one before it. Calls do not wait for `record` to
 * finish, so a `record` that awaits one of them gets its result instead of hanging.
 */
class Batch extends RunnerExecutor {
  private readonly calls: Call[] = [];
  private readonly mappers = new Map<unknown, unknown>();
  private failure: { error: unknown } | undefined;
  private isOver = false;
  private begin = (): void => {};
  /** Resolves when every call so far has ended, well or badly. */
  private queue = new Promise<unknown>((resolve) => {
    this.begin = () => resolve(undefined);
  });

  async run(record: (batch: MapperSource) => unknown): Promise<number[]> {
    try {
      const recording = record({ getMapper: (definition) => this.getMapper(definition) });
      this.begin();
      await recording;
    } catch (error) {
      this.failure ??= { error };
      this.begin();
    }
    // What is chained to one call may make another.
    for (let waited: unknown; waited !== this.queue; await waited) waited = this.queue;
    this.isOver = true;
    if (this.failure) throw this.failure.error;
    return this.calls.map((call) => call.count);
  }

  protected override start<T, Option>(
    statement: Statement,
    operation: Operation<Option>,
    args: Arguments,
    option: Option,
  ): Promise<T> {
    const before = this.queue;
    const call = new Call(this.inTurn(before), statement, this.memory);
    if (this.isOver) return Promise.reject(call.error('TRANSACTION_CLOSED', 'its batch has already ended'));
    const result = perform<T, Option>(call, isRead(call) ? refuseRead : operation, args, option);
    const ended = result.catch((error) => {
      this.failure ??= { error };
    });
    this.queue = before.then(() => ended);
    this.calls.push(call);
    return result;
  }

  override queryForStream(statement: Statement): never {
    return refuseRead(new Call(this.runner, statement, this.memory));
  }

  private getMapper<Mapper>(definition: MapperDefinition<Mapper>): Mapper {
    if (!this.mappers.has(definition)) this.mappers.set(definition, generated(definition).create(this));
    return this.mappers.get(definition) as Mapper;
  }

  /** A runner that sends nothing until `before` has resolved, and nothing at all once any call has failed. */
  private inTurn(before: Promise<unknown>): Runner {
    const { runner } = this;
    const wait = async <T>(send: () => T | Promise<T>): Promise<T> => {
      await before;
      if (this.failure) throw new TybatisError('TRANSACTION_ABORTED', 'not sent, because its batch failed');
      return send();
    };
    return {
      dialect: runner.dialect,
      settings: runner.settings,
      run: (statement, query) => wait(() => runner.run(statement, query)),
      describe: (statement, sql) => wait(() => runner.describe(statement, sql)),
      cursor: (statement, query) => runner.cursor(statement, query),
      atomically: (statement, work) => wait(() => runner.atomically(statement, work)),
      pinned: (statement, work) => wait(() => runner.pinned(statement, work)),
    };
  }
}

function isRead(call: Call): boolean {
  const { kind, samples } = call.statement;
  return kind === 'select' && !samples.some((sql) => call.parts({ sql, values: [] }).some((part) => part.writes));
}

function refuseRead(call: Call): never {
  throw call.error('CONFIG', 'a batch takes only writes: read through session.getMapper, or use session.transaction');
}
