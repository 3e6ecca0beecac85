import type { MaybePromise, Result } from '../result.js';
import type { CacheRegion, Query, Statement } from '../statement.js';
import { type CacheHost, CatalogSource } from './catalog-source.js';
import { queryKey } from './key.js';
import { MemoryRegion, type Reading } from './memory-region.js';
import type { ResultCache, Write } from './result-cache.js';
import { EVERYTHING, SCHEMA } from './tags.js';
import { type TagState, WriteClock } from './write-clock.js';
import { writeTagger } from './write-tags.js';

/** Keeps raw rows in this process. Each caller maps them afresh, so no two share an object. */
export class MemoryCache implements ResultCache {
  private hits = 0;
  private misses = 0;
  private readonly clock: WriteClock;
  private readonly everything: readonly TagState[];
  private readonly catalogs: CatalogSource;
  private readonly tagsOf: (writes: readonly Write[]) => string[];
  private readonly regions = new Map<string, MemoryRegion>();
  private readonly isCurrent = ({ tags, startedAt }: Reading): boolean => this.clock.isCurrent(tags, startedAt);

  constructor(host: CacheHost) {
    this.clock = WriteClock.of(host.database);
    this.everything = [this.clock.state(EVERYTHING), this.clock.state(SCHEMA)];
    this.catalogs = new CatalogSource(host);
    this.tagsOf = writeTagger(host.dialect.lexicon);
  }

  read(statement: Statement, query: Query, load: () => MaybePromise<Result>): MaybePromise<Result> {
    const key = queryKey(query);
    return this.find(statement.cache as CacheRegion, key) ?? this.fill(statement, key, query.sql, load);
  }

  publish<T>(writes: readonly Write[], commit: () => MaybePromise<T>): MaybePromise<T> {
    const { clock } = this;
    const states = clock.hasReaders ? this.tagsOf(writes).map((tag) => clock.state(tag)) : this.everything;
    let outcome: MaybePromise<T> | undefined;
    clock.begin(states);
    try {
      outcome = commit();
      return outcome instanceof Promise ? outcome.finally(() => clock.end(states)) : outcome;
    } finally {
      if (!(outcome instanceof Promise)) clock.end(states);
    }
  }

  async clear(): Promise<void> {
    this.clock.begin(this.everything);
    this.clock.end(this.everything);
    this.regions.clear();
  }

  stats(): { hits: number; misses: number } {
    return { hits: this.hits, misses: this.misses };
  }

  /** A stored result, or a read under way that no write has overtaken. */
  private find(settings: CacheRegion, key: string): MaybePromise<Result> | undefined {
    const region = this.regions.get(settings.name);
    let result: MaybePromise<Result> | undefined = region?.get(key, this.isCurrent);
    if (!result) {
      const loading = region?.loading.get(key);
      if (loading && this.isCurrent(loading)) result = loading.result;
    }
    if (result) this.hits++;
    return result;
  }

  private async fill(
    statement: Statement,
    key: string,
    sql: string,
    load: () => MaybePromise<Result>,
  ): Promise<Result> {
    const { clock } = this;
    const settings = statement.cache as CacheRegion;
    clock.hasReaders = true;
    // Taken before the catalog, so that DDL which the catalog missed also makes this read stale.
    const startedAt = clock.now;
    const catalog = await this.catalogs.at(clock.state(SCHEMA).writtenAt);
    const meanwhile = this.find(settings, key);
    if (meanwhile) return meanwhile;

    this.misses++;
    const reach = catalog.reachOf(sql, settings);
    if (reach.writes) return this.publish([{ statement, sql }], load);
    const region = this.regions.get(settings.name) ?? new MemoryRegion(settings);
    this.regions.set(settings.name, region);
    const readAt = Date.now();
    const tags = reach.tags.map((tag) => clock.state(tag));
    const loading = { tags, startedAt, result: Promise.resolve(load()) };
    region.loading.set(key, loading);
    try {
      const result = await loading.result;
      if (this.isCurrent(loading)) region.set(key, result, loading, readAt);
      return result;
    } finally {
      if (region.loading.get(key) === loading) region.loading.delete(key);
    }
  }
}
