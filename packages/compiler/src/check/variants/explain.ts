import type { Variable } from './variable.js';
import { assumptions, inWords, type World } from './world.js';

const MAX_SHOWN = 8;

/**
 * The arguments that lead to a fault, in words: as few of a failing call's as still tell it from every call that
 * passed. Undefined when the arguments make no difference.
 */
export function explain(failing: readonly World[], passing: readonly World[]): string | undefined {
  const [kept = new Map<Variable, readonly unknown[]>(), ...alike] = failing.map(assumptions);
  const others = passing.map(assumptions);
  const differs = (other: Map<Variable, readonly unknown[]>, except: Variable): boolean => {
    for (const [variable, values] of kept) {
      if (variable !== except && contradicts(other, variable, values)) return true;
    }
    return false;
  };
  // What other failing calls do without is the first to go.
  const incidental = [...kept].filter(([variable, values]) =>
    alike.some((other) => contradicts(other, variable, values)),
  );
  for (const [variable] of [...incidental, ...kept])
    if (others.every((other) => differs(other, variable))) kept.delete(variable);
  const words = Array.from(kept, ([variable, values]) => inWords(variable, values));
  if (words.length > MAX_SHOWN) words.splice(MAX_SHOWN, Infinity, 'others are alike');
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words.at(-1)}` : words[0];
}

function contradicts(
  known: Map<Variable, readonly unknown[]>,
  variable: Variable,
  values: readonly unknown[],
): boolean {
  return valuesOf(variable, known)?.every((value) => !values.includes(value)) ?? false;
}

/** A part of something absent is absent too. */
function valuesOf(variable: Variable, known: Map<Variable, readonly unknown[]>): readonly unknown[] | undefined {
  const whole = variable.parent && valuesOf(variable.parent, known);
  return whole?.every((value) => value == null) ? [undefined] : known.get(variable);
}
