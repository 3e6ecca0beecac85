import assert from 'node:assert/strict';
import { type ChildProcess, type ForkOptions, fork } from 'node:child_process';
import { BASELINE, CONTENDERS } from '../contenders/index.js';
import { median } from '../statistics.js';
import { seedSql } from './data.js';
import { type Dialect, knexFor, type Target, withScratchDatabase } from './target.js';
import type { Reply, Request } from './worker.js';
import { WORKLOADS, type Workload, type WorkloadName } from './workloads.js';

export interface Cell {
  readonly dialect: Dialect;
  readonly workload: WorkloadName;
  /** The baseline's median time for one operation. */
  readonly baselineMs: number;
  /** For each contender, the median over the rounds of its time divided by the baseline's in that round. */
  readonly ratios: Readonly<Record<string, number>>;
}

export interface Plan {
  readonly rounds: number;
  readonly warmUpMs: number;
  readonly turnMs: number;
  readonly workloads: readonly string[] | undefined;
  readonly contenders: readonly string[] | undefined;
}

/** V8 may decide by chance that a process's rows are long-lived, which doubled the baseline's time on lists. */
const NO_PRETENURING = '--no-allocation-site-pretenuring';

/** Measures every workload on one database. */
export function compareOn(dialect: Dialect, plan: Plan, onCell: (cell: Cell) => void): Promise<void> {
  const names = Object.keys(CONTENDERS).filter(
    (name) =>
      name === BASELINE ||
      ((CONTENDERS[name]?.only ?? dialect) === dialect && (plan.contenders?.includes(name) ?? true)),
  );
  const workloads = (Object.keys(WORKLOADS) as WorkloadName[]).filter(
    (name) =>
      (plan.workloads?.includes(name) ?? true) && (dialect !== 'sqlite' || !(WORKLOADS[name] as Workload).needsServer),
  );
  return withScratchDatabase(dialect, async (target) => {
    if (dialect !== 'sqlite') await seed(target);
    const workers = new Map<string, ChildProcess>();
    try {
      for (const name of names) {
        const options = {
          execArgv: [...process.execArgv, NO_PRETENURING],
          serialization: 'advanced',
          env: { ...process.env, TZ: 'UTC' },
        } satisfies ForkOptions;
        workers.set(name, fork(new URL('./worker.ts', import.meta.url), [JSON.stringify({ name, target })], options));
        await nextMessage(workers.get(name) as ChildProcess);
      }
      for (const workload of workloads) onCell({ dialect, workload, ...(await measure(workload, workers, plan)) });
    } finally {
      for (const worker of workers.values()) worker.kill();
    }
  });
}

export async function seed(target: Target, scale = 1): Promise<void> {
  const knex = knexFor(target);
  for (const sql of seedSql(target.dialect, scale)) await knex.raw(sql);
  await knex.destroy();
}

async function measure(
  workload: WorkloadName,
  workers: Map<string, ChildProcess>,
  plan: Plan,
): Promise<Pick<Cell, 'baselineMs' | 'ratios'>> {
  const names = [...workers.keys()];
  const ask = (name: string, forMs: number): Promise<Reply> => {
    const worker = workers.get(name) as ChildProcess;
    worker.send({ workload, forMs } satisfies Request);
    return nextMessage(worker);
  };
  const expected = (await ask(BASELINE, 0)).result;
  for (const name of names) {
    assert.deepEqual((await ask(name, 0)).result, expected, `${name} gives another result for ${workload}`);
    await warmUp(() => ask(name, plan.warmUpMs));
  }
  const rounds: Record<string, number>[] = [];
  for (let round = 0; round < plan.rounds; round++) {
    // Each round starts with another contender, and every other one runs backwards.
    const order = names.map((_, index) => names[(index + round) % names.length] as string);
    const times: Record<string, number> = {};
    for (const name of round % 2 ? order.reverse() : order) times[name] = (await ask(name, plan.turnMs)).msPerOperation;
    rounds.push(times);
  }
  const ratio = (name: string): number => median(rounds.map((times) => Number(times[name]) / Number(times[BASELINE])));
  return {
    baselineMs: median(rounds.map((times) => Number(times[BASELINE]))),
    ratios: Object.fromEntries(names.map((name) => [name, ratio(name)])),
  };
}

/** On one core the optimising compiler takes seconds, so this goes on until three turns in a row bring no gain. */
async function warmUp(turn: () => Promise<Reply>): Promise<void> {
  let best = Number.POSITIVE_INFINITY;
  for (let turns = 0, idle = 0; idle < 3 && turns < 20; turns++) {
    const { msPerOperation } = await turn();
    idle = msPerOperation < best * 0.97 ? 0 : idle + 1;
    best = Math.min(best, msPerOperation);
  }
}

function nextMessage(worker: ChildProcess): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error('a contender failed'));
    worker.once('exit', onExit).once('message', (reply: Reply) => {
      worker.off('exit', onExit);
      resolve(reply);
    });
  });
}
