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
  readonly entries?: MapEntries | undefined;
}

/** How a Map's keys and values are taken from the results. */
export interface MapEntries {
  readonly key: ColumnValue;
  /** The properties of a result that may be its key. */
  readonly properties: readonly string[];
  /** Whether any other key is the name of a column. */
  readonly open: boolean;
  /** Set when the value's column is named at the call. */
  readonly value: ColumnValue | undefined;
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
  readonly fields: readonly Field[];
  readonly identity: Identity;
  /** An index signature, which takes every column that no field took. */
  readonly rest: ColumnValue | undefined;
  readonly class: Construction | undefined;
}

/** What tells one object from the next. A column is a name, or a position from 1. */
export type Identity =
  /** `@Id`, else `id`. */
  | { readonly kind: 'fields'; readonly fields: readonly Field[] }
  /** A result map's `<id>` columns. */
  | { readonly kind: 'id'; readonly columns: readonly (string | number)[] }
  /** A result map's `groupBy`, or the columns that stand in for a missing `<id>`. */
  | { readonly kind: 'key'; readonly columns: readonly (string | number)[] | 'all' };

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
  readonly target: 'property' | 'argument';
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
  /** A `<constructor>` argument keeps the first object that the rows hold, where an association keeps the last. */
  readonly keepsFirst?: boolean | undefined;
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

/** The order in which fields claim their columns: an object's own values first, so that a nested one can tell. */
export function inReadingOrder(fields: readonly Field[]): Field[] {
  return [...fields.filter(({ kind }) => kind === 'value'), ...fields.filter(({ kind }) => kind !== 'value')];
}
