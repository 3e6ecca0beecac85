import { beforeAll } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { type Case, checkCases, configOf, pantry } from './support.js';

const list = (tags: string, row: string, ...says: string[]): Case => ({
  tags,
  signature: `(): Promise<(${row})[]>`,
  says,
});
const write = (tags: string, parameters: string, ...says: string[]): Case => ({
  tags,
  signature: `(${parameters}): Promise<number>`,
  says,
});
const find = (where: string, parameters: string, ...says: string[]): Case => ({
  tags: `@Select SELECT id FROM jar WHERE ${where}`,
  signature: `(${parameters}): Promise<number[]>`,
  says,
});

const NAMES: Record<string, Case> = {
  'a misspelt keyword': list(
    '@Select SELECT id\n«FORM jar',
    'number',
    "TB1410 Syntax error at 'FORM'. Did you mean 'FROM'?",
  ),
  'a misspelt verb': write('@Update «UDPATE jar SET grams = 1', '', "Did you mean 'UPDATE'?"),
  'a comma too many': list('@Select SELECT id, label«,\nFROM jar', 'Jar', "TB1410 Syntax error at ','."),
  'a token that is also there rightly': find(
    'id = 1 AND grams = 2\nAND «AND label = note',
    '',
    "TB1410 Syntax error at 'AND'.",
  ),
  'an open parenthesis': find('id IN «(1, 2', '', 'It is never closed.'),
  'a statement that ends too soon': find('id «=', '', 'TB1410 Syntax error: the statement ends too soon.'),
  'a conflict target': {
    ...write("@Insert INSERT INTO maker (name) VALUES ('a') ON CONFLICT («idd) DO NOTHING", '', "Did you mean 'id'?"),
    on: ['sqlite', 'postgres'],
  },
  "a recursive CTE's own column": list(
    '@Select WITH RECURSIVE t AS (SELECT id, parent_id FROM shelf UNION SELECT s.id, s.parent_id FROM shelf s JOIN t ON s.id = «t.parentid) SELECT id FROM t',
    'number',
    "Did you mean 't.parent_id'?",
  ),
  'an unknown table': list(
    '@Select SELECT id FROM «jars',
    'number',
    "TB1411 Unknown table 'jars'. Did you mean 'jar'?",
  ),
  'an unknown table in a join': list(
    '@Select SELECT j.id FROM jar j\nJOIN «shlef s ON s.id = j.shelf_id',
    'number',
    "Did you mean 'shelf'?",
  ),
  'an unknown alias': list(
    '@Select SELECT «x.label FROM jar j',
    'string',
    "TB1411 There is no table or alias 'x' in reach of 'x.label'. Did you mean 'j'?",
  ),
  'an unknown column': list(
    '@Select SELECT id, «lable FROM jar',
    'Jar',
    "TB1412 Unknown column 'lable'. Did you mean 'label'?",
  ),
  'every unknown column at once': list(
    '@Select SELECT «j.idd, «j.lable FROM jar j\nWHERE «zzzzz = 1 ORDER BY «gramms',
    'Jar',
    "'j.id'?",
    "'j.label'?",
    "Unknown column 'zzzzz'",
    "'grams'?",
  ),
  "another table's column": list(
    '@Select SELECT «s.label FROM jar j JOIN shelf s ON s.id = j.shelf_id',
    'string',
    "Did you mean 'j.label'?",
  ),
  'a column that is right in one place': list(
    '@Select SELECT (SELECT max(label) FROM jar) AS a FROM maker\nWHERE «label = name',
    'string | null',
    "Unknown column 'label'",
  ),
  'a place after placeholders, question marks and wide characters': find(
    "label <> 'why? é😀' AND id IN (#{a}, #{a}, #{a}, #{a}, #{a}, #{a}, #{a}, #{a}, #{a}, #{a}) AND «gram = #{a}",
    'a: number',
    "Unknown column 'gram'",
  ),
  'an ambiguous column': list(
    '@Select SELECT «id FROM jar j JOIN shelf s ON s.id = j.shelf_id',
    'number',
    "TB1413 The column 'id' is ambiguous. Write j.id or s.id.",
  ),
  'an unknown function': list('@Select SELECT «uper(label) FROM jar', 'string', "Did you mean 'upper'?"),
  'a column of an INSERT': write(
    '@Insert INSERT INTO jar (shelf_id,\n«lable) VALUES (1, #{label})',
    'label: string',
    "Did you mean 'label'?",
  ),
  'a column of an UPDATE': write('@Update UPDATE jar SET «gramms = 1', '', "Did you mean 'grams'?"),
  'a value of an UPDATE': write('@Update UPDATE jar SET grams = «gramms + 1', '', 'TB1412'),
  'a condition of a DELETE': write('@Delete DELETE FROM jar WHERE «gramms = 1', '', 'TB1412'),
  'a value of an INSERT': write('@Insert INSERT INTO maker (name) SELECT «lable FROM jar', '', 'TB1412'),
  'a RETURNING clause': list('@Delete DELETE FROM jar WHERE id = 1 RETURNING «lable', 'string', 'TB1412'),
  'an upsert': {
    ...write("@Insert INSERT INTO maker (name) VALUES ('a') ON DUPLICATE KEY UPDATE «nam = 'b'", '', 'TB1412'),
    on: ['mysql'],
  },
  'an upsert elsewhere': {
    ...write(
      "@Insert INSERT INTO maker (id, name) VALUES (1, 'a') ON CONFLICT (id) DO UPDATE SET name = «excluded.nam",
      '',
      "Did you mean 'excluded.name'?",
    ),
    on: ['sqlite', 'postgres'],
  },
  'a column in the condition of a join': list(
    '@Select SELECT j.id FROM jar j JOIN shelf s ON s.id = «j.shelfid',
    'number',
    "'j.shelf_id'?",
  ),
  'the second of two statements': write(
    '@Update UPDATE jar SET grams = #{n};\nDELETE FROM shelf WHERE «nam = #{s}',
    'n: number, s: string',
    "Did you mean 'name'?",
  ),
  'a generated key': write(
    "@Insert INSERT INTO maker (name) VALUES ('a')\n@GeneratedKey «idd",
    '',
    "TB1426 There is no key column 'idd' in the table maker. Did you mean 'id'?",
  ),
  'a generated key of another type': write(
    "@Insert INSERT INTO maker (name) VALUES ('a')\n@GeneratedKey «name",
    '',
    'TB1423',
  ),
  'a sound generated key': write("@Insert INSERT INTO maker (name) VALUES ('a')\n@GeneratedKey id", ''),
  'an alias that is cut short': {
    ...list(`@Select SELECT id AS «${'a'.repeat(64)} FROM jar`, `{ ${'a'.repeat(64)}: number }`, 'TB1414'),
    on: ['postgres'],
  },
  'an alias that just fits': list(`@Select SELECT id AS ${'a'.repeat(63)} FROM jar`, `{ ${'a'.repeat(63)}: number }`),
  'a long alias elsewhere': {
    ...list(`@Select SELECT id AS ${'a'.repeat(64)} FROM jar`, `{ ${'a'.repeat(64)}: number }`),
    on: ['sqlite', 'mysql'],
  },
  '@Unchecked': list('@Select SELECT n FROM scratch\n@Unchecked', 'number'),
  DDL: write('@Update CREATE TABLE jar (id INTEGER)', ''),
  'a table that the statement makes': write(
    '@Update CREATE TEMPORARY TABLE t (n INTEGER); INSERT INTO t VALUES (1)',
    '',
  ),
  'misspelt DDL': write('@Update CREATE «TABEL t (id INTEGER)', '', "Did you mean 'TABLE'?"),
  'a procedure': {
    tags: '@Procedure {call halve(#{n}, #{h, mode=OUT})}',
    signature: '(n: number): Promise<{ h: number }>',
  },
};

