import { resolve } from 'node:path';
import type { Diagnostic } from '../../../compiler/src/diagnostic.js';
import { DiagnosticPrinter } from '../../../compiler/src/print/diagnostic-printer.js';
import { LiveProject } from '../../../compiler/src/watch/live-project.js';
import type { PluginOptions } from './options.js';

export const PLUGIN_NAME = 'tybatis';

/** A diagnostic in the shape that Rollup and Vite take, whose columns count from 0. */
export interface Message {
  message: string;
  id: string;
  loc: { file: string; line: number; column: number };
}

export function openProject({ cwd = '.', config, database }: PluginOptions, root = '.'): LiveProject {
  return new LiveProject({ cwd: resolve(root, cwd), config, database });
}

/** The diagnostics of one severity, worded as the command line prints them. */
export function messagesOf(diagnostics: readonly Diagnostic[], severity: Diagnostic['severity']): Message[] {
  const printer = new DiagnosticPrinter(process.cwd());
  return diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map((diagnostic) => {
      const { file, line, column } = diagnostic;
      return { message: printer.print(diagnostic), id: file, loc: { file, line, column: column - 1 } };
    });
}

/** All the errors as one, placed at the first, for bundlers that stop at their first error. */
export function failureOf(diagnostics: readonly Diagnostic[]): Error | undefined {
  const errors = messagesOf(diagnostics, 'error');
  if (!errors[0]) return undefined;
  const failure = new Error(errors.map(({ message }) => message).join('\n\n'));
  // The place is in the user's file: this code's stack would only hide it.
  return Object.assign(failure, { stack: '', plugin: PLUGIN_NAME, id: errors[0].id, loc: errors[0].loc });
}
