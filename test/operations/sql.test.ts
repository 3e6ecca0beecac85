import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../packages/runtime/src/sql/analyse.js';
import { Excerpts } from '../../packages/runtime/src/sql/excerpt.js';
import { parseInsert, repeatableRow } from '../../packages/runtime/src/sql/insert.js';
import { lexicons } from '../../packages/runtime/src/sql/lexicon.js';
import { SqlMemory } from '../../packages/runtime/src/sql/memoise.js';
import { parseRoutineCall } from '../../packages/runtime/src/sql/routine-call.js';
import { parseSelect } from '../../packages/runtime/src/sql/select.js';
import { sortedColumns } from '../../packages/runtime/src/sql/sorted-columns.js';
import { escapeQuestionMarks, replacePlaceholders, scan, tokenise } from '../../packages/runtime/src/sql/tokenise.js';
import { DIALECTS, type Dialect, describeEachDatabase } from '../support/databases.js';

const SEEDED = { seed: 20310301, numRuns: 400 };
const PUNCTUATION = [...`'"\`[]()\\;?#$,.*/-{}=@ \n`, '--', '/*', '*/', '$$', '$a$', "E'", 'é', '😀', '1', 'x'];
const KEYWORDS = `SELECT INSERT INTO VALUES UPDATE DELETE WHERE WITH AS ORDER BY LIMIT OFFSET FOR UNION CALL CREATE
  TRIGGER BEGIN END CASE RETURNING`.split(/\s+/);

const soup = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((list) => list.join(''));
const anySql = soup([...PUNCTUATION, ...KEYWORDS.map((word) => ` ${word} `)]);
const first = (sql: string, dialect: Dialect = 'postgres') => analyse(sql, lexicons[dialect])[0]!;

describe.each(DIALECTS)('any text, read as %s', (dialect) => {
  const lexicon = lexicons[dialect];

  it('is covered by lexemes that each move forward', () => {
    fc.assert(
      fc.property(anySql, (sql) => {
        for (let start = 0; start < sql.length; ) {
          const { end } = scan(sql, start, lexicon);
          expect(end).toBeGreaterThan(start);
          expect(end).toBeLessThanOrEqual(sql.length);
          start = end;
        }
      }),
      SEEDED,
    );
  });

  it('splits into statements that keep every token but the semicolons between them', () => {
    const kept = (tokens: readonly { value: string }[]) => tokens.map(({ value }) => value).filter((v) => v !== ';');
    fc.assert(
      fc.property(anySql, (sql) => {
        const parts = analyse(sql, lexicon);
        expect(kept(parts.flatMap((part) => part.tokens))).toEqual(kept(tokenise(sql, lexicon)));
        for (const part of parts) expect(sql.slice(part.offset).startsWith(part.sql)).toBe(true);
      }),
      SEEDED,
    );
  });

  it('is outlined without a crash, in clauses that share out its values', () => {
    fc.assert(
      fc.property(anySql, (sql) => {
        for (const part of analyse(`SELECT ${sql}; ${sql}; INSERT INTO t ${sql}; CALL ${sql}`, lexicon)) {
          repeatableRow(part);
          parseRoutineCall(part);
          const select = parseSelect(part);
          sortedColumns(part, select, [{ name: 'x' }]);
          const values = Array.from({ length: part.placeholders }, (_, index) => index);
          const excerpts = new Excerpts(part, values);
          const clauses = [select.body, select.orderBy, select.limit, select.locking].sort((a, b) => a.from - b.from);
          expect(clauses.flatMap((span) => excerpts.of(span).values)).toEqual(values);
        }
      }),
      SEEDED,
    );
  });
});

