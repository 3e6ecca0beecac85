import { TybatisError } from '../errors.js';
import type { Row } from '../result.js';
import type { Statement } from '../statement.js';
import { storedDecoder } from '../values/unknown.js';
import { type Field, field } from './reader.js';
import type { Scope } from './scope.js';
import type { SelectCall, SelectRun } from './selects.js';

export interface SelectOptions {
  /** The column that is the whole argument, or the column for each of the argument's properties. */
  readonly column: string | Readonly<Record<string, string>>;
  /** Whether the statement may lack those columns. */
  readonly optional?: boolean | undefined;
  /** Whether it is passed to a constructor, and so cannot be filled in later. */
  readonly argument?: boolean | undefined;
}

/** The variants of a statement, by `databaseId`. */
export type Variants = readonly [Statement, ...Statement[]];

/** A property that another statement fills. `finish` makes it from that statement's results. */
export function selectField<T>(
  scope: Scope,
  property: string,
  variants: Variants,
  options: SelectOptions,
  finish: (results: readonly unknown[]) => T,
): Field<T> {
  const { binding } = scope;
  const named = typeof options.column === 'string' ? [['', options.column] as const] : Object.entries(options.column);
  const parts = named.flatMap(([name, column]) => {
    const index = scope.locate(property, { column });
    const info = binding.columns[index ?? -1];
    if (index === undefined || !info) {
      if (!options.optional) scope.missing(property, { column });
      return [];
    }
    const decode = storedDecoder(info, binding.settings);
    return { name, index, read: ({ [index]: raw = null }: Row) => (raw === null ? null : decode(raw)) };
  });
  if (parts.length < named.length) return field(() => undefined as T, [], false);
  for (const { index } of parts) scope.take(index);

  // MyBatis runs the select unless every part of the key is NULL, and iBATIS only if none is.
  const needed = binding.notation === 'ibatis' ? parts.length : 1;
  const callFor = (row: Row): SelectCall | undefined => {
    const entries = parts.map(({ name, read }) => [name, read(row)] as const);
    if (entries.filter(([, value]) => value !== null).length < needed) return undefined;
    return { variants, argument: typeof options.column === 'string' ? entries[0]?.[1] : Object.fromEntries(entries) };
  };
  scope.selects.push((row, calls) => {
    const call = callFor(row);
    if (call) calls.push(call);
  });
  scope.defers = true;

  const read = (row: Row): T => {
    const call = callFor(row);
    if (!call) return finish([]);
    const run = binding.run as SelectRun;
    const selection = run.selectionFor(call);
    if (options.argument) run.build(selection);
    if (selection.results) return finish(selection.results);
    if (options.argument) {
      const problem = `${scope.label(property)} is passed to a constructor, but its select leads back to the same object`;
      throw new TybatisError('BAD_RESULT', `${problem}: map it as a property`);
    }
    scope.pending.push((object) =>
      selection.waiting.push((results) => {
        const value = finish(results);
        if (value === undefined) delete object[property];
        else object[property] = value;
      }),
    );
    return undefined as T;
  };
  return field(
    read,
    parts.map(({ index }) => index),
  );
}
