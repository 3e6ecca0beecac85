import { TybatisError } from '../errors.js';
import type { Row } from '../result.js';
import { anyPresent, keyText } from './grouping.js';
import type { Match } from './nested-field.js';
import type { Field, Reader } from './reader.js';
import { mismatchError, Scope } from './scope.js';

export interface Case<T> {
  readonly shape: unknown;
  readonly match: Match<T>;
}

/**
 * Reads each object as the case that its `selector` names. In a result map, as in the originals, a case may lack its
 * columns for as long as no row takes it.
 */
export function variantReader<T>(
  scope: Scope,
  selector: Field<unknown>,
  cases: readonly (readonly [value: string, Case<T>])[],
  otherwise: Case<T> | undefined,
  mapped: boolean,
): Reader<T> {
  const byShape = new Map<unknown, Reader<T>>();
  const readerOf = ({ shape, match }: Case<T>): Reader<T> => {
    const known = byShape.get(shape);
    if (known) return known;
    const child = new Scope(scope.binding, shape, scope, scope.path, scope.prefix, scope.dotted);
    const reader = match(child);
    scope.adopt(child, { ...reader, selects: undefined }, !mapped);
    const refuse = (): never => {
      throw mismatchError(child.mismatches);
    };
    const usable = child.fits ? reader : { ...reader, read: refuse };
    byShape.set(shape, usable);
    return usable;
  };
  const byValue = new Map(cases.map(([value, each]) => [value, readerOf(each)]));
  const fallback = otherwise && readerOf(otherwise);
  const readers = [...byShape.values()];

  const pick = (row: Row): Reader<T> | undefined => {
    const value = String(selector(row));
    // PostgreSQL pads a CHAR column with spaces.
    return byValue.get(value) ?? byValue.get(value.trimEnd()) ?? fallback;
  };
  const unknownCase = (): never => {
    const column = scope.binding.columns[selector.columns[0] ?? -1]?.name;
    const values = [...byValue.keys()].map((value) => `'${value}'`).join(', ');
    throw new TybatisError('BAD_RESULT', `cannot read ${scope.label()}: column '${column}' holds none of ${values}`);
  };
  const identify = (row: Row): string | null => {
    const reader = pick(row);
    const key = reader?.identify?.(row) ?? null;
    return reader && key !== null ? `${readers.indexOf(reader)}:${keyText(key)}` : null;
  };
  const hasIdentity = mapped ? readers.some((each) => each.identify) : readers.every((each) => each.identify);
  const hasSelector = anyPresent(selector.columns);
  const isPresent = (row: Row): boolean => {
    // Only a result map can have a case for NULL.
    const reader = mapped || hasSelector(row) ? pick(row) : undefined;
    return reader ? reader.isPresent(row) : hasSelector(row) || readers.some((each) => each.isPresent(row));
  };

  return {
    read: scope.finishing((row, rows) => (pick(row) ?? unknownCase()).read(row, rows)),
    identify: hasIdentity ? identify : undefined,
    keyColumns: [...new Set([...readers.flatMap((each) => each.keyColumns), ...selector.columns])],
    isPresent,
    presenceColumns: [...new Set(readers.flatMap((each) => each.presenceColumns))],
    needsRows: readers.some((each) => each.needsRows),
    folds: readers.some((each) => each.folds),
    selects: readers.some((each) => each.selects) ? (row, calls) => pick(row)?.selects?.(row, calls) : undefined,
  };
}
