import { ts } from 'ts-morph';
import { concatText, type SourceText, sliceText, sourceText } from '../../model/source-text.js';

const DECORATION = /^[ \t]*\* ?/;

/** The lines of each doc comment before a node, without their stars. TypeScript's own parser would cut SQL at `@`. */
export function docComments(node: ts.Node): SourceText[][] {
  const { text, fileName } = node.getSourceFile();
  // A comment on the line of the token before, as on a parameter, counts as trailing that token.
  const ranges = [
    ...(ts.getTrailingCommentRanges(text, node.pos) ?? []),
    ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
  ];
  return ranges
    .filter(({ pos }, index) => text.startsWith('/**', pos) && ranges.findIndex((range) => range.pos === pos) === index)
    .filter(({ end }) => !endsEarlierLine(text, node, end))
    .map(({ pos, end }) => linesOf(sourceText(text.slice(pos + 3, end - 2), fileName, pos + 3)));
}

/** A comment that closes the line of the member before belongs to that member, not to this one. */
function endsEarlierLine(text: string, node: ts.Node, end: number): boolean {
  const before = text.slice(node.pos, end);
  return (
    /[;,]/.test(text.charAt(node.pos - 1)) && !before.includes('\n') && /^[ \t]*\n/.test(text.slice(end, end + 80))
  );
}

function linesOf(comment: SourceText): SourceText[] {
  const raw = comment.text.split('\n');
  const following = raw.slice(1).filter((line) => line.trim() !== '');
  const decorated = DECORATION.test(following[0] ?? '') || following.some((line) => /^\s*\*\s*@[A-Z]/.test(line));
  let start = 0;
  return raw.map((line, index) => {
    // In `SELECT`, new line, `* FROM`, the star is SQL whatever the comment's style.
    const isSql = /^\s*\*\s+from\b/i.test(line) && /\b(?:select|distinct)\s*$/i.test(raw[index - 1] ?? '');
    const stars = decorated && index > 0 && !isSql ? (DECORATION.exec(line)?.[0].length ?? 0) : 0;
    const text = sliceText(comment, start + stars, start + line.length);
    start += line.length + 1;
    return unescapeCommentEnds(text);
  });
}

function unescapeCommentEnds(line: SourceText): SourceText {
  const parts: SourceText[] = [];
  let start = 0;
  for (const { index } of line.text.matchAll(/\*\\\//g)) {
    parts.push(sliceText(line, start, index + 1));
    start = index + 2;
  }
  return start === 0 ? line : concatText([...parts, sliceText(line, start)]);
}
