import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type GenerateResult, generate } from 'tybatis/compiler';
import { afterAll } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const SCRATCH = join(ROOT, 'test/.tmp');
const folders: string[] = [];

afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

const TSCONFIG = {
  compilerOptions: {
    target: 'es2022',
    lib: ['es2023', 'esnext.disposable'],
    module: 'nodenext',
    types: ['node'],
    noEmit: true,
    skipLibCheck: true,
    strict: true,
    exactOptionalPropertyTypes: true,
    isolatedModules: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    paths: Object.fromEntries(
      Object.entries(manifest.exports).map(([subpath, target]) => [
        `tybatis${subpath.slice(1)}`,
        [join(ROOT, target.replace(/\.js$/, '.d.ts'))],
      ]),
    ),
  },
};

export type Files = Record<string, string | Uint8Array>;

/** A user's project in a scratch folder, which is removed when the test file ends. */
export class Project {
  readonly root: string;

  /** `source` is files by relative path, or a folder to copy. */
  constructor(source: Files | URL = {}) {
    mkdirSync(SCRATCH, { recursive: true });
    this.root = mkdtempSync(join(SCRATCH, 'project-'));
    folders.push(this.root);
    this.write({ 'tsconfig.json': JSON.stringify(TSCONFIG), 'package.json': '{ "type": "module" }' });
    if (source instanceof URL) cpSync(source, this.root, { recursive: true });
    else this.write(source);
  }

  path(file: string): string {
    return join(this.root, file);
  }

  write(files: Files): void {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), content);
    }
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  generate(options: Parameters<typeof generate>[0] = {}): Promise<GenerateResult> {
    return generate({ cwd: this.root, ...options });
  }

  /** Generates, and gives each diagnostic as `file:line:column severity code message suggestion`. */
  async diagnostics(options?: Parameters<typeof generate>[0]): Promise<string[]> {
    return this.describe(await this.generate(options));
  }

  /** Generates, fails on any error, and gives the exports of every output file and of its source. */
  async build(options?: Parameters<typeof generate>[0]): Promise<Record<string, any>> {
    const result = await this.generate(options);
    if (!result.ok) throw new Error(`generate failed:\n${this.describe(result).join('\n')}`);
    const outputs = [...result.written, ...result.unchanged];
    const sources = outputs.map((file) => file.replace(/\.gen(\.[cm]?ts)$/, '$1'));
    return Object.assign({}, ...(await Promise.all([...sources, ...outputs].map((file) => this.import(file)))));
  }

  import(file: string): Promise<Record<string, any>> {
    return import(/* @vite-ignore */ pathToFileURL(file.startsWith(this.root) ? file : this.path(file)).href);
  }

  /** What `tsc` says of the project under the strictest flags, against the built package: `''` when it passes. */
  typecheck(version: 5 | 6 | 7 = 7): Promise<string> {
    const tsc = join(
      ROOT,
      version === 6 ? 'node_modules/typescript' : `test/node_modules/typescript-${version}`,
      'bin/tsc',
    );
    return new Promise((resolve) =>
      execFile(process.execPath, [tsc, '-p', '.'], { cwd: this.root, maxBuffer: 1 << 26 }, (error, stdout) =>
        resolve(stdout.trim() || (error?.message ?? '')),
      ),
    );
  }

  private describe({ diagnostics }: GenerateResult): string[] {
    return diagnostics.map(({ file, line, column, severity, code, message, suggestion = '' }) =>
      `${relative(this.root, file)}:${line}:${column} ${severity} ${code} ${message} ${suggestion}`.trimEnd(),
    );
  }
}
