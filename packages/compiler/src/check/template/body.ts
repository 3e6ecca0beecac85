import type { StatementKind } from '../../../../runtime/src/statement.js';
import { checkExpand } from '../../expand/check.js';
import { type BindNode, type ChooseNode, type ForeachNode, pathText, type SqlNode } from '../../model/template.js';
import { ANY } from '../../model/types.js';
import type { CheckContext } from '../context.js';
import { ExpressionChecker } from './expression.js';
import { elementsOf } from './members.js';
import { boundNames, referencedNames } from './names.js';
import { PlaceholderChecker } from './placeholders.js';
import type { Scope } from './scope.js';
import { BOOLEAN, constant, FAILED, hasFailed, isOnly, mayBe, type Typed, unionOf, widened } from './uses.js';

/** Whether SQL after the current point reads a name. */
type ReadLater = (name: string) => boolean;

/** Checks a template's nodes, in the order that they run. */
export class BodyChecker {
  private readonly expressions: ExpressionChecker;
  private readonly placeholders: PlaceholderChecker;

  constructor(
    private readonly scope: Scope,
    kind: StatementKind,
    private readonly context: CheckContext,
  ) {
    this.expressions = new ExpressionChecker(scope, context.report);
    this.placeholders = new PlaceholderChecker(scope, this.expressions, kind, context);
  }

  nodes(nodes: readonly SqlNode[], afterwards: ReadLater = () => false): SqlNode[] {
    let lastReads: Map<string, number> | undefined;
    return nodes.flatMap((node, index) =>
      this.node(node, (name) => {
        lastReads ??= new Map(
          nodes.flatMap((each, at) => [...referencedNames([each])].map((read) => [read, at] as const)),
        );
        return (lastReads.get(name) ?? -1) > index || afterwards(name);
      }),
    );
  }

  private node(node: SqlNode, readLater: ReadLater): SqlNode[] {
    switch (node.kind) {
      case 'text':
        return [node];
      case 'value':
        return this.placeholders.value(node);
      case 'raw':
        return [this.placeholders.raw(node)];
      case 'expand':
        return [checkExpand({ ...node, expression: this.expressions.check(node.expression) }, this.context)];
      case 'bind':
        return [this.bind(node)];
      case 'choose':
        return [...this.variables(node, readLater), this.choose(node, readLater)];
      case 'foreach':
        return [...this.variables(node, readLater), this.loop(node)];
      default:
        return [{ ...node, body: this.nodes(node.body, readLater) }];
    }
  }

  private choose(node: ChooseNode, readLater: ReadLater): ChooseNode {
    const block = (body: readonly SqlNode[]): SqlNode[] => this.scope.block(() => this.nodes(body, readLater));
    const branches = node.branches.map(({ test, body }) => ({ test: this.expressions.check(test), body: block(body) }));
    return { ...node, branches, otherwise: block(node.otherwise) };
  }

  private loop(node: ForeachNode): ForeachNode {
    const collection = this.expressions.check(node.collection);
    const { use, at } = collection;
    const elements = this.scope.notation === 'ibatis' && !mayBe(use, 'list') ? undefined : elementsOf(use);
    if (!elements) {
      this.context.report({
        code: 'TB1126',
        at,
        message: `'${pathText(collection)}' is ${use.text}, which is no collection to loop over.`,
        suggestion:
          this.scope.notation === 'ibatis' ? 'Name an array or a Set.' : 'Name an array, a Set, a Map or a record.',
      });
    }
    return this.scope.block(() => {
      if (node.index) this.scope.locals.set(node.index, { use: elements?.index ?? FAILED, source: 'loop' });
      if (node.item) this.scope.locals.set(node.item, { use: elements?.item ?? FAILED, source: 'loop' });
      return { ...node, collection, body: this.nodes(node.body) };
    });
  }

  private bind(node: BindNode): BindNode {
    const expression = this.expressions.check(node.expression);
    const variable = this.scope.locals.get(node.name);
    if (variable?.source !== 'variable') {
      this.scope.locals.set(node.name, { use: expression.use, source: 'bind' });
      return { ...node, expression };
    }
    variable.use = unionOf([variable.use, expression.use]);
    return { ...node, expression, role: 'assignment' };
  }

  /** As in MyBatis, a name bound inside a tag outlives it. Such a name is declared first, with the meaning that it had. */
  private variables(node: ChooseNode | ForeachNode, readLater: ReadLater): BindNode[] {
    const isLoop = node.kind === 'foreach';
    const declarations: BindNode[] = [];
    for (const name of boundNames(node)) {
      const source = this.scope.locals.get(name)?.source;
      if (source !== 'variable') {
        const accumulates = isLoop && source === 'bind' && referencedNames([node]).has(name);
        if (!accumulates && !readLater(name)) continue;
        const expression = this.earlierMeaning(name, node);
        this.scope.locals.set(name, { use: expression.use, source: 'variable' });
        declarations.push({ kind: 'bind', at: node.at, name, expression, role: 'variable' });
      }
      const variable = this.scope.locals.get(name);
      // A loop's next pass sees what a later line assigns, whose type is not known yet.
      if (isLoop && variable && !hasFailed(variable.use)) {
        variable.use = isOnly(variable.use, 'number') ? widened(variable.use) : ANY;
      }
    }
    return declarations;
  }

  private earlierMeaning(name: string, { at }: ChooseNode | ForeachNode): Typed {
    const nothing = constant(null, at);
    const meaning = this.scope.resolve(name, at) ?? nothing;
    if (meaning.kind !== 'member' || meaning.access !== 'argument') return meaning;
    const test: Typed = { kind: 'has', at, object: meaning.object, name, use: BOOLEAN };
    return {
      kind: 'conditional',
      at,
      test,
      whenTrue: meaning,
      whenFalse: nothing,
      use: unionOf([meaning.use, nothing.use]),
    };
  }
}
