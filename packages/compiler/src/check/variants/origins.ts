import { escapeQuestionMarks } from '../../../../runtime/src/sql/tokenise.js';
import { type Location, locate, type SourceText } from '../../model/source-text.js';

/** Something that was handed to the builder: the user's own text, or text that a tag or a placeholder stands for. */
export type Piece = SourceText | { readonly text: string; readonly at: Location; readonly escaped?: boolean };

interface Run {
  readonly start: number;
  readonly end: number;
  readonly at: Location;
  /** The file's text is the SQL's, character for character. */
  readonly verbatim: boolean;
}

const UNIT = /[\p{L}\p{N}_]+|\S/gu;
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;
const SPACE = /\s*/y;

/** Where in the user's files a stretch of built SQL came from. */
export function originOf(sql: string, pieces: readonly Piece[], start: number, end: number): Location | undefined {
  const runs = align(sql, pieces);
  const first = runs.find((run) => run.end > start) ?? runs.at(-1);
  if (!first?.verbatim) return first?.at;
  const offset = first.at.offset + (start < first.end ? Math.max(0, start - first.start) : 0);
  const last = runs.findLast((run) => run.start < end) ?? first;
  const length = last.at.offset + last.at.length - offset;
  // What runs on into another tag or another comment line is underlined only where it starts.
  const isWhole = last.at.file === first.at.file && length > 0 && length <= end - start;
  return { file: first.at.file, offset, length: isWhole ? length : first.at.offset + first.at.length - offset };
}

/** The builder only ever leaves things out (a leading AND, a last comma), so the SQL is a subsequence of the pieces. */
function align(sql: string, pieces: readonly Piece[]): Run[] {
  const runs: Run[] = [];
  let position = 0;
  for (const piece of pieces) {
    for (const { 0: unit, index } of piece.text.matchAll(UNIT)) {
      SPACE.lastIndex = position;
      SPACE.test(sql);
      const start = SPACE.lastIndex;
      const text = 'at' in piece && piece.escaped ? unit : escapeQuestionMarks(unit);
      const end = start + text.length;
      const mayRunOn = index + unit.length === piece.text.length || !WORD_CHARACTER.test(unit);
      if (!sql.startsWith(text, start) || (!mayRunOn && WORD_CHARACTER.test(sql.charAt(end)))) continue;
      runs.push({
        start,
        end,
        at: 'at' in piece ? piece.at : locate(piece, index, unit.length),
        verbatim: !('at' in piece) && text === unit,
      });
      position = end;
    }
  }
  return runs;
}
