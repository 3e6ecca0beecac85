import { TybatisError } from '../../errors.js';
import { lexicons } from '../../sql/lexicon.js';
import { isSymbol, tokenise } from '../../sql/tokenise.js';
import type { SqlValue } from '../../statement.js';
import type { Command } from '../connection.js';
import { isDate } from '../encode.js';
import { offsetAt } from '../zone-offset.js';
import { type Mysql2Connection, queryText } from './driver.js';
import type { MysqlError } from './errors.js';

const UTC = '+00:00';
const UNKNOWN_TIME_ZONE = 1298;
const TIMESTAMP_COLUMNS = `SELECT upper(table_name), upper(column_name) FROM information_schema.columns
  WHERE table_schema = database() AND data_type = 'timestamp'`;

/**
 * MySQL converts TIMESTAMP columns, and tells the time, in the connection's zone. So that is made the session's while
 * tybatis holds the connection, and is put back for Knex. A server in the session's zone is never told anything.
 */
export class ConnectionZone {
  /** The session zone that the connection is known to be in. */
  alignedWith: string | undefined;
  private original: { readonly setting: string; readonly zone: string } | undefined;
  private changedTo: string | undefined;
  private readonly refused = new Set<string>();
  private timestampUsers = new WeakMap<Command, boolean>();

  constructor(private readonly raw: Mysql2Connection) {}

  /** Gives the offset that stands in for the zone, on a server that does not know the zone's name. */
  async align(timeZone: string, command: Command, values: readonly SqlValue[]): Promise<string | undefined> {
    this.alignedWith = undefined;
    if (await this.change(timeZone === 'UTC' ? UTC : timeZone)) {
      this.alignedWith = timeZone;
      return undefined;
    }
    // One offset is right for a TIMESTAMP parameter only if it is the zone's offset on that date.
    const dates = values.filter(isDate).filter((date) => date.getTime() >= 0);
    const needed = new Set(dates.map((date) => offsetAt(date, timeZone)));
    const present = offsetAt(new Date(), timeZone);
    const standIn = (await this.change(present)) ? present : UTC;
    if ([...needed].every((offset) => offset === standIn) || !(await this.usesTimestamp(command))) {
      await this.change(standIn);
      return standIn;
    }
    const [offset, another] = needed;
    if (offset && !another && (await this.change(offset))) return offset;
    throw new TybatisError(
      'CONFIG',
      `the server does not know the time zone ${timeZone}, and no one offset suits these dates in a TIMESTAMP ` +
        "column: load the server's time zone tables, or use the timeZone UTC",
    );
  }

  /** Queued ahead of whatever is sent next, so nobody needs to wait for it. */
  restore(onFailure: () => void): void {
    if (!this.original || this.changedTo === undefined) return;
    this.alignedWith = undefined;
    this.changedTo = undefined;
    this.set(this.original.setting).catch(onFailure);
  }

  /** After DDL, or a SET that may have changed the zone. */
  forget(): void {
    this.timestampUsers = new WeakMap();
    this.alignedWith = undefined;
    if (this.changedTo === undefined) this.original = undefined;
    else this.changedTo = '';
  }

  private async change(zone: string): Promise<boolean> {
    this.original ??= await this.readOriginal();
    if (zone === (this.changedTo ?? this.original.zone)) return true;
    if (this.refused.has(zone)) return false;
    try {
      await this.set(zone);
      this.changedTo = zone;
      return true;
    } catch (error) {
      if ((error as MysqlError).errno !== UNKNOWN_TIME_ZONE) throw error;
      this.refused.add(zone);
      return false;
    }
  }

  private set(zone: string): Promise<unknown> {
    return queryText(this.raw, `SET time_zone = ${this.raw.escape(zone)}`);
  }

  private async readOriginal(): Promise<{ setting: string; zone: string }> {
    const [[setting = '', system] = []] = await this.select('SELECT @@session.time_zone, @@system_time_zone');
    return { setting, zone: (setting === 'SYSTEM' ? system : setting) === 'UTC' ? UTC : setting };
  }

  private async usesTimestamp(command: Command): Promise<boolean> {
    let uses = this.timestampUsers.get(command);
    if (uses === undefined) {
      const tokens = tokenise(command.sql, lexicons.mysql);
      const names = tokens.map((token) => token.value.toUpperCase());
      const fillsEveryColumn = (table: string): boolean =>
        /^(?:INSERT|REPLACE)$/.test(command.verb) && !isSymbol(tokens[names.indexOf(table) + 1], '(');
      uses = (await this.select(TIMESTAMP_COLUMNS)).some(
        ([table = '', column = '']) => names.includes(table) && (names.includes(column) || fillsEveryColumn(table)),
      );
      this.timestampUsers.set(command, uses);
    }
    return uses;
  }

  private async select(sql: string): Promise<string[][]> {
    return (await queryText(this.raw, sql)).data as string[][];
  }
}
