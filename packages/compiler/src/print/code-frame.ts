import type { Diagnostic } from '../diagnostic.js';

const LINES_BEFORE = 1;
const LINES_AFTER = 1;
const MAX_WIDTH = 160;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]/u;

export type Paint = (style: 'red' | 'yellow' | 'green' | 'cyan' | 'gray' | 'bold', text: string) => string;

/**
 * The lines around a diagnostic, with its place underlined. Unlike Babel's code frame, it shows only that part of a
 * very long line, and keeps the underline in place after wide characters.
 */
export function codeFrame(lines: readonly string[], diagnostic: Diagnostic, paint: Paint): string {
  const { line, column, length, severity } = diagnostic;
  const first = Math.max(1, line - LINES_BEFORE);
  const last = Math.min(lines.length, line + LINES_AFTER);
  const from = column > MAX_WIDTH ? column - MAX_WIDTH / 2 : 0;
  const gutter = (label: string): string => paint('gray', `${label.padStart(String(last).length)} |`);
  const frame: string[] = [];
  for (let number = first; number <= last; number++) {
    const text = printable((lines[number - 1] ?? '').slice(from, from + MAX_WIDTH));
    if (number !== line) {
      if (text.trim()) frame.push(`  ${gutter(String(number))} ${text}`);
      continue;
    }
    const start = column - 1 - from;
    const underline = fill(text.slice(start, start + length), '^') || '^';
    const colour = severity === 'error' ? 'red' : 'yellow';
    frame.push(`${paint(colour, '>')} ${gutter(String(number))} ${text}`);
    frame.push(`  ${gutter('')} ${fill(text.slice(0, start), ' ')}${paint(colour, underline)}`);
  }
  return frame.join('\n');
}

/** Keeps a file's text from moving the cursor or recolouring the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, ' ');
}

/** As many marks as the text takes cells on a terminal. */
function fill(text: string, mark: string): string {
  return text.replace(/./gsu, (character) => {
    if (character === '\t') return character;
    return /\p{M}/u.test(character) ? '' : mark.repeat(WIDE.test(character) ? 2 : 1);
  });
}
