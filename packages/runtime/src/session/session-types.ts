import type { MapperDefinition } from '../mapper.js';

export interface TransactionOptions {
  isolation?: 'read uncommitted' | 'read committed' | 'repeatable read' | 'serializable';
  readOnly?: boolean;
  /** How many more times to run the work after a deadlock or a serialization failure. */
  retries?: number;
  /** Inside another transaction: a savepoint (the default), the same transaction, or a separate one. */
  propagation?: 'nested' | 'required' | 'requiresNew';
}

export interface MapperSource {
  getMapper<Mapper>(definition: MapperDefinition<Mapper>): Mapper;
}

/** Extend this in a mapper interface to start transactions and batches from the mapper itself. */
export interface SessionControl {
  transaction<T>(work: () => T | Promise<T>, options?: TransactionOptions): Promise<T>;
  /** Runs the writes that `record` queues in one transaction, and resolves to the rows that each matched. */
  batch(record: (batch: MapperSource) => unknown): Promise<number[]>;
}
