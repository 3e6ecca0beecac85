import { EventEmitter } from 'node:events';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Knex } from 'knex';
import { TybatisError } from '../errors.js';
import { createKnex } from '../on-demand.js';
import type { MaybePromise } from '../result.js';
import type { Scope } from './scope.js';

type Container = (trx: Knex.Transaction) => unknown;
type BuilderQuery = string | { sql: string };

/** What Knex's runner calls on a client. */
interface QueryClient extends EventEmitter {
  query(raw: unknown, query: BuilderQuery): Promise<unknown>;
  stream(raw: unknown, query: BuilderQuery, rows: Writable, options: unknown): Promise<unknown>;
}

/** Runs work in a savepoint of the scope, as the caller's current transaction. */
export type Nest = (scope: Scope, work: (inner: Scope) => unknown) => Promise<unknown>;

const EVENTS = ['start', 'query', 'query-error', 'query-response'];
const DDL = /^\s*(?!select|insert|update|delete|replace|with)\w/i;

const POLL_MS = 10;
const STREAM_PATIENCE_MS = 1000;

const made = new WeakMap<Scope, Knex>();

/** A Knex transaction over a scope. It is made on first use, because that costs more than a short transaction. */
export function knexOf(scope: Scope, nest: Nest): Knex {
  const knex = (!scope.parent && scope.transaction.knex) || made.get(scope) || makeKnex(scope, nest);
  made.set(scope, knex);
  return knex;
}

function makeKnex(scope: Scope, nest: Nest): Knex {
  const base = scope.transaction.channel.knex;
  // Knex makes its client with `new`, and takes what that returns.
  function ScopeClient(): QueryClient {
    return makeClient(scope);
  }
  const knex = createKnex({ client: ScopeClient as unknown as typeof Knex.Client });
  const transaction = (container?: unknown, config?: Knex.TransactionConfig): unknown => {
    if (typeof container !== 'function') return ownSavepoint(knex, container, config);
    // Mapper calls inside the container belong to its savepoint too.
    return nest(scope.forCall(), (inner) => ownSavepoint(knexOf(inner, nest), container as Container, config));
  };
  const members = {
    isTransaction: true,
    userParams: base.userParams,
    transaction,
    savepoint: transaction,
    isCompleted: () => !scope.isOpen,
    rollback: async (cause?: unknown) => scope.abort(cause),
    commit: () => Promise.reject(new TybatisError('CONFIG', 'the session commits this transaction, not session.knex')),
  };
  for (const [name, value] of Object.entries(members)) Object.defineProperty(knex, name, { value, configurable: true });
  return Object.defineProperty(knex, 'executionPromise', { get: () => scope.transaction.outcome });
}

function ownSavepoint(knex: Knex, container: unknown, config: unknown): unknown {
  const { context } = knex as unknown as { context: { transaction(container: unknown, config: unknown): unknown } };
  return context.transaction(container, config);
}

/** The session's client, held to the scope's connection. Builder queries take their turn with mapper calls. */
function makeClient(scope: Scope): QueryClient {
  const { transaction, connection } = scope;
  const { channel } = transaction;
  const base = channel.knex.client;
  const plain: QueryClient = base.constructor.prototype;
  const client: QueryClient = Object.create(base);
  Reflect.apply(EventEmitter, client, []);
  for (const event of EVENTS) client.on(event, (...args) => base.emit(event, ...args));

  const inTurn = async (query: BuilderQuery, send: () => Promise<unknown>): Promise<unknown> => {
    const caller = scope.forCall();
    const sql = typeof query === 'string' ? query : query.sql;
    const sendNoting = async (): Promise<unknown> => {
      connection.handOver?.();
      try {
        return await send();
      } catch (error) {
        // Knex has put the values in its message, so only the code is kept.
        const { code } = channel.translate(error, connection);
        caller.noteFailure(new TybatisError(code, 'a query through session.knex failed', { cause: error }));
        throw error;
      }
    };
    const mayCommit = channel.dialect.commitsImplicitly && DDL.test(sql);
    const run = (): MaybePromise<unknown> => (mayCommit ? transaction.despiteImplicitCommit(sendNoting) : sendNoting());
    return caller.use(/^\s*select\b/i.test(sql), run);
  };
  return Object.assign(client, {
    pool: undefined,
    transacting: true,
    acquireConnection: async () => connection.raw,
    releaseConnection: async () => {},
    query: (raw: unknown, query: BuilderQuery) => inTurn(query, () => plain.query.call(client, raw, query)),
    stream: (raw: unknown, query: BuilderQuery, rows: Writable, options: unknown) =>
      streamInTurn(scope.forCall(), rows, () => plain.stream.call(client, raw, query, rows, options)),
  });
}

/** A builder's stream cannot be parked, so a call that waits for it, perhaps from inside its loop, fails instead. */
async function streamInTurn(scope: Scope, rows: Writable, start: () => Promise<unknown>): Promise<unknown> {
  const busy = (): TybatisError =>
    new TybatisError(
      'CONFIG',
      "a stream from session.knex holds the transaction's connection: read it to its end first",
    );
  let streaming: Promise<unknown> | undefined;
  await scope.use(false, async () => {
    scope.connection.handOver?.();
    let hasFailed = false;
    streaming = start();
    streaming.catch(() => {
      hasFailed = true;
    });
    for (let waitedMs = 0; !(hasFailed || rows.writableEnded || rows.destroyed || scope.transaction.isOver); ) {
      await sleep(POLL_MS);
      waitedMs = scope.turns.hasWaiters ? waitedMs + POLL_MS : 0;
      if (waitedMs < STREAM_PATIENCE_MS) continue;
      scope.turns.refuseWaiters(busy);
      waitedMs = 0;
    }
  });
  return streaming;
}
