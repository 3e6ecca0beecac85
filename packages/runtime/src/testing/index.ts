export { mockMapper, type SpiedMapper } from './mock-mapper.js';
export { mockSession } from './mock-session.js';
export { type RenderedMapper, type RenderedSql, render } from './render.js';
export { withRollback } from './with-rollback.js';
