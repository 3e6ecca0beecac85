import { ConfigError, type ConfigLocation, loadConfig } from '../config/load.js';
import type { GenerateResult, RunOptions } from '../generate-types.js';
import { createCompiler } from './compiler.js';

export type GenerateOptions = ConfigLocation & RunOptions;

/** Does what `tybatis generate` does. Mistakes in the input, the config's too, come back as diagnostics. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  try {
    const compiler = createCompiler(await loadConfig(options));
    return await compiler.generate(options).finally(() => compiler.close());
  } catch (error) {
    return configFailure(error);
  }
}

/** The result of a run that a `ConfigError` stopped. Any other error is thrown again. */
export function configFailure(error: unknown): GenerateResult {
  if (!(error instanceof ConfigError)) throw error;
  const { diagnostics } = error;
  return {
    ok: false,
    diagnostics,
    written: [],
    unchanged: [],
    removed: [],
    mappers: 0,
    statements: 0,
    schema: undefined,
  };
}
