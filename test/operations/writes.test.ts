import { describe, expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { project, range } from './harness.js';

const INSERT = 'INSERT INTO jar (label, stock, note) VALUES (#{label}, #{stock}, #{note})';

const setUp = project({
  'write.mapper.ts': `
    export interface Jar { label: string; stock: number; note?: string | null }
    /** @Mapper @AllowRawSql */
    export interface WriteMapper {
      /** @Insert ${INSERT} */
      insert(jar: Jar): Promise<void>;
      /**
       * @Insert ${INSERT}
       * @GeneratedKey id
       */
      insertForKey(jar: Jar): Promise<number>;
      /** @Update UPDATE jar SET stock = #{stock} */
      restock(stock: number): Promise<number>;
      /** @Delete DELETE FROM jar WHERE label = #{label} */
      remove(label: string): Promise<boolean>;
      /** @Select SELECT label FROM jar */
      labels(): Promise<string[]>;

      /** @Insert ${INSERT} RETURNING label, stock */
      create(jar: Jar): Promise<Jar>;
      /** @Insert ${INSERT} RETURNING label AS id */
      createMisread(jar: Jar): Promise<{ id: number }>;
      /** @Delete DELETE FROM jar WHERE stock = #{stock} RETURNING label, stock */
      takeOne(stock: number): Promise<Jar | null>;
      /** @Select DELETE FROM jar WHERE stock = #{stock} RETURNING label, stock */
      selectAndTakeOne(stock: number): Promise<Jar | null>;
      /** @Delete DELETE FROM jar WHERE stock = #{stock} RETURNING label */
      takeAll(stock: number): Promise<string[]>;

      /**
       * @Insert ${INSERT} -- one row
       * @Batch @GeneratedKey id
       */
      insertAll(jars: Jar[]): Promise<number[]>;
      /**
       * @Insert ${INSERT} RETURNING label
       * @Batch
       */
      createAll(jars: readonly Jar[]): Promise<string[]>;
      /**
       * @Insert INSERT INTO jar (label, stock<if test="note != null">, note</if>)
       *   VALUES (#{label}, #{stock}<if test="note != null">, #{note}</if>)
       * @Batch
       */
      insertSelective(jars: Jar[]): Promise<number>;
      /**
       * @Insert INSERT INTO jar (label, stock) VALUES (#{labels}, (SELECT count(*) FROM jar AS earlier))
       * @Batch
       */
      append(labels: string[]): Promise<number>;
      /**
       * @Update UPDATE jar SET stock = #{stock} WHERE label = #{label}
       * @Batch
       */
      restockEach(jars: Jar[]): Promise<number>;
      /**
       * @Insert INSERT INTO wide VALUES (${range(700).map(() => '#{rows.n}')})
       * @Batch
       */
      insertWide(rows: { n: number }[]): Promise<number>;
    }`,
});

const SCHEMA = `
  CREATE TABLE jar (id SERIAL_KEY, label VARCHAR(40) NOT NULL UNIQUE, stock INTEGER NOT NULL, note TEXT DEFAULT 'none');
  CREATE TABLE wide (${range(700).map((n) => `c${n} SMALLINT`)})`;

describeEachDatabase('writes', (db) => {
  const harness = setUp(db, SCHEMA, 'DELETE FROM jar');
  const writes = () => harness.mapper('WriteMapper');
  const jar = (label: string | number, stock = 1) => ({ label: String(label), stock });
  const stored = (column = 'label') => harness.column(`SELECT ${column} FROM jar ORDER BY id`);
  const inserts = () => harness.sent.filter((sql) => sql.startsWith('INSERT'));

  it('resolves to nothing, the rows matched, or whether there were any', async () => {
    expect(await writes().insert(jar('fig', 1))).toBeUndefined();
    await writes().insert(jar('plum', 2));
    expect(await writes().restock(2)).toBe(2);
    expect([await writes().remove('fig'), await writes().remove('fig')]).toEqual([true, false]);
  });

  describe('RETURNING', () => {
    it('is read as a select is', async () => {
      expect(await writes().create(jar('fig'))).toEqual(jar('fig'));
      expect(await writes().takeOne(2)).toBeNull();
      expect(await writes().takeOne(1)).toEqual(jar('fig'));
      await writes().insertAll([jar('a'), jar('b')]);
      expect((await writes().takeAll(1)).sort()).toEqual(['a', 'b']);
    });

    it.each(['takeOne', 'selectAndTakeOne'])('%s is undone when it promised one row and changed two', async (name) => {
      await writes().insertAll([jar('a'), jar('b')]);
      const refused = { code: 'TOO_MANY_ROWS', message: expect.stringContaining('the write was undone') };
      await expect(writes()[name](1)).rejects.toMatchObject(refused);
      await harness.session.transaction(() => expect(writes()[name](1)).rejects.toMatchObject(refused));
      expect(await stored()).toEqual(['a', 'b']);
    });

    it('says so when a write stands although its row cannot be read', async () => {
      const refused = { code: 'BAD_RESULT', message: expect.stringContaining('was not undone') };
      await expect(writes().createMisread(jar('fig'))).rejects.toMatchObject(refused);
      expect(await stored()).toEqual(['fig']);
    });
  });

  describe('@Batch', () => {
    const many = range(30_000).map((n) => ({ ...jar((n * 7919) % 30_011), note: 'x' }));

    it('stores 30,000 rows in few statements, with their keys in input order', async () => {
      const keys = await writes().insertAll(many);
      expect(await stored()).toEqual(many.map(({ label }) => label));
      expect(keys).toEqual(await stored('id'));
      expect(inserts()).toHaveLength(db.dialect === 'sqlite' ? 600 : 120);
    });

    it('stores none when the database refuses the last', async () => {
      await expect(writes().insertAll([...many, many[0]])).rejects.toMatchObject({ code: 'UNIQUE_VIOLATION' });
      expect(await stored()).toEqual([]);
    });

    it('sends nothing when the last argument is wrong, and names its row', async () => {
      const refused = { code: 'BAD_PARAMETER', message: expect.stringContaining('row [30000]') };
      await expect(writes().insertAll([...many, { label: 'x', stock: 'many' }])).rejects.toMatchObject(refused);
      for (const bad of [undefined, jar('fig'), 'fig', [null]]) {
        await expect(writes().insertAll(bad)).rejects.toMatchObject({ code: 'BAD_PARAMETER' });
      }
      expect(harness.sent).toEqual([]);
    });

    it('sends nothing for no rows', async () => {
      const results = [await writes().insertAll([]), await writes().createAll([]), await writes().restockEach([])];
      expect([results, harness.sent]).toEqual([[[], [], 0], []]);
    });

    it('is undone alone inside a transaction that goes on', async () => {
      await harness.session.transaction(async () => {
        await writes().insert(jar('kept'));
        await expect(writes().insertAll([...many.slice(0, 300), jar('kept')])).rejects.toThrow();
      });
      expect(await stored()).toEqual(['kept']);
    });

    it('stays under the limit on bound values', async () => {
      expect(await writes().insertWide(range(100).map((n) => ({ n })))).toBe(100);
      expect(await harness.column('SELECT c700 FROM wide ORDER BY c1')).toEqual(range(100));
    });

    it('splits large rows by their size', async () => {
      await writes().insertAll(range(40).map((n) => ({ ...jar(n), note: 'x'.repeat(60_000) })));
      expect(inserts().length).toBeGreaterThan(2);
      expect(await stored('length(note)')).toEqual(range(40).map(() => 60_000));
    });

    it('builds dynamic SQL for each row, and keeps their order', async () => {
      const rows = [jar('a'), jar('b'), { ...jar('c'), note: 'why?' }, jar('d')];
      expect(await writes().insertSelective(rows)).toBe(4);
      expect(await stored('note')).toEqual(['none', 'none', 'why?', 'none']);
      expect(inserts()).toHaveLength(3);
    });

    it('lets each row see those before it when the SQL reads the table', async () => {
      await writes().append(['a', 'b', 'c']);
      expect(await stored('stock')).toEqual([0, 1, 2]);
    });

    it('gives every returned row, and the sum of what updates matched', async () => {
      expect(await writes().createAll([jar('b'), jar('a')])).toEqual(['b', 'a']);
      expect(await writes().restockEach([jar('a', 5), jar('missing', 6), jar('b', 1)])).toBe(2);
      expect(await stored('stock')).toEqual([1, 5]);
    });
  });

  describe('session.batch', () => {
    const batch = (record: (mapper: any) => unknown) =>
      harness.session.batch((source) => record(source.getMapper(harness.exports.WriteMapper)));

    it('resolves to the rows that each call matched, whatever it returns', async () => {
      const counts = await batch((mapper) => {
        mapper.insert(jar('a'));
        mapper.insertForKey(jar('b'));
        mapper.insertAll([jar('c'), jar('d', 2), jar('e')]);
        mapper.insertAll([]);
        mapper.takeOne(2);
        mapper.restock(7);
        mapper.remove('missing');
      });
      expect(counts).toEqual([1, 1, 3, 0, 1, 4, 0]);
      expect(await batch(() => {})).toEqual([]);
    });

    it('takes each argument as it is at the call', async () => {
      const reused = jar('');
      await batch((mapper) => {
        for (reused.label of ['a', 'b']) mapper.insert(reused);
      });
      expect(await stored()).toEqual(['a', 'b']);
    });

    it('does not hang when its calls are awaited or returned', async () => {
      expect(await batch((mapper) => mapper.insert(jar('a')))).toEqual([1]);
      await batch(async (mapper) => {
        const key = await mapper.insertForKey(jar('b'));
        await Promise.all([mapper.insert(jar('c', key)), writes().labels()]);
      });
      expect((await stored('stock'))[2]).toBe((await stored('id'))[1]);
    });

    it('is all or nothing, even if the failure is caught', async () => {
      const recorded = batch((mapper) => {
        mapper.insert(jar('a'));
        mapper.insert(jar('a')).catch(() => {});
        mapper.insert(jar('b'));
      });
      await expect(recorded).rejects.toMatchObject({ code: 'UNIQUE_VIOLATION', statement: 'WriteMapper.insert' });
      expect([await stored(), inserts().length]).toEqual([[], 2]);
    });

    it.each<[string, (mapper: any) => unknown, object]>([
      ['a wrong argument', (mapper) => mapper.insertForKey({ label: 1 }), { code: 'BAD_PARAMETER' }],
      ['a read', (mapper) => mapper.labels(), { code: 'CONFIG' }],
      ['a throw', () => JSON.parse('{'), { name: 'SyntaxError' }],
    ])('sends nothing after %s', async (_, spoil, error) => {
      const recorded = batch((mapper) => {
        mapper.insert(jar('a'));
        spoil(mapper);
      });
      await expect(recorded).rejects.toMatchObject(error);
      expect(inserts()).toEqual([]);
    });

    it('has the caller in the stack of its error', async () => {
      async function theCaller() {
        await batch((mapper) => void mapper.insertAll([jar('a'), jar('a')]));
      }
      expect((await theCaller().catch((error) => error)).stack).toContain('theCaller');
    });

    it('refuses a call after its end', async () => {
      let kept: any;
      await batch((mapper) => {
        kept = mapper;
      });
      await expect(kept.insert(jar('late'))).rejects.toMatchObject({ code: 'TRANSACTION_CLOSED' });
    });
  });
});
