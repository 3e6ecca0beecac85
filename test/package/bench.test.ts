import { expect, test } from 'vitest';
import { node } from '../support/cli.js';
import { ROOT } from '../support/project.js';

const BENCH = `${ROOT}packages/bench`;

// Nothing here is timed. The benchmark itself fails when two contenders give different results.
test('the benchmark runs on SQLite with every contender, and passes strict tsc', async () => {
  const options = ['--parts', 'queries', '--databases', 'sqlite', '--rounds', '1'];
  const { status, stdout, stderr } = await node(BENCH, '--import', 'tsx', 'src/main.ts', ...options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout.match(/^\| SQLite \w+/gm)).toHaveLength(5);
  expect(await node(BENCH, `${ROOT}test/node_modules/typescript-7/bin/tsc`, '-p', '.')).toMatchObject({
    status: 0,
    stdout: '',
  });
});
