import createKnex, { type Knex } from 'knex';
import { createSession, type Session, type SessionOptions, TybatisError } from 'tybatis';
import { afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import type { Dialect, TestDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';

const MAPPERS = `
import type { SessionControl } from 'tybatis';

export interface Account { id: number; owner: string; balance: number }
export interface Piece { text: string; isBound: boolean; value: unknown }

/** @Mapper */
export interface Bank extends SessionControl {
  /** @Insert INSERT INTO account (id, owner, balance) VALUES (#{id}, #{owner}, #{balance}) */
  open(id: number, owner: string | null, balance: number): Promise<number>;
  /** @Update UPDATE account SET balance = balance + #{amount} WHERE id = #{id} */
  add(id: number, amount: number): Promise<number>;
  /** @Select SELECT balance FROM account WHERE id = #{id} */
  balance(id: number): Promise<number>;
  /** @Select SELECT id FROM account ORDER BY id */
  ids(): Promise<number[]>;
  /** @Select SELECT * FROM account WHERE id = #{id} */
  find(id: number): Promise<Account | null>;
  /** @Select SELECT id FROM account WHERE (#{owner} IS NULL OR owner = #{owner}) ORDER BY id */
  ownedBy(owner: string | null): Promise<number[]>;
  /** @Delete DELETE FROM account <where><if test="owner != null">owner = #{owner}</if></where> */
  close(owner?: string): Promise<number>;
  /**
   * @Update UPDATE account SET balance = balance + #{amount} WHERE id = #{to};
   *   UPDATE account SET balance = balance - #{amount} WHERE id = #{from};
   */
  transfer(from: number, to: number, amount: number): Promise<number>;
}

/**
 * @Mapper
 * @AllowRawSql
 */
export interface AnySql {
  /** @Select <foreach collection="pieces" item="p">\${p.text}<if test="p.isBound">#{p.value}</if></foreach> */
  rows(pieces: Piece[]): Promise<Record<string, unknown>[]>;
  /** @Update <foreach collection="pieces" item="p">\${p.text}<if test="p.isBound">#{p.value}</if></foreach> */
  write(pieces: Piece[]): Promise<number>;
  /** @Select \${sql} */
  text(sql: string): Promise<string>;
  /** @Select \${sql} */
  instant(sql: string): Promise<Date>;
  /** @Select \${sql} */
  numbers(sql: string): AsyncIterable<number>;
  /**
   * @Select \${sql}
   * @Timeout 200ms
   */
  hurriedRead(sql: string): Promise<number[]>;
  /**
   * @Update \${sql}
   * @Timeout 200ms
   */
  hurriedWrite(sql: string): Promise<number>;
  /**
   * @Select \${sql}
   * @Timeout 200ms
   */
  hurriedStream(sql: string): AsyncIterable<number>;
  /**
   * @Select \${sql}
   * @Cache
   */
  cached(sql: string): Promise<string>;
}
`;

export const SCHEMA = `
  DROP TABLE IF EXISTS entry;
  DROP TABLE IF EXISTS account;
  CREATE TABLE account (
    id INTEGER PRIMARY KEY,
    owner VARCHAR(40) NOT NULL UNIQUE,
    balance INTEGER NOT NULL,
    CONSTRAINT in_credit CHECK (balance >= 0)
  );
  CREATE TABLE entry (account_id INTEGER, FOREIGN KEY (account_id) REFERENCES account (id) ON DELETE RESTRICT);
  INSERT INTO account VALUES (1, 'ada', 100), (2, 'bob', 100);
`;

let built: Promise<Record<string, any>> | undefined;

/** `Bank` and `AnySql`, generated once for a test file. */
export function mappers(): Promise<Record<string, any>> {
  built ??= new Project({ 'bank.mapper.ts': MAPPERS }).build();
  return built;
}

/** The argument of `AnySql.rows` and `AnySql.write`, with each `${}` bound. */
export function sql(texts: TemplateStringsArray, ...values: unknown[]) {
  return texts.map((text, index) => ({ text, isBound: index < values.length, value: values[index] }));
}

/** A query for the numbers from 1 to `count`, in a column `n`. */
export function series(dialect: Dialect, count: number): string {
  if (dialect === 'sqlite') {
    return `WITH RECURSIVE s(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM s WHERE n < ${count}) SELECT n FROM s`;
  }
  if (dialect === 'postgres') return `SELECT generate_series(1, ${count}) AS n`;
  const digits = `(${Array.from({ length: 10 }, (_, digit) => `SELECT ${digit} AS d`).join(' UNION ALL ')})`;
  const places = Array.from({ length: String(count - 1).length }, (_, place) => place);
  const number = `1 + ${places.map((place) => `${10 ** place} * p${place}.d`).join(' + ')}`;
  const tables = places.toReversed().map((place) => `${digits} p${place}`);
  return `SELECT ${number} AS n FROM ${tables.join(', ')} WHERE ${number} <= ${count}`;
}

export interface Client {
  session: Session;
  knex: Knex;
  bank: any;
  any: any;
}

export interface Fixture extends Client {
  Bank: any;
  AnySql: any;
  /** Another session on a Knex instance of its own, which ends with the test. */
  connect(config?: Knex.Config, options?: Partial<SessionOptions>): Client;
}

const QUIET = { warn() {}, error() {} };

/** Gives each test fresh accounts and a fresh session, and checks afterwards that no connection has leaked. */
export function useBank(db: Pick<TestDatabase, 'config' | 'exec'>): Fixture {
  const instances: Knex[] = [];
  const sessions: Session[] = [];
  const fixture = {
    connect(config = {}, options = {}) {
      const knex = createKnex({ ...db.config, log: QUIET, ...config });
      const session = createSession({ knex, ...options });
      instances.push(knex);
      sessions.push(session);
      return { session, knex, bank: session.getMapper(fixture.Bank), any: session.getMapper(fixture.AnySql) };
    },
  } as Fixture;
  beforeAll(async () => void Object.assign(fixture, await mappers()));
  beforeEach(async () => {
    await db.exec(SCHEMA);
    Object.assign(fixture, fixture.connect());
  });
  afterEach(async () => {
    const used = instances.splice(0);
    await eventually(() => expect(used.map((knex) => knex.client.pool?.numUsed() ?? 0)).toEqual(used.map(() => 0)));
    await Promise.all(sessions.splice(0).map((session) => session.close()));
    await Promise.all(used.map((knex) => knex.destroy()));
  });
  return fixture;
}

export function eventually<T>(assertion: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(assertion, { timeout: 20_000, interval: 10 });
}

export async function failure(promise: PromiseLike<unknown>): Promise<TybatisError> {
  const error = await promise.then(
    () => new Error('it did not fail'),
    (reason) => reason,
  );
  if (error instanceof TybatisError) return error;
  throw error;
}

export async function codeOf(promise: PromiseLike<unknown>): Promise<string> {
  return (await failure(promise)).code;
}

/** A promise that a test resolves by hand, to order concurrent work. */
export function gate(): Promise<void> & { open(): void } {
  let open = () => {};
  const promise = new Promise<void>((resolve) => {
    open = resolve;
  });
  return Object.assign(promise, { open });
}

export async function collect<T>(stream: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of stream) items.push(item);
  return items;
}

export const POOL_OF_ONE = { pool: { min: 0, max: 1 } };
