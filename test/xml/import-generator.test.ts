import { createSession } from 'tybatis';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { generatedMapper } from './generator-files.js';
import { configFor, importInto, noted } from './imported.js';

const KEYS = { sqlite: 'SERIAL_KEY', postgres: 'BIGSERIAL PRIMARY KEY', mysql: 'BIGINT AUTO_INCREMENT PRIMARY KEY' };

describeEachDatabase("MyBatis Generator's files", (db) => {
  beforeAll(() =>
    db.exec(`CREATE TABLE jar (
      id ${KEYS[db.dialect]}, label VARCHAR(20) NOT NULL, unit_price DECIMAL(20, 2), sealed BOOLEAN,
      filled_at ${db.dialect === 'mysql' ? 'DATETIME' : 'TIMESTAMP'}, photo ${db.dialect === 'postgres' ? 'BYTEA' : 'BLOB'}
    )`),
  );

  test.each([false, true])('import and run (schema: %s)', async (withSchema) => {
    const project = new Project({ 'JarMapper.xml': generatedMapper('Jar', 'jar'), ...(withSchema && configFor(db)) });
    const result = await importInto(project, ['JarMapper.xml']);
    expect(noted(result, 'all-rows')).toEqual(['deleteByExample', 'updateByExampleSelective']);
    expect(noted(result, 'raw-sql')).toHaveLength(5);
    expect(noted(result, 'unchecked')).toEqual([]);
    const jars: any = createSession({ knex: db.knex }).getMapper((await project.build()).JarMapper);

    const fig = {
      label: 'fig',
      unitPrice: '4.50',
      sealed: true,
      filledAt: new Date(1e12),
      photo: Uint8Array.of(0, 255),
    };
    const plum: any = { label: 'plum' };
    for (const jar of [fig, plum]) expect(await jars.insertSelective(jar)).toBe(1);
    const found = await jars.selectByPrimaryKey((fig as any).id);
    expect({ ...found, photo: Uint8Array.from(found.photo) }).toEqual(fig);

    const where = (...criteria: object[]) => ({ oredCriteria: [{ valid: true, criteria }] });
    const named = where({ condition: 'label in', listValue: true, value: ['plum', 'pear'] });
    expect(await jars.updateByExampleSelective({ row: { sealed: false }, example: named })).toBe(1);
    expect(await jars.selectByExample({ ...named, distinct: true, orderByClause: 'id desc' })).toEqual([
      { ...plum, unitPrice: null, sealed: false, filledAt: null },
    ]);
    expect(await jars.countByExample(where({ condition: 'photo is null', noValue: true }))).toBe(1);
    const between = { condition: 'id between', betweenValue: true, value: plum.id, secondValue: plum.id + 1 };
    expect(await jars.countByExample(where(between))).toBe(1);
    expect(await jars.countByExample(null)).toBe(2);
    expect(await jars.deleteByExample({ oredCriteria: [] })).toBe(2);
    expect(await jars.selectByPrimaryKey(9007199254740993n)).toBeNull();
  });
});

test('an application of 102 files that refer to each other, in rings, across folders', async () => {
  const COUNT = 102;
  const file = (index: number) => {
    const next = `app.dao.Jar${(index + 1) % COUNT}Mapper`;
    const partner = `app.dao.Jar${index ^ 1}Mapper`;
    const more = `
      <resultMap id="Linked" type="app.model.Jar${index}" extends="BaseResultMap">
        <association property="next" column="id" select="${partner}.linked"/>
        <collection property="others" resultMap="${next}.BaseResultMap" columnPrefix="o_"/>
      </resultMap>
      <select id="linked" resultMap="Linked">select <include refid="${next}.Base_Column_List"/> from jar where id = #{id}</select>`;
    return [`module${index % 7}/Jar${index}Mapper.xml`, generatedMapper(`Jar${index}`, 'jar', more)];
  };
  const project = new Project({
    ...Object.fromEntries(Array.from({ length: COUNT }, (_, index) => file(index))),
    'use.ts': `
      import type { Jar7Mapper } from './out/jar7.mapper.js';
      export async function use(jars: Jar7Mapper): Promise<Date | null | undefined> {
        const jar = await jars.selectByPrimaryKey(1);
        if (jar) await jars.updateByPrimaryKeySelective(jar);
        // @ts-expect-error
        await jars.insertSelective({ label: 1 });
        return (await jars.linked(1))?.next?.next?.filledAt;
      }`,
  });
  const result = await importInto(project, ['**/*.xml']);
  expect(result).toMatchObject({ diagnostics: [], statements: COUNT * 9, methods: COUNT * 9 });
  expect(await project.generate()).toMatchObject({ diagnostics: [], mappers: COUNT });
  expect(await project.typecheck()).toBe('');
});
