import type { Location } from './source-text.js';

/** A TypeScript type, as far as SQL cares, at one place where it is used. */
export interface TypeUse {
  readonly type: Type;
  /** Admits null. */
  readonly nullable: boolean;
  /** Admits undefined, or may be left out. */
  readonly optional: boolean;
  /** From a tag on the property or on the type's declaration. */
  readonly conversion?: Conversion | undefined;
  /** As TypeScript prints it, for messages. */
  readonly text: string;
}

export type Conversion =
  | { readonly kind: 'json' }
  | { readonly kind: 'enum'; readonly storage: 'value' | 'name' | 'ordinal' }
  | { readonly kind: 'handler'; readonly handler: ExportRef };

/** Something that generated code can import. `name` may be `default`. */
export interface ExportRef {
  /** An absolute path, or a package's specifier. */
  readonly from: string;
  readonly name: string;
}

/** The schema that `@Validate` names, with the types that it takes and gives where those are known. */
export interface Validation extends ExportRef {
  readonly input: TypeUse | undefined;
  readonly output: TypeUse | undefined;
}

export type ScalarName = 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'bytes' | 'buffer';

export type Literal = string | number | bigint | boolean;

/** Types are shared and may be cyclic; what they contain is read on first use. */
export type Type =
  | { readonly kind: 'scalar'; readonly scalar: ScalarName; readonly branded: boolean }
  | ChoiceType
  | { readonly kind: 'array'; readonly element: TypeUse; readonly isSet: boolean }
  | { readonly kind: 'tuple'; readonly elements: readonly TypeUse[] }
  | { readonly kind: 'map'; readonly key: TypeUse; readonly value: TypeUse }
  | ObjectType
  /** Members of different kinds, or several object types. None is null or undefined. */
  | { readonly kind: 'union'; readonly members: readonly Type[] }
  /** What `identifier()` and `rawSql()` return. */
  | { readonly kind: 'fragment' }
  /** `any` or `unknown`: decided at call time. */
  | { readonly kind: 'any' }
  /** Only null, undefined or void. */
  | { readonly kind: 'nothing' }
  /** A function, a symbol, a promise, an unresolved import... `reason` completes "cannot be mapped: ...". */
  | { readonly kind: 'unsupported'; readonly reason: string };

/** A literal, a union of literals, or an enum. */
export interface ChoiceType {
  readonly kind: 'choice';
  /** In the order of declaration. `name` and `ordinal` are an enum member's, or else the literal's text and position. */
  readonly members: readonly { readonly value: Literal; readonly name: string; readonly ordinal: number }[];
}

export interface ObjectType {
  readonly kind: 'object';
  /** The interface, class or alias, for messages and for naming generated functions. */
  readonly name: string | undefined;
  /** Set when generated code can import the type and write it without type arguments. */
  readonly ref: ExportRef | undefined;
  /** Public data: no methods. */
  readonly properties: readonly Property[];
  /** The value type of a string index signature, as in `Record<string, T>`. */
  readonly index: TypeUse | undefined;
  /** Names of the methods, which only a class instance can have. */
  readonly methods: readonly string[];
  readonly class: ClassInfo | undefined;
}

export interface ClassInfo {
  /** Unset when the class is not exported. */
  readonly ref: ExportRef | undefined;
  /** False for an abstract class and for a private or protected constructor. */
  readonly constructible: boolean;
  /** Each has the tags of the property of the same name. */
  readonly constructorParameters: readonly Property[];
}

export interface Property {
  readonly name: string;
  readonly use: TypeUse;
  readonly at: Location;
  /** `@Column` */
  readonly column: string | undefined;
  /** `@Id` */
  readonly isId: boolean;
  /** Declared with `?`, so that the key may be missing. */
  readonly omittable: boolean;
  /** A class gives it an initial value. */
  readonly hasDefault: boolean;
  /** That value is a blank such as `0` or `''`, which strict TypeScript asks for and nobody means. */
  readonly defaultIsBlank?: boolean | undefined;
  /** A getter with no setter: a parameter may read it, a result cannot fill it. */
  readonly computed: boolean;
}

/** How one value is converted: what `valueOf` makes of a type that fits in one column. */
export type ValueModel =
  /** `dayOnly` is `jdbcType=DATE` on a `Date` argument. */
  | { readonly kind: 'scalar'; readonly scalar: ScalarName; readonly dayOnly?: boolean }
  /** `stored` is what the database holds for `value`. */
  | { readonly kind: 'choice'; readonly members: readonly { readonly value: Literal; readonly stored: Literal }[] }
  | { readonly kind: 'array'; readonly element: ValueModel; readonly nullableElements: boolean }
  /** Scalars of different kinds, such as `string | number`. */
  | { readonly kind: 'union'; readonly members: readonly ValueModel[] }
  | { readonly kind: 'json' }
  | { readonly kind: 'handler'; readonly handler: ExportRef }
  | { readonly kind: 'any' };

export const ANY: TypeUse = { type: { kind: 'any' }, nullable: true, optional: true, text: 'unknown' };

/** A required, unconverted use of a type that the compiler made up. */
export function plainUse(type: Type, text: string): TypeUse {
  return { type, nullable: false, optional: false, text };
}
