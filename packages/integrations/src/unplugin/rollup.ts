import type { LiveProject } from '../../../compiler/src/watch/live-project.js';
import { failureOf, messagesOf, openProject, PLUGIN_NAME } from './generation.js';
import type { PluginOptions } from './options.js';

export interface RollupContext {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(file: string): void;
  warn(warning: string): void;
}

export interface RollupPlugin {
  name: string;
  buildStart(this: RollupContext): Promise<void>;
  closeWatcher(): Promise<void>;
}

/** Generates before each Rollup or Rolldown build. */
export function rollupPlugin(options: PluginOptions = {}): RollupPlugin {
  const project = openProject(options);
  return {
    name: PLUGIN_NAME,
    buildStart() {
      return generateForBuild(project, this);
    },
    closeWatcher: () => project.close(),
  };
}

export async function generateForBuild(project: LiveProject, context: RollupContext): Promise<void> {
  try {
    const { diagnostics } = await project.generate();
    for (const { message } of messagesOf(diagnostics, 'warning')) context.warn(message);
    const failure = failureOf(diagnostics);
    if (failure) throw failure;
  } finally {
    if (!context.meta.watchMode) await project.close();
    else
      for (const path of [...project.inputPaths('file'), ...project.inputPaths('folder')]) context.addWatchFile(path);
  }
}
