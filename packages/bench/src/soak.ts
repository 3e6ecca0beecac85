import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { generate } from 'tybatis/compiler';
import { serverUrl, withScratchDatabase } from './queries/target.js';

// Random transfers with rollbacks and killed connections. docs/errors.md says what is checked.
const { values } = parseArgs({ options: { transfers: { type: 'string', default: '10000' } } });
const transfers = Number(values.transfers);
const dialects = (['postgres', 'mysql'] as const).filter(serverUrl);
if (!Number.isInteger(transfers) || transfers < 1 || dialects.length === 0) {
  console.error('Set TYBATIS_TEST_POSTGRES or TYBATIS_TEST_MYSQL to a URL, then: npm run soak -- [--transfers N]');
  process.exit(2);
}

const generated = await generate({ cwd: fileURLToPath(new URL('./soak', import.meta.url)) });
if (!generated.ok) throw new Error(JSON.stringify(generated.diagnostics, undefined, 2));
// Loaded late, because it imports the mapper that was just generated.
const { soak } = await import('./soak/run.js');

for (const dialect of dialects) {
  const started = performance.now();
  const totals = await withScratchDatabase(dialect, (target) => soak(target, transfers));
  const counts = Object.entries(totals).map(([name, total]) => `${total} ${name}`);
  const seconds = ((performance.now() - started) / 1000).toFixed(0);
  console.log(`${dialect}: the books balance and the pool is idle after ${seconds} s: ${counts.join(', ')}`);
}