const COLUMNS: Record<string, Case> = {
  'a misspelt alias': list(
    '@Select SELECT id, label AS «lable FROM jar',
    'Jar',
    "TB1420 There is no column for 'label'. Did you mean 'lable'?",
  ),
  'a column left out': list('@Select «SELECT id FROM jar', 'Jar', "TB1420 There is no column for 'label'."),
  'two stars with an id each': list(
    '@Select SELECT s.*, «j.* FROM shelf s JOIN jar j ON j.shelf_id = s.id',
    'Jar',
    "TB1421 'id' (column 1) and 'id' (column 5) both match 'id'.",
  ),
  'a single value from two columns': list('@Select SELECT id, «label FROM jar', 'number', 'TB1422'),
  'a nested property left out': list(
    '@Select «SELECT s.id, s.name, j.id AS jars_id FROM shelf s JOIN jar j ON j.shelf_id = s.id',
    'Shelf',
    "'jars.label'",
  ),
  'extra columns and optional properties': list(
    '@Select SELECT * FROM jar',
    '{ id: number; shelfId: number; colour?: string }',
  ),
  '@Result': list('@Select SELECT id, label AS text FROM jar\n@Result label=text', 'Jar'),
  "a Map's columns": {
    tags: '@Select SELECT id, label AS «lable FROM jar\n@MapKey id label',
    signature: '(): Promise<Map<number, string>>',
    says: ['TB1420'],
  },
  "a Map's columns, named at the call": {
    tags: '@Select SELECT id, note FROM jar',
    signature: '(keyProp: string, valueProp: string): Promise<Map<number, string>>',
  },
  'text as a number': list('@Select SELECT id, «label FROM jar', '{ id: number; label: number }', 'TB1423'),
  'text as a Date': list('@Select SELECT «note FROM jar', 'Date | null', 'TB1423'),
  'a key as a Date': list('@Select SELECT «id FROM jar', 'Date', 'TB1423'),
  'a timestamp as a number': list('@Select SELECT «filled_at FROM jar', 'number', 'Declare it Date'),
  'a decimal as a bigint': list('@Select SELECT «price FROM jar', 'bigint', 'TB1423'),
  'a number as words': list('@Select SELECT «grams FROM jar', "'small' | 'large'", 'TB1423'),
  'a wrong type through a view': list('@Select SELECT «name FROM stock_names', 'number', 'TB1423'),
  'each type that converts': list(
    '@Select SELECT id, id AS text_id, grams, serial, price, price AS exact, sealed, grams AS flag, filled_at, filled_at AS day, photo, label FROM jar',
    "{ id: number; textId: string; grams: 1 | 2; serial: bigint; price: number; exact: string; sealed: boolean; flag: boolean; filledAt: Date; day: string; photo: Uint8Array | null; label: 'fig' | 'plum' }",
  ),
  'a selected parameter': {
    tags: "@Select SELECT 'why?' AS q, #{n} AS n, #{d} AS d, #{b} AS b",
    signature: '(n: number, d: Date, b: boolean): Promise<{ q: string; n: number; d: Date; b: boolean }>',
  },
  'text that spells a number': list('@Select SELECT substr(label, 1, 4) FROM jar', 'number'),
  RETURNING: list(
    "@Insert INSERT INTO shelf (name) VALUES ('a') RETURNING id, «room",
    '{ id: number; room: string }',
    'TB1425',
  ),
  'a key that is a boolean': list('@Select SELECT id FROM answer', 'boolean'),
  'a count as a Date': list('@Select SELECT «count(*) FROM jar', 'Date', 'TB1423'),
  'a price as a boolean': list('@Select SELECT «price FROM jar', 'boolean', 'TB1423'),
  'the greatest text as a number': list('@Select SELECT «max(label) FROM jar', 'number | null', 'TB1423'),
  'a count as bytes': list('@Select SELECT «count(*) FROM jar', 'Uint8Array', 'TB1423'),
  'a wrong type through a union': list(
    '@Select SELECT «label FROM jar UNION SELECT name FROM shelf',
    'number',
    'TB1423',
  ),
  'RETURNING what was just written': list(
    "@Insert INSERT INTO shelf (name, room) VALUES ('a', 'b') RETURNING id, room",
    '{ id: number; room: string }',
  ),
};

