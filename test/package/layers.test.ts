import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { ts } from 'ts-morph';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { node } from '../support/cli.js';
import { ROOT } from '../support/project.js';

const PACKAGES = join(ROOT, 'packages');

const MAY_IMPORT = {
  runtime: [],
  compiler: ['runtime'],
  scaffold: ['compiler', 'runtime'],
  integrations: ['compiler', 'runtime'],
  cli: ['scaffold', 'compiler', 'runtime'],
};

function sources(name: string): { file: string; text: string }[] {
  const folder = join(PACKAGES, name, 'src');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => ({ file: join(folder, file), text: readFileSync(join(folder, file), 'utf8') }));
}

/** What a package imports: other packages of the workspace, and libraries, by name. */
function importsOf(name: string): { file: string; target: string }[] {
  return sources(name).flatMap(({ file, text }) =>
    ts
      .preProcessFile(text, true, true)
      .importedFiles.filter(({ fileName }) => !isBuiltin(fileName))
      .map(({ fileName }) => ({
        file: relative(ROOT, file),
        target: fileName.startsWith('.')
          ? relative(PACKAGES, join(dirname(file), fileName)).split(sep)[0]!
          : /^(@[^/]+\/)?[^/]+/.exec(fileName)![0],
      })),
  );
}

/** The libraries that loading an entry point pulls in. */
async function loadedBy(entry: string): Promise<string[]> {
  const script = `require('${entry}'); console.log(Object.keys(require.cache).join('\\n'))`;
  const { status, stdout } = await node(ROOT, '-e', script);
  expect(status).toBe(0);
  const names = stdout.matchAll(/.*(?:node_modules|dist(?=[\\/]\w+[\\/]src))[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/g);
  return [...new Set(Array.from(names, ([, name]) => name!.replace('\\', '/')))];
}

test.each(Object.entries(MAY_IMPORT))('%s imports only %j and declared libraries', (name, below) => {
  const allowed = [name, ...below, ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })];
  const imports = importsOf(name);
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(({ target }) => !allowed.includes(target))).toEqual([]);
});

test('every dependency is used', () => {
  const used = Object.keys(MAY_IMPORT).flatMap((name) => importsOf(name).map(({ target }) => target));
  expect(Object.keys(manifest.dependencies).filter((name) => !used.includes(name))).toEqual([]);
});

test('the runtime imports none of the build tools, and evaluates no code', () => {
  const buildTools = ['ts-morph', '@rgrove/parse-xml', 'zod', 'jiti'];
  expect(importsOf('runtime').filter(({ target }) => buildTools.includes(target))).toEqual([]);
  const evaluates = /\beval\(|\bFunction\(|['"](node:)?vm['"]/;
  expect(sources('runtime').flatMap(({ file, text }) => (evaluates.test(text) ? file : []))).toEqual([]);
});

test.each([
  ['tybatis', []],
  ['tybatis/internal', []],
  ['tybatis/testing', []],
  ['tybatis/redis', []],
  ['tybatis/opentelemetry', ['@opentelemetry/api']],
  ['tybatis/nestjs', ['@nestjs/common', '@nestjs/core']],
])('loading %s loads no build tool, and of the optional peers only %j', async (entry, peers) => {
  const loaded = await loadedBy(entry);
  expect(loaded).toContain('runtime');
  expect(loaded.filter((name) => ['compiler', 'ts-morph', '@rgrove/parse-xml', 'zod'].includes(name))).toEqual([]);
  expect(loaded.filter((name) => name in manifest.peerDependenciesMeta).sort()).toEqual(peers);
});
