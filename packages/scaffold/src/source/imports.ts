import { dirname, relative, resolve, sep } from 'node:path';
import { quote } from '../../../compiler/src/emit/code.js';

/** `type` and `value` are imported. A `handler` is only named in tags, so it is exported again to count as used. */
type Use = 'type' | 'value' | 'handler';

/** The imports of one scaffolded file. */
export class Imports {
  private readonly entries = new Map<string, { use: Use; binding: string; from: string; local: string }>();
  private readonly taken: Set<string>;

  /** `declared` is the names that the file declares itself. */
  constructor(
    private readonly file: string,
    private readonly root: string,
    declared: readonly string[],
  ) {
    this.taken = new Set(declared);
  }

  /** Gives the local name of `module#name`. */
  add(reference: string, use: Use): string {
    const known = this.entries.get(`${use} ${reference}`);
    if (known) return known.local;
    const split = reference.lastIndexOf('#');
    const name = reference.slice(split + 1);
    let local = name === 'default' ? 'imported' : name;
    while (this.taken.has(local)) local += '_';
    this.taken.add(local);
    const binding = local === name ? name : `${name} as ${local}`;
    this.entries.set(`${use} ${reference}`, { use, binding, from: this.specifier(reference.slice(0, split)), local });
    return local;
  }

  /** One name a line, so that a merge can add and remove each on its own. */
  lines(use: Use): string[] {
    const keyword = { type: 'import type', value: 'import', handler: 'export' }[use];
    return [...this.entries.values()]
      .filter((entry) => entry.use === use)
      .sort((a, b) => Number(isRelative(a.from)) - Number(isRelative(b.from)) || a.from.localeCompare(b.from, 'en'))
      .map(({ binding, from }) => `${keyword} { ${binding} } from ${quote(from)};`);
  }

  private specifier(module: string): string {
    if (!isRelative(module)) return module;
    const path = relative(dirname(this.file), resolve(this.root, module)).split(sep).join('/');
    return (path.startsWith('../') ? path : `./${path}`).replace(/\.([cm]?)ts$/, '.$1js');
  }
}

function isRelative(module: string): boolean {
  return module.startsWith('.');
}

/** Whether a configured type is something to import, and not TypeScript to write as it is. */
export function isReference(type: string): boolean {
  return /^[^'"`\s]+#[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(type);
}
