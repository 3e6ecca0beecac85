/**
 * A cache that several processes share, such as `redisStore`. An entry depends on tags, and is current only while
 * none of them has been written since its stamp was taken. A method that cannot reach the store must reject promptly.
 */
export interface CacheStore {
  /**
   * In one atomic step: the entry, if it is current, and a stamp of the tags as they now stand. While a write to one
   * of them is open, there is neither.
   */
  get(region: CacheStoreRegion, key: string, tags: readonly string[]): Promise<{ value?: string; stamp?: string }>;
  /** Keeps an entry under the stamp that `get` gave before the database was read. */
  set(region: CacheStoreRegion, key: string, value: string, stamp: string): Promise<void>;
  /** Opens a write to the tags, before it commits. */
  beginWrite(id: string, tags: readonly string[]): Promise<void>;
  /** Closes it, making every entry under those tags stale. It may come twice, or without its `beginWrite`. */
  endWrite(id: string, tags: readonly string[]): Promise<void>;
}

/** A group of entries with limits of its own. */
export interface CacheStoreRegion {
  readonly name: string;
  readonly eviction: 'lru' | 'fifo' | 'weak';
  readonly size: number;
  readonly ttlMs?: number | undefined;
}

export interface CacheOptions {
  /** Without one, results are kept in this process's memory. */
  store?: CacheStore | undefined;
}
