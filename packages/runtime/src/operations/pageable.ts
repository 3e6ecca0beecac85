import type { SqlPart } from '../sql/analyse.js';
import { compose, Excerpts, type Span } from '../sql/excerpt.js';
import { parseSelect, type Select } from '../sql/select.js';
import type { Query } from '../statement.js';
import type { Call } from './call.js';

/** Stands for "no limit", which each database spells differently. */
export const UNLIMITED = Number.MAX_SAFE_INTEGER;

const SIMPLE_LIMITS = [
  /^LIMIT (?<limit>\d+)(?: OFFSET (?<offset>\d+))?$/,
  /^LIMIT (?<offset>\d+) , (?<limit>\d+)$/,
  /^OFFSET (?<offset>\d+)(?: ROWS?)?(?: LIMIT (?<limit>\d+))?$/,
  /^(?:OFFSET (?<offset>\d+) ROWS? )?FETCH (?:FIRST|NEXT) (?<limit>\d+) ROWS? ONLY$/,
];

/** A user's query, taken apart so that the database can cut a range out of it or count it. */
export class Pageable {
  readonly part: SqlPart;
  readonly select: Select;
  private readonly excerpts: Excerpts;
  private readonly takesLimit: boolean;

  /** `purpose` completes "only a single SELECT can be ...". */
  constructor(call: Call, query: Query, purpose: string) {
    const [part, another] = call.parts(query);
    const isQuery = part && !part.writes && ['SELECT', 'VALUES', 'TABLE'].includes(part.verb);
    if (!isQuery || another || call.statement.kind === 'procedure') {
      throw call.error('CONFIG', `only a single SELECT that writes nothing can be ${purpose}`);
    }
    this.part = part;
    this.select = parseSelect(part);
    this.excerpts = new Excerpts(part, query.values);
    this.takesLimit = this.select.takesLimit || (call.dialect.operations.nestsLimits && !isEmpty(this.select.orderBy));
  }

  /** At most `max` of the query's rows, after the first `skip`. A LIMIT of its own still bounds the whole. */
  range(skip: number, max: number): Query {
    const own = this.ownLimit();
    if (!own) return compose`SELECT * FROM (${this.excerpts.from(0)}) AS tybatis_rows ${limit(skip, max)}`;
    const left = Math.max(0, own.limit - skip);
    return this.limitedBy(limit(own.offset + skip, Math.min(max, left)));
  }

  /** The query as a subquery that keeps its order, which databases may drop from one that has no LIMIT. */
  ordered(): Query {
    const isOpen = isEmpty(this.select.limit) && this.takesLimit;
    return isOpen ? this.limitedBy(`LIMIT ${UNLIMITED}`) : this.excerpts.from(0);
  }

  /** The query's rows in any order and without locking them, for counting. */
  unordered(): Query {
    const { body, orderBy, limit: own } = this.select;
    const of = (span: Span): Query => this.excerpts.of(span);
    return isEmpty(own) ? of(body) : compose`${of(body)} ${of(orderBy)} ${of(own)}`;
  }

  private limitedBy(clause: Query | string): Query {
    const { body, orderBy, locking } = this.select;
    const sorted = this.excerpts.of({ from: body.from, to: isEmpty(orderBy) ? body.to : orderBy.to });
    return compose`${sorted} ${clause} ${this.excerpts.of(locking)}`;
  }

  /** The query's own bounds, unless only the database can work them out. */
  private ownLimit(): { offset: number; limit: number } | undefined {
    const clause = this.select.limit;
    if (!this.takesLimit) return undefined;
    if (isEmpty(clause)) return { offset: 0, limit: UNLIMITED };
    const values = [...this.excerpts.of(clause).values];
    const text = this.part.tokens
      .slice(clause.from, clause.to)
      .map((token) => (token.kind === 'placeholder' ? wholeNumber(values.shift()) : token.value))
      .join(' ');
    const groups = SIMPLE_LIMITS.map((form) => form.exec(text)?.groups).find(Boolean);
    return groups && { offset: Number(groups.offset ?? 0), limit: Number(groups.limit ?? UNLIMITED) };
  }
}

/** Bound as integers, so that every page shares one prepared statement. */
export function integer(value: number): Query {
  return { sql: '?', values: [BigInt(Math.min(value, UNLIMITED))] };
}

/** The query under the name `tybatis_rows`, with its columns named `c0`, `c1`... whatever their own names are. */
export function withNumberedColumns(query: Query, columnCount: number): Query {
  return compose`WITH tybatis_rows (${numberedColumns(columnCount)}) AS (${query})`;
}

export function numberedColumns(count: number): string {
  return Array.from({ length: count }, (_, index) => `c${index}`).join(', ');
}

function limit(skip: number, max: number): Query {
  return compose`LIMIT ${integer(max)} OFFSET ${integer(skip)}`;
}

function isEmpty({ from, to }: Span): boolean {
  return from === to;
}

function wholeNumber(value: unknown): string {
  return /^\d+$/.test(String(value)) ? String(value) : '?';
}
