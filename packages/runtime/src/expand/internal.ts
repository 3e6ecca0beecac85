export type { ModelColumns } from './columns.js';
export { expandDistinct, expandFilter, expandOrderBy } from './example.js';
export { expandSet, expandValues } from './row.js';
