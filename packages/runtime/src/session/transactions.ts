import { setTimeout as sleep } from 'node:timers/promises';
import { TybatisError } from '../errors.js';
import type { MaybePromise } from '../result.js';
import { runInScope } from './ambient.js';
import type { TransactionObservation } from './observer.js';
import { checkTransactionOptions, ISOLATION_LEVELS } from './options.js';
import type { Scope } from './scope.js';
import type { Session, TransactionOptions } from './session-types.js';

const FIRST_BACKOFF_MS = 10;
const MAX_BACKOFF_MS = 250;

/** An open scope, and the observer's view of it. */
export interface Started {
  readonly scope: Scope;
  readonly observation: TransactionObservation | undefined;
}

/** Propagation and retries, for one session. `outer` is always the transaction that the caller is in. */
export class Transactions {
  constructor(
    private readonly session: Session,
    private readonly beginOutermost: (options: TransactionOptions) => Promise<Scope>,
  ) {}

  async run<T>(
    around: MaybePromise<Scope> | undefined,
    work: (scope: Scope) => T | Promise<T>,
    options: TransactionOptions,
  ): Promise<T> {
    checkTransactionOptions(options);
    const outer = options.propagation === 'requiresNew' ? undefined : around instanceof Promise ? await around : around;
    // Read-only work needs a scope of its own to hold it to that, and has nothing for a savepoint to undo.
    if (outer && options.propagation === 'required' && !options.readOnly) return await this.join(outer, work, options);

    for (let attempt = 0; ; attempt++) {
      const { scope, observation } = await this.start(outer, options);
      const inScope = (): T | Promise<T> => runInScope(this.session, scope, () => work(scope));
      try {
        const result = await scope.complete(observation ? () => observation.within(inScope) : inScope);
        observation?.end({ committed: true });
        return result;
      } catch (error) {
        observation?.end({ committed: false, error });
        // A conflict costs the whole transaction, so only the outermost can run again.
        if (outer || attempt >= (options.retries ?? 0) || !mayRetry(scope, error)) throw error;
      }
      await sleep(Math.random() * Math.min(FIRST_BACKOFF_MS * 2 ** attempt, MAX_BACKOFF_MS));
    }
  }

  async begin(around: MaybePromise<Scope> | undefined, options: TransactionOptions): Promise<Started> {
    checkTransactionOptions(options);
    if (options.retries)
      throw new TybatisError('CONFIG', 'begin has no work to run again: use transaction for retries');
    return await this.start(options.propagation === 'requiresNew' ? undefined : await around, options);
  }

  private async start(outer: Scope | undefined, options: TransactionOptions): Promise<Started> {
    if (outer) checkIsolation(outer, options);
    const scope = await (outer ? outer.nest(options.readOnly) : this.beginOutermost(options));
    const { channel } = scope.transaction;
    const observation = channel.monitor?.observer?.transaction({ options, nested: !!outer, address: channel.address });
    return { scope, observation };
  }

  private async join<T>(outer: Scope, work: (scope: Scope) => T | Promise<T>, options: TransactionOptions): Promise<T> {
    outer.assertOpen();
    checkIsolation(outer, options);
    try {
      return await runInScope(this.session, outer, () => work(outer));
    } catch (error) {
      // With no savepoint, half of the work could otherwise be committed.
      outer.abort(error);
      throw error;
    }
  }
}

function checkIsolation({ transaction }: Scope, { isolation }: TransactionOptions): void {
  if (!isolation || !transaction.options) return;
  const { defaultIsolation } = transaction.channel.dialect;
  const actual =
    defaultIsolation === 'serializable' ? defaultIsolation : (transaction.options.isolation ?? defaultIsolation);
  if (ISOLATION_LEVELS.indexOf(isolation) <= ISOLATION_LEVELS.indexOf(actual)) return;
  throw new TybatisError(
    'CONFIG',
    `cannot have isolation '${isolation}' inside a '${actual}' transaction: ask for it on the outer one, or use 'requiresNew'`,
  );
}

function mayRetry({ transaction }: Scope, error: unknown): boolean {
  const isConflict = (failure: unknown): boolean =>
    failure instanceof TybatisError && (failure.code === 'DEADLOCK' || failure.code === 'SERIALIZATION_FAILURE');
  return !transaction.isPartlyCommitted && (isConflict(transaction.doom) || isConflict(error));
}
