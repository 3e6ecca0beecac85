import { beforeAll, expect, test } from 'vitest';
import { node, run } from '../support/cli.js';
import { describeEachDatabase } from '../support/databases.js';
import { ROOT } from '../support/project.js';

const RESULTS = `
A batch insert
  4 books added

A nested result: authors with their books
  Charles Darwin   On the Origin of Species
  Jane Austen      Emma, Persuasion
  Mary Shelley     (none)
  Walt Whitman     Leaves of Grass

Dynamic SQL: novels and poetry in stock, cheapest first
  Leaves of Grass  $7.25
  Emma             $9.50

A transaction that commits: 2 of Emma and 1 of Leaves of Grass
  3 copies of Emma are left

A transaction that rolls back: 1 of Emma and 1 of Persuasion
  Persuasion is out of stock
  3 copies of Emma are left

MyBatis XML: bestsellers
  Emma             2 sold for $19.00
  Leaves of Grass  1 sold for $7.25
`;

test('the demo compiles the example, runs it on embedded SQLite and shows a diagnostic', async () => {
  const { status, stdout, stderr } = await node(ROOT, 'scripts/demo.mjs');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/Checked 8 statements in \d+ variants against the schema; 0 could not/);
  expect(stdout).toContain(`A bookshop, on SQLite\n${RESULTS}`);
  expect(stdout).toMatch(/^author\.mapper\.ts:\d+:\d+ - error TB14\d\d: .*titel[\s\S]*Did you mean '(b\.)?title'/m);
  expect(await node(ROOT, 'test/node_modules/typescript-7/bin/tsc', '-p', 'mappers')).toMatchObject({ stdout: '' });
});

describeEachDatabase('the demo, given a URL', (db) => {
  beforeAll(() => db.exec("CREATE TABLE book (isbn VARCHAR(20)); INSERT INTO book VALUES ('mine')"));

  test('runs there, again and again, and leaves the tables as they were', async () => {
    const url = db.dialect === 'sqlite' ? `sqlite:${db.url}` : db.url;
    const name = { sqlite: 'SQLite', postgres: 'PostgreSQL', mysql: 'MySQL' }[db.dialect];
    const expected = { status: 0, stdout: expect.stringContaining(`A bookshop, on ${name}\n${RESULTS}`) };
    expect(await node(ROOT, 'scripts/demo.mjs', url)).toMatchObject(expected);
    const again = await run(ROOT, process.execPath, ['--import', 'tsx', 'mappers/main.ts'], { DATABASE_URL: url });
    expect(again).toMatchObject(expected);

    expect(await db.knex('book').select()).toEqual([{ isbn: 'mine' }]);
    expect(await db.knex.schema.hasTable('author')).toBe(false);
  });
});
