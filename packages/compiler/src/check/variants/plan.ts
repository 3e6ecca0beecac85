import { methods } from '../../../../runtime/src/dynamic/methods.js';
import type { DatabaseId } from '../../../../runtime/src/statement.js';
import {
  allNodes,
  type ChooseNode,
  type ForeachNode,
  type PrependNode,
  type RawNode,
  type SqlNode,
  type TrimNode,
} from '../../model/template.js';
import { ANY, type TypeUse } from '../../model/types.js';
import { SOME_NUMBER, SOME_TEXT } from './stand-ins.js';
import { type Locals, type Term, Terms } from './terms.js';
import type { Variable } from './variable.js';
import { firstFew, type Starting, satisfy, type World, where } from './world.js';

/** One way that a tag can go. */
export interface Branch {
  /** The narrower worlds in which it goes this way. */
  reach(world: World, starting: Starting): Iterable<World>;
  readonly body: readonly Step[];
  /** How many elements a loop has. Two stand for any more. */
  readonly passes?: number;
  /** What a `${}` pastes. */
  readonly text?: string;
}

/** A tag whose SQL depends on the arguments. It takes its first possible branch unless something asks for another. */
export interface Decision {
  readonly kind: 'decision';
  readonly node: ChooseNode | ForeachNode | RawNode;
  readonly branches: readonly Branch[];
  /** A loop's item and key. */
  readonly elements?: readonly Variable[];
}

export type Step =
  | Exclude<SqlNode, { kind: 'choose' | 'foreach' | 'raw' | 'bind' | 'trim' | 'prepend' }>
  | { readonly kind: 'wrap'; readonly node: TrimNode | PrependNode; readonly body: readonly Step[] }
  | Decision;

/** A template as the decisions that it makes. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly dialect: DatabaseId;
  /** Whether another database might be sent other SQL. */
  readonly readsDatabase: boolean;
}

export function planOf(body: readonly SqlNode[], dialect: DatabaseId): Plan {
  const terms = new Terms(dialect);
  const quotesNames = [...allNodes(body)].some((node) => node.kind === 'expand');
  const steps = new Planner(terms).steps(body, new Map());
  return { steps, dialect, readsDatabase: terms.readsDatabase || quotesNames };
}

class Planner {
  constructor(private readonly terms: Terms) {}

  steps(nodes: readonly SqlNode[], outer: Locals): Step[] {
    const locals = new Map(outer);
    return nodes.flatMap((node): Step | Step[] => {
      switch (node.kind) {
        case 'choose':
          return this.choose(node, locals);
        case 'foreach':
          return this.loop(node, locals);
        case 'raw':
          return { kind: 'decision', node, branches: pastes(this.deciding(node, locals), node.expression.use ?? ANY) };
        case 'trim':
        case 'prepend':
          return { kind: 'wrap', node, body: this.steps(node.body, locals) };
        case 'bind': {
          // A name that branches assign to is left unknown.
          const term = node.role === 'variable' ? undefined : this.terms.compile(node.expression, locals);
          if (term) locals.set(node.name, () => term);
          else locals.delete(node.name);
          return [];
        }
        default:
          return node;
      }
    });
  }

  private deciding({ expression }: Pick<RawNode, 'expression'>, locals: Locals): Term {
    const term = this.terms.compile(expression, locals);
    for (const variable of term.variables) {
      for (let part: Variable | undefined = variable; part; part = part.parent) part.decides = true;
    }
    return term;
  }

  private choose(node: ChooseNode, locals: Locals): Decision {
    const tests = node.branches.map(({ test }) => this.deciding({ expression: test }, locals));
    /** The worlds in which the test at `taken` holds, if there is one, and none of the first `failed` does. */
    function* reach(
      taken: number,
      world: World,
      starting: Starting,
      failed = taken < 0 ? tests.length : taken,
    ): Generator<World> {
      const [last, own] = [tests[failed - 1], tests[taken]];
      if (!last) yield* own ? satisfy(own, true, world, starting) : [world];
      else
        for (const next of firstFew(reach(taken, world, starting, failed - 1)))
          yield* satisfy(last, false, next, starting);
    }
    const branches = [node.otherwise, ...node.branches.map(({ body }) => body)].map(
      (body, index): Branch => ({
        reach: (world, starting) => reach(index - 1, world, starting),
        body: this.steps(body, locals),
      }),
    );
    return { kind: 'decision', node, branches };
  }

  private loop(node: ForeachNode, outer: Locals): Decision {
    const { terms } = this;
    const use = node.collection.use ?? ANY;
    const collection = terms.single(terms.compile(node.collection, outer), use);
    for (const variable of collection.variables) variable.sized = true;
    const sizeOf = (value: unknown): number =>
      value == null ? 0 : typeof value === 'object' ? methods.size(value, '') : 1;
    const position: Term = {
      ...collection,
      key: `index(${collection.key})`,
      variable: undefined,
      value: (read) => (read.starting.has(node) ? 0 : sizeOf(collection.value(read)) - 1),
    };
    const elements: Variable[] = [];
    const element = (step: string, label: string) => (used: TypeUse) => {
      const term = terms.part(collection, step, label, used);
      elements.push(...term.variables);
      return term;
    };
    const locals = new Map(outer);
    if (node.item) locals.set(node.item, element('[]', `each of ${collection.label}`));
    const isKeyed = use.type.kind === 'map' || use.type.kind === 'object';
    if (node.index) locals.set(node.index, isKeyed ? element('[key]', node.index) : () => position);
    const body = this.steps(node.body, locals);
    const branches = [2, 1, 0].map(
      (passes): Branch => ({
        reach: (world, starting) =>
          where(collection, (value) => Math.min(2, sizeOf(value)) === passes, world, starting),
        body: passes > 0 ? body : [],
        passes,
      }),
    );
    return { kind: 'decision', node, branches, elements };
  }
}

/** A branch for each text that a `${}` can paste, or one with a stand-in when there is no end to them. */
function pastes(term: Term, use: TypeUse): Branch[] {
  if (term.logic?.operator === 'conditional') {
    const [test, ...arms] = term.logic.operands as [Term, Term, Term];
    return arms.flatMap((arm, index) =>
      pastes(arm, use).map((branch) => ({
        ...branch,
        *reach(world: World, starting: Starting) {
          for (const next of satisfy(test, index === 0, world, starting)) yield* branch.reach(next, starting);
        },
      })),
    );
  }
  if (!term.variables.every((variable) => variable.finite)) {
    const isNumber = use.type.kind === 'scalar' && (use.type.scalar === 'number' || use.type.scalar === 'bigint');
    return [{ reach: (world) => [world], body: [], text: isNumber ? SOME_NUMBER : SOME_TEXT }];
  }
  const texts = new Set<string>();
  const textOf = (value: unknown): string => String(value ?? '');
  Array.from(where(term, (value) => !texts.add(textOf(value)), undefined, new Set()));
  return Array.from(texts, (text) => ({
    reach: (world, starting) => where(term, (value) => textOf(value) === text, world, starting),
    body: [],
    text,
  }));
}
