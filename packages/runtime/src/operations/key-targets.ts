import { getProperty, isObject } from './write-back.js';

/** The objects that receive an INSERT's keys: the one at `path` under an argument, or each in the collection there. */
export function keyTargets(value: unknown, path: readonly string[] = []): unknown[] {
  const found = path.reduce((holder, name) => (isObject(holder) ? getProperty(holder, name) : undefined), value);
  return Array.isArray(found) || found instanceof Set ? [...found] : [found];
}
