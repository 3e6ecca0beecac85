import { dirname, isAbsolute, relative } from 'node:path';
import type { ExportRef } from '../model/types.js';
import { isIdentifier, type Names, objectLiteral, quote } from './code.js';

/** How the project writes a relative import: `./user.js`, `./user.ts` or `./user`. */
export type ImportStyle = 'js' | 'ts' | 'bare';

/** The imports of a generated file. */
export class Imports {
  private readonly modules = new Map<string, Map<string, { local: string; isValue: boolean }>>();

  constructor(
    private readonly file: string,
    private readonly style: ImportStyle,
    private readonly names: Names,
  ) {}

  add({ from, name }: ExportRef, isValue: boolean, wantedName = name): string {
    const imported = this.modules.get(from) ?? new Map<string, { local: string; isValue: boolean }>();
    this.modules.set(from, imported);
    const entry = imported.get(name) ?? {
      local: this.names.claim(wantedName === 'default' ? 'Default' : wantedName),
      isValue,
    };
    entry.isValue ||= isValue;
    imported.set(name, entry);
    return entry.local;
  }

  lines(): string[] {
    return [...this.modules].map(([from, imported]) => {
      const typesOnly = [...imported.values()].every(({ isValue }) => !isValue);
      const specifiers = [...imported].map(([name, { local, isValue }]) => {
        const exported = isIdentifier(name) ? name : quote(name);
        return `${isValue || typesOnly ? '' : 'type '}${name === local ? name : `${exported} as ${local}`}`;
      });
      return `import ${typesOnly ? 'type ' : ''}${objectLiteral(specifiers)} from ${quote(this.specifier(from, typesOnly))};`;
    });
  }

  private specifier(from: string, typesOnly: boolean): string {
    if (!isAbsolute(from)) return from;
    const path = relative(dirname(this.file), from).replaceAll('\\', '/');
    // An import of types is erased, and `.js` is the one spelling that every compiler setting resolves.
    const style = typesOnly ? 'js' : this.style;
    const specifier = path.replace(
      /(\.d)?\.([cm]?)tsx?$/,
      (extension, declaration: string | undefined, format: string) => {
        if (style === 'ts' && !declaration) return extension;
        return style === 'bare' && !format ? '' : `.${format}js`;
      },
    );
    return specifier.startsWith('../') ? specifier : `./${specifier}`;
  }
}
