import type { MaybePromise } from '../result.js';
import { Queue } from './queue.js';

/** Lets callers use a connection one at a time, in the order they came. A free turn costs no promise. */
export class Turns {
  isTaken = false;
  /** How many turns have ended. */
  passed = 0;
  private readonly waiters = new Queue<{ resolve(): void; reject(error: unknown): void }>();

  get hasWaiters(): boolean {
    return this.waiters.size > 0;
  }

  run<T>(work: () => MaybePromise<T>): MaybePromise<T> {
    const wait = this.take();
    return wait ? wait.then(() => this.runTaken(work)) : this.runTaken(work);
  }

  /** The turn is the caller's at once, or when the promise resolves. It must then `pass`. */
  take(): Promise<void> | undefined {
    if (this.isTaken) return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
    this.isTaken = true;
    return undefined;
  }

  readonly pass = (): void => {
    this.passed++;
    const next = this.waiters.shift();
    if (next) next.resolve();
    else this.isTaken = false;
  };

  passAfter(result: unknown): void {
    if (result instanceof Promise) result.then(this.pass, this.pass);
    else this.pass();
  }

  refuseWaiters(error: () => Error): void {
    while (this.hasWaiters) this.waiters.shift()?.reject(error());
  }

  private runTaken<T>(work: () => MaybePromise<T>): MaybePromise<T> {
    let result: MaybePromise<T> | undefined;
    try {
      result = work();
      return result;
    } finally {
      this.passAfter(result);
    }
  }
}
