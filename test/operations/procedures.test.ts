import { expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { collect, project, range, SHELVES } from './harness.js';

const setUp = project({
  'procedure.mapper.ts': `
    export interface Row { id: number }
    /** @Mapper */
    export interface ProcedureMapper {
      /** @Procedure CALL halve(#{n}, #{h, mode=OUT}) */
      halve(n: number | null): Promise<{ h: number | null }>;
      /** @Procedure { call halve(#{n} + 2, #{half, mode=OUT}) }; -- escaped */
      halveMore(n: number): Promise<{ half: number }>;
      /** @Procedure {call stamp(#{at, mode=OUT}, #{text, mode=INOUT}, #{price, mode=OUT}, #{big, mode=OUT})} */
      stamp(text: string): Promise<{ at: Date; text: string; price: string; big: bigint }>;
      /** @Procedure {#{tripled, mode=OUT} = call triple(#{n})} */
      triple(n: number): Promise<{ tripled: number }>;
      /** @Procedure {call jars_on(#{shelf})} */
      selectJars(shelf: number): Promise<Row[]>;
      /** @Procedure {call jars_on(#{shelf})} */
      getOnlyJar(shelf: number): Promise<Row | null>;
      /**
       * @Procedure {call jars_on(#{shelf})}
       * @MapKey id label
       */
      fetchLabels(shelf: number): Promise<Map<number, string>>;
      /** @Procedure {call jars_on(#{shelf})} */
      queryJars(shelf: number): AsyncIterable<Row>;
      /** @Procedure {call everything} */
      everything(): Promise<[Row[], { label: string }[]]>;
      /** @Procedure {call jars_on(1)} */
      tooFew(): Promise<[Row[], Row[]]>;
      /** @Procedure CALL add_shelf(#{id}) */
      insertShelf(id: number): Promise<void>;
      /**
       * @Procedure CALL add_shelf(#{ids})
       * @Batch
       */
      insertShelves(ids: number[]): Promise<void>;
      /** @Procedure {call add_counted(#{id})} */
      insertCounted(id: number): Promise<number>;
      /** @Procedure CALL commit_shelf(#{id}) */
      createCommitted(id: number): Promise<void>;
    }
    /** @Mapper */
    export interface PostgresMapper {
      /** @Procedure CALL halve(h => #{half, mode=OUT}, n => #{n}) */
      labelled(n: number): Promise<{ half: number }>;
      /** @Procedure {call divide(#{n}, #{whole, mode=OUT}, #{rest, mode=OUT})} */
      divide(n: number): Promise<{ whole: number; rest: number }>;
      /** @Procedure CALL report(#{total, mode=OUT}, #{jars, mode=OUT}) */
      report(): Promise<{ total: number; jars: Row[] }>;
    }
    /** @Mapper */
    export interface MysqlMapper {
      /** @Procedure CALL report(#{total, mode=OUT}) */
      report(): Promise<{ total: number; jars: Row[] }>;
    }
    export interface Halving { n: number; h?: number }
    /** @Mapper @Xml ./mybatis.xml */
    export interface MyBatisMapper {
      halve(halving: Halving): Promise<void>;
      jarsOn(shelf: number): Promise<Row[]>;
    }
    /** @Mapper @Xml ./ibatis.xml */
    export interface IBatisMapper {
      updateHalf(halving: Halving): Promise<void>;
      selectJars(shelf: number): Promise<Row[]>;
    }`,
  'mybatis.xml': `
    <mapper namespace="new">
      <update id="halve" statementType="CALLABLE">{call halve(#{n}, #{h, mode=OUT, jdbcType=INTEGER})}</update>
      <select id="jarsOn" statementType="CALLABLE" resultType="Row">{call jars_on(#{shelf})}</select>
    </mapper>`,
  'ibatis.xml': `
    <sqlMap namespace="old">
      <parameterMap id="halving" class="map">
        <parameter property="n" jdbcType="INTEGER" mode="IN"/>
        <parameter property="h" jdbcType="INTEGER" mode="OUT"/>
      </parameterMap>
      <procedure id="updateHalf" parameterMap="halving">{call halve(?, ?)}</procedure>
      <procedure id="selectJars" resultClass="Row">{call jars_on(#value#)}</procedure>
    </sqlMap>`,
});

const STAMP = "'2031-03-01 08:15:00'";

const ROUTINES = {
  sqlite: '',
  postgres: `
    CREATE PROCEDURE halve(n INT, OUT h INT) LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep(0.01); h := n / 2; END $$;
    CREATE PROCEDURE stamp(OUT a TIMESTAMP, INOUT b TEXT, OUT c DECIMAL, OUT d BIGINT) LANGUAGE plpgsql AS $$
      BEGIN a := ${STAMP}; b := b || '!'; c := 1.50; d := 9007199254740993; END $$;
    CREATE FUNCTION triple(n INT) RETURNS INT LANGUAGE sql AS 'SELECT n * 3';
    CREATE FUNCTION divide(n INT, OUT q INT, OUT r INT) LANGUAGE sql AS 'SELECT n / 3, n % 3';
    CREATE FUNCTION jars_on(s INT) RETURNS SETOF jar LANGUAGE sql AS 'SELECT * FROM jar WHERE shelf_id = s ORDER BY id';
    CREATE FUNCTION everything() RETURNS SETOF refcursor LANGUAGE plpgsql AS $$
      DECLARE a refcursor; b refcursor := 'what? "jars"';
      BEGIN
        OPEN a FOR SELECT id FROM shelf ORDER BY id; RETURN NEXT a;
        OPEN b FOR SELECT label FROM jar WHERE id = 1; RETURN NEXT b;
      END $$;
    CREATE PROCEDURE report(OUT t INT, OUT c refcursor) LANGUAGE plpgsql AS $$
      BEGIN t := 5; OPEN c FOR SELECT id FROM jar WHERE id < 3 ORDER BY id; END $$;
    CREATE PROCEDURE add_shelf(n INT) LANGUAGE sql AS $$ INSERT INTO shelf VALUES (n, 'new') $$;
    CREATE FUNCTION add_counted(n INT) RETURNS INT LANGUAGE sql AS $$ INSERT INTO shelf VALUES (n, 'new') RETURNING 1 $$;
    CREATE PROCEDURE commit_shelf(n INT) LANGUAGE plpgsql AS $$ BEGIN CALL add_shelf(n); COMMIT; END $$;`,
  mysql: `
    CREATE PROCEDURE halve(n INT, OUT h INT) BEGIN DO SLEEP(0.01); SET h = n / 2; END;
    CREATE PROCEDURE stamp(OUT a DATETIME, INOUT b TEXT, OUT c DECIMAL(4, 2), OUT d BIGINT)
      SET a = ${STAMP}, b = CONCAT(b, '!'), c = 1.50, d = 9007199254740993;
    CREATE FUNCTION triple(n INT) RETURNS INT DETERMINISTIC RETURN n * 3;
    CREATE PROCEDURE jars_on(s INT) SELECT * FROM jar WHERE shelf_id = s ORDER BY id;
    CREATE PROCEDURE everything() BEGIN SELECT id FROM shelf ORDER BY id; SELECT label FROM jar WHERE id = 1; END;
    CREATE PROCEDURE report(OUT t INT) BEGIN SET t = 5; SELECT id FROM jar WHERE id < 3 ORDER BY id; END;
    CREATE PROCEDURE add_shelf(n INT) INSERT INTO shelf VALUES (n, 'new');
    CREATE PROCEDURE add_counted(n INT) INSERT INTO shelf VALUES (n, 'new');
    CREATE PROCEDURE commit_shelf(n INT) BEGIN CALL add_shelf(n); COMMIT; END;`,
};

describeEachDatabase(
  'procedures',
  (db) => {
    const harness = setUp(db, SHELVES + ROUTINES[db.dialect], 'DELETE FROM shelf WHERE id > 3');
    const procedures = () => harness.mapper('ProcedureMapper');
    const newShelves = () => harness.column('SELECT id FROM shelf WHERE id > 3 ORDER BY id');
    const ON_SHELF_3 = [{ id: 2 }, { id: 4 }];

    it('keeps the outputs of simultaneous calls apart, inside a transaction too', async () => {
      const halveAll = () => Promise.all(range(12).map((n) => procedures().halve(n * 4)));
      const halves = range(12).map((n) => ({ h: n * 2 }));
      expect(await halveAll()).toEqual(halves);
      expect(await harness.session.transaction(halveAll)).toEqual(halves);
      expect(await procedures().halve(null)).toEqual({ h: null });
    });

    it('takes the JDBC escapes', async () => {
      expect(await procedures().halveMore(8)).toEqual({ half: 5 });
      expect(await procedures().triple(7)).toEqual({ tripled: 21 });
    });

    it('converts OUT and INOUT values by their declared types', async () => {
      const outputs = { at: new Date('2031-03-01T08:15:00Z'), text: "é's?!", price: '1.50', big: 9007199254740993n };
      expect(await procedures().stamp("é's?")).toEqual(outputs);
    });

    it('reads a result set as the name and return type say', async () => {
      expect(await procedures().selectJars(3)).toEqual(ON_SHELF_3);
      expect(await collect(procedures().queryJars(3))).toEqual(ON_SHELF_3);
      expect(Object.fromEntries(await procedures().fetchLabels(3))).toEqual({ 2: 'plum', 4: 'date' });
      expect(await procedures().getOnlyJar(2)).toBeNull();
      await expect(procedures().getOnlyJar(3)).rejects.toMatchObject({ code: 'TOO_MANY_ROWS' });
    });

    it('returns several result sets, again and again in one transaction', async () => {
      const sets = [[{ id: 1 }, { id: 2 }, { id: 3 }], [{ label: 'fig' }]];
      expect(await procedures().everything()).toEqual(sets);
      const twice = async () => [await procedures().everything(), await procedures().everything()];
      expect(await harness.session.transaction(twice)).toEqual([sets, sets]);
      await expect(procedures().tooFew()).rejects.toMatchObject({ code: 'BAD_RESULT' });
    });

    it('returns outputs beside a result set', async () => {
      const mapper = harness.mapper(db.dialect === 'postgres' ? 'PostgresMapper' : 'MysqlMapper');
      expect(await mapper.report()).toEqual({ total: 5, jars: [{ id: 1 }, { id: 2 }] });
    });

    it('writes, with coded errors, and all or nothing in a batch', async () => {
      expect(await procedures().insertShelf(4)).toBeUndefined();
      const duplicate = { code: 'UNIQUE_VIOLATION', statement: 'ProcedureMapper.insertShelves' };
      await expect(procedures().insertShelves([5, 4])).rejects.toMatchObject(duplicate);
      await procedures().insertShelves([6, 7]);
      expect(await newShelves()).toEqual([4, 6, 7]);
    });

    it('lets a procedure commit', async () => {
      await procedures().createCommitted(4);
      expect(await newShelves()).toEqual([4]);
    });

    it('writes outputs back to the argument of an XML statement', async () => {
      const [first, second] = [{ n: 8 }, { n: 20 }];
      await Promise.all([
        harness.mapper('MyBatisMapper').halve(first),
        harness.mapper('IBatisMapper').updateHalf(second),
      ]);
      expect([first, second]).toEqual([
        { n: 8, h: 4 },
        { n: 20, h: 10 },
      ]);
      const frozen = harness.mapper('MyBatisMapper').halve(Object.freeze({ n: 2 }));
      await expect(frozen).rejects.toMatchObject({ code: 'BAD_PARAMETER' });
    });

    it('reads the result set of an XML statement', async () => {
      expect(await harness.mapper('MyBatisMapper').jarsOn(3)).toEqual(ON_SHELF_3);
      expect(await harness.mapper('IBatisMapper').selectJars(3)).toEqual(ON_SHELF_3);
    });

    it.runIf(db.dialect === 'postgres')('takes named arguments, and a function with OUT parameters', async () => {
      expect(await harness.mapper('PostgresMapper').labelled(8)).toEqual({ half: 4 });
      expect(await harness.mapper('PostgresMapper').divide(14)).toEqual({ whole: 4, rest: 2 });
    });

    it('keeps its place among the calls of a transaction', async () => {
      const { session } = harness;
      const [, shelves] = await session.transaction(() =>
        Promise.all([procedures().insertShelf(4), session.knex('shelf').where('id', 4).pluck('id').then()]),
      );
      expect(shelves).toEqual([4]);
    });

    it('counts the rows that it wrote', async () => {
      expect(await procedures().insertCounted(4)).toBe(1);
    });
  },
  ['postgres', 'mysql'],
);

describeEachDatabase(
  'procedures',
  (db) => {
    const harness = setUp(db, SHELVES);

    it.each(['halve', 'selectJars', 'insertShelf'])('%s says that there are none', async (method) => {
      await expect(harness.mapper('ProcedureMapper')[method](1)).rejects.toMatchObject({
        code: 'CONFIG',
        message: `ProcedureMapper.${method}: sqlite has no stored procedures`,
      });
    });
  },
  ['sqlite'],
);
