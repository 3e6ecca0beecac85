import { AsyncLocalStorage } from 'node:async_hooks';
import type { Scope } from './scope.js';
import type { Session } from './session-types.js';

interface Frame {
  readonly session: Session;
  readonly scope: Scope;
  readonly outer: Frame | undefined;
}

// Made by the first transaction: on Node 20, storage that is in use slows every await in the process.
let storage: AsyncLocalStorage<Frame> | undefined;

/** Runs `work`, and all that it starts, with `scope` as the session's current transaction. */
export function runInScope<T>(session: Session, scope: Scope, work: () => T): T {
  storage ??= new AsyncLocalStorage();
  return storage.run({ session, scope, outer: storage.getStore() }, work);
}

export function ambientScope(session: Session): Scope | undefined {
  let frame = storage?.getStore();
  while (frame && frame.session !== session) frame = frame.outer;
  return frame?.scope;
}

/** The session of the innermost transaction. */
export function ambientSession(): Session | undefined {
  return storage?.getStore()?.session;
}

/** Every session's transactions around the caller, innermost first. */
export function ambientScopes(): Scope[] {
  const scopes: Scope[] = [];
  for (let frame = storage?.getStore(); frame; frame = frame.outer) scopes.push(frame.scope);
  return scopes;
}
