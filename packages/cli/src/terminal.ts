import { styleText } from 'node:util';
import type { Paint } from '../../compiler/src/print/code-frame.js';

const BAR_WIDTH = 24;
const REDRAW_MS = 80;

const { stdout, stderr, env } = process;
const capable = env.TERM !== 'dumb';

export const paint: Paint = (style, text) =>
  stdout.isTTY && capable && !env.NO_COLOR ? styleText(style, text, { validateStream: false }) : text;

export function print(text: string): void {
  progress.clear();
  stdout.write(`${text}\n`);
}

export function printError(text: string): void {
  progress.clear();
  stderr.write(`${text}\n`);
}

/** One line on a terminal, which the next output replaces. Elsewhere it shows nothing. */
class ProgressBar {
  private drawnAt: number | undefined;

  show(label: string, done: number, total: number): void {
    if (!stderr.isTTY || !capable) return;
    const now = performance.now();
    if (this.drawnAt !== undefined && now - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = now;
    const filled = Math.round((BAR_WIDTH * Math.min(done, total)) / Math.max(1, total));
    const line = `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${done}/${total} ${label}`;
    // A line that wrapped could not be erased.
    stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
  }

  clear(): void {
    if (this.drawnAt !== undefined) stderr.write('\r\x1b[K');
    this.drawnAt = undefined;
  }
}

export const progress = new ProgressBar();

/** Aborts on Ctrl-C or a request to terminate. A second Ctrl-C ends the process at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => controller.abort());
  return controller.signal;
}
