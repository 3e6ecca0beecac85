export type {
  LogEvent,
  MapperSource,
  Session,
  SessionControl,
  Transaction,
  TransactionOptions,
} from './session-types.js';
export { Transactional, type TransactionalOptions } from './transactional.js';
