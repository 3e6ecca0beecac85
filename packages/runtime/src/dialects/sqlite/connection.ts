import type { Database, Statement } from 'better-sqlite3';
import { TybatisError } from '../../errors.js';
import { createLru } from '../../on-demand.js';
import type { ColumnInfo, MaybePromise, RawValue, Result, Row } from '../../result.js';
import type { SqlValue } from '../../statement.js';
import {
  type Command,
  type Connection,
  type Cursor,
  type DriverSettings,
  NO_COLUMNS,
  type RawConnection,
  stableColumns,
} from '../connection.js';
import { timedOut } from '../time-limit.js';
import { sqliteColumn } from './columns.js';
import { encodeSqlite } from './encode.js';

export type SqliteDatabase = Database & RawConnection;

interface Prepared {
  readonly text: string;
  readonly statement: Statement<RawValue[], Row>;
  /** Whether integers are read as bigints, which is slower. */
  exact: boolean;
  columns: readonly ColumnInfo[];
  /** What `generation` and the schema's version were when the columns were last read. */
  generation: number;
  schemaVersion: unknown;
}

const CACHED_STATEMENTS = 500;
const NO_ROWS: readonly Row[] = [];
/** A lock refused sooner than this was never waited for, which is how SQLite breaks a deadlock. */
const NO_WAIT_MS = 50;

/** Everything here is synchronous. */
export class SqliteConnection implements Connection {
  private readonly statements = createLru<Prepared>({ max: CACHED_STATEMENTS });
  private last: Prepared | undefined;
  /** Moves on whenever DDL may have run on this connection. */
  private generation = 0;
  private openCursors = 0;
  /** Since the last statement of `control`, or since the connection was someone else's. */
  private hasWritten = false;
  private madeReadOnly = false;
  private checkDeadline: (() => void) | undefined;

  constructor(readonly raw: SqliteDatabase) {}

  execute(command: Command, values: readonly SqlValue[], settings: DriverSettings): Result {
    settings.beforeSend?.();
    const encoded = encodeSqlite(values, settings);
    if (!command.ordinary) this.generation++;
    const prepared = command.ordinary && settings.prepare ? this.cached(command.text) : this.prepare(command.text);
    if (command.writes) return this.write(prepared, encoded, command);
    const rows = command.selectsAll ? this.readAllColumns(prepared, encoded) : this.read(prepared, encoded);
    if (prepared.generation !== this.generation) this.refreshColumns(prepared);
    return { columns: prepared.columns, rows, count: rows.length };
  }

  control(sql: string): void {
    this.hasWritten = false;
    if (sql.startsWith('ROLLBACK')) this.generation++;
    this.cached(sql).statement.run();
  }

  describe(command: Command): readonly ColumnInfo[] {
    // Preparing trusts the schema in memory. Only a read finds out that another connection has changed it.
    this.cached('SELECT 1 FROM sqlite_master LIMIT 1').statement.get();
    return columnsOf(this.raw.prepare(command.text));
  }

  openCursor(command: Command, values: readonly SqlValue[], settings: DriverSettings): Cursor {
    const { statement } = this.prepare(command.text);
    const iterator = statement.safeIntegers(true).iterate(...encodeSqlite(values, settings));
    let columns: readonly ColumnInfo[] | undefined;
    this.openCursors++;
    return {
      read: (count) => {
        const rows = this.take(iterator, count);
        columns ??= columnsOf(statement);
        return { columns, rows, last: rows.length < count };
      },
      close: () => {
        this.openCursors--;
        iterator.return?.();
      },
    };
  }

  /** The driver cannot interrupt SQLite. So a read is stopped between rows, and a late change is undone. */
  limit<T>(timeoutMs: number, command: Command, work: () => MaybePromise<T>): MaybePromise<T> {
    if (!command.ordinary) return work();
    const deadline = performance.now() + timeoutMs;
    const checkDeadline = (): void => {
      if (performance.now() > deadline) throw timedOut(timeoutMs);
    };
    const checkedWork = (): MaybePromise<T> => {
      const result = work();
      checkDeadline();
      return result;
    };
    this.checkDeadline = checkDeadline;
    try {
      return command.writes ? this.raw.transaction(checkedWork)() : checkedWork();
    } finally {
      this.checkDeadline = undefined;
    }
  }

  isInTransaction(): boolean {
    return this.raw.inTransaction;
  }

