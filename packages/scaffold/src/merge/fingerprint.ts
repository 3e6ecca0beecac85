import { createHash } from 'node:crypto';
import { ts } from 'ts-morph';

/** The marker in a doc comment, and its fingerprint. A backslash before it makes it text. */
export const MARKER = /(?<=^\/\*\*|\s|\n\s*\*)@Generated(?:[ \t]+([0-9a-f]{8}))?(?=\s|\*\/$)/g;

const { SyntaxKind } = ts;
/** What formatters add, drop or move. */
const LAYOUT = new Set([
  SyntaxKind.WhitespaceTrivia,
  SyntaxKind.NewLineTrivia,
  SyntaxKind.SemicolonToken,
  SyntaxKind.CommaToken,
  SyntaxKind.OpenParenToken,
  SyntaxKind.CloseParenToken,
  SyntaxKind.BarToken,
]);

/**
 * Tells whether a generated member is still as it was written. Users' files hold these, so the rule can never
 * change: docs/scaffold.md states it, and a test pins it.
 */
export function fingerprint(member: string): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, member);
  const words: string[] = [];
  for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    if (LAYOUT.has(kind)) continue;
    if (kind === SyntaxKind.StringLiteral) words.push(JSON.stringify(scanner.getTokenValue()));
    else if (kind === SyntaxKind.MultiLineCommentTrivia) words.push(...commentWords(scanner.getTokenText()));
    else words.push(...wordsOf(scanner.getTokenText()));
  }
  return createHash('sha256').update(words.join(' ')).digest('hex').slice(0, 8);
}

function commentWords(comment: string): string[] {
  const text = comment.replace(MARKER, '').replace(/^\/\*+|\*\/$/g, '');
  return wordsOf(text.replace(/(?<=[\r\n])[ \t]*\*/g, ''));
}

function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}
