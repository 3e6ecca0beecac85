import { dirname } from 'node:path';
import type { Diagnostic } from '../../../compiler/src/diagnostic.js';
import { DiagnosticPrinter } from '../../../compiler/src/print/diagnostic-printer.js';
import { openProject, PLUGIN_NAME } from './generation.js';
import type { PluginOptions } from './options.js';

interface EsbuildMessage {
  text: string;
  location: { file: string; line: number; column: number; length: number; lineText: string };
  notes: { text: string }[];
}

interface Request {
  path: string;
}

interface Resolution {
  path: string;
  external: boolean;
}

interface EsbuildBuild {
  readonly initialOptions: { readonly absWorkingDir?: string | undefined };
  onStart(callback: () => Promise<{ errors: EsbuildMessage[]; warnings: EsbuildMessage[] }>): void;
  onResolve(options: { filter: RegExp }, callback: (request: Request) => Promise<Resolution | undefined>): void;
  resolve(path: string, options: Omit<Request, 'path'>): Promise<Resolution>;
  onDispose(callback: () => void): void;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: EsbuildBuild): void;
}

/** Generates before each esbuild build. */
export function esbuildPlugin(options: PluginOptions = {}): EsbuildPlugin {
  return {
    name: PLUGIN_NAME,
    setup(build) {
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      const project = openProject(options, root);
      let watched = false;

      build.onStart(async () => {
        watched = false;
        const { diagnostics } = await project.generate();
        const printer = new DiagnosticPrinter(root);
        const messages = (wanted: Diagnostic['severity']): EsbuildMessage[] =>
          diagnostics.filter(({ severity }) => severity === wanted).map((diagnostic) => toMessage(diagnostic, printer));
        return { errors: messages('error'), warnings: messages('warning') };
      });

      // Only a resolver that gives a path may name files to watch, so this one hands the first request back to esbuild.
      build.onResolve({ filter: /\.gen(\.[cm]?[jt]s)?$/ }, async ({ path, ...options }) => {
        if (watched) return undefined;
        watched = true;
        const found = await build.resolve(path, options);
        const files = project.inputPaths('file');
        return {
          ...found,
          ...(!found.path && { path, external: true }),
          watchFiles: [...files, ...project.inputPaths('missing')],
          watchDirs: [...new Set([...files.map(dirname), ...project.inputPaths('folder')])],
        };
      });

      build.onDispose(() => void project.close());
    },
  };
}

/** esbuild draws its own frame, and counts columns in bytes from 0. */
function toMessage(diagnostic: Diagnostic, printer: DiagnosticPrinter): EsbuildMessage {
  const { file, line, column, length, code, message, suggestion } = diagnostic;
  const lineText = printer.lineText(diagnostic);
  const bytes = (start: number, end: number): number => Buffer.byteLength(lineText.slice(start, end));
  return {
    text: `${code}: ${message}`,
    location: { file, line, column: bytes(0, column - 1), length: bytes(column - 1, column - 1 + length), lineText },
    notes: suggestion ? [{ text: suggestion }] : [],
  };
}
