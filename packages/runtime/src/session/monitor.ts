import type { Knex } from 'knex';
import type { Command, RawConnection } from '../dialects/connection.js';
import type { TybatisError } from '../errors.js';
import type { Result } from '../result.js';
import type { SqlValue, Statement } from '../statement.js';
import type { DatabaseAddress, Observable, Observer } from './observer.js';
import type { LogEvent } from './session-types.js';

/** Reports how a statement ended. A stream has rows but no `result`. */
export type Report = (outcome: { rows: number; result?: Result; error?: TybatisError | undefined }) => void;

type Log = (event: LogEvent) => unknown;

/** A session's `log`, `DEBUG=tybatis` and observer. */
export class Monitor implements Observable {
  observer: Observer | undefined = undefined;
  private readonly logs: Log[] = [];

  constructor(
    log: Log | undefined,
    private readonly logValues: boolean,
  ) {
    if (log) this.logs.push(log);
    if (isDebugging(process.env.DEBUG ?? '')) this.logs.push(print);
  }

  get isActive(): boolean {
    return this.logs.length > 0 || this.observer !== undefined;
  }

  start(statement: Statement, command: Command, values: readonly SqlValue[], address: DatabaseAddress): Report {
    const sent = { statement: statement.id, sql: command.text.trim() };
    const observation = this.observer?.statement({ ...sent, verb: command.verb, address });
    const started = performance.now();
    return ({ rows, error }) => {
      const durationMs = performance.now() - started;
      const event: LogEvent = { ...sent, durationMs, rows, ...(error && { error }), ...(this.logValues && { values }) };
      notify(() => observation?.end({ rows, error }));
      for (const log of this.logs) notify(() => log(event));
    };
  }
}

let queries = 0;

/** Whether anyone would hear Knex's events. Its client always has one listener, which passes them on. */
export function hasKnexListeners(knex: Knex, client: Knex.Client): boolean {
  return (
    knex.listenerCount('query') + knex.listenerCount('query-response') + knex.listenerCount('query-error') > 0 ||
    client.listenerCount('query') > 1
  );
}

/** Emits what Knex does for `knex.raw`. */
export function startKnexEvents(
  client: Knex.Client,
  { __knexUid, __knexTxId }: RawConnection,
  sql: string,
  bindings: readonly SqlValue[],
): Report {
  const query = { __knexUid, __knexTxId, __knexQueryUid: `tybatis${++queries}`, method: 'raw', sql, bindings };
  notify(() => client.emit('query', query));
  return ({ result, error }) => {
    if (error) notify(() => client.emit('query-error', error.cause ?? error, query));
    else notify(() => client.emit('query-response', result?.rows ?? [], query));
  };
}

/** A listener that fails must not turn a write that happened into an error. */
function notify(listener: () => unknown): void {
  const warn = (error: unknown): void => process.emitWarning(`a listener of tybatis's statements failed: ${error}`);
  try {
    const outcome = listener();
    if (outcome instanceof Promise) outcome.catch(warn);
  } catch (error) {
    warn(error);
  }
}

function isDebugging(setting: string): boolean {
  const names = setting.split(/[\s,]+/);
  const isOurs = (name: string): boolean => /^(?:\*|tybatis:?\*?)$/.test(name);
  return names.some(isOurs) && !names.some((name) => name.startsWith('-') && isOurs(name.slice(1)));
}

function print({ statement, sql, durationMs, rows, error, values }: LogEvent): void {
  const outcome = error ? error.code : `${rows} ${rows === 1 ? 'row' : 'rows'}`;
  const line = `tybatis ${statement} (${durationMs.toFixed(1)} ms, ${outcome}) ${sql.replace(/\s+/g, ' ')}`;
  console.error('%s', line, ...(values ? [values] : []));
}
