import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { SourceFiles } from '../../../compiler/src/read/source-files.js';
import type { Style } from './migration-source.js';

/** That of the last migration. In an empty folder, that of the knexfile, or else of the package. */
export function styleOf(folder: string, existing: readonly string[], root: string, files: SourceFiles): Style {
  const last = existing.at(-1);
  if (last) {
    const extension = extname(last);
    return { extension, typed: extension.endsWith('ts'), esm: /^\s*export\s/m.test(files.display(last)) };
  }
  if (existsSync(join(root, 'knexfile.ts'))) return { extension: '.ts', typed: true, esm: true };
  return { extension: '.js', typed: false, esm: isModulePackage(folder, files) };
}

function isModulePackage(folder: string, files: SourceFiles): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(files.display(manifest));
  return dirname(folder) !== folder && isModulePackage(dirname(folder), files);
}

/** A file name, without its extension, that follows the folder's numbering and that Knex sorts last. */
export function nextName(name: string, existing: readonly string[], now: Date): string {
  const timestamp = now.toISOString().replace(/\D/g, '').slice(0, 14);
  const last = basename(existing.at(-1) ?? '').replace(/\.\w+$/, '');
  const [, digits = '', separator = '_'] = /^(\d+)([_-])?/.exec(last) ?? [];
  const counted = String(BigInt(digits) + 1n).padStart(digits.length, '0');
  const prefix = digits === '' || (digits.length === timestamp.length && digits < timestamp) ? timestamp : counted;
  const next = prefix + separator + name;
  return next > `${last}.` ? next : `${last}_${timestamp}_${name}`;
}
