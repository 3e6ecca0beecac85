import { setTimeout } from 'node:timers/promises';
import { createSession } from 'tybatis';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { boundTo, ibatis, mybatis, ORCHARD } from './orchard.js';

const NAME = 'SELECT name FROM grower WHERE id =';
/** Touches no table that a cached statement reads, so that only the XML can make it flush. */
const WRITE = 'UPDATE crop SET kilos = 1';

const FILES = {
  'Owner.xml': mybatis(
    'owner',
    `<cache eviction="FIFO" size="2"/>
    <select id="name">${NAME} #{id}</select>
    <select id="uncached" useCache="false">${NAME} #{id}</select>
    <select id="flushing" flushCache="true">${NAME} #{id}</select>
    <update id="write">${WRITE}</update>
    <update id="quietWrite" flushCache="false">${WRITE}</update>
    <update id="quietRename" flushCache="false">UPDATE grower SET town = 'Linz'</update>`,
  ),
  'Sharer.xml': mybatis('sharer', `<cache-ref namespace="owner"/><update id="write">${WRITE}</update>`),
  'Brief.xml': mybatis('brief', `<cache flushInterval="20"/><select id="name">${NAME} #{id}</select>`),
  'Models.xml': ibatis(
    'Models',
    `<cacheModel id="names" type="LRU">
      <flushInterval hours="1"/><flushOnExecute statement="Writes.listed"/><property name="cache-size" value="1"/>
    </cacheModel>
    <cacheModel id="brief" type="MEMORY"><flushInterval milliseconds="20"/><property name="reference-type" value="STRONG"/></cacheModel>
    <select id="name" cacheModel="names">${NAME} #id#</select>
    <select id="briefName" cacheModel="brief">${NAME} #id#</select>`,
  ),
  'Writes.xml': ibatis('Writes', `<update id="listed">${WRITE}</update><update id="unlisted">${WRITE}</update>`),
};

function mapper(name: string, reads: string[], writes: string[]): string {
  const methods = [
    ...reads.map((read) => `${read}(id: number): Promise<string>;`),
    ...writes.map((write) => `${write}(): Promise<void>;`),
  ];
  return boundTo(`./${name}.xml`, name, methods.join('\n'));
}

let built: Record<string, any>;

beforeAll(async () => {
  const source = [
    mapper('Owner', ['name', 'uncached', 'flushing'], ['write', 'quietWrite', 'quietRename']),
    mapper('Sharer', [], ['write']),
    mapper('Brief', ['name'], []),
    mapper('Models', ['name', 'briefName'], []),
    mapper('Writes', [], ['listed', 'unlisted']),
  ].join('\n');
  built = await new Project({ ...FILES, 'caches.mapper.ts': source }).build();
});

describeEachDatabase("XML's caches", (db) => {
  let mappers: Record<string, any>;
  let renames = 0;

  beforeAll(() => db.exec(ORCHARD));
  beforeEach(async () => {
    const session = createSession({ knex: db.knex });
    await session.cache.clear();
    mappers = Object.fromEntries(Object.entries(built).map(([name, value]) => [name, session.getMapper(value)]));
  });

  /** Whether a read gives the same again after its row was changed behind the session's back and `between` ran. */
  async function survives(read: () => Promise<string>, between?: () => Promise<unknown>): Promise<boolean> {
    const before = await read();
    await db.knex('grower').update({ name: `name ${++renames}` });
    await between?.();
    return (await read()) === before;
  }

  test('<cache> serves every select that does not opt out', async () => {
    const { Owner } = mappers;
    expect(await survives(() => Owner.name(1))).toBe(true);
    expect(await survives(() => Owner.uncached(1))).toBe(false);
    expect(await survives(() => Owner.flushing(1))).toBe(false);
  });

  test('writes flush their namespace, and one that <cache-ref> shares', async () => {
    const { Owner, Sharer } = mappers;
    const read = () => Owner.name(1);
    expect(await survives(read, () => Owner.quietWrite())).toBe(true);
    expect(await survives(read, () => Owner.write())).toBe(false);
    expect(await survives(read, () => Sharer.write())).toBe(false);
    expect(await survives(read, () => Owner.flushing(2))).toBe(false);
  });

  test('flushCache="false" cannot keep a row whose table was written', async () => {
    const { Owner } = mappers;
    expect(await survives(() => Owner.name(1), Owner.quietRename)).toBe(false);
  });

  test('size and eviction', async () => {
    const { Owner, Models } = mappers;
    const readAll = async (ids: number[]) => {
      for (const id of ids) await Owner.name(id);
    };
    expect(
      await survives(
        () => Owner.name(1),
        () => readAll([2, 1, 3]),
      ),
    ).toBe(false);
    expect(
      await survives(
        () => Models.name(1),
        () => Models.name(2),
      ),
    ).toBe(false);
  });

  test('flushOnExecute names a statement of another file', async () => {
    const { Models, Writes } = mappers;
    expect(await survives(() => Models.name(1), Writes.unlisted)).toBe(true);
    expect(await survives(() => Models.name(1), Writes.listed)).toBe(false);
  });

  test('flushInterval', async () => {
    const { Brief, Models } = mappers;
    const wait = () => setTimeout(60);
    expect(await survives(() => Brief.name(1), wait)).toBe(false);
    expect(await survives(() => Models.briefName(1), wait)).toBe(false);
    expect(await survives(() => Models.name(1), wait)).toBe(true);
  });
});
