import { render } from 'tybatis/testing';
import { beforeAll, expect, test } from 'vitest';
import { DIALECTS, type Dialect } from '../support/databases.js';
import { type Files, Project } from '../support/project.js';

export interface Rendering {
  project: Project;
  exports: Record<string, any>;
  /** A method's SQL on one line, followed by its values. */
  call(method: string, ...args: unknown[]): unknown[];
  /** A method's SQL, white space and all. */
  exact(method: string, ...args: unknown[]): string;
  on: Record<Dialect, Rendering['call']>;
  /** The message of the `BAD_PARAMETER` that a call fails with, without the statement's name. */
  refusal(method: string, ...args: unknown[]): string;
}

/** Generates a project whose mapper is named `Subject`, before the file's tests, and has tsc check the output. */
export function rendering(files: Files): Rendering {
  const project = new Project(files);
  const caller =
    (dialect?: Dialect): Rendering['call'] =>
    (method, ...args) => {
      const { sql, values } = (render(subject.exports.Subject, { dialect }) as any)[method](...args);
      return [sql.replace(/\s+/g, ' '), ...values];
    };
  const subject: Rendering = {
    project,
    exports: {},
    call: caller(),
    exact: (method, ...args) => (render(subject.exports.Subject) as any)[method](...args).sql,
    on: Object.fromEntries(DIALECTS.map((dialect) => [dialect, caller(dialect)])) as Rendering['on'],
    refusal(method, ...args) {
      try {
        return `accepted: ${subject.call(method, ...args)}`;
      } catch (error: any) {
        expect(error).toMatchObject({ code: 'BAD_PARAMETER', statement: `Subject.${method}` });
        return error.message.replace(`Subject.${method}: `, '');
      }
    },
  };
  beforeAll(async () => {
    subject.exports = await project.build();
  });
  test('the generated code passes the strictest tsc', async () => {
    expect(await project.typecheck()).toBe('');
  });
  return subject;
}

/** A `Subject` mapper. Each method is a parameter list and SQL, which may start with tags of its own. */
export function annotated(declarations: string, methods: Record<string, [parameters: string, sql: string]>): Files {
  const members = Object.entries(methods).map(([name, [parameters, sql]]) => {
    const tagged = sql.startsWith('@') ? sql : `@Select ${sql}`;
    const returns = tagged.includes('@Select') ? 'unknown[]' : 'void';
    return `/** ${tagged.replaceAll('*/', '*\\/').replaceAll('\n', '\n * ')}\n */\n${name}(${parameters}): Promise<${returns}>;`;
  });
  return {
    'subject.mapper.ts': `${declarations}\n/** @Mapper */\nexport interface Subject {\n${members.join('\n')}\n}\n`,
  };
}

/** The same, with each statement a `<select>` of a MyBatis `<mapper>` or an iBATIS `<sqlMap>`. */
export function inXml(
  root: 'mapper' | 'sqlMap',
  declarations: string,
  methods: Record<string, [parameters: string, sql: string]>,
): Files {
  const entries = Object.entries(methods);
  const result = root === 'mapper' ? 'resultType' : 'resultClass';
  const selects = entries.map(([name, [, sql]]) => `<select id="${name}" ${result}="map">${sql}</select>`);
  const members = entries.map(([name, [parameters]]) => `${name}(${parameters}): Promise<Record<string, unknown>[]>;`);
  const tags = '/**\n * @Mapper\n * @Xml ./subject.xml\n * @AllowRawSql\n */';
  return {
    'subject.xml': `<${root} namespace="subject">\n${selects.join('\n')}\n</${root}>\n`,
    'subject.mapper.ts': `${declarations}\n${tags}\nexport interface Subject {\n${members.join('\n')}\n}\n`,
  };
}

/** SQL that selects the number of each test that holds. */
export function numbered(...tests: string[]): string {
  return `SELECT 0 ${tests.map((test, index) => `<if test="${test}">, ${index + 1}</if>`).join(' ')}`;
}
