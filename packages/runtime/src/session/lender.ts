import type { Knex } from 'knex';
import type { Connection, RawConnection } from '../dialects/connection.js';
import type { Dialect } from '../dialects/dialect.js';
import { TybatisError } from '../errors.js';
import type { RowStream } from './row-stream.js';
import { Turns } from './turns.js';

/** Gives out connections that are in no transaction. */
export interface Lender {
  /** A connection that is free right now. */
  take(): Connection | undefined;
  acquire(): Promise<Connection>;
  release(connection: Connection): void;
  /** Every connection is lent. */
  readonly isExhausted: boolean;
  /** Streams that hold a lent connection. The lender has them give it up when it must. */
  readonly streams: Set<RowStream>;
}

/** The server could not be reached, so nothing was sent. */
export class Unreachable extends TybatisError {}

const connections = new WeakMap<RawConnection, Connection>();

/** Prepared statements belong to the driver's connection, so every session shares one wrapper of it. */
export function connectionOf(raw: RawConnection, dialect: Dialect, client: Knex.Client): Connection {
  const connection = connections.get(raw) ?? dialect.connect(raw, client);
  connections.set(raw, connection);
  return connection;
}

/** Lends the same connection to one borrower after another. */
export class SingleLender implements Lender {
  readonly streams = new Set<RowStream>();
  private readonly turns = new Turns();

  constructor(private readonly connection: Connection) {}

  get isExhausted(): boolean {
    return this.turns.isTaken;
  }

  take(): undefined {}

  async acquire(): Promise<Connection> {
    for (const stream of this.streams) await stream.parkInTurn();
    await this.turns.take();
    return this.connection;
  }

  release(): void {
    this.turns.pass();
  }
}
