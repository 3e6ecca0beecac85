import type { MaybePromise } from '../result.js';

/** `then` that stays synchronous for as long as the driver does. */
export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}
