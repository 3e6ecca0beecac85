export { identifier, rawSql, type SqlFragment } from './fragment.js';
