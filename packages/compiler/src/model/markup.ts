import type { Location, SourceText } from './source-text.js';

/** Text and tags, from an XML file or from the SQL of an annotation. Neighbouring text is one node. */
export type Markup = { readonly kind: 'text'; readonly source: SourceText } | MarkupElement;

export interface MarkupElement {
  readonly kind: 'element';
  readonly name: string;
  readonly at: Location;
  /** `at` is where the attribute's name stands. */
  readonly attributes: ReadonlyMap<string, { readonly at: Location; readonly value: SourceText }>;
  readonly children: readonly Markup[];
}
