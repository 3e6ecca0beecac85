import type { Location, SourceText } from './source-text.js';
import type { Literal, TypeUse, ValueModel } from './types.js';

/** SQL as the user wrote it, in any of the three notations. Checking gives a copy with the types filled in. */
export type SqlNode = TextNode | ValueNode | RawNode | ChooseNode | TrimNode | ForeachNode | BindNode | PrependNode;

/** Plain SQL: a `?` here is a question mark. */
export interface TextNode {
  readonly kind: 'text';
  readonly source: SourceText;
}

/** `#{path}`, `#path#`, or a `?` of a parameter map. */
export interface ValueNode {
  readonly kind: 'value';
  readonly at: Location;
  readonly expression: Expression;
  readonly options: ValueOptions;
  /** It stood alone in `IN (...)` or `NOT IN (...)`, and includes those parentheses. An array expands. */
  readonly list?: 'in' | 'not in' | undefined;
  /** After checking: the conversion of the value, or of each element of a list. */
  readonly value?: ValueModel | undefined;
}

export interface ValueOptions {
  readonly jdbcType?: string | undefined;
  readonly javaType?: string | undefined;
  /** A Java class name, with any alias resolved. */
  readonly typeHandler?: string | undefined;
  /** The argument that stands for NULL, as text. */
  readonly nullValue?: string | undefined;
  readonly mode?: 'IN' | 'OUT' | 'INOUT' | undefined;
}

/** `${expression}` or `$path$`. */
export interface RawNode {
  readonly kind: 'raw';
  readonly at: Location;
  readonly expression: Expression;
}

/** `<choose>`. An `<if>`, and the test of an iBATIS `<isXxx>`, is one with a single branch. */
export interface ChooseNode {
  readonly kind: 'choose';
  readonly at: Location;
  readonly branches: readonly { readonly test: Expression; readonly body: readonly SqlNode[] }[];
  readonly otherwise: readonly SqlNode[];
}

/** `<trim>`, and its presets `<where>` and `<set>`. */
export interface TrimNode {
  readonly kind: 'trim';
  readonly at: Location;
  readonly preset?: 'where' | 'set' | undefined;
  readonly prefix: string;
  readonly suffix: string;
  readonly prefixOverrides: readonly string[];
  readonly suffixOverrides: readonly string[];
  readonly body: readonly SqlNode[];
}

/** `<foreach>`. An iBATIS `<iterate>` is one with a made-up item, inside a PrependNode that opens and closes it. */
export interface ForeachNode {
  readonly kind: 'foreach';
  readonly at: Location;
  readonly collection: Expression;
  readonly item: string | undefined;
  readonly index: string | undefined;
  readonly open: string;
  readonly close: string;
  readonly separator: string;
  readonly nullable: boolean;
  readonly body: readonly SqlNode[];
}

export interface BindNode {
  readonly kind: 'bind';
  readonly at: Location;
  readonly name: string;
  readonly expression: Expression;
}

/**
 * What every iBATIS tag does with a body that is not blank: it writes `prepend`, `open`, the body and `close`.
 * With `removeFirstPrepend`, the first `prepend` that a tag inside it would write is left out.
 */
export interface PrependNode {
  readonly kind: 'prepend';
  readonly at: Location;
  readonly prepend: string;
  readonly open: string;
  readonly close: string;
  readonly removeFirstPrepend: boolean;
  readonly body: readonly SqlNode[];
}

export type BinaryOperator =
  '||' | '&&' | '??' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%' | 'in';

/** A test, a path or a `${}`. Checking sets `use`, and turns each `name` into a `parameter`, a `local` or a member. */
export type Expression = { readonly at: Location; readonly use?: TypeUse | undefined } & (
  | { readonly kind: 'literal'; readonly value: Literal | null }
  /** As written. `_parameter` is the whole argument and `_databaseId` the database. */
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'parameter'; readonly name: string; readonly index: number }
  /** A `<bind>`, or a loop's item or index. */
  | { readonly kind: 'local'; readonly name: string }
  | { readonly kind: 'member'; readonly object: Expression; readonly name: string }
  | { readonly kind: 'index'; readonly object: Expression; readonly index: Expression }
  | {
      readonly kind: 'call';
      readonly object: Expression;
      readonly method: string;
      readonly args: readonly Expression[];
    }
  | { readonly kind: 'unary'; readonly operator: '!' | '-'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  /** iBATIS `<isEmpty>`: null, `''` or a collection with no element. */
  | { readonly kind: 'empty'; readonly operand: Expression }
  /** iBATIS `<isPropertyAvailable>`. The object's type need not have the property. */
  | { readonly kind: 'has'; readonly object: Expression; readonly name: string }
  /** iBATIS `<isEqual>` and its kin: text on the right is read as the left's type, and null is neither less nor greater. */
  | {
      readonly kind: 'compare';
      readonly operator: '==' | '!=' | '<' | '<=' | '>' | '>=';
      readonly left: Expression;
      readonly right: Expression;
    }
);

/** Every node of a template, parents first. */
export function* allNodes(nodes: readonly SqlNode[]): Generator<SqlNode> {
  for (const node of nodes) {
    yield node;
    if (node.kind === 'choose') {
      for (const branch of node.branches) yield* allNodes(branch.body);
      yield* allNodes(node.otherwise);
    } else if ('body' in node) yield* allNodes(node.body);
  }
}
