import { TybatisError } from 'tybatis';
import { expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { project, SHELVES } from './harness.js';

const setUp = project({
  'read.mapper.ts': `
    export interface Shelf { id: number; name: string }
    /** @Mapper */
    export interface ReadMapper {
      /** @Select SELECT * FROM shelf WHERE id = #{id} */
      get(id: number): Promise<Shelf>;
      /** @Select SELECT * FROM shelf WHERE id = #{id} */
      orNull(id: number): Promise<Shelf | null>;
      /** @Select SELECT * FROM shelf WHERE id = #{id} */
      orUndefined(id: number): Promise<Shelf | undefined>;
      /** @Select SELECT * FROM shelf */
      several(): Promise<Shelf | null>;
      /** @Select SELECT name FROM shelf */
      misread(): Promise<number[]>;
      /** @Select SELECT * FROM nowhere */
      broken(): Promise<Shelf[]>;
      /**
       * @Select SELECT * FROM shelf ORDER BY id
       * @MapKey id name
       */
      names(): Promise<Map<number, string>>;
      /** @Select SELECT * FROM shelf ORDER BY id */
      keyed(keyProp: 'name'): Promise<Map<string, Shelf>>;
      /**
       * @Select SELECT shelf_id AS id, label AS name FROM jar
       * @MapKey id
       */
      repeated(): Promise<Map<number, Shelf>>;
    }`,
});

describeEachDatabase('reads', (db) => {
  const { mapper } = setUp(db, SHELVES);
  const reads = () => mapper('ReadMapper');

  it('gives one result, or what the signature says of none', async () => {
    expect(await reads().get(1)).toEqual({ id: 1, name: 'top' });
    expect(await reads().orNull(9)).toBeNull();
    expect(await reads().orUndefined(9)).toBeUndefined();
  });

  it('keys a map by a tag or by an argument', async () => {
    expect(Object.fromEntries(await reads().names())).toEqual({ 1: 'top', 2: 'bare', 3: 'low' });
    expect((await reads().keyed('name')).get('low')).toEqual({ id: 3, name: 'low' });
  });

  it.each([
    ['get', [987654], 'NOT_FOUND', 'shelf'],
    ['get', ['987654'], 'BAD_PARAMETER', 'shelf'],
    ['keyed', ['colour'], 'BAD_PARAMETER', 'shelf'],
    ['several', [], 'TOO_MANY_ROWS', 'shelf'],
    ['misread', [], 'BAD_RESULT', 'shelf'],
    ['repeated', [], 'BAD_RESULT', 'jar'],
    ['broken', [], 'DATABASE', 'nowhere'],
  ])('%s(%j) rejects with %s, naming the statement, its SQL and the caller', async (method, args, code, table) => {
    async function theCaller() {
      const pending = reads()[method](...args);
      try {
        return await pending;
      } catch (error) {
        return error;
      }
    }
    const error = await theCaller();
    expect(error).toBeInstanceOf(TybatisError);
    expect(error).toMatchObject({ code, statement: `ReadMapper.${method}`, sql: expect.stringContaining(table) });
    expect(error.stack).toContain('theCaller');
    expect(error.message).not.toContain('987654');
  });
});
