import type { ColumnInfo, RawValue, Result, ResultSet } from '../../result.js';
import { type Command, NO_COLUMNS } from '../connection.js';
import { FLOAT, GEOMETRY, type MysqlField, mysqlColumn, TIMESTAMP, VECTOR } from './columns.js';
import type { OkPacket, Reply } from './driver.js';

/** The columns of one result set, kept for as long as the server describes them the same way. */
export class Layout {
  readonly columns: readonly ColumnInfo[];
  /** Whether the last result had enough timestamps for a quicker reader of them to pay. */
  hasManyDates = false;
  private readonly timestamps: number;
  private readonly repairs: readonly (readonly [index: number, type: number])[];

  constructor(private readonly fields: readonly MysqlField[]) {
    this.columns = fields.map(mysqlColumn);
    this.timestamps = this.columns.filter(({ kind }) => kind.startsWith('timestamp')).length;
    this.repairs = fields.flatMap(({ columnType = 0 }, index) =>
      [FLOAT, TIMESTAMP, GEOMETRY, VECTOR].includes(columnType) ? [[index, columnType] as const] : [],
    );
  }

  matches(fields: readonly MysqlField[]): boolean {
    if (fields.length !== this.fields.length) return false;
    return fields.every(({ name, columnType, characterSet }, index) => {
      const known = this.fields[index];
      return name === known?.name && columnType === known.columnType && characterSet === known.characterSet;
    });
  }

  /** `offset` is the connection's, where it only stands in for the session's zone. */
  read(rows: RawValue[][], offset: string | undefined): ResultSet {
    this.hasManyDates = rows.length * this.timestamps > 20;
    for (const [index, type] of this.repairs) {
      if (type === TIMESTAMP && offset === undefined) continue;
      for (const row of rows) {
        const value = row[index] ?? null;
        if (value === null) continue;
        if (type === TIMESTAMP) row[index] = `${value}${offset}`;
        else row[index] = type === FLOAT ? shortestFloat(Number(value)) : JSON.stringify(value);
      }
    }
    return { columns: this.columns, rows };
  }
}

/** `layouts` holds what the statement's result sets looked like last time, and is brought up to date. */
export function readReply(
  { data, fields }: Reply,
  command: Command,
  layouts: Layout[],
  offset: string | undefined,
): Result {
  const read = (rows: unknown, described: readonly MysqlField[], index: number): ResultSet => {
    let layout = layouts[index];
    if (!layout?.matches(described)) {
      layout = new Layout(described);
      layouts[index] = layout;
    }
    return layout.read(rows as RawValue[][], offset);
  };
  if (!Array.isArray(data) || !fields) {
    const ok = data as OkPacket;
    const insertId = Number(ok.insertId) === 0 ? undefined : BigInt(ok.insertId);
    const resultSets = command.verb === 'CALL' ? [] : undefined;
    return { columns: NO_COLUMNS, rows: [], count: matched(ok, command), insertId, resultSets };
  }
  if (fields[0] && !Array.isArray(fields[0])) {
    const { columns, rows } = read(data, fields as MysqlField[], 0);
    return { columns, rows, count: rows.length };
  }
  const resultSets = (fields as (MysqlField[] | undefined)[]).flatMap((described, index) =>
    described ? read(data[index], described, index) : [],
  );
  const count = Number((data.at(-1) as OkPacket).affectedRows ?? 0);
  return { columns: NO_COLUMNS, rows: [], ...resultSets[0], count, resultSets };
}

/** MySQL counts a replaced row twice, and an unchanged one not at all without the FOUND_ROWS flag. */
function matched({ affectedRows, info }: OkPacket, { verb, replaces }: Command): number {
  if (verb !== 'UPDATE' && !replaces) return Number(affectedRows);
  // `Rows matched: 3  Changed: 1` or `Records: 3  Duplicates: 1`, in the server's language. One row gets no such note.
  const noted = /\d+/.exec(info);
  if (noted) return Number(noted[0]);
  return replaces ? Math.min(Number(affectedRows), 1) : Number(affectedRows);
}

/** A FLOAT arrives widened, 1.1 as 1.100000023841858. This is the shortest number that is stored the same. */
function shortestFloat(value: number): number {
  for (let digits = 6; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
