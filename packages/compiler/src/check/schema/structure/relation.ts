import type { Column, Table } from '../../../database/catalog/index.js';
import type { Span } from './tree.js';

/** One way in which columns come to be NULL, at one place in a statement. */
export interface Cause {
  /** Completes "may be NULL, because ...". */
  readonly reason: string;
  /** What else cannot apply to a row that this does not apply to: a join that matched has met its condition. */
  readonly implies: ReadonlySet<Cause>;
  /** For an outer join: the columns that its condition compares. */
  readonly joinedOn?: readonly Column[];
  /** The view that it lies in, out of the statement's sight. */
  view?: string;
}

export interface Field {
  /** In upper case. Unset for an expression with no alias. */
  readonly name: string | undefined;
  /** As the catalog or the statement writes it. */
  readonly label: string | undefined;
  /** Empty when it is never NULL, and also when that is not known. */
  readonly causes: readonly Cause[];
  /** The table's column whose values it has, unchanged. */
  readonly origin?: { readonly table: Table; readonly column: Column } | undefined;
  /** It is a count, a sum or an average, to which SQLite gives no type. */
  readonly isNumber?: boolean | undefined;
  /** It comes through an aggregate or a scalar subquery, whose rows the user may know more about. */
  readonly isIndirect?: boolean | undefined;
  /** The item of the select list that gives it, and that item's last name. */
  readonly span?: Span | undefined;
  readonly nameSpan?: Span | undefined;
}

export interface Relation {
  readonly fields: readonly Field[];
  /** Every column is listed, in its order. */
  readonly complete: boolean;
  /** An aggregate of a whole table, which an outer join always finds. */
  readonly singleRow?: boolean;
}

export const UNKNOWN: Relation = { fields: [], complete: false };

/** A relation in a FROM clause. */
export interface Source extends Relation {
  readonly alias: string | undefined;
  readonly label: string | undefined;
}

/** The names that an expression can see. */
export interface Scope {
  readonly sources: readonly Source[];
  /** Columns that USING or NATURAL has made one. */
  readonly merged: readonly Field[];
  /** The select list's own names, which some databases let its other clauses use. */
  readonly aliases?: readonly Field[];
  readonly ctes?: ReadonlyMap<string, Source>;
  readonly parent: Scope | undefined;
}

/** Every column that a dotted name may mean, in the nearest scope that has one. */
export function resolveAll(path: readonly string[], scope: Scope | undefined): Field[] {
  if (!scope) return [];
  const [name, alias] = path.toReversed();
  const named = (fields: readonly Field[] = []): Field[] => fields.filter((field) => field.name === name);
  if (alias === undefined && named(scope.merged).length > 0) return named(scope.merged);
  const sources = scope.sources.filter((source) => alias === undefined || source.alias === alias);
  const found = sources.flatMap((source) => named(source.fields));
  if (found.length > 0 || sources.some((source) => !source.complete || alias !== undefined)) return found;
  return alias === undefined && named(scope.aliases).length > 0 ? named(scope.aliases) : resolveAll(path, scope.parent);
}

export function resolve(path: readonly string[] | undefined, scope: Scope | undefined): Field | undefined {
  const found = path ? resolveAll(path, scope) : [];
  return found.length === 1 ? found[0] : undefined;
}

/** The causes that do not apply to a row in which all these fields have values. */
export function ruledOutBy(fields: readonly Field[]): Set<Cause> {
  const causes = new Set(fields.flatMap((field) => field.causes));
  for (const cause of causes) for (const implied of cause.implies) causes.add(implied);
  return causes;
}

/** The causes that do not apply whichever of the alternatives holds. */
export function common(alternatives: readonly ReadonlySet<Cause>[]): Set<Cause> {
  return new Set([...(alternatives[0] ?? [])].filter((cause) => alternatives.every((others) => others.has(cause))));
}

export function without(fields: readonly Field[], ruledOut: ReadonlySet<Cause>): readonly Field[] {
  if (ruledOut.size === 0) return fields;
  return fields.map((field) => ({ ...field, causes: field.causes.filter((cause) => !ruledOut.has(cause)) }));
}

/** A copy for another use of a table, a view or a CTE, so that a condition on one use says nothing of the other. */
export function anotherUse(relation: Relation): Relation {
  const copies = new Map<Cause, Cause>();
  const copy = (cause: Cause): Cause => {
    const made = copies.get(cause) ?? { ...cause, implies: new Set([...cause.implies].map(copy)) };
    copies.set(cause, made);
    return made;
  };
  return { ...relation, fields: relation.fields.map((field) => ({ ...field, causes: field.causes.map(copy) })) };
}
