import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { GenerateResult } from 'tybatis/compiler';
import { render } from 'tybatis/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';

/** What iBATIS 2.3.4 or MyBatis 3.5.19 made of a statement. With `error`, it refused to load or to render it. */
interface Case {
  name: string;
  xml: string;
  statement: string;
  parameter: unknown;
  sql?: string;
  values?: unknown[];
  error?: true;
}

const normalise = (sql: string): string =>
  sql
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?([(),]) ?/g, '$1');

function mapperSource({ xml, statement }: Case, index: number): string {
  const returns = new RegExp(`<select id="${statement}"`).test(xml) ? 'Record<string, unknown>[]' : 'void';
  return `
    /**
     * @Mapper
     * @Xml ./case.xml
     * @AllowRawSql
     */
    export interface Case${index} { ${statement}(p: any): Promise<${returns}> }`;
}

describe.each(['mybatis3', 'ibatis2'])('%s', (suite) => {
  const cases: Case[] = JSON.parse(readFileSync(new URL(`${suite}.json`, import.meta.url), 'utf8'));
  const project = new Project(
    Object.fromEntries(
      cases.flatMap((each, index) => [
        [`${index}/case.xml`, each.xml],
        [`${index}/case.mapper.ts`, mapperSource(each, index)],
      ]),
    ),
  );
  let result: GenerateResult;

  beforeAll(async () => {
    result = await project.generate();
  });

  test.each(cases.map((each, index) => ({ ...each, index })))('$name', async (each) => {
    const { index, statement, parameter } = each;
    const errors = result.diagnostics.filter(
      ({ file, severity }) => severity === 'error' && file.startsWith(project.path(`${index}/`)),
    );
    if (each.error && errors.length > 0) {
      expect(errors.map(({ file }) => basename(file))).toContain('case.xml');
      return;
    }
    expect(errors).toEqual([]);
    const generated = await project.import(`${index}/case.mapper.gen.ts`);
    const call = () => (render(generated[`Case${index}`]) as any)[statement](parameter);
    if (each.error) expect(call).toThrow(expect.objectContaining({ code: 'BAD_PARAMETER' }));
    else {
      const { sql, values } = call();
      expect({ sql: normalise(sql), values }).toEqual({ sql: normalise(each.sql!), values: each.values });
    }
  });

  test('the generated code passes the strictest tsc', async () => {
    expect(await project.typecheck()).toBe('');
  });
});
