import { TybatisError } from '../errors.js';
import { findSession, isSession } from './session-lookup.js';
import type { Session, SessionControl, TransactionOptions } from './session-types.js';

export interface TransactionalOptions<Service = never> extends TransactionOptions {
  /** The session, a function from the service to it, or its name in NestJS. Usually it is found without this. */
  session?: Session | ((service: Service) => Session) | string | undefined;
}

type AsyncMethod = (...args: never[]) => PromiseLike<unknown>;

/** A standard decorator, and one for `experimentalDecorators`. */
interface AsyncMethodDecorator {
  <Method extends AsyncMethod>(method: Method, context: { kind: 'method'; name: string | symbol }): Method;
  <Method extends AsyncMethod>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): TypedPropertyDescriptor<Method>;
}

/** The part of reflect-metadata that is there when a framework has loaded it. */
interface MetadataApi {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** Runs an async method as `session.transaction` runs its work. */
export function Transactional<Service = never>(
  ...args: [options?: TransactionalOptions<Service>]
): AsyncMethodDecorator {
  const [options = {}] = args;
  if (typeof options !== 'object' || args.length > 1) {
    throw new TybatisError('CONFIG', '@Transactional needs its parentheses: write @Transactional()');
  }
  const decorate = (target: unknown, context: unknown, descriptor?: PropertyDescriptor): unknown =>
    typeof context === 'object' ? wrap(target, options) : { ...descriptor, value: wrap(descriptor?.value, options) };
  return decorate as AsyncMethodDecorator;
}

function wrap<Service>(method: unknown, { session: choice, ...options }: TransactionalOptions<Service>): AsyncMethod {
  if (typeof method !== 'function') throw new TybatisError('CONFIG', '@Transactional belongs on a method');

  const sessionOf = (service: Service): SessionControl => {
    if (choice === undefined || typeof choice === 'string') return findSession(service, choice, method.name);
    const session = typeof choice === 'function' ? choice(service) : choice;
    if (isSession(session)) return session;
    throw new TybatisError('CONFIG', `@Transactional on ${method.name}: the 'session' option gave no session`);
  };
  async function transactional(this: Service, ...args: unknown[]): Promise<unknown> {
    return await sessionOf(this).transaction(() => Reflect.apply(method as AsyncMethod, this, args), options);
  }
  Object.defineProperties(transactional, { name: { value: method.name }, length: { value: method.length } });
  copyMetadata(method, transactional);
  return transactional;
}

/** NestJS keeps routes and guards on the method's function, where an earlier decorator may have put them. */
function copyMetadata(from: object, to: object): void {
  const api = Reflect as unknown as MetadataApi;
  for (const key of api.getOwnMetadataKeys?.(from) ?? []) api.defineMetadata(key, api.getOwnMetadata(key, from), to);
}
