import type { ts } from 'ts-morph';
import { findTag } from '../../../compiler/src/read/typescript/tag-arguments.js';
import { readTags } from '../../../compiler/src/read/typescript/tags.js';
import { afterLineComments, applyEdits, type Edit, indentAt, insertion, removal } from './edits.js';
import { importEdits, importsOf, removeUnused, topOf } from './imports.js';
import {
  allMembers,
  isEdited,
  isPristine,
  type Marker,
  type Member,
  type ParsedFile,
  parseFile,
  Unmergeable,
} from './members.js';

/** Gives each `@Generated` of new source its fingerprint. */
export function stamp(source: string): string {
  const edits = allMembers(parseFile(source)).flatMap(({ marker }) => (marker ? [restamp(marker)] : []));
  return applyEdits(source, edits);
}

function restamp({ start, end, actual }: Marker): Edit {
  return { start, end, text: `@Generated ${actual}` };
}

/** Brings a file's generated members up to date with stamped source, and changes no other byte. Throws `Unmergeable`. */
export function merge(existing: string, stamped: string): string {
  if (existing === stamped) return existing;
  const [old, fresh] = [parseFile(existing), parseFile(stamped)];
  checkOrigin(old, fresh);
  return removeUnused(applyEdits(existing, new Merger(old, fresh).edits()), old, fresh);
}

/** Refuses a file that was not scaffolded from this table. */
function checkOrigin(old: ParsedFile, fresh: ParsedFile): void {
  const move = "Move it away, or give the table another 'model' in the config.";
  if (!allMembers(old).some((member) => member.marker))
    throw new Unmergeable('nothing in it is marked @Generated', 0, move);
  for (const wanted of fresh.members.filter((member) => member.children)) {
    const namesakes = old.members.filter(
      (member) => member.name === wanted.name && member.node.kind !== wanted.node.kind,
    );
    const found = counterpart(old.members, wanted);
    if (!found && namesakes[0])
      throw new Unmergeable(`${wanted.name} is no longer an interface`, namesakes[0].start, move);
    const [before, now] = [found, wanted].map(
      (member) => member && findTag(readTags(member.node), 'Table')?.text.text.trim(),
    );
    if (found && before && now && before.toLowerCase() !== now.toLowerCase()) {
      throw new Unmergeable(`it belongs to the table ${before}, not to ${now}`, found.start, move);
    }
  }
  const isGenerated = (member: Member): boolean => member.children?.some(isPristine) ?? false;
  const stray = old.members.find((member) => isGenerated(member) && !counterpart(fresh.members, member));
  const missing = fresh.members.find((member) => member.children && !counterpart(old.members, member));
  if (stray && missing) {
    const suggestion = `Rename it, or set the table's 'model' in the config and name the file after it.`;
    throw new Unmergeable(`it has ${stray.name} in place of ${missing.name}`, stray.start, suggestion);
  }
}

/** Of overloads and of an interface's several declarations, the generated one. */
function counterpart(members: readonly Member[], wanted: Member): Member | undefined {
  const namesakes = members.filter((member) => member.name === wanted.name && (!wanted.children || member.children));
  return namesakes.find((member) => member.marker ?? member.children?.some(isPristine)) ?? namesakes[0];
}

class Merger {
  private readonly lineEnd: string;
  private readonly list: Edit[];

  constructor(
    private readonly old: ParsedFile,
    private readonly fresh: ParsedFile,
  ) {
    this.lineEnd = /\r?\n/.exec(old.text)?.[0] ?? '\n';
    this.list = importEdits(old, fresh, this.lineEnd);
  }

  edits(): Edit[] {
    const lastImport = importsOf(this.old).at(-1);
    let anchor = lastImport && afterLineComments(this.old.text, lastImport.end);
    for (const wanted of this.fresh.members) {
      const found = counterpart(this.old.members, wanted);
      if (found) {
        this.refresh(found, wanted);
        if (found.children && wanted.children) this.mergeInterface(found, wanted);
        anchor = afterLineComments(this.old.text, found.node.end);
        continue;
      }
      const text = this.copy(wanted.start, wanted.node.end, '');
      const gap = this.lineEnd.repeat(2);
      this.list.push(anchor === undefined ? insertion(topOf(this.old), text + gap) : insertion(anchor, gap + text));
    }
    return this.list;
  }

  private refresh(found: Member, wanted: Member): void {
    const { marker } = found;
    if (!marker || !wanted.marker) return;
    if (marker.actual === wanted.marker.actual) {
      // An edit that the database has caught up with is one no longer.
      if (!isPristine(found)) this.list.push(restamp(marker));
      return;
    }
    if (isEdited(found)) return;
    const text = this.copy(wanted.start, wanted.end, indentAt(this.old.text, found.start));
    this.list.push({ start: found.start, end: found.end, text });
  }

  private mergeInterface(found: Member, wanted: Member): void {
    const { text } = this.old;
    const node = found.node as ts.InterfaceDeclaration;
    this.addSuperInterfaces(node, wanted.node as ts.InterfaceDeclaration);
    const children = found.children ?? [];
    const declared = this.old.members.flatMap((member) => (member.name === found.name && member.children) || []);
    const first = children.find((child) => /\n[ \t]*$/.test(text.slice(node.members.pos, child.start)));
    const indent = first ? indentAt(text, first.start) : '  ';
    const spaced = wanted.children?.some((child) => /^\n\n/.test(this.fresh.text.slice(child.node.pos, child.start)));
    const top = afterLineComments(text, node.members.pos);
    let anchor = top;
    let added = 0;
    for (const child of wanted.children ?? []) {
      const existing = counterpart(declared, child);
      if (existing) {
        this.refresh(existing, child);
        if (children.includes(existing)) anchor = afterLineComments(text, existing.node.end);
        continue;
      }
      const blank = spaced ? this.lineEnd : '';
      const line = this.lineEnd + indent + this.copy(child.start, child.end, indent);
      const isFirst = anchor === top && added++ === 0;
      this.list.push(insertion(anchor, isFirst ? line : blank + line));
    }
    // What was put first is set apart from the member, or the brace, that used to follow.
    if (added > 0 && (children.length > 0 ? spaced : text[top] === '}')) this.list.push(insertion(top, this.lineEnd));
    const names = new Set(wanted.children?.map((child) => child.name));
    for (const stale of children.filter((child) => isPristine(child) && !names.has(child.name))) {
      this.list.push(removal(text, stale.start, stale.end));
    }
  }

  private addSuperInterfaces(node: ts.InterfaceDeclaration, wanted: ts.InterfaceDeclaration): void {
    const present = node.heritageClauses?.[0]?.types ?? [];
    const missing = (wanted.heritageClauses?.[0]?.types ?? [])
      .filter((type) => !present.some(({ expression }) => expression.getText() === type.expression.getText()))
      .map((type) => type.getText());
    if (missing.length === 0) return;
    const last = present.at(-1);
    const afterName = node.typeParameters ? this.old.text.indexOf('>', node.typeParameters.end) + 1 : node.name.end;
    this.list.push(insertion(last?.end ?? afterName, `${last ? ',' : ' extends'} ${missing.join(', ')}`));
  }

  /** A stretch of the fresh source, with the old file's line ends and indentation. */
  private copy(start: number, end: number, indent: string): string {
    const own = indentAt(this.fresh.text, start);
    const lines = this.fresh.text.slice(start, end).split(/\r?\n/);
    const moved = lines.map((line, index) =>
      index > 0 && line.startsWith(own) ? indent + line.slice(own.length) : line,
    );
    return moved.join(this.lineEnd);
  }
}
