import { createSession } from 'tybatis';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { createShelves, resetShelves } from './schema.js';

const LABEL = 'SELECT label FROM jar';
const NOTE = "INSERT INTO note VALUES ('x')";
const bind = (name: string, reads: string[], writes: string[]) => `
  /** @Mapper @Xml ./${name}.xml */
  export interface ${name} {
    ${reads.map((method) => `${method}(): Promise<string>;`).join(' ')}
    ${writes.map((method) => `${method}(): Promise<void>;`).join(' ')}
  }`;

let mappers: any;
beforeAll(async () => {
  mappers = await new Project({
    'Owner.xml': `<mapper namespace="app.Owner">
      <cache eviction="FIFO" size="8"/>
      <select id="cached" resultType="string">${LABEL}</select>
      <select id="uncached" resultType="string" useCache="false">${LABEL} WHERE id = 1</select>
      <select id="flushing" resultType="string" flushCache="true">${LABEL} WHERE id > 0</select>
      <insert id="note">${NOTE}</insert>
      <insert id="quietNote" flushCache="false">${NOTE}</insert>
      <update id="quietRename" flushCache="false">UPDATE jar SET label = 'new'</update>
    </mapper>`,
    'Guest.xml': `<mapper namespace="app.Guest"><cache-ref namespace="app.Owner"/><insert id="note">${NOTE}</insert></mapper>`,
    'Old.xml': `<sqlMap namespace="Old">
      <cacheModel id="jars" type="LRU"><flushInterval hours="1"/><flushOnExecute statement="Old.listed"/></cacheModel>
      <select id="cached" resultClass="string" cacheModel="jars">${LABEL}</select>
      <insert id="listed">${NOTE}</insert>
      <insert id="unlisted">${NOTE}</insert>
    </sqlMap>`,
    'all.mapper.ts': [
      bind('Owner', ['cached', 'uncached', 'flushing'], ['note', 'quietNote', 'quietRename']),
      bind('Guest', [], ['note']),
      bind('Old', ['cached'], ['listed', 'unlisted']),
    ].join('\n'),
  }).build();
});

describeEachDatabase("XML's caches", (db) => {
  beforeAll(() => createShelves(db));
  beforeEach(() => resetShelves(db));

  test.each([
    ['Owner.cached', 'Owner.note', 'new'],
    ['Owner.cached', 'Owner.quietNote', 'fig'],
    ['Owner.cached', 'Owner.quietRename', 'new'],
    ['Owner.cached', 'Owner.flushing', 'new'],
    ['Owner.cached', 'Owner.uncached', 'fig'],
    ['Owner.uncached', 'Owner.quietNote', 'new'],
    ['Owner.cached', 'Guest.note', 'new'],
    ['Owner.cached', 'Old.listed', 'fig'],
    ['Old.cached', 'Old.listed', 'new'],
    ['Old.cached', 'Old.unlisted', 'fig'],
    ['Old.cached', 'Owner.quietRename', 'new'],
  ])('%s, after a change behind its back and %s, gives %s', async (read, between, expected) => {
    const session = createSession({ knex: db.knex });
    const call = (id: string) => session.getMapper<any>(mappers[id.split('.')[0]!])[id.split('.')[1]!]();
    await call(read);
    await db.exec("UPDATE jar SET label = 'new'");
    await call(between);
    expect(await call(read)).toBe(expected);
  });
});
