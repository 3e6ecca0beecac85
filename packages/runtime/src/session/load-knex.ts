import type { Knex } from 'knex';

/** Knex is loaded only when an instance must be made here: generated mappers and mocks never need it. */
export function createKnex(config: Knex.Config): Knex {
  return (require('knex') as (config: Knex.Config) => Knex)(config);
}
