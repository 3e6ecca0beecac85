import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { SHELVES } from './shelves.js';
import { expectFailure, generated, mapperOn } from './support.js';

const { exports, project } = generated({
  'shelf.mapper.ts': `
    import { z } from 'zod';

    export interface Shelf { readonly id: number; shelfName: string; note: string | null }
    export interface Sparse { id: number; readonly note?: string; aboveId: number | undefined; depth?: number | null }
    export interface Renamed { /** @Column shelf_name */ title: string }
    export interface Alike {
      /** @Column _id */ a: number;
      /** @Column id */ b: number;
      /** @Column Note */ c: string | null;
      /** @Column note */ d: string;
    }
    export interface Open { id: number; [column: string]: unknown }
    export interface Odd { 'shelf name': string; class: number; row: number; __proto__: string }
    export interface Jam { kind: 'jam'; grams: number }
    export interface Pickle { kind: 'pickle'; label: string }

    export class Built {
      note: string | null = 'unread';
      seen = new Map<string, number>();
      tries = 3;
      #above = 0;
      constructor(readonly id: number, private readonly shelfName: string) {}
      get title(): string { return this.shelfName.toUpperCase(); }
      get aboveId(): number | null { return this.#above; }
      set aboveId(id: number | null) { this.#above = id ?? -1; }
    }
    export class FromData {
      readonly id: number;
      readonly shelfName: string;
      constructor(data: { id: number; shelfName: string }) { this.id = data.id; this.shelfName = data.shelfName + '!'; }
    }
    export class Blank { id = 0; shelfName = ''; }
    export class Derived {
      readonly code: string;
      constructor(readonly id: number) { this.code = 'S' + id; }
      toString(): string { return this.code; }
    }
    export class Assigned {
      id!: number;
      note?: string = 'unread';
      constructor(data?: Partial<Assigned>) { Object.assign(this, data); }
    }

    export const shelfSchema = z.object({ id: z.number().max(2), shelfName: z.string().toUpperCase(), note: z.string().nullable() });

    export const changing = z.object({
      id: z.number().transform(String),
      shelfName: z.string().transform((name) => [...name]),
      note: z.string().nullable().transform((note) => note ?? 'none'),
    });

    /** @Mapper */
    export interface Shelves {
      /** @Select SELECT * FROM shelf ORDER BY id */
      all(): Promise<Shelf[]>;
      /** @Select SELECT id, note, above_id FROM shelf WHERE id < 3 ORDER BY id */
      sparse(): Promise<Sparse[]>;
      /** @Select SELECT * FROM shelf WHERE id = 1 */
      renamed(): Promise<Renamed>;
      /**
       * @Select SELECT id AS code, shelf_name, note FROM shelf WHERE id = 1
       * @Result id=code shelfName=note note=shelf_name
       */
      swapped(): Promise<Shelf>;
      /** @Select SELECT id, note FROM shelf WHERE id = 2 */
      open(): Promise<Open>;
      /** @Select SELECT shelf_name AS "shelf name", id AS class, id AS "row", note AS "__proto__" FROM shelf WHERE id = 1 */
      odd(): Promise<Odd>;
      /** @Select SELECT note AS "__proto__" FROM shelf WHERE id = 1 */
      oddRecord(): Promise<Record<string, string>>;
      /** @Select SELECT note FROM shelf ORDER BY id */
      notes(): Promise<(string | null)[]>;
      /** @Select SELECT * FROM jar WHERE id = #{id} */
      jar(id: number): Promise<Jam | Pickle>;

      /** @Select SELECT note FROM shelf */
      strictNotes(): Promise<string[]>;
      /** @Select SELECT id, note AS shelf_name, note FROM shelf */
      nullName(): Promise<Shelf[]>;
      /** @Select SELECT label AS lable FROM jar WHERE id < 0 */
      misspelt(): Promise<{ label: string }[]>;
      /** @Select SELECT s.*, j.* FROM shelf s JOIN jar j ON j.shelf_id = s.id */
      doubled(): Promise<Shelf[]>;
      /** @Select SELECT s.*, j.* FROM shelf s JOIN jar j ON j.shelf_id = s.id */
      doubledRecord(): Promise<Record<string, unknown>[]>;
      /** @Select SELECT s.*, j.* FROM shelf s JOIN jar j ON j.shelf_id = s.id WHERE j.id = 11 */
      doubledUnused(): Promise<{ label: string }>;
      /** @Select SELECT id, note FROM shelf */
      untagged(): Promise<{ id: number; note?: { text: string } }[]>;
      /** @Select SELECT id AS "_id", above_id AS id, note AS "Note", shelf_name AS note FROM shelf WHERE id = 2 */
      alike(): Promise<Alike>;
      /** @Select SELECT id, above_id FROM shelf WHERE id = 2 */
      twoForOne(): Promise<number>;

      /** @Select SELECT * FROM shelf WHERE id = 2 */
      built(): Promise<Built>;
      /** @Select SELECT id, shelf_name, above_id FROM shelf WHERE id = 1 */
      builtInPart(): Promise<Built>;
      /** @Select SELECT * FROM shelf WHERE id = 2 */
      fromData(): Promise<FromData>;
      /** @Select SELECT * FROM shelf WHERE id = 2 */
      assigned(): Promise<Assigned>;
      /** @Select SELECT id, shelf_name AS shelf_nmae FROM shelf WHERE id = 2 */
      blank(): Promise<Blank>;
      /** @Select SELECT id FROM shelf WHERE id = 2 */
      derived(): Promise<Readonly<Derived>>;
      /**
       * @Select SELECT * FROM shelf WHERE id = #{id}
       * @Validate shelfSchema
       */
      validated(id: number): Promise<z.infer<typeof shelfSchema>>;
      /**
       * @Select SELECT * FROM shelf WHERE id = 3
       * @Validate changing
       */
      changed(): Promise<z.infer<typeof changing>>;

      /**
       * @Select SELECT * FROM shelf ORDER BY id DESC
       * @MapKey shelfName
       */
      byName(): Promise<Map<string, Shelf>>;
      /**
       * @Select SELECT * FROM shelf ORDER BY id
       * @MapKey id note
       */
      noteById(): Promise<Map<bigint, string | null>>;
      /**
       * @Select SELECT id, note FROM shelf WHERE id = 1
       * @MapKey id
       */
      recordById(): Promise<Map<string, Record<string, unknown>>>;
      /** @Select SELECT * FROM shelf ORDER BY id */
      keyed(keyProp: string): Promise<Map<number, Shelf>>;
      /** @Select SELECT * FROM jar WHERE shelf_id = #{shelfId} ORDER BY id */
      pairs(shelfId: number, keyProp: string, valueProp: string): Promise<Map<string, number | null>>;
    }`,
});

