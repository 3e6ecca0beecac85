/**
 * A cache that several processes share, such as `redisStore`. An entry depends on tags, and is current only while
 * none of them has been written since its stamp was taken.
 */
export interface CacheStore {
  /**
   * In one atomic step: the entry, if it is current, and a stamp of the tags as they now stand. While a write to one
   * of them is open, there is neither.
   */
  get(key: string, tags: readonly string[]): Promise<{ value?: string | undefined; stamp?: string | undefined }>;
  /** Keeps an entry under the stamp that `get` gave before the database was read, within its region's limits. */
  set(key: string, value: string, stamp: string, region: StoreRegion): Promise<void>;
  /** Opens a write to the tags, before it commits. */
  beginWrite(tags: readonly string[], id: string): Promise<void>;
  /** Closes it, making every entry under those tags stale. It may come twice, or without its `beginWrite`. */
  endWrite(tags: readonly string[], id: string): Promise<void>;
}

export interface StoreRegion {
  readonly name: string;
  readonly size: number;
  readonly ttlMs?: number | undefined;
}

export interface CacheOptions {
  /** Without one, results are kept in this process's memory. */
  store?: CacheStore | undefined;
}
