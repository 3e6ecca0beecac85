import type { Knex } from 'knex';
import { TybatisError } from '../../errors.js';
import type { ColumnInfo, MaybePromise, Result } from '../../result.js';
import type { SqlValue } from '../../statement.js';
import { type Command, type Connection, type Cursor, type DriverSettings, stableColumns } from '../connection.js';
import { limitOnServer } from '../time-limit.js';
import { cancelStatement } from './cancel.js';
import { encodePostgres } from './encode.js';
import { sqlState } from './errors.js';
import { leaveGuard, underGuard } from './guard.js';
import { columnsOf, type Prepared, Statements } from './statements.js';
import { enterZone, leaveZone, needsZone } from './time-zone.js';
import { type Exchange, type PgClient, type Protocol, runOnce, Wire } from './wire.js';

/** What a statement prepared before DDL or DISCARD fails with: a changed result, a lost name, or outdated types. */
const MAY_BE_STALE = /^(?:0A|26|42|22)/;
const GUARDED_PORTAL = 'tybatis_guarded';

export class PostgresConnection implements Connection {
  private readonly wire: Wire;
  private readonly statements: Statements;
  private portals = 0;

  constructor(
    readonly raw: PgClient,
    private readonly client: Knex.Client,
  ) {
    if (raw.pipeline) throw new TybatisError('CONFIG', "pg's 'pipeline' setting is not supported: turn it off");
    this.wire = new Wire(raw, 'transacting' in client, () => this.statements.clear());
    this.statements = new Statements(this.wire);
  }

  execute(command: Command, values: readonly SqlValue[], settings: DriverSettings, again = false): Promise<Result> {
    // Behind a pooler a second attempt may meet another backend, so it relies on no name.
    const named = settings.prepare && !again;
    const prepared = this.statements.find(command, values, named);
    return prepared instanceof Promise
      ? prepared.then((found) => this.run(command, found, values, settings, again))
      : this.run(command, prepared, values, settings, again);
  }

  async control(sql: string): Promise<void> {
    const { tag } = await this.wire.send((protocol) => runOnce(protocol, sql));
    if (sql === 'COMMIT' && tag !== 'COMMIT') {
      throw new TybatisError('TRANSACTION_ABORTED', 'a statement in the transaction had failed, so it was rolled back');
    }
  }

  async describe(command: Command): Promise<readonly ColumnInfo[]> {
    return (await this.statements.prepare(command, [], false)).columns;
  }

  /** A named portal lasts as long as its transaction, and lets other statements run between its reads. */
  async openCursor(command: Command, values: readonly SqlValue[], settings: DriverSettings): Promise<Cursor> {
    const { declared, types } = await this.statements.find(command, values, false);
    const encoded = encodePostgres(values, types, settings.timeZone);
    const ownsTransaction = !this.wire.inTransaction;
    const portal = `tybatis_${this.portals++}`;
    let columns: readonly ColumnInfo[] | undefined;
    return {
      read: async (count) => {
        const { fields, rows, suspended } = await this.wire.send((protocol) => {
          if (!columns && ownsTransaction) runOnce(protocol, 'BEGIN');
          if (needsZone(declared)) enterZone(protocol, settings.timeZone);
          if (!columns) {
            protocol.parse({ text: command.text, types: declared });
            protocol.bind({ portal, values: encoded });
            protocol.describe({ type: 'P', name: portal });
          }
          protocol.execute({ portal, rows: count });
          if (needsZone(declared)) leaveZone(protocol);
        });
        columns ??= columnsOf(fields);
        return { columns, rows, last: !suspended };
      },
      close: async () => {
        await this.wire.send((protocol) =>
          ownsTransaction ? runOnce(protocol, 'COMMIT') : protocol.close({ type: 'P', name: portal }),
        );
      },
    };
  }

  limit<T>(timeoutMs: number, command: Command, work: () => MaybePromise<T>): Promise<T> {
    return limitOnServer(this, timeoutMs, command, work);
  }

  cancel(): Promise<void> {
    return cancelStatement(this.raw, (this.client.connectionSettings as { stream?: unknown }).stream);
  }

  isInTransaction(): boolean {
    return this.wire.inTransaction;
  }

  isBroken(): boolean {
    return Boolean(this.raw.__knex__disposed);
  }

  destroy(): void {
    this.wire.destroy();
  }

  private run(
    command: Command,
    prepared: Prepared,
    values: readonly SqlValue[],
    settings: DriverSettings,
    again: boolean,
  ): Promise<Result> {
    settings.beforeSend?.();
    const { wire } = this;
    const { inTransaction } = wire;
    const encoded = encodePostgres(values, prepared.types, settings.timeZone);
    const name = settings.prepare ? prepared.name : '';
    const zoned = needsZone(prepared.declared);
    // The server refuses to run a named statement whose columns have changed. A call's are known only when it runs.
    const describes = name === '' || !command.ordinary;
    // A stale statement fails when it is bound. That would abort a transaction, so its first use in each is guarded.
    const guarded = inTransaction && name !== '' && prepared.validIn !== wire.transactionNumber;
    const portal = guarded ? GUARDED_PORTAL : '';

    const bind = (protocol: Protocol): void => {
      if (zoned) enterZone(protocol, settings.timeZone);
      if (name === '') protocol.parse({ text: command.text, types: prepared.declared });
      protocol.bind({ portal, statement: name, values: encoded });
    };
    const write = (protocol: Protocol): void => {
      if (guarded) underGuard(protocol, () => bind(protocol));
      else bind(protocol);
      if (describes) protocol.describe({ type: 'P', name: portal });
      protocol.execute({ portal, rows: 0 });
      if (guarded) protocol.close({ type: 'P', name: portal });
      if (zoned) leaveZone(protocol);
    };
    const recover = async ({ error, binds }: Exchange): Promise<Result> => {
      const failedToBind = binds === Number(guarded) + Number(zoned);
      const canGoOn = !inTransaction || (guarded && failedToBind && (await leaveGuard(wire)));
      if (!failedToBind || !MAY_BE_STALE.test(sqlState(error))) throw error;
      this.statements.forget(command);
      if (again || !canGoOn) throw error;
      return this.execute(command, values, settings, true);
    };
    return wire.attempt(write).then((exchange) => {
      if (exchange.error) return recover(exchange);
      if (inTransaction) prepared.validIn = wire.transactionNumber;
      if (describes) prepared.columns = stableColumns(prepared.columns, columnsOf(exchange.fields));
      return { columns: prepared.columns, rows: exchange.rows, count: exchange.count };
    });
  }
}
