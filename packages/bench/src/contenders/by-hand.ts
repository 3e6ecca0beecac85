import type { Author, Filter, Item } from '../mappers/shop.mapper.js';
import type { Dialect } from '../queries/target.js';

// The SQL and the row mapping that a person writes beside a library that does neither.

const ITEM = 'SELECT id, name, price, note, active, created_at FROM item';

export const SQL = {
  point: `${ITEM} WHERE id = ?`,
  list: `${ITEM} ORDER BY id`,
  join: `SELECT a.id, a.name, b.id AS book_id, b.title, b.pages FROM author a JOIN book b ON b.author_id = a.id ORDER BY a.id, b.id`,
  insert: 'INSERT INTO entry (id, name, amount) VALUES (?, ?, ?)',
};

export function searchSql({ name, minPrice, active, ids }: Filter): { sql: string; values: (string | number)[] } {
  let sql = `${ITEM} WHERE id IN (?${', ?'.repeat(ids.length - 1)})`;
  const values: (string | number)[] = [...ids];
  const add = (condition: string, value: string | number): void => {
    sql += condition;
    values.push(value);
  };
  if (name !== undefined) add(' AND name LIKE ?', name);
  if (minPrice !== undefined) add(' AND price >= ?', minPrice);
  if (active !== undefined) add(' AND active = ?', active ? 1 : 0);
  return { sql: `${sql} ORDER BY id`, values };
}

export interface ItemRow {
  id: number;
  name: string;
  price: number;
  note: string | null;
  active: boolean | number;
  created_at: Date | string;
}

export interface JoinRow {
  id: number;
  name: string;
  book_id: number;
  title: string;
  pages: number;
}

export type ItemArray = [number, string, number, string | null, boolean | number, Date | string];
export type JoinArray = [number, string, number, string, number];

/** The servers' drivers make Dates themselves. The benchmark runs under TZ=UTC, so theirs are right. */
function toDate(value: Date | string): Date {
  return typeof value === 'string' ? new Date(`${value}Z`) : value;
}

export function itemFromObject(row: ItemRow): Item {
  return {
    id: row.id,
    name: row.name,
    price: row.price,
    note: row.note,
    active: Boolean(row.active),
    createdAt: toDate(row.created_at),
  };
}

export function itemFromArray(row: ItemArray): Item {
  return { id: row[0], name: row[1], price: row[2], note: row[3], active: Boolean(row[4]), createdAt: toDate(row[5]) };
}

export function authorsFromObjects(rows: readonly JoinRow[]): Author[] {
  const authors = new Map<number, Author>();
  for (const row of rows)
    authorOf(authors, row.id, row.name).books.push({ id: row.book_id, title: row.title, pages: row.pages });
  return [...authors.values()];
}

export function authorsFromArrays(rows: readonly JoinArray[]): Author[] {
  const authors = new Map<number, Author>();
  for (const row of rows) authorOf(authors, row[0], row[1]).books.push({ id: row[2], title: row[3], pages: row[4] });
  return [...authors.values()];
}

function authorOf(authors: Map<number, Author>, id: number, name: string): Author {
  let author = authors.get(id);
  if (!author) {
    author = { id, name, books: [] };
    authors.set(id, author);
  }
  return author;
}

export function firstItem(row: ItemRow | undefined): Item | null {
  return row ? itemFromObject(row) : null;
}

/** What a driver's own `query` gives, as rows. */
export function rowsOf<Row>(dialect: Dialect, result: unknown): Row[] {
  if (dialect === 'postgres') return (result as { rows: Row[] }).rows;
  return dialect === 'mysql' ? (result as [Row[]])[0] : (result as Row[]);
}

/** Prepares each distinct key once. */
export function cached<Key, T>(prepare: (key: Key, count: number) => T): (key: Key) => T {
  const prepared = new Map<Key, T>();
  return (key) => {
    let value = prepared.get(key);
    if (value === undefined) {
      value = prepare(key, prepared.size);
      prepared.set(key, value);
    }
    return value;
  };
}
