import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { createSession } from 'tybatis';
import { describe, expect, it } from 'vitest';
import { describeEachDatabase } from '../support/databases.js';
import { type Project, ROOT } from '../support/project.js';
import { configure, projectOn, projectWith, scaffoldInto } from './support.js';

const FILE = 'db/jar.mapper.ts';
const jar = (columns = 'label TEXT NOT NULL') => `CREATE TABLE jar (id INTEGER PRIMARY KEY, ${columns});`;

function edit(project: Project, ...pairs: [string | RegExp, string][]): string {
  let text = project.read(FILE);
  for (const [from, to] of pairs) {
    expect(text).toMatch(from);
    text = text.replace(from, to);
  }
  project.write({ [FILE]: text });
  return text;
}

async function scaffolded(schema = jar(), options = {}): Promise<Project> {
  const project = projectWith(schema, options);
  await scaffoldInto(project);
  return project;
}

describeEachDatabase('scaffolding again', (db) => {
  it('keeps an added method, adds a new column once, and then changes nothing', async () => {
    await db.exec('CREATE TABLE jar (id SERIAL_KEY, label VARCHAR(9) NOT NULL)');
    const project = projectOn(db);
    await scaffoldInto(project);
    const method = '  /** @Select SELECT label FROM jar ORDER BY label */\n  labels( ):Promise<string[]>\n';
    edit(project, [/}\n$/, `${method}}\n`], ['label: string;', 'label: string;\n  nickname?: string;']);
    await db.exec('ALTER TABLE jar ADD COLUMN size INTEGER');

    expect(await scaffoldInto(project)).toMatchObject({ merged: ['jar.mapper.ts'], notes: [] });
    const merged = project.read(FILE);
    expect(merged).toContain(method);
    expect(merged.match(/^ {2}size: number \| null;$/gm)).toHaveLength(1);
    const { mtimeMs } = statSync(project.path(FILE));
    expect(await scaffoldInto(project)).toMatchObject({ merged: [], unchanged: ['jar.mapper.ts'] });
    expect([project.read(FILE), statSync(project.path(FILE)).mtimeMs]).toEqual([merged, mtimeMs]);

    const jars: any = createSession({ knex: db.knex }).getMapper((await project.build()).JarMapper);
    const id = await jars.insert({ label: 'fig', size: 2, nickname: 'not a column' });
    await jars.updateByPrimaryKeySelective({ id, size: 3, nickname: 'nor here' });
    expect(await jars.selectByPrimaryKey(id)).toEqual({ id, label: 'fig', size: 3 });
    expect(await jars.labels()).toEqual(['fig']);
  });
});

