import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { SHELVES } from './shelves.js';
import { expectFailure, generated, mapperOn } from './support.js';

const JOINED = 'FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id';

const { exports } = generated({
  'nested.mapper.ts': `
    export interface Sticker { /** @Id */ word: string }
    export interface Jar { id: number; label: string; stickers: Sticker[] }
    export interface Shelf { id: number; jars: Jar[] }
    export interface Place { id: number; shelfName: string }
    export interface Placed { id: number; shelfId: number | null; shelf: Place | null }
    export interface MaybePlaced { id: number; shelf?: Place }
    export interface Stack { id: number; above: Stack | null }
    export interface Tree { id: number; below: Tree[] }
    export interface Kind {
      /** @Id */ shelfId: number | null;
      /** @Id */ kind: string;
      /** @Column j */ jars: ReadonlySet<{ id: number }>;
    }
    export class Weighed {
      readonly grams: number = 0;
      constructor(readonly id: number, jars: readonly { id: number; grams: number | null }[]) {
        this.grams = jars.reduce((sum, jar) => sum + (jar.grams ?? 0), 0);
      }
    }

    /** @Mapper */
    export interface Nested {
      /**
       * @Select SELECT s.id, j.id AS "jars.id", j.label AS jars_label, t.word AS "jars.stickers_word"
       * ${JOINED} LEFT JOIN sticker t ON t.jar_id = j.id
       * ORDER BY (coalesce(j.id, 0) * #{a} + coalesce(length(t.word), 0) * #{b}) % 17, s.id, j.id, t.word
       */
      shuffled(a: number, b: number): Promise<Shelf[]>;
      /** @Select SELECT s.id, j.id AS jars_id ${JOINED} WHERE s.id = 1 ORDER BY j.id */
      one(): Promise<{ id: number; jars: { id: number }[] }>;
      /**
       * @Select SELECT j.id, 0 AS shelf_id, s.id AS "shelf.id", s.shelf_name AS "shelf.shelf_name"
       * FROM jar j LEFT JOIN shelf s ON s.id = j.shelf_id WHERE j.id > 12 ORDER BY j.id
       */
      placed(): Promise<Placed[]>;
      /**
       * @Select SELECT j.id, j.shelf_id, s.shelf_name FROM jar j JOIN shelf s ON s.id = j.shelf_id WHERE j.id = 9
       * @Result shelf.shelfName=shelf_name
       */
      renamed(): Promise<Placed>;
      /** @Select SELECT * FROM jar WHERE id = 9 */
      unjoined(): Promise<MaybePlaced>;
      /** @Select SELECT id, shelf_id, NULL AS shelf_shelf_name FROM jar WHERE id = 14 */
      unplaced(): Promise<{ id: number; shelf: Place }>;
      /** @Select SELECT id, note AS details_note FROM shelf WHERE id = 2 */
      embedded(): Promise<{ id: number; details: { note: string | null } }>;
      /** @Select SELECT s.id, j.id AS jars_id, j.id IS NOT NULL AS jars_real ${JOINED} WHERE s.id = 2 */
      computed(): Promise<{ id: number; jars: { id: number; real: boolean }[] }>;
      /**
       * @Select SELECT a.id, b.id AS above_id, c.id AS above_above_id
       * FROM shelf a LEFT JOIN shelf b ON b.id = a.above_id LEFT JOIN shelf c ON c.id = b.above_id ORDER BY a.id
       */
      stacks(): Promise<Stack[]>;
      /** @Select SELECT a.id, b.id AS below_id FROM shelf a JOIN shelf b ON b.above_id = a.id WHERE a.id = 1 */
      tree(): Promise<Tree>;
      /** @Select SELECT shelf_id, kind, id AS j_id FROM jar WHERE kind = 'jam' ORDER BY id */
      kinds(): Promise<Kind[]>;
      /** @Select SELECT s.id, j.id AS jars_id, j.grams AS jars_grams ${JOINED} WHERE s.id = 1 */
      weighed(): Promise<Weighed>;
      /**
       * @Select SELECT s.shelf_name, j.id AS jars_id ${JOINED} WHERE s.id > 1 ORDER BY s.id, j.id
       * @MapKey shelfName jars
       */
      jarsByShelf(): Promise<Map<string, { id: number }[]>>;

      /**
       * @Select SELECT s.id, j.id AS jars_id, j.kind AS jars_kind, j.grams AS jars_grams ${JOINED}
       * WHERE s.id > 1 ORDER BY s.id, j.id
       */
      mixed(): Promise<{ id: number; jars: ({ id: number; kind: 'jam'; grams: number } | { id: number; kind: 'other' })[] }[]>;

      /** @Select SELECT id FROM shelf */
      withoutJars(): Promise<Shelf[]>;
      /** @Select SELECT s.id, j.id AS jars_id, j.label AS jars_lable, j.kind AS jars_stickers_word ${JOINED} */
      misspelt(): Promise<Shelf[]>;
      /** @Select SELECT s.id, j.label AS jars_label ${JOINED} */
      withoutKey(): Promise<{ id: number; jars: { id?: number; label: string }[] }[]>;
      /** @Select SELECT s.id, j.id AS jars_id, j.id AS best_id ${JOINED} */
      manyAsOne(): Promise<{ id: number; jars: { id: number }[]; best: { id: number } | null }[]>;
    }`,
});

