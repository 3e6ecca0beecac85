export type { ScaffoldModel, ScaffoldPlugin, ScaffoldProperty } from '../../runtime/src/config/scaffold-types.js';
export { type ImportNote, type ImportOptions, type ImportResult, importXml } from './import/index.js';
export { writeMigration } from './migration/index.js';
export { scaffold } from './scaffold.js';
export type { MigrationRequest, MigrationResult, ScaffoldProgress, ScaffoldRequest, ScaffoldResult } from './types.js';
