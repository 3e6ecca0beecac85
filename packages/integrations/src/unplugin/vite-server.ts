import { basename, sep } from 'node:path';
import type { GenerateResult } from '../../../compiler/src/generate-types.js';
import type { LiveProject } from '../../../compiler/src/watch/live-project.js';
import { Watcher } from '../../../compiler/src/watch/watcher.js';
import { failureOf, messagesOf } from './generation.js';

export interface ViteServer {
  readonly config: {
    readonly server: { readonly watch?: unknown };
    readonly logger: { warn(message: string): void; error(message: string): void };
  };
  readonly watcher: { emit(event: 'change', file: string): unknown };
}

const GENERATED = /([^/\\]+)\.gen(?:\.[cm]?[jt]s)?(?:\?.*)?$/;

/**
 * A project under Vite's dev server or Vitest. While it has errors its generated modules fail to load with them, so
 * that they show in the overlay or fail the tests, and output that has gone stale never runs.
 */
export class ServedProject {
  private failure: Error | undefined;
  private watcher: Watcher | undefined;
  private readonly outputs = new Set<string>();

  constructor(private readonly project: LiveProject) {}

  async start(server: ViteServer): Promise<void> {
    if (server.config.server.watch !== null) return this.watch(server);
    this.accept(await this.project.generate().finally(() => this.project.close()), server);
  }

  /** Resolves after the first run. */
  async watch(server: ViteServer): Promise<void> {
    if (this.watcher) return;
    await new Promise<void>((ready) => {
      const settle = (before: Error | undefined): void => {
        if (this.failure) server.config.logger.error(this.failure.message);
        // Output that stays as it was raises no event of its own, though it has begun or ceased to fail.
        if (before?.message !== this.failure?.message)
          for (const file of this.outputs) server.watcher.emit('change', file.replaceAll(sep, '/'));
        ready();
      };
      this.watcher = new Watcher(this.project, {
        onResult: (result) => {
          const before = this.failure;
          this.accept(result, server);
          settle(before);
        },
        onFailure: (error) => {
          const before = this.failure;
          this.failure = error instanceof Error ? error : new Error(String(error));
          settle(before);
        },
      });
    });
  }

  guard(id: string): void {
    const stem = this.failure && GENERATED.exec(id)?.[1];
    if (!stem) return;
    const sources = [...this.project.inputPaths('file'), ...this.outputs];
    // With no sources at all, the config itself is broken.
    if (stem.endsWith('.mapper') || sources.some((file) => basename(file).startsWith(`${stem}.`))) this.assertSound();
  }

  assertSound(): void {
    if (this.failure) throw this.failure;
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }

  private accept({ diagnostics, written, unchanged }: GenerateResult, server: ViteServer): void {
    for (const { message } of messagesOf(diagnostics, 'warning')) server.config.logger.warn(message);
    this.failure = failureOf(diagnostics);
    for (const file of [...written, ...unchanged]) this.outputs.add(file);
  }
}
