export { Transactional } from '../../../runtime/src/session/transactional.js';
export { TybatisModule, type TybatisModuleAsyncOptions, type TybatisModuleOptions } from './module.js';
export { getMapperToken, getSessionToken, InjectMapper, InjectSession } from './tokens.js';
