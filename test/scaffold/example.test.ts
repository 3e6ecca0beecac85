import fc from 'fast-check';
import { createSession } from 'tybatis';
import { beforeAll, beforeEach, expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import type { Project } from '../support/project.js';
import { projectOn, scaffoldInto } from './support.js';

const MOMENT = { sqlite: 'DATETIME', postgres: 'timestamptz', mysql: 'DATETIME' };
const ROWS = [
  { id: 1, label: 'fig', size: 1, seeds: 10n, filledAt: new Date('2031-01-01T00:00:00Z'), doc: null },
  {
    id: 2,
    label: 'plum',
    size: 2,
    seeds: 9007199254740993n,
    filledAt: new Date('2031-02-01T00:00:00Z'),
    doc: { a: 1 },
  },
  { id: 3, label: "fig's", size: 3, seeds: null, filledAt: null, doc: null },
  { id: 4, label: 'pear', size: null, seeds: null, filledAt: null, doc: null },
];

describeEachDatabase('an example', (db) => {
  let project: Project;
  let jars: any;
  const ids = async (example: object) =>
    (await jars.selectByExample({ orderBy: { id: 'asc' }, ...example })).map((jar: any) => jar.id);

  beforeAll(async () => {
    await db.exec(`CREATE TABLE jar (id SERIAL_KEY, label VARCHAR(9) NOT NULL, size INTEGER, seeds BIGINT,
      filled_at ${MOMENT[db.dialect]}, doc JSON)`);
    project = projectOn(db);
    await scaffoldInto(project);
    const { JarMapper } = await project.build();
    jars = createSession({ knex: db.knex }).getMapper(JarMapper);
  });
  beforeEach(async () => {
    await db.knex('jar').delete();
    for (const row of ROWS) await jars.insert(row);
  });

  it('has each operator', async () => {
    const cases: [object, number[]][] = [
      [{ size: { eq: 2 } }, [2]],
      [{ size: { ne: 2 } }, [1, 3]],
      [{ size: { gt: 1, lt: 3 } }, [2]],
      [{ size: { gte: 2, lte: 3 } }, [2, 3]],
      [{ size: { between: [1, 2] } }, [1, 2]],
      [{ size: { notBetween: [1, 2] } }, [3]],
      [{ size: { in: [1, 3] } }, [1, 3]],
      [{ size: { notIn: [1, 3] } }, [2]],
      [{ size: { in: [] } }, []],
      [{ size: { notIn: [] } }, [1, 2, 3, 4]],
      [{ size: { isNull: true } }, [4]],
      [{ doc: { isNull: false } }, [2]],
      [{ label: { like: 'fig%' } }, [1, 3]],
      [{ label: { notLike: 'fig%' }, size: { isNull: false } }, [2]],
      [{ label: { eq: "' OR 1=1 --" } }, []],
      [{ seeds: { eq: 9007199254740993n } }, [2]],
      [{ filledAt: { gt: new Date('2031-01-15Z') } }, [2]],
      [
        [{ label: { like: 'p%' }, size: { eq: 2 } }, { id: { eq: 1 } }],
        [1, 2],
      ],
      [
        [{ id: { eq: 1 } }, { id: { notIn: [] } }],
        [1, 2, 3, 4],
      ],
      [[], []],
      [{}, [1, 2, 3, 4]],
    ];
    for (const [index, [where, expected]] of cases.entries()) {
      expect(await ids({ where }), `case ${index}`).toEqual(expected);
      expect(await jars.countByExample({ where })).toBe(expected.length);
    }
  });

  it('orders by several properties', async () => {
    await jars.updateByExampleSelective({ size: 1 }, { where: { id: { gt: 2 } } });
    expect(await ids({ orderBy: [{ size: 'asc' }, { id: 'desc' }] })).toEqual([4, 3, 1, 2]);
    expect(await ids({ orderBy: { size: 'desc', label: 'asc' } })).toEqual([2, 1, 3, 4]);
  });

  it('takes dates and bigints as JSON carries them', async () => {
    const where = { filledAt: { eq: ROWS[1]!.filledAt }, seeds: { in: ['9007199254740993', 5] } };
    expect(await ids(JSON.parse(JSON.stringify({ where })))).toEqual([2]);
  });

  it('refuses a malformed example before anything is sent', async () => {
    const examples = [
      undefined,
      null,
      [],
      'where',
      { id: 1 },
      { were: { id: { eq: 1 } } },
      { where: null },
      { where: 'id = 1' },
      { where: { nope: { eq: 1 } } },
      { where: { 'id = id OR 1': { eq: 1 } } },
      { where: { filled_at: { isNull: true } } },
      { where: { constructor: { eq: 1 } } },
      JSON.parse('{ "where": { "__proto__": { "eq": 1 }, "size": { "gt": 0 } } }'),
      { where: Object.assign(Object.create({ id: { eq: 1 } }), { size: { gt: 0 } }) },
      { where: new Map([['id', { eq: 1 }]]) },
      { where: { id: 1 } },
      { where: { id: undefined, size: { gt: 0 } } },
      { where: { id: {}, size: { gt: 0 } } },
      { where: { id: { eq: undefined }, size: { gt: 0 } } },
      { where: { id: { eq: null } } },
      { where: { id: { equals: 1 }, size: { gt: 0 } } },
      { where: { id: { toString: 1 } } },
      { where: { id: { eq: '1' } } },
      { where: { label: { eq: 0 } } },
      { where: { label: { eq: ['fig'] } } },
      { where: { label: { like: {} } } },
      { where: { id: { like: '%' } } },
      { where: { id: { in: 1 } } },
      { where: { id: { notIn: [undefined] } } },
      { where: { id: { between: [1] } } },
      { where: { id: { isNull: 'false' } } },
      { where: { doc: { eq: 1 } } },
      { where: { filledAt: { lt: '2031-02-30T00:00:00Z' } } },
      { where: { seeds: { ne: 2 ** 53 } } },
      { where: [{ id: { eq: 1 } }, {}] },
      { where: [{ id: { eq: 1 } }, undefined] },
      { where: Array(501).fill({ id: { eq: 1 } }) },
      { where: { id: { in: Array(30_001).fill(1) } } },
      { where: { id: { eq: 1 } }, distinct: 'yes' },
    ];
    let sent = 0;
    const count = () => void sent++;
    db.knex.on('query', count);
    for (const [index, example] of examples.entries()) {
      for (const call of [
        jars.deleteByExample(example),
        jars.updateByExample(ROWS[0], example),
        jars.selectByExample(example),
      ]) {
        await expect(call, `example ${index}`).rejects.toMatchObject({ code: 'BAD_PARAMETER' });
      }
    }
    for (const orderBy of ['id', { 'id; DROP TABLE jar': 'asc' }, { id: 'asc, 1' }, [{ id: 'asc' }, { id: 'desc' }]]) {
      await expect(jars.selectByExample({ orderBy })).rejects.toMatchObject({ code: 'BAD_PARAMETER' });
    }
    expect(sent).toBe(0);
    expect(await ids({})).toEqual([1, 2, 3, 4]);
    expect(sent).toBe(1);
    db.knex.off('query', count);
  });

  it('never lets an example with no condition write', async () => {
    const vacuous = { id: { notIn: [] } };
    for (const example of [
      {},
      { where: undefined },
      { where: {} },
      { where: vacuous },
      { where: [{ id: { eq: 1 } }, vacuous] },
    ]) {
      await expect(jars.deleteByExample(example)).rejects.toMatchObject({ code: 'ALL_ROWS' });
      await expect(jars.updateByExample(ROWS[0], example)).rejects.toMatchObject({ code: 'ALL_ROWS' });
      await expect(jars.updateByExampleSelective({ size: 0 }, example)).rejects.toMatchObject({ code: 'ALL_ROWS' });
    }
    expect(await jars.deleteByExample({ where: [] })).toBe(0);
    expect(await jars.selectByExample({ orderBy: { id: 'asc' } })).toEqual(ROWS);
  });

  it('matches the rows that the same conditions do in JavaScript', async () => {
    const size = fc.integer({ min: 0, max: 4 });
    const filter = fc
      .record({ eq: size, ne: size, gt: size, lte: size, in: fc.array(size, { maxLength: 3 }) }, { requiredKeys: [] })
      .filter((operators) => Object.keys(operators).length > 0);
    const group = fc.record({ id: filter, size: filter }, { requiredKeys: ['id'] });
    const holds = (value: number | null, test: any) =>
      test === undefined ||
      (value !== null &&
        value === (test.eq ?? value) &&
        value !== test.ne &&
        value > (test.gt ?? -1) &&
        value <= (test.lte ?? 9) &&
        (test.in?.includes(value) ?? true));
    const property = fc.asyncProperty(fc.array(group, { maxLength: 3 }), async (where) => {
      const expected = ROWS.filter((row) => where.some((one) => holds(row.id, one.id) && holds(row.size, one.size)));
      expect(await ids({ where })).toEqual(expected.map((row) => row.id));
    });
    await fc.assert(property, { seed: 7, numRuns: 80 });
  });

  it('expands in a mapper that a person wrote, beside other conditions and in a batch', async () => {
    const own = projectOn(
      db,
      {},
      {
        'own.mapper.ts': `import type { Example } from 'tybatis';
        export interface Jar { id?: number; /** @Column label */ name: string; size?: number | null; lids?: { id: number }[] }
        /** @Mapper */
        export interface OwnMapper {
          /** @Select SELECT id FROM jar <where>size > #{query.above} AND <expand filter="query.example"/></where> ORDER BY id */
          above(query: { above: number; example: Example<Jar> }): Promise<number[]>;
          /**
           * @Insert INSERT INTO jar <expand values="rows"/>
           * @Batch
           */
          insertAll(rows: Jar[]): Promise<number>;
        }`,
      },
    );
    const mapper: any = createSession({ knex: db.knex }).getMapper((await own.build()).OwnMapper);
    const where = [{ name: { eq: 'fig' } }, { name: { eq: 'plum' } }];
    expect(await mapper.above({ above: 1, example: { where } })).toEqual([2]);
    expect(
      await mapper.insertAll([
        { id: 11, name: 'a', size: 7 },
        { id: 12, name: 'b' },
        { id: 13, name: 'c', size: 7 },
      ]),
    ).toBe(3);
    expect(await ids({ where: { size: { eq: 7 } } })).toEqual([11, 13]);
  });

  it.runIf(db.dialect === 'sqlite')('is typed', async () => {
    const lines = [
      "jars.selectByExample({ where: [{ label: { like: 'a%' } }, { size: { between: [1, 2] } }], orderBy: { id: 'asc' } });",
      "jars.insert({ label: 'a', size: null, seeds: null, filledAt: null, doc: null });",
      "jars.insertSelective({ label: 'a' });",
      'jars.updateByPrimaryKeySelective({ id: 1, size: null });',
      ...[
        'jars.selectByExample({ where: { nope: { eq: 1 } } });',
        "jars.selectByExample({ where: { size: { eq: '1' } } });",
        "jars.selectByExample({ where: { size: { like: '1' } } });",
        'jars.selectByExample({ where: { size: { eq: null } } });',
        "jars.selectByExample({ orderBy: { id: 'up' } });",
        'jars.insertSelective({ size: 1 });',
        'jars.updateByPrimaryKeySelective({ size: 1 });',
      ].map((line) => `// @ts-expect-error\n${line}`),
    ];
    project.write({
      'use.ts': `import type { JarMapper } from './db/jar.mapper.js';\ndeclare const jars: JarMapper;\n${lines.join('\n')}`,
    });
    expect(await project.typecheck()).toBe('');
  });
});