const TOP = { id: 1, shelfName: 'top', note: 'dusty' };

test.each([5, 6] as const)('the output passes TypeScript %i', async (version) => {
  expect(await project.typecheck(version)).toBe('');
});

describeEachDatabase('flat results', (db) => {
  let shelves: any;
  beforeAll(async () => {
    await db.exec(SHELVES);
    shelves = mapperOn(db, exports.Shelves);
  });

  test('columns match properties ignoring case and underscores, and the rest are ignored', async () => {
    expect((await shelves.all()).slice(0, 2)).toStrictEqual([TOP, { id: 2, shelfName: 'middle', note: null }]);
    expect(await shelves.doubledUnused()).toStrictEqual({ label: 'dill' });
  });

  test('an optional property is left out for NULL and for no column', async () => {
    expect(await shelves.sparse()).toStrictEqual([
      { id: 1, note: 'dusty', aboveId: undefined },
      { id: 2, aboveId: 1 },
    ]);
  });

  test('@Column and @Result name the column', async () => {
    expect(await shelves.renamed()).toStrictEqual({ title: 'top' });
    expect(await shelves.swapped()).toStrictEqual({ id: 1, shelfName: 'dusty', note: 'top' });
  });

  test('@Column tells apart names that differ only in case or underscores', async () => {
    expect(await shelves.alike()).toStrictEqual({ a: 2, b: 1, c: null, d: 'middle' });
  });

  test('an object kept in one column is not passed over for want of @Json', () =>
    expectFailure(shelves.untagged(), 'BAD_RESULT', /cannot be read from 'note'.*@Json/));

  test('an index signature takes the other columns', async () => {
    expect(await shelves.open()).toStrictEqual({ id: 2, note: null });
  });

  // mysql2 itself refuses a column named `__proto__`.
  test.skipIf(db.dialect === 'mysql')('any name is only data', async () => {
    expect(JSON.stringify(await shelves.odd())).toBe('{"shelf name":"top","class":1,"row":1,"__proto__":"dusty"}');
    expect(JSON.stringify(await shelves.oddRecord())).toBe('{"__proto__":"dusty"}');
  });

  test('a union is read by its literal property', async () => {
    expect(await shelves.jar(9)).toStrictEqual({ kind: 'jam', grams: 200 });
    expect(await shelves.jar(11)).toStrictEqual({ kind: 'pickle', label: 'dill' });
    await expectFailure(shelves.jar(13), 'BAD_RESULT', /not one of 'jam', 'pickle'/);
  });

  test('NULL needs a type that allows it', async () => {
    expect(await shelves.notes()).toStrictEqual(['dusty', null, null]);
    await expectFailure(shelves.strictNotes(), 'BAD_RESULT', /column 'note' is NULL/);
    await expectFailure(shelves.nullName(), 'BAD_RESULT', /column 'shelf_name' is NULL.*'shelfName'/);
  });

  test('a missing column is an error even without rows', () =>
    expectFailure(
      shelves.misspelt(),
      'BAD_RESULT',
      /^Shelves.misspelt: .*no column for 'label'.*Did you mean 'lable'/i,
    ));

  test('two columns for one value are an error that names both', async () => {
    await expectFailure(shelves.doubled(), 'BAD_RESULT', /'id' \(column 1\) and 'id' \(column 5\) both match 'id'/);
    await expectFailure(shelves.doubledRecord(), 'BAD_RESULT', /'id' \(column 1\) and 'id' \(column 5\)/);
    await expectFailure(shelves.twoForOne(), 'BAD_RESULT', /single value.*id, above_id/);
  });

  test('a class gets a real instance, through its constructor and its setters', async () => {
    const built = await shelves.built();
    expect(built).toBeInstanceOf(exports.Built);
    expect(built).toMatchObject({ id: 2, title: 'MIDDLE', note: null, aboveId: 1, tries: 3, seen: new Map() });
    expect(await shelves.builtInPart()).toMatchObject({ note: 'unread', aboveId: -1 });
    expect(await shelves.fromData()).toStrictEqual(new exports.FromData({ id: 2, shelfName: 'middle' }));
    expect(await shelves.assigned()).toStrictEqual(new exports.Assigned({ id: 2, note: undefined }));
  });

  test('a blank initial value is no default, but what the constructor works out is', async () => {
    await expectFailure(shelves.blank(), 'BAD_RESULT', /no column for 'shelfName'. Did you mean 'shelf_nmae'/);
    expect(await shelves.derived()).toStrictEqual(new exports.Derived(2));
  });

  test('@Validate parses each result', async () => {
    expect(await shelves.validated(1)).toStrictEqual({ ...TOP, shelfName: 'TOP' });
    await expect(shelves.validated(3)).rejects.toMatchObject({
      code: 'BAD_RESULT',
      message: expect.stringContaining("at 'id' (too_big)"),
      cause: { name: 'ZodError' },
    });
  });

  test('@Validate reads the types that its schema takes', async () => {
    expect(await shelves.changed()).toStrictEqual({ id: '3', shelfName: ['l', 'o', 'w'], note: 'none' });
  });

  test('a Map is keyed and filled as declared', async () => {
    const byName = await shelves.byName();
    expect([...byName.keys()]).toStrictEqual(['low', 'middle', 'top']);
    expect(byName.get('top')).toStrictEqual(TOP);
    expect([...(await shelves.noteById())]).toStrictEqual([
      [1n, 'dusty'],
      [2n, null],
      [3n, null],
    ]);
    expect([...(await shelves.recordById())]).toStrictEqual([['1', { id: 1, note: 'dusty' }]]);
    expect((await shelves.keyed('id')).get(1)).toStrictEqual(TOP);
    expect([...(await shelves.pairs(3, 'label', 'grams'))]).toStrictEqual([
      ['plum', 250],
      ['salt', null],
    ]);
  });

  test('a Map refuses a key that repeats, is unknown, or has another type', async () => {
    await expectFailure(shelves.pairs(1, 'label', 'grams'), 'BAD_RESULT', /result 2 repeats/);
    await expectFailure(shelves.pairs(3, 'label', 'gram'), 'BAD_RESULT', /Did you mean 'grams'/);
    await expectFailure(shelves.keyed('shelfNam'), 'BAD_PARAMETER', /did you mean 'shelfName'/);
    await expectFailure(shelves.keyed('shelfName'), 'BAD_RESULT', /type of the Map's keys/);
    await expectFailure(shelves.keyed(7), 'BAD_PARAMETER', /name of a property/);
  });
});
