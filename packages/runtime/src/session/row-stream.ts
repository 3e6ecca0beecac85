import type { Command, Connection, Cursor } from '../dialects/connection.js';
import { isBytes } from '../dialects/encode.js';
import { TybatisError } from '../errors.js';
import type { ColumnInfo, MaybePromise, ResultSet, Row } from '../result.js';
import type { SqlValue, Statement } from '../statement.js';
import type { Channel } from './channel.js';
import type { Report } from './monitor.js';
import { Spool } from './spool.js';

/** Chunks start small, so that the first rows come soon, and grow to whichever limit is met first. */
const FIRST_ROWS = 16;
const MAX_ROWS = 1000;
const MAX_BYTES = 1 << 20;

/** Whoever has lent a stream its connection. */
export interface StreamHost {
  /** Runs `work` when nothing else is using the connection. */
  inTurn<T>(work: () => MaybePromise<T>): MaybePromise<T>;
  /** In turn, before each read. It throws if the stream may not go on. */
  beforeRead?(): MaybePromise<void>;
  onFailure?(error: TybatisError): void;
  /** The stream no longer needs the connection. */
  onFreed(stream: RowStream): void;
}

/** An open cursor. When its connection is needed for something else, it is parked: its rows move to a spool. */
export class RowStream {
  isParking = false;
  private cursor: Cursor | undefined;
  private holdsConnection = true;
  private isAbandoned = false;
  private spool: Spool | undefined;
  private columns: readonly ColumnInfo[] = [];
  private chunkRows = FIRST_ROWS;
  private rows = 0;
  private report: Report | undefined;
  /** What the consumer gets after the rows that were read before it. */
  private error: TybatisError | undefined;
  private idleSince: number | undefined;

  constructor(
    private readonly channel: Channel,
    readonly connection: Connection,
    private readonly statement: Statement,
    private readonly command: Command,
    private readonly values: readonly SqlValue[],
    private readonly host: StreamHost,
  ) {}

  /** How long the consumer has not asked for rows. */
  get idleMs(): number {
    return this.idleSince === undefined ? 0 : Date.now() - this.idleSince;
  }

  get hasCursor(): boolean {
    return this.cursor !== undefined;
  }

  async *chunks(): AsyncGenerator<ResultSet, void> {
    try {
      for (let rows = await this.next(); rows; rows = await this.next()) {
        this.idleSince = Date.now();
        yield { columns: this.columns, rows };
        this.idleSince = undefined;
      }
    } finally {
      this.isAbandoned = true;
      if (this.holdsConnection || this.isParking) await this.host.inTurn(() => this.free());
      await this.spool?.close();
    }
  }

  /** The caller has the connection's turn. If this fails, the stream is unharmed and still has the connection. */
  async park(): Promise<void> {
    if (!this.cursor) return;
    this.spool ??= new Spool();
    this.isParking = true;
    try {
      while (this.cursor && !this.spool.isFull) {
        if (this.isAbandoned) return await this.free();
        const rows = await this.fetch();
        if (rows) await this.spool.push(rows);
      }
    } catch (cause) {
      throw this.cannotPark(cause);
    } finally {
      this.isParking = false;
    }
    if (this.cursor) throw this.cannotPark();
  }

  async parkInTurn(): Promise<void> {
    await this.host.inTurn(() => this.park());
  }

  /** The caller has the connection's turn. Rows that have not been read are replaced by the error. */
  async abort(error: TybatisError): Promise<void> {
    if (!this.holdsConnection) return;
    this.error ??= error;
    await this.free();
  }

  async abortInTurn(error: TybatisError): Promise<void> {
    await this.host.inTurn(() => this.abort(error));
  }

  private async next(): Promise<readonly Row[] | undefined> {
    const read = async (): Promise<readonly Row[] | undefined> => {
      if (this.spool && !this.spool.isEmpty) return this.spool.shift();
      if (!this.holdsConnection) return undefined;
      await this.host.beforeRead?.();
      return this.fetch();
    };
    const rows = await (this.holdsConnection || this.isParking ? this.host.inTurn(read) : read());
    if (!rows && this.error) throw this.error;
    return rows;
  }

  /** Undefined when the statement has failed. */
  private async fetch(): Promise<readonly Row[] | undefined> {
    const { channel, connection, statement, command, values } = this;
    try {
      if (!this.cursor) {
        this.report = channel.watch(connection, statement, command, values);
        this.cursor = await connection.openCursor(command, values, channel.settings);
      }
      const { cursor } = this;
      const read = (): ReturnType<Cursor['read']> => cursor.read(this.chunkRows);
      const { timeoutMs } = statement;
      const { columns, rows, last } = await (timeoutMs ? connection.limit(timeoutMs, command, read) : read());
      this.columns = columns;
      this.rows += rows.length;
      this.chunkRows = Math.min(this.chunkRows * 2, MAX_ROWS, Math.ceil(MAX_BYTES / averageBytes(rows)));
      if (last) await this.free();
      return rows;
    } catch (cause) {
      this.error ??= channel.failure(cause, connection, statement, command, values);
      this.host.onFailure?.(this.error);
      await this.free();
      return undefined;
    }
  }

  private async free(): Promise<void> {
    if (!this.holdsConnection) return;
    const { cursor } = this;
    this.cursor = undefined;
    this.holdsConnection = false;
    try {
      await cursor?.close();
    } catch {
      // The consumer has had all that it asked for. Whoever needs this connection next hears that it is gone.
      this.connection.destroy();
    }
    this.host.onFreed(this);
    this.report?.({ rows: this.rows, error: this.error });
  }

  private cannotPark(cause?: unknown): TybatisError {
    const message =
      `needs the connection that a stream of ${this.statement.id} is reading, and the rest of that stream could not ` +
      'be set aside in a temporary file: make the call after the loop, or read in pages';
    return new TybatisError('CONFIG', message, { cause });
  }
}

function averageBytes(rows: readonly Row[]): number {
  let bytes = 1;
  for (const row of rows) {
    for (const value of row) bytes += typeof value === 'string' || isBytes(value) ? value.length : 8;
  }
  return bytes / (rows.length || 1);
}
