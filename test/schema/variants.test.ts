import Database from 'better-sqlite3';
import fc from 'fast-check';
import { render } from 'tybatis/testing';
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const SCHEMA = 'CREATE TABLE jar (id INTEGER NOT NULL); CREATE TABLE lid (size INTEGER);';
const PARAMETERS =
  "_n: number | null, _s: string | undefined, _k: 'a' | 'b' | 'c', _o: { on: boolean; ids: number[] | null } | null";
const DOMAINS = [
  [null, -1, 0, 1, 2, 3, 4, 9],
  [undefined, '', 'x', 'other'],
  ['a', 'b', 'c'],
  [null, ...[true, false].flatMap((on) => [null, [], [1], [1, 2]].map((ids) => ({ on, ids })))],
];
const CALLS = DOMAINS.reduce<unknown[][]>(
  (calls, values) => calls.flatMap((call) => values.map((value) => [...call, value])),
  [[]],
);

const atom = fc.constantFrom(
  ...[
    '_n != null',
    '_n > 2',
    '_n <= 3',
    '_n == 0',
    '_n',
    '_s != null',
    "_s != ''",
    "_s == 'x'",
    "_k == 'a'",
    "_k != 'b'",
  ],
  ...['_o != null', '_o.on', '_o.ids != null', '(_o.ids != null and _o.ids.size() > 1)'],
);
const { condition } = fc.letrec<{ condition: string }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    atom,
    tie('condition').map((operand) => `!(${operand})`),
    fc.tuple(tie('condition'), fc.constantFrom('and', 'or'), tie('condition')).map((parts) => `(${parts.join(' ')})`),
  ),
}));

/** Whether it is sound depends on whether the filter can be there without the join. */
const statement = fc
  .tuple(condition, condition, condition, condition)
  .map(
    ([a, b, c, d]) =>
      `SELECT id FROM jar <choose><when test="${a}">, lid</when><when test="${b}">JOIN lid</when></choose> ` +
      `<where><if test="${c}"><if test="${d}">AND size = 1</if></if></where>`,
  );

test('a statement is refused if and only if some call gives SQL that the database refuses', async () => {
  const statements = fc.sample(statement, { seed: 4, numRuns: 120 });
  const methods = statements.map((sql, index) => `/** @Select ${sql} */\nm${index}(${PARAMETERS}): Promise<number[]>;`);
  const project = new Project({
    'tybatis.config.json': JSON.stringify({ database: { dialect: 'sqlite', schema: ['schema.sql'] } }),
    'schema.sql': SCHEMA,
    'a.mapper.ts': `/** @Mapper */ export interface M {\n${methods.join('\n')}\n}`,
  });
  const { diagnostics } = await project.generate();
  const refused = diagnostics.filter(({ code }) => code === 'TB1412').map(({ line }) => statements[line / 2 - 1]);

  const rendered: Record<string, any> = render((await project.build({ database: false })).M);
  const database = new Database(':memory:').exec(SCHEMA);
  const fails = (sql: string): boolean => {
    try {
      return !database.prepare(sql);
    } catch {
      return true;
    }
  };
  const unsound = statements.filter((_, index) =>
    [...new Set(CALLS.map((call) => rendered[`m${index}`](...call).sql))].some(fails),
  );

  expect(refused).toEqual(unsound);
  expect(unsound.length).toBeGreaterThan(20);
  expect(statements.length - unsound.length).toBeGreaterThan(20);
});
