export { type Config, defineConfig } from '../../runtime/src/config/define-config.js';
export { type GenerateOptions, generate } from './build/generate.js';
export type { Diagnostic } from './diagnostic.js';
export type { GenerateResult, Progress, SchemaSummary } from './generate-types.js';
