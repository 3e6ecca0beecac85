// How `tybatis scaffold` grows from 50 tables to 500, on SQLite and on each server that the tests are given.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scaffold } from 'tybatis/scaffold';
import { type Dialect, knexFor, serverUrl, type Target, withScratchDatabase } from './queries/target.js';
import { medianOf, timed } from './statistics.js';

const CLI = fileURLToPath(new URL('../../../dist/cli/src/bin.js', import.meta.url));
const RUNS = 5;

interface Times {
  command: number;
  call: number;
}

async function addTables(target: Target, from: number, to: number): Promise<void> {
  const knex = knexFor(target);
  try {
    for (let number = from; number < to; number++) {
      await knex.schema.createTable(`jar_${number}`, (table) => {
        table.increments();
        table.string('label', 40).notNullable().unique();
        table.enu('taste', ['sweet', 'sour']).defaultTo('sweet');
        table.decimal('price', 8, 2);
        table.boolean('sealed').notNullable();
        table.datetime('filled_at');
        table.text('note');
        table.binary('photo');
      });
    }
  } finally {
    await knex.destroy();
  }
}

/** The whole command, and the library call alone, each into an empty folder. */
async function measure(cwd: string, tables: number): Promise<Times> {
  const afresh = (work: () => unknown): Promise<number> =>
    medianOf(RUNS, () => {
      rmSync(join(cwd, 'db'), { recursive: true, force: true });
      return timed(work);
    });
  const call = async (): Promise<void> => {
    const { created, diagnostics } = await scaffold({ cwd, out: 'db' });
    if (created.length !== tables) throw new Error(`Scaffolding failed: ${JSON.stringify(diagnostics)}`);
  };
  await call();
  return {
    command: await afresh(() => execFileSync(process.execPath, [CLI, 'scaffold', '--out', 'db'], { cwd })),
    call: await afresh(call),
  };
}

async function compare(dialect: Dialect, server: Target): Promise<[Times, Times]> {
  const cwd = mkdtempSync(join(tmpdir(), 'tybatis-scaffold-'));
  const target = dialect === 'sqlite' ? { dialect, url: join(cwd, 'bench.sqlite') } : server;
  try {
    writeFileSync(join(cwd, 'tybatis.config.json'), JSON.stringify({ database: target }));
    await addTables(target, 0, 50);
    const small = await measure(cwd, 50);
    await addTables(target, 50, 500);
    rmSync(join(cwd, 'db'), { recursive: true });
    return [small, await measure(cwd, 500)];
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}, medians of ${RUNS} runs\n`);
console.log('| Database | Measured | 50 tables | 500 tables | Ratio |\n| --- | --- | --- | --- | --- |');
for (const dialect of (['sqlite', 'postgres', 'mysql'] as const).filter(serverUrl)) {
  const [small, large] = await withScratchDatabase(dialect, (server) => compare(dialect, server));
  for (const part of ['command', 'call'] as const) {
    const ratio = large[part] / small[part];
    console.log(
      `| ${dialect} | ${part} | ${small[part].toFixed(0)} ms | ${large[part].toFixed(0)} ms | ${ratio.toFixed(1)}x |`,
    );
    if (ratio > 10) process.exitCode = 1;
  }
}
