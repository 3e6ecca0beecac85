// Node spends a third of a millisecond on each module that it loads, and the runtime and the compiler have hundreds. So
// the build joins each of them in one file. A module that is required from outside stays behind as a few lines that
// lead there, which keeps one copy of every class and of all state.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';

/** The compiler's imports of the runtime stay imports. */
const keepRuntimeApart = {
  name: 'keep-runtime-apart',
  setup: (build) =>
    build.onResolve({ filter: /\/runtime\/src\// }, ({ path }) => ({
      path: path.replace(/^(\.\.\/)+/, '../'),
      external: true,
    })),
};

export async function joinModules(root, name) {
  const require = createRequire(join(root, 'package.json'));
  const folder = join(root, 'dist', name, 'src');
  const bundle = join(root, 'dist', name, `${name}.js`);
  const isInside = (file) => file.startsWith(folder + sep);
  const scripts = readdirSync(join(root, 'dist'), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(root, 'dist', file));
  const exported = Object.values(require('./package.json').exports).map((target) => join(root, target));
  const required = scripts.filter((file) => !isInside(file)).flatMap(requiredBy);
  const entries = [...new Set([...exported, ...required].filter(isInside))].sort();
  const keyOf = (file) => relative(folder, file).replace(/\.js$/, '').replace(/\W/g, '_');

  const { outputFiles } = await require('esbuild').build({
    stdin: {
      contents: entries.map((file) => `export * as ${keyOf(file)} from ${specifier(folder, file)};`).join('\n'),
      resolveDir: join(root, 'packages', name, 'src'),
    },
    absWorkingDir: root,
    write: false,
    bundle: true,
    packages: 'external',
    plugins: [keepRuntimeApart],
    platform: 'node',
    target: 'node20.19',
    banner: { js: "'use strict';" },
    logLevel: 'warning',
  });
  // One character outside ASCII, even in a comment, makes Node hold the whole text in two bytes a character.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(bundle, outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped));

  for (const file of scripts.filter(isInside)) rmSync(file);
  const modules = require(bundle);
  for (const file of entries) {
    // Spelt out, because that is how Node finds the names that an ES module may import.
    const names = Object.keys(modules[keyOf(file)]).map((key) => `exports.${key} = source.${key};`);
    const source = `const source = require(${specifier(dirname(file), bundle)}).${keyOf(file)};`;
    const marker = "Object.defineProperty(exports, '__esModule', { value: true });";
    writeFileSync(file, `${["'use strict';", marker, source, ...names].join('\n')}\n`);
  }
}

function requiredBy(file) {
  const calls = readFileSync(file, 'utf8').matchAll(/\b(?:require|import)\(["'](\.[^"']+)["']\)/g);
  return [...calls].map(([, path]) => resolve(dirname(file), path));
}

function specifier(from, file) {
  return JSON.stringify(`./${relative(from, file).replaceAll(sep, '/')}`.replace(/^\.\/\.\./, '..'));
}
