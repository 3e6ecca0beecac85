import type { LiveProject } from '../../../compiler/src/watch/live-project.js';
import { openProject, PLUGIN_NAME } from './generation.js';
import type { PluginOptions } from './options.js';
import { generateForBuild, type RollupPlugin } from './rollup.js';
import { ServedProject, type ViteServer } from './vite-server.js';

export interface VitePlugin extends RollupPlugin {
  enforce: 'pre';
  configResolved(config: { root: string }): void;
  configureServer(server: ViteServer): Promise<void>;
  configureVitest(context: { vitest: { config: { watch: boolean }; vite: ViteServer } }): void;
  resolveId(id: string): undefined;
  load(id: string): undefined;
  buildEnd(): Promise<void>;
}

/** Generates before a Vite build or a Vitest run, and on every change under the dev server or Vitest's watch mode. */
export function vitePlugin(options: PluginOptions = {}): VitePlugin {
  let root: string;
  let project: LiveProject;
  // Oldest first. On a restart, Vite makes the new server before it closes the old one.
  const served: ServedProject[] = [];
  const guard = (id: string): undefined => void served.at(-1)?.guard(id);
  return {
    name: PLUGIN_NAME,
    enforce: 'pre',
    configResolved(config) {
      root = config.root;
      project = openProject(options, root);
    },
    async buildStart() {
      if (served.length === 0) await generateForBuild(project, this);
    },
    closeWatcher: () => project.close(),

    async configureServer(server) {
      const current = new ServedProject(openProject(options, root));
      served.push(current);
      await current.start(server);
    },
    // Vitest's projects have servers that never watch, so only Vitest itself can say which mode it is in.
    configureVitest({ vitest }) {
      if (vitest.config.watch) void served.at(-1)?.watch(vitest.vite);
      else served.at(-1)?.assertSound();
    },
    resolveId: guard,
    load: guard,
    async buildEnd() {
      await served.shift()?.close();
    },
  };
}
