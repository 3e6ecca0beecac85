import type { Dialect } from '../dialects/dialect.js';
import type { MaybePromise, Result } from '../result.js';
import { Catalog } from './catalog.js';

/** What a cache needs of its session. */
export interface CacheHost {
  /** The same object for all sessions on one pool, also through a transaction that someone else owns. */
  readonly database: object;
  /** Tells this session's results from those of another database, user or time zone. It holds no secret. */
  readonly databaseKey: string;
  readonly dialect: Dialect;
  /** Runs SQL on the primary, unlogged. */
  read(sql: string): MaybePromise<Result>;
}

/** Reads the catalog once for each version of the schema. */
export class CatalogSource {
  private latest: { version: unknown; catalog: Promise<Catalog> } | undefined;

  constructor(private readonly host: CacheHost) {}

  at(version: unknown): Promise<Catalog> {
    if (this.latest && this.latest.version === version) return this.latest.catalog;
    this.latest = { version, catalog: this.load() };
    return this.latest.catalog;
  }

  /** The catalog that was last asked for, however old. */
  last(): Promise<Catalog> | undefined {
    return this.latest?.catalog;
  }

  private async load(): Promise<Catalog> {
    const { dialect } = this.host;
    try {
      return new Catalog((await this.host.read(dialect.catalogSql)).rows, dialect.lexicon);
    } catch {
      // To an empty catalog every table is unknown, so any write drops the read. The next miss asks again.
      queueMicrotask(() => {
        this.latest = undefined;
      });
      return new Catalog([], dialect.lexicon);
    }
  }
}
