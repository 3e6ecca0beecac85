import type { Call } from './call.js';

type Properties = Record<string, unknown>;

/** Refuses, before anything is sent, an argument that could not take a key or an output. */
export function checkWritable(call: Call, target: unknown, path: readonly string[]): void {
  let holder = target;
  for (const [index, name] of path.entries()) {
    const next = isObject(holder) && index < path.length - 1 ? getProperty(holder, name) : undefined;
    if (next !== undefined && next !== null) holder = next;
    else if (canSet(holder, name)) return;
    else
      throw call.error('BAD_PARAMETER', `cannot write '${path.join('.')}' back: it needs an object that is not frozen`);
  }
}

/** Sets a property of an argument, making the objects on the way to it as MyBatis does. */
export function writeBack(target: unknown, path: readonly string[], value: unknown): void {
  const [name, ...rest] = path;
  if (name === undefined || !isObject(target)) return;
  if (rest.length === 0) set(target, name, value);
  else writeBack(getProperty(target, name) ?? set(target, name, {}), rest, value);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function getProperty(holder: object, name: string): unknown {
  if (holder instanceof Map) return holder.get(name);
  return name === '__proto__' ? undefined : (holder as Properties)[name];
}

function set(holder: object, name: string, value: unknown): unknown {
  if (holder instanceof Map) holder.set(name, value);
  else (holder as Properties)[name] = value;
  return value;
}

function canSet(holder: unknown, name: string): boolean {
  if (!isObject(holder) || name === '__proto__') return false;
  if (holder instanceof Map) return true;
  for (let owner: object | null = holder; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, name);
    if (!property) continue;
    if (property.set) return true;
    return property.writable === true && (owner === holder || Object.isExtensible(holder));
  }
  return Object.isExtensible(holder);
}
