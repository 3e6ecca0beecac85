import { createSession } from 'tybatis';
import { beforeAll, beforeEach } from 'vitest';
import type { TestDatabase } from '../support/databases.js';
import { type Files, Project } from '../support/project.js';

export interface Harness {
  session: ReturnType<typeof createSession>;
  /** The exports of the project's sources and of its output. */
  exports: Record<string, any>;
  /** The SQL that the current test has sent. */
  sent: string[];
  /** The rows that the last statement read from the database. */
  rowsRead: number;
  mapper(name: string): any;
  /** The first column of each row, read without tybatis. */
  column(sql: string): Promise<unknown[]>;
}

/** Compiles a project once, and gives what sets it up on each database: a schema, then a reset before each test. */
export function project(files: Files) {
  let built: Promise<Record<string, any>> | undefined;
  return (db: TestDatabase, schema: string, reset?: string): Harness => {
    const harness = {
      sent: [] as string[],
      mapper: (name) => harness.session.getMapper(harness.exports[name]),
      async column(sql) {
        const result = await db.knex.raw(sql);
        const rows: object[] = { sqlite: result, postgres: result.rows, mysql: result[0] }[db.dialect];
        return rows.map((row) => Object.values(row)[0]);
      },
    } as Harness;
    beforeAll(async () => {
      built ??= new Project(files).build();
      harness.exports = await built;
      await db.exec(schema);
      harness.session = createSession({
        knex: db.knex,
        log({ sql, rows }) {
          harness.sent.push(sql);
          harness.rowsRead = rows;
        },
      });
    });
    beforeEach(async () => {
      if (reset) await db.exec(reset);
      harness.sent.length = 0;
    });
    return harness;
  };
}

export const SHELVES = `
  CREATE TABLE shelf (id INTEGER PRIMARY KEY, name VARCHAR(40) NOT NULL);
  CREATE TABLE jar (id INTEGER PRIMARY KEY, shelf_id INTEGER NOT NULL, label VARCHAR(40) NOT NULL, price DECIMAL(6, 2));
  INSERT INTO shelf VALUES (1, 'top'), (2, 'bare'), (3, 'low');
  INSERT INTO jar VALUES (1, 1, 'fig', 1.5), (2, 3, 'plum', 2), (3, 1, 'apple', 3), (4, 3, 'date', 4), (5, 1, 'quince', 5);`;

export async function collect<T>(stream: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of stream) items.push(item);
  return items;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index + 1);

export const ids = (rows: { id: unknown }[]): unknown[] => rows.map(({ id }) => id);
