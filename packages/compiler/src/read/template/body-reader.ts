import type { Markup, MarkupElement } from '../../model/markup.js';
import { didYouMean, type Report } from '../../model/problem.js';
import { locate, type SourceText } from '../../model/source-text.js';
import { isFiller, type SqlNode } from '../../model/template.js';
import { attempt, LIMITS, Mistake, pastLimit } from './mistake.js';
import { type TextOptions, TextReader } from './text-reader.js';

export interface TagDefinition {
  readonly attributes: readonly string[];
  /** May throw a `Mistake`. */
  read(element: MarkupElement, reader: BodyReader): SqlNode[];
}

/** Reads a statement's text and tags, in the order written. What each tag means is up to the notation's `tags`. */
export class BodyReader {
  readonly text: TextReader;
  readonly report: Report;
  /** The elements being read, outermost first. */
  private readonly open: MarkupElement[] = [];
  private count = 0;

  constructor(
    private readonly options: TextOptions,
    private readonly tags: ReadonlyMap<string, TagDefinition>,
  ) {
    this.text = new TextReader(options);
    this.report = options.report;
  }

  /** The element around the one being read. */
  get parent(): MarkupElement | undefined {
    return this.open.at(-2);
  }

  nodes(markup: readonly Markup[]): SqlNode[] {
    return markup.flatMap((item) => (item.kind === 'text' ? this.text.read(item.source) : this.element(item)));
  }

  /** An element's content, in which `names` are a loop's. A line comment that starts inside it ends with it. */
  body(element: MarkupElement, names: readonly string[] = []): SqlNode[] {
    const { text } = this;
    const commented = text.inComment;
    text.loopNames.push(...names);
    const nodes = this.nodes(element.children);
    text.loopNames.length -= names.length;
    if (!commented && text.unclosed?.kind === 'line comment') text.unclosed = undefined;
    return nodes;
  }

  /** The SQL in an attribute such as `open` or `prefix`. It may open a quote that `close` closes. */
  attributeNodes(element: MarkupElement, name: string): SqlNode[] {
    const source = element.attributes.get(name)?.value;
    if (!source) return [];
    const comment = this.text.inComment ? this.text.unclosed : undefined;
    if (comment) this.text.unclosed = undefined;
    const nodes = this.text.read(source);
    if (comment || this.text.inComment) this.text.unclosed = comment;
    return nodes;
  }

  /** The same where it must be plain text. A blank `prepend` is still one, so it is kept as a space. */
  words(element: MarkupElement, name: string): string {
    const nodes = this.attributeNodes(element, name);
    for (const node of nodes) {
      if (node.kind === 'text') continue;
      const suggestion = `Move it into the body of <${element.name}>, or into a tag beside it.`;
      this.report({ code: 'TB1106', at: node.at, message: `'${name}' cannot hold a placeholder.`, suggestion });
    }
    return textOf(nodes) || (element.attributes.get(name)?.value.text ? ' ' : '');
  }

  /** The words between a loop's elements, which leave quotes as they found them. */
  separator(element: MarkupElement, name: string): string {
    const { unclosed } = this.text;
    const words = this.words(element, name);
    this.text.unclosed = unclosed;
    return words;
  }

  required(element: MarkupElement, name: string): SourceText {
    const value = element.attributes.get(name)?.value;
    if (value?.text.trim()) return value;
    throw new Mistake({ code: 'TB1106', at: element.at, message: `<${element.name}> needs the attribute '${name}'.` });
  }

  oneOf<T extends string>(element: MarkupElement, name: string, allowed: readonly T[]): T | undefined {
    const value = element.attributes.get(name)?.value;
    const found = allowed.find((choice) => choice === value?.text);
    if (value && !found) {
      this.report({
        code: 'TB1106',
        at: locate(value),
        message: `'${name}' must be ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(allowed)}.`,
      });
    }
    return found;
  }

  /** Reads an element by a definition, unless it is wholly inside a comment. */
  element(element: MarkupElement, definition = this.tags.get(element.name)): SqlNode[] {
    if (this.open.length === LIMITS.tagDepth || ++this.count > LIMITS.tags) return this.refuse(element);
    if (this.text.inComment && this.skipIfCommented(element)) return [];
    const quote = this.openQuote();
    this.open.push(element);
    const nodes = attempt(this.report, () => this.checked(element, definition).read(element, this));
    this.open.pop();
    this.text.lists.loseTrack();
    const left = this.openQuote();
    if (left?.opener !== quote?.opener) {
      this.report({
        code: 'TB1102',
        at: (left ?? quote ?? element).at,
        message: `This quote has one end inside <${element.name}> and the other outside it.`,
        suggestion: 'Open and close it on the same side of the tag.',
      });
      this.text.unclosed = quote;
    }
    return nodes ?? [];
  }

  private openQuote(): TextReader['unclosed'] {
    return this.text.inComment ? undefined : this.text.unclosed;
  }

  private refuse({ at }: MarkupElement): SqlNode[] {
    if (this.count <= LIMITS.tags) {
      this.report(pastLimit(at, 'The statement', LIMITS.tagDepth, 'levels of tags').problem);
    } else if (this.count === LIMITS.tags + 1) this.report(pastLimit(at, 'The statement', LIMITS.tags, 'tags').problem);
    return [];
  }

  private checked(element: MarkupElement, definition: TagDefinition | undefined): TagDefinition {
    const { name, at } = element;
    if (!definition) {
      const misplaced = this.tags.has('choose') && (name === 'when' || name === 'otherwise');
      throw new Mistake(
        misplaced
          ? { code: 'TB1105', at, message: `<${name}> belongs directly inside <choose>.` }
          : { code: 'TB1105', at, message: `Unknown tag <${name}>.`, suggestion: didYouMean(name, this.tags.keys()) },
      );
    }
    for (const [attribute, { at }] of element.attributes) {
      if (definition.attributes.includes(attribute)) continue;
      const suggestion = didYouMean(attribute, definition.attributes);
      this.report({ code: 'TB1106', at, message: `<${name}> has no attribute '${attribute}'.`, suggestion });
    }
    return definition;
  }

  private skipIfCommented(element: MarkupElement): boolean {
    const probe = new TextReader({ ...this.options, report: () => {} });
    probe.unclosed = this.text.unclosed;
    for (const pending: Markup[] = [element]; pending.length > 0; ) {
      const item = pending.pop() as Markup;
      if (item.kind === 'element') for (const child of item.children.toReversed()) pending.push(child);
      else if (!probe.read(item.source).every(isFiller)) return false;
    }
    this.text.unclosed = probe.unclosed;
    return true;
  }
}

export function textOf(nodes: readonly SqlNode[]): string {
  return nodes.map((node) => (node.kind === 'text' ? node.source.text : '')).join('');
}
