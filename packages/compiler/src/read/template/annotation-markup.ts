import type { Lexicon } from '../../../../runtime/src/sql/lexicon.js';
import type { Markup, MarkupElement } from '../../model/markup.js';
import type { Report } from '../../model/problem.js';
import { concatText, locate, type SourceText, sliceText } from '../../model/source-text.js';
import { scanWritten } from './lexing.js';
import { markerAt } from './markers.js';

interface OpenElement {
  readonly element: MarkupElement;
  readonly children: Markup[];
  readonly start: number;
}

const TAG_NAME = /<(\/?)([A-Za-z]\w*)/y;
const ATTRIBUTE = /(\s*)(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*(\/?)>/y;
const ATTRIBUTE_START = /\s+\w+\s*=/y;
/** What is left of XML in a statement that came from a Java `<script>` annotation. */
const SCRIPT_SYNTAX = /<\/?script>|<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:\]\]>|$)|&(lt|gt|amp|quot|apos);/gs;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Finds the tags in an annotation's SQL. Any other `<` is SQL, and so is a tag inside quotes or a comment. */
export function readAnnotationMarkup(
  source: SourceText,
  lexicon: Lexicon,
  isTag: (name: string) => boolean,
  report: Report,
): Markup[] {
  const script = source.text.trimStart().startsWith('<script>');
  return new MarkupScanner(script ? withoutScript(source) : source, lexicon, isTag, report).read();
}

class MarkupScanner {
  private readonly top: Markup[] = [];
  private readonly open: OpenElement[] = [];
  private textStart = 0;

  constructor(
    private readonly source: SourceText,
    private readonly lexicon: Lexicon,
    private readonly isTag: (name: string) => boolean,
    private readonly report: Report,
  ) {}

  read(): Markup[] {
    const { text } = this.source;
    for (let position = 0; position < text.length; ) {
      position = this.tag(position) ?? markerAt(text, position, 'tag')?.end ?? this.lexeme(position);
    }
    this.endText(text.length, text.length);
    for (const unclosed of this.open.slice(-1)) this.reportUnclosed(unclosed);
    return this.top;
  }

  /** A line comment yields to the end of a tag that began on its line: `<if test="a">a = 1 -- why</if>`. */
  private lexeme(start: number): number {
    const { text } = this.source;
    const { kind, end } = scanWritten(text, start, this.lexicon);
    const current = this.open.at(-1);
    if (kind !== 'comment' || !current || text.startsWith('/*', start)) return end;
    const { name } = current.element;
    const found = new RegExp(`<${name}\\b|</${name}\\s*>`).exec(text.slice(start, end));
    return found?.[0][1] === '/' && text.lastIndexOf('\n', start) < current.start ? start + found.index : end;
  }

  private tag(start: number): number | undefined {
    const [opening = '', slash, name = ''] = this.match(TAG_NAME, start) ?? [];
    if (opening === '') return undefined;
    const attributes = new Map<string, { at: MarkupElement['at']; value: SourceText }>();
    let position = start + opening.length;
    for (let found = this.match(ATTRIBUTE, position); found; found = this.match(ATTRIBUTE, position)) {
      const [whole, space = '', attribute = '', doubled, single] = found;
      const at = locate(this.source, position + space.length, attribute.length);
      position += whole.length;
      const value = sliceText(this.source, position - 1 - (doubled ?? single ?? '').length, position - 1);
      if (attributes.has(attribute)) this.report({ code: 'TB1106', at, message: `'${attribute}' is given twice.` });
      attributes.set(attribute, { at, value });
    }
    const at = locate(this.source, start, opening.length);
    const ending = this.match(TAG_END, position);
    const known = this.isTag(name);
    if (!ending && known && (attributes.size > 0 || this.match(ATTRIBUTE_START, position))) {
      const suggestion = `Put each attribute's value in quotes, and end the tag with '>'.`;
      this.report({ code: 'TB1105', at, message: `This <${name}> tag is malformed.`, suggestion });
    }
    // `a <b> c` could be SQL, but `</b>` and `<b c="d">` cannot.
    if (!ending || !(known || slash || attributes.size > 0)) return undefined;
    const end = position + ending[0].length;
    this.endText(start, end);
    if (slash) this.close(name, at);
    else {
      const children: Markup[] = [];
      const element: MarkupElement = { kind: 'element', name, at, attributes, children };
      this.siblings.push(element);
      if (!ending[1]) this.open.push({ element, children, start });
    }
    return end;
  }

  private close(name: string, at: MarkupElement['at']): void {
    const current = this.open.at(-1);
    if (current?.element.name === name) this.open.pop();
    else if (current && this.open.at(-2)?.element.name === name) {
      this.reportUnclosed(current);
      this.open.length -= 2;
    } else {
      const other = current && `Did you mean </${current.element.name}>?`;
      const suggestion = name === 'else' ? 'Write <choose> with <when> and <otherwise>.' : other;
      this.report({ code: 'TB1105', at, message: `</${name}> closes no open <${name}>.`, suggestion });
    }
  }

  private reportUnclosed({ element: { name, at } }: OpenElement): void {
    const suggestion =
      name === 'bind' || name === 'expand' ? "End it with '/>'." : `Add </${name}>, outside any quotes or comment.`;
    this.report({ code: 'TB1105', at, message: `<${name}> is never closed.`, suggestion });
  }

  private get siblings(): Markup[] {
    return this.open.at(-1)?.children ?? this.top;
  }

  private endText(end: number, next: number): void {
    if (end > this.textStart) this.siblings.push({ kind: 'text', source: sliceText(this.source, this.textStart, end) });
    this.textStart = next;
  }

  private match(pattern: RegExp, position: number): RegExpExecArray | null {
    pattern.lastIndex = position;
    return pattern.exec(this.source.text);
  }
}

function withoutScript(source: SourceText): SourceText {
  const parts: SourceText[] = [];
  let start = 0;
  for (const { 0: whole, 1: data, 2: entity, index } of source.text.matchAll(SCRIPT_SYNTAX)) {
    const inside = index + (data === undefined ? 0 : '<![CDATA['.length);
    const text = data ?? ENTITIES[entity ?? ''] ?? ' ';
    parts.push(sliceText(source, start, index), { ...sliceText(source, inside, inside + text.length), text });
    start = index + whole.length;
  }
  return concatText([...parts, sliceText(source, start)]);
}
