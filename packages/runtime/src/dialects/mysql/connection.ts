import type { Knex } from 'knex';
import { TybatisError } from '../../errors.js';
import { createLru } from '../../on-demand.js';
import type { ColumnInfo, MaybePromise, Result } from '../../result.js';
import type { SqlValue } from '../../statement.js';
import type { Command, Connection, Cursor, DriverSettings } from '../connection.js';
import { limitOnServer } from '../time-limit.js';
import { mysqlColumn } from './columns.js';
import { MysqlCursor } from './cursor.js';
import { type Mysql2Connection, type OkPacket, queryText, request } from './driver.js';
import { encodeMysql, type TypedParameters } from './encode.js';
import type { MysqlError } from './errors.js';
import { Prepared } from './prepared.js';
import { readReply } from './results.js';
import { ConnectionZone } from './time-zone.js';

/** By default a server allows 151 connections, and 16,382 prepared statements among them. */
const CACHED_STATEMENTS = 100;
const TOO_MANY_STATEMENTS = 1461;
const NEEDS_PREPARING_AGAIN = 1615;
const STATUS_IN_TRANSACTION = 1;

export class MysqlConnection implements Connection {
  /** mysql2 keeps the prepared statements. This bounds them, and holds their columns. */
  private readonly statements = createLru<Prepared>({
    max: CACHED_STATEMENTS,
    dispose: (_prepared, text) => this.unprepare(text),
  });
  private readonly zone: ConnectionZone;
  private readonly typed: TypedParameters;

  constructor(
    readonly raw: Mysql2Connection,
    private readonly client: Knex.Client,
  ) {
    this.zone = new ConnectionZone(raw);
    this.typed = client.driver.TypedParameter;
    if (!this.typed) throw new TybatisError('CONFIG', 'this mysql2 is too old: run npm install mysql2@latest');
  }

  execute(command: Command, values: readonly SqlValue[], settings: DriverSettings): Promise<Result> {
    if (this.zone.alignedWith === settings.timeZone) return this.run(command, values, settings, undefined);
    return this.zone
      .align(settings.timeZone, command, values)
      .then((offset) => this.run(command, values, settings, offset));
  }

  async control(sql: string): Promise<void> {
    await queryText(this.raw, sql);
  }

  describe(command: Command): Promise<readonly ColumnInfo[]> {
    return new Promise((resolve, reject) => {
      this.raw.prepare(command.text, (error, statement) => {
        if (error) return reject(error);
        statement.close();
        resolve(statement.columns.map(mysqlColumn));
      });
    });
  }

  async openCursor(command: Command, values: readonly SqlValue[], { timeZone }: DriverSettings): Promise<Cursor> {
    const offset = await this.zone.align(timeZone, command, values);
    return new MysqlCursor(this, request(this.raw, command.text, encodeMysql(values, this.typed, timeZone)), offset);
  }

  limit<T>(timeoutMs: number, command: Command, work: () => MaybePromise<T>): Promise<T> {
    return limitOnServer(this, timeoutMs, command, work);
  }

  /** Knex sends KILL QUERY over a connection outside its pool. */
  async cancel(): Promise<void> {
    await (this.client as unknown as { cancelQuery(raw: unknown): Promise<unknown> }).cancelQuery(this.raw);
    // On some servers a KILL that found the connection idle stops its next statement, so this one takes the blow.
    queryText(this.raw, 'DO SLEEP(0)').catch(() => {});
  }

  async isInTransaction(): Promise<boolean> {
    const { data } = await queryText(this.raw, 'DO 0');
    return ((data as OkPacket).serverStatus & STATUS_IN_TRANSACTION) !== 0;
  }

  handOver(): void {
    this.zone.restore(() => this.destroy());
  }

  isBroken(): boolean {
    return Boolean(this.raw.__knex__disposed) || this.raw.stream.destroyed;
  }

  destroy(): void {
    this.raw.__knex__disposed ||= 'closed by tybatis';
    this.raw.stream.destroy();
  }

  private run(
    command: Command,
    values: readonly SqlValue[],
    settings: DriverSettings,
    offset: string | undefined,
    again = false,
  ): Promise<Result> {
    settings.beforeSend?.();
    if (!command.ordinary && command.verb !== 'CALL') {
      if (command.verb !== 'SET' || /time_zone/i.test(command.text)) this.zone.forget();
      // Much DDL cannot be prepared.
      if (values.length === 0) {
        return queryText(this.raw, command.text).then((reply) => readReply(reply, command, [], offset));
      }
    }
    const prepared = this.prepared(command.text);
    return new Promise((resolve, reject) => {
      prepared.execute(values, settings.timeZone, (error: MysqlError | null, data, fields) => {
        if (!settings.prepare) this.unprepare(command.text);
        if (!error) return resolve(readReply({ data, fields }, command, prepared.layouts, offset));
        // Neither has run the statement, unless it came from inside a procedure.
        const unrun = error.errno === TOO_MANY_STATEMENTS || error.errno === NEEDS_PREPARING_AGAIN;
        if (!unrun || again || !command.ordinary) return reject(error);
        this.statements.clear();
        resolve(this.run(command, values, settings, offset, true));
      });
    });
  }

  private prepared(text: string): Prepared {
    let prepared = this.statements.get(text);
    if (!prepared) {
      prepared = new Prepared(this.raw, text, this.typed);
      this.statements.set(text, prepared);
    }
    return prepared;
  }

  private unprepare(text: string): void {
    if (!this.isBroken()) this.raw.unprepare(request(this.raw, text));
  }
}