const byId = (a: { id: number }, b: { id: number }) => a.id - b.id;

describeEachDatabase('nested results', (db) => {
  let nested: any;
  beforeAll(async () => {
    await db.exec(SHELVES);
    nested = mapperOn(db, exports.Nested);
  });

  test('rows fold to any depth, in any order', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(16), fc.nat(16), async (a, b) => {
        const shelves = (await nested.shuffled(a, b)).sort(byId);
        const words = (jar: any) => jar.stickers.map((sticker: any) => sticker.word).sort();
        expect(
          shelves.map((shelf: any) => [shelf.id, shelf.jars.sort(byId).map((jar: any) => [jar.label, ...words(jar)])]),
        ).toStrictEqual([
          [1, [['fig', 'new', 'sweet'], ['fig'], ['dill']]],
          [2, []],
          [3, [['plum', 'new'], ['salt']]],
        ]);
      }),
      { seed: 5, numRuns: 30 },
    ));

  test('several rows are one object', async () => {
    expect(await nested.one()).toStrictEqual({ id: 1, jars: [{ id: 9 }, { id: 10 }, { id: 11 }] });
  });

  test('a dotted column goes to the nested object, and no child gives null', async () => {
    expect(await nested.placed()).toStrictEqual([
      { id: 13, shelfId: 0, shelf: { id: 3, shelfName: 'low' } },
      { id: 14, shelfId: 0, shelf: null },
    ]);
  });

  test('one column may fill a foreign key and a nested id', async () => {
    expect(await nested.renamed()).toStrictEqual({ id: 9, shelfId: 1, shelf: { id: 1, shelfName: 'top' } });
  });

  test('a foreign key alone does not make an optional object', async () => {
    expect(await nested.unjoined()).toStrictEqual({ id: 9 });
  });

  test('a required object is read even from NULLs', async () => {
    expect(await nested.embedded()).toStrictEqual({ id: 2, details: { note: null } });
    await expectFailure(nested.unplaced(), 'BAD_RESULT', /'shelf_id' is NULL.*'shelf.id'/);
  });

  test('the key says whether there is a child', async () => {
    expect(await nested.computed()).toStrictEqual({ id: 2, jars: [] });
  });

  test('a recursive type goes as deep as its columns', async () => {
    const top = { id: 1, above: null };
    const middle = { id: 2, above: top };
    expect(await nested.stacks()).toStrictEqual([top, middle, { id: 3, above: middle }]);
    expect(await nested.tree()).toStrictEqual({ id: 1, below: [{ id: 2, below: [] }] });
  });

  test('a key may have several parts, and a collection may be a Set', async () => {
    expect(await nested.kinds()).toStrictEqual([
      { shelfId: 1, kind: 'jam', jars: new Set([{ id: 9 }, { id: 10 }]) },
      { shelfId: 3, kind: 'jam', jars: new Set([{ id: 12 }]) },
      { shelfId: null, kind: 'jam', jars: new Set([{ id: 14 }]) },
    ]);
  });

  test('children may be of a union', async () => {
    expect(await nested.mixed()).toStrictEqual([
      { id: 2, jars: [] },
      {
        id: 3,
        jars: [
          { id: 12, kind: 'jam', grams: 250 },
          { id: 13, kind: 'other' },
        ],
      },
    ]);
  });

  test('a constructor sees finished children', async () => {
    expect(await nested.weighed()).toMatchObject({ id: 1, grams: 500 });
  });

  test("a Map's value may be a collection", async () => {
    expect([...(await nested.jarsByShelf())]).toStrictEqual([
      ['middle', []],
      ['low', [{ id: 12 }, { id: 13 }]],
    ]);
  });

  test('what would lose or invent children is an error', async () => {
    await expectFailure(nested.withoutJars(), 'BAD_RESULT', /no column for 'jars'/);
    await expectFailure(nested.misspelt(), 'BAD_RESULT', /no column for 'jars.label'.*'jars_lable'/);
    await expectFailure(nested.withoutKey(), 'BAD_RESULT', /no key column for 'jars'/);
    await expectFailure(nested.manyAsOne(), 'BAD_RESULT', /several different objects for 'best'/);
  });
});
