export { defineTypeHandler, type TypeHandler } from './handler.js';
