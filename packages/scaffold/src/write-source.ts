import { chmodSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeAtomically } from '../../compiler/src/build/output.js';
import { type Run, startOf } from './run.js';

/** Writes a file that belongs to the user, whose permissions and links are therefore kept. False when it cannot. */
export function writeSource(file: string, text: string, run: Run): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true });
    const before = statSync(file, { throwIfNoEntry: false });
    const target = before ? realpathSync(file) : file;
    writeAtomically(target, text);
    if (before) chmodSync(target, before.mode);
    return true;
  } catch (error) {
    const message = `Cannot write the file: ${(error as NodeJS.ErrnoException).code}.`;
    run.report({ code: 'TB1516', at: startOf(file), message, suggestion: "Check the folder's path and permissions." });
    return false;
  }
}
