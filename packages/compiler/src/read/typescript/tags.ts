import type { ts } from 'ts-morph';
import { closest, type Report } from '../../model/problem.js';
import type { Tag } from '../../model/signature.js';
import { concatText, locate, type SourceText, sliceText, trimText } from '../../model/source-text.js';
import { docComments } from './doc-comment.js';
import { JSDOC_TAGS, KNOWN_TAGS, type Place, SQL_TAGS, TAGS_BY_PLACE, TOOL_TAGS } from './tag-names.js';

/** Where the tags stand, for reporting those that are misspelt or misplaced. */
export interface TagCheck {
  readonly place: Place;
  readonly report: Report;
}

const LEADING_TAG = /^\s*@([A-Za-z]\w*)/;
const INNER_TAG = /(?<=\s)@([A-Za-z]\w*)/g;
/** What follows a MySQL variable, and never a tag. */
const SQL_CONTINUES = /^(?:\s*(?::=|[=,);<>+])|\s+(?:AS|FROM|IS)\b)/;

/** The tybatis tags in a declaration's doc comments. */
export function readTags(node: ts.Node, check?: TagCheck): Tag[] {
  return docComments(node).flatMap((lines) => new TagReader(lines, check).read());
}

class TagReader {
  private readonly tags: Tag[] = [];
  private next = 0;

  constructor(
    private readonly lines: readonly SourceText[],
    private readonly check: TagCheck | undefined,
  ) {}

  read(): Tag[] {
    for (let line = this.lines[0]; line; line = this.lines[this.next]) {
      this.next++;
      if (LEADING_TAG.test(line.text)) this.readLine(trimText(line, 'start'));
      else this.warnOfBuriedTag(line);
    }
    return this.tags;
  }

  /** Reads the tag that `line` starts with, and any that share the line. */
  private readLine(line: SourceText): void {
    const name = LEADING_TAG.exec(line.text)?.[1] ?? '';
    const at = locate(line, 0, name.length + 1);
    const rest = sliceText(line, name.length + 1);
    if (SQL_TAGS.includes(name)) {
      const lines = [rest, ...this.takeLinesWhile((text) => !this.endsSql(text))];
      for (const sqlLine of lines) this.warnOfBuriedTag(sqlLine);
      this.add({ name, at, text: joinLines(lines) });
      return;
    }
    const known = KNOWN_TAGS.has(name);
    if (!known) this.reportNearMiss(name, line);
    if (!known && JSDOC_TAGS.has(name)) return;
    const following = [...rest.text.matchAll(INNER_TAG)].find(
      (match) =>
        !insideQuotes(rest.text, match.index, '"') && (KNOWN_TAGS.has(match[1] ?? '') || this.meant(match[1] ?? '')),
    );
    const own = sliceText(rest, 0, following?.index);
    const more = name === 'Result' && !following ? this.takeLinesWhile((text) => /^\s*[^\s@=]+\s*=/.test(text)) : [];
    if (known) this.add({ name, at, text: joinLines([own, ...more]) });
    if (following) this.readLine(sliceText(rest, following.index));
  }

  private takeLinesWhile(belongs: (text: string) => boolean): SourceText[] {
    const start = this.next;
    while (this.next < this.lines.length && belongs(this.lines[this.next]?.text ?? '')) this.next++;
    return this.lines.slice(start, this.next);
  }

  private endsSql(line: string): boolean {
    const [tag, name = ''] = LEADING_TAG.exec(line) ?? [];
    if (!tag || SQL_CONTINUES.test(line.slice(tag.length))) return false;
    return KNOWN_TAGS.has(name) || JSDOC_TAGS.has(name) || this.meant(name) !== undefined;
  }

  private add(tag: Tag): void {
    const { check } = this;
    if (!check || TAGS_BY_PLACE[check.place].includes(tag.name) || TOOL_TAGS.includes(tag.name)) {
      this.tags.push({ ...tag, text: unwrapString(trimText(tag.text)) });
      return;
    }
    const places = Object.entries(TAGS_BY_PLACE).filter(([, names]) => names.includes(tag.name));
    check.report({
      code: 'TB1011',
      at: tag.at,
      message: `@${tag.name} means nothing on this ${check.place}.`,
      suggestion: `Move it to the ${places.map(([place]) => place).join(' or ')}.`,
    });
  }

  /** The tag that an unknown name was most likely meant to be. */
  private meant(name: string): string | undefined {
    if (JSDOC_TAGS.has(name)) return undefined;
    const candidates = this.check ? TAGS_BY_PLACE[this.check.place] : Object.values(TAGS_BY_PLACE).flat();
    const tag = closest(name, candidates);
    // Short names are too easily near each other, so those must differ in case alone.
    return tag && (Math.min(tag.length, name.length) > 3 || tag.toLowerCase() === name.toLowerCase()) ? tag : undefined;
  }

  private reportNearMiss(name: string, line: SourceText): void {
    const meant = /^@enum\s+(?:name|ordinal)\b/.test(line.text) ? 'Enum' : this.meant(name);
    if (!meant) return;
    const at = locate(line, 0, name.length + 1);
    this.check?.report({ code: 'TB1010', at, message: `Unknown tag @${name}.`, suggestion: `Did you mean @${meant}?` });
  }

  private warnOfBuriedTag(line: SourceText): void {
    if (!this.check || !line.text.includes('@')) return;
    for (const { 0: tag, 1: name = '', index } of line.text.matchAll(INNER_TAG)) {
      const isText =
        ["'", '"', '`'].some((quote) => insideQuotes(line.text, index, quote)) ||
        SQL_CONTINUES.test(line.text.slice(index + tag.length));
      if (isText || !TAGS_BY_PLACE[this.check.place].includes(name)) continue;
      this.check.report({
        code: 'TB1012',
        severity: 'warning',
        at: locate(line, index, tag.length),
        message: `${tag} is not at the start of a line, so it is read as text.`,
        suggestion: 'Give it a line of its own.',
      });
    }
  }
}

function insideQuotes(text: string, index: number, quote: string): boolean {
  return text.slice(0, index).split(quote).length % 2 === 0;
}

function joinLines(lines: readonly SourceText[]): SourceText {
  return concatText(lines.map((line) => ({ ...line, text: `${line.text}\n` })));
}

const STRING = /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|`(?:[^`\\]|\\[\s\S])*`/g;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

/** Java's spellings: `("...")`, `("..." + "...")` and `({ "...", "..." })`. Anything else is left as it is. */
function unwrapString(source: SourceText): SourceText {
  if (!/^\(\s*(?:value\s*=\s*)?[{[]?\s*["'`]/.test(source.text)) return source;
  if (!/^\((?:\s*value\s*=)?[\s{[]*S(?:\s*[+,]\s*S)*[\s,}\]]*\);?$/.test(source.text.replace(STRING, 'S')))
    return source;
  const parts: SourceText[] = [];
  let previousEnd = 0;
  for (const { 0: literal, index } of source.text.matchAll(STRING)) {
    const gap = sliceText(source, previousEnd, index);
    if (gap.text.includes(',')) parts.push({ ...gap, text: ' ' });
    let start = index + 1;
    for (const escaped of literal.matchAll(/\\([\\"'`ntr])/g)) {
      const at = index + escaped.index;
      const mark = escaped[1] ?? '';
      parts.push(sliceText(source, start, at), { ...sliceText(source, at, at + 1), text: ESCAPES[mark] ?? mark });
      start = at + 2;
    }
    previousEnd = index + literal.length;
    parts.push(sliceText(source, start, previousEnd - 1));
  }
  return concatText(parts);
}
