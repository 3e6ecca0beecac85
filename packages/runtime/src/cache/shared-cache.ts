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

interface Found extends Awaited<ReturnType<CacheStore['get']>> {
  readonly key: string;
  readonly writes: boolean;
}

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
    const { key, value, stamp, writes } = await this.lookUp(statement, region, query);
    const found = (value !== undefined && decodeEntry(value)) || this.loading.get(`${key} ${stamp}`);
    if (found) {
      this.hits++;
      return found;
    }
    this.misses++;
    if (writes) return this.publish([{ statement, sql: query.sql }], load);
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

  private async lookUp(statement: Statement, region: CacheRegion, query: Query): Promise<Found> {
    // With the store away too, the catalog must say whether the query writes.
    let catalog = await (this.catalogs.last() ?? (await this.currentCatalog()) ?? this.catalogs.at(undefined));
    for (let tries = 1; ; tries++) {
      const { tags, layout, writes } = catalog.reachOf(query.sql, region);
      const identity = JSON.stringify([ENTRY_FORMAT, this.host.databaseKey, statement.id, layout, queryKey(query)]);
      const key = nodeCrypto().createHash('sha256').update(identity).digest('base64url');
      const found = await this.store.get(region, key, tags);
      // After DDL in another process, the old catalog's tags may be too few to store an entry under.
      const current = found.value === undefined && found.stamp !== undefined ? await this.currentCatalog() : catalog;
      if (current === catalog) return { ...found, key, writes };
      if (!current || tries === 2) return { key, writes };
      catalog = current;
    }
  }

  /** Undefined while the schema is being changed, or the store is away. */
  private async currentCatalog(): Promise<Catalog | undefined> {
    const { stamp } = await this.store.get(SCHEMA_REGION, SCHEMA, [SCHEMA]);
    return stamp === undefined ? undefined : this.catalogs.at(stamp);
  }
}