const PARAMETERS: Record<string, Case> = {
  'text for an integer': find('id = «#{id}', 'id: string', "TB1424 'id' is string, but the column jar.id is "),
  'a number for text': find('«#{n} = label', 'n: number', 'TB1424'),
  'a Date for a key': find('jar.id >= «#{d}', 'd: Date', 'TB1424'),
  'a boolean for a timestamp': find('filled_at BETWEEN #{d} AND «#{b}', 'd: Date, b: boolean', 'Pass Date'),
  'an IN list': find('label NOT IN («#{ids})', 'ids: number[]', 'TB1424'),
  'a subquery': find('shelf_id IN (SELECT id FROM shelf WHERE name = «#{n})', 'n: number', 'shelf.name'),
  'a row count': find('id > 0 LIMIT «#{n}', 'n: string', 'it counts rows'),
  'a row count after an offset': {
    ...find('id > 0 LIMIT 1, «#{n}', 'n: string', 'it counts rows'),
    on: ['sqlite', 'mysql'],
  },
  'swapped values': write(
    '@Insert INSERT INTO jar (shelf_id, label)\nVALUES («#{label}, «#{shelfId})',
    'row: { shelfId: number; label: string }',
    'jar.shelf_id',
    'jar.label',
  ),
  'an assignment': write(
    '@Update UPDATE jar SET grams = #{g}, price = «#{d} WHERE id = 1',
    'g: number, d: Date',
    'jar.price',
  ),
  'each type that converts': find(
    'serial = #{s} AND price = #{s} AND filled_at > #{s} AND filled_at < #{d} AND sealed = #{b} AND grams = #{big} AND photo = #{bytes}',
    's: string, d: Date, b: boolean, big: bigint, bytes: Uint8Array',
  ),
  'an optional filter': find(
    '(#{s} IS NULL OR label = #{s}) AND (#{n} IS NULL OR grams = #{n})',
    's: string | null, n: number | null',
  ),
  'arithmetic on parameters': find('grams > #{a} + #{b} AND price < #{a} * #{b}', 'a: number, b: number'),
  'a cast': find('id = CAST(#{s} AS INTEGER) AND length(CAST(#{n} AS CHAR(9))) = 1', 's: string, n: number'),
  'a function of a column': find('length(label) = #{n} AND grams + length(note) = #{n}', 'n: number'),
  concat: find("label LIKE concat('%', #{n}, #{s})", 'n: number, s: string'),
};

