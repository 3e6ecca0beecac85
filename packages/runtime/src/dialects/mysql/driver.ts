import type { EventEmitter } from 'node:events';
import type { Duplex } from 'node:stream';
import type { RawValue } from '../../result.js';
import type { RawConnection } from '../connection.js';
import type { MysqlField } from './columns.js';

export interface OkPacket {
  readonly affectedRows: number | string;
  readonly insertId: number | string;
  readonly info: string;
  readonly serverStatus: number;
}

/** Rows or an OK packet, or for a call a list of those, with the fields of each. */
export interface Reply {
  readonly data: OkPacket | RawValue[][] | (OkPacket | RawValue[][])[];
  readonly fields: MysqlField[] | (MysqlField[] | undefined)[] | undefined;
}

export type Callback = (error: Error | null, data: Reply['data'], fields: Reply['fields']) => void;

/** What is used of mysql2's connection. */
export interface Mysql2Connection extends RawConnection, EventEmitter {
  readonly config: Readonly<Record<string, unknown>>;
  readonly stream: Duplex;
  query(options: Request, callback: Callback): unknown;
  /** With no callback, it emits `fields`, a `result` for each row, `error` and `end`. */
  execute(options: Request, callback?: Callback): EventEmitter;
  prepare(
    sql: string,
    callback: (error: Error | null, statement: { columns: MysqlField[]; close(): void }) => void,
  ): void;
  unprepare(options: Request): void;
  escape(value: string): string;
  pause(): void;
  resume(): void;
}

export interface Request {
  readonly sql: string;
  readonly values: readonly unknown[] | undefined;
}

const defaultCast = (_field: unknown, next: () => unknown): unknown => next();

/** A statement with options that overrule the connection's, so that values arrive as the server sent them. */
export function request(
  { config }: Mysql2Connection,
  sql: string,
  values?: readonly unknown[],
  statement?: unknown,
): Request {
  const options = {
    sql,
    values,
    statement,
    rowsAsArray: true,
    dateStrings: true,
    jsonStrings: true,
    supportBigNumbers: true,
  };
  // mysql2 copies each option twice a query, so those that are its defaults are named only when they were changed.
  const { nestTables, namedPlaceholders, decimalNumbers, bigNumberStrings, typeCast } = config;
  if (typeCast === true && !(nestTables || namedPlaceholders || decimalNumbers || bigNumberStrings)) return options;
  return Object.assign(options, {
    nestTables: false,
    namedPlaceholders: false,
    decimalNumbers: false,
    bigNumberStrings: false,
    // Only a function overrules a function, and it is slower.
    typeCast: typeof typeCast === 'function' ? defaultCast : true,
  });
}

/** Runs SQL that binds nothing, without preparing it. */
export function queryText(raw: Mysql2Connection, sql: string): Promise<Reply> {
  return new Promise((resolve, reject) => {
    raw.query(request(raw, sql), (error, data, fields) => (error ? reject(error) : resolve({ data, fields })));
  });
}
