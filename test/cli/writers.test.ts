import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tybatis } from '../support/cli.js';
import { NOTES } from '../support/notes-project.js';
import { Project } from '../support/project.js';

const DATABASE = {
  'tybatis.config.json': NOTES['tybatis.config.json'],
  'schema.sql': `${NOTES['schema.sql']} CREATE TABLE tag (id INTEGER PRIMARY KEY); CREATE TABLE zone (id INTEGER PRIMARY KEY);`,
};

test('import writes a mapper that generates, and keeps it the next time', async () => {
  const project = new Project({
    ...DATABASE,
    'Notes.xml': `<mapper namespace="app.NoteMapper">
      <select id="body" parameterType="int" resultType="string">SELECT body FROM note WHERE id = #{id}</select>
    </mapper>`,
  });
  const call = ['import', 'Notes.xml', '--out', 'src'];
  expect(await tybatis(project.root, ...call)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^created src\/\S+\.mapper\.ts\n[\s\S]*Imported 1 of 1 statement into 1 file/),
  });
  expect(await project.generate()).toMatchObject({ ok: true, statements: 1 });
  expect((await tybatis(project.root, ...call)).stdout).toMatch(/^kept src\//);

  const missing = await tybatis(project.root, 'import', 'Absent.xml', '--out', 'src', '--json');
  expect([missing.status, JSON.parse(missing.stdout)]).toEqual([1, [expect.objectContaining({ severity: 'error' })]]);
});

test('scaffold writes the chosen tables, and with --dry-run nothing', async () => {
  const project = new Project(DATABASE);
  const call = ['scaffold', '--out', 'src', '--tables', 'note, tag'];
  expect((await tybatis(project.root, ...call, '--dry-run')).stdout).toContain('would create src/note.mapper.ts');
  expect(existsSync(project.path('src'))).toBe(false);

  expect(await tybatis(project.root, ...call)).toMatchObject({ status: 0, stderr: '' });
  expect(readdirSync(project.path('src')).sort()).toEqual(['note.mapper.ts', 'tag.mapper.ts']);
  expect((await tybatis(project.root, ...call)).stdout).toBe('0 files created, 0 merged, 2 unchanged.\n');
  expect(await tybatis(project.root, 'scaffold', '--out', 'src', '--tables', 'nate')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Did you mean 'note'?"),
  });
});

test('Ctrl-C stops scaffold between two files', async () => {
  const tables = Array.from({ length: 50 }, (_, index) => `CREATE TABLE t${index} (id INTEGER PRIMARY KEY);`);
  const project = new Project({
    'schema.sql': tables.join('\n'),
    'tybatis.config.mjs': `let seen = 0;
      function source(text) {
        if (++seen === 2) process.kill(process.pid, 'SIGINT');
        return text;
      }
      export default { ...${NOTES['tybatis.config.json']}, scaffold: { plugins: [{ source }] } };`,
  });
  expect(await tybatis(project.root, 'scaffold', '--out', 'src')).toMatchObject({
    status: 130,
    stderr: expect.stringContaining('Interrupted'),
  });
  const written = readdirSync(project.path('src'));
  expect(written.length).toBeLessThan(tables.length);
  expect(await project.generate()).toMatchObject({ ok: true, mappers: written.length });
});

test('migration writes the difference once', async () => {
  const project = new Project({
    'tybatis.config.json': '{ "database": { "dialect": "sqlite", "migrations": "migrations" } }',
    'migrations/.keep': '',
    'note.mapper.ts': '/** @Table */\nexport interface Note {\n  /** @Id */\n  id: number;\n  body: string;\n}',
  });
  expect(await tybatis(project.root, 'migration', 'add_notes')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^created migrations\/\d+_add_notes\.\w+\n {2}.*note/),
  });
  expect((await tybatis(project.root, 'migration', 'again')).stdout).toBe('There is nothing to migrate.\n');
});
