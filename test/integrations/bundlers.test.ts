import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { rollup, watch as watchRollup } from 'rollup';
import tybatis from 'tybatis/unplugin';
import { createLogger, createServer, build as viteBuild } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import { Background, eventually, node } from '../support/cli.js';
import { describeEachDatabase } from '../support/databases.js';
import { MISSPELT, NOTES, noteMapper } from '../support/notes-project.js';
import { Project, ROOT } from '../support/project.js';

const APP = {
  ...NOTES,
  'src/main.ts': "export { NoteMapper } from './note.mapper.gen.js';",
  'loader.cjs': "module.exports = (code) => require('esbuild').transformSync(code, { loader: 'ts' }).code;",
};
const limited = (limit: number) => noteMapper(`SELECT id, body FROM note WHERE id = #{id} LIMIT ${limit}`);

interface Bundler {
  /** Gives the bundle, or rejects with the bundler's errors. */
  build(project: Project): Promise<string>;
  /** Reports each bundle, or the errors in its place. */
  watch(project: Project, report: (outcome: string) => void): Promise<() => Promise<unknown>>;
}

const viteOptions = (project: Project, watch: object | null) => ({
  root: project.root,
  configFile: false as const,
  logLevel: 'silent' as const,
  plugins: [tybatis.vite()],
  build: { ssr: 'src/main.ts', watch },
  ssr: { external: ['tybatis'] },
});

const rollupOptions = (project: Project) => ({
  input: project.path('src/main.ts'),
  external: /^tybatis/,
  output: { file: project.path('dist/main.js') },
  plugins: [
    tybatis.rollup({ cwd: project.root }),
    {
      name: 'typescript',
      resolveId: (id: string) => (id.startsWith('./') ? project.path(`src/${id.replace(/js$/, 'ts')}`) : null),
      transform: (code: string) => esbuild.transformSync(code, { loader: 'ts' }).code,
    },
  ],
});

const esbuildOptions = (project: Project, ...plugins: esbuild.Plugin[]) => ({
  absWorkingDir: project.root,
  entryPoints: ['src/main.ts'],
  bundle: true,
  external: ['tybatis/internal'],
  write: false as const,
  logLevel: 'silent' as const,
  plugins: [tybatis.esbuild(), ...plugins],
});

const webpackCompiler = (project: Project) =>
  webpack({
    context: project.root,
    mode: 'development',
    devtool: false,
    entry: './src/main.ts',
    output: { path: project.path('dist'), module: false },
    externals: { 'tybatis/internal': 'commonjs tybatis/internal' },
    resolve: { extensionAlias: { '.js': ['.ts'] } },
    module: { rules: [{ test: /\.ts$/, loader: project.path('loader.cjs') }] },
    plugins: [tybatis.webpack()],
  });

function reportRollupEvents(watcher: any, project: Project, report: (outcome: string) => void) {
  watcher.on('event', (event: any) => {
    if (event.code === 'BUNDLE_END') report(project.read('dist/main.js'));
    if (event.code === 'ERROR') report(event.error.message);
  });
  return () => watcher.close();
}

const BUNDLERS: Record<string, Bundler> = {
  Vite: {
    build: (project) => viteBuild(viteOptions(project, null)).then(() => project.read('dist/main.js')),
    watch: async (project, report) => reportRollupEvents(await viteBuild(viteOptions(project, {})), project, report),
  },
  Rollup: {
    build: async (project) => (await (await rollup(rollupOptions(project))).generate({})).output[0].code,
    watch: async (project, report) => reportRollupEvents(watchRollup(rollupOptions(project)), project, report),
  },
  esbuild: {
    async build(project) {
      const { outputFiles, warnings } = await esbuild.build(esbuildOptions(project));
      expect(warnings).toEqual([]);
      return outputFiles[0]!.text;
    },
    async watch(project, report) {
      const setup = (build: esbuild.PluginBuild) =>
        build.onEnd(({ errors, outputFiles }) => report(errors[0]?.text ?? outputFiles![0]!.text));
      const context = await esbuild.context(esbuildOptions(project, { name: 'report', setup }));
      await context.watch();
      return () => context.dispose();
    },
  },
  webpack: {
    build: (project) =>
      new Promise((resolve, reject) =>
        webpackCompiler(project).run((error, stats) =>
          error || stats!.hasErrors()
            ? reject(error ?? new Error(stats!.toString('errors-only')))
            : resolve(project.read('dist/main.js')),
        ),
      ),
    async watch(project, report) {
      const watching = webpackCompiler(project).watch({}, (error, stats) =>
        report(error?.message ?? (stats!.hasErrors() ? stats!.toString('errors-only') : project.read('dist/main.js'))),
      );
      return () => new Promise((resolve) => watching!.close(resolve));
    },
  },
};

