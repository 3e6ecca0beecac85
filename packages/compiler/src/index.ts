export { type GenerateOptions, generate } from './build/generate.js';
export { type Config, defineConfig } from './config/define-config.js';
export type { Diagnostic } from './diagnostic.js';
export type { GenerateResult, Progress, SchemaSummary } from './generate-types.js';
