import { MAX_TIMER_MS } from '../dialects/time-limit.js';
import { TybatisError } from '../errors.js';
import { acquireTimeoutOf } from './pool.js';
import type { Scope } from './scope.js';

const CHECKS = 4;

/**
 * An outer transaction's calls wait while a nested one is open. If the nested one sends nothing for as long as Knex
 * lets a call wait for a connection, it is probably awaiting one of them, so they fail. Gives the function that stops it.
 */
export function watchForStall({ transaction, turns }: Scope): () => void {
  const timeoutMs = Math.min(acquireTimeoutOf(transaction.channel.knex.client), MAX_TIMER_MS);
  const stalled = (): TybatisError =>
    new TybatisError(
      'TIMEOUT',
      `waited ${timeoutMs} ms for an idle nested transaction to end, which may itself be waiting for this call`,
    );
  let last: { scope: Scope | undefined; passed: number | undefined } | undefined;
  let idleChecks = 0;
  const timer = setInterval(() => {
    const scope = transaction.innermost;
    const isIdle = scope === last?.scope && scope?.turns.passed === last?.passed && !scope?.turns.isTaken;
    last = { scope, passed: scope?.turns.passed };
    idleChecks = isIdle && turns.hasWaiters ? idleChecks + 1 : 0;
    if (idleChecks >= CHECKS) turns.refuseWaiters(stalled);
    if (transaction.isOver) clearInterval(timer);
  }, timeoutMs / CHECKS).unref();
  return () => clearInterval(timer);
}
