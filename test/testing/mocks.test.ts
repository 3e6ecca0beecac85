import { createSession, Transactional } from 'tybatis';
import { mockMapper, mockSession, render, withRollback } from 'tybatis/testing';
import { beforeAll, expect, test, vi } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';

const project = new Project({
  'user.mapper.ts': `
    import type { SessionControl, SqlFragment } from 'tybatis';
    export interface User { id: number; name: string }
    /** @Mapper */
    export interface UserMapper extends SessionControl {
      /** @Select SELECT * FROM users WHERE id = #{id} AND name <> 'why?' */
      findById(id: number): Promise<User | null>;
      /** @Select SELECT * FROM users ORDER BY \${column} */
      stream(column: SqlFragment): AsyncIterable<User>;
      /** @Insert INSERT INTO users VALUES (#{id}, #{name}) */
      insert(user: User): Promise<number>;
      /** @Delete DELETE FROM users <where><if test="id != null">id = #{id}</if></where> */
      remove(id?: number): Promise<number>;
    }
    /** @Mapper */
    export interface OtherMapper { /** @Select SELECT 1 */ one(): Promise<number> }`,
  'types.ts': `
    import { mockMapper, mockSession, render } from 'tybatis/testing';
    import { vi } from 'vitest';
    import { OtherMapper, UserMapper } from './user.mapper.gen.js';
    const ada = { id: 1, name: 'Ada' };
    const users: UserMapper = mockMapper(UserMapper, { findById: async (id) => ({ ...ada, id }) });
    // @ts-expect-error the wrong result
    mockMapper(UserMapper, { findById: async () => 'Ada' });
    // @ts-expect-error the wrong parameter
    mockMapper(UserMapper, { findById: async (id: string) => ({ id: 1, name: id }) });
    // @ts-expect-error no such method
    mockMapper(UserMapper, { findByID: async () => ada });
    const spied = mockMapper(UserMapper, {}, { spy: vi.fn });
    spied.findById.mockResolvedValueOnce(ada).mockResolvedValue(null);
    vi.mocked(spied.insert).mockResolvedValue(1);
    spied.insert.mockClear();
    // @ts-expect-error the wrong result, through the runner's mock
    spied.findById.mockResolvedValue('Ada');
    mockSession([UserMapper, users], [OtherMapper, mockMapper(OtherMapper)]);
    mockSession([UserMapper, spied]);
    // @ts-expect-error another mapper's mock
    mockSession([OtherMapper, users]);
    export const sql: string = render(UserMapper).findById(1).sql;
    // @ts-expect-error the wrong argument
    render(UserMapper).findById('1');`,
});
const ada = { id: 1, name: 'Ada' };
let UserMapper: any;
let OtherMapper: any;

beforeAll(async () => {
  ({ UserMapper, OtherMapper } = await project.build());
});

test('a wrongly typed mock does not compile', async () => {
  expect(await project.typecheck()).toBe('');
});

test('a mock answers as told, and any other method rejects, naming itself', async () => {
  const users = mockMapper<any>(UserMapper, { findById: async () => ada });
  expect(await users.findById(1)).toBe(ada);
  await expect(users.insert(ada)).rejects.toMatchObject({
    statement: 'UserMapper.insert',
    message: expect.stringContaining('not mocked'),
  });
  await expect(users.stream()[Symbol.asyncIterator]().next()).rejects.toThrow('UserMapper.stream');
  expect(await users.transaction(() => 5)).toBe(5);
  expect(() => mockMapper<any>(UserMapper, { findByID: async () => ada })).toThrow(
    "UserMapper has no method 'findByID'",
  );
});

test('a fake written as a class keeps its state', async () => {
  class Fake {
    users = [ada];
    async findById(id: number) {
      return this.users.find((user) => user.id === id);
    }
  }
  expect(await mockMapper<any>(UserMapper, new Fake()).findById(1)).toBe(ada);
});

test("with a spy, each method is the runner's own mock", async () => {
  const users: any = mockMapper(UserMapper, { insert: async () => 1 }, { spy: vi.fn });
  await expect(users.findById(1)).rejects.toThrow('UserMapper.findById');
  users.findById.mockResolvedValue(ada);
  expect([await users.findById(2), await users.insert(ada)]).toEqual([ada, 1]);
  expect(users.insert).toHaveBeenCalledExactlyOnceWith(ada);
});

test('a service is tested on a mock session, with no database', async () => {
  const users: any = mockMapper(UserMapper, { insert: async () => 1, remove: async () => 3 }, { spy: vi.fn });
  const session = mockSession([UserMapper, users]);
  class Service {
    users: any = session.getMapper(UserMapper);
    register(user: object) {
      return this.users.insert(user);
    }
  }
  const method = Object.getOwnPropertyDescriptor(Service.prototype, 'register')!;
  Object.defineProperty(
    Service.prototype,
    'register',
    (Transactional() as any)(Service.prototype, 'register', method) ?? method,
  );
  expect(await new Service().register(ada)).toBe(1);
  await expect(session.transaction(() => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect((await session.begin()).getMapper(UserMapper)).toBe(users);
  const counts = await session.batch((batch) => {
    batch.getMapper<any>(UserMapper).insert(ada);
    batch.getMapper<any>(UserMapper).remove(1);
  });
  expect(counts).toEqual([1, 3]);
  expect(() => session.getMapper(OtherMapper)).toThrow('the mock session has no OtherMapper');
  expect(() => session.knex).toThrow('no Knex');
});

test('a service that holds only a mock runs its @Transactional methods', async () => {
  class Service {
    readonly users = mockMapper<any>(UserMapper, { findById: async () => ada });
    find(): Promise<unknown> {
      return this.users.findById(1);
    }
  }
  const method = Object.getOwnPropertyDescriptor(Service.prototype, 'find')!;
  const decorated = (Transactional() as any)(Service.prototype, 'find', method) ?? method;
  expect(await decorated.value.call(new Service())).toBe(ada);
});

test('render gives SQL and values, checks arguments, and does not guard', async () => {
  const { identifier } = await import('tybatis');
  const sql = render<any>(UserMapper);
  expect(sql.findById(1)).toEqual({ sql: "SELECT * FROM users WHERE id = ? AND name <> 'why?'", values: [1] });
  expect(sql.remove()).toEqual({ sql: 'DELETE FROM users', values: [] });
  expect(() => sql.findById('1')).toThrow(
    expect.objectContaining({ code: 'BAD_PARAMETER', statement: 'UserMapper.findById' }),
  );
  expect(sql.stream(identifier('a"b')).sql).toBe('SELECT * FROM users ORDER BY "a""b"');
  expect(render<any>(UserMapper, { dialect: 'mysql' }).stream(identifier('a`b')).sql).toBe(
    'SELECT * FROM users ORDER BY `a``b`',
  );
});

describeEachDatabase('withRollback', (db) => {
  test('gives the result or the failure, and keeps no write', async () => {
    await db.exec('CREATE TABLE users (id INTEGER PRIMARY KEY, name TEXT)');
    const session = createSession({ knex: db.knex });
    const users: any = session.getMapper(UserMapper);
    const found = await withRollback(session, async () => {
      await session.transaction(() => users.insert(ada));
      return users.findById(1);
    });
    expect(found).toEqual(ada);
    const failing = withRollback(session, async () => {
      await users.insert(ada);
      throw new Error('an assertion');
    });
    await expect(failing).rejects.toThrow('an assertion');
    expect(await users.findById(1)).toBeNull();
  });
});
