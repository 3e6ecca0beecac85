import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Compiler from '../../../compiler/src/build/compiler.js';
import type * as Config from '../../../compiler/src/config/load.js';
import { median, medianOf, timed } from '../statistics.js';
import { type Figure, ratioText } from './figure.js';

const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));
const require = createRequire(join(ROOT, 'package.json'));
const CLI = join(ROOT, 'dist/cli/src/bin.js');
const TSC = require.resolve('typescript/bin/tsc');
const REPORT_PEAK = "data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))";

const tables = (n: number): string => `
  CREATE TABLE shelf${n} (id INTEGER PRIMARY KEY, name TEXT NOT NULL, note TEXT, width REAL NOT NULL, created_at DATETIME NOT NULL);
  CREATE TABLE jar${n} (id INTEGER PRIMARY KEY, shelf_id INTEGER NOT NULL REFERENCES shelf${n} (id), label TEXT NOT NULL);`;

/** Ten statements, two of them dynamic and one nested. */
const mapper = (n: number, edit = 0): string => `
export interface Shelf${n} { id: number; name: string; note: string | null; width: number; createdAt: Date }
export interface Stocked${n} { id: number; name: string; jars: { id: number; label: string }[] }

/** @Mapper */
export interface Shelf${n}Mapper {
  /** @Select SELECT * FROM shelf${n} WHERE id = #{id} */
  find(id: number): Promise<Shelf${n} | null>;
  /** @Select SELECT * FROM shelf${n} WHERE id > ${edit} ORDER BY name */
  all(skip: number, max: number): Promise<Shelf${n}[]>;
  /** @Select SELECT count(*) FROM shelf${n} */
  count(): Promise<number>;
  /** @Select SELECT name FROM shelf${n} WHERE id IN (#{ids}) */
  names(ids: number[]): Promise<string[]>;
  /** @Select SELECT s.id, s.name, j.id AS jars_id, j.label AS jars_label FROM shelf${n} s LEFT JOIN jar${n} j ON j.shelf_id = s.id */
  stocked(): Promise<Stocked${n}[]>;
  /** @Select SELECT * FROM shelf${n} <where><if test="name != null">name = #{name}</if> <if test="width != null">AND width > #{width}</if></where> */
  search(filter: { name?: string; width?: number }): Promise<Shelf${n}[]>;
  /**
   * @Insert INSERT INTO shelf${n} (name, note, width, created_at) VALUES (#{name}, #{note}, #{width}, #{createdAt})
   * @GeneratedKey id
   */
  insert(shelf: Omit<Shelf${n}, 'id'>): Promise<number>;
  /** @Update UPDATE shelf${n} SET name = #{name} WHERE id = #{id} */
  rename(id: number, name: string): Promise<boolean>;
  /** @Update UPDATE shelf${n} <set><if test="name != null">name = #{name},</if> <if test="note != null">note = #{note},</if></set> WHERE id = #{id} */
  patch(shelf: { id: number; name?: string; note?: string }): Promise<number>;
  /** @Delete DELETE FROM shelf${n} WHERE id = #{id} */
  remove(id: number): Promise<void>;
}
`;

/** The time that `tybatis generate` takes from a cold start, against `tsc`, at ten times the size, and under watch. */
export async function compilerFigures(runs: number): Promise<Figure[]> {
  const [small, large] = [writeProject(100), writeProject(1000)];
  try {
    const rounds = [];
    for (let run = 0; run < runs; run++) {
      removeOutput(small);
      rounds.push({
        tsc: await runNode(small, TSC, '--noEmit'),
        small: await coldRun(small),
        large: await coldRun(large),
      });
    }
    const cold = median(rounds.map((round) => round.small.ms));
    const againstTsc = median(rounds.map((round) => round.small.ms / round.tsc.ms));
    const growth = median(rounds.map((round) => round.large.ms / round.small.ms));
    const peakMb = Math.max(...rounds.map((round) => round.large.peakMb));
    const rebuild = await rebuildMs(small);
    return [
      {
        name: '`generate`, 100 mappers of 10 statements, with the SQLite check',
        result: `${(cold / 1000).toFixed(1)} s, ${ratioText(againstTsc)} TypeScript 6's \`tsc --noEmit\``,
        target: '2x',
        isMet: againstTsc <= 2,
      },
      {
        name: 'The same, 1,000 mappers',
        result: `${ratioText(growth)} the time, ${peakMb.toFixed(0)} MB`,
        target: '10x, 1 GB',
        isMet: growth <= 10 && peakMb < 1000,
      },
      {
        name: 'Rebuild of one file under watch',
        result: `${rebuild.toFixed(0)} ms, ${ratioText(rebuild / cold)} the cold run`,
        target: '0.1x',
        isMet: rebuild < cold / 10,
      },
    ];
  } finally {
    for (const folder of [small, large]) rmSync(folder, { recursive: true });
  }
}

function writeProject(mappers: number): string {
  // Inside the checkout, where the driver can be found.
  mkdirSync(join(ROOT, '.tmp'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, '.tmp/bench-'));
  const numbers = Array.from({ length: mappers }, (_, index) => index);
  for (const n of numbers) writeFileSync(join(folder, `shelf${n}.mapper.ts`), mapper(n));
  writeFileSync(join(folder, 'schema.sql'), numbers.map(tables).join(''));
  writeFileSync(
    join(folder, 'tybatis.config.json'),
    JSON.stringify({ database: { dialect: 'sqlite', schema: ['schema.sql'] } }),
  );
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { strict: true, module: 'nodenext', skipLibCheck: true } }),
  );
  return folder;
}

function removeOutput(folder: string): void {
  for (const name of readdirSync(folder)) if (name.endsWith('.gen.ts')) rmSync(join(folder, name));
}

function coldRun(folder: string): ReturnType<typeof runNode> {
  removeOutput(folder);
  return runNode(folder, CLI, 'generate');
}

async function runNode(cwd: string, ...args: string[]): Promise<{ ms: number; peakMb: number }> {
  let output = '';
  const ms = await timed(() => {
    output = execFileSync(process.execPath, ['--import', REPORT_PEAK, ...args], { cwd, encoding: 'utf8' });
  });
  return { ms, peakMb: Number(/^peak (\d+)/m.exec(output)?.[1]) / 1024 };
}

/** From the watcher's notice of a change to the written output. */
async function rebuildMs(cwd: string): Promise<number> {
  const { createCompiler } = require('./packages/compiler/src/build/compiler.ts') as typeof Compiler;
  const { loadConfig } = require('./packages/compiler/src/config/load.ts') as typeof Config;
  const compiler = createCompiler(await loadConfig({ cwd }));
  await compiler.generate();
  let edits = 0;
  const ms = await medianOf(9, () => {
    const file = join(cwd, `shelf${++edits}.mapper.ts`);
    writeFileSync(file, mapper(edits, 1));
    compiler.invalidate([file]);
    return timed(async () => {
      if ((await compiler.generate()).written.length !== 1) throw new Error('the rebuild did not write one file');
    });
  });
  await compiler.close();
  return ms;
}
