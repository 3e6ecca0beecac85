import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Background, BIN, eventually } from '../support/cli.js';
import { MISSPELT, NOTES, noteMapper } from '../support/notes-project.js';
import { Project, ROOT } from '../support/project.js';

const OUTPUT = 'src/note.mapper.gen.ts';

/** Starts watching. `run` waits for a run that prints a match for the pattern, and gives what was printed. */
function watch(project: Project, ...args: string[]) {
  const process = new Background(project.root, BIN, 'generate', '--watch', ...args);
  const run = (pattern: RegExp) =>
    process.until(new RegExp(`${pattern.source}[\\s\\S]*?Watching for changes\\.\\n`, 'm'));
  return { process, run, sound: () => run(/^\d+ mappers? with/) };
}

test('follows mappers, imported types, the schema and the config, and survives errors in each', async () => {
  const project = new Project(NOTES);
  const { process, run, sound } = watch(project);
  await sound();
  const first = project.read(OUTPUT);

  project.write({ 'src/note.mapper.ts': MISSPELT });
  await run(/note\.mapper\.ts:5:47 - error/);
  expect(project.read(OUTPUT)).toBe(first);

  project.write({ 'schema.sql': 'CREATE TABLE note (id INTEGER PRIMARY KEY, idd INTEGER, body TEXT NOT NULL);' });
  await sound();
  expect(project.read(OUTPUT)).toContain('idd');

  project.write({ 'src/note.ts': 'export interface Note { id: number; body: string; title: string }' });
  await run(/ - error .*title/);

  project.write({ 'tybatis.config.json': '{ "database": ' });
  await run(/tybatis\.config\.json:\d+:\d+ - error TB1802/);
  rmSync(project.path('tybatis.config.json'));
  await run(/No schema check/);
  expect(project.read(OUTPUT)).toContain('title');

  project.write({ 'tybatis.config.mjs': `export default ${NOTES['tybatis.config.json']};` });
  await run(/ - error .*title/);
  project.write({ 'tybatis.config.mjs': 'export default {};' });
  await run(/No schema check/);

  expect(await process.stop('SIGINT')).toBe(0);
});

test('follows new, replaced and deleted mappers, and restores deleted output', async () => {
  const project = new Project(NOTES);
  const { run, sound } = watch(project);
  await sound();

  const added = { 'a/b/note.ts': NOTES['src/note.ts'], 'a/b/new.mapper.ts': noteMapper(undefined, 'NewMapper') };
  project.write(added);
  await run(/^2 mappers/);
  expect(project.read('a/b/new.mapper.gen.ts')).toContain('NewMapper');

  // As an editor saves: twice, because a watcher on the file itself would miss the second time.
  for (const limit of [11, 12]) {
    project.write({ 'saving.tmp': noteMapper(`SELECT id, body FROM note WHERE id = #{id} LIMIT ${limit}`) });
    renameSync(project.path('saving.tmp'), project.path('src/note.mapper.ts'));
    await eventually(() => expect(project.read(OUTPUT)).toContain(`LIMIT ${limit}`));
  }

  rmSync(project.path(OUTPUT));
  await eventually(() => expect(project.read(OUTPUT)).toContain('LIMIT 12'));

  rmSync(project.path('a/b/new.mapper.ts'));
  await eventually(() => expect(existsSync(project.path('a/b/new.mapper.gen.ts'))).toBe(false));

  rmSync(project.path('a'), { recursive: true });
  mkdirSync(project.path('a/b'), { recursive: true });
  project.write(added);
  await eventually(() => expect(project.read('a/b/new.mapper.gen.ts')).toContain('NewMapper'));
});

test('follows XML, and files that are missing or lie outside the project', async () => {
  const xml = (limit: number) =>
    `<mapper namespace="notes"><select id="find">SELECT id, body FROM note WHERE id = #{id} LIMIT ${limit}</select></mapper>`;
  const project = new Project({
    'app/tybatis.config.json': '{}',
    'app/note.mapper.ts': `import type { Note } from '../types/note.js';
/**
 * @Mapper
 * @Xml ../sql/notes.xml
 */
export interface NoteMapper { find(id: number): Promise<Note | null> }`,
  });
  const { run, sound } = watch(project, '--config', 'app/tybatis.config.json');
  await run(/ - error /);

  project.write({ 'sql/notes.xml': xml(21) });
  await run(/ - error /);
  project.write({ 'types/note.ts': NOTES['src/note.ts'] });
  await sound();

  project.write({ 'sql/notes.xml': xml(22) });
  await eventually(() => expect(project.read('app/note.mapper.gen.ts')).toContain('LIMIT 22'));
});

test('follows a new migration', async () => {
  const migration = (change: string) => `exports.up = (knex) => knex.raw('${change}');\nexports.down = () => {};`;
  const project = new Project({
    ...NOTES,
    'tybatis.config.json': '{ "database": { "dialect": "sqlite", "migrations": "migrations" } }',
    'migrations/1_note.cjs': migration(NOTES['schema.sql']),
    'src/note.mapper.ts': MISSPELT,
  });
  const { run, sound } = watch(project);
  await run(/:5:47 - error/);
  project.write({ 'migrations/2_idd.cjs': migration('ALTER TABLE note ADD idd INTEGER') });
  await sound();
});

test('ends with the last of a burst of edits, and prints an array for each run with --json', async () => {
  const project = new Project(NOTES);
  const { process } = watch(project, '--json');
  expect(await process.until(/\n/)).toBe('[]\n');
  for (let limit = 1; limit <= 40; limit++) {
    project.write({ 'src/note.mapper.ts': noteMapper(`SELECT id, body FROM note WHERE id = #{id} LIMIT ${limit}`) });
    await new Promise((resolve) => setTimeout(resolve, 7));
  }
  await eventually(() => expect(project.read(OUTPUT)).toContain('LIMIT 40'));
  await process.stop('SIGTERM');
  for (const line of process.output.trimEnd().split('\n')) expect(JSON.parse(line)).toBeInstanceOf(Array);
});

test("the manual's VS Code task matches what is printed", async () => {
  const page = readFileSync(join(ROOT, 'docs/bundlers.md'), 'utf8');
  const [task] = JSON.parse(/```json\n(\{\s*"version"[^`]*)```/.exec(page)![1]!).tasks;
  const { pattern, background } = task.problemMatcher;
  expect(task.command).toBe('npx tybatis generate --watch');

  const lines = (await watch(new Project({ ...NOTES, 'src/note.mapper.ts': MISSPELT })).run(/Found/))
    .trim()
    .split('\n');
  expect(lines[0]).toMatch(new RegExp(background.beginsPattern));
  expect(lines.at(-1)).toMatch(new RegExp(background.endsPattern));
  const problems = lines.flatMap((line) => {
    const match = new RegExp(pattern.regexp).exec(line);
    return match ? [['file', 'line', 'column', 'severity', 'code', 'message'].map((key) => match[pattern[key]])] : [];
  });
  expect(problems).toEqual([
    ['src/note.mapper.ts', '5', '47', 'error', expect.stringMatching(/^TB\d{4}$/), expect.stringContaining('idd')],
  ]);
});
