import type { Markup, MarkupElement } from '../../model/markup.js';
import type { Problem } from '../../model/problem.js';
import { concatText, locate, type SourceText, sliceText } from '../../model/source-text.js';
import { type VariantPicker, variantsOf } from './database-id.js';
import type { XmlDocument } from './document.js';
import { checkLanguage } from './hints.js';
import { formatLimit, LIMITS } from './limits.js';
import type { Scope } from './scope.js';
import { joinText, madeUpText } from './text.js';

/** What a node costs against the limits, besides its text, so that empty fragments cannot multiply for free. */
const NODE_CHARACTERS = 20;

/** Where an expansion stands. */
interface Frame {
  readonly home: XmlDocument;
  readonly properties: ReadonlyMap<string, SourceText>;
  /** The fragments that are being included, outermost first. */
  readonly fragments: readonly { readonly id: string; readonly element: MarkupElement }[];
  readonly depth: number;
}

/** What the statements of one file have grown to so far. */
export interface Budget {
  spent: number;
}

class Abandoned extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Puts each `<include>`'s fragment in its place, with its properties filled in, and merges neighbouring text. */
export class IncludeExpander {
  private spent = 0;

  constructor(
    private readonly statement: MarkupElement,
    private readonly scope: Scope,
    private readonly picker: VariantPicker,
    private readonly budget: Budget,
  ) {}

  /** Nothing, after a cycle or past a limit. */
  expand(): Markup[] {
    const frame: Frame = { home: this.scope.document, properties: new Map(), fragments: [], depth: 0 };
    try {
      return this.merge(this.expandAll(this.statement.children, frame));
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      this.scope.report(error.problem);
      return [];
    }
  }

  private expandAll(nodes: readonly Markup[], outer: Frame): Markup[] {
    const frame = { ...outer, depth: outer.depth + 1 };
    if (frame.depth > LIMITS.depth) this.exceed(`is nested more than ${LIMITS.depth} deep`);
    return nodes.flatMap((node): Markup[] => {
      if (node.kind === 'text') return [{ kind: 'text', source: this.fill(node.source, frame) }];
      const element = this.fillAttributes(node, frame);
      if (element.name === 'include') return this.include(element, frame);
      return [{ ...element, children: this.merge(this.expandAll(element.children, frame)) }];
    });
  }

  private include(element: MarkupElement, frame: Frame): Markup[] {
    const { scope, picker } = this;
    const { attributes, children } = scope.open(element);
    const refid = attributes.required('refid');
    const declarations = refid ? scope.resolve('sql', refid, frame.home) : [];
    if (!refid || declarations.length === 0) return [];
    const fragment = picker.pick(variantsOf(declarations, `<sql> '${refid.text}'`, scope.report));
    if (!fragment) {
      picker.lacking ??= element;
      return [];
    }
    const start = frame.fragments.findIndex((open) => open.element === fragment.element);
    if (start >= 0) {
      const cycle = [...frame.fragments.slice(start), fragment].map(({ id }) => id).join(' -> ');
      const message = `The fragment '${fragment.id}' includes itself: ${cycle}.`;
      throw new Abandoned({ code: 'TB1310', at: locate(refid), message, suggestion: 'Remove one of these includes.' });
    }
    checkLanguage(scope.open(fragment.element).attributes);
    const nodes = this.expandAll(fragment.element.children, {
      home: fragment.document,
      properties: new Map([...frame.properties, ...this.properties(children, frame)]),
      fragments: [...frame.fragments, fragment],
      depth: frame.depth,
    });
    // A line comment ends with its fragment.
    const last = nodes.at(-1);
    if (last?.kind === 'text' && last.source.text.includes('--', last.source.text.lastIndexOf('\n'))) {
      nodes.push({ kind: 'text', source: madeUpText('\n', last.source, last.source.text.length) });
    }
    return nodes;
  }

  private properties(elements: readonly MarkupElement[], frame: Frame): Map<string, SourceText> {
    const properties = new Map<string, SourceText>();
    for (const written of elements) {
      const element = this.fillAttributes(written, frame);
      const { attributes } = this.scope.open(element);
      const name = attributes.required('name')?.text;
      const value = element.attributes.get('value')?.value;
      if (!value) attributes.missing('value');
      if (name === undefined || !value) continue;
      if (properties.has(name)) {
        const message = `This <include> already has a property '${name}'.`;
        this.scope.report({ code: 'TB1308', at: element.at, message, suggestion: 'Remove one of them.' });
      }
      properties.set(name, value);
    }
    return properties;
  }

  private fillAttributes(element: MarkupElement, frame: Frame): MarkupElement {
    this.spend(frame.properties.size);
    const filled = [...element.attributes].map(
      ([name, { at, value }]) => [name, { at, value: this.fill(value, frame) }] as const,
    );
    return { ...element, attributes: new Map(filled) };
  }

  /** A `${name}` that names no property is left for the call. */
  private fill(source: SourceText, { properties }: Frame): SourceText {
    this.spend(source.text.length);
    if (properties.size === 0) return source;
    const parts: SourceText[] = [];
    let end = 0;
    for (const { 0: marker, 1: name = '', index } of source.text.matchAll(/(?<!\\)\$\{([^{}]*)\}/g)) {
      const value = properties.get(name);
      if (!value) continue;
      this.spend(value.text.length + value.origins.length * NODE_CHARACTERS);
      parts.push(sliceText(source, end, index), value);
      end = index + marker.length;
    }
    return concatText([...parts, sliceText(source, end)]);
  }

  /** MyBatis puts a space between the pieces of a statement, and iBATIS does not. */
  private merge(nodes: readonly Markup[]): Markup[] {
    const spacing = this.scope.document.notation === 'mybatis' ? 'always' : 'between words';
    const groups: (MarkupElement | SourceText[])[] = [];
    for (const node of nodes) {
      const run = groups.at(-1);
      if (node.kind === 'element') groups.push(node);
      else if (Array.isArray(run)) run.push(node.source);
      else groups.push([node.source]);
    }
    return groups.map((group) => (Array.isArray(group) ? { kind: 'text', source: joinText(group, spacing) } : group));
  }

  private spend(characters: number): void {
    this.spent += characters + NODE_CHARACTERS;
    this.budget.spent += characters + NODE_CHARACTERS;
    if (this.spent > LIMITS.statementCharacters) {
      this.exceed(`is longer than ${formatLimit(LIMITS.statementCharacters)} characters`);
    }
    if (this.budget.spent > LIMITS.expandedFileCharacters) {
      this.exceed(`takes its file past ${formatLimit(LIMITS.expandedFileCharacters)} characters`);
    }
  }

  private exceed(how: string): never {
    const message = `With its includes, this statement ${how}.`;
    throw new Abandoned({ code: 'TB1302', at: this.statement.at, message, suggestion: 'Split it, or include less.' });
  }
}
