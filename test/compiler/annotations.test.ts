import { render } from 'tybatis/testing';
import { beforeAll, expect, test } from 'vitest';
import { Project } from '../support/project.js';

const SOURCE = String.raw`
/** Jars, by their labels.
 * @Mapper @Timeout 5s
 */
export interface Größe {
  /**
   * Mail to a@b.example is no tag.
   * @Select SELECT tags
   *   FROM jar WHERE tags
   *   @> '{a}' AND words
   *   @@ query AND note = 'hi @bob' AND n =
   *   @var
   * @param _unused not SQL
   * @returns nor this
   */
  atSigns(_unused: number): Promise<string[]>;

  /**
   * @Select SELECT
   *   * FROM jar
   */
  starredStar(): Promise<{ id: number }[]>;

  /**
    @Select SELECT 2
      * 3
   */
  starless(): Promise<number>;

  /** @Select SELECT /* hint *\/ 1 */
  commentEnd(): Promise<number>;

  /** @Select("SELECT \"label\" " + "FROM jar WHERE id = #{id}") */
  javaStyle(id: number): Promise<string>;

  /** @Select(value = { "SELECT 1", "FROM jar" }) */
  javaLines(): Promise<number[]>;

  /** @Select (SELECT 1) UNION (SELECT 2) */
  parenthesised(): Promise<number[]>;

  /** @Batch @Insert INSERT INTO jar (größe) VALUES (#{größe}) */
  sharedLine(jars: { größe: number }[]): Promise<void>;

  /** @Select SELECT '\' AS ${'`a``b`'}, '"''' AS "c" */
  quotes(): Promise<Record<string, unknown>>;

  /** @Select SELECT #{session}, #{delete_}, #{findById} */
  'odd name'(session: number, delete_: number, findById: number): Promise<number>;

  /** @Select SELECT #{first} WHERE 1 IN (#{rest}) */
  delete(first: number, ...rest: number[]): Promise<number>;

  /** @Select SELECT #{id} */
  findById: ({ id }: { id: number }) => Promise<number>;
}
`;

let project: Project;
let sql: any;

beforeAll(async () => {
  project = new Project({ 'größe.mapper.ts': SOURCE });
  sql = render((await project.build()).Größe);
});

const text = (rendered: { sql: string }) => rendered.sql.replace(/\s+/g, ' ');

test('SQL runs on through @>, @@ and @var, up to a JSDoc tag', () => {
  expect(text(sql.atSigns(0))).toBe(
    "SELECT tags FROM jar WHERE tags @> '{a}' AND words @@ query AND note = 'hi @bob' AND n = @var",
  );
});

test("a star that is SQL survives, and the comment's own do not", () => {
  expect(text(sql.starredStar())).toBe('SELECT * FROM jar');
  expect(text(sql.starless())).toBe('SELECT 2 * 3');
  expect(text(sql.commentEnd())).toBe('SELECT /* hint */ 1');
});

test("Java's quoted forms are accepted", () => {
  expect(sql.javaStyle(3)).toEqual({ sql: 'SELECT "label" FROM jar WHERE id = ?', values: [3] });
  expect(text(sql.javaLines())).toBe('SELECT 1 FROM jar');
  expect(text(sql.parenthesised())).toBe('(SELECT 1) UNION (SELECT 2)');
});

test('tags share a line, and names need not be ASCII', () => {
  expect(sql.sharedLine([{ größe: 1 }, { größe: 2 }]).values).toEqual([1, 2]);
});

test('quotes, backticks and backslashes pass through generated code', () => {
  expect(sql.quotes().sql).toBe("SELECT '\\' AS `a``b`, '\"''' AS \"c\"");
});

test('any method or parameter name works, as do rest and destructured parameters', () => {
  expect(sql['odd name'](1, 2, 3).values).toEqual([1, 2, 3]);
  expect(sql.delete(1, 2, 3).values).toEqual([1, 2, 3]);
  expect(sql.findById({ id: 4 }).values).toEqual([4]);
});

test.each([5, 6, 7] as const)('the output passes TypeScript %i', async (version) => {
  expect(await project.typecheck(version)).toBe('');
});

test.each([
  ['a BOM and CRLF', Buffer.from(`\ufeff${SOURCE.replaceAll('\n', '\r\n')}`)],
  ['CR', Buffer.from(SOURCE.replaceAll('\n', '\r'))],
  ['UTF-16LE', Buffer.from(`\ufeff${SOURCE}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${SOURCE}`, 'utf16le').swap16()],
])('source with %s gives the same output', async (_, bytes) => {
  const variant = new Project({ 'größe.mapper.ts': bytes });
  expect(await variant.diagnostics()).toEqual([]);
  expect(variant.read('größe.mapper.gen.ts')).toBe(project.read('größe.mapper.gen.ts'));
});

test('source in a code page is refused at the first byte that is not UTF-8', async () => {
  const latin = new Project({ 'a.mapper.ts': Buffer.from(SOURCE, 'latin1') });
  expect(await latin.diagnostics()).toEqual([
    expect.stringMatching(/^a.mapper.ts:5:20 error TB1902 The file is not valid UTF-8/),
  ]);
});
