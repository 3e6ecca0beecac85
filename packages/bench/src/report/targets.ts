import type { Cell } from '../queries/compare.js';
import type { Dialect } from '../queries/target.js';
import type { WorkloadName } from '../queries/workloads.js';

export const DATABASE_NAMES: Record<Dialect, string> = { sqlite: 'SQLite', postgres: 'PostgreSQL', mysql: 'MySQL' };

/** The most time that tybatis should take, relative to the bare driver. */
const TARGETS: Record<Dialect, Partial<Record<WorkloadName, number>>> = {
  sqlite: { point: 1.5, list: 1.15, join: 1.15, search: 1.15, insert: 1.2 },
  postgres: { point: 1.1, list: 0.8, join: 0.9, search: 1.1, insert: 1.0, concurrent: 1.1 },
  mysql: { point: 1.1, list: 1.05, join: 1.05, search: 1.1, insert: 1.1, concurrent: 1.2 },
};

export function targetOf({ dialect, workload }: Cell): number {
  return TARGETS[dialect][workload] ?? Number.NaN;
}
