import { nodeCrypto } from '../on-demand.js';
import type { MaybePromise, Result } from '../result.js';
import type { CacheRegion, Query, Statement } from '../statement.js';
import type { Catalog } from './catalog.js';
import { type CacheHost, CatalogSource } from './catalog-source.js';
import { decodeEntry, ENTRY_FORMAT, encodeEntry } from './entry-format.js';
import { GuardedStore } from './guarded-store.js';
import { queryKey } from './key.js';
import type { ResultCache, Write } from './result-cache.js';
import type { CacheStore } from './store.js';
import { SCHEMA } from './tags.js';
import { writeTagger } from './write-tags.js';

/** Holds nothing: it is asked only for the schema's stamp. */
const SCHEMA_REGION = { name: SCHEMA, eviction: 'fifo', size: 1 } as const;

/** Keeps raw rows in a store that other processes read and invalidate too. */
export class SharedCache implements ResultCache {
  private hits = 0;
  private misses = 0;
  private readonly store: GuardedStore;
  private readonly catalogs: CatalogSource;
  private readonly tagsOf: (writes: readonly Write[]) => string[];
  /** Reads under way, by key and stamp. */
  private readonly loading = new Map<string, Promise<Result>>();

  constructor(
    store: CacheStore,
    private readonly host: CacheHost,
  ) {
    this.store = new GuardedStore(store);
    this.catalogs = new CatalogSource(host);
    this.tagsOf = writeTagger(host.dialect.lexicon);
  }

  async read(statement: Statement, query: Query, load: () => MaybePromise<Result>): Promise<Result> {
    const region = statement.cache as CacheRegion;
    const identity = JSON.stringify([ENTRY_FORMAT, this.host.databaseKey, statement.id, queryKey(query)]);
    const key = nodeCrypto().createHash('sha256').update(identity).digest('base64url');
    const { value, stamp } = await this.lookUp(region, key, query.sql);
    const found = (value !== undefined && decodeEntry(value)) || this.loading.get(`${key} ${stamp}`);
    if (found) {
      this.hits++;
      return found;
    }
    this.misses++;
    if (stamp === undefined) return load();

    const fill = async (): Promise<Result> => {
      const result = await load();
      await this.store.set(region, key, encodeEntry(result), stamp);
      return result;
    };
    const loading = fill().finally(() => this.loading.delete(`${key} ${stamp}`));
    this.loading.set(`${key} ${stamp}`, loading);
    return loading;
  }

  async publish<T>(writes: readonly Write[], commit: () => MaybePromise<T>): Promise<T> {
    const endWrite = await this.store.beginWrite(this.tagsOf(writes));
    try {
      return await commit();
    } finally {
      await endWrite();
    }
  }

  clear(): Promise<void> {
    return this.store.dropEverything();
  }

  stats(): { hits: number; misses: number } {
    return { hits: this.hits, misses: this.misses };
  }

  private async lookUp(region: CacheRegion, key: string, sql: string): ReturnType<CacheStore['get']> {
    for (
      let catalog = await (this.catalogs.last() ?? this.currentCatalog()), tries = 0;
      catalog && tries < 2;
      tries++
    ) {
      const found = await this.store.get(region, key, catalog.tagsOf(sql, region));
      // After DDL in another process, the old catalog's tags may be too few to store an entry under.
      const current = found.value === undefined && found.stamp !== undefined ? await this.currentCatalog() : catalog;
      if (current === catalog) return found;
      catalog = current;
    }
    return {};
  }

  /** Undefined while the schema is being changed, or the store is away. */
  private async currentCatalog(): Promise<Catalog | undefined> {
    const { stamp } = await this.store.get(SCHEMA_REGION, SCHEMA, [SCHEMA]);
    return stamp === undefined ? undefined : this.catalogs.at(stamp);
  }
}
