import type { Variable } from './variable.js';
import { assumptions, inWords, type World } from './world.js';

const MAX_SHOWN = 8;

/**
 * The arguments that lead to a fault, in words: as few of a failing call's as still tell it from every call that
 * passed. Undefined when the arguments make no difference.
 */
export function explain(failing: World, passing: readonly World[]): string | undefined {
  const kept = assumptions(failing);
  const others = passing.map(assumptions);
  const differs = (other: Map<Variable, readonly unknown[]>, except: Variable): boolean => {
    for (const [variable, values] of kept) {
      const theirs = variable === except ? undefined : valuesOf(variable, other);
      if (theirs && !values.some((value) => theirs.includes(value))) return true;
    }
    return false;
  };
  for (const variable of [...kept.keys()]) if (others.every((other) => differs(other, variable))) kept.delete(variable);
  const words = Array.from(kept, ([variable, values]) => inWords(variable, values));
  if (words.length > MAX_SHOWN) words.splice(MAX_SHOWN, Infinity, 'others are alike');
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words.at(-1)}` : words[0];
}

/** A part of something absent is absent too. */
function valuesOf(variable: Variable, known: Map<Variable, readonly unknown[]>): readonly unknown[] | undefined {
  const whole = variable.parent && valuesOf(variable.parent, known);
  return whole?.every((value) => value == null) ? [undefined] : known.get(variable);
}
