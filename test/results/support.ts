import { createSession } from 'tybatis';
import { beforeAll, expect, test } from 'vitest';
import type { TestDatabase } from '../support/databases.js';
import { type Files, Project } from '../support/project.js';

/** Generates a project once for a test file, checks that its output compiles, and gives its exports as they arrive. */
export function generated(files: Files): { project: Project; exports: Record<string, any> } {
  const project = new Project(files);
  const exports = {};
  beforeAll(async () => void Object.assign(exports, await project.build()));
  test('the output passes the strictest tsc', async () => expect(await project.typecheck()).toBe(''));
  return { project, exports };
}

export function mapperOn(db: TestDatabase, definition: any, options: object = {}): any {
  return createSession({ knex: db.knex, ...options }).getMapper(definition);
}

/** Expects a call to reject with a code, and with a message that matches. */
export async function expectFailure(call: Promise<unknown>, code: string, message: RegExp): Promise<void> {
  await expect(call).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
}

export function mybatis(namespace: string, body: string): string {
  return `<mapper namespace="${namespace}">${body}</mapper>`;
}
