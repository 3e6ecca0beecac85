import type { DatabaseId } from '../statement.js';
import type { Session, TransactionOptions } from './session-types.js';

/** Where a statement or a transaction runs: the primary or a replica. */
export interface DatabaseAddress {
  readonly dialect: DatabaseId;
  /** The database's name, or on SQLite its file. */
  readonly database: string | undefined;
  readonly host: string | undefined;
  readonly port: number | undefined;
}

/** Sees a session's work, for tracing. Each method is called in the caller's asynchronous context. */
export interface Observer {
  /** `verb` is the SQL's own keyword, such as `SELECT`. A stream is one statement, which ends with its last row. */
  statement(info: { statement: string; sql: string; verb: string; address: DatabaseAddress }): StatementObservation;
  /** Each attempt of a transaction, and each savepoint (`nested`). */
  transaction(info: { options: TransactionOptions; nested: boolean; address: DatabaseAddress }): TransactionObservation;
}

export interface StatementObservation {
  end(outcome: { rows: number; error?: Error | undefined }): void;
}

export interface TransactionObservation {
  /** Runs the transaction's work, so that statements can be its children. `session.begin()` has no work to run. */
  within<T>(work: () => T): T;
  end(outcome: { committed: boolean; error?: unknown }): void;
}

/** A session has one observer at most. */
export interface Observable {
  observer: Observer | undefined;
}

const observables = new WeakMap<Session, Observable>();

export function makeObservable(session: Session, observable: Observable): void {
  observables.set(session, observable);
}

/** Replaces a session's observer, and gives the function that removes it. A mock session has nothing to see. */
export function observe(session: Session, observer: Observer): () => void {
  const observable = observables.get(session);
  if (observable) observable.observer = observer;
  return () => {
    if (observable?.observer === observer) observable.observer = undefined;
  };
}
