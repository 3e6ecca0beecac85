// Streams 200,000 and then 2,000,000 rows on each database, each in a process of its own, and compares peak memory.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Knex } from 'knex';
import type { MapperDefinition } from 'tybatis';

const [SMALL, LARGE] = [200_000, 2_000_000];
const ALLOWED_GROWTH = 1.2;
// V8 enlarges its young generation at some point in any long run. Starting it at full size leaves only what is kept.
const FIXED_YOUNG_GENERATION = ['--min-semi-space-size=16', '--max-semi-space-size=16'];

const SHAPES = ['flat', 'nested'] as const;
type Shape = (typeof SHAPES)[number];

// The rows come from a cross join, so that nothing is written to the database. Nested, ten rows make a parent.
const ROWS = `WITH RECURSIVE thousand (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM thousand WHERE n < 999),
  numbers AS (SELECT a.n * 2 + b.n AS high, c.n AS low FROM thousand a, thousand b, thousand c
    WHERE b.n < 2 AND a.n * 2000 < #{rows})`;
const TEXT = "'some text of the length that a name or an address has'";
const MAPPER = `
/** @Mapper */
export interface Streams {
  /** @Select ${ROWS} SELECT high * 1000 + low AS id, ${TEXT} AS label FROM numbers */
  flat(rows: number): AsyncIterable<{ id: number; label: string }>;
  /** @Select ${ROWS} SELECT high * 100 + low % 100 AS id, low AS jars_id, ${TEXT} AS jars_label FROM numbers ORDER BY 1 */
  nested(rows: number): AsyncIterable<{ id: number; jars: { id: number; label: string }[] }>;
}`;

type Streams = Record<Shape, (rows: number) => AsyncIterable<{ jars?: unknown[] }>>;

const { TYBATIS_TEST_POSTGRES: postgres, TYBATIS_TEST_MYSQL: mysql } = process.env;
const DATABASES: Record<string, Knex.Config | undefined> = {
  SQLite: { client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true },
  PostgreSQL: postgres ? { client: 'pg', connection: postgres } : undefined,
  MySQL: mysql ? { client: 'mysql2', connection: mysql } : undefined,
};

/** Prints this process's peak resident memory, in megabytes, after streaming. */
async function measure(project: string, database: string, shape: Shape, rows: number): Promise<void> {
  const { createSession } = await import('tybatis');
  const output: { Streams: MapperDefinition<Streams> } = await import(
    pathToFileURL(join(project, 'streams.mapper.gen.ts')).href
  );
  const session = createSession({ knex: DATABASES[database] ?? {} });
  let seen = 0;
  for await (const result of session.getMapper(output.Streams)[shape](rows)) seen += result.jars?.length ?? 1;
  await session.close();
  if (seen !== rows) throw new Error(`streamed ${seen} rows, not ${rows}`);
  console.log(process.resourceUsage().maxRSS / 1024);
}

async function compare(project: string): Promise<void> {
  const { generate } = await import('tybatis/compiler');
  writeFileSync(join(project, 'streams.mapper.ts'), MAPPER);
  writeFileSync(join(project, 'tybatis.config.json'), '{}');
  const { ok, diagnostics } = await generate({ cwd: project });
  if (!ok) throw new Error(diagnostics.map(({ message }) => message).join('\n'));

  const peak = (...task: string[]): number =>
    Number(
      execFileSync(process.execPath, [
        ...FIXED_YOUNG_GENERATION,
        ...process.execArgv,
        fileURLToPath(import.meta.url),
        project,
        ...task,
      ]),
    );
  console.log('| Database | Results | 200,000 rows | 2,000,000 rows | Ratio |\n| --- | --- | --- | --- | --- |');
  for (const [database, config] of Object.entries(DATABASES)) {
    if (!config) console.error(`Skipping ${database}: set TYBATIS_TEST_POSTGRES and TYBATIS_TEST_MYSQL to their URLs.`);
    for (const shape of config ? SHAPES : []) {
      const [small, large] = [peak(database, shape, `${SMALL}`), peak(database, shape, `${LARGE}`)];
      const cells = [database, shape, `${small.toFixed(0)} MB`, `${large.toFixed(0)} MB`, (large / small).toFixed(2)];
      console.log(`| ${cells.join(' | ')} |`);
      if (large / small > ALLOWED_GROWTH) process.exitCode = 1;
    }
  }
}

const [project, database, shape, rows] = process.argv.slice(2);
if (project && database) {
  await measure(project, database, shape as Shape, Number(rows));
} else {
  // Inside the package, so that the generated mapper finds tybatis.
  const scratch = mkdtempSync(fileURLToPath(new URL('../.stream-memory-', import.meta.url)));
  await compare(scratch).finally(() => rmSync(scratch, { recursive: true }));
}
