import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { ROOT } from './project.js';

export const BIN = join(ROOT, 'dist/cli/src/bin.js');

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

/** The environment of a user's shell: without what Vitest and `npm test` tell their own children. */
export function userEnvironment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const ours =
    /^(VITEST|NODE_ENV$|NODE_PATH$|TEST$|DATABASE_URL$|npm_package_|npm_lifecycle_|npm_config_local_prefix$)/;
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))), ...extra };
}

export function run(cwd: string, command: string, args: string[], env?: NodeJS.ProcessEnv): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env: userEnvironment(env), maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code ?? Number.NaN) : 0, stdout, stderr }),
    );
  });
}

export function node(cwd: string, ...args: string[]): Promise<Outcome> {
  return run(cwd, process.execPath, args);
}

/** Runs the built command line. */
export function tybatis(cwd: string, ...args: string[]): Promise<Outcome> {
  return node(cwd, BIN, ...args);
}

/** Retries an assertion until it holds. The limit is only there to end a failing test. */
export function eventually<T>(assertion: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(assertion, { timeout: 60_000, interval: 25 });
}

/** A Node process that keeps running, and is ended with the test. */
export class Background {
  output = '';
  private readonly child: ChildProcess;
  private readonly closed: Promise<unknown[]>;

  constructor(cwd: string, ...args: string[]) {
    this.child = spawn(process.execPath, args, { cwd, env: userEnvironment({ NO_COLOR: '1' }) });
    this.closed = once(this.child, 'close');
    for (const stream of [this.child.stdout!, this.child.stderr!])
      stream.setEncoding('utf8').on('data', (text) => (this.output += text));
    onTestFinished(async () => void (await this.stop('SIGKILL')));
  }

  /** Waits for output that matches, and gives and forgets everything up to its end. */
  async until(pattern: RegExp): Promise<string> {
    const end = await eventually(() => {
      const match = pattern.exec(this.output);
      if (!match) throw new Error(`Still waiting for ${pattern} in:\n${this.output}`);
      return match.index + match[0].length;
    });
    const seen = this.output.slice(0, end);
    this.output = this.output.slice(end);
    return seen;
  }

  /** Gives the exit status. */
  async stop(signal: NodeJS.Signals): Promise<unknown> {
    this.child.kill(signal);
    return (await this.closed)[0];
  }
}
