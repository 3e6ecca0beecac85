import type { DatabaseId, Statement } from '../statement.js';

const ONLY = /^\/\* only on ([a-z, ]+) \*\/ /;

/** Marks a sample whose branches only some databases take. */
export function sampleFor(databases: readonly DatabaseId[], sql: string): string {
  return `/* only on ${databases.join(', ')} */ ${sql}`;
}

/** The samples of a statement that a database can be asked to prepare. */
export function samplesOn(database: DatabaseId, { samples }: Statement): string[] {
  return samples.filter((sql) => ONLY.exec(sql)?.[1]?.includes(database) ?? true).map((sql) => sql.replace(ONLY, ''));
}
