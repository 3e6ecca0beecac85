export { type Columns, scalar } from './columns.js';
export { mapRows } from './map-result.js';
export { rows } from './mapping.js';
export { assign, declared, orNull, orUndefined, type Reader } from './reader.js';
