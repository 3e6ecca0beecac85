import type { Dialect, Target } from '../queries/target.js';
import type { Contender } from '../queries/workloads.js';

type Connect = (target: Target) => Contender | Promise<Contender>;

export const BASELINE = 'bare driver';

/** Each is loaded only in its own process. The baseline runs twice, to show the noise. */
export const CONTENDERS: Record<string, { load(): Promise<Connect>; only?: Dialect }> = {
  [BASELINE]: { load: async () => (await import('./bare.js')).bare },
  'bare again': { load: async () => (await import('./bare.js')).bare },
  tybatis: { load: async () => (await import('./tybatis.js')).tybatis },
  'knex.raw': { load: async () => (await import('./knex.js')).knexRaw },
  'Knex builder': { load: async () => (await import('./knex.js')).knexBuilder },
  Kysely: { load: async () => (await import('./kysely.js')).kysely },
  Drizzle: { load: async () => (await import('./drizzle.js')).drizzle },
  'Drizzle prepared': { load: async () => (await import('./drizzle.js')).drizzlePrepared },
  'postgres.js': { load: async () => (await import('./postgres-js.js')).postgresJs, only: 'postgres' },
};
