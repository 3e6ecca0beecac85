import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

const NAMES = ['ts', 'mts', 'cts', 'mjs', 'cjs', 'js', 'json'].map((extension) => `tybatis.config.${extension}`);

/** The config files of the nearest folder that has any. More than one is the caller's to report. */
export function findConfigFiles(cwd: string): string[] {
  const found = configCandidates(cwd).filter((file) => existsSync(file));
  return found.filter((file) => dirname(file) === dirname(found[0] ?? ''));
}

/** Every path at which a config is looked for, nearest first: from `cwd` up to the root of its package. */
export function configCandidates(cwd: string): string[] {
  return foldersInPackage(cwd).flatMap((folder) => NAMES.map((name) => join(folder, name)));
}

function foldersInPackage(cwd: string): string[] {
  const folders: string[] = [];
  for (let folder = cwd; !folders.includes(folder); folder = dirname(folder)) {
    folders.push(folder);
    if (existsSync(join(folder, 'package.json'))) return folders;
  }
  return [cwd];
}
