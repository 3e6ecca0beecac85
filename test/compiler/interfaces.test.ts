import { createSession } from 'tybatis';
import { render } from 'tybatis/testing';
import { beforeAll, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';

const project = new Project({
  'src/models/jar.ts': `
    import { defineTypeHandler } from 'tybatis';
    export enum Size { Small = 'S', Large = 'L' }
    export const shout = defineTypeHandler({ fromDb: (text) => String(text).toLowerCase(), toDb: (text: string) => text.toUpperCase() });
    /** @Handler shout */
    export type Label = string;
    export interface Jar { id: number; label: Label; /** @Enum ordinal */ size: Size; lid: Buffer | null }
    export class Shelf { id = 0; describe() { return 'shelf ' + this.id; } }`,
  'src/globals.ts': 'export {}; declare global { interface Count { n: number } }',
  'src/base.ts': `
    export interface Reader<Row, Key> {
      /** @Select SELECT * FROM jar WHERE id = #{id} */
      find(id: Key): Promise<Row | undefined>;
      /** @Select SELECT * FROM jar ORDER BY id */
      all(): Promise<Row[]>;
    }
    export interface Store<Row> extends Reader<Row, number> {
      /** @Delete DELETE FROM jar WHERE id = #{id} */
      remove(id: number): Promise<boolean>;
    }`,
  'src/jar.mapper.ts': `
    import type { SessionControl } from 'tybatis';
    import type { Jar, Label, Shelf } from '@models/jar.js';
    import type { Store } from './base.js';
    /** @Mapper */
    export interface JarMapper extends Store<Jar>, SessionControl {
      all(): Promise<Array<Jar>>;
      /** @Insert INSERT INTO jar (id, label, size, lid) VALUES (#{id}, #{label}, #{size}, #{lid}) */
      add(jar: Jar): Promise<void>;
      /** @Select SELECT label FROM jar WHERE size = #{size} AND label <> #{not} */
      labels(size: Jar['size'], not: Label): Promise<readonly Label[]>;
      /** @Select SELECT count(*) AS n FROM jar */
      count(): Promise<Count>;
    }
    /** @Mapper */
    export default interface ShelfMapper {
      /** @Select SELECT 7 AS id */
      first<T extends number>(_hint?: T): Promise<Shelf>;
    }`,
});
const tsconfig = JSON.parse(project.read('tsconfig.json'));
tsconfig.compilerOptions.paths['@models/*'] = ['./src/models/*'];
project.write({
  'tsconfig.base.json': JSON.stringify(tsconfig),
  'tsconfig.json': '{ "extends": "./tsconfig.base.json", /* note */ }',
});

let built: Record<string, any>;
beforeAll(async () => {
  built = await project.build();
});

describeEachDatabase('a mapper made of inherited, generic and imported types', (db) => {
  test('runs every method', async () => {
    await db.exec(
      `CREATE TABLE jar (id INTEGER PRIMARY KEY, label TEXT, size INTEGER, lid ${db.dialect === 'postgres' ? 'BYTEA' : 'BLOB'})`,
    );
    const session = createSession({ knex: db.knex });
    const jars: any = session.getMapper(built.JarMapper);
    const fig = { id: 1, label: 'fig', size: 'L', lid: Buffer.from([1, 2]) };
    await jars.transaction(() => jars.add(fig));

    expect(await db.knex('jar').first('label', 'size')).toEqual({ label: 'FIG', size: 1 });
    expect(await jars.find(1)).toEqual(fig);
    expect(await jars.find(2)).toBeUndefined();
    expect(await jars.all()).toEqual([fig]);
    expect(await jars.labels('L', 'jam')).toEqual(['fig']);
    expect(await jars.labels('L', 'fig')).toEqual([]);
    expect(await jars.count()).toEqual({ n: 1 });
    expect([await jars.remove(1), await jars.remove(1)]).toEqual([true, false]);
    expect((await session.getMapper<any>(built.ShelfMapper).first()).describe()).toBe('shelf 7');
  });
});

test('its output passes strict tsc', async () => {
  expect(await project.typecheck()).toBe('');
});

test('output that is stale after a model gained a property fails tsc', async () => {
  const source = (fields: string) => `export interface Jar { ${fields} }
    /** @Mapper */ export interface M { /** @Select SELECT * FROM jar */ all(): Promise<Jar[]> }`;
  const stale = new Project({ 'a.mapper.ts': source('id: number') });
  expect(render<any>((await stale.build()).M).all().sql).toBe('SELECT * FROM jar');
  stale.write({ 'a.mapper.ts': source('id: number; label: string') });
  expect(await stale.typecheck()).toMatch(/a\.mapper\.gen\.ts.*label/s);
});

test.each([
  ['an ES module', '{ "type": "module" }', { module: 'nodenext' }, './a.mapper.js'],
  ['CommonJS', '{}', { module: 'nodenext' }, './a.mapper'],
  ['a bundled project', '{}', { module: 'esnext', moduleResolution: 'bundler', noEmit: true }, './a.mapper'],
  ['a project that imports .ts', '{}', { rewriteRelativeImportExtensions: true }, './a.mapper.ts'],
])('in %s, output imports classes as that project does', async (_, manifest, compilerOptions, specifier) => {
  const styled = new Project({
    'package.json': manifest,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'a.mapper.ts':
      'export class Jar { id = 0 }\n/** @Mapper */ export interface M { /** @Select SELECT 1 AS id */ one(): Promise<Jar> }',
  });
  expect(await styled.diagnostics()).toEqual([]);
  expect(styled.read('a.mapper.gen.ts')).toContain(`Jar } from '${specifier}';`);
});
