import type { CompiledStatement } from './compiled.js';
import type { Location } from './source-text.js';
import type { Notation } from './statement.js';
import type { ExportRef, Literal, TypeUse, ValueModel } from './types.js';

/** The checked plan for turning a statement's rows into its declared type. */
export interface ResultModel {
  readonly at: Location;
  readonly notation: Notation;
  /** Whether several rows may fold into one result. */
  readonly folds: boolean;
  /** Unset for a Map whose value column is only named at the call. */
  readonly shape: Shape | undefined;
  /** `@Result`: column names by dotted property path. */
  readonly renames: ReadonlyMap<string, string>;
  readonly validate?: ExportRef | undefined;
  /** Set for a Map. `value` is for a column that is only named at the call. */
  readonly entries?: { readonly key: ColumnValue; readonly value: ColumnValue | undefined } | undefined;
}

/** How one result, or one nested object, is read. Shapes may be cyclic. */
export type Shape = ScalarShape | ObjectShape | VariantShape;

export interface ScalarShape {
  readonly kind: 'scalar';
  readonly field: ValueField;
}

interface NamedShape {
  /** Equal for shapes that read alike, which then share one generated function. */
  readonly id: string;
  readonly name: string;
}

export interface ObjectShape extends NamedShape {
  readonly kind: 'object';
  /** The declared type, where generated code can import it. */
  readonly ref: ExportRef | undefined;
  /** Whether a result map describes it, so that its notation's rules for identity apply. */
  readonly mapped: boolean;
  readonly fields: readonly Field[];
  /** The fields that tell one object from the next. */
  readonly key: readonly Field[];
  /** An index signature, which takes every column that no field took. */
  readonly rest: ColumnValue | undefined;
  readonly class: Construction | undefined;
}

export interface Construction {
  readonly ref: ExportRef;
  /** Whether the constructor takes its `argument` fields as one object. */
  readonly takesObject: boolean;
  /** Otherwise, the field for each parameter, where it has one. */
  readonly arguments: readonly (Field | undefined)[];
}

/** A `<discriminator>`, or a union whose members differ in a literal property. */
export interface VariantShape extends NamedShape {
  readonly kind: 'variant';
  readonly mapped: boolean;
  /** Its value, as text, picks the case. */
  readonly field: ValueField;
  readonly cases: readonly { readonly value: string; readonly shape: Shape }[];
  readonly otherwise: Shape | undefined;
}

/** What NULL, or the lack of a nested object, is read as. */
export type WhenNull = 'error' | 'null' | 'undefined';

export interface ColumnValue {
  readonly use: TypeUse;
  readonly value: ValueModel;
  readonly whenNull: WhenNull;
}

export type Field = ValueField | NestedField | SelectField | ConstantField;

interface FieldBase {
  readonly property: string;
  /** The property, or the XML element that maps it. */
  readonly at: Location;
  /** `key` is a column that only serves identity. */
  readonly target: 'property' | 'argument' | 'key';
  /** Whether the statement may lack its columns. */
  readonly optional: boolean;
  /** Whether the key is left out of the object when there is no value. */
  readonly omittable: boolean;
}

export interface ValueField extends FieldBase, ColumnValue {
  readonly kind: 'value';
  /** Unset when the property's name is the column's. */
  readonly column?: string | undefined;
  /** From 1. */
  readonly columnIndex?: number | undefined;
  /** What NULL is read as, as text. */
  readonly nullValue?: string | undefined;
}

interface ChildField extends FieldBase {
  readonly collection: 'array' | 'set' | undefined;
  readonly whenNull: WhenNull;
}

export interface NestedField extends ChildField {
  readonly kind: 'nested';
  readonly shape: Shape;
  /** Whether it comes from the type alone, from a result map's association or collection, or from a dotted property. */
  readonly origin: 'type' | 'map' | 'path';
  /** What its columns' names start with. Unset for the property's name. */
  readonly prefix: string | undefined;
  readonly notNullColumns: readonly string[];
}

export interface SelectField extends ChildField {
  readonly kind: 'select';
  /** One, or the `databaseId` variants. */
  readonly statements: readonly CompiledStatement[];
  /** One without a name is the whole argument; otherwise they make an object. */
  readonly arguments: readonly { readonly name: string | undefined; readonly column: string }[];
}

/** A property that a discriminator's case settles without a column. */
export interface ConstantField extends FieldBase {
  readonly kind: 'constant';
  readonly value: Literal | null;
}

/** Every shape that `root` leads to, itself first. Nested selects are statements of their own, and are not entered. */
export function allShapes(root: Shape | undefined): Set<Shape> {
  const shapes = new Set(root ? [root] : []);
  for (const shape of shapes) {
    if (shape.kind === 'object') {
      for (const field of shape.fields) if (field.kind === 'nested') shapes.add(field.shape);
    } else if (shape.kind === 'variant') {
      for (const each of shape.cases) shapes.add(each.shape);
      if (shape.otherwise) shapes.add(shape.otherwise);
    }
  }
  return shapes;
}

/** The statements that a result's nested selects run directly. */
export function nestedSelects(result: ResultModel): CompiledStatement[] {
  const fields = [...allShapes(result.shape)].flatMap((shape) => (shape.kind === 'object' ? shape.fields : []));
  return [...new Set(fields.flatMap((field) => (field.kind === 'select' ? field.statements : [])))];
}
