import type { ResultMapSource, StatementSource } from '../../../compiler/src/model/statement.js';
import { type Expression, operands, type SqlNode } from '../../../compiler/src/model/template.js';
import { beanProperty, MEASURES } from '../../../runtime/src/dynamic/lookup.js';
import type { QueryFacts } from './query-facts.js';
import { javaScalar, type Scalar, scalarOf } from './scalars.js';

const TEXT_METHODS =
  /^(?:trim|to(?:Upper|Lower)Case|(?:starts|ends)With|equalsIgnoreCase|substring|charAt|split|matches)$/;
const SIZE_METHODS = /^(?:size|length|isEmpty|contains|equals|toString|compareTo|\w+Value)$/;

/** What statements do with one value of their argument, from which its type is worked out. */
export class Usage {
  readonly members = new Map<string, Usage>();
  element: Usage | undefined;
  /** Members such as `size`, which belong to an object only if it has others too. */
  measures: Usage | undefined;
  /** For an OUT parameter that is a cursor: the map that reads its rows. */
  cursor: ResultMapSource | undefined;
  /** What the XML or the database says that it is. */
  readonly scalars = new Set<Scalar>();
  /** What its places in the SQL call for, such as text in a LIKE pattern. It holds only for the argument. */
  readonly places = new Set<Scalar>();
  /** What tests and pasted text suggest, for want of better. */
  readonly hints = new Set<Scalar>();
  /** It is bound, pasted or compared. */
  isValue = false;
  /** It is looked at by a test, so the statement expects that it may be missing. */
  isTested = false;
  /** It stands alone as a test. */
  isCondition = false;
  /** It is read in a way that no simple type describes, such as by a key that only the call knows. */
  isOpaque = false;
  /** Its loop uses the index as a value, so it may well be a map. */
  isKeyed = false;
  /** The statement writes a key or an output to it. */
  isWritten = false;

  /** Nothing is read from inside it. */
  get isLeaf(): boolean {
    return this.members.size === 0 && !this.element && !this.isOpaque;
  }

  member(name: string): Usage {
    const member = this.members.get(name) ?? new Usage();
    this.members.set(name, member);
    return member;
  }

  item(): Usage {
    this.element ??= new Usage();
    return this.element;
  }

  measured(): Usage {
    this.measures ??= new Usage();
    return this.measures;
  }

  /** Takes in all that is known of another value of the same type. */
  absorb(other: Usage): void {
    for (const [name, member] of other.members) this.member(name).absorb(member);
    if (other.element) this.item().absorb(other.element);
    this.cursor ??= other.cursor;
    if (other.measures) this.measured().absorb(other.measures);
    for (const scalar of other.scalars) this.scalars.add(scalar);
    for (const place of other.places) this.places.add(place);
    for (const hint of other.hints) this.hints.add(hint);
    for (const flag of ['isValue', 'isTested', 'isCondition', 'isOpaque', 'isKeyed', 'isWritten'] as const) {
      this[flag] ||= other[flag];
    }
  }
}

type Locals = Map<string, Usage>;

/** What the variants of a statement, and the selects of their keys, do with the argument. */
export function usageOf(variants: readonly StatementSource[], factsOf: (source: StatementSource) => QueryFacts): Usage {
  const root = new Usage();
  for (const source of variants.flatMap((variant) => [variant.keys?.select?.statement ?? [], variant].flat())) {
    const locals: Locals = new Map([
      ['_parameter', root],
      ['_databaseId', new Usage()],
    ]);
    new UsageReader(root, source, factsOf(source)).nodes(source.body, locals);
  }
  return root;
}

/** What a `<selectKey>` says that its key is. */
export function keyScalar({ keys }: StatementSource): Scalar | undefined {
  return javaScalar(keys?.select?.statement.resultType);
}

class UsageReader {
  constructor(
    private readonly root: Usage,
    private readonly source: StatementSource,
    private readonly facts: QueryFacts,
  ) {}

  nodes(nodes: readonly SqlNode[], locals: Locals): void {
    for (const [index, node] of nodes.entries()) this.node(node, nodes[index - 1], locals);
  }

