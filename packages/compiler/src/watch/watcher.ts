import { existsSync, type FSWatcher, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import type { GenerateResult } from '../generate-types.js';
import type { LiveProject } from './live-project.js';

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 25;

export interface WatchListener {
  onStart?(): void;
  /** Called once every change from then on will be noticed. */
  onResult(result: GenerateResult): void;
  /** Something other than a mistake in the input went wrong. Watching goes on. */
  onFailure(error: unknown): void;
}

/**
 * Generates now and after every change. It watches folders, not files, which outlasts an editor's replacing a file,
 * and takes an event only as a cue to ask the project what has changed. It does without chokidar, which does not say
 * when a path that is added later is being watched, so that an edit just after a run could be lost.
 */
export class Watcher {
  private watchers: FSWatcher[] = [];
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void>;
  private closed = false;

  constructor(
    private readonly project: LiveProject,
    private readonly listener: WatchListener,
  ) {
    this.running = this.rebuild();
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    await this.running;
    for (const watcher of this.watchers) watcher.close();
    await this.project.close();
  }

  private async rebuild(): Promise<void> {
    this.listener.onStart?.();
    try {
      this.listener.onResult(await this.project.generate().finally(() => this.watchFolders()));
    } catch (error) {
      this.listener.onFailure(error);
    }
    // A file that this run was the first to read had no watcher while it ran.
    this.schedule();
  }

  private schedule(): void {
    if (this.timer || this.closed) return;
    this.timer = setTimeout(() => {
      this.running = this.running.then(() => this.check()).catch((error) => this.listener.onFailure(error));
    }, SETTLE_MS);
  }

  private async check(): Promise<void> {
    this.timer = undefined;
    if (this.closed) return;
    if (!(await this.project.hasChanged())) {
      // The event may have been a new folder, in which a mapper is about to appear.
      this.watchFolders();
      if (!(await this.project.hasChanged())) return;
    }
    if (!this.closed) await this.rebuild();
  }

  /** Starts every watcher anew, because one whose folder was removed and made again stays silent. */
  private watchFolders(): void {
    const { project } = this;
    const parents = new Set([...project.inputPaths('file'), ...project.inputPaths('missing')].map(dirname));
    const folders = new Set([
      ...project.sourceFolders(),
      ...project.inputPaths('folder'),
      ...[...parents].map(nearest),
    ]);
    const previous = this.watchers;
    this.watchers = [];
    try {
      for (const folder of folders) this.watchFolder(folder);
    } finally {
      for (const watcher of previous) watcher.close();
    }
  }

  private watchFolder(folder: string): void {
    try {
      const watcher = watch(folder, (event, name) => {
        if (event === 'rename' || name === null || this.project.follows(join(folder, name))) this.schedule();
      });
      this.watchers.push(watcher.on('error', () => this.schedule()));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'EACCES' && code !== 'EPERM') throw error;
    }
  }
}

/** The folder itself, or the existing one in which it would be made. */
function nearest(folder: string): string {
  return existsSync(folder) || folder === dirname(folder) ? folder : nearest(dirname(folder));
}
