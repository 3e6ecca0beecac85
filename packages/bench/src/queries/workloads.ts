import type { Author, Entry, Filter, Item } from '../mappers/shop.mapper.js';
import { entries, FILTERS, ITEMS } from './data.js';

/** What each contender implements. `pooledPoint` is the point select on a pool, where `point` does not use one. */
export interface Contender {
  point(id: number): Promise<Item | null>;
  pooledPoint?(id: number): Promise<Item | null>;
  list(): Promise<Item[]>;
  join(): Promise<Author[]>;
  search(filter: Filter): Promise<Item[]>;
  /** One statement a row, in one transaction. */
  insert(rows: readonly Entry[]): Promise<unknown>;
  /** Untimed SQL, for setting up and checking. */
  raw(sql: string): Promise<unknown>;
}

export interface Workload {
  /** One timed operation, which gives what contenders must agree on. */
  run(contender: Contender): Promise<unknown>;
  /** Untimed, after each operation. Where it gives something, that is compared instead. */
  after?(contender: Contender): Promise<unknown>;
  readonly needsServer?: boolean;
}

const CALLERS = 32;
const ROWS = entries(1000);

async function inTurn<T>(count: number, call: (index: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let index = 0; index < count; index++) results.push(await call(index));
  return results;
}

const idAt = (index: number): number => 1 + ((index * 37) % ITEMS);

export const WORKLOADS = {
  point: { run: (contender) => inTurn(100, (index) => contender.point(idAt(index))) },
  list: { run: (contender) => contender.list() },
  join: { run: (contender) => contender.join() },
  search: { run: (contender) => inTurn(FILTERS.length, (index) => contender.search(FILTERS[index] as Filter)) },
  insert: {
    run: (contender) => contender.insert(ROWS),
    async after(contender) {
      const stored = await contender.raw('SELECT count(*) AS n, sum(amount) AS total, max(name) AS name FROM entry');
      await contender.raw('DELETE FROM entry');
      return JSON.stringify(stored, (_, value) => (typeof value === 'number' ? String(value) : value));
    },
  },
  concurrent: {
    needsServer: true,
    run(contender) {
      const point = contender.pooledPoint ?? contender.point;
      return Promise.all(
        Array.from({ length: CALLERS }, (_, caller) => inTurn(20, (index) => point(idAt(caller * 20 + index)))),
      );
    },
  },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof WORKLOADS;
