import type { Dialect } from '../support/databases.js';
import { quoted } from './support.js';

export const TABLE_COMMENT = '顧客の注文 */ export const broken = 1; /* @Mapper';
export const COLUMN_COMMENT = 'Größe, see a@b.example\n@Id\n@Column other';

const COMMON = `
CREATE TABLE [select] ([from] INTEGER NOT NULL PRIMARY KEY, [class] VARCHAR(9), [null] INTEGER, [constructor] VARCHAR(9),
  [__proto__] VARCHAR(9), [why?] VARCHAR(9), [a*/b] INTEGER, [say "hi"] VARCHAR(9), [it's] INTEGER, [2fa] INTEGER,
  [a.b] INTEGER, [<if test="x">] INTEGER, [user_name] VARCHAR(9), [username] VARCHAR(9), [user name] VARCHAR(9),
  [%] INTEGER, [back\\slash] INTEGER, [tick\`tock] INTEGER, [-- x] INTEGER, [and] INTEGER, [size] INTEGER);
CREATE TABLE [顧客] ([番号] SERIAL_KEY, [名前] VARCHAR(20) NOT NULL, [Straße] VARCHAR(20));
CREATE TABLE film_actor (film_id INTEGER NOT NULL, actor_id INTEGER NOT NULL, role VARCHAR(9), PRIMARY KEY (film_id, actor_id));
CREATE TABLE only_keys (a INTEGER NOT NULL, b INTEGER NOT NULL, PRIMARY KEY (a, b));
CREATE TABLE seat ([key] VARCHAR(9) NOT NULL, length INTEGER NOT NULL, [row] INTEGER, example INTEGER,
  side VARCHAR(9) CHECK (side IS NULL OR side IN ('left', 'right')), PRIMARY KEY ([key], length));
CREATE TABLE _seat (id INTEGER NOT NULL PRIMARY KEY);
CREATE TABLE only_counter (id SERIAL_KEY);
CREATE TABLE no_key (word VARCHAR(9), n INTEGER);
CREATE TABLE [date] (id INTEGER NOT NULL PRIMARY KEY, day DATE);
CREATE TABLE example (id VARCHAR(9) NOT NULL PRIMARY KEY, promise INTEGER);
CREATE VIEW words AS SELECT word FROM no_key;`;

const sqlComment = (text: string) => text.replace(/^/gm, '-- ');

const OWN: Record<Dialect, string> = {
  sqlite: `CREATE TABLE [Order Line] ( ${sqlComment(TABLE_COMMENT)}
      [Line ID] INTEGER PRIMARY KEY,
      ${sqlComment(COLUMN_COMMENT)}
      [Unit Size] INTEGER NOT NULL DEFAULT 3,
      twice INTEGER GENERATED ALWAYS AS ([Unit Size] * 2) STORED,
      mood TEXT NOT NULL CHECK (mood IN ('calm', 'it''s "on"', '*/')), photo BLOB, label VARCHAR(9));
    CREATE TABLE kinds (id BIGINT NOT NULL PRIMARY KEY, flag BOOLEAN, price DECIMAL(10, 2), ratio DOUBLE, day DATE,
      clock TIME, moment DATETIME, doc JSON, code UUID, anything);
    CREATE TABLE dated (a TEXT DEFAULT "quoted", b TEXT DEFAULT bare, c TEXT DEFAULT CURRENT_DATE);`,
  postgres: `CREATE TYPE mood AS ENUM ('calm', 'it''s "on"', '*/');
    CREATE DOMAIN short_text AS varchar(9);
    CREATE TABLE [Order Line] ([Line ID] integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      [Unit Size] integer NOT NULL DEFAULT 3, twice integer GENERATED ALWAYS AS ([Unit Size] * 2) STORED,
      mood mood NOT NULL, photo bytea, label short_text);
    COMMENT ON TABLE [Order Line] IS '${TABLE_COMMENT}';
    COMMENT ON COLUMN [Order Line].[Unit Size] IS '${COLUMN_COMMENT}';
    CREATE TABLE kinds (id bigint PRIMARY KEY, flag boolean, price numeric(10, 2), ratio float8, day date, clock time,
      moment timestamptz, doc json, code uuid, tags text[], moods mood[], counts int[][], span interval, address inet,
      small smallint, spot point, cash money, bits bit(3), one bit(1), docs jsonb[], stamps timestamp[]);
    CREATE TABLE token (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), turn serial);
    CREATE DOMAIN given AS text NOT NULL;
    CREATE DOMAIN given_name AS given;
    CREATE TABLE dated (a date DEFAULT ('now'::text)::date, b given_name, id boolean DEFAULT true PRIMARY KEY);`,
  mysql: `CREATE TABLE [Order Line] ([Line ID] INT AUTO_INCREMENT PRIMARY KEY,
      [Unit Size] INT NOT NULL DEFAULT 3 COMMENT '${COLUMN_COMMENT}', twice INT AS ([Unit Size] * 2) STORED,
      mood ENUM('calm', 'it''s "on"', '*/') NOT NULL, photo LONGBLOB, label VARCHAR(9)) COMMENT '${TABLE_COMMENT}';
    CREATE TABLE kinds (id BIGINT UNSIGNED PRIMARY KEY, flag BOOLEAN, price DECIMAL(10, 2), ratio DOUBLE, day DATE,
      clock TIME, moment DATETIME(3), doc JSON, code CHAR(36), small TINYINT, born YEAR, bits BIT(8), one BIT(1),
      picks SET('a', 'b'), raw VARBINARY(4), essay MEDIUMTEXT, mask BIT(64), place GEOMETRY);`,
};

/** Reserved words, punctuation and other scripts in names, and each database's less common types. */
export function awkwardSchema(dialect: Dialect): string {
  return quoted(dialect, COMMON + OWN[dialect]);
}

/** A row of `kinds` with no NULL. */
export function kindsRow(dialect: Dialect): Record<string, unknown> {
  const own = {
    sqlite: { anything: 'x' },
    postgres: {
      tags: ['a', 'b,c'],
      moods: ['calm', '*/'],
      counts: [
        [1, 2],
        [3, 4],
      ],
      span: '1 day',
      address: '10.0.0.1',
      small: 3,
      spot: '(1,2)',
      cash: '$1.50',
      bits: '101',
      one: true,
      docs: ['{"a": 1}'],
      stamps: [new Date('2031-03-01T08:15:00Z')],
    },
    mysql: {
      small: 3,
      born: 2031,
      bits: 5,
      mask: 2n ** 64n - 1n,
      place: Uint8Array.from(Buffer.from('000000000101000000000000000000f03f0000000000000040', 'hex')),
      one: true,
      picks: 'a,b',
      raw: Uint8Array.of(1, 2),
      essay: 'long',
    },
  };
  return {
    id: 9007199254740993n,
    flag: true,
    price: '12.50',
    ratio: 0.25,
    day: '2031-03-01',
    clock: '08:15:00',
    moment: new Date('2031-03-01T08:15:00.250Z'),
    doc: { list: [1, null] },
    code: '0f8fad5b-d9cb-469f-a165-70867728950e',
    ...own[dialect],
  };
}
