import type { Arithmetic } from '../../../runtime/src/dynamic/arithmetic.js';
import type { ExpandNode } from '../expand/node.js';
import type { Location, SourceText } from './source-text.js';
import type { Literal, TypeUse, ValueModel } from './types.js';

/**
 * SQL as the user wrote it, in any of the three notations. Checking gives a copy with the types filled in.
 * The pieces are simply concatenated: whatever follows a tag, and a tag's own words, start with the space they need.
 */
export type SqlNode =
  TextNode | ValueNode | RawNode | ChooseNode | TrimNode | ForeachNode | BindNode | PrependNode | ExpandNode;

/** Plain SQL: a `?` here is a question mark. */
export interface TextNode {
  readonly kind: 'text';
  readonly source: SourceText;
  /** A whole comment, with the line break that ends it. */
  readonly comment?: boolean | undefined;
}

/** `#{path}`, `#path#`, or a `?` of a parameter map. */
export interface ValueNode {
  readonly kind: 'value';
  readonly at: Location;
  readonly expression: Expression;
  readonly options: ValueOptions;
  /**
   * It stood alone in `IN (...)` or `NOT IN (...)`, and includes those parentheses. An array expands. With `maybe`,
   * a tag or a `${}` comes before the parentheses, so only the call can tell whether they follow IN.
   */
  readonly list?: 'in' | 'maybe' | undefined;
  /** It stood where IN wants a list, but not alone in parentheses, so it must be no array. */
  readonly single?: boolean | undefined;
  /** After checking: the conversion of the value, or of each element of a list. */
  readonly value?: ValueModel | undefined;
  /** After checking an OUT or INOUT value: its name in the result, and where XML writes it back. */
  readonly output?:
    | { readonly name: string; readonly target: { readonly object: Expression; readonly path: string[] } | undefined }
    | undefined;
}

export interface ValueOptions {
  readonly jdbcType?: string | undefined;
  readonly javaType?: string | undefined;
  /** A Java class name, with any alias resolved. */
  readonly typeHandler?: string | undefined;
  /** The argument that stands for NULL, as text. */
  readonly nullValue?: string | undefined;
  readonly mode?: 'IN' | 'OUT' | 'INOUT' | undefined;
  /** The result map for the rows of a cursor, as written. */
  readonly resultMap?: SourceText | undefined;
}

/** `${expression}` or `$path$`. */
export interface RawNode {
  readonly kind: 'raw';
  readonly at: Location;
  readonly expression: Expression;
  /** It stands inside quotes. */
  readonly quoted?: boolean | undefined;
  /** After checking, for a plain string, which may hold `#{}` of its own: the names that those can use. */
  readonly scope?:
    | { readonly names: ReadonlyMap<string, Expression>; readonly root: Expression | undefined }
    | undefined;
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
  /** After checking: a name that outlives the tag that binds it is a `variable`, declared first and assigned there. */
  readonly role?: 'variable' | 'assignment' | undefined;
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
  /** Unset leaves the tags inside it to the tag around it. */
  readonly removeFirstPrepend: boolean | undefined;
  readonly body: readonly SqlNode[];
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

export type BinaryOperator = '||' | '&&' | '??' | '===' | '!==' | 'in' | '+' | Comparison | Arithmetic;

/**
 * How checking decided to read a member or an index. `field`: a declared property. `key`: whatever the value holds
 * under that key, if anything. `element`: the same, but past an array's end is an error. `measure`: a key, or else
 * OGNL's `size`, `keys` and the like. `argument`: a name on a sole argument that may be a scalar, a list or an object.
 */
export type Access = 'field' | 'key' | 'element' | 'measure' | 'argument';

/** A test, a path or a `${}`. Checking sets `use`, and turns each `name` into a `parameter`, a `local` or a member. */
export type Expression = { readonly at: Location; readonly use?: TypeUse | undefined } & (
  | { readonly kind: 'literal'; readonly value: Literal | null | undefined; readonly written?: string }
  /** As written. `_parameter` is the whole argument. `_databaseId` is the database, and stays a name. */
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'parameter'; readonly name: string; readonly index: number }
  /** A `<bind>`, or a loop's item or index. */
  | { readonly kind: 'local'; readonly name: string }
  | {
      readonly kind: 'member';
      readonly object: Expression;
      readonly name: string;
      readonly access?: Access | undefined;
      /** The property's own type, where `use` also admits that the object is absent. */
      readonly declared?: TypeUse | undefined;
      /** Written without its object, as a property of the sole parameter. */
      readonly bare?: boolean | undefined;
    }
  | { readonly kind: 'index'; readonly object: Expression; readonly index: Expression; readonly access?: Access }
  | {
      readonly kind: 'call';
      readonly object: Expression;
      readonly method: string;
      readonly args: readonly Expression[];
      /** `?.`: no object gives null, where otherwise it is an error. */
      readonly optional?: boolean | undefined;
      /** After checking: the object's own method, not a built-in one. */
      readonly own?: boolean | undefined;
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
      readonly operator: Comparison;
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

/** Whether a node is only white space or a comment. */
export function isFiller(node: SqlNode): boolean {
  return node.kind === 'text' && (node.comment === true || node.source.text.trim() === '');
}

/** The expressions that an expression is made of. */
export function operands(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'member':
    case 'has':
      return [expression.object];
    case 'index':
      return [expression.object, expression.index];
    case 'call':
      return [expression.object, ...expression.args];
    case 'unary':
    case 'empty':
      return [expression.operand];
    case 'binary':
    case 'compare':
      return [expression.left, expression.right];
    case 'conditional':
      return [expression.test, expression.whenTrue, expression.whenFalse];
    case 'list':
      return expression.items;
    default:
      return [];
  }
}

/** An expression and all its parts, parents first. */
export function allExpressions(expression: Expression): Expression[] {
  const found = [expression];
  for (const part of found) found.push(...operands(part));
  return found;
}

/** A path as the user would write it, for messages. */
export function pathText(expression: Expression): string {
  switch (expression.kind) {
    case 'literal':
      return expression.written ?? String(expression.value);
    case 'name':
    case 'parameter':
    case 'local':
      return expression.name;
    case 'member':
      return expression.bare ? expression.name : `${pathText(expression.object)}.${expression.name}`;
    case 'index':
      return `${pathText(expression.object)}[${pathText(expression.index)}]`;
    case 'call':
      return `${pathText(expression.object)}.${expression.method}()`;
    default:
      return '(expression)';
  }
}
