import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { generate } from 'tybatis/compiler';
import { compilerFigures } from './figures/compiler.js';
import type { Figure } from './figures/figure.js';
import { importFigure } from './figures/import-time.js';
import { type Cell, compareOn } from './queries/compare.js';
import { type Dialect, serverUrl } from './queries/target.js';
import { describeMachine, writePage } from './report/page.js';
import { CELL_HEADER, cellRow, FIGURE_HEADER, figureRow } from './report/tables.js';

// The options are explained in docs/performance.md.
const { values } = parseArgs({
  options: {
    parts: { type: 'string', default: 'queries,compiler,import,cache,growth' },
    databases: { type: 'string', default: 'sqlite,postgres,mysql' },
    workloads: { type: 'string' },
    contenders: { type: 'string' },
    rounds: { type: 'string', default: '31' },
    write: { type: 'boolean', default: false },
  },
});
const parts = values.parts.split(',');
const rounds = Number(values.rounds);
const dialects = (values.databases.split(',') as Dialect[]).filter((dialect) => {
  if (!serverUrl(dialect)) console.error(`Skipping ${dialect}: TYBATIS_TEST_${dialect.toUpperCase()} is not set.`);
  return serverUrl(dialect);
});

const generated = await generate({ cwd: fileURLToPath(new URL('.', import.meta.url)) });
if (!generated.ok) throw new Error(JSON.stringify(generated.diagnostics, undefined, 2));
const machine = await describeMachine(dialects);
console.log(machine);

const cells: Cell[] = [];
if (parts.includes('queries')) {
  console.log(`\nTime relative to the bare driver\n\n${CELL_HEADER}`);
  const plan = {
    rounds,
    warmUpMs: Math.min(300, rounds * 20),
    turnMs: 30,
    workloads: values.workloads?.split(','),
    contenders: values.contenders?.split(','),
  };
  for (const dialect of dialects) {
    await compareOn(dialect, plan, (cell) => {
      cells.push(cell);
      console.log(cellRow(cell));
    });
  }
}

const figures: Figure[] = [];
function add(...measured: Figure[]): void {
  if (figures.length === 0) console.log(`\n${FIGURE_HEADER}`);
  figures.push(...measured);
  for (const figure of measured) console.log(figureRow(figure));
}
// Loaded late, because it imports the mapper that was just generated.
const { cacheFigures, growthFigure } = await import('./figures/runtime.js');
if (parts.includes('compiler')) add(...(await compilerFigures(Math.min(rounds, 5))));
if (parts.includes('import')) add(importFigure(rounds));
if (parts.includes('cache') && dialects.includes('postgres')) add(...(await cacheFigures(rounds)));
if (parts.includes('growth')) for (const dialect of dialects) add(await growthFigure(dialect, Math.min(rounds, 9)));

if (values.write) writePage(machine, cells, figures);
