// What generated code imports. It is not public API: any release may change it along with OUTPUT_FORMAT.
export * from './dynamic/internal.js';
export * from './expand/internal.js';
export {
  type ArgumentsOf,
  defineMapper,
  expectFormat,
  forDatabase,
  type MapperDefinition,
  type RowArgumentsOf,
} from './mapper.js';
export { keyTargets } from './operations/key-targets.js';
export * from './rows/internal.js';
export { type Statement, statement } from './statement.js';
export * from './values/internal.js';
