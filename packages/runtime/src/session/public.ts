export { createSession } from './create-session.js';
export type {
  LogEvent,
  MapperSource,
  Session,
  SessionControl,
  SessionOptions,
  Transaction,
  TransactionOptions,
} from './session-types.js';
export { Transactional, type TransactionalOptions } from './transactional.js';
