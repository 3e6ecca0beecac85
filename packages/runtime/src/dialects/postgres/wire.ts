import type { EventEmitter } from 'node:events';
import type { Duplex } from 'node:stream';
import type { Row } from '../../result.js';
import type { RawConnection } from '../connection.js';
import type { WireValue } from './encode.js';
import { isFatal, type PostgresError } from './errors.js';
import { tapRows } from './row-tap.js';

/** pg's writer of protocol messages, which also emits those that it reads. */
export interface Protocol extends EventEmitter {
  readonly stream: Duplex;
  parse(message: { name?: string; text: string; types?: readonly number[] }): void;
  bind(message: { portal?: string; statement?: string; values?: readonly WireValue[] }): void;
  describe(message: { type: 'S' | 'P'; name: string }): void;
  execute(message?: { portal: string; rows: number }): void;
  close(message: { type: 'S' | 'P'; name: string }): void;
  sync(): void;
  sendCopyFail(message: string): void;
  connect(portOrPath: number | string, host?: string): void;
  cancel(processId: number, secretKey: number): void;
}

export interface PgClient extends RawConnection, EventEmitter {
  readonly connection: Protocol;
  readonly pipeline?: boolean;
  readonly host: string;
  readonly port: number;
  readonly processID: number;
  readonly secretKey: number;
  query(submittable: object): unknown;
}

export interface Field {
  readonly name: string;
  readonly dataTypeID: number;
}

/**
 * One round trip, as pg's Submittable. It keeps each row's text as it arrived, so no type parser is involved, and it
 * sends only the messages that `write` asks for.
 */
export class Exchange {
  readonly rows: Row[] = [];
  fields: readonly Field[] = [];
  parameterTypes: readonly number[] = [];
  /** The last command's tag, such as `UPDATE 3`, and the highest count in any tag. */
  tag = '';
  count = 0;
  /** A portal stopped at its row limit. */
  suspended = false;
  /** How many statements were bound. One that failed before that has not run. */
  binds = 0;
  error: PostgresError | undefined;

  constructor(
    private readonly wire: Wire,
    private readonly write: (protocol: Protocol) => void,
    /** pg wraps this to enforce its `query_timeout`. */
    public callback: (error?: Error) => void,
  ) {}

  submit(protocol: Protocol): void {
    protocol.stream.cork?.();
    this.wire.start(this);
    this.write(protocol);
    protocol.sync();
    protocol.stream.uncork?.();
  }

  handleRowDescription({ fields }: { fields: Field[] }): void {
    this.fields = fields;
  }

  handleDataRow({ fields }: { fields: Row }): void {
    this.rows.push(fields);
  }

  handleCommandComplete({ text }: { text: string }): void {
    this.tag = text;
    this.count = Math.max(this.count, Number(text.slice(text.lastIndexOf(' ') + 1)) || 0);
  }

  handlePortalSuspended(): void {
    this.suspended = true;
  }

  handleCopyInResponse(protocol: Protocol): void {
    protocol.sendCopyFail('a mapper has no data to copy from');
    protocol.sync();
  }

  handleCopyData(): void {}

  handleEmptyQuery(): void {}

  handleError(error: Error): void {
    this.callback(error);
  }

  handleReadyForQuery(): void {
    this.callback();
  }
}

/** A pg client, and what its messages say about the connection's state, whoever sent the statements. */
export class Wire {
  /** Moves on when a transaction ends, and with it the locks that keep other connections' DDL away. */
  transactionNumber = 0;
  private current: Exchange | undefined;
  private isTapped = false;
  private unwanted: string[] = [];

  constructor(
    private readonly client: PgClient,
    public inTransaction: boolean,
    onSchemaChange: () => void,
  ) {
    const protocol = client.connection;
    // Nobody listens to a client that is out of pg's own pool, so a lost connection would crash the process.
    client.on('error', (error) => {
      client.__knex__disposed ||= error;
    });
    protocol.prependListener('readyForQuery', ({ status }: { status: string }) => {
      this.inTransaction = status !== 'I';
      if (!this.inTransaction) this.transactionNumber++;
    });
    protocol.on('commandComplete', ({ text }: { text: string }) => {
      if (/^(?:ALTER|DROP|DISCARD|DEALLOCATE)/.test(text)) onSchemaChange();
      else if (/^(?:ROLLBACK|CREATE|DO|CALL|SET)/.test(text)) this.transactionNumber++;
    });
    protocol.on('bindComplete', () => {
      if (this.current) this.current.binds++;
    });
    protocol.on('parameterDescription', ({ dataTypeIDs }: { dataTypeIDs: number[] }) => {
      if (this.current) this.current.parameterTypes = dataTypeIDs;
    });
  }

  /** Resolves even on failure, with the exchange's `error` set. */
  attempt(write: (protocol: Protocol) => void): Promise<Exchange> {
    return new Promise((resolve) => {
      const exchange: Exchange = new Exchange(this, write, (error?: PostgresError) => {
        if (this.current === exchange) this.current = undefined;
        exchange.error ??= error;
        // After an error that is not the server's, such as pg's own timeout, nobody knows what the server is doing.
        if (error && (!error.severity || isFatal(error))) this.destroy();
        resolve(exchange);
      });
      this.client.query(exchange);
    });
  }

  async send(write: (protocol: Protocol) => void): Promise<Exchange> {
    const exchange = await this.attempt(write);
    if (exchange.error) throw exchange.error;
    return exchange;
  }

  /** Closes a prepared statement along with the next exchange. */
  closeLater(name: string): void {
    this.unwanted.push(name);
  }

  start(exchange: Exchange): void {
    this.current = exchange;
    // Only now is the socket known to be between messages.
    if (!this.isTapped) tapRows(this.client.connection.stream, () => this.current?.rows);
    this.isTapped = true;
    if (this.unwanted.length === 0) return;
    for (const name of this.unwanted) this.client.connection.close({ type: 'S', name });
    this.unwanted = [];
  }

  destroy(): void {
    this.client.__knex__disposed ||= 'closed by tybatis';
    this.client.connection.stream.destroy();
  }
}

/** Writes the messages that run SQL once, unnamed. */
export function runOnce(protocol: Protocol, text: string, values: readonly WireValue[] = []): void {
  protocol.parse({ text });
  protocol.bind({ values });
  protocol.execute();
}
