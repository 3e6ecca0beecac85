import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, node, run, tybatis } from '../support/cli.js';
import { MISSPELT, NOTES, noteMapper } from '../support/notes-project.js';
import { Project } from '../support/project.js';

const ESCAPE = '\x1b';

test('generate sums up what it wrote and checked, and --check notices stale output', async () => {
  const project = new Project(NOTES);
  expect((await tybatis(project.root, 'generate', '--check')).status).toBe(1);
  expect(existsSync(project.path('src/note.mapper.gen.ts'))).toBe(false);

  expect(await tybatis(project.root, 'generate')).toEqual({
    status: 0,
    stdout: expect.stringMatching(
      /^1 mapper with 1 statement: 1 file written\. Checked 1 statement in 1 variant against the schema; 0 could not be checked\. \([\d.]+s\)\n$/,
    ),
    stderr: '',
  });
  expect(await tybatis(project.root, 'generate', '--check', '--json')).toEqual({
    status: 0,
    stdout: '[]\n',
    stderr: '',
  });
});

test('a diagnostic has its place, a code frame and a suggestion, and no colour in a pipe', async () => {
  const project = new Project({ ...NOTES, 'src/note.mapper.ts': MISSPELT });
  const { status, stdout, stderr } = await run(project.root, process.execPath, [BIN, 'generate'], { FORCE_COLOR: '1' });
  const [heading, ...rest] = stdout.split('\n');
  expect([status, stderr]).toEqual([1, '']);
  expect(heading).toMatch(/^src\/note\.mapper\.ts:5:47 - error TB14\d\d: .*idd/);
  expect(rest).toEqual([
    '',
    '  4 | export interface NoteMapper {',
    '> 5 |   /** @Select SELECT id, body FROM note WHERE idd = #{id} */',
    '    |                                               ^^^',
    '  6 |   find(id: number): Promise<Note | null>;',
    '',
    "  Did you mean 'id'?",
    '',
    expect.stringMatching(/^Found 1 error\. /),
    '',
  ]);
});

test('--json prints only the array, and --no-database skips the schema check', async () => {
  const project = new Project({ ...NOTES, 'src/note.mapper.ts': MISSPELT });
  const { status, stdout, stderr } = await tybatis(project.root, 'generate', '--json');
  expect([status, stderr]).toEqual([1, '']);
  expect(JSON.parse(stdout)).toEqual([
    {
      file: 'src/note.mapper.ts',
      line: 5,
      column: 47,
      severity: 'error',
      code: expect.stringMatching(/^TB14\d\d$/),
      message: expect.stringMatching(/idd.* Did you mean 'id'\?$/),
    },
  ]);
  expect(await tybatis(project.root, 'generate', '--no-database')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Schema check skipped.'),
  });
});

test('--json stays JSON when the config prints', async () => {
  const project = new Project({ 'loud.mjs': "console.log('loading .env');\nexport default {};" });
  const outcome = await tybatis(project.root, 'generate', '--json', '--config', 'loud.mjs');
  expect(JSON.parse(outcome.stdout)).toBeInstanceOf(Array);
  expect(outcome.stderr).toBe('loading .env\n');
});

test('a code frame clips a long line, aligns wide characters and passes on no control character', async () => {
  const sql = `SELECT id, body FROM note WHERE body <> '${'x'.repeat(5000)}${ESCAPE}[2J 注' AND id = #{di}`;
  const { stdout } = await tybatis(new Project({ ...NOTES, 'src/note.mapper.ts': noteMapper(sql) }).root, 'generate');
  const lines = stdout.split('\n');
  const marked = lines.findIndex((line) => line.startsWith('> 5 |'));
  expect(lines[marked]!.length).toBeLessThan(200);
  expect(lines[marked + 1]!.indexOf('^')).toBe(lines[marked]!.indexOf('di}') + 1);
  expect(stdout).not.toContain(ESCAPE);
});

test('a terminal gets colour and progress, unless NO_COLOR is set', async () => {
  const project = new Project({
    ...NOTES,
    'src/note.mapper.ts': MISSPELT,
    'terminal.cjs': 'process.stdout.isTTY = process.stderr.isTTY = true;',
  });
  const onTerminal = (NO_COLOR: string) =>
    run(project.root, process.execPath, ['-r', './terminal.cjs', BIN, 'generate'], { TERM: 'xterm', NO_COLOR });
  const { stdout, stderr } = await onTerminal('');
  expect(stdout).toContain(`${ESCAPE}[31merror`);
  expect(stderr).toContain('1/1 Reading mappers');
  expect(stderr.endsWith(`\r${ESCAPE}[K`)).toBe(true);
  expect((await onTerminal('1')).stdout).not.toContain(ESCAPE);
});

test('help loads neither the compiler nor zod', async () => {
  const project = new Project({
    'loaded.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));",
  });
  const { stderr } = await node(project.root, '-r', './loaded.cjs', BIN, 'generate', '--help');
  expect(stderr).toContain('help.js');
  expect(stderr).not.toMatch(/ts-morph|zod/);
});
