import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ResolvedConfig } from '../config/resolved.js';
import type { DiagnosticCode } from '../model/problem.js';
import { DatabaseUnavailable } from './build-database.js';

/** A fault in the `database` setting. It has no extent, so that no code frame shows a URL's password. */
export function unavailable(
  config: ResolvedConfig,
  code: DiagnosticCode,
  message: string,
  suggestion: string,
): DatabaseUnavailable {
  const at = { file: config.file ?? config.root, offset: 0, length: 0 };
  return new DatabaseUnavailable([{ code, at, message, suggestion }]);
}

/** Loads an optional module from the user's project, or else from beside tybatis. */
export function findPeer<Module>(config: ResolvedConfig, specifier: string): Module | undefined {
  for (const from of [join(config.root, 'package.json'), __filename]) {
    const load = createRequire(from);
    let path: string;
    try {
      path = load.resolve(specifier);
    } catch {
      continue;
    }
    return load(path) as Module;
  }
  return undefined;
}

export function requirePeer<Module>(config: ResolvedConfig, name: string, subpath = ''): Module {
  const found = findPeer<Module>(config, name + subpath);
  if (found) return found;
  throw unavailable(
    config,
    'TB1402',
    `Reading the schema needs the package '${name}', which is not installed.`,
    `Run 'npm install --save-dev ${name}', or build without the schema check: --no-database.`,
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
