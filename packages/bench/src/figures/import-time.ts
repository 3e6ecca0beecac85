import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from '../statistics.js';
import type { Figure } from './figure.js';

const PROBE = `
  const start = performance.now();
  await import('knex');
  const middle = performance.now();
  await import('tybatis');
  await import('tybatis/internal');
  console.log(JSON.stringify({ knex: middle - start, tybatis: performance.now() - middle }));`;

/** What importing the runtime, and what generated code imports, adds to importing Knex in a new process. */
export function importFigure(runs: number): Figure {
  const options = { cwd: fileURLToPath(new URL('../..', import.meta.url)), encoding: 'utf8' } as const;
  const probes = Array.from(
    { length: runs },
    () =>
      JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', PROBE], options)) as {
        knex: number;
        tybatis: number;
      },
  );
  const share = median(probes.map(({ knex, tybatis }) => tybatis / knex));
  const result = `${median(probes.map(({ tybatis }) => tybatis)).toFixed(0)} ms, ${(share * 100).toFixed(0)}% of Knex's own`;
  return { name: "The runtime's import", result, target: '20%', isMet: share < 0.2 };
}