describe('merging', () => {
  const ADDITIONS: [string | RegExp, string][] = [
    [/^/, "// Licence\n\nimport   type {Named} from './named.js' // mine\n"],
    ['interface Jar {', 'interface Jar extends Named { // opening'],
    ['id: number;', 'id: number; // the key'],
    ['label: string;', 'label: string; /* trailing */\n\n\t// my own\n\tcolour?: "red"'],
    ['interface JarMapper {', 'interface JarMapper\n  extends Named {'],
    ['  /**\n   * @Delete', '  // Careful.\n  /**\n   * @Delete'],
    [/$/, 'export const MINE = `a\n  b`'],
  ];

  it.each([
    ['a column is added', jar(), jar('label TEXT NOT NULL, size INTEGER')],
    ['a column is dropped', jar('size INTEGER, label TEXT NOT NULL'), jar()],
    ['a type changes', jar('size INTEGER, label TEXT NOT NULL'), jar('size DATE, label TEXT NOT NULL')],
    ['a large object comes', jar(), jar('photo BLOB, label TEXT NOT NULL')],
    ['a large object goes', jar('photo BLOB, label TEXT NOT NULL'), jar()],
  ])('gives what the same edits to a fresh file would, when %s', async (name, before, after) => {
    const [project, fresh] = [await scaffolded(before), await scaffolded(after)];
    // A person's property stays after the generated ones that follow the same line.
    const last = name.includes('added')
      ? [['size: number | null;', '$&\n\n\t// my own\n\tcolour?: "red"'] as [string, string]]
      : [];
    edit(project, ...ADDITIONS);
    const trailingOnly: [string, string] = ['label: string;', '$& /* trailing */'];
    const expected = edit(fresh, ...(last.length > 0 ? [...ADDITIONS.with(3, trailingOnly), ...last] : ADDITIONS));
    project.write({ 'schema.sql': after });
    expect((await scaffoldInto(project)).notes).toEqual([]);
    expect(project.read(FILE)).toBe(expected);
  });

  it("keeps a file's byte-order mark, line ends and permissions", async () => {
    const after = jar('label TEXT NOT NULL, photo BLOB');
    const [project, fresh] = [await scaffolded(), await scaffolded(after, { zod: true })];
    const windows = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    project.write({ [FILE]: windows(project.read(FILE)) });
    chmodSync(project.path(FILE), 0o600);
    expect(await scaffoldInto(project)).toMatchObject({ unchanged: ['jar.mapper.ts'], notes: [] });
    project.write({ 'schema.sql': after });
    configure(project, { zod: true });
    await scaffoldInto(project);
    expect(project.read(FILE)).toBe(windows(fresh.read(FILE)));
    expect(statSync(project.path(FILE)).mode & 0o777).toBe(0o600);
  });

  it('does not take a formatter for an edit', async () => {
    const project = await scaffolded(jar("label TEXT NOT NULL, taste TEXT CHECK (taste IN ('sweet', 'sour'))"), {
      zod: true,
      trimStrings: true,
    });
    const style = [
      '--indent-style=tab',
      '--line-width=30',
      '--semicolons=as-needed',
      '--javascript-formatter-quote-style=double',
      '--arrow-parentheses=as-needed',
    ];
    const biome = join(ROOT, 'test/node_modules/.bin/biome');
    const formatted = execFileSync(biome, ['format', '--stdin-file-path=jar.ts', ...style], {
      input: project.read(FILE),
    }).toString();
    expect(formatted).toContain('\t\t| "sweet"');
    project.write({ [FILE]: formatted });
    expect(await scaffoldInto(project)).toMatchObject({ unchanged: ['jar.mapper.ts'], notes: [] });
    project.write({ 'schema.sql': jar('label TEXT NOT NULL, size INTEGER') });
    expect(await scaffoldInto(project)).toMatchObject({ merged: ['jar.mapper.ts'], notes: [] });
    expect(project.read(FILE)).toContain('\n\tsize: number | null;');
    expect(project.read(FILE)).not.toContain('taste');
  });

  it('keeps and reports an edited member, until its marker says otherwise', async () => {
    const project = await scaffolded();
    edit(
      project,
      ['FROM "jar" WHERE "id" = #{key}', '$& AND 1'],
      ['label: string;', 'label: /* never empty */ string;'],
    );
    project.write({ 'schema.sql': jar('label TEXT, size INTEGER') });
    const { ok, diagnostics, notes } = await scaffoldInto(project);
    expect(ok).toBe(true);
    expect(notes).toEqual([
      "warning TB1515 'label' was edited after it was generated, so it is kept as it is.",
      "warning TB1515 'selectByPrimaryKey' was edited after it was generated, so it is kept as it is.",
    ]);
    const lines = project.read(FILE).split('\n');
    expect(lines[diagnostics[1]!.line - 2]).toBe(
      '   * @Select SELECT "id", "label" FROM "jar" WHERE "id" = #{key} AND 1',
    );
    expect(lines).toContain('  label: /* never empty */ string;');

    edit(project, [/(AND 1\n {3}\* @Generated) \w+/, '$1'], [/\/\*\* @Generated \w+ \*\/\n {2}label/, 'label']);
    expect((await scaffoldInto(project)).notes).toEqual([]);
    expect(project.read(FILE)).toContain('SELECT "id", "label", "size" FROM "jar" WHERE "id" = #{key}\n');
    expect(project.read(FILE).match(/^ {2}label: .*/gm)).toEqual(['  label: /* never empty */ string;']);
  });

  it('takes an edited member back once the table agrees with it', async () => {
    const [project, fresh] = [await scaffolded(), await scaffolded(jar('label TEXT'))];
    edit(project, ['label: string;', 'label: string | null;']);
    project.write({ 'schema.sql': jar('label TEXT') });
    expect((await scaffoldInto(project)).notes).toEqual([]);
    expect(project.read(FILE)).toBe(fresh.read(FILE));
  });

  it('keeps and reports the file of a table that is gone', async () => {
    const project = await scaffolded();
    const before = project.read(FILE);
    project.write({ 'schema.sql': 'CREATE TABLE lid (id INT);', 'db/mine.mapper.ts': '' });
    expect((await scaffoldInto(project)).diagnostics).toMatchObject([{ code: 'TB1517', file: project.path(FILE) }]);
    expect(project.read(FILE)).toBe(before);
  });

  it("keeps a person's comment wherever it is put, and is then stable", async () => {
    const project = await scaffolded(jar('label TEXT NOT NULL, photo BLOB'));
    const lines = project.read(FILE).split('\n');
    project.write({ 'schema.sql': jar('size INTEGER, label TEXT') });
    const places = fc.uniqueArray(fc.nat(lines.length - 1), { minLength: 1, maxLength: 12 });
    const property = fc.asyncProperty(places, fc.boolean(), async (chosen, trailing) => {
      const commented = lines.map((line, index) => {
        if (!chosen.includes(index)) return line;
        return trailing ? `${line} // mine ${index};` : `// mine ${index};\n${line}`;
      });
      project.write({ [FILE]: commented.join('\n') });
      expect((await scaffoldInto(project)).merged).toEqual(['jar.mapper.ts']);
      for (const index of chosen) expect(project.read(FILE).split(`// mine ${index};`)).toHaveLength(2);
      expect(project.read(FILE)).toMatch(/^ {2}size: number \| null;$/m);
      expect((await scaffoldInto(project)).unchanged).toEqual(['jar.mapper.ts']);
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });

  it('takes away what is no longer generated, unless a person uses it', async () => {
    const off = [
      'selectByExample',
      'countByExample',
      'updateByExample',
      'updateByExampleSelective',
      'deleteByExample',
      'updateByPrimaryKeySelective',
    ];
    const options = { methods: Object.fromEntries(off.map((method) => [method, false])) };
    const rich = { zod: true, trimStrings: true };
    const [project, used, fresh] = [
      await scaffolded(jar(), rich),
      await scaffolded(jar(), rich),
      await scaffolded(jar(), options),
    ];
    edit(used, [/$/, 'export type Mine = [JarChanges, Example<Jar>];\n']);
    for (const one of [project, used]) {
      configure(one, options);
      await scaffoldInto(one);
    }
    expect(project.read(FILE)).toBe(fresh.read(FILE));
    expect(used.read(FILE)).toContain('export type JarChanges');
    expect(await used.typecheck()).toBe('');

    for (const one of [project, fresh]) configure(one, rich);
    fresh.write({ [FILE]: '' });
    for (const one of [project, fresh]) await scaffoldInto(one);
    expect(project.read(FILE)).toBe(fresh.read(FILE));
  });

  it('adds a root interface beside those that a person added', async () => {
    const project = await scaffolded();
    edit(project, ['interface JarMapper', '$& extends Mine']);
    configure(project, { rootInterface: 'tybatis#SessionControl', rootModel: './row.ts#Row' });
    await scaffoldInto(project);
    expect(project.read(FILE)).toContain('interface JarMapper extends Mine, SessionControl {');
    expect(project.read(FILE)).toContain('interface Jar extends Row {');
    expect(project.read(FILE)).toContain("import type { Row } from '../row.js';");
    expect((await scaffoldInto(project)).merged).toEqual([]);
  });

  it.each<[string, (text: string) => string | Uint8Array, string]>([
    ['a syntax error', (text) => text.replace('label: string;', 'label: (string;'), 'it has a syntax error'],
    ['conflict markers', (text) => `<<<<<<< ours\n${text}=======\n>>>>>>> theirs\n`, 'it has a syntax error'],
    ['no marker', () => 'export interface Jar { mine: true }\n', 'nothing in it is marked @Generated'],
    ['a class for a model', (text) => text.replace('interface Jar ', 'class Jar '), 'Jar is no longer an interface'],
    ['a renamed mapper', (text) => text.replace('JarMapper', 'Jars'), 'it has Jars in place of JarMapper'],
    ['another table', (text) => text.replace('@Table jar', '@Table jar_'), 'it belongs to the table jar_'],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), 'it is not UTF-8'],
    ['Latin-1', (text) => Buffer.from(`// é\n${text}`, 'latin1'), 'not valid UTF-8'],
  ])('leaves a file with %s untouched, and writes the others', async (_, change, reason) => {
    const project = await scaffolded();
    project.write({
      [FILE]: change(project.read(FILE)),
      'schema.sql': `${jar('size INTEGER')} CREATE TABLE lid (id INT);`,
    });
    const before = readFileSync(project.path(FILE));
    const result = await scaffoldInto(project);
    expect(result).toMatchObject({ ok: false, skipped: ['jar.mapper.ts'], created: ['lid.mapper.ts'] });
    expect(result.notes).toEqual([expect.stringContaining(reason)]);
    expect(readFileSync(project.path(FILE))).toEqual(before);
  });

  it('reads the markers of the first release', async () => {
    const project = await scaffolded(jar('label INTEGER'));
    // The digits are the start of the SHA-256 of `@Length 9 label : "fig" string`.
    edit(project, [
      /\/\*\* @Generated \w+ \*\/\n {2}label: .*/,
      "/** @Length 9 @Generated dabfcee3 */\n  label: 'fig' | string;",
    ]);
    expect((await scaffoldInto(project)).notes).toEqual([]);
    expect(project.read(FILE)).toContain('label: number | null;');
  });
});
