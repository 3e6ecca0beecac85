import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';

export const postgres = {
  item: pg.pgTable('item', {
    id: pg.integer().primaryKey(),
    name: pg.text().notNull(),
    price: pg.doublePrecision().notNull(),
    note: pg.text(),
    active: pg.boolean().notNull(),
    createdAt: pg.timestamp('created_at').notNull(),
  }),
  author: pg.pgTable('author', { id: pg.integer().primaryKey(), name: pg.text().notNull() }),
  book: pg.pgTable('book', {
    id: pg.integer().primaryKey(),
    authorId: pg.integer('author_id').notNull(),
    title: pg.text().notNull(),
    pages: pg.integer().notNull(),
  }),
  entry: pg.pgTable('entry', {
    id: pg.integer().primaryKey(),
    name: pg.text().notNull(),
    amount: pg.integer().notNull(),
  }),
};

export const mysql = {
  item: my.mysqlTable('item', {
    id: my.int(),
    name: my.text(),
    price: my.double(),
    note: my.text(),
    active: my.boolean(),
    createdAt: my.datetime('created_at'),
  }),
  author: my.mysqlTable('author', { id: my.int(), name: my.text() }),
  book: my.mysqlTable('book', { id: my.int(), authorId: my.int('author_id'), title: my.text(), pages: my.int() }),
  entry: my.mysqlTable('entry', { id: my.int(), name: my.text(), amount: my.int() }),
};

const textDate = lite.customType<{ data: Date; driverData: string }>({
  dataType: () => 'text',
  fromDriver: (text) => new Date(`${text}Z`),
});

export const sqlite = {
  item: lite.sqliteTable('item', {
    id: lite.integer(),
    name: lite.text(),
    price: lite.real(),
    note: lite.text(),
    active: lite.integer({ mode: 'boolean' }),
    createdAt: textDate('created_at'),
  }),
  author: lite.sqliteTable('author', { id: lite.integer(), name: lite.text() }),
  book: lite.sqliteTable('book', {
    id: lite.integer(),
    authorId: lite.integer('author_id'),
    title: lite.text(),
    pages: lite.integer(),
  }),
  entry: lite.sqliteTable('entry', { id: lite.integer(), name: lite.text(), amount: lite.integer() }),
};
