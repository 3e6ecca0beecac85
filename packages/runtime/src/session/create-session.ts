import { TybatisError } from '../errors.js';
import type { MaybePromise } from '../result.js';
import { ambientScope } from './ambient.js';
import { Databases } from './databases.js';
import { ForeignPlace } from './foreign-transaction.js';
import { mappersOn } from './mappers.js';
import { makeObservable } from './observer.js';
import { checkSessionOptions } from './options.js';
import type { Place } from './place.js';
import type { Scope } from './scope.js';
import { knexOf, type Nest } from './scope-knex.js';
import { adoptMapper, registerSession } from './session-lookup.js';
import { SessionRunner } from './session-runner.js';
import type { Session, SessionControl, SessionOptions, Transaction, TransactionOptions } from './session-types.js';
import { type Started, Transactions } from './transactions.js';
import { verifyMappers } from './verify.js';

/** Makes a session over Knex. It connects at the first call, and one is enough for a whole application. */
export function createSession(options: SessionOptions): Session {
  checkSessionOptions(options);
  const databases = new Databases(options);
  const { knex, dialect, settings, cache, primary, replicas } = databases;
  const foreign = primary instanceof ForeignPlace ? primary : undefined;
  /** Transactions from `begin`, which nothing else would end if the session closed first. */
  const begun = new Set<Transaction>();
  let closing: Promise<void> | undefined;

  const outside = (): typeof primary => {
    if (closing) throw new TybatisError('CONFIG', 'the session is closed');
    return primary;
  };
  const locate = (): Place => ambientScope(session) ?? outside();
  const currentScope = (): MaybePromise<Scope> | undefined =>
    ambientScope(session) ?? (closing ? undefined : foreign?.scope);
  const runner = new SessionRunner(dialect, settings, locate, foreign ? undefined : { primary, replicas, cache });
  const nest: Nest = (scope, work) => transactions.run(scope, work, {});

  const transactionIn =
    (outer: () => MaybePromise<Scope> | undefined): SessionControl['transaction'] =>
    async (work, options = {}) => {
      if (typeof work !== 'function') throw new TybatisError('CONFIG', 'transaction needs a function to run');
      return await transactions.run(outer(), () => work(), options);
    };

  const beginOutermost = (options: TransactionOptions): Promise<Scope> => {
    const place = outside();
    if (!(place instanceof ForeignPlace)) return place.begin(options);
    throw new TybatisError('CONFIG', "'requiresNew' needs a pool, and this session was given a Knex transaction");
  };

  const handleFor = ({ scope, observation }: Started): Transaction => {
    const here = (): Scope => scope.forCall();
    const { getMapper } = mappersOn(new SessionRunner(dialect, settings, here), transactionIn(here));
    const end = async (commits: boolean): Promise<void> => {
      if (!begun.delete(handle)) return commits ? scope.commit() : undefined;
      try {
        await (commits ? scope.commit() : scope.rollback());
        observation?.end({ committed: commits });
      } catch (error) {
        observation?.end({ committed: false, error });
        throw error;
      }
    };
    const handle: Transaction = {
      getMapper,
      get knex() {
        return knexOf(scope, nest);
      },
      commit: () => end(true),
      rollback: () => end(false),
      [Symbol.asyncDispose]: () => end(false),
    };
    begun.add(handle);
    return handle;
  };

  const close = async (): Promise<void> => {
    unregister();
    await Promise.all([...begun].map((transaction) => transaction.rollback()));
    await databases.close();
  };

  const session: Session = {
    ...mappersOn(runner, transactionIn(currentScope), (mapper) => adoptMapper(session, mapper)),
    get knex() {
      const scope = ambientScope(session);
      return scope ? knexOf(scope, nest) : knex;
    },
    cache: { clear: () => cache.clear(), stats: () => cache.stats() },
    begin: async (options = {}) => handleFor(await transactions.begin(currentScope(), options)),
    verify: async (...mappers) => await verifyMappers(runner, session.knex, mappers),
    async close() {
      if (ambientScope(session)?.isOpen && databases.owned.length > 0) {
        throw new TybatisError(
          'CONFIG',
          'cannot close the session inside its own transaction, which it would wait for',
        );
      }
      closing ??= close();
      await closing;
    },
  };
  const transactions = new Transactions(session, beginOutermost);
  const unregister = foreign ? () => {} : registerSession(session);
  makeObservable(session, databases.monitor);
  return session;
}
