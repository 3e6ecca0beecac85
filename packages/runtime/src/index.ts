export type { CacheStore, CacheStoreRegion } from './cache/store.js';
export { type Config, defineConfig } from './config/define-config.js';
export * from './dynamic/public.js';
export { type ErrorCode, TybatisError } from './errors.js';
export type { Example } from './expand/example-types.js';
export type { MapperDefinition } from './mapper.js';
export type { Page } from './page.js';
export * from './session/public.js';
export * from './values/public.js';