const JOIN = 'FROM shelf s LEFT JOIN jar j ON j.shelf_id = s.id';

const NULLS: Record<string, Case> = {
  'a single value that may be null': { tags: '@Select SELECT note FROM jar', signature: '(): Promise<string | null>' },
  'an optional property': list('@Select SELECT note FROM jar', '{ note?: string }'),
  'a nullable column': list(
    '@Select SELECT «note FROM jar',
    '{ note: string }',
    "TB1425 The column 'note' may be NULL (jar.note is nullable), but 'note' is string. Declare it string | null",
  ),
  'a star': list('@Select SELECT «* FROM shelf', '{ id: number; room: string }', 'shelf.room is nullable'),
  'a LEFT JOIN': list(`@Select SELECT s.id, «j.label ${JOIN}`, 'Jar', 'the LEFT JOIN may find no row of j'),
  'a RIGHT JOIN': list(
    '@Select SELECT s.id, «j.label FROM jar j RIGHT JOIN shelf s ON j.shelf_id = s.id',
    'Jar',
    'RIGHT JOIN',
  ),
  'a FULL JOIN': {
    ...list('@Select SELECT «s.id, «j.label FROM jar j FULL JOIN shelf s ON j.shelf_id = s.id', 'Jar', 'FULL', 'FULL'),
    on: ['sqlite', 'postgres'],
  },
  'a subquery': list(`@Select SELECT t.id, «t.label FROM (SELECT s.id, j.label ${JOIN}) t`, 'Jar', 'LEFT JOIN'),
  'an outer join to a subquery': list(
    '@Select SELECT «c.n FROM shelf s LEFT JOIN (SELECT shelf_id, count(*) AS n FROM jar GROUP BY shelf_id) c ON c.shelf_id = s.id',
    'number',
    'LEFT JOIN',
  ),
  'a CTE': list(
    `@Select WITH a (id, label) AS (SELECT s.id, j.label ${JOIN}), b AS (SELECT * FROM a)\nSELECT id, «label FROM b`,
    'Jar',
    'LEFT JOIN',
  ),
  'a view': list('@Select SELECT id, «label FROM stock', 'Jar', 'in the view stock, the LEFT JOIN'),
  'a view of a view': list('@Select SELECT name, «jar FROM stock_names', '{ name: string; jar: string }', 'LEFT JOIN'),
  'a union': list('@Select SELECT «label FROM jar UNION ALL SELECT room FROM shelf', 'string', 'shelf.room'),
  'a cast': list('@Select SELECT «CAST(note AS CHAR(9)) FROM jar', 'string', 'jar.note'),
  'one side of a self-join': list(
    '@Select SELECT a.note AS x, «b.note AS y FROM jar a, jar b WHERE a.note IS NOT NULL',
    '{ x: string; y: string }',
    "'y'",
  ),
  'a test in only one alternative': list(
    '@Select SELECT «note FROM jar WHERE note IS NOT NULL OR id = 1',
    'string',
    'TB1425',
  ),
  "a test in an outer join's condition": list(
    '@Select SELECT «s.room FROM shelf s LEFT JOIN jar j ON j.label = s.room',
    'string',
    'TB1425',
  ),
  "a child's own nullable column": list(
    `@Select SELECT s.id, s.name, j.id AS jars_id, «j.note AS jars_label ${JOIN}`,
    'Shelf',
    'jar.note is nullable',
  ),
  'a required child under an outer join': list(
    '@Select SELECT j.id, «m.name AS maker_name FROM jar j LEFT JOIN maker m ON m.id = j.maker_id',
    '{ id: number; maker: { name: string } }',
    "let 'maker' be null",
  ),
  'a further outer join in a child': list(
    `@Select SELECT s.id, s.name, j.id AS jars_id, «m.name AS jars_label ${JOIN} LEFT JOIN maker m ON m.id = j.maker_id`,
    'Shelf',
    'no row of m',
  ),
  '@NotNull for one of two': list(
    '@Select SELECT room, «parent_id FROM shelf\n@NotNull room',
    '{ room: string; parentId: number }',
    "'parentId'",
  ),
  '@NotNull for a single value': list('@Select SELECT room FROM shelf\n@NotNull', 'string'),
  'arithmetic and functions of a nullable column': list(
    `@Select SELECT «j.grams * 2 + s.id AS a, «upper(s.room) AS b, s.id + 1 AS c, j.grams + 1 IS NULL AS d ${JOIN}`,
    '{ a: number; b: string; c: number; d: boolean }',
    /^TB1425 .*LEFT JOIN/,
    /^TB1425 .*shelf.room/,
  ),
  'an expression of a filtered column': list("@Select SELECT upper(note) FROM jar WHERE note <> ''", 'string'),
  'an aggregate of no rows': list(
    '@Select SELECT «max(id) AS a, «sum(grams) + 1 AS b FROM jar',
    '{ a: number; b: number }',
    /^warning TB1425 .*an aggregate of no rows/,
    /^warning TB1425/,
  ),
  'an aggregate of a group': list(
    `@Select SELECT max(s.id) AS a, «sum(j.grams) AS b ${JOIN} GROUP BY s.name`,
    '{ a: number; b: number }',
    /^warning TB1425 .*LEFT JOIN/,
  ),
  'an aggregate over a window': list('@Select SELECT sum(grams) OVER () AS total FROM jar', 'number'),
  'a scalar subquery': list(
    '@Select SELECT (SELECT name FROM shelf WHERE id = shelf_id) AS a, «(SELECT room FROM shelf WHERE id = shelf_id) AS b FROM jar',
    '{ a: string; b: string }',
    /^warning TB1425 .*shelf.room/,
  ),
  'count and coalesce': list(
    `@Select SELECT count(*) AS a, count(j.id) AS b, coalesce(max(j.note), '') AS c ${JOIN}`,
    '{ a: number; b: number; c: string }',
  ),
  'IS NOT NULL': list('@Select SELECT note FROM jar WHERE note IS NOT NULL', 'string'),
  'a comparison in each alternative': list(
    "@Select SELECT note FROM jar WHERE id > 0 AND (note = 'a' OR note LIKE 'b%')",
    'string',
  ),
  'an inner join on the column': list(
    '@Select SELECT j.maker_id FROM jar j JOIN maker m ON m.id = j.maker_id',
    'number',
  ),
  'a filter on an outer-joined table': list(`@Select SELECT j.id, j.label ${JOIN} WHERE j.grams > 0`, 'Jar'),
  'a filter further along the joins': list(
    `@Select SELECT j.id, j.label ${JOIN} LEFT JOIN maker m ON m.id = j.maker_id WHERE m.id IS NOT NULL`,
    'Jar',
  ),
  'a filter in a view': list('@Select SELECT note FROM noted', 'string'),
  'a filter on a view': list('@Select SELECT id, label FROM stock WHERE label IS NOT NULL', 'Jar'),
  HAVING: list('@Select SELECT note FROM jar GROUP BY note HAVING note IS NOT NULL', 'string'),
  USING: list('@Select SELECT id FROM shelf LEFT JOIN maker USING (id)', 'number'),
  'a recursive CTE': list(
    '@Select WITH RECURSIVE t AS (SELECT id, name FROM shelf WHERE parent_id IS NULL UNION ALL SELECT s.id, s.name FROM shelf s JOIN t ON s.parent_id = t.id) SELECT id, name FROM t',
    '{ id: number; name: string }',
  ),
  'a lateral count': {
    ...list(
      '@Select SELECT c.n FROM shelf s LEFT JOIN LATERAL (SELECT count(*) AS n FROM jar WHERE shelf_id = s.id) c ON true',
      'number',
    ),
    on: ['postgres'],
  },
  'a child under a LEFT JOIN': list(
    `@Select SELECT s.id, s.name, j.id AS jars_id, j.label AS jars_label ${JOIN}`,
    'Shelf',
  ),
  'a child whose id is the foreign key': list(
    '@Select SELECT j.id, j.maker_id, m.name AS maker_name FROM jar j LEFT JOIN maker m ON m.id = j.maker_id',
    '{ id: number; maker: { id: number; name: string } | null }',
  ),
  'pages of parents': {
    tags: `@Select SELECT s.id, s.name, j.id AS jars_id, j.label AS jars_label ${JOIN} ORDER BY s.id`,
    signature: '(pageSize: number, page?: number): Promise<Paged>',
  },
};

for (const [title, cases] of Object.entries({ names: NAMES, columns: COLUMNS, parameters: PARAMETERS, NULL: NULLS })) {
  describeEachDatabase(`the schema check of ${title}`, (db) => {
    beforeAll(() => db.exec(`${pantry(db.dialect)} CREATE TABLE answer (id BOOLEAN PRIMARY KEY);`));
    checkCases(db.dialect, () => configOf(db), cases);
  });
}