describeEachDatabase('strings, names and comments', (db) => {
  const content = soup(PUNCTUATION);
  const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;
  const slashed = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const writers: Record<Dialect, ((text: string) => string)[]> = {
    sqlite: [quoted],
    postgres: [quoted, (text) => `E${slashed(text)}`, (text) => `$q$${text}$q$`],
    mysql: [slashed, (text) => quoted(text.replaceAll('\\', '\\\\')), (text) => `"${text.replace(/["\\]/g, '\\$&')}"`],
  };
  const comment = fc.oneof(
    content.map((text) => `-- ${text.replaceAll('\n', '')}\n`),
    content.map((text) => `/* ${text.replaceAll('*', '')} */`),
    fc.constant({ sqlite: '/* /* */', postgres: "/* /* ' */ ; */", mysql: "# ';\n" }[db.dialect]),
  );

  it('end where the database says they do', async () => {
    const connection = await db.knex.client.acquireConnection();
    const select = async (sql: string): Promise<unknown[]> => {
      if (db.dialect === 'sqlite') return connection.prepare(sql).raw().get();
      if (db.dialect === 'postgres') return (await connection.query({ text: sql, rowMode: 'array' })).rows[0];
      return (await connection.promise().query({ sql, rowsAsArray: true }))[0][0];
    };
    const item = fc.record({ text: content, write: fc.constantFrom(...writers[db.dialect]), comment });
    const property = fc.asyncProperty(fc.array(item, { minLength: 1, maxLength: 4 }), async (items) => {
      const list = items.map(({ text, write, comment }, index) => `${write(text)} ${comment} AS c${index}`);
      const sql = `SELECT ${list.join(', ')}`;
      expect(await select(sql)).toEqual(items.map(({ text }) => text));

      const [part, another] = analyse(escapeQuestionMarks(sql), lexicons[db.dialect]);
      expect(another).toBeUndefined();
      expect(part!.tokens.filter(({ kind }) => kind === 'string')).toHaveLength(items.length);
      expect(part!.tokens).toHaveLength(items.length * 4);
      expect(replacePlaceholders(part!.sql, () => 'placeholder')).toBe(sql);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 100 }).finally(() => db.knex.client.releaseConnection(connection));
  });
});

describe('what a statement does', () => {
  it.each([
    ['SELECT replace(a, b, c), insert(a, 1, 2, b) FROM t', 'SELECT', false, false],
    ['(SELECT 1) UNION (SELECT 2)', 'SELECT', false, false],
    ['WITH merge AS (SELECT 1), replace AS (SELECT 2) SELECT * FROM merge', 'SELECT', false, false],
    ['WITH a AS (SELECT 1) (SELECT * FROM a)', 'SELECT', false, false],
    ['WITH gone AS (DELETE FROM t RETURNING *) SELECT * FROM gone', 'SELECT', true, false],
    ['WITH a AS (SELECT 1) UPDATE t SET n = 1', 'UPDATE', true, false],
    ['SELECT * INTO copy FROM t', 'SELECT', true, false],
    ['EXPLAIN ANALYZE DELETE FROM t', 'EXPLAIN', true, false],
    ['SELECT * FROM t FOR UPDATE', 'SELECT', false, true],
    ["SELECT nextval('s')", 'SELECT', false, true],
    ["SELECT 'FOR UPDATE' -- DELETE", 'SELECT', false, false],
  ])('%s', (sql, verb, writes, locks) => {
    expect(first(sql)).toMatchObject({ verb, writes, locks });
  });

  it.each([
    ['DELETE FROM t', true],
    ['DELETE FROM t WHERE 1 = 1 AND (TRUE) RETURNING id', true],
    ['DELETE FROM t WHERE 1 <> 0 AND 2 > 1 ORDER BY id', true],
    ['UPDATE t SET n = (SELECT n FROM u WHERE u.id = t.id)', true],
    ['WITH gone AS (DELETE FROM t RETURNING id) SELECT * FROM gone WHERE id = ?', true],
    ['WITH gone AS (DELETE FROM t WHERE 1 = 1) SELECT 1', true],
    ['WITH gone AS (DELETE FROM t WHERE id = ? RETURNING id) SELECT * FROM gone', false],
    ['DELETE FROM t WHERE 1 = 1 AND brand = ?', false],
    ['DELETE FROM t WHERE and1', false],
    ['DELETE FROM t WHERE 1 = 0', false],
    ['DELETE FROM t WHERE 1 > 2', false],
    ['INSERT INTO t VALUES (1) ON CONFLICT (id) DO UPDATE SET n = 1', false],
    ['SELECT * FROM t FOR UPDATE', false],
  ])('%s is unfiltered: %s', (sql, unfiltered) => {
    expect(first(sql).unfiltered).toBe(unfiltered);
  });

  it.each<[Dialect, string]>([
    ['sqlite', 'CREATE TRIGGER a AFTER INSERT ON t BEGIN UPDATE u SET n = CASE WHEN 1 THEN 2 END; DELETE FROM v; END'],
    ['mysql', 'CREATE PROCEDURE p() BEGIN IF 1 THEN SELECT 1; END IF; CASE 1 WHEN 1 THEN SELECT 2; END CASE; END'],
    ['postgres', 'CREATE FUNCTION f() RETURNS int AS $$ BEGIN RETURN 1; END $$ LANGUAGE plpgsql'],
    ['mysql', 'CREATE TRIGGER a BEFORE INSERT ON t FOR EACH ROW IF 1 THEN IF 2 THEN DO 1; END IF; ELSE DO 2; END IF'],
    ['mysql', 'CREATE PROCEDURE p() again: WHILE 1 DO BEGIN DO 1; END; DO 2; END WHILE again'],
    ['mysql', 'CREATE TRIGGER a BEFORE INSERT ON t FOR EACH ROW SET NEW.n = IF(1, 2, 3)'],
    ['mysql', '/*!40101 SET NAMES utf8mb4 */'],
    ['postgres', 'CREATE TABLE event (begin date)'],
  ])('keeps a body whole on %s: %s', (dialect, sql) => {
    const parts = analyse(`${sql};; SELECT 1; ${sql}; -- done`, lexicons[dialect]);
    expect(parts.map((part) => part.sql.trim())).toEqual([sql, 'SELECT 1', sql]);
  });
});

