import type { MarkupElement } from '../../model/markup.js';
import { didYouMean, type Report } from '../../model/problem.js';
import { type Location, locate, type SourceText, sliceText, trimText } from '../../model/source-text.js';

/** Reads an element's attributes, and reports one that is missing or has a bad value. A blank one counts as missing. */
export class Attributes {
  constructor(
    readonly element: MarkupElement,
    private readonly report: Report,
  ) {}

  source(name: string): SourceText | undefined {
    const value = this.element.attributes.get(name)?.value;
    return value?.text.trim() ? trimText(value) : undefined;
  }

  text(name: string): string | undefined {
    return this.source(name)?.text;
  }

  /** As written, for an attribute whose value may be blank. */
  exact(name: string): string | undefined {
    return this.element.attributes.get(name)?.value.text;
  }

  required(name: string): SourceText | undefined {
    const value = this.source(name);
    if (!value) this.missing(name);
    return value;
  }

  missing(name: string): void {
    const { name: tag, at } = this.element;
    const message = `<${tag}> needs the attribute '${name}'.`;
    this.report({ code: 'TB1307', at, message, suggestion: `Add ${name}="...".` });
  }

  /** Comma-separated. */
  list(name: string): SourceText[] {
    const value = this.source(name);
    if (!value) return [];
    return Array.from(value.text.matchAll(/[^,\s][^,]*/g), ({ 0: item, index }) =>
      trimText(sliceText(value, index, index + item.length)),
    );
  }

  names(name: string): string[] {
    return this.list(name).map((item) => item.text);
  }

  /** One of `choices`, in any case. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    const choice = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
    if (!choice) this.invalid(name, didYouMean(value, choices));
    return choice;
  }

  flag(name: string): boolean | undefined {
    const value = this.choice(name, ['true', 'false']);
    return value === undefined ? undefined : value === 'true';
  }

  integer(name: string, minimum: number, maximum = Number.MAX_SAFE_INTEGER): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = /^\d+$/.test(text) ? Number(text) : -1;
    if (value >= minimum && value <= maximum) return value;
    this.invalid(name, `Give a whole number ${value > maximum ? `up to ${maximum}` : `from ${minimum} up`}.`);
    return undefined;
  }

  invalid(name: string, suggestion: string | undefined): void {
    const value = this.source(name);
    const message = `'${value?.text}' is not a valid ${name} for <${this.element.name}>.`;
    this.report({ code: 'TB1307', at: value ? locate(value) : this.element.at, message, suggestion });
  }

  /** Warns, if the attribute is there. `reason` completes "has no effect: ...". */
  noEffect(name: string, reason: string, suggestion = 'You can remove it.'): void {
    if (!this.source(name)) return;
    const message = `${this.quoted(name)} has no effect: ${reason}.`;
    this.report({ code: 'TB1312', severity: 'warning', at: this.at(name), message, suggestion });
  }

  /** Reports the attribute, if it is there. `reason` completes "is not supported: ...". */
  unsupported(name: string, reason: string, suggestion: string): void {
    if (!this.source(name)) return;
    const message = `${this.quoted(name)} is not supported: ${reason}.`;
    this.report({ code: 'TB1311', at: this.at(name), message, suggestion });
  }

  at(name: string): Location {
    return this.element.attributes.get(name)?.at ?? this.element.at;
  }

  private quoted(name: string): string {
    return `${name}="${this.text(name)}"`;
  }
}
