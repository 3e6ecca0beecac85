import { TybatisError } from '../errors.js';
import type { CacheHost } from './catalog-source.js';
import { MemoryCache } from './memory-cache.js';
import type { ResultCache } from './result-cache.js';
import { SharedCache } from './shared-cache.js';
import type { CacheOptions } from './store.js';

export const NO_CACHE: ResultCache = {
  read: (_statement, _query, load) => load(),
  publish: (_writes, commit) => commit(),
  clear: async () => {},
  stats: () => ({ hits: 0, misses: 0 }),
};

/** The cache that a session's `cache` option asks for. */
export function createResultCache(option: boolean | CacheOptions | undefined, host: CacheHost): ResultCache {
  if (option === false) return NO_CACHE;
  if (option === undefined || option === true) return new MemoryCache(host);
  const isOptions =
    typeof option === 'object' && option !== null && Object.keys(option).every((key) => key === 'store');
  if (isOptions && option.store === undefined) return new MemoryCache(host);
  const { store } = isOptions ? option : {};
  if (
    store &&
    [store.get, store.set, store.beginWrite, store.endWrite].every((method) => typeof method === 'function')
  ) {
    return new SharedCache(store, host);
  }
  throw new TybatisError(
    'CONFIG',
    "the 'cache' option must be false, or { store } with a store such as redisStore(client)",
  );
}
