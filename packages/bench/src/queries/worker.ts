// One contender's process. On its own, it shares no heap, JIT state or async hook with the others.
import { CONTENDERS } from '../contenders/index.js';
import { seedSql } from './data.js';
import type { Target } from './target.js';
import { WORKLOADS, type Workload, type WorkloadName } from './workloads.js';

export interface Request {
  readonly workload: WorkloadName;
  /** Repeat the operation for about this long. */
  readonly forMs: number;
}

export interface Reply {
  readonly msPerOperation: number;
  /** Only when asked for no time at all. */
  readonly result?: unknown;
}

const { name, target } = JSON.parse(process.argv[2] ?? '') as { name: string; target: Target };
const contender = await (await (CONTENDERS[name] as (typeof CONTENDERS)[string]).load())(target);
if (target.dialect === 'sqlite') for (const sql of seedSql('sqlite')) await contender.raw(sql);

async function measure({ workload, forMs }: Request): Promise<Reply> {
  const { run, after }: Workload = WORKLOADS[workload];
  let elapsed = 0;
  let operations = 0;
  let result: unknown;
  do {
    const start = performance.now();
    result = await run(contender);
    elapsed += performance.now() - start;
    operations++;
    if (after) result = await after(contender);
  } while (elapsed < forMs);
  return { msPerOperation: elapsed / operations, result: forMs === 0 ? plain(result) : undefined };
}

/** Without the extra properties that some libraries hang on their arrays. */
function plain(result: unknown): unknown {
  return Array.isArray(result) ? Array.from(result, plain) : result;
}

process.on('message', async (request: Request) => process.send?.(await measure(request)));
process.on('disconnect', () => process.exit());
process.send?.('ready');
