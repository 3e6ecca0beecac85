import { TybatisError } from '../errors.js';
import type { Row } from '../result.js';
import { anyPresent, groupRows, identifyBy, readDistinct } from './grouping.js';
import { type Field, field, type Read, type Reader } from './reader.js';
import { Scope } from './scope.js';

/** Far more than any join: it ends a recursive type whose prefix adds no letters. */
const MAX_DEPTH = 64;

/** Runs a type's generated function on a scope. */
export type Match<T> = (scope: Scope) => Reader<T>;

export interface NestedOptions {
  /** What its columns' names start with. */
  readonly prefix?: string | undefined;
  /** Whether the statement may lack its columns. */
  readonly optional?: boolean | undefined;
  /** A result map's `notNullColumn`. */
  readonly notNull?: readonly string[] | undefined;
  /** Whether the first of several objects is kept, and not the last. */
  readonly first?: boolean | undefined;
  /** Whether it is passed to a constructor, and so cannot be filled in later. */
  readonly argument?: boolean | undefined;
}

export interface Nesting<T> extends NestedOptions {
  readonly property: string;
  readonly shape: unknown;
  readonly match: Match<T>;
  /** Whether it comes from the type alone, from an association or a collection, or from a dotted property. */
  readonly origin: 'type' | 'map' | 'path';
}

/** A nested object. `whenAbsent` is unset when its type does not allow it to be missing. */
export function oneField<T, Absent>(
  scope: Scope,
  nesting: Nesting<T>,
  whenAbsent: (() => Absent) | undefined,
): Field<T | Absent> {
  const ancestor = linkedAncestor(scope, nesting);
  if (ancestor) return linkField(scope, ancestor, nesting, (object) => object);
  const child = matchChild(scope, nesting, whenAbsent !== undefined);
  if (!child) return field(() => (nesting.optional ? undefined : whenAbsent?.()) as Absent, [], false);

  const { reader, own } = child;
  const { read, isPresent } = reader;
  const refuse = (): never => {
    const label = scope.label(nesting.property);
    throw new TybatisError('BAD_RESULT', `a row holds no object for ${label}, but its type does not allow null`);
  };
  // Short of an association, a required object is read even from NULLs: its own properties allow them, or say not.
  const absent = whenAbsent ?? (nesting.origin === 'map' ? refuse : read);
  const pick =
    nesting.origin === 'type'
      ? soleObject(reader, own, scope.label(nesting.property))
      : mappedObject(reader, nesting.first || nesting.origin === 'path' ? 0 : -1);
  return field<T | Absent>((row, rows) => {
    if (rows === undefined || rows.length === 1) return isPresent(row) ? read(row, rows) : absent(row, rows);
    const present = rows.every(isPresent) ? rows : rows.filter(isPresent);
    if (present.length === 0) return absent(row, rows);
    const group = pick(present);
    return read(group[0] as Row, group);
  }, reader.presenceColumns);
}

/** Nested objects, in order of first appearance. `collect` turns their array into the declared collection. */
export function manyField<T, List>(scope: Scope, nesting: Nesting<T>, collect: (items: T[]) => List): Field<List> {
  const ancestor = linkedAncestor(scope, nesting);
  if (ancestor) return linkField(scope, ancestor, nesting, (object) => collect([object as T]));
  const child = matchChild(scope, nesting, true);
  if (!child) {
    const omitted = nesting.optional && nesting.origin === 'type';
    return field(() => (omitted ? undefined : collect([])) as List, [], false);
  }

  const { read, identify, isPresent, needsRows, presenceColumns } = child.reader;
  scope.folds = true;
  if (!identify && nesting.origin === 'type') missingKey(scope, nesting.property);
  const readAll: Read<List> =
    identify && needsRows
      ? (row, rows) =>
          collect(groupRows(rows ?? [row], identify, isPresent).map((group) => read(group[0] as Row, group)))
      : (row, rows) => collect(readDistinct(rows ?? [row], identify, isPresent, read));
  return field(readAll, presenceColumns);
}

export function missingKey(scope: Scope, property?: string): void {
  const message = `There is no key column for ${scope.label(property)}, so its rows cannot be told apart.`;
  scope.mismatch('identity', property, [], message, "Select its 'id', or the properties tagged @Id.");
}

