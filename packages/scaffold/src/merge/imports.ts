import { ts } from 'ts-morph';
import { afterLineComments, applyEdits, type Edit, insertion, removal } from './edits.js';
import { isPristine, type ParsedFile, parseFile } from './members.js';

/** Adds the fresh source's imports of names that the file does not have yet. */
export function importEdits(old: ParsedFile, fresh: ParsedFile, lineEnd: string): Edit[] {
  const imports = importsOf(old);
  const bound = new Set([...imports.flatMap(bindingsOf), ...old.members.map((member) => member.name)]);
  const missing = importsOf(fresh).filter((node) => bindingsOf(node).some((name) => !bound.has(name)));
  const last = imports.at(-1);
  if (last) return missing.map((node) => insertion(afterLineComments(old.text, last.end), lineEnd + node.getText()));
  if (missing.length === 0) return [];
  const lines = missing.map((node) => node.getText() + lineEnd);
  return [insertion(topOf(old), lines.join('') + lineEnd)];
}

/**
 * Removes the generated declarations that are no longer wanted, and the imports that only they and replaced members
 * used. Whatever a person's code still refers to stays.
 */
export function removeUnused(merged: string, old: ParsedFile, fresh: ParsedFile): string {
  const wanted = new Set(fresh.members.map((member) => member.name));
  const usedBefore = countNames(old);
  for (let text = merged; ; ) {
    const file = parseFile(text);
    const uses = countNames(file);
    const stale = file.members.find(
      (member) => isPristine(member) && !member.children && !wanted.has(member.name) && uses.get(member.name) === 1,
    );
    const unused = importsOf(file).find((node) => {
      const [name = '', other] = bindingsOf(node);
      return other === undefined && uses.get(name) === 1 && usedBefore.get(name) !== 1;
    });
    const range = stale ?? (unused && { start: unused.getStart(), end: unused.end });
    if (!range) return text;
    text = applyEdits(text, [removal(text, range.start, range.end)]);
  }
}

/** After any comments that head the file and stand apart from its first declaration. */
export function topOf({ text, source }: ParsedFile): number {
  const first = source.statements[0]?.getStart() ?? text.length;
  const starts = [...(ts.getLeadingCommentRanges(text, 0) ?? []).map(({ pos }) => pos), first];
  return starts.findLast((start) => /\n[ \t]*\r?\n[ \t]*$/.test(text.slice(0, start))) ?? (starts[0] as number);
}

export function importsOf({ source }: ParsedFile): ts.ImportDeclaration[] {
  return source.statements.filter(ts.isImportDeclaration);
}

function bindingsOf({ importClause }: ts.ImportDeclaration): string[] {
  const named = importClause?.namedBindings;
  const bindings = named && ts.isNamedImports(named) ? named.elements : [named];
  return [importClause, ...bindings].flatMap((binding) => binding?.name?.text ?? []);
}

/** How often each name is written, in code or as a tag's argument. */
function countNames({ text, source }: ParsedFile): Map<string, number> {
  const counts = new Map<string, number>();
  const count = (name: string): void => void counts.set(name, (counts.get(name) ?? 0) + 1);
  const pending: ts.Node[] = [source];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isIdentifier(node)) count(node.text);
    node.forEachChild((child) => void pending.push(child));
  }
  for (const [, name = ''] of text.matchAll(/@(?:Handler|Validate)[ \t]+([\p{ID_Continue}$]+)/gu)) count(name);
  return counts;
}
