import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TybatisError } from '../../../runtime/src/errors.js';

type Names = Record<string, unknown>;

const COMMAND = 'tybatis generate';
const SCRIPT_NAMES = ['generate', 'tybatis:generate'];

const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun' };

/** A project's package.json, which need not exist. */
export class Manifest {
  readonly packageManager: string;
  private readonly file: string;
  private readonly text: string | undefined;
  private readonly fields: { scripts?: Names; dependencies?: Names; devDependencies?: Names };

  constructor(root: string) {
    this.file = join(root, 'package.json');
    this.text = existsSync(this.file) ? readFileSync(this.file, 'utf8') : undefined;
    this.fields = this.text === undefined ? {} : parse(this.text);
    this.packageManager = Object.entries(LOCKFILES).find(([name]) => existsSync(join(root, name)))?.[1] ?? 'npm';
  }

  dependsOn(name: string): boolean {
    return name in { ...this.fields.dependencies, ...this.fields.devDependencies };
  }

  /** The script that runs `tybatis generate`. */
  script(): string | undefined {
    const scripts = Object.entries(this.fields.scripts ?? {}).filter(([, line]) => String(line).includes(COMMAND));
    return (scripts.find(([, line]) => line === COMMAND) ?? scripts[0])?.[0];
  }

  /** Adds that script under a free name, in the file's own indentation and line ends, and gives the name. */
  addScript(): string | undefined {
    const { text, fields } = this;
    const name = SCRIPT_NAMES.find((candidate) => fields.scripts?.[candidate] === undefined);
    if (text === undefined || name === undefined || this.script()) return undefined;
    fields.scripts = { ...fields.scripts, [name]: COMMAND };
    const json = JSON.stringify(fields, null, /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2);
    const body = text.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json;
    writeFileSync(this.file, text.slice(0, text.indexOf('{')) + body + text.slice(text.lastIndexOf('}') + 1));
    return name;
  }
}

function parse(text: string): Names {
  const refuse = (reason: string, cause?: unknown): never => {
    throw new TybatisError('CONFIG', `package.json ${reason}, so nothing was written.`, { cause });
  };
  let fields: unknown;
  try {
    fields = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    refuse('is not valid JSON', error);
  }
  if (!isObject(fields)) return refuse('does not hold an object');
  return isObject(fields.scripts ?? {}) ? fields : refuse('has "scripts" that are not an object');
}

function isObject(value: unknown): value is Names {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
