import { createHash, randomUUID } from 'node:crypto';
import type { CacheStore, CacheStoreRegion } from '../../../runtime/src/cache/store.js';
import { TybatisError } from '../../../runtime/src/errors.js';
import { Connection, type RedisClient } from './connection.js';
import { SCRIPT } from './script.js';

export interface RedisStoreOptions {
  /** Starts every key. Sessions invalidate each other's entries when they share it. By default `tybatis:`. */
  prefix?: string | undefined;
  /** How long to wait for Redis before going on without it. By default 1,000. */
  timeoutMs?: number | undefined;
}

const SCRIPT_HASH = createHash('sha1').update(SCRIPT).digest('hex');

/** A cache store that processes share through Redis: `createSession({ knex, cache: { store: redisStore(client) } })`. */
export function redisStore(
  client: RedisClient,
  { prefix = 'tybatis:', timeoutMs = 1000 }: RedisStoreOptions = {},
): CacheStore {
  if (typeof prefix !== 'string' || !(timeoutMs > 0)) {
    throw new TybatisError('CONFIG', "redisStore needs 'prefix' to be a string and 'timeoutMs' a positive number");
  }
  return new RedisStore(client, prefix, timeoutMs);
}

class RedisStore implements CacheStore {
  private readonly connection: Connection;
  private isReconnected = false;
  private greeting: Promise<unknown> | undefined;

  constructor(
    client: RedisClient,
    private readonly prefix: string,
    timeoutMs: number,
  ) {
    this.connection = new Connection(client, timeoutMs);
    this.connection.onReconnect(() => {
      this.isReconnected = true;
      this.greeting = undefined;
      // At once, for the sake of processes that stayed connected. A failure is met again by the next call.
      this.greet().catch(() => {});
    });
  }

  async get(region: CacheStoreRegion, key: string, tags: readonly string[]): ReturnType<CacheStore['get']> {
    const greeting = this.greet();
    await greeting;
    const reply = (await this.run('get', region, key, JSON.stringify(tags), region.eviction)) as unknown[];
    // A client that was reconnecting has sent this ahead of the new greeting.
    if (greeting !== this.greeting) return {};
    const [stamp, value] = reply.map(String);
    return stamp === undefined ? {} : value === undefined ? { stamp } : { stamp, value };
  }

  async set(region: CacheStoreRegion, key: string, value: string, stamp: string): Promise<void> {
    await this.run('set', region, key, value, stamp, String(region.size), String(region.ttlMs ?? 0));
  }

  async beginWrite(id: string, tags: readonly string[]): Promise<void> {
    await this.run('begin', undefined, id, JSON.stringify(tags));
  }

  async endWrite(id: string, tags: readonly string[]): Promise<void> {
    await this.run('end', undefined, id, JSON.stringify(tags));
  }

  /** Drops every entry if writes may have been missed: this client was away, or Redis restarted or failed over. */
  private greet(): Promise<unknown> {
    this.greeting ??= this.connection
      .send('INFO', 'server')
      .catch((error: unknown) =>
        /^(?:NOPERM|ERR unknown command)/.test((error as Error).message) ? '' : Promise.reject(error),
      )
      .then((info) =>
        this.run(
          'connect',
          undefined,
          /run_id:(\w+)/.exec(String(info))?.[1] ?? '',
          this.isReconnected ? 'again' : 'first',
        ),
      )
      .catch((error: unknown) => {
        this.greeting = undefined;
        throw error;
      });
    return this.greeting;
  }

  private async run(operation: string, region: CacheStoreRegion | undefined, ...args: string[]): Promise<unknown> {
    const names = ['tags', 'writes', ...(region ? [`entries:${region.name}`, `order:${region.name}`] : [])];
    const call = [String(names.length), ...names.map((name) => this.prefix + name), operation, randomUUID(), ...args];
    try {
      return await this.connection.send('EVALSHA', SCRIPT_HASH, ...call);
    } catch (error) {
      if (!(error as Error).message.startsWith('NOSCRIPT')) throw error;
      return this.connection.send('EVAL', SCRIPT, ...call);
    }
  }
}
