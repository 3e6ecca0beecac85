import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../support/project.js';
import { COMPILERS, Consumer, FLAVOURS, type Flavour, must, PRINTED } from './consumer.js';

const INSTALL_TIMEOUT = 600_000;
const RUNNABLE = ['esm', 'commonjs'] as const;

const scratch = mkdtempSync(join(tmpdir(), 'tybatis-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe('the packed package', () => {
  const consumer = new Consumer(join(scratch, 'packed'));
  const flavours = Object.keys(FLAVOURS) as Flavour[];
  let tarball: string;
  let files: string[];
  let optionalPeers: string[];

  beforeAll(async () => {
    // Without `prepare`, which the git install below proves: here it could rebuild dist/ under the other tests.
    const flags = ['--ignore-scripts', '--json', '--pack-destination', scratch];
    const [packed] = JSON.parse(await must(ROOT, 'npm', 'pack', ...flags));
    tarball = join(scratch, packed.filename);
    files = packed.files.map(({ path }: { path: string }) => path);
    await consumer.install(tarball);
    const isInstalled = (name: string) => existsSync(join(consumer.root, 'node_modules', name));
    optionalPeers = Object.keys(manifest.peerDependenciesMeta).filter(isInstalled);
    for (const name of ['better-sqlite3', '@types/node']) consumer.borrow(name);
    for (const flavour of flavours) await consumer.setUp(flavour);
  }, INSTALL_TIMEOUT);

  test('holds the build, the manual and the config schema, and brings no optional peer along', () => {
    const top = [...new Set(files.map((file) => file.split('/')[0]))].sort();
    expect(top).toEqual(['LICENSE', 'README.md', 'config.schema.json', 'dist', 'docs', 'package.json']);
    expect(optionalPeers).toEqual([]);
  });

  test('passes publint', async () => {
    expect(await must(ROOT, 'node_modules/.bin/publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/);
  });

  test('passes are-the-types-wrong', async () => {
    const json = ['./package.json', './config.schema.json'];
    const report = await must(ROOT, 'node_modules/.bin/attw', tarball, '--exclude-entrypoints', ...json);
    expect(report).toContain('No problems found');
  });

  test.each(RUNNABLE)('runs a mapper from %s, with declarations that need no optional peer', async (flavour) => {
    expect(await consumer.compile(flavour, '7')).toBe('');
    expect(await consumer.start(flavour)).toBe(PRINTED);
  });

  describe.each(Object.keys(COMPILERS) as (keyof typeof COMPILERS)[])('under TypeScript %s', (version) => {
    test.each(flavours)('generates code that passes in a %s project', async (flavour) => {
      expect(await consumer.compile(flavour, version, '--noEmit', '--skipLibCheck')).toBe('');
    });
  });

  test('gives ES modules every export by name', async () => {
    for (const name of ['@nestjs/common', '@nestjs/core', '@opentelemetry/api']) consumer.borrow(name);
    const entries = Object.keys(manifest.exports).filter((subpath) => !subpath.endsWith('.json'));
    const script = `(async () => {
      for (const entry of ${JSON.stringify(entries.map((subpath) => `tybatis${subpath.slice(1)}`))}) {
        const [required, imported] = [require(entry), await import(entry)];
        const names = Object.keys(required).filter((name) => name !== 'default');
        console.log(entry, names.length > 0, names.filter((name) => imported[name] !== required[name]).join());
      }
    })()`;
    const lines = (await must(consumer.root, process.execPath, '-e', script)).split('\n').slice(0, -1);
    expect(lines).toEqual(entries.map((subpath) => `tybatis${subpath.slice(1)} true `));
  });
});

describe('a git URL', () => {
  const consumer = new Consumer(join(scratch, 'cloned'));

  beforeAll(async () => {
    // A repository of its own, so that uncommitted work is tested too.
    const repository = join(scratch, 'tybatis.git');
    const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((s) => [
      '-c',
      s,
    ]);
    const git = (...args: string[]) =>
      must(ROOT, 'git', '--git-dir', repository, '--work-tree', ROOT, ...settings, ...args);
    await must(scratch, 'git', 'init', '--bare', repository);
    await git('add', '--all');
    await git('commit', '--no-verify', '--message', 'Snapshot');
    await consumer.install(`git+${pathToFileURL(repository)}`);
    for (const name of ['better-sqlite3', '@types/node']) consumer.borrow(name);
  }, INSTALL_TIMEOUT);

  test.each(RUNNABLE)('builds on install, then generates and runs a mapper from %s', async (flavour) => {
    expect(await consumer.setUp(flavour)).toContain('Checked 2 statements');
    expect(await consumer.compile(flavour, '7', '--skipLibCheck')).toBe('');
    expect(await consumer.start(flavour)).toBe(PRINTED);
  });
});