  setReadOnly(readOnly: boolean): void {
    const changes = readOnly ? !this.raw.pragma('query_only', { simple: true }) : this.madeReadOnly;
    if (changes) this.raw.pragma(`query_only = ${readOnly}`);
    this.madeReadOnly = readOnly && changes;
  }

  handOver(): void {
    this.hasWritten = false;
    this.generation++;
  }

  isBroken(): boolean {
    return Boolean(this.raw.__knex__disposed);
  }

  destroy(): void {
    this.raw.__knex__disposed = 'closed by tybatis';
    this.raw.close();
  }

  private cached(text: string): Prepared {
    if (this.last?.text === text) return this.last;
    let prepared = this.statements.get(text);
    if (!prepared) {
      prepared = this.prepare(text);
      this.statements.set(text, prepared);
    }
    this.last = prepared;
    return prepared;
  }

  private prepare(text: string): Prepared {
    const statement = this.raw.prepare<RawValue[], Row>(text).safeIntegers(false);
    if (statement.reader) statement.raw(true);
    return { text, statement, exact: false, columns: NO_COLUMNS, generation: -1, schemaVersion: undefined };
  }

  private write(prepared: Prepared, values: RawValue[], command: Command): Result {
    const { statement } = prepared;
    // Only a transaction's first write takes the lock, and reading the clock shows in a run of inserts.
    const started = this.hasWritten ? 0 : Date.now();
    try {
      if (!statement.reader) {
        const count = statement.run(...values).changes;
        this.hasWritten = true;
        return { columns: NO_COLUMNS, rows: NO_ROWS, count };
      }
      const rows = statement.safeIntegers(true).all(...values);
      if (command.selectsAll || prepared.generation !== this.generation) this.refreshColumns(prepared);
      return { columns: prepared.columns, rows, count: rows.length };
    } catch (cause) {
      const refused = (cause as { code?: unknown }).code === 'SQLITE_BUSY' && Date.now() - started < NO_WAIT_MS;
      if (!refused || !this.raw.inTransaction) throw cause;
      throw new TybatisError('DEADLOCK', 'another connection began to write after this transaction read', { cause });
    }
  }

  /** Reads integers as numbers, and reads again if one may have been rounded. */
  private read(prepared: Prepared, values: RawValue[]): Row[] {
    const { statement } = prepared;
    const rows = this.checkDeadline ? this.readInTime(statement.iterate(...values)) : statement.all(...values);
    if (prepared.exact || !hasUnsafeNumber(rows)) return rows;
    prepared.exact = true;
    statement.safeIntegers(true);
    return this.read(prepared, values);
  }

  /**
   * After another connection's DDL, SQLite prepares `SELECT *` again and does not say so. The schema's version does,
   * and costs little when it is read under the same lock as the rows.
   */
  private readAllColumns(prepared: Prepared, values: RawValue[]): Row[] {
    const takesLock = !this.raw.memory && this.openCursors === 0 && !this.raw.inTransaction;
    if (takesLock) this.control('BEGIN');
    try {
      const rows = this.read(prepared, values);
      const version = this.raw.memory ? undefined : this.cached('PRAGMA schema_version').statement.get()?.[0];
      if (version !== prepared.schemaVersion || (rows[0] && rows[0].length !== prepared.columns.length)) {
        prepared.schemaVersion = version;
        this.refreshColumns(prepared);
      }
      return rows;
    } finally {
      if (takesLock && this.raw.inTransaction) this.control('COMMIT');
    }
  }

  private readInTime(iterator: IterableIterator<Row>): Row[] {
    try {
      return this.take(iterator, Number.POSITIVE_INFINITY);
    } finally {
      iterator.return?.();
    }
  }

  private take(iterator: Iterator<Row>, count: number): Row[] {
    const rows: Row[] = [];
    while (rows.length < count) {
      const { done, value } = iterator.next();
      if (done) break;
      rows.push(value);
      this.checkDeadline?.();
    }
    return rows;
  }

  private refreshColumns(prepared: Prepared): void {
    prepared.columns = stableColumns(prepared.columns, columnsOf(prepared.statement));
    prepared.generation = this.generation;
  }
}

function columnsOf(statement: Statement<RawValue[]>): readonly ColumnInfo[] {
  return statement.reader ? statement.columns().map(({ name, type }) => sqliteColumn(name, type)) : NO_COLUMNS;
}

function hasUnsafeNumber(rows: readonly Row[]): boolean {
  for (const row of rows) {
    for (const value of row) if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return true;
  }
  return false;
}
