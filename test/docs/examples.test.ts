import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { createDatabase, type Dialect, serverUrl } from '../support/databases.js';
import { Project, ROOT } from '../support/project.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).map((file) => `docs/${file}`),
]
  .filter((file) => file.endsWith('.md'))
  .map((file) => ({ file, text: readFileSync(join(ROOT, file), 'utf8') }));

/** A TypeScript block is the file that its first line names, and any other block the file that its fence names. */
function filesOf(text: string): Record<string, string> {
  const files: Record<string, string> = {};
  for (const [, language, fence = '', code = ''] of text.matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```$/gm)) {
    const name =
      /file=(\S+)/.exec(fence)?.[1] ?? (language === 'ts' ? /^\/\/ (\S+\.[cm]?ts)\b/.exec(code)?.[1] : undefined);
    if (name) files[name] = (files[name] ?? '') + code;
    else if (language === 'ts') throw new Error(`This example names no file:\n${code}`);
  }
  return files;
}

function run(project: Project, ...args: string[]) {
  const env = { ...process.env, TSX_TSCONFIG_PATH: project.path('tsconfig.run.json') };
  return promisify(execFile)(process.execPath, args, { cwd: project.root, env, timeout: 100_000 });
}

describe.each(PAGES.filter(({ text }) => text.includes('```ts')))('$file', ({ text }) => {
  const dialect = (/<!-- database: (\w+) -->/.exec(text)?.[1] ?? 'sqlite') as Dialect;

  test.skipIf(dialect !== 'sqlite' && !serverUrl(dialect))('its examples generate, compile and run', async () => {
    const files = filesOf(text);
    const db = await createDatabase(dialect);
    try {
      if (files['schema.sql']) await db.exec(files['schema.sql']);
      const project = new Project({
        'db.ts': `import createKnex from 'knex';
          import { createSession } from 'tybatis';
          export const knex = createKnex(${JSON.stringify(db.config)});
          export const session = createSession({ knex });`,
        'vitest.config.ts': 'export default {};',
        ...files,
      });
      const { compilerOptions } = JSON.parse(project.read('tsconfig.json'));
      // Nest injects through parameter decorators, and an example may declare more than it goes on to use.
      const options = { ...compilerOptions, experimentalDecorators: text.includes('@nestjs/'), noUnusedLocals: false };
      project.write({
        'tsconfig.json': JSON.stringify({ compilerOptions: options }),
        'tsconfig.run.json': JSON.stringify({ compilerOptions: { ...options, paths: undefined } }),
      });

      expect(await project.diagnostics()).toEqual([]);
      expect(await project.typecheck()).toBe('');
      for (const main of Object.keys(files).filter((name) => /(?:^|\/)main\.ts$/.test(name))) {
        await run(
          project,
          '--import',
          'tsx',
          '--input-type=module',
          '--eval',
          `await import('./${main}'); process.exit();`,
        );
      }
      if (Object.keys(files).some((name) => name.endsWith('.test.ts')))
        await run(project, join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run');
    } finally {
      await db.drop();
    }
  });
});

test('every link between pages leads to a file and a heading', () => {
  const broken = PAGES.flatMap(({ file, text }) =>
    [...text.replace(/^```[\s\S]*?^```$/gm, '').matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => !leadsSomewhere(path ? join(file, '..', path) : file, anchor))
      .map(([link]) => `${file} ${link}`),
  );
  expect(broken).toEqual([]);
});

function leadsSomewhere(path: string, anchor: string | undefined): boolean {
  if (!anchor) return existsSync(join(ROOT, path));
  const headings = PAGES.find(({ file }) => file === path)?.text.match(/^#+ .*/gm) ?? [];
  return headings.some(
    (heading) =>
      heading
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-')
        .toLowerCase() === anchor,
  );
}

test('the diagnostic codes in the source are exactly those that the docs explain', () => {
  const sources = readdirSync(join(ROOT, 'packages'))
    .flatMap((name) => readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
  const explained = PAGES.filter(({ file }) => file.startsWith('docs/diagnostics/')).map(({ text }) => text);
  const codes = (texts: string[], pattern: RegExp) =>
    [...new Set(texts.flatMap((text) => text.match(pattern) ?? []))].sort();
  expect(codes(explained, /(?<=^\| `?)TB\d{4}/gm)).toEqual(codes(sources, /(?<=')TB\d{4}(?=')/g));
});
