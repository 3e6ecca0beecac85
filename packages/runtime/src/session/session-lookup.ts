import { TybatisError } from '../errors.js';
import { ambientSession } from './ambient.js';
import type { Session, SessionControl } from './session-types.js';

type SessionProvider = (name: string | undefined) => Session | undefined;

const providers = new WeakMap<object, SessionProvider>();
const mapperSessions = new WeakMap<object, Session>();
const mocks = new WeakMap<object, SessionControl>();
const openSessions = new Set<WeakRef<Session>>();
const collected = new FinalizationRegistry<WeakRef<Session>>((reference) => openSessions.delete(reference));

/** Lets a dependency injection container say which sessions `@Transactional` uses in a service, or its prototype. */
export function provideSessions(service: object, provider: SessionProvider): void {
  providers.set(service, provider);
}

/** Lets `@Transactional` find a session through a mapper that a service holds. */
export function adoptMapper(session: Session, mapper: object): void {
  mapperSessions.set(mapper, session);
}

/** Lets a service that holds only mocks run its `@Transactional` methods with no session at all. */
export function adoptMock(mock: object, control: SessionControl): void {
  mocks.set(mock, control);
}

/** Makes a session the last resort while it is the only one open. Gives the function that withdraws it. */
export function registerSession(session: Session): () => void {
  const reference = new WeakRef(session);
  openSessions.add(reference);
  collected.register(session, reference);
  return () => void openSessions.delete(reference);
}

export function isSession(value: unknown): value is Session {
  const session = value as Partial<Session> | null | undefined;
  return typeof session?.getMapper === 'function' && typeof session.transaction === 'function';
}

/** The session of a service's `method`. It never guesses among several. */
export function findSession(service: unknown, name: string | undefined, method: string): SessionControl {
  const holder: { session?: unknown } = Object(service);
  const [mocked] = Object.values(holder).flatMap((value) => mocks.get(value as object) ?? []);
  const provider = providers.get(holder) ?? providers.get(Object.getPrototypeOf(holder));
  if (name !== undefined) {
    const named = provider?.(name) ?? mocked;
    if (named) return named;
    throw new TybatisError('CONFIG', `@Transactional on ${method}: no session is named '${name}'`);
  }
  if (isSession(holder.session)) return holder.session;

  const held = new Set(Object.values(holder).flatMap((value) => sessionBehind(value) ?? []));
  const provided = held.size === 1 ? undefined : provider?.(undefined);
  if (mocked && !provided && held.size === 0) return mocked;
  const [session, another] = provided ? [provided] : held.size > 0 ? held : sessionsAround();
  if (session && !another) return session;
  const problem = session ? 'cannot choose among several sessions' : 'found no open session';
  throw new TybatisError(
    'CONFIG',
    `@Transactional on ${method} ${problem}: give the service a 'session' property, or pass the 'session' option`,
  );
}

function sessionBehind(value: unknown): Session | undefined {
  // A mapper comes first, because a mock of one may answer to any name.
  return mapperSessions.get(value as object) ?? (isSession(value) ? value : undefined);
}

function sessionsAround(): Session[] {
  const ambient = ambientSession();
  if (ambient) return [ambient];
  // Destroying its Knex ends a session as surely as closing it.
  return [...openSessions].flatMap((reference) => reference.deref() ?? []).filter(({ knex }) => knex.client.pool);
}
