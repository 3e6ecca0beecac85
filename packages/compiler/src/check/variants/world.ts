import { isTrue } from '../../../../runtime/src/dynamic/comparison.js';
import { TybatisError } from '../../../../runtime/src/errors.js';
import type { Reader, Term } from './terms.js';
import { OTHER_TEXT, type Variable } from './variable.js';

/** What has been assumed of a call's arguments: the values that each variable may still have. Latest first. */
export type World =
  { readonly variable: Variable; readonly values: readonly unknown[]; readonly before: World } | undefined;

export type Starting = Reader['starting'];

/** A test with many `||` and `&&` can come out one way for exponentially many reasons. */
const MAX_REASONS = 64;

export function* firstFew(worlds: Iterable<World>): Generator<World> {
  let left = MAX_REASONS;
  for (const world of worlds) {
    yield world;
    if (--left === 0) return;
  }
}

function valuesIn(world: World, variable: Variable): readonly unknown[] {
  for (let known = world; known; known = known.before) if (known.variable === variable) return known.values;
  return variable.candidates;
}

/** Each variable that the world says something about, in the order in which they were first asked for. */
export function assumptions(world: World): Map<Variable, readonly unknown[]> {
  const steps: NonNullable<World>[] = [];
  for (let known = world; known; known = known.before) steps.push(known);
  return new Map(steps.reverse().map(({ variable, values }) => [variable, values]));
}

/** The narrower worlds, none overlapping, in which a test comes out as wanted. */
export function* satisfy(test: Term, wanted: boolean, world: World, starting: Starting): Generator<World> {
  if (!test.logic) {
    yield* where(test, (value) => isTrue(value) === wanted, world, starting);
    return;
  }
  const { operator } = test.logic;
  const [first, second, third] = test.logic.operands as [Term, Term, Term];
  if (operator === '!') yield* satisfy(first, !wanted, world, starting);
  else if (test.variables.length === 1)
    yield* narrow(
      test.variables[0] as Variable,
      (value) => truthOf(test, { valueOf: () => value, starting }) === wanted,
      world,
    );
  else {
    for (const outcome of [wanted, !wanted]) {
      const settles = operator === (outcome ? '||' : '&&');
      if (settles && outcome !== wanted) continue;
      for (const next of firstFew(satisfy(first, outcome, world, starting))) {
        if (settles) yield next;
        else yield* satisfy(operator === 'conditional' && !outcome ? third : second, wanted, next, starting);
      }
    }
  }
}

/** The narrower worlds in which a term has a value that `accepts` takes. */
export function* where(
  term: Term,
  accepts: (value: unknown) => boolean,
  world: World,
  starting: Starting,
  fixed: ReadonlyMap<Variable, unknown> = new Map(),
): Generator<World> {
  const [variable, ...others] = term.variables.filter((each) => !fixed.has(each));
  const holds = (value: unknown): boolean => {
    const read = { valueOf: (each: Variable) => (each === variable ? value : fixed.get(each)), starting };
    return attempt(() => accepts(term.value(read))) === true;
  };
  if (!variable) {
    if (holds(undefined)) yield world;
  } else if (others.length === 0) yield* narrow(variable, holds, world);
  else {
    for (const value of new Set([...valuesIn(world, variable), undefined])) {
      for (const next of narrow(variable, (each) => each === value, world)) {
        yield* where(term, accepts, next, starting, new Map([...fixed, [variable, value]]));
      }
    }
  }
}

/** Keeps a variable's values that pass. It has them only if its parents are there, and is undefined otherwise. */
function* narrow(variable: Variable, passes: (value: unknown) => boolean, world: World): Generator<World> {
  const { parent } = variable;
  const before = valuesIn(world, variable);
  const values = before.filter(passes);
  if (values.length > 0) {
    for (const next of parent ? narrow(parent, (value) => value != null, world) : [world]) {
      yield values.length === before.length ? next : { variable, values, before: next };
    }
  }
  if (parent && passes(undefined)) yield* narrow(parent, (value) => value == null, world);
}

/** A test's truth, with `&&` and `||` stopping early as they do at run time. Undefined where the call would fail. */
function truthOf(test: Term, read: Reader): boolean | undefined {
  if (!test.logic) return attempt(() => isTrue(test.value(read)));
  const { operator } = test.logic;
  const [first, second, third] = test.logic.operands as [Term, Term, Term];
  const truth = truthOf(first, read);
  if (truth === undefined || operator === (truth ? '||' : '&&')) return truth;
  return operator === '!' ? !truth : truthOf(operator === 'conditional' && !truth ? third : second, read);
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TybatisError) return undefined;
    throw error;
  }
}

/** An assumption in words: `name is given`, `sort is 'price'`, `ids is empty`. */
export function inWords(variable: Variable, values: readonly unknown[]): string {
  const { label, answers, candidates } = variable;
  const [example] = values;
  if (answers) return answers.get(example) as string;
  if (example == null) return `${label} is ${example === null ? 'null' : 'absent'}`;
  const excluded = candidates.filter((value) => !values.includes(value));
  if (excluded.every((value) => value == null)) return `${label} is given`;
  if (values.includes(null) || values.includes(undefined)) {
    if (values.every((value) => value == null || isEmpty(value))) return `${label} is absent or empty`;
  } else if (excluded.every((value) => value == null || isEmpty(value))) return `${label} is not empty`;
  if (Array.isArray(example)) {
    return example.length === 0
      ? `${label} is empty`
      : `${label} has ${example.length} element${example.length > 1 ? 's' : ''}`;
  }
  if (example !== OTHER_TEXT) return `${label} is ${shown(example)}`;
  return `${label} is not ${excluded
    .filter((value) => value != null)
    .slice(0, 3)
    .map(shown)
    .join(' or ')}`;
}

function isEmpty(value: unknown): boolean {
  return (typeof value === 'string' && value.trim() === '') || (Array.isArray(value) && value.length === 0);
}

function shown(value: unknown): string {
  return typeof value === 'string' ? `'${value.slice(0, 40)}'` : String(value);
}
