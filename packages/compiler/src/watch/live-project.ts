import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { createCompiler } from '../build/compiler.js';
import { discover } from '../build/discover.js';
import { configFailure } from '../build/generate.js';
import { configCandidates } from '../config/find.js';
import { type ConfigLocation, loadConfig } from '../config/load.js';
import type { ResolvedConfig } from '../config/resolved.js';
import type { Compiler, GenerateResult, RunOptions } from '../generate-types.js';
import { changedPaths, type FileState, type FileStates, readStates } from './file-states.js';

const IGNORED = ['**/node_modules/**'];

/** A file system's clock may run this far behind the process's. */
const CLOCK_SLACK_MS = 10;

/**
 * A project that is generated again and again, by the watcher or a bundler. It finds out for itself which files
 * have changed, so a missed or repeated file event cannot make its output wrong.
 */
export class LiveProject {
  private readonly configFiles: string[];
  private loaded: { config: ResolvedConfig; compiler: Compiler } | undefined;
  private inputs: FileStates = new Map();
  private outputs: FileStates = new Map();
  private result: GenerateResult | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: ConfigLocation & RunOptions) {
    const cwd = resolve(options.cwd ?? '.');
    this.configFiles = options.config === undefined ? configCandidates(cwd) : [resolve(cwd, options.config)];
  }

  /** Brings the output up to date. When nothing has changed since a run without errors, it gives that run's result. */
  generate(): Promise<GenerateResult> {
    return this.enqueue(() => this.run());
  }

  hasChanged(): Promise<boolean> {
    return this.enqueue(async () => (await this.changes()).paths.length > 0);
  }

  /** What the last run read, or looked for in vain. */
  inputPaths(kind: FileState['kind']): string[] {
    // XML that no mapper uses may be a bundler's own output, such as a sitemap, and watching that would never end.
    const used = new Set(this.loaded?.compiler.dependencies());
    return [...this.inputs]
      .filter(([path, state]) => state.kind === kind && (used.has(path) || !path.endsWith('.xml')))
      .map(([path]) => path);
  }

  follows(path: string): boolean {
    return this.inputs.has(path) || this.outputs.has(path);
  }

  /** The folders in which a new mapper may appear. */
  sourceFolders(): string[] {
    if (!this.loaded) return [];
    const { root } = this.loaded.config;
    const below = globSync('**', { cwd: root, ignore: IGNORED, onlyDirectories: true });
    return [root, ...below.map((folder) => resolve(root, folder))];
  }

  /** Lets go of the database. A later `generate` starts afresh. */
  close(): Promise<void> {
    return this.enqueue(() => this.unload());
  }

  private enqueue<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  private async run(): Promise<GenerateResult> {
    const startedAt = Date.now();
    const { paths, inputs } = await this.changes();
    // A failed run is repeated, since its cause may lie outside the files, as with a database that was down.
    if (this.result?.ok && paths.length === 0) return this.result;
    if (paths.some((path) => this.configFiles.includes(path))) await this.unload();
    this.result = undefined;
    this.inputs = inputs;
    try {
      this.result = await this.compile(paths);
      return this.result;
    } finally {
      this.remember(startedAt);
    }
  }

  private async compile(changed: string[]): Promise<GenerateResult> {
    if (this.loaded) this.loaded.compiler.invalidate(changed);
    else {
      try {
        const config = await loadConfig(this.options);
        this.loaded = { config, compiler: createCompiler(config) };
        this.inputs = new Map([...readStates(await this.sources()), ...this.inputs]);
      } catch (error) {
        return configFailure(error);
      }
    }
    return this.loaded.compiler.generate(this.options);
  }

  private async changes(): Promise<{ paths: string[]; inputs: FileStates }> {
    const inputs = readStates([...this.configFiles, ...(await this.sources()), ...this.inputs.keys()]);
    const outputs = readStates(this.outputs.keys());
    for (const path of outputs.keys()) inputs.delete(path);
    return { paths: [...changedPaths(this.inputs, inputs), ...changedPaths(this.outputs, outputs)], inputs };
  }

  /** Inputs keep the state that they had before the run, so that an edit made during it still counts as a change. */
  private remember(startedAt: number): void {
    const { written = [], unchanged = [] } = this.result ?? {};
    this.outputs = readStates([...written, ...unchanged]);
    const discovered = this.loaded?.compiler.dependencies().filter((path) => !this.inputs.has(path)) ?? [];
    for (const [path, state] of readStates(discovered)) {
      const editedMeanwhile = state.changedAt > startedAt - CLOCK_SLACK_MS;
      if (!this.inputs.has(path)) this.inputs.set(path, editedMeanwhile ? { ...state, version: 'unknown' } : state);
    }
    for (const path of this.outputs.keys()) this.inputs.delete(path);
  }

  private async sources(): Promise<string[]> {
    if (!this.loaded) return [];
    const { config } = this.loaded;
    const xml = globSync(config.xml ?? '**/*.xml', { cwd: config.root, ignore: IGNORED, absolute: true });
    return [...(await discover(config)).sources, ...xml].map((file) => resolve(file));
  }

  private async unload(): Promise<void> {
    const compiler = this.loaded?.compiler;
    this.loaded = undefined;
    this.result = undefined;
    await compiler?.close();
  }
}
