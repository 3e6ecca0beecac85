import type { Knex } from 'knex';
import type { ErrorCode } from '../errors.js';
import type { Isolation, TransactionOptions } from '../session/session-types.js';
import type { Lexicon } from '../sql/lexicon.js';
import type { BuildContext, DatabaseId } from '../statement.js';
import type { Connection, RawConnection } from './connection.js';
import type { OperationSupport } from './operation-support.js';

/** What differs between databases. Shared code asks for one of these capabilities, never for a name. */
export interface Dialect extends BuildContext {
  readonly databaseId: DatabaseId;
  readonly lexicon: Lexicon;
  /** The most values that one statement may bind. */
  readonly maxValues: number;
  readonly operations: OperationSupport;
  /** Lists tables, views, triggers and cascades for the cache. */
  readonly catalogSql: string;
  /** The level of a transaction that asks for none, on a server with its default settings. */
  readonly defaultIsolation: Isolation;
  /** Whether DDL, or a procedure, may commit the transaction that it runs in. */
  readonly commitsImplicitly: boolean;
  /** What a connection can run while a cursor is open on it. */
  readonly duringCursor: 'anything' | 'reads' | 'nothing';
  placeholder(index: number): string;
  beginSql(options: TransactionOptions): string[];
  /** Called once for each connection, which `client` gave out. */
  connect(raw: RawConnection, client: Knex.Client): Connection;
  diagnose(error: DriverError): Diagnosis;
}

export interface DriverError extends Error {
  readonly code?: unknown;
}

export interface Diagnosis {
  readonly code: ErrorCode;
  /** The constraint or column that was violated. */
  readonly subject?: string | undefined;
  /** The driver's message is about the SQL itself, so what it quotes are names and not data. */
  readonly aboutSql?: boolean | undefined;
  /** It tried to write where only reading is allowed. */
  readonly readOnly?: boolean | undefined;
}
