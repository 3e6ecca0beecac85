import { TybatisError } from '../errors.js';
import type { Statement } from '../statement.js';
import type { Declared } from '../values/define.js';
import type { ValueType } from '../values/value-type.js';
import { anyPresent, identifyBy } from './grouping.js';
import { manyField, type NestedOptions, type Nesting, oneField } from './nested-field.js';
import { type Field, field, type MaybeAbsent, type Read, type Reader, type Shape, unwrap } from './reader.js';
import type { Scope } from './scope.js';
import { type SelectOptions, selectField, type Variants } from './select-field.js';
import { restField, type ValueOptions, valueField } from './value-field.js';
import { type Case, variantReader } from './variants.js';

type Value<T, Absent> = MaybeAbsent<ValueType<T>, Absent>;
type Child<T, Absent> = MaybeAbsent<Shape<T>, Absent>;
type Cases = readonly (readonly [value: string, shape: Shape<unknown>])[];
type KeyColumns = readonly (string | number)[];

/** What tells a result map's objects apart: its `<id>` columns, or those that stand in for them. */
export interface MapIdentity {
  readonly id?: KeyColumns;
  readonly key?: KeyColumns | 'all';
}

interface ListOptions {
  /** Whether the property is a Set. */
  readonly set?: boolean | undefined;
}

/** The array, or with `set` the Set, that a property is declared as. */
type List<T, Options> = Options extends { set: true } ? Set<T> : T[];

/**
 * A result's columns, as one object within it sees them. Generated code asks for each property, once for each prepared
 * statement, and gets a function that reads it from a row.
 */
export class Columns {
  /** The keys whose type rules out NULL, so that NULL means that there is no object. */
  private readonly neverNull = new Set<Field<unknown>>();

  constructor(private readonly scope: Scope) {}

  required<T, Absent = never>(property: string, type: Value<T, Absent>, options: ValueOptions = {}): Field<T | Absent> {
    const value = this.optional(property, type, options);
    if (!value.found) this.scope.missing(property, options);
    return value as Field<T | Absent>;
  }

  /** A property that the statement need not select. */
  optional<T, Absent = never>(
    property: string,
    type: Value<T, Absent>,
    options: ValueOptions = {},
  ): Field<T | Absent | undefined> {
    const { scope } = this;
    const index = scope.locate(property, options);
    if (index === undefined) return field(() => undefined, [], false);
    const value = valueField(scope, scope.label(property), index, type, options.nullValue);
    if (!('absent' in type) && options.nullValue === undefined) this.neverNull.add(value);
    return value;
  }

  /** The columns that no property has taken, for an index signature. */
  rest<T, Absent = never>(type: Value<T, Absent>): Read<Record<string, T | Absent>> {
    return restField(this.scope, type);
  }

  /** A nested object, from columns named `"property.…"` or `property_…`. */
  one<T, Absent = never>(property: string, shape: Child<T, Absent>, options?: NestedOptions): Field<T | Absent> {
    return this.child('type', property, shape, options);
  }

  many<T, const Options extends NestedOptions & ListOptions = NestedOptions>(
    property: string,
    shape: Shape<T>,
    options?: Options,
  ): Field<List<T, Options>> {
    return manyField(this.scope, nesting('type', property, shape, options), collector<T, Options>(options));
  }

  association<T, Absent = never>(
    property: string,
    shape: Child<T, Absent>,
    options?: NestedOptions,
  ): Field<T | Absent> {
    return this.child('map', property, shape, options);
  }

  collection<T, const Options extends NestedOptions & ListOptions = NestedOptions>(
    property: string,
    shape: Shape<T>,
    options?: Options,
  ): Field<List<T, Options>> {
    return manyField(this.scope, nesting('map', property, shape, options), collector<T, Options>(options));
  }

  /** The object that a result map's dotted properties lead through. */
  within<T, Absent = never>(property: string, shape: Child<T, Absent>, options?: NestedOptions): Field<T | Absent> {
    return this.child('path', property, shape, options);
  }

  selectOne<Absent = never>(
    property: string,
    statement: MaybeAbsent<Statement | Variants, Absent>,
    options: SelectOptions,
  ): Field<Declared | Absent> {
    const label = this.scope.label(property);
    const [variants, whenAbsent] = unwrap(statement, () => {
      throw new TybatisError('BAD_RESULT', `the select for ${label} found nothing, but its type does not allow null`);
    });
    return selectField(this.scope, property, variantsOf(variants), options, (results) => {
      if (results.length <= 1) return (results[0] as Declared | undefined) ?? whenAbsent();
      throw new TybatisError('TOO_MANY_ROWS', `the select for ${label} found ${results.length} results, not one`);
    });
  }

  selectMany(property: string, statement: Statement | Variants, options: SelectOptions & ListOptions): Field<Declared> {
    const collect = collector(options);
    return selectField(
      this.scope,
      property,
      variantsOf(statement),
      options,
      (results) => collect([...results]) as Declared,
    );
  }

