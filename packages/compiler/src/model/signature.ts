import type { Location, SourceText } from './source-text.js';
import type { ExportRef, TypeUse } from './types.js';

/** A doc-comment tag. `text` is what follows its name, trimmed. */
export interface Tag {
  readonly name: string;
  readonly at: Location;
  readonly text: SourceText;
}

/** A `@Mapper` interface, with its inherited methods. */
export interface MapperInterface {
  readonly name: string;
  readonly at: Location;
  readonly ref: ExportRef;
  readonly tags: readonly Tag[];
  readonly methods: readonly MethodSignature[];
  /** Methods that come from `SessionControl`. */
  readonly controlMethods: readonly string[];
}

export interface MethodSignature {
  readonly name: string;
  readonly at: Location;
  readonly tags: readonly Tag[];
  /** The tags of the super-interface that declares the method, which stand between its own and the mapper's. */
  readonly inheritedTags: readonly Tag[];
  /** A tag was reported as a near miss, which explains a missing statement. */
  readonly hasMisspeltTag: boolean;
  readonly parameters: readonly Parameter[];
  readonly returns: ReturnSignature;
}

export interface Parameter {
  readonly name: string;
  /** Its position in the call. */
  readonly index: number;
  readonly at: Location;
  readonly use: TypeUse;
  readonly rest: boolean;
}

export interface ReturnSignature {
  /** `Promise<T>`, `Promise<Page<T>>`, `AsyncIterable<T>`, or none of them. */
  readonly wrapper: 'promise' | 'page' | 'stream' | 'none';
  /** That `T`. */
  readonly use: TypeUse;
  readonly at: Location;
}
