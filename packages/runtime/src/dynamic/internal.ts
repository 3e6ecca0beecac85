export {
  check,
  checkOptional,
  defined,
  entries,
  fields,
  fieldsOrNone,
  items,
  oneOrMany,
  shapes,
  single,
} from './arguments.js';
export { add, calculate } from './arithmetic.js';
export { SqlBuilder } from './builder.js';
export { both, compare, compareAs, either, equal, identical, isTrue, nullIf, orElse } from './comparison.js';
export { argument, element, ifScalar, invoke, isAvailable, keyOrSelf, measure, property } from './lookup.js';
export { ifPresent, isBlank, isIn, methods, size } from './methods.js';