describe.each(Object.entries(BUNDLERS))('%s', (_, bundler) => {
  test('generates before the build, and fails it with every diagnostic', async () => {
    const project = new Project(APP);
    expect(await bundler.build(project)).toContain('SELECT id, body FROM note');

    project.write({
      'src/note.mapper.ts': MISSPELT,
      'src/other.mapper.ts': noteMapper('SELECT id, body FROM nope WHERE id = #{id}'),
    });
    await expect(bundler.build(project)).rejects.toThrow(
      /note\.mapper\.ts:5:4[67].*TB14\d\d: .*idd[\s\S]*other\.mapper\.ts:5:.*nope/,
    );
  });

  test('regenerates on a change, and recovers from an error', async () => {
    const project = new Project(APP);
    let latest = '';
    const close = await bundler.watch(project, (outcome) => (latest = outcome));
    onTestFinished(async () => void (await close()));
    // Saved until it shows, because a bundler reports a build before it has begun to watch that build's files.
    const saveAndSee = (files: Record<string, string>, expected: RegExp) =>
      vi.waitFor(
        () => {
          if (!expected.test(latest)) project.write(files);
          expect(latest).toMatch(expected);
        },
        { interval: 1000, timeout: 60_000 },
      );

    await eventually(() => expect(latest).toContain('SELECT id, body FROM note'));
    await saveAndSee({ 'src/note.mapper.ts': limited(7) }, /LIMIT 7/);
    await saveAndSee({ 'schema.sql': 'CREATE TABLE note (id INTEGER PRIMARY KEY);' }, /TB14\d\d: .*body/);
    await saveAndSee({ 'schema.sql': NOTES['schema.sql'] }, /^(?![\s\S]*TB14)[\s\S]*LIMIT 7/);
  });
});

test('XML that no mapper uses is not watched, since a build may write it', async () => {
  const project = new Project({ ...APP, 'sitemap.xml': '<urlset/>' });
  const watched: string[] = [];
  const plugin = tybatis.rollup({ cwd: project.root });
  await plugin.buildStart.call({ meta: { watchMode: true }, addWatchFile: (file) => watched.push(file), warn() {} });
  await plugin.closeWatcher();
  expect(watched).toContain(project.path('schema.sql'));
  expect(watched).not.toContain(project.path('sitemap.xml'));
});

describeEachDatabase(
  'a build that checks a live database',
  (db) => {
    test('lets its process end', async () => {
      await db.exec(NOTES['schema.sql']);
      const project = new Project({
        ...APP,
        'tybatis.config.json': JSON.stringify({ database: { dialect: db.dialect, url: db.url } }),
        'src/note.mapper.ts': MISSPELT,
        'build.cjs': `const plugins = [require('tybatis/unplugin').esbuild()];
          require('esbuild').build({ entryPoints: ['src/main.ts'], write: false, plugins }).catch(() => {});`,
      });
      expect(await node(project.root, 'build.cjs')).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('idd'),
      });
    });
  },
  ['postgres'],
);

test("Vite's dev server starts despite an error, serves it, and follows each change, also after a restart", async () => {
  const project = new Project({ ...APP, 'src/note.mapper.ts': MISSPELT });
  const logged: string[] = [];
  const server = await createServer({
    ...viteOptions(project, null),
    customLogger: { ...createLogger('silent'), error: (message) => void logged.push(message) },
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const load = async () => (await server.environments.ssr.transformRequest('/src/note.mapper.gen.ts'))!.code;

  expect(logged.join()).toContain('note.mapper.ts:5:47 - error');
  await expect(load()).rejects.toMatchObject({ loc: { file: project.path('src/note.mapper.ts'), line: 5 } });

  project.write({ 'src/note.mapper.ts': limited(7) });
  await eventually(async () => expect(await load()).toContain('LIMIT 7'));
  project.write({ 'src/note.mapper.ts': MISSPELT });
  await eventually(() => expect(load()).rejects.toThrow('idd'));
  project.write({ 'src/note.mapper.ts': limited(7) });
  await eventually(async () => expect(await load()).toContain('LIMIT 7'));

  await server.restart();
  project.write({ 'src/note.mapper.ts': limited(8) });
  await eventually(async () => expect(await load()).toContain('LIMIT 8'));
});

describe('Vitest', () => {
  const VITEST = join(ROOT, 'test/node_modules/vitest/vitest.mjs');
  const tested = (config: string) =>
    new Project({
      ...APP,
      'vitest.config.ts': `import tybatis from 'tybatis/unplugin';\nexport default ${config};`,
      'src/note.test.ts': `
        import { render } from 'tybatis/testing';
        import { test } from 'vitest';
        import { NoteMapper } from './note.mapper.gen.js';
        test('renders', () => console.log('rendered', render(NoteMapper).find(1).sql));`,
    });

  test('a run generates first, and fails on a diagnostic', async () => {
    const project = tested('{ plugins: [tybatis.vite()] }');
    const passed = await node(project.root, VITEST, 'run', '--reporter=default');
    expect(passed).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('rendered SELECT id, body'),
    });

    project.write({ 'src/note.mapper.ts': MISSPELT });
    const failed = await node(project.root, VITEST, 'run');
    expect(failed).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('src/note.mapper.ts:5:47 - error TB14'),
    });
  });

  test('watch mode reruns the tests when a mapper changes, in one of several projects too', async () => {
    const project = tested("{ test: { projects: [{ plugins: [tybatis.vite()], test: { name: 'notes' } }] } }");
    const vitest = new Background(project.root, VITEST, 'watch', '--reporter=default');
    await vitest.until(/Waiting for file changes/);
    project.write({ 'src/note.mapper.ts': MISSPELT });
    await vitest.until(/5:47 - error[\s\S]*Tests failed\. Watching/);
    project.write({ 'src/note.mapper.ts': limited(7) });
    await vitest.until(/rendered .* LIMIT 7/);
    await vitest.stop('SIGTERM');
  });
});
