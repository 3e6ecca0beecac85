import type { Branch, Decision, Plan, Step } from './plan.js';
import { type Picker, type Rendering, render } from './render.js';
import { firstFew, type Starting, type World } from './world.js';

/** Up to this many different statements, every feasible combination of branches is tried. */
const MAX_COMBINATIONS = 256;

/** Beyond that, each pair of branches is also tried with no other, if no more branches than this add SQL. */
const MAX_PAIRED_ALONE = 64;

/** Different arguments often give the same SQL. */
const MAX_WALKS = 8 * MAX_COMBINATIONS;

const AT_LAST_ELEMENT: Starting = new Set();

/** A branch, after the branches that it lies in. */
interface Goal {
  readonly path: readonly Branch[];
  readonly branch: Branch;
  readonly decision: Decision;
  /** It adds no SQL. */
  readonly idle: boolean;
}

/** Every feasible combination, or undefined when there are too many. */
export function everyCombination(plan: Plan): Rendering[] | undefined {
  const renderings: Rendering[] = [];
  const distinct = new Set<string>();
  /** An odometer: for each decision of the last walk, its possible outcomes, of which the first was taken. */
  const trail: NonNullable<ReturnType<Picker>>[][] = [];
  for (let walks = 0; walks < MAX_WALKS && distinct.size <= MAX_COMBINATIONS; walks++) {
    let depth = 0;
    const rendering = render(plan, undefined, ({ branches }, world, starting) => {
      trail[depth] ??= branches.flatMap((branch) =>
        Array.from(firstFew(branch.reach(world, starting)), (next) => ({ branch, world: next })),
      );
      return trail[depth++]?.[0];
    });
    if (rendering) {
      renderings.push(rendering);
      distinct.add(rendering.sql);
    }
    while ((trail.at(-1)?.length ?? 2) <= 1) trail.pop();
    if (!trail.at(-1)?.shift()) return distinct.size <= MAX_COMBINATIONS ? renderings : undefined;
  }
  return undefined;
}

/** No branch, each alone, as many as possible together, and each pair of outcomes that can occur. */
export function everyPair(plan: Plan): Rendering[] {
  const goals = goalsOf(plan.steps, []);
  const active = goals.filter(({ idle }) => !idle);
  const renderings: Rendering[] = [];
  /** For each branch, a bit for each rendering that takes it. */
  const takenBy = new Map<Branch, bigint>();
  const maskOf = (branch: Branch): bigint => takenBy.get(branch) ?? 0n;
  const add = (rendering: Rendering | undefined): void => {
    if (!rendering) return;
    const bit = 1n << BigInt(renderings.push(rendering));
    for (const branch of rendering.taken) takenBy.set(branch, maskOf(branch) | bit);
  };
  for (const wanted of [[], ...active.map((goal) => [goal])]) add(renderWith(plan, wanted));
  for (const rendering of everyBranch(plan)) add(rendering);
  for (const [index, first] of goals.entries()) {
    for (const second of goals.slice(0, index).filter(({ decision }) => decision !== first.decision)) {
      const alone = !first.idle && !second.idle && active.length <= MAX_PAIRED_ALONE;
      if (alone || (maskOf(first.branch) & maskOf(second.branch)) === 0n) add(renderWith(plan, [second, first]));
    }
  }
  return renderings;
}

/** A few variants that between them take each branch that adds SQL. */
export function everyBranch(plan: Plan): Rendering[] {
  const all = goalsOf(plan.steps, []).filter((goal) => !goal.idle && goal.branch.passes !== 2);
  const renderings: Rendering[] = [];
  let left = all.filter((goal) => reach([goal], undefined));
  do {
    // Branches that were taken before fill the rest, so that a <set> is not left empty.
    let world: World;
    for (const goal of [...left, ...all]) world = (reach([goal], world) ?? { world }).world;
    const rendering = render(plan, world, firstPossible);
    if (rendering) renderings.push(rendering);
    left = left.slice(1).filter(({ branch }) => !rendering?.taken.has(branch));
  } while (left.length > 0);
  return renderings;
}

function goalsOf(steps: readonly Step[], outer: readonly Branch[]): Goal[] {
  return steps.flatMap((step) => {
    if (step.kind === 'wrap') return goalsOf(step.body, outer);
    if (step.kind !== 'decision') return [];
    const own = step.branches.map((branch): Goal => {
      const idle = branch.body.length === 0 && !branch.text;
      return { path: [...outer, branch], branch, decision: step, idle };
    });
    const { branches, node } = step;
    if (node.kind !== 'foreach') return [...own, ...own.flatMap(({ branch, path }) => goalsOf(branch.body, path))];
    // A loop's body is reached with one element or with several.
    const [several, one] = branches as [Branch, Branch];
    const entered: Branch = {
      body: one.body,
      reach: (world, starting) => [...one.reach(world, starting), ...several.reach(world, starting)],
    };
    return [...own, ...goalsOf(one.body, [...outer, entered])];
  });
}

function renderWith(plan: Plan, goals: readonly Goal[]): Rendering | undefined {
  const reached = reach(goals, undefined);
  return reached && render(plan, reached.world, firstPossible);
}

/** A world in which all the goals are met, if there is one. */
function reach(goals: readonly Goal[], start: World): { world: World } | undefined {
  const path = goals.flatMap((goal) => goal.path);
  let budget = MAX_WALKS;
  const from = (index: number, world: World): { world: World } | undefined => {
    const branch = path[index];
    if (!branch) return { world };
    for (const next of branch.reach(world, AT_LAST_ELEMENT)) {
      const reached = budget-- > 0 && from(index + 1, next);
      if (reached !== undefined) return reached || undefined;
    }
    return undefined;
  };
  return from(0, start);
}

const firstPossible: Picker = ({ branches }, world, starting) => {
  for (const branch of branches) for (const next of branch.reach(world, starting)) return { branch, world: next };
  return undefined;
};
