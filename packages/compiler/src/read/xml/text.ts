import { concatText, locate, type SourceText, sourceText } from '../../model/source-text.js';

const WORD_END = /[\p{L}\p{N}_}#$?']$/u;
const WORD_START = /^[\p{L}\p{N}_#$?]/u;

/** Joins pieces of SQL that a comment, CDATA or an include kept apart, with a space wherever `spacing` wants one. */
export function joinText(pieces: readonly SourceText[], spacing: 'always' | 'between words'): SourceText {
  const parts: SourceText[] = [];
  let last = '';
  for (const piece of pieces) {
    const first = piece.text.slice(0, 1);
    const touching = spacing === 'always' ? /^\S\S$/.test(last + first) : WORD_END.test(last) && WORD_START.test(first);
    if (touching) parts.push(madeUpText(' ', piece, 0));
    parts.push(piece);
    last = piece.text.slice(-1) || last;
  }
  return concatText(parts);
}

/** Text that the user did not write, placed at `index` in text that they did. */
export function madeUpText(text: string, near: SourceText, index: number): SourceText {
  const { file, offset } = locate(near, index);
  return sourceText(text, file, offset);
}
