import { nodeCrypto } from '../on-demand.js';
import type { CacheStore } from './store.js';
import { EVERYTHING, SCHEMA } from './tags.js';

const RETRY_MS = 100;
/** Beyond these, a write that the store never saw end is left for it to time out. */
const MAX_UNENDED = 1000;

/**
 * A store that never fails. After any failure it is not read again until everything in it has been dropped, because
 * this process or another may have missed a write meanwhile.
 */
export class GuardedStore {
  private failures = 0;
  private repairedFailures = 0;
  private readonly unended = new Set<string>();
  private retry: NodeJS.Timeout | undefined;

  constructor(private readonly store: CacheStore) {}

  async get(...args: Parameters<CacheStore['get']>): ReturnType<CacheStore['get']> {
    const found = this.isTrusted ? await this.attempt(() => this.store.get(...args)) : undefined;
    return found && this.isTrusted ? found : {};
  }

  async set(...args: Parameters<CacheStore['set']>): Promise<void> {
    if (this.isTrusted) await this.attempt(() => this.store.set(...args));
  }

  /** Gives the function that ends the write. */
  async beginWrite(tags: readonly string[]): Promise<() => Promise<void>> {
    const id = nodeCrypto().randomUUID();
    const isSent = this.isTrusted;
    if (isSent) await this.attempt(() => this.store.beginWrite(id, tags));
    return async () => {
      const isEnded = this.isTrusted && (await this.attempt(() => this.store.endWrite(id, tags).then(() => true)));
      if (isEnded) return;
      if (isSent && this.unended.size < MAX_UNENDED) this.unended.add(id);
      // The store may be back, and other processes reading it, so a write that skipped it tries once before it resolves.
      if (isSent) this.distrust();
      else await this.dropEverything();
    };
  }

  async dropEverything(): Promise<void> {
    this.distrust();
    await this.repair();
  }

  private get isTrusted(): boolean {
    return this.repairedFailures === this.failures;
  }

  private async attempt<T>(call: () => Promise<T>): Promise<T | undefined> {
    try {
      return await call();
    } catch {
      this.distrust();
      return undefined;
    }
  }

  private distrust(): void {
    this.failures++;
    this.retry ??= setTimeout(async () => {
      if (!this.isTrusted) await this.repair();
      this.retry = undefined;
      if (!this.isTrusted) this.distrust();
    }, RETRY_MS).unref();
  }

  private async repair(): Promise<void> {
    const { failures } = this;
    const ids = [nodeCrypto().randomUUID(), ...this.unended];
    try {
      await Promise.all(ids.map((id) => this.store.endWrite(id, [EVERYTHING, SCHEMA])));
    } catch {
      return;
    }
    for (const id of ids) this.unended.delete(id);
    this.repairedFailures = Math.max(this.repairedFailures, failures);
  }
}
