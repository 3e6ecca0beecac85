// Modules that are loaded at their first use, so that importing tybatis stays quick.
import type { Knex } from 'knex';
import type { LRUCache } from 'lru-cache';

export function createKnex(config: Knex.Config): Knex {
  return (require('knex') as (config: Knex.Config) => Knex)(config);
}

export function createLru<Value extends object>(
  options: LRUCache.Options<string, Value, unknown>,
): LRUCache<string, Value> {
  return new (require('lru-cache') as typeof import('lru-cache')).LRUCache(options);
}

export function nodeCrypto(): typeof import('node:crypto') {
  return require('node:crypto');
}

export function nodeFiles(): typeof import('node:fs/promises') {
  return require('node:fs/promises');
}