  private node(node: SqlNode, previous: SqlNode | undefined, locals: Locals): void {
    switch (node.kind) {
      case 'value': {
        const usage = this.value(node.expression, locals);
        const met = this.facts.meets.get(node);
        const scalar = scalarOf(node.options, typeof met === 'string' ? undefined : met);
        if (scalar) usage.scalars.add(scalar);
        else if (typeof met === 'string') usage.places.add(met);
        // Java code often passes a moment as text, and nothing but the column says otherwise here.
        if (scalar === 'date' && !scalarOf(node.options, undefined)) usage.hints.add('day');
        usage.cursor ??= this.source.cursors?.find((cursor) => cursor.node === node)?.map;
        usage.isWritten ||= (node.options.mode ?? 'IN') !== 'IN';
        break;
      }
      case 'raw': {
        const { hints } = this.value(node.expression, locals);
        hints.add('numeric');
        if (previous?.kind === 'text' && /(?:=|\bIS)\s*$/i.test(previous.source.text.slice(-40))) hints.add('boolean');
        break;
      }
      case 'bind':
        locals.set(node.name, this.read(node.expression, locals));
        break;
      case 'choose':
        for (const { test, body } of node.branches) {
          this.condition(test, locals);
          this.nodes(body, locals);
        }
        this.nodes(node.otherwise, locals);
        break;
      case 'foreach': {
        const collection = this.read(node.collection, locals);
        const index = new Usage();
        const inner = new Map(locals);
        if (node.item) inner.set(node.item, collection.item());
        if (node.index) inner.set(node.index, index);
        collection.item();
        this.nodes(node.body, inner);
        collection.isKeyed ||= index.isValue && !index.isTested;
        collection.isTested ||= node.nullable;
        for (const [name, usage] of inner) if (name !== node.item && name !== node.index) locals.set(name, usage);
        break;
      }
      default:
        if ('body' in node) this.nodes(node.body, locals);
    }
  }

  private value(expression: Expression, locals: Locals): Usage {
    const usage = this.read(expression, locals);
    usage.isValue = true;
    return usage;
  }

  private condition(expression: Expression, locals: Locals): void {
    Object.assign(this.read(expression, locals), { isCondition: true, isTested: true });
  }

  /** The value that a path names. Any other expression gives one that belongs to nothing. */
  private read(expression: Expression, locals: Locals): Usage {
    switch (expression.kind) {
      case 'name':
        return locals.get(expression.name) ?? this.root.member(expression.name);
      case 'member': {
        const object = this.read(expression.object, locals);
        return (Object.hasOwn(MEASURES, expression.name) ? object.measured() : object).member(expression.name);
      }
      case 'index': {
        const object = this.read(expression.object, locals);
        const { index } = expression;
        if (index.kind === 'literal') {
          return /^\d+$/.test(String(index.value)) ? object.item() : object.member(String(index.value));
        }
        this.read(index, locals).isTested = true;
        object.isOpaque ||= !object.element;
        return object.element ?? new Usage();
      }
      case 'call':
        return this.call(expression, locals);
      case 'has': {
        const object = this.read(expression.object, locals);
        // Every Java object has a class, so iBATIS files ask for it to see whether there is an argument at all.
        (expression.name === 'class' ? object : object.member(expression.name)).isTested = true;
        return new Usage();
      }
      default:
        this.operation(expression, locals);
        return new Usage();
    }
  }

  private call({ object, method, args }: Extract<Expression, { kind: 'call' }>, locals: Locals): Usage {
    const usage = this.read(object, locals);
    for (const arg of args) this.read(arg, locals);
    const property = args.length === 0 && method !== 'isEmpty' ? beanProperty(method) : undefined;
    if (property && !/^(?:time|blank)$/.test(property)) return usage.member(property);
    if (TEXT_METHODS.test(method)) usage.hints.add('string');
    else usage.isOpaque ||= !SIZE_METHODS.test(method);
    return new Usage();
  }

  private operation(expression: Expression, locals: Locals): void {
    const operator = 'operator' in expression ? expression.operator : '';
    const parts = operands(expression);
    for (const [index, part] of parts.entries()) {
      if (['&&', '||', '!'].includes(operator) || (expression.kind === 'conditional' && index === 0)) {
        this.condition(part, locals);
        continue;
      }
      const usage = this.read(part, locals);
      usage.isTested = true;
      const other = parts.length === 2 ? parts[1 - index] : undefined;
      const hint = other?.kind === 'literal' ? hintOf(other.value, operator, expression.kind === 'compare') : undefined;
      if (hint) usage.hints.add(hint);
    }
  }
}

/** What a value probably is, given the literal that it meets. iBATIS writes every literal as text. */
function hintOf(literal: unknown, operator: string, isText: boolean): Scalar | undefined {
  if (literal === null || literal === undefined || literal === '' || operator === '+') return undefined;
  if (/^-?\d+(?:\.\d+)?$/.test(String(literal))) return 'numeric';
  if (typeof literal === 'boolean') return 'boolean';
  // Text that spells a boolean or a date may be compared with either that or text.
  return isText && /^(?:true|false|\d.*)$/i.test(String(literal)) ? undefined : 'string';
}
