import { execFile } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { createSession } from 'tybatis';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { MODEL_SCHEMA, runModel } from './model.js';
import { freshPrefix, REDIS } from './redis-keys.js';

const STEPS = 10_000;
const project = new Project(new URL('./app/', import.meta.url));
let mappers: any;

beforeAll(async () => {
  mappers = await project.build();
});

function expectSound(name: string, { faults, hitRate }: { faults: string[]; hitRate: number }) {
  console.log(`Cache model, ${name}: hit rate ${(hitRate * 100).toFixed(0)}%`);
  expect(faults).toEqual([]);
  expect(hitRate).toBeGreaterThan(0.2);
}

describeEachDatabase('10,000 interleaved reads, writes, commits and rollbacks', (db) => {
  beforeAll(async () => {
    await db.exec(MODEL_SCHEMA);
    if (db.dialect === 'sqlite') await db.exec('PRAGMA journal_mode = WAL');
  });

  test('never read a stale row from memory', async () => {
    const [cached, plain] = [createSession({ knex: db.knex }), createSession({ knex: db.knex, cache: false })];
    expectSound(db.dialect, await runModel(mappers, cached, plain, 1, STEPS));
  });

  test('would be caught if they did', async () => {
    const deaf = createSession({ knex: db.knex });
    const plain = createSession({ knex: db.knex, cache: false });
    // Writes go through the uncached session, so the cache never hears of them.
    const miswired = {
      cache: deaf.cache,
      transaction: plain.transaction.bind(plain),
      getMapper: (mapper: any) => (mapper === mappers.ModelWrites ? plain : deaf).getMapper(mapper),
    };
    if (db.dialect === 'sqlite') miswired.transaction = async () => undefined as never;
    expect((await runModel(mappers, miswired as any, plain, 1, 400)).faults).not.toEqual([]);
  });

  test.skipIf(!REDIS)('never read a stale row from Redis, in two processes', async () => {
    const shared = {
      config: db.config,
      redis: REDIS,
      prefix: freshPrefix(),
      module: pathToFileURL(project.path('model.mapper.gen.ts')).href,
    };
    const script = fileURLToPath(new URL('./model-process.ts', import.meta.url));
    const run = (seed: number) =>
      promisify(execFile)(process.execPath, [
        '--import',
        'tsx',
        script,
        JSON.stringify({ ...shared, seed, steps: STEPS / 2 }),
      ]);
    for (const { stdout } of await Promise.all([run(100), run(200)]))
      expectSound(`${db.dialect} and Redis`, JSON.parse(stdout));
  });
});
