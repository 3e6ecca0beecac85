export { checkMapResult } from './map-result.js';
export { type ColumnMatch, type ColumnRead, matchColumns } from './match-columns.js';
export { checkResult } from './result.js';
