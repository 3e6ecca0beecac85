import type { Range } from '../mapper.js';
import type { Page } from '../page.js';
import type { ColumnInfo } from '../result.js';
import { compose } from '../sql/excerpt.js';
import type { Query } from '../statement.js';
import type { Call } from './call.js';
import { Pageable, UNLIMITED, withNumberedColumns } from './pageable.js';
import { Parents } from './parents.js';
import { mapRows, rowMapping } from './results.js';

interface Slice {
  readonly items: unknown[];
  /** Counts the results of the whole statement. */
  countQuery(): Query;
}

export async function readRange(call: Call, query: Query, { skip = 0, max = UNLIMITED }: Range): Promise<unknown[]> {
  return (await readSlice(call, query, wholeNumber(call, 'skip', skip, 0), wholeNumber(call, 'max', max, 0))).items;
}

export async function readPage(call: Call, query: Query, size: unknown, number: unknown = 1): Promise<Page<unknown>> {
  const pageSize = wholeNumber(call, 'pageSize', size, 1);
  const page = wholeNumber(call, 'page', number, 1);
  const skip = (page - 1) * pageSize;
  const { items, countQuery } = await readSlice(call, query, skip, pageSize);

  const isLast = items.length < pageSize && (items.length > 0 || page === 1);
  const counted = isLast ? 0 : Number((await call.run(countQuery())).rows[0]?.[0]);
  // Rows may be deleted between the two queries.
  const total = items.length > 0 ? Math.max(counted, skip + items.length) : counted;
  const turnTo = async (other: number): Promise<Page<unknown>> => {
    try {
      return await readPage(call, query, pageSize, other);
    } catch (error) {
      throw call.failure(error);
    }
  };
  return {
    items,
    total,
    page,
    pageSize,
    hasNext: skip + pageSize < total,
    hasPrevious: page > 1,
    next: () => turnTo(page + 1),
    previous: () => turnTo(page - 1),
  };
}

async function readSlice(call: Call, query: Query, skip: number, max: number): Promise<Slice> {
  const source = new Pageable(call, query, 'paged');
  const parents = call.statement.folds ? await Parents.of(call, query, source) : undefined;
  const range = source.range(skip, max);
  const set = await (parents ? parents.read(skip, max) : call.run(range));
  const items = await mapRows(call, range, set, rowMapping(call));
  return { items, countQuery: () => parents?.count() ?? countRows(source, set.columns) };
}

function countRows(source: Pageable, columns: readonly ColumnInfo[]): Query {
  const names = new Set(columns.map(({ name }) => name.toLowerCase()));
  // MySQL refuses a subquery with two columns of one name.
  return names.size < columns.length
    ? compose`${withNumberedColumns(source.unordered(), columns.length)} SELECT count(*) FROM tybatis_rows`
    : compose`SELECT count(*) FROM (${source.unordered()}) AS tybatis_rows`;
}

function wholeNumber(call: Call, name: string, value: unknown, least: number): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= least) return value;
  throw call.error('BAD_PARAMETER', `${name} must be a whole number, ${least} or more`);
}
