import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { OUTPUT_HEADER } from '../emit/file.js';
import type { GenerateResult } from '../generate-types.js';
import type { Report } from '../model/problem.js';

/** Brings output files up to date, or under `--check` reports those that are not. */
export class OutputWriter implements Pick<GenerateResult, 'written' | 'unchanged' | 'removed'> {
  readonly written: string[] = [];
  readonly unchanged: string[] = [];
  readonly removed: string[] = [];

  constructor(
    private readonly checkOnly: boolean,
    private readonly report: Report,
  ) {}

  write(file: string, text: string, source: string): void {
    const existing = readOutput(file);
    if (existing === text) this.unchanged.push(file);
    else if (this.checkOnly)
      this.reportStale(source, `${basename(file)} is ${existing === undefined ? 'missing' : 'out of date'}.`);
    else if (this.attempt(file, () => writeAtomically(file, text))) this.written.push(file);
  }

  /** Removes a file only if tybatis wrote it. */
  remove(file: string): void {
    if (!readOutput(file)?.startsWith(OUTPUT_HEADER)) return;
    if (this.checkOnly) this.reportStale(file, `${basename(file)} is left over from a mapper that is gone.`);
    else if (this.attempt(file, () => rmSync(file))) this.removed.push(file);
  }

  private reportStale(file: string, message: string): void {
    this.report({ code: 'TB1904', at: { file, offset: 0, length: 0 }, message, suggestion: 'Run tybatis generate.' });
  }

  private attempt(file: string, change: () => void): boolean {
    try {
      change();
      return true;
    } catch (error) {
      const message = `Cannot write ${basename(file)}: ${(error as NodeJS.ErrnoException).code}.`;
      this.report({
        code: 'TB1905',
        at: { file, offset: 0, length: 0 },
        message,
        suggestion: "Check the folder's permissions and free space.",
      });
      return false;
    }
  }
}

/** A reader sees the old file or the new one, never half of either. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const temporary = `${file}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    writeFileSync(temporary, content);
    renameSync(temporary, file);
  } finally {
    if (existsSync(temporary)) rmSync(temporary);
  }
}

/** Git may have checked output out with other line ends, which does not make it stale. */
function readOutput(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  } catch {
    return undefined;
  }
}
