import { createRequire } from 'node:module';
import { join } from 'node:path';
import { locateSetting } from '../config/locate.js';
import type { ResolvedConfig } from '../config/resolved.js';
import type { DiagnosticCode } from '../model/problem.js';
import { SourceFiles } from '../read/source-files.js';
import { DatabaseUnavailable } from './build-database.js';

/** A fault in the `database` setting. */
export function unavailable(
  config: ResolvedConfig,
  code: DiagnosticCode,
  message: string,
  suggestion: string,
): DatabaseUnavailable {
  const { file, root, database } = config;
  const source = (['url', 'schema', 'migrations'] as const).find((key) => database?.[key] !== undefined);
  const at = file
    ? locateSetting(file, new SourceFiles(), ['database', source ?? 'dialect'], 'key')
    : { file: root, offset: 0, length: 0 };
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
    try {
      return load(path) as Module;
    } catch (error) {
      const message = `The package '${specifier}' does not load: ${messageOf(error).split('\n')[0]}`;
      throw unavailable(
        config,
        'TB1402',
        message,
        'Install it again, or build without the schema check: --no-database.',
      );
    }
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
