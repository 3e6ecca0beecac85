import type { CacheRegion, DatabaseId, StatementKind } from '../../../runtime/src/statement.js';
import type { Problem } from './problem.js';
import type { Location } from './source-text.js';
import type { SqlNode, ValueNode } from './template.js';

export type Notation = 'tag' | 'mybatis' | 'ibatis';

/** A statement as read from a tag or from XML, with includes and references resolved. */
export interface StatementSource {
  /** The XML id with its namespace, or `Mapper.method`. */
  readonly id: string;
  readonly at: Location;
  readonly notation: Notation;
  /** For an iBATIS `<statement>`, what its SQL says. */
  readonly kind: StatementKind;
  readonly body: readonly SqlNode[];
  readonly databaseId?: DatabaseId | undefined;
  readonly timeoutMs?: number | undefined;
  /** Java types with aliases resolved. The signature decides; only `tybatis import` reads these. */
  readonly parameterType?: string | undefined;
  readonly resultType?: string | undefined;
  /** One for each result set. */
  readonly resultMaps?: readonly ResultMapSource[] | undefined;
  /** A procedure's OUT parameters that are cursors, each with the map that reads its rows. */
  readonly cursors?: readonly { readonly node: ValueNode; readonly map: ResultMapSource }[] | undefined;
  readonly keys?: KeySource | undefined;
  /** Set when the statement's results are cached. */
  readonly cache?: CacheRegion | undefined;
  /** Cache regions that running it empties. */
  readonly flushes?: readonly string[] | undefined;
}

/** `useGeneratedKeys` or `<selectKey>`. */
export interface KeySource {
  readonly at: Location;
  /** Dotted paths. Empty for an iBATIS `<selectKey>` that only returns its key. */
  readonly properties: readonly string[];
  /** Empty when the XML names none. */
  readonly columns: readonly string[];
  readonly select?: { readonly order: 'before' | 'after'; readonly statement: StatementSource } | undefined;
}

/** A `<resultMap>`, with what it extends merged in. Maps are shared and may be cyclic. */
export interface ResultMapSource {
  readonly id: string;
  readonly at: Location;
  readonly notation: 'mybatis' | 'ibatis';
  readonly javaType: string | undefined;
  /** Unset means the notation's default. */
  readonly autoMapping: boolean | undefined;
  /** iBATIS: the properties that identify a result. */
  readonly groupBy: readonly string[];
  readonly constructorArgs: readonly ResultMapping[];
  readonly mappings: readonly ResultMapping[];
  readonly discriminator: Discriminator | undefined;
}

export interface Discriminator {
  readonly at: Location;
  readonly column: string;
  readonly javaType: string | undefined;
  /** Each map is whole: an inline case has its parent's mappings merged in. A case may have a discriminator too. */
  readonly cases: readonly { readonly value: string; readonly map: ResultMapSource }[];
}

export type ResultMapping = {
  readonly at: Location;
  /** A dotted path. Unset for a constructor argument without a name, and for a bare `<id column>`. */
  readonly property: string | undefined;
  readonly isId: boolean;
  readonly javaType: string | undefined;
} & (
  | {
      readonly kind: 'column';
      /** Empty when only `columnIndex` is given. */
      readonly column: string;
      /** From 1. */
      readonly columnIndex?: number | undefined;
      readonly jdbcType?: string | undefined;
      readonly typeHandler?: string | undefined;
      /** What NULL is read as, as text. */
      readonly nullValue?: string | undefined;
    }
  | {
      readonly kind: 'nested';
      /** Unset where only the property's type can tell. */
      readonly many: boolean | undefined;
      readonly map: ResultMapSource;
      readonly columnPrefix: string;
      readonly notNullColumns: readonly string[];
    }
  | {
      readonly kind: 'select';
      readonly many: boolean | undefined;
      /** The statement's `databaseId` variants. */
      readonly statements: readonly StatementSource[];
      /** One without a name is the whole argument; otherwise they make an object. */
      readonly arguments: readonly { readonly name: string | undefined; readonly column: string }[];
    }
);

/** What the XML reader gives for one file. */
export interface XmlMapper {
  readonly file: string;
  readonly notation: 'mybatis' | 'ibatis';
  readonly namespace: string;
  /** By id without the namespace, in the file's order. Several share an id when they differ in `databaseId`. */
  readonly statements: ReadonlyMap<string, readonly StatementSource[]>;
  /**
   * By the same ids: what is wrong with each statement and with whatever it refers to. These count as they are for a
   * statement that a method is bound to, and only as warnings for any other. A statement with an error is incomplete.
   */
  readonly problems: ReadonlyMap<string, readonly Problem[]>;
  /** This file and every other that it refers to. */
  readonly dependencies: readonly string[];
}
