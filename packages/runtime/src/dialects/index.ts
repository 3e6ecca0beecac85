import type { Dialect } from './dialect.js';
import { mysql } from './mysql/dialect.js';
import { postgres } from './postgres/dialect.js';
import { sqlite } from './sqlite/dialect.js';

/** By the name that Knex gives each driver. */
export const dialects: ReadonlyMap<string, Dialect> = new Map([
  ['better-sqlite3', sqlite],
  ['pg', postgres],
  ['mysql2', mysql],
]);
