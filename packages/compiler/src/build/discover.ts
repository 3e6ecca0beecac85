import { glob } from 'tinyglobby';
import type { ResolvedConfig } from '../config/resolved.js';

const SOURCE = /(?<!\.d)\.[cm]?tsx?$/;
const OUTPUT = /\.gen\.([cm]?ts)$/;

/** `x.mapper.ts` gives `x.mapper.gen.ts`. */
export function outputPath(source: string): string {
  return source.replace(/\.([cm]?ts)x?$/, '.gen.$1');
}

export function sourcePath(output: string): string {
  return output.replace(OUTPUT, '.$1');
}

/** The files that the config's globs name, and the output that lies where such files are or were. */
export async function discover({ root, mappers }: ResolvedConfig): Promise<{ sources: string[]; outputs: string[] }> {
  const outputGlobs = mappers
    .filter((pattern) => !pattern.startsWith('!'))
    .map((pattern) => pattern.replace(/\.(?:[cm]?tsx?|\{[^}]*\})$/, '.gen$&'));
  const found = await glob([...mappers, ...outputGlobs], { cwd: root, absolute: true, ignore: ['**/node_modules/**'] });
  found.sort();
  return {
    sources: found.filter((file) => SOURCE.test(file) && !OUTPUT.test(file)),
    outputs: found.filter((file) => OUTPUT.test(file)),
  };
}
