import { readFileSync, statSync } from 'node:fs';
import type { Problem } from '../model/problem.js';
import type { Location } from '../model/source-text.js';

export const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** A file that cannot be read as text. */
export class UnreadableFile extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/**
 * The one place where users' files are read. Text comes back without a byte-order mark and with `\n` line ends, so
 * that neither can change a result, and every `Location` is an offset into that text.
 */
export class SourceFiles {
  private readonly texts = new Map<string, string>();
  private readonly lineStarts = new Map<string, number[]>();

  /** Throws `UnreadableFile`. */
  read(file: string): string {
    let text = this.texts.get(file);
    if (text === undefined) {
      text = this.decode(file, readBytes(file));
      this.texts.set(file, text);
    }
    return text;
  }

  forget(file: string): void {
    this.texts.delete(file);
    this.lineStarts.delete(file);
  }

  /** The file's text for showing a problem in it, or `''` when it has none. */
  display(file: string): string {
    try {
      return this.read(file);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      return error.problem.code === 'TB1902' ? normalise(readBytes(file).toString()) : '';
    }
  }

  position({ file, offset }: Location): { line: number; column: number } {
    let starts = this.lineStarts.get(file);
    if (!starts) {
      starts = [0, ...Array.from(this.display(file).matchAll(/\n/g), (match) => match.index + 1)];
      this.lineStarts.set(file, starts);
    }
    const line = starts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  }

  private decode(file: string, bytes: Buffer): string {
    const encoding = markedEncoding(bytes) ?? 'utf-8';
    // The WHATWG decoder reads this label as windows-1252, which differs from what Java reads in 0x80-0x9F.
    if (/^(?:iso[-_]?8859[-_]1|latin-?1)$/i.test(encoding)) return normalise(bytes.toString('latin1'));
    try {
      return normalise(new TextDecoder(encoding, { fatal: true }).decode(bytes));
    } catch (error) {
      const unknown = error instanceof RangeError;
      const offset = unknown ? 0 : Math.max(0, normalise(bytes.toString()).indexOf('\ufffd'));
      throw new UnreadableFile({
        code: 'TB1902',
        at: { file, offset, length: 1 },
        message: unknown
          ? `The encoding '${encoding}' is not known.`
          : `The file is not valid ${encoding.toUpperCase()}.`,
        suggestion: 'Save it as UTF-8, or name its encoding in the XML declaration if it has one.',
      });
    }
  }
}

function readBytes(file: string): Buffer {
  let reason: string;
  try {
    if (statSync(file).size <= MAX_FILE_BYTES) return readFileSync(file);
    reason = `it is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB`;
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code;
    reason = code === 'ENOENT' ? 'it does not exist' : code === 'EISDIR' ? 'it is a folder' : String(code);
  }
  const message = `Cannot read ${file}: ${reason}.`;
  throw new UnreadableFile({ code: 'TB1901', at: { file, offset: 0, length: 0 }, message });
}

/** What a byte-order mark, the zero bytes of UTF-16 or an XML declaration says. */
function markedEncoding(bytes: Buffer): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // A declaration that could be read byte by byte is not UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : undefined;
}

function normalise(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
