import { createSession, type Session } from 'tybatis';
import { beforeAll, expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import type { Project } from '../support/project.js';
import { awkwardSchema, kindsRow } from './awkward-schema.js';
import { exercise, methodsOf, plain } from './exercise.js';
import { migrationOf, projectOn, scaffoldInto } from './support.js';

describeEachDatabase('a schema of awkward names and types', (db) => {
  let project: Project;
  let exported: Record<string, any>;
  let session: Session;
  const mapper = (model: string): any => session.getMapper(exported[`${model}Mapper`]);

  beforeAll(async () => {
    await db.exec(awkwardSchema(db.dialect));
    project = projectOn(db, { zod: true });
    expect((await scaffoldInto(project)).notes).toEqual([]);
    exported = await project.build();
    session = createSession({ knex: db.knex });
  });

  it('passes the schema check and strict tsc, and is what the database has', async () => {
    const { diagnostics, schema } = await project.generate();
    expect(diagnostics).toEqual([]);
    expect(schema).toMatchObject({ unchecked: 0 });
    expect(await project.typecheck()).toBe('');
    expect(await scaffoldInto(project)).toMatchObject({ created: [], merged: [], notes: [] });
    expect(await migrationOf(project)).toMatchObject({ file: undefined, notes: [] });
    await session.verify(exported.OrderLineMapper, exported.SelectMapper);
  });

  it('runs every method, whatever the names', async () => {
    const row = {
      from: 1,
      class: 'a',
      null: 2,
      constructor_: 'b',
      __proto: 'c',
      why: 'd',
      aB: 3,
      sayHi: 'e',
      itS: 4,
      _2fa: 5,
      aB2: 6,
      ifTestX: 7,
      userName: 'f',
      username: 'g',
      userName2: 'h',
      column: 8,
      backSlash: 9,
      tickTock: 10,
      x: 11,
      and: 12,
      size: 13,
    };
    await exercise(mapper('Select'), row, ['from']);
    await mapper('Select').insert(row);
    const where = Object.fromEntries(Object.entries(row).map(([name, value]) => [name, { eq: value }]));
    expect(await mapper('Select').selectByExample({ where, orderBy: { why: 'desc' } })).toEqual([row]);

    await exercise(mapper('顧客'), { 番号: 7, 名前: '花子', straße: 'Weg' }, ['番号']);
    await exercise(mapper('FilmActor'), { filmId: 1, actorId: 2, role: 'lead' }, ['filmId', 'actorId']);
    await exercise(mapper('Seat'), { key: 'a', length: 2, row: 3, example: 4, side: 'left' }, ['key', 'length']);
    await exercise(mapper('Seat2'), { id: 1 }, ['id']);
    await exercise(mapper('OnlyKeys'), { a: 1, b: 2 }, ['a', 'b']);
    await exercise(mapper('OnlyCounter'), { id: 5 }, ['id']);
    await exercise(mapper('NoKey'), { word: 'fig', n: null }, ['word']);
    await exercise(mapper('Date'), { id: 1, day: '2031-03-01' }, ['id']);
    await exercise(mapper('Example'), { id: 'a', promise: 1 }, ['id']);
  });

  it('reads back what it wrote, in every type, and NULL too', async () => {
    const row = kindsRow(db.dialect);
    await exercise(mapper('Kinds'), row, ['id']);
    const nulls = { ...Object.fromEntries(Object.keys(row).map((name) => [name, null])), id: 1n };
    await exercise(mapper('Kinds'), nulls, ['id']);
    expect(exported.kindsSchema.parse(row)).toEqual(row);
    expect(exported.kindsSchema.parse(nulls)).toEqual(nulls);
    expect(exported.kindsSchema.safeParse({ ...row, price: 12.5 }).success).toBe(false);
  });

  it('finds a row by bits, and by part of an enum or of an untyped value', async () => {
    const row = kindsRow(db.dialect);
    await mapper('Kinds').insert(row);
    const own = { sqlite: { anything: { like: 'x%' } }, postgres: { bits: { eq: '101' } }, mysql: { bits: { eq: 5 } } };
    expect(await mapper('Kinds').deleteByExample({ where: own[db.dialect] })).toBe(1);
    await db.knex('Order Line').insert({ mood: 'calm' });
    expect(await mapper('OrderLine').deleteByExample({ where: { mood: { like: 'ca%' } } })).toBe(1);
  });

  it('respects identity, default, generated and large-object columns', async () => {
    const lines = mapper('OrderLine');
    const photo = Uint8Array.of(1, 2);
    const lineId = await lines.insert({ mood: '*/', photo, label: 'a', twice: 99 });
    const stored = { lineId, unitSize: 3, twice: 6, mood: '*/', label: 'a' };
    const read = async () => plain(await lines.selectByPrimaryKey(lineId));
    expect(await read()).toEqual({ ...stored, photo: [1, 2] });
    expect(await lines.selectByExample({})).toEqual([stored]);
    expect((await lines.selectByExampleWithBLOBs({})).map(plain)).toEqual([{ ...stored, photo: [1, 2] }]);

    await lines.updateByPrimaryKey({ ...stored, unitSize: 4 });
    await lines.updateByPrimaryKeySelective({ lineId, label: null, mood: undefined });
    expect(await read()).toEqual({ ...stored, unitSize: 4, twice: 8, label: null, photo: [1, 2] });
    await lines.updateByPrimaryKeyWithBLOBs({ ...stored, photo: null });
    expect(await read()).toEqual({ ...stored, photo: null });
    const example = { where: { lineId: { eq: lineId } } };
    await lines.updateByExampleWithBLOBs({ ...stored, photo }, example);
    await lines.updateByExample({ ...stored, label: 'b' }, example);
    await lines.updateByExampleSelective({ unitSize: 5 }, example);
    expect(await read()).toEqual({ ...stored, unitSize: 5, twice: 10, label: 'b', photo: [1, 2] });

    const second = await lines.insertSelective({ mood: 'it\'s "on"' });
    expect(await lines.selectByPrimaryKey(second)).toMatchObject({ lineId: lineId + 1, unitSize: 3, label: null });
    expect(await lines.deleteByPrimaryKey(second)).toBe(1);
    expect(await lines.deleteByExample(example)).toBe(1);
    expect(await lines.countByExample({})).toBe(0);
    for (const bad of [{ mood: 'angry' }, {}, { mood: 'calm', unitSize: null }]) {
      await expect(lines.insertSelective(bad)).rejects.toMatchObject({ code: 'BAD_PARAMETER' });
    }
    await expect(lines.updateByPrimaryKeySelective({ lineId })).rejects.toThrow('row gives no column to set');
  });

  it('inserts a row of defaults, and gives the key that the database made', async () => {
    const id = await mapper('OnlyCounter').insert({});
    expect(await mapper('OnlyCounter').selectByPrimaryKey(id)).toEqual({ id });
    expect(await mapper('顧客').insert({ 番号: 40, 名前: 'a', straße: null })).toBe(40);
    if (db.dialect !== 'postgres') return;
    expect(await mapper('Token').insert({})).toMatch(/^[0-9a-f-]{36}$/);
  });

  it('gives a view only reads, and honours distinct', async () => {
    await db.exec("INSERT INTO no_key VALUES ('fig', 1), ('fig', 2), ('date', 3)");
    const words = mapper('Words');
    expect(methodsOf(words)).toEqual(['countByExample', 'selectByExample']);
    const example = { distinct: true, orderBy: { word: 'asc' } };
    expect(await words.selectByExample(example)).toEqual([{ word: 'date' }, { word: 'fig' }]);
    expect([await words.countByExample(example), await words.countByExample({})]).toEqual([2, 3]);
  });

  it.runIf(db.dialect !== 'mysql')('reads defaults and domains as the database does', () => {
    expect(project.read('db/dated.mapper.ts')).toMatch(
      db.dialect === 'sqlite'
        ? /@Default 'quoted' .*@Default 'bare' .*@Default CURRENT_DATE /s
        : /@Default \('now'::text\)::date .* b: string;/s,
    );
  });

  it('keeps its lines short', () => {
    const lines = project.read('db/select.mapper.ts').split('\n');
    expect(lines.filter((line) => line.length > 120)).toEqual([]);
  });

  it('keeps comments as text, and writes enums as unions', () => {
    const source = project.read('db/order-line.mapper.ts');
    expect(source).toContain(' * 顧客の注文 *\\/ export const broken = 1; /* \\@Mapper\n');
    expect(source).toContain('   * Größe, see a@b.example\n   * \\@Id\n   * \\@Column other\n');
    expect(source).toContain(`mood: 'calm' | "it's \\"on\\"" | '*/';`);
    expect(project.read('db/seat.mapper.ts')).toContain("side: 'left' | 'right' | null;");
    expect(exported).not.toHaveProperty('broken');
    expect(project.read('db/film-actor.mapper.ts')).toContain("FilmActorKey = Pick<FilmActor, 'filmId' | 'actorId'>;");
  });
});
