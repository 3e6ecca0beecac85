import { and, eq, gte, inArray, like, sql } from 'drizzle-orm';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { type NodePgDatabase, drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import type { Filter, Item } from '../mappers/shop.mapper.js';
import type { Target } from '../queries/target.js';
import type { Contender } from '../queries/workloads.js';
import { authorsFromObjects, cached } from './by-hand.js';
import { open, rawOn } from './drivers.js';
import { mysql, postgres, sqlite } from './drizzle-schema.js';

type Writer = Pick<NodePgDatabase, 'insert'>;

/** Drizzle's three builders have the same methods but no common type, so PostgreSQL's stands for all. */
function connect(target: Target) {
  const handle = open[target.dialect](target);
  const connectors = { sqlite: onSqlite, postgres: onPostgres, mysql: onMysql };
  const db = (connectors[target.dialect] as typeof onPostgres)(handle as never) as NodePgDatabase;
  const { item, author, book, entry } = { sqlite, postgres, mysql }[target.dialect] as typeof postgres;
  const raw = (text: string): Promise<unknown> => rawOn(handle, text);
  return {
    db,
    item,
    entry,
    raw,
    list: () => db.select().from(item).orderBy(item.id),
    join: () =>
      db
        .select({ id: author.id, name: author.name, book_id: book.id, title: book.title, pages: book.pages })
        .from(author)
        .innerJoin(book, eq(book.authorId, author.id))
        .orderBy(author.id, book.id),
    async transaction(work: (writer: Writer) => Promise<void>): Promise<unknown> {
      if (target.dialect !== 'sqlite') return db.transaction(work);
      // Its transactions on better-sqlite3 cannot await.
      await raw('BEGIN');
      await work(db);
      return raw('COMMIT');
    },
  };
}

export function drizzle(target: Target): Contender {
  const { db, item, entry, raw, list, join, transaction } = connect(target);
  return {
    point: async (id) => (await db.select().from(item).where(eq(item.id, id)))[0] ?? null,
    list: async () => list(),
    join: async () => authorsFromObjects(await join()),
    search: async ({ name, minPrice, active, ids }) =>
      db
        .select()
        .from(item)
        .where(
          and(
            inArray(item.id, ids),
            name === undefined ? undefined : like(item.name, name),
            minPrice === undefined ? undefined : gte(item.price, minPrice),
            active === undefined ? undefined : eq(item.active, active),
          ),
        )
        .orderBy(item.id),
    insert: (rows) =>
      transaction(async (writer) => {
        for (const row of rows) await writer.insert(entry).values(row);
      }),
    raw,
  };
}

export function drizzlePrepared(target: Target): Contender {
  const { db, item, entry, raw, list, join, transaction } = connect(target);
  const { placeholder } = sql;
  // On SQLite `prepare` compiles at once, and the tables are made after connecting.
  const point = cached(() =>
    db
      .select()
      .from(item)
      .where(eq(item.id, placeholder('id')))
      .prepare('point'),
  );
  const all = cached(() => list().prepare('list'));
  const joined = cached(() => join().prepare('join'));
  const search = cached((shape: number) => {
    const ids = Array.from({ length: shape >> 3 }, (_, index) => placeholder(String(index)));
    const conditions = [
      like(item.name, placeholder('name')),
      gte(item.price, placeholder('minPrice')),
      eq(item.active, placeholder('active')),
    ];
    const where = and(inArray(item.id, ids), ...conditions.filter((_, bit) => shape & (1 << bit)));
    return db.select().from(item).where(where).orderBy(item.id).prepare(`search${shape}`);
  });
  return {
    point: async (id) => (await point(0).execute({ id }))[0] ?? null,
    list: async () => all(0).execute(),
    join: async () => authorsFromObjects(await joined(0).execute()),
    async search({ name, minPrice, active, ids }: Filter): Promise<Item[]> {
      const shape =
        (ids.length << 3) |
        (name === undefined ? 0 : 1) |
        (minPrice === undefined ? 0 : 2) |
        (active === undefined ? 0 : 4);
      return search(shape).execute({ ...(ids as object), name, minPrice, active: Number(active) });
    },
    insert: (rows) =>
      transaction(async (writer) => {
        const values = { id: placeholder('id'), name: placeholder('name'), amount: placeholder('amount') };
        const insert = writer.insert(entry).values(values).prepare('insert');
        for (const row of rows) await insert.execute(row as never);
      }),
    raw,
  };
}
