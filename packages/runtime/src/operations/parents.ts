import type { ColumnInfo, ResultSet } from '../result.js';
import { groupRows, identifyBy } from '../rows/grouping.js';
import { compose } from '../sql/excerpt.js';
import { sortedColumns } from '../sql/sorted-columns.js';
import type { Query } from '../statement.js';
import type { Call } from './call.js';
import { integer, numberedColumns, type Pageable, UNLIMITED, withNumberedColumns } from './pageable.js';
import { rowMapping } from './results.js';

/** A guess that decides only how much work a page takes. */
const LIKELY_ROWS_PER_PARENT = 50;

/**
 * Queries over the parents of a one-to-many join. The database numbers the statement's rows in the statement's own
 * order, and a parent stands where its first row does, just as in the unpaged list. As there too, each row whose key is
 * all NULL is a parent of its own.
 */
export class Parents {
  private constructor(
    private readonly call: Call,
    private readonly source: Pageable,
    private readonly columns: readonly ColumnInfo[],
    readonly keyColumns: readonly number[],
    /** An expression for each key column. */
    private readonly keys: readonly string[],
    private readonly rowNumber: string,
  ) {}

  /** Undefined when each row is a result of its own. */
  static async of(call: Call, query: Query, source: Pageable): Promise<Parents | undefined> {
    // Never remembered: columns are renamed by position, and DDL can move them.
    const columns = await call.describe(query.sql);
    const keyColumns = keyColumnsOf(call, columns);
    if (!keyColumns) return undefined;
    const { operations } = call.dialect;
    const keys = keyColumns.map((index) => operations.exactValue(`c${index}`, columns[index]?.kind ?? 'unknown'));
    return new Parents(call, source, columns, keyColumns, keys, (await operations.features(call)).rowNumber);
  }

  /** Whether the statement's own ORDER BY already keeps each parent's rows together. */
  areTogether(): boolean {
    const { source, columns, keyColumns, keys } = this;
    const leading = sortedColumns(source.part, source.select, columns).slice(0, keyColumns.length);
    // A collation may sort two different keys as equal, and so mix their rows.
    return keyColumns.every((index, position) => leading.includes(index) && keys[position] === `c${index}`);
  }

  /** Every row, with each parent's rows together. */
  together(): Query {
    return compose`${this.placed(this.source.ordered())}
SELECT ${this.names()} FROM tybatis_placed ORDER BY first_row, row_index`;
  }

  /** The rows of at most `max` parents, after the first `skip`. */
  async read(skip: number, max: number): Promise<ResultSet> {
    const { call, source } = this;
    const rowLimit = (skip + max + 1) * LIKELY_ROWS_PER_PARENT;
    const identify = identifyBy(this.keyColumns);
    // Where parents follow one another, a parent is whole once the next has begun, so the first rows may be enough.
    if (identify && rowLimit < UNLIMITED && this.areTogether()) {
      const { columns, rows } = this.restore(await call.run(this.range(source.range(0, rowLimit), skip, max + 1)));
      const parents = groupRows(rows, identify);
      const sawEveryRow = skip === 0 && rows.length < rowLimit;
      if (parents.length > max || sawEveryRow) return { columns, rows: parents.slice(0, max).flat() };
    }
    return this.restore(await call.run(this.range(source.ordered(), skip, max)));
  }

  count(): Query {
    const present = this.keyColumns.map((index) => `count(c${index})`).join(' + ');
    const groups = `SELECT CASE WHEN ${present} = 0 THEN count(*) ELSE 1 END AS parents
  FROM tybatis_rows GROUP BY ${this.keys.join(', ')}`;
    return compose`${withNumberedColumns(this.source.unordered(), this.columns.length)}
SELECT coalesce(sum(parents), 0) FROM (${groups}) AS tybatis_parents`;
  }

  /** Gives the columns of a query over the parents their names back, and the types that a subquery may have hidden. */
  restore({ columns, rows }: ResultSet): ResultSet {
    const restored = this.columns.map((own, index) => {
      const column = columns[index];
      return column && column.kind !== 'unknown' ? { ...column, name: own.name } : own;
    });
    return { columns: restored, rows };
  }

  private names(): string {
    return numberedColumns(this.columns.length);
  }

  private range(rows: Query, skip: number, max: number): Query {
    return compose`${this.placed(rows)},
tybatis_ranked AS (SELECT tybatis_placed.*, DENSE_RANK() OVER (ORDER BY first_row) AS parent FROM tybatis_placed)
SELECT ${this.names()} FROM tybatis_ranked WHERE parent > ${integer(skip)} AND parent <= ${integer(skip + max)}
ORDER BY row_index`;
  }

  private placed(rows: Query): Query {
    const isKeyless = this.keyColumns.map((index) => `c${index} IS NULL`).join(' AND ');
    const firstRow = `CASE WHEN ${isKeyless} THEN row_index
  ELSE MIN(row_index) OVER (PARTITION BY ${this.keys.join(', ')}) END`;
    return compose`${withNumberedColumns(rows, this.columns.length)},
tybatis_numbered AS (SELECT tybatis_rows.*, ${this.rowNumber} AS row_index FROM tybatis_rows),
tybatis_placed AS (SELECT tybatis_numbered.*, ${firstRow} AS first_row FROM tybatis_numbered)`;
  }
}

function keyColumnsOf(call: Call, columns: readonly ColumnInfo[]): readonly number[] | undefined {
  try {
    return rowMapping(call).bind(columns, call.runner.settings).keyColumns;
  } catch (error) {
    throw call.blame(error, 'BAD_RESULT');
  }
}
