import { createSession } from 'tybatis';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';

let Jars: any;
beforeAll(async () => {
  const project = new Project({
    'jars.xml': `<mapper namespace="jars">
      <resultMap id="jar" type="Jar"><id property="key" column="id"/></resultMap>
      <insert id="add">INSERT INTO jar VALUES (#{id}, #{made,jdbcType=DATE})</insert>
      <select id="madeOn" resultType="int">SELECT id FROM jar WHERE made = #{day,jdbcType=DATE}</select>
      <select id="fill" statementType="CALLABLE">{#{jars, mode=OUT, jdbcType=CURSOR, resultMap=jar} = call all_jars()}</select>
      <select id="getAll" statementType="CALLABLE">{#{jars, mode=OUT, jdbcType=CURSOR, resultMap=jar} = call all_jars()}</select>
    </mapper>`,
    'jars.mapper.ts': `/** @Mapper @Xml ./jars.xml */
      export interface Jars {
        add(jar: { id: number; made: Date }): Promise<void>;
        madeOn(day: Date): Promise<number[]>;
        fill(holder: { jars?: { key: bigint }[] }): Promise<void>;
        getAll(): Promise<{ key: number }[]>;
      }`,
  });
  ({ Jars } = await project.build());
  expect(await project.typecheck()).toBe('');
});

describeEachDatabase('options of an XML parameter', (db) => {
  beforeAll(() => db.exec('CREATE TABLE jar (id INTEGER, made DATE)'));

  test.each(['text', 'epoch-ms'] as const)(
    "jdbcType=DATE sends the day in the session's zone, with sqliteDates %s",
    async (sqliteDates) => {
      await db.exec('DELETE FROM jar');
      const jars: any = createSession({ knex: db.knex, timeZone: 'America/Denver', sqliteDates }).getMapper(Jars);
      await jars.add({ id: 1, made: new Date('2031-03-02T03:00:00Z') });
      expect(await jars.madeOn(new Date('2031-03-01T08:15:00Z'))).toEqual([1]);
      expect(await jars.madeOn(new Date('2031-03-02T08:15:00Z'))).toEqual([]);
    },
  );

  test.runIf(db.dialect === 'postgres')("a cursor's rows are mapped, and written back or returned", async () => {
    await db.exec(`CREATE FUNCTION all_jars() RETURNS refcursor LANGUAGE plpgsql
      AS $$ DECLARE c refcursor; BEGIN OPEN c FOR SELECT 7 AS id; RETURN c; END $$`);
    const jars: any = createSession({ knex: db.knex }).getMapper(Jars);
    const holder = {};
    await jars.fill(holder);
    expect(holder).toEqual({ jars: [{ key: 7n }] });
    expect(await jars.getAll()).toEqual([{ key: 7 }]);
  });
});
