import { hideSecrets } from '../../compiler/src/config/secrets.js';
import type { Diagnostic } from '../../compiler/src/diagnostic.js';
import { DiagnosticPrinter, displayPath, fullMessage } from '../../compiler/src/print/diagnostic-printer.js';
import { EXIT, type ExitStatus } from './command.js';
import { paint, print, printError } from './terminal.js';

export function printDiagnostics(diagnostics: readonly Diagnostic[], json = false): void {
  if (json) print(JSON.stringify(diagnostics.map(toJson)));
  else {
    const printer = new DiagnosticPrinter(process.cwd(), paint);
    for (const diagnostic of diagnostics) print(`${printer.print(diagnostic)}\n`);
  }
}

function toJson(diagnostic: Diagnostic): object {
  const { file, line, column, severity, code } = diagnostic;
  return { file: shortPath(file), line, column, severity, code, message: fullMessage(diagnostic) };
}

/** Prints what a command threw: its diagnostics when it has some, else its message, with the stack for a bug. */
export function printFailure(error: unknown, json = false): void {
  if (error instanceof Error && 'diagnostics' in error) printDiagnostics(error.diagnostics as Diagnostic[], json);
  else {
    const text = error instanceof Error ? ('code' in error ? error.message : error.stack) : String(error);
    printError(`tybatis: ${hideSecrets(text ?? '')}`);
  }
}

/** Prints a command's closing line, which starts with the number of errors and warnings when there are any. */
export function printSummary(diagnostics: readonly Diagnostic[], sentences: readonly string[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = diagnostics.length - errors;
  const found = [
    errors > 0 && paint('red', count(errors, 'error')),
    warnings > 0 && paint('yellow', count(warnings, 'warning')),
  ].filter(Boolean);
  print([...(found.length > 0 ? [`Found ${found.join(' and ')}.`] : []), ...sentences].join(' '));
}

export function printFiles(verb: string, files: readonly string[]): void {
  for (const file of files) print(`${paint('green', verb)} ${shortPath(file)}`);
}

export function statusOf(diagnostics: readonly Diagnostic[]): ExitStatus {
  return diagnostics.some(({ severity }) => severity === 'error') ? EXIT.failed : EXIT.ok;
}

export function shortPath(file: string): string {
  return displayPath(process.cwd(), file);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