describe('an INSERT', () => {
  it.each<[Dialect, string, object]>([
    [
      'postgres',
      'INSERT INTO Sales."Order" VALUES (1), (2)',
      { table: { schema: 'sales', name: 'Order' }, rowCount: 2 },
    ],
    ['postgres', 'INSERT INTO t (a) OVERRIDING SYSTEM VALUE VALUES (1)', { rowCount: 1 }],
    ['postgres', 'INSERT INTO t DEFAULT VALUES', { rowCount: 1, tuples: [] }],
    ['postgres', 'INSERT INTO t VALUES (1) UNION SELECT 2', { rowCount: undefined }],
    ['postgres', 'INSERT INTO t SELECT 1 ON CONFLICT (a) DO UPDATE SET a = 2', { rowCount: undefined }],
    ['sqlite', 'INSERT OR IGNORE INTO [t] VALUES (1)', { table: { name: 't' }, onConflict: 'skip' }],
    ['mysql', 'INSERT IGNORE t SET a = 1', { table: { name: 't' }, rowCount: 1, onConflict: 'skip' }],
    [
      'mysql',
      'INSERT t (value) VALUE (1) ON DUPLICATE KEY UPDATE a = VALUES(a)',
      { rowCount: 1, onConflict: 'update' },
    ],
  ])('on %s: %s', (dialect, sql, outline) => {
    expect(parseInsert(first(sql, dialect))).toMatchObject(outline);
  });

  it.each([
    ['INSERT INTO t (a, b) VALUES (?, lower(?)) RETURNING id', true],
    ['INSERT INTO t (a) VALUES (?) ON CONFLICT (a) DO NOTHING', true],
    ['INSERT INTO t (a) VALUES (?) ON CONFLICT (a) DO UPDATE SET n = t.n + 1', false],
    ['INSERT INTO t (a) VALUES ((SELECT max(a) + 1 FROM t))', false],
    ['INSERT INTO t (a) VALUES (next_position(?))', false],
    ['INSERT INTO t (a) VALUES (mine.lower(?))', false],
    ['INSERT INTO t (a) VALUES (?) RETURNING a + ?', false],
    ['INSERT INTO t (a) SELECT ?', false],
  ])('%s may be repeated in one statement: %s', (sql, repeatable) => {
    expect(repeatableRow(first(sql)) !== undefined).toBe(repeatable);
  });
});

describe('the column that an ORDER BY term sorts by', () => {
  it.each([
    ['SELECT s.id, j.id AS jar_id FROM s, j ORDER BY s.id DESC, j.id', 'id jar_id', [0, 1]],
    ['SELECT j.n, s.*, j.id jar_id FROM s, j ORDER BY s.id, j.id, 1', 'n name id jar_id', [2, 3, 0]],
    ['SELECT j.id, s.id AS shelf FROM s, j ORDER BY id, s.id + 1', 'id shelf', [0, -1]],
    ['SELECT s.id % 2 AS id FROM s ORDER BY s.id', 'id', [-1]],
    ['SELECT s.*, j.* FROM s, j ORDER BY s.id', 'id id', [-1]],
  ])('%s', (sql, names, expected) => {
    const part = first(sql);
    const columns = names.split(' ').map((name) => ({ name }));
    expect(sortedColumns(part, parseSelect(part), columns)).toEqual(expected);
  });
});

it('forgets the oldest SQL once it has seen too much', () => {
  const memory = new SqlMemory<number>();
  for (let shape = 0; shape < 5000; shape++) memory.set(`SELECT ${shape}`, shape);
  expect([memory.get('SELECT 0'), memory.get('SELECT 4999')]).toEqual([undefined, 4999]);
});
