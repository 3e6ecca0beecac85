import { readFileSync } from 'node:fs';
import { importXml } from 'tybatis/scaffold';
import { render } from 'tybatis/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';

const normalise = (sql: string): string =>
  sql
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?([(),]) ?/g, '$1');

describe.each(['mybatis3', 'ibatis2'])('%s, through inferred types', (suite) => {
  const cases: any[] = JSON.parse(readFileSync(new URL(`../conformance/${suite}.json`, import.meta.url), 'utf8'));
  const project = new Project(Object.fromEntries(cases.map(({ xml }, index) => [`xml/${index}/c${index}.xml`, xml])));
  let leftOut: string[];
  let mappers: Record<string, any>;

  beforeAll(async () => {
    const { notes } = await importXml({ cwd: project.root, files: ['xml'], out: 'out' });
    leftOut = notes.filter(({ kind }) => kind === 'left-out').map(({ file }) => file);
    mappers = await project.build();
  });

  test.each(cases.map((each, index) => ({ ...each, index })))(
    '$name',
    ({ index, statement, parameter, ...recorded }) => {
      if (recorded.error && leftOut.includes(project.path(`out/c${index}.mapper.ts`))) return;
      const call = () => (render(mappers[`C${index}Mapper`]) as any)[statement](parameter);
      if (recorded.error) expect(call).toThrow(expect.objectContaining({ code: 'BAD_PARAMETER' }));
      else {
        const { sql, values } = call();
        expect({ sql: normalise(sql), values }).toEqual({ sql: normalise(recorded.sql), values: recorded.values });
      }
    },
  );

  test('passes the strictest tsc', async () => {
    expect(await project.typecheck()).toBe('');
  });
});
