import type { LRUCache } from 'lru-cache';
import { createLru } from '../on-demand.js';
import type { Result } from '../result.js';
import type { CacheRegion } from '../statement.js';
import type { TagState } from './write-clock.js';

/** A read that began at `startedAt` on the write clock. */
export interface Reading {
  readonly tags: readonly TagState[];
  readonly startedAt: number;
}

interface Entry extends Reading {
  readonly result: Result | WeakRef<Result>;
  readonly expiresAt: number;
}

/** The entries of one cache region, and the reads that are under way for it. */
export class MemoryRegion {
  readonly loading = new Map<string, Reading & { readonly result: Promise<Result> }>();
  private readonly entries: LRUCache<string, Entry>;

  constructor(private readonly region: CacheRegion) {
    // `max` would allocate room for every entry at once.
    this.entries = createLru<Entry>({ maxSize: region.size, sizeCalculation: () => 1 });
  }

  get(key: string, isCurrent: (reading: Reading) => boolean): Result | undefined {
    const entry = this.region.eviction === 'fifo' ? this.entries.peek(key) : this.entries.get(key);
    if (!entry) return undefined;
    const isAlive = entry.expiresAt === Infinity || Date.now() < entry.expiresAt;
    const result = entry.result instanceof WeakRef ? entry.result.deref() : entry.result;
    if (result && isAlive && isCurrent(entry)) return result;
    this.entries.delete(key);
    return undefined;
  }

  /** `readAt` is the time of day at which the read began. */
  set(key: string, result: Result, { tags, startedAt }: Reading, readAt: number): void {
    const { eviction, ttlMs = Infinity } = this.region;
    this.entries.set(key, {
      tags,
      startedAt,
      result: eviction === 'weak' ? new WeakRef(result) : result,
      expiresAt: readAt + ttlMs,
    });
  }
}