  /** Completes a type whose objects are told apart by the `key` properties. */
  object<T>(key: readonly Field<unknown>[], build: Read<T>): Reader<T> {
    const keyColumns = key.every((part) => part.found) ? key.flatMap((part) => part.columns) : [];
    const keyDecides = keyColumns.length > 0 && key.some((part) => this.neverNull.has(part));
    return this.reader(build, keyColumns, keyDecides ? keyColumns : this.scope.used, this.scope.folds);
  }

  /** Completes a result map. A key column that the statement lacks is passed over, as it is in MyBatis. */
  resultMap<T>({ id, key = id ?? [] }: MapIdentity, build: Read<T>): Reader<T> {
    const { scope } = this;
    const keyColumns =
      key === 'all'
        ? scope.own
        : key.flatMap((each) => scope.locate('', typeof each === 'number' ? { index: each } : { column: each }) ?? []);
    // With no id and no value of its own there is no object, whatever columns its associations share with others.
    const presence = id && keyColumns.length > 0 ? [...keyColumns, ...scope.own] : scope.used;
    const folds = keyColumns.length > 0 && (scope.folds || scope.binding.notation === 'ibatis');
    scope.used.push(...keyColumns);
    return this.reader(build, keyColumns, presence, folds);
  }

  /** Completes a single value. Only XML may select other columns besides, and then the first is read. */
  scalar<T, Absent = never>(type: Value<T, Absent>, options?: ValueOptions): Reader<T | Absent> {
    const { scope } = this;
    const { columns, notation, names } = scope.binding;
    const index = options
      ? scope.locate('', options)
      : (names.under(scope.prefix)[0] ?? (columns.length > 0 ? 0 : undefined));
    if (index === undefined) {
      scope.missing(undefined, options, 'Select the value.');
      return this.reader(() => undefined as T, [], [], false);
    }
    if (columns.length > 1 && notation === 'tag') {
      const message = `The result is a single value, but there are ${columns.length} columns: ${names.names.join(', ')}.`;
      scope.mismatch('scalar', undefined, [...columns.keys()], message, 'Select one column, or return an object.');
    }
    const value = valueField(scope, scope.label(), index, type, options?.nullValue);
    return this.reader(value, notation === 'mybatis' ? [index] : [], [index], false);
  }

  /** Completes a union whose members differ in one property. */
  oneOf(selector: Field<unknown>, cases: Cases): Reader<unknown> {
    return variantReader(this.scope, selector, casesOf(cases), undefined, false);
  }

  discriminator(selector: Field<unknown>, cases: Cases, otherwise?: Shape<unknown>): Reader<unknown> {
    return variantReader(this.scope, selector, casesOf(cases), otherwise && caseOf(otherwise), true);
  }

  private child<T, Absent>(
    origin: Nesting<T>['origin'],
    property: string,
    shape: Child<T, Absent>,
    options: NestedOptions | undefined,
  ): Field<T | Absent> {
    if (typeof shape === 'function')
      return oneField<T, Absent>(this.scope, nesting(origin, property, shape, options), undefined);
    return oneField(this.scope, nesting(origin, property, shape.type, options), () => shape.absent);
  }

  private reader<T>(
    build: Read<T>,
    keyColumns: readonly number[],
    presence: readonly number[],
    folds: boolean,
  ): Reader<T> {
    const presenceColumns = [...new Set(presence)];
    return {
      read: this.scope.finishing(build),
      identify: identifyBy(keyColumns),
      keyColumns,
      isPresent: anyPresent(presenceColumns),
      presenceColumns,
      needsRows: this.scope.hasChildren,
      folds,
      selects: this.scope.listSelects(),
    };
  }
}

/** A result that is one value. */
export function scalar<T, Absent = never>(type: Value<T, Absent>, options?: ValueOptions): Shape<T | Absent> {
  return (columns) => columns.scalar(type, options);
}

function caseOf<T>(shape: Shape<T>): Case<T> {
  return { shape, match: (scope) => shape(new Columns(scope)) };
}

function casesOf(cases: Cases): [string, Case<unknown>][] {
  return cases.map(([value, shape]) => [value, caseOf(shape)]);
}

function nesting<T>(
  origin: Nesting<T>['origin'],
  property: string,
  shape: Shape<T>,
  options?: NestedOptions,
): Nesting<T> {
  return { ...options, ...caseOf(shape), origin, property };
}

function collector<T, Options extends ListOptions>(options: Options | undefined): (items: T[]) => List<T, Options> {
  return (options?.set ? (items: T[]) => new Set(items) : (items: T[]) => items) as (items: T[]) => List<T, Options>;
}

function variantsOf(statement: Statement | Variants): Variants {
  return 'id' in statement ? [statement] : statement;
}
