import type { ColumnInfo } from '../../../../runtime/src/result.js';
import type { Columns } from '../../../../runtime/src/rows/columns.js';
import { matchShape } from '../../../../runtime/src/rows/mapping.js';
import {
  type Field as Matched,
  type Shape as Matcher,
  orNull,
  type Reader,
} from '../../../../runtime/src/rows/reader.js';
import type { Mismatch } from '../../../../runtime/src/rows/scope.js';
import { statement } from '../../../../runtime/src/statement.js';
import { unknown } from '../../../../runtime/src/values/unknown.js';
import {
  type Field,
  inReadingOrder,
  type ObjectShape,
  type ResultModel,
  type Shape,
  type ValueField,
} from '../../model/result.js';
import { nestedMethod, nestedOptions, selectOptions, valueOptions } from '../../model/result-options.js';

/** One column, read as one value. */
export interface ColumnRead {
  /** Property names from the result down; empty for a result that is a single value. */
  readonly path: readonly string[];
  readonly field: ValueField;
  readonly column: number;
  /** One list for each enclosing object that may be absent: the value is read only when one of its columns is not NULL. */
  readonly guards: (readonly number[])[];
  /** It belongs to one case of a union or a discriminator, and is not read from other rows. */
  conditional: boolean;
}

export interface ColumnMatch {
  readonly reads: readonly ColumnRead[];
  /** What the runtime would reject as `BAD_RESULT`. */
  readonly mismatches: readonly Mismatch[];
  /** The columns that tell one result from the next, when rows fold. */
  readonly keyColumns: readonly number[] | undefined;
}

const NO_SELECT = statement({ id: '', kind: 'select', sql: '' });

/** Matches a result to columns by running the runtime's own matching, as the generated code will. */
export function matchColumns(result: ResultModel, columns: readonly ColumnInfo[]): ColumnMatch {
  if (!result.shape) return { reads: [], mismatches: [], keyColumns: undefined };
  const rehearsal = new Rehearsal();
  const options = { notation: result.notation, columns: Object.fromEntries(result.renames) };
  const settings = { timeZone: 'UTC', sqliteDates: 'text' } as const;
  const { scope, reader } = matchShape(rehearsal.matcher(result.shape), columns, settings, options);
  return {
    reads: rehearsal.reads,
    mismatches: scope.mismatches,
    keyColumns: reader.folds ? reader.keyColumns : undefined,
  };
}

/** Makes the calls that generated code would, and notes what they find. */
class Rehearsal {
  readonly reads: ColumnRead[] = [];
  private readonly path: string[] = [];
  private readonly matchers = new Map<Shape, Matcher<unknown>>();

  matcher(shape: Shape): Matcher<unknown> {
    const matcher = this.matchers.get(shape) ?? ((columns) => this.match(shape, columns));
    this.matchers.set(shape, matcher);
    return matcher;
  }

  private match(shape: Shape, columns: Columns): Reader<unknown> {
    if (shape.kind === 'object') return this.object(shape, columns);
    if (shape.kind === 'scalar') {
      const reader = columns.scalar(unknown, valueOptions(shape.field));
      this.note(shape.field, this.path, reader.presenceColumns);
      return reader;
    }
    const selector = this.field(shape.field, columns) as Matched<unknown>;
    const start = this.reads.length;
    const cases = shape.cases.map(({ value, shape: each }) => [value, this.matcher(each)] as const);
    const reader = shape.mapped
      ? columns.discriminator(selector, cases, shape.otherwise && this.matcher(shape.otherwise))
      : columns.oneOf(selector, cases);
    for (const read of this.reads.slice(start)) read.conditional = true;
    return reader;
  }

  private object({ fields, identity, rest }: ObjectShape, columns: Columns): Reader<unknown> {
    const matched = new Map(inReadingOrder(fields).map((field) => [field, this.field(field, columns)]));
    if (rest) columns.rest(unknown);
    const build = (): undefined => undefined;
    if (identity.kind !== 'fields') return columns.resultMap({ [identity.kind]: identity.columns }, build);
    return columns.object(
      identity.fields.flatMap((field) => matched.get(field) ?? []),
      build,
    );
  }

  private field(field: Field, columns: Columns): Matched<unknown> | undefined {
    const { property } = field;
    switch (field.kind) {
      case 'constant':
        return undefined;
      case 'select':
        return columns.selectMany(property, NO_SELECT, selectOptions(field));
      case 'value': {
        const type = field.whenNull === 'error' ? unknown : orNull(unknown);
        const matched = columns[field.optional ? 'optional' : 'required'](property, type, valueOptions(field));
        this.note(field, [...this.path, property], matched.columns);
        return matched;
      }
      case 'nested': {
        const start = this.reads.length;
        const method = nestedMethod(field);
        const shape = this.matcher(field.shape);
        this.path.push(property);
        const matched =
          method === 'many' || method === 'collection'
            ? columns[method](property, shape, nestedOptions(field))
            : columns[method](property, field.whenNull === 'error' ? shape : orNull(shape), nestedOptions(field));
        this.path.pop();
        if (!matched.found) this.reads.length = start;
        if (field.collection || field.whenNull !== 'error') {
          for (const read of this.reads.slice(start)) read.guards.push(matched.columns);
        }
        return matched;
      }
    }
  }

  private note(field: ValueField, path: readonly string[], [column]: readonly number[]): void {
    if (column !== undefined) this.reads.push({ path: [...path], field, column, guards: [], conditional: false });
  }
}
