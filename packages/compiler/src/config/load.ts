import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Config } from '../../../runtime/src/config/define-config.js';
import { type Diagnostic, toDiagnostics } from '../diagnostic.js';
import type { Problem } from '../model/problem.js';
import { SourceFiles, UnreadableFile } from '../read/source-files.js';
import { evaluateConfig } from './evaluate.js';
import { findConfigFiles } from './find.js';
import { DEFAULT_MAPPERS } from './options.js';
import type { ResolvedConfig } from './resolved.js';
import { validateConfig } from './validate.js';

export interface ConfigLocation {
  /** Where to look for a config. By default, the process's working directory. */
  cwd?: string | undefined;
  /** The path of the config file, instead of looking for one. */
  config?: string | undefined;
}

/** A config that cannot be used. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  readonly code = 'CONFIG';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`).join('\n'));
  }
}

/** Finds, reads and validates the project's config, or gives the defaults when there is none. Throws `ConfigError`. */
export async function loadConfig({ cwd = '.', config }: ConfigLocation = {}): Promise<ResolvedConfig> {
  const [file, rival] = config === undefined ? findConfigFiles(resolve(cwd)) : [resolve(cwd, config)];
  if (file === undefined) return resolveConfig({}, resolve(cwd), undefined);

  const files = new SourceFiles();
  const problems: Problem[] = [];
  const settings = await readConfig(file, rival, files, problems);
  if (!settings) throw new ConfigError(toDiagnostics(problems, files));
  return resolveConfig(settings, dirname(file), file);
}

async function readConfig(
  file: string,
  rival: string | undefined,
  files: SourceFiles,
  problems: Problem[],
): Promise<Config | undefined> {
  const refuse = (problem: Problem): undefined => void problems.push(problem);
  const at = { file, offset: 0, length: 0 };
  if (rival) {
    const message = `There are two configs, ${basename(file)} and ${basename(rival)}.`;
    return refuse({ code: 'TB1801', at, message, suggestion: 'Remove one, or choose with --config.' });
  }
  if (!existsSync(file)) return refuse({ code: 'TB1801', at, message: 'The config file does not exist.' });
  try {
    const evaluated = await evaluateConfig(file, files.read(file));
    return 'problem' in evaluated ? refuse(evaluated.problem) : validateConfig(evaluated.value, file, files, refuse);
  } catch (error) {
    if (error instanceof UnreadableFile) return refuse(error.problem);
    throw error;
  }
}

function resolveConfig(config: Config, root: string, file: string | undefined): ResolvedConfig {
  const { mappers = DEFAULT_MAPPERS, xml, tsconfig, database, scaffold } = config;
  return {
    root,
    file,
    mappers,
    xml,
    scaffold,
    tsconfig: tsconfig && resolve(root, tsconfig),
    database: database && {
      ...database,
      schema: database.schema?.map((path) => resolve(root, path)),
      migrations: database.migrations && resolve(root, database.migrations),
    },
  };
}
