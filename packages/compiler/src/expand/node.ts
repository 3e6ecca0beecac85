import type { Location } from '../model/source-text.js';
import type { Expression } from '../model/template.js';
import type { Property, ValueModel } from '../model/types.js';

export const EXPAND_PARTS = ['values', 'set', 'filter', 'orderBy', 'distinct'] as const;

export type ExpandPart = (typeof EXPAND_PARTS)[number];

/** `<expand set="row"/>`: SQL that is written from an object's properties, or from an `Example`. */
export interface ExpandNode {
  readonly kind: 'expand';
  readonly at: Location;
  readonly part: ExpandPart;
  readonly expression: Expression;
  /** After checking. */
  readonly columns?: readonly ExpandColumn[] | undefined;
  readonly modelName?: string | undefined;
}

export interface ExpandColumn {
  readonly name: string;
  readonly property: Property;
  readonly value: ValueModel;
}

/** Whether the part takes a row to write, and not an `Example`. */
export function takesRow(part: ExpandPart): boolean {
  return part === 'values' || part === 'set';
}
