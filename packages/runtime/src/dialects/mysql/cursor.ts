import type { RawValue } from '../../result.js';
import type { Chunk, Cursor } from '../connection.js';
import { type Cancellable, interrupt, settlesWithin } from '../time-limit.js';
import type { MysqlField } from './columns.js';
import type { Mysql2Connection, Request } from './driver.js';
import { Layout } from './results.js';

/** How long an early exit reads and drops rows before it has the server stop. */
const DRAIN_MS = 100;

/** The server sends the whole result. Pausing the socket is what holds it back. */
export class MysqlCursor implements Cursor {
  private layout = new Layout([]);
  private rows: RawValue[][] = [];
  private wanted = 0;
  private state: 'new' | 'reading' | 'discarding' | 'ended' = 'new';
  private error: Error | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly connection: Cancellable & { readonly raw: Mysql2Connection },
    private readonly request: Request,
    private readonly offset: string | undefined,
  ) {}

  async read(count: number): Promise<Chunk> {
    this.wanted = count;
    await this.proceed();
    if (this.error) throw this.error;
    const rows = this.rows;
    this.rows = [];
    return { ...this.layout.read(rows, this.offset), last: this.state === 'ended' };
  }

  async close(): Promise<void> {
    if (this.state === 'reading') {
      this.state = 'discarding';
      const ended = this.proceed();
      if (!(await settlesWithin(ended, DRAIN_MS))) await interrupt(this.connection, ended);
    }
    this.connection.raw.unprepare(this.request);
  }

  /** Lets packets in until the rows that are wanted, or the end, have come. */
  private proceed(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      if (this.state === 'ended') resolve();
      else if (this.state === 'new') this.start();
      else this.connection.raw.resume();
    });
  }

  private start(): void {
    const { raw } = this.connection;
    const end = (error?: Error): void => {
      raw.removeListener('error', end);
      raw.stream.removeListener('close', closed);
      this.error ??= error;
      this.state = 'ended';
      this.wake?.();
    };
    const closed = (): void => end(Object.assign(new Error('the connection was closed'), { fatal: true }));
    this.state = 'reading';
    // A command with no callback is not told that its connection is gone.
    raw.on('error', end);
    raw.stream.on('close', closed);
    raw
      .execute(this.request)
      .on('fields', (fields?: MysqlField[]) => {
        if (fields) this.layout = new Layout(fields);
      })
      .on('result', (row: RawValue[]) => {
        if (this.state !== 'reading' || !Array.isArray(row) || this.rows.push(row) < this.wanted) return;
        raw.pause();
        this.wake?.();
      })
      .on('error', end)
      .on('end', end);
  }
}
