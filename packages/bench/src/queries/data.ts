import type { Entry, Filter } from '../mappers/shop.mapper.js';
import type { Dialect } from './target.js';

export const ITEMS = 1000;

const times = <T>(count: number, make: (id: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index + 1));

/** The statements that make and fill the tables. `scale` multiplies every table's rows. */
export function seedSql(dialect: Dialect, scale = 1): string[] {
  const createdAt = (id: number): string =>
    new Date(Date.UTC(2031, 0, 1, 0, id * 7, id)).toISOString().slice(0, 19).replace('T', ' ');
  const items = times(
    ITEMS * scale,
    (id) =>
      `(${id}, 'item ${id}', ${id * 0.25}, ${id % 3 ? `'note on ${id}'` : 'NULL'}, ${id % 2 === 0}, '${createdAt(id)}')`,
  );
  return [
    `CREATE TABLE item (id INTEGER PRIMARY KEY, name VARCHAR(40) NOT NULL, price DOUBLE PRECISION NOT NULL, note VARCHAR(80),
      active BOOLEAN NOT NULL, created_at ${dialect === 'postgres' ? 'TIMESTAMP' : 'DATETIME'} NOT NULL)`,
    'CREATE TABLE author (id INTEGER PRIMARY KEY, name VARCHAR(40) NOT NULL)',
    'CREATE TABLE book (id INTEGER PRIMARY KEY, author_id INTEGER NOT NULL, title VARCHAR(40) NOT NULL, pages INTEGER NOT NULL)',
    'CREATE INDEX book_author ON book (author_id, id)',
    'CREATE TABLE entry (id INTEGER PRIMARY KEY, name VARCHAR(40) NOT NULL, amount INTEGER NOT NULL)',
    `INSERT INTO item VALUES ${items.join(', ')}`,
    `INSERT INTO author VALUES ${times(100 * scale, (id) => `(${id}, 'author ${id}')`).join(', ')}`,
    `INSERT INTO book VALUES ${times(1000 * scale, (id) => `(${id}, ${Math.ceil(id / 10)}, 'title ${id}', ${100 + (id % 400)})`).join(', ')}`,
    dialect === 'mysql' ? 'ANALYZE TABLE item, author, book' : 'ANALYZE',
  ];
}

/** Each choice of the three optional filters, with each length of the IN list from 1 to 10. */
export const FILTERS: Filter[] = times(80, (count) => ({
  name: count & 1 ? 'item%' : undefined,
  minPrice: count & 2 ? 20 : undefined,
  active: count & 4 ? true : undefined,
  ids: times(Math.ceil(count / 8), (index) => 1 + ((count * 37 + index * 91) % ITEMS)),
}));

export function entries(count: number): Entry[] {
  return times(count, (id) => ({ id, name: `entry ${id}`, amount: id % 100 }));
}
