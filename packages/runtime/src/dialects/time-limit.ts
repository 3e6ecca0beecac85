import { TybatisError } from '../errors.js';
import type { MaybePromise } from '../result.js';
import type { Command } from './connection.js';

/** A request to cancel is lost if it arrives between two round trips, so it is repeated. */
const CANCEL_AGAIN_MS = 500;
const GIVE_UP_MS = 2000;
/** A timer set for longer fires at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

export interface Cancellable {
  /** Asks the server, over another connection, to stop the running statement. */
  cancel(): Promise<void>;
  destroy(): void;
}

export function timedOut(timeoutMs: number, cause?: unknown, outcome = ''): TybatisError {
  return new TybatisError('TIMEOUT', `ran past its timeout of ${timeoutMs} ms${outcome}`, { cause });
}

export async function settlesWithin(promise: Promise<unknown>, ms: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const settled = await new Promise<boolean>((resolve) => {
    const done = (): void => resolve(true);
    timer = setTimeout(resolve, Math.min(ms, MAX_TIMER_MS), false);
    promise.then(done, done);
  });
  clearTimeout(timer);
  return settled;
}

/** Cancels the statement that `running` waits for. False if the server did not answer and the connection was cut. */
export async function interrupt(connection: Cancellable, running: Promise<unknown>): Promise<boolean> {
  const deadline = Date.now() + GIVE_UP_MS;
  // Each request is seen through before the connection is used again, or it could stop the next statement.
  while (Date.now() < deadline && (await settlesWithin(connection.cancel(), deadline - Date.now()))) {
    if (await settlesWithin(running, CANCEL_AGAIN_MS)) return true;
  }
  connection.destroy();
  return false;
}

export async function limitOnServer<T>(
  connection: Cancellable,
  timeoutMs: number,
  { writes, ordinary }: Pick<Command, 'writes' | 'ordinary'>,
  work: () => MaybePromise<T>,
): Promise<T> {
  const running = Promise.resolve(work());
  if (await settlesWithin(running, timeoutMs)) return running;
  const answered = await interrupt(connection, running);
  let cause: unknown;
  let outcome = answered ? '' : ', and the server did not answer, so the outcome is unknown';
  try {
    const result = await running;
    // A write that beat the cancellation has been applied, and must say so. A read may have been cut short, and so may
    // one step of a procedure, which then carries on.
    if (writes && ordinary) return result;
    outcome = ' but finished, so what it changed may stand';
  } catch (error) {
    cause = error;
  }
  throw timedOut(timeoutMs, cause, outcome);
}
