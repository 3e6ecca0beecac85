import type { GenerateResult } from '../../../compiler/src/generate-types.js';
import { messagesOf, openProject, PLUGIN_NAME } from './generation.js';
import type { PluginOptions } from './options.js';

interface AsyncHook {
  tapPromise(name: string, callback: () => Promise<void>): void;
}

interface Paths {
  addAll(paths: string[]): void;
}

interface WebpackCompilation {
  readonly errors: Error[];
  readonly warnings: Error[];
  readonly fileDependencies: Paths;
  readonly missingDependencies: Paths;
  readonly contextDependencies: Paths;
}

interface WebpackCompiler {
  readonly context: string;
  readonly webpack: { readonly WebpackError: new (message: string) => Error };
  readonly inputFileSystem: { purge?(paths: string[]): void } | null;
  readonly fileTimestamps?: { delete(path: string): unknown } | undefined;
  readonly hooks: {
    readonly run: AsyncHook;
    readonly watchRun: AsyncHook;
    readonly shutdown: AsyncHook;
    readonly thisCompilation: { tap(name: string, callback: (compilation: WebpackCompilation) => void): void };
  };
}

export interface WebpackPlugin {
  apply(compiler: WebpackCompiler): void;
}

/** Generates before each webpack compilation. */
export function webpackPlugin(options: PluginOptions = {}): WebpackPlugin {
  return {
    apply(compiler) {
      const project = openProject(options, compiler.context);
      let result: GenerateResult | undefined;

      const generate = async (): Promise<void> => {
        result = await project.generate();
        // webpack looked at these files before they were written, and would reuse what it built from them.
        const touched = [...result.written, ...result.removed];
        compiler.inputFileSystem?.purge?.(touched);
        for (const file of touched) compiler.fileTimestamps?.delete(file);
      };
      compiler.hooks.run.tapPromise(PLUGIN_NAME, () => generate().finally(() => project.close()));
      compiler.hooks.watchRun.tapPromise(PLUGIN_NAME, generate);
      compiler.hooks.shutdown.tapPromise(PLUGIN_NAME, () => project.close());

      compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
        for (const severity of ['error', 'warning'] as const)
          for (const { message } of messagesOf(result?.diagnostics ?? [], severity))
            compilation[`${severity}s`].push(new compiler.webpack.WebpackError(message));
        compilation.fileDependencies.addAll(project.inputPaths('file'));
        compilation.missingDependencies.addAll(project.inputPaths('missing'));
        compilation.contextDependencies.addAll(project.inputPaths('folder'));
      });
    },
  };
}
