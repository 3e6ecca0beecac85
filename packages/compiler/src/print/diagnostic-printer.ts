import { relative, sep } from 'node:path';
import { hideSecrets } from '../config/secrets.js';
import type { Diagnostic } from '../diagnostic.js';
import { SourceFiles } from '../read/source-files.js';
import { codeFrame, type Paint, printable } from './code-frame.js';

/** Writes the diagnostics of one run for people to read. It reads each file once, so make a new one for each run. */
export class DiagnosticPrinter {
  private readonly files = new SourceFiles();
  private readonly lines = new Map<string, string[]>();

  constructor(
    private readonly cwd: string,
    private readonly paint: Paint = (_style, text) => text,
  ) {}

  /** `file:line:col - error TB1001: message`, a code frame and the suggestion. */
  print(diagnostic: Diagnostic): string {
    const { paint } = this;
    const { file, line, column, length, severity, code, message, suggestion } = diagnostic;
    const place = `${paint('cyan', displayPath(this.cwd, file))}:${line}:${column}`;
    const kind = `${paint(severity === 'error' ? 'red' : 'yellow', severity)} ${paint('gray', `${code}:`)}`;
    const aboutWholeFile = line === 1 && column === 1 && length === 0;
    return [
      `${place} - ${kind} ${printable(message)}`,
      aboutWholeFile ? undefined : codeFrame(this.linesOf(file), diagnostic, paint),
      suggestion && `  ${paint('green', printable(suggestion))}`,
    ]
      .filter(Boolean)
      .join('\n\n');
  }

  /** The line that a diagnostic points at, for tools that draw their own frame. */
  lineText({ file, line }: Diagnostic): string {
    return this.linesOf(file)[line - 1] ?? '';
  }

  private linesOf(file: string): string[] {
    let lines = this.lines.get(file);
    if (!lines) {
      lines = hideSecrets(this.files.display(file)).split('\n');
      this.lines.set(file, lines);
    }
    return lines;
  }
}

export function displayPath(cwd: string, file: string): string {
  return printable(relative(cwd, file).replaceAll(sep, '/')) || '.';
}

/** The message and the suggestion, for formats that have one field for both. */
export function fullMessage({ message, suggestion }: Diagnostic): string {
  return suggestion ? `${message} ${suggestion}` : message;
}
