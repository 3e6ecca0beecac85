import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { node, run } from '../support/cli.js';
import { ROOT } from '../support/project.js';

export const COMPILERS = {
  '5.9': 'test/node_modules/typescript-5/bin/tsc',
  '6': 'node_modules/typescript/bin/tsc',
  '7': 'test/node_modules/typescript-7/bin/tsc',
};

/** Kinds of project: the `type` of its package.json, how its imports end, and its module options. */
export const FLAVOURS = {
  esm: { type: 'module', extension: '.js', options: { module: 'nodenext', verbatimModuleSyntax: true } },
  commonjs: { type: 'commonjs', extension: '', options: { module: 'commonjs', esModuleInterop: true } },
  bundler: { type: 'module', extension: '', options: { module: 'esnext', moduleResolution: 'bundler' } },
};

export type Flavour = keyof typeof FLAVOURS;

const main = (extension: string) => `
import { readFileSync } from 'node:fs';
import { createSession, TybatisError } from 'tybatis';
import { mockMapper } from 'tybatis/testing';
import tybatis, { esbuild } from 'tybatis/unplugin';
import { UserMapper } from './mappers/user.mapper.gen${extension}';

async function main(): Promise<void> {
  const knex = { client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true };
  const session = createSession({ knex });
  await session.knex.raw(readFileSync('schema.sql', 'utf8'));
  const users: UserMapper = session.getMapper(UserMapper);
  const user = await users.findById(await users.insert({ userName: 'Ada', email: null }));
  const refused = await users.findById('1' as never).catch((error) => error instanceof TybatisError && error.code);
  const mocked = await mockMapper(UserMapper, { insert: async () => 7 }).insert({ userName: 'Bo', email: null });
  console.log(JSON.stringify([user, refused, mocked, tybatis.vite().name, esbuild().name]));
  await session.close();
}
void main();
`;

export const PRINTED = '[{"id":1,"userName":"Ada","email":null},"BAD_PARAMETER",7,"tybatis","tybatis"]\n';

/** Runs a command that must succeed, and gives its output. */
export async function must(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await run(cwd, command, args);
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A folder outside the checkout that has installed tybatis, with a project of each flavour in it. */
export class Consumer {
  constructor(readonly root: string) {}

  async install(specifier: string): Promise<void> {
    this.write('package.json', '{ "private": true }');
    await must(this.root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
  }

  /** Links the checkout's copy of a package, since installing better-sqlite3 may mean minutes of compiling. */
  borrow(name: string): void {
    const link = join(this.root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, 'node_modules', name)), link, 'junction');
  }

  /** Does what a new user does: `tybatis init`, then the script that it adds. Gives what that printed. */
  async setUp(flavour: Flavour): Promise<string> {
    const { type, extension, options } = FLAVOURS[flavour];
    const compilerOptions = {
      target: 'es2022',
      types: ['node'],
      strict: true,
      rootDir: 'src',
      outDir: 'out',
      ...options,
    };
    this.write(`${flavour}/package.json`, JSON.stringify({ type }));
    this.write(`${flavour}/tsconfig.json`, JSON.stringify({ compilerOptions, include: ['src'] }));
    this.write(`${flavour}/src/main.ts`, main(extension));
    await must(join(this.root, flavour), join(this.root, 'node_modules/.bin/tybatis'), 'init');
    return must(join(this.root, flavour), 'npm', 'run', 'generate');
  }

  /** What `tsc` says: `''` when it passes. */
  async compile(flavour: Flavour, version: keyof typeof COMPILERS, ...flags: string[]): Promise<string> {
    const { stdout, stderr } = await node(this.root, join(ROOT, COMPILERS[version]), '-p', flavour, ...flags);
    return stdout + stderr;
  }

  start(flavour: Flavour): Promise<string> {
    return must(join(this.root, flavour), process.execPath, 'out/main.js');
  }

  private write(file: string, text: string): void {
    mkdirSync(dirname(join(this.root, file)), { recursive: true });
    writeFileSync(join(this.root, file), text);
  }
}
