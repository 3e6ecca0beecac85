import { TybatisError } from '../errors.js';
import type { ColumnInfo, Row } from '../result.js';
import type { Query, Statement } from '../statement.js';
import type { ValueSettings } from '../values/value-type.js';
import { Columns } from './columns.js';
import { groupRows } from './grouping.js';
import { missingKey } from './nested-field.js';
import type { Reader, Shape } from './reader.js';
import type { BoundMapping, Fetcher, RowMapping } from './row-mapping.js';
import { Binding, mismatchError, type Notation, Scope } from './scope.js';
import { type SelectCall, type SelectingMapping, SelectRun } from './selects.js';
import { type Schema, validator } from './validate.js';

export interface RowOptions {
  readonly notation?: Notation | undefined;
  /** `@Result`: column names by dotted property path. */
  readonly columns?: Readonly<Record<string, string>> | undefined;
  readonly validate?: Schema | undefined;
}

const shared = new WeakMap<Shape<unknown>, Partial<Record<Notation, RowMapping>>>();

/** Statements that read alike share one mapping, by which a cycle of nested selects knows where it began. */
export function rows(shape: Shape<unknown>, options: RowOptions = {}): RowMapping {
  if (options.columns || options.validate)
    return new Mapping(shape, options, options.validate && validator(options.validate));
  const byNotation = shared.get(shape) ?? {};
  shared.set(shape, byNotation);
  const notation = options.notation ?? 'tag';
  byNotation[notation] ??= new Mapping(shape, options, undefined);
  return byNotation[notation];
}

/** Matches a type to columns. What does not fit is left in the scope. The build's schema check calls this too. */
export function matchShape<T>(
  shape: Shape<T>,
  columns: readonly ColumnInfo[],
  settings: ValueSettings,
  { notation = 'tag', columns: renames = {} }: RowOptions,
): { scope: Scope; reader: Reader<T> } {
  const scope = new Scope(new Binding(columns, settings, notation, new Map(Object.entries(renames))), shape);
  const reader = shape(new Columns(scope));
  if (reader.folds && !reader.identify && scope.fits) missingKey(scope);
  return { scope, reader };
}

export class Mapping implements RowMapping {
  private readonly bound = new WeakMap<readonly ColumnInfo[], WeakMap<ValueSettings, Bound>>();
  /** Spares the look-ups while a statement keeps to one connection. */
  private latest: Bound | undefined;

  constructor(
    private readonly shape: Shape<unknown>,
    private readonly options: RowOptions,
    /** Applied to each finished result. */
    readonly finish: ((result: unknown) => unknown) | undefined,
  ) {}

  bind(columns: readonly ColumnInfo[], settings: ValueSettings): BoundMapping {
    const { latest } = this;
    if (latest?.binding.columns === columns && latest.binding.settings === settings) return latest;
    const bySettings = this.bound.get(columns) ?? new WeakMap<ValueSettings, Bound>();
    let bound = bySettings.get(settings);
    if (!bound) {
      bound = latest?.reads(columns, settings) ? latest : this.match(columns, settings);
      this.bound.set(columns, bySettings.set(settings, bound));
    }
    this.latest = bound;
    return bound;
  }

  private match(columns: readonly ColumnInfo[], settings: ValueSettings): Bound {
    const { scope, reader } = matchShape(this.shape, columns, settings, this.options);
    if (!scope.fits) throw mismatchError(scope.mismatches);
    return new Bound(this, scope.binding, reader);
  }
}

class Bound implements SelectingMapping {
  readonly keyColumns: readonly number[] | undefined;
  readonly hasSelects: boolean;

  constructor(
    private readonly source: Mapping,
    readonly binding: Binding,
    private readonly reader: Reader<unknown>,
  ) {
    this.keyColumns = reader.folds ? reader.keyColumns : undefined;
    this.hasSelects = reader.selects !== undefined;
  }

  /** Each connection describes a statement anew, and they can all share the functions that the first one made. */
  reads(columns: readonly ColumnInfo[], settings: ValueSettings): boolean {
    const known = this.binding.columns;
    const isSame = ({ name, kind, scale, element }: ColumnInfo, index: number): boolean => {
      const other = known[index];
      return other?.name === name && other.kind === kind && other.scale === scale && other.element === element;
    };
    return settings === this.binding.settings && columns.length === known.length && columns.every(isSame);
  }

  read(rows: readonly Row[]): unknown[] {
    if (this.hasSelects && rows.length > 0) {
      throw new TybatisError('BAD_RESULT', 'a result map with a nested select cannot be used here');
    }
    return this.finished(this.objects(rows));
  }

  async readWithSelects(
    rows: readonly Row[],
    origin: { statement: Statement; query: Query },
    fetcher: Fetcher,
  ): Promise<unknown[]> {
    return this.finished(await new SelectRun(fetcher, this.binding.settings).read(this.source, this, rows, origin));
  }

  callsOf(rows: readonly Row[]): SelectCall[] {
    const calls: SelectCall[] = [];
    for (const row of rows) this.reader.selects?.(row, calls);
    return calls;
  }

  build(rows: readonly Row[], run: SelectRun): unknown[] {
    const outer = this.binding.run;
    this.binding.run = run;
    try {
      return this.objects(rows);
    } finally {
      this.binding.run = outer;
    }
  }

  private objects(rows: readonly Row[]): unknown[] {
    const { read, identify, folds } = this.reader;
    if (folds && identify) return groupRows(rows, identify).map((group) => read(group[0] as Row, group));
    const results: unknown[] = [];
    for (const row of rows) results.push(read(row));
    return results;
  }

  private finished(results: unknown[]): unknown[] {
    const { finish } = this.source;
    return finish ? results.map((result) => finish(result)) : results;
  }
}
