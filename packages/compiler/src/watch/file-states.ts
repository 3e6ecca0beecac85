import { lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';

export interface FileState {
  readonly kind: 'file' | 'folder' | 'missing';
  /** Differs whenever the content may. */
  readonly version: string;
  readonly changedAt: number;
}

export type FileStates = Map<string, FileState>;

const MISSING: FileState = { kind: 'missing', version: '', changedAt: 0 };

/** The state of each path, of the files in those that are folders, and of the targets of those that are links. */
export function readStates(paths: Iterable<string>): FileStates {
  const states: FileStates = new Map();
  const add = (path: string, descend: boolean): void => {
    if (states.has(path)) return;
    try {
      const own = lstatSync(path, { throwIfNoEntry: false });
      const stats = own?.isSymbolicLink() ? statSync(path) : own;
      states.set(path, stats ? stateOf(stats) : MISSING);
      if (own?.isSymbolicLink()) add(realpathSync(path), false);
      if (descend && stats?.isDirectory()) for (const name of readdirSync(path)) add(join(path, name), false);
    } catch {
      // Unreadable, or removed just now: the compiler reports it if it matters.
      states.set(path, MISSING);
    }
  };
  for (const path of paths) add(path, true);
  return states;
}

export function changedPaths(before: FileStates, after: FileStates): string[] {
  const paths = new Set([...before.keys(), ...after.keys()]);
  return [...paths].filter((path) => (before.get(path) ?? MISSING).version !== (after.get(path) ?? MISSING).version);
}

function stateOf(stats: Stats): FileState {
  if (stats.isDirectory()) return { kind: 'folder', version: 'folder', changedAt: 0 };
  return { kind: 'file', version: `${stats.ino}:${stats.size}:${stats.ctimeMs}`, changedAt: stats.ctimeMs };
}
