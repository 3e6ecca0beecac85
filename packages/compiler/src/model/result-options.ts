import type { NestedOptions } from '../../../runtime/src/rows/nested-field.js';
import type { SelectOptions } from '../../../runtime/src/rows/select-field.js';
import type { ValueOptions } from '../../../runtime/src/rows/value-field.js';
import type { NestedField, SelectField, ValueField } from './result.js';

// What a field asks of the runtime's `Columns`. The emitter writes these calls, and the schema check makes them.

export function valueOptions({ column, columnIndex, nullValue }: ValueField): ValueOptions | undefined {
  if ((column ?? columnIndex ?? nullValue) === undefined) return undefined;
  return columnIndex === undefined ? { column, nullValue } : { index: columnIndex, nullValue };
}

export function nestedMethod({
  origin,
  collection,
}: NestedField): 'one' | 'many' | 'association' | 'collection' | 'within' {
  if (origin === 'type') return collection ? 'many' : 'one';
  if (origin === 'map') return collection ? 'collection' : 'association';
  return 'within';
}

export function nestedOptions(field: NestedField): NestedOptions {
  const { prefix, notNullColumns, origin } = field;
  const { argument, ...flags } = flagsOf(field);
  const notNull = notNullColumns.length > 0 ? notNullColumns : undefined;
  // Only a result map can link to an object that encloses it.
  return {
    prefix,
    notNull,
    first: field.keepsFirst || undefined,
    ...flags,
    argument: origin === 'map' ? argument : undefined,
  };
}

export function selectOptions(field: SelectField): SelectOptions {
  const whole = field.arguments.find(({ name }) => name === undefined);
  const parts = field.arguments.map(({ name, column }) => [name, column]);
  return { column: whole?.column ?? Object.fromEntries(parts), ...flagsOf(field) };
}

function flagsOf({ optional, target, collection }: NestedField | SelectField) {
  return {
    optional: optional || undefined,
    argument: target === 'argument' || undefined,
    set: collection === 'set' || undefined,
  };
}
