import 'reflect-metadata';
import type { INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import type { Session } from 'tybatis';
import { getMapperToken, getSessionToken, TybatisModule } from 'tybatis/nestjs';
import { mockMapper, mockSession } from 'tybatis/testing';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { createDatabase, describeEachDatabase, type TestDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';

const SCHEMA = 'CREATE TABLE account (id INTEGER PRIMARY KEY, balance INTEGER NOT NULL CHECK (balance >= 0))';
const RESET = 'DELETE FROM account; INSERT INTO account VALUES (1, 100), (2, 0)';

const project = new Project(new URL('nest-app', import.meta.url));
let code: Record<string, any>;
let archive: TestDatabase;

beforeAll(async () => {
  code = { ...(await project.build()), ...(await project.import('app.ts')) };
  archive = await createDatabase('sqlite');
  await archive.exec(SCHEMA);
});

afterAll(() => archive.drop());

test("the application passes tsc under Nest's own flags", async () => {
  expect(await project.typecheck()).toBe('');
});

describeEachDatabase('a Nest application', (db) => {
  let app: INestApplication;
  let url: string;

  const post = async (path: string) =>
    (await fetch(`${url}/${path}`, { method: 'POST', headers: { connection: 'close' } })).status;
  /** The main database's, then the archive's. */
  const balances = async () => (await (await fetch(`${url}/balances`)).json()).join(' / ');

  /** Resolves once a transfer has made its first write, to the function that lets it go on. */
  function holdTransfer(): Promise<() => void> {
    return new Promise((arrived) => {
      app.get(code.Gate).pass = () => new Promise<void>((release) => arrived(release));
    });
  }

  beforeAll(() => db.exec(SCHEMA));

  beforeEach(async () => {
    await Promise.all([db.exec(RESET), archive.exec(RESET)]);
    app = await NestFactory.create(code.appModule(db.config, archive.knex), { logger: false, abortOnError: false });
    await app.listen(0, '127.0.0.1');
    url = await app.getUrl();
  });

  afterEach(() => app.close());

  test('a request commits, and one that fails rolls back', async () => {
    expect(await post('transfer')).toBe(201);
    expect(await post('overdraw')).toBe(500);
    expect(await balances()).toBe('70,30 / 100,0');
  });

  test('concurrent requests have a transaction each', async () => {
    const statuses = await Promise.all(['transfer', 'overdraw', 'transfer', 'overdraw', 'transfer'].map(post));
    expect(statuses).toEqual([201, 500, 201, 500, 201]);
    expect(await balances()).toBe('10,90 / 100,0');
  });

  test("a service with one session's mappers has its transaction there", async () => {
    expect(await post('archive-fails')).toBe(400);
    expect(await balances()).toBe('100,0 / 100,0');
  });

  test('a request-scoped controller rolls back the session that it names, and no other', async () => {
    expect(await post('scoped/default')).toBe(400);
    expect(await balances()).toBe('100,0 / 101,0');
    expect(await post('scoped/archive')).toBe(400);
    expect(await balances()).toBe('101,0 / 101,0');
  });

  test('shutdown lets an open request commit, and destroys only the Knex that it made', async () => {
    const { knex } = app.get<Session>(getSessionToken());
    const held = holdTransfer();
    const request = post('transfer');
    const release = await held;
    const closing = app.close();
    await vi.waitFor(() => expect(app.getHttpServer().listening).toBe(false));
    release();
    await closing;

    expect(await request).toBe(201);
    expect(await db.knex('account').orderBy('id').pluck('balance')).toEqual([70, 30]);
    await expect(knex('account').first()).rejects.toThrow('Unable to acquire a connection');
    expect(await archive.knex('account').pluck('id')).toHaveLength(2);
  });
});

test('a testing module runs on a mock mapper and a mock session, with no database', async () => {
  const add = vi.fn(async () => {});
  const module = await Test.createTestingModule({ imports: [code.appModule({ client: 'none' }, archive.knex)] })
    .overrideProvider(getSessionToken())
    .useValue(mockSession())
    .overrideProvider(code.AccountMapper)
    .useValue(mockMapper<any>(code.AccountMapper, { add }))
    .overrideProvider(getMapperToken(code.AccountMapper, 'archive'))
    .useValue(mockMapper<any>(code.AccountMapper, { balances: async () => [7] }))
    .compile();

  await module.get(code.BankService).transfer(5);
  expect(add.mock.calls).toEqual([
    [2, 5],
    [1, -5],
  ]);
  expect(await module.get(code.ArchiveService).accounts.balances()).toEqual([7]);
  await module.close();
});

test("a service's class forgets an application that has shut down", async () => {
  const module = await Test.createTestingModule({ imports: [code.appModule({ client: 'none' }, archive.knex)] })
    .overrideProvider(getSessionToken())
    .useValue(mockSession([code.AccountMapper, mockMapper(code.AccountMapper)]))
    .compile();
  const transaction = vi.spyOn(module.get<Session>(getSessionToken()), 'transaction');
  await module.close();

  await Promise.allSettled([new code.BankService({}, {}).transfer(5)]);
  expect(transaction).not.toHaveBeenCalled();
});

test('a session that does not exist, and a mapper that was not generated, are named at start-up', async () => {
  const imports = [TybatisModule.forFeature([code.AccountMapper], 'reprots')];
  await expect(Test.createTestingModule({ imports }).compile()).rejects.toThrow('TybatisSession(reprots)');
  expect(() => TybatisModule.forFeature([undefined as never])).toThrow('run tybatis generate');
});