function matchChild<T>(
  scope: Scope,
  nesting: Nesting<T>,
  mayBeEmpty: boolean,
): { reader: Reader<T>; own: readonly number[] } | undefined {
  const { property, origin, optional = false } = nesting;
  const { binding } = scope;
  const renamed = scope.renamed(property);
  const own = origin === 'type' ? `${nesting.prefix ?? property}.` : (nesting.prefix ?? '');
  const prefix = renamed === undefined ? scope.prefix + own : `${renamed}.`;
  // MyBatis fills a nested object by itself only from a dotted name, and `author_id` is more often a foreign key.
  const dotted = origin === 'type' && (scope.dotted || (optional && binding.notation !== 'tag'));
  const child = new Scope(binding, nesting.shape, scope, [...scope.path, property], prefix, dotted);
  // A recursive type has to end somewhere, and does where its columns do.
  const mayLack = optional || (mayBeEmpty && (origin !== 'type' || repeats(scope, property)));
  if (origin === 'map') scope.folds = true;

  const reader = mayHaveColumns(child) ? nesting.match(child) : undefined;
  const insists = binding.notation === 'ibatis' && origin !== 'type' && !child.fits;
  if (!reader || (!insists && (child.used.length === 0 || (mayLack && isOnlyForeignKey(child, reader, origin))))) {
    if (isKeptWhole(scope, nesting) || mayLack) return undefined;
    if (reader && !child.fits) scope.adopt(child, reader);
    else
      scope.missing(
        property,
        {},
        `Name its columns "${prefix}…" or ${prefix.replaceAll('.', '_')}…, or make it optional.`,
      );
    return undefined;
  }

  const guarded = nesting.notNull?.length ? guardedBy(nesting.notNull, child, reader) : reader;
  scope.adopt(child, guarded);
  scope.hasChildren = true;
  scope.folds ||= reader.folds || child.folds;
  return { reader: guarded, own: child.own };
}

/** Notes a column of the property's own name that could hold it as JSON, and would otherwise be passed over. */
function isKeptWhole(scope: Scope, { property, prefix }: Nesting<unknown>): boolean {
  const { notation, columns } = scope.binding;
  const index = notation === 'tag' ? scope.locate(property, { column: prefix }) : undefined;
  const column = columns[index ?? -1];
  if (index === undefined || !column || scope.own.includes(index)) return false;
  if (column.kind !== 'json' && column.kind !== 'text' && column.kind !== 'unknown') return false;
  const message = `${scope.label(property)} is made of several columns, and cannot be read from '${column.name}'.`;
  scope.mismatch('missing', property, [index], message, 'Tag the property @Json or @Handler, or leave the column out.');
  return true;
}

function mayHaveColumns({ binding, path, prefix }: Scope): boolean {
  if (path.length > MAX_DEPTH) return false;
  const start = `${path.join('.')}.`;
  return binding.names.under(prefix).length > 0 || [...binding.renames.keys()].some((key) => key.startsWith(start));
}

/** Whether an enclosing object of the same type has already filled this property. */
function repeats(scope: Scope, property: string): boolean {
  for (let outer = scope.parent; outer; outer = outer.parent) {
    if (outer.shape === scope.shape && scope.path[outer.path.length] === property) return true;
  }
  return false;
}

/** Whether all that matched is a column such as `author_id`, which was not selected to make an `author`. */
function isOnlyForeignKey(child: Scope, reader: Reader<unknown>, origin: Nesting<unknown>['origin']): boolean {
  const isIncidental = (column: number): boolean =>
    !child.binding.columns[column]?.name.includes('.') &&
    (reader.keyColumns.includes(column) || child.parent?.own.includes(column) === true);
  return origin === 'type' && !child.fits && child.used.every(isIncidental);
}

function guardedBy<T>(names: readonly string[], child: Scope, reader: Reader<T>): Reader<T> {
  const presenceColumns = names.flatMap((column) => {
    const index = child.locate(column, { column });
    if (index === undefined) child.missing(undefined, { column }, 'Select it, or remove it from notNullColumn.');
    return index ?? [];
  });
  const passes = anyPresent(presenceColumns);
  return { ...reader, presenceColumns, isPresent: (row) => passes(row) && reader.isPresent(row) };
}

function soleObject(reader: Reader<unknown>, own: readonly number[], label: string) {
  const identify = reader.identify ?? identifyBy(own);
  return (rows: readonly Row[]): readonly Row[] => {
    const first = identify?.(rows[0] as Row);
    if (!identify || rows.every((row) => identify(row) === first)) return rows;
    throw new TybatisError('BAD_RESULT', `the rows hold several different objects for ${label}: declare it an array`);
  };
}

/** In a result map each new object replaces the one before, except where only the first row is ever read. */
function mappedObject({ identify, needsRows }: Reader<unknown>, position: 0 | -1) {
  return (rows: readonly Row[]): readonly Row[] => {
    if (identify) return groupRows(rows, identify).at(position) as Row[];
    return needsRows ? rows : [rows.at(position) as Row];
  };
}

/** A result map that names one of its ancestors, with no prefix of its own, means that very object. */
function linkedAncestor(scope: Scope, { origin, prefix, shape }: Nesting<unknown>): Scope | undefined {
  let outer = origin === 'map' && !prefix ? scope : undefined;
  while (outer && outer.shape !== shape) outer = outer.parent;
  return outer;
}

function linkField<T>(
  scope: Scope,
  ancestor: Scope,
  { property, argument }: Nesting<unknown>,
  wrap: (object: unknown) => unknown,
): Field<T> {
  if (argument) {
    const message = `${scope.label(property)} is passed to a constructor, but is an object that encloses it.`;
    scope.mismatch('cycle', property, [], message, 'Map it as a property, which can be set afterwards.');
  }
  scope.defers = true;
  scope.folds = true;
  ancestor.defers = true;
  const link = (object: Record<string, unknown>): void => {
    const set = (target: unknown): void => {
      object[property] = wrap(target);
    };
    if (ancestor === scope) set(object);
    else ancestor.pending.push(set);
  };
  return field(() => void scope.pending.push(link) as T, []);
}
