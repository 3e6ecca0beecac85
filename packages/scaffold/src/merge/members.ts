import { ts } from 'ts-morph';
import { fingerprint, MARKER } from './fingerprint.js';

/** A file that cannot be merged. `offset` is into its text as it is on disk. */
export class Unmergeable extends Error {
  constructor(
    reason: string,
    readonly offset = 0,
    readonly suggestion?: string,
  ) {
    super(reason);
  }
}

/** A top-level declaration, or a member of an interface. */
export interface Member {
  readonly name: string;
  readonly node: ts.Node;
  /** What a merge may replace: from the doc comment to the end, but of an interface only the doc comment. */
  readonly start: number;
  readonly end: number;
  readonly marker: Marker | undefined;
  /** An interface's. */
  readonly children: readonly Member[] | undefined;
}

export interface Marker {
  readonly start: number;
  readonly end: number;
  /** What the marker says, and what the member's text now gives. */
  readonly recorded: string | undefined;
  readonly actual: string;
}

export interface ParsedFile {
  readonly text: string;
  readonly source: ts.SourceFile;
  readonly members: readonly Member[];
}

/** Throws `Unmergeable` when the text is not TypeScript. */
export function parseFile(text: string): ParsedFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  let source: ts.SourceFile & { parseDiagnostics?: ts.DiagnosticWithLocation[] };
  try {
    source = ts.createSourceFile('mapper.ts', text, options, true);
  } catch (error) {
    throw error instanceof RangeError ? new Unmergeable('it is nested too deeply') : error;
  }
  const [error] = source.parseDiagnostics ?? [];
  if (error) {
    const message = ts.flattenDiagnosticMessageText(error.messageText, ' ').replace(/\.$/, '');
    throw new Unmergeable(`it has a syntax error (${message})`, error.start, 'Correct it, and scaffold again.');
  }
  return { text, source, members: membersOf(source.statements, text) };
}

export function allMembers({ members }: ParsedFile): Member[] {
  return members.flatMap((member) => [member, ...(member.children ?? [])]);
}

export function isEdited({ marker }: Member): boolean {
  return marker?.recorded !== undefined && marker.recorded !== marker.actual;
}

/** Generated, and as it was written, so that nothing of a person's goes with it. */
export function isPristine({ marker }: Member): boolean {
  return marker !== undefined && marker.recorded === marker.actual;
}

function membersOf(nodes: readonly ts.Node[], text: string): Member[] {
  return nodes.flatMap((node) => {
    const name = nameOf(node);
    if (name === undefined) return [];
    const comments = [
      ...(ts.getTrailingCommentRanges(text, node.pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
    ].filter(({ pos }) => text.startsWith('/**', pos));
    const markerIn = ({ pos, end }: ts.TextRange): RegExpExecArray | undefined =>
      [...text.slice(pos, end).matchAll(MARKER)].at(-1);
    const doc = comments.findLast(markerIn) ?? comments.at(-1);
    const children = ts.isInterfaceDeclaration(node) ? membersOf(node.members, text) : undefined;
    const start = doc?.pos ?? node.getStart();
    const end = children ? (doc?.end ?? start) : node.end;
    const match = doc && markerIn(doc);
    const marker = match && {
      start: start + match.index,
      end: start + match.index + match[0].length,
      recorded: match[1],
      actual: fingerprint(text.slice(start, end)),
    };
    return [{ name, node, start, end, marker, children }];
  });
}

function nameOf(node: ts.Node): string | undefined {
  if (ts.isExportDeclaration(node)) {
    return node.exportClause && ts.isNamedExports(node.exportClause)
      ? node.exportClause.elements[0]?.name.text
      : undefined;
  }
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const { name } = (declaration ?? {}) as ts.NamedDeclaration;
  return name && 'text' in name ? name.text : undefined;
}
