import type { ColumnKind } from '../../../../runtime/src/result.js';
import type { SqlValue } from '../../../../runtime/src/statement.js';
import type { ColumnType } from '../../database/build-database.js';
import type { TypeKind } from '../../database/catalog/index.js';
import type { Literal, ScalarName, ValueModel } from '../../model/types.js';
import type { Field } from './structure/relation.js';

/** A place that a value is read from or bound to. */
export interface Slot extends ColumnType {
  readonly origin?: Field['origin'];
  readonly isNumber?: Field['isNumber'];
}

/**
 * `never`: no value converts. `doubtful`: only some do, such as a string that happens to be a number, so that the
 * declared type is most likely a mistake.
 */
export type Fit = 'fits' | 'doubtful' | 'never';

export interface Route {
  readonly direction: 'read' | 'bind';
  readonly untypedDates: boolean;
}

const KINDS: Readonly<Record<TypeKind, ColumnKind>> = {
  boolean: 'boolean',
  integer: 'integer',
  bigint: 'integer',
  decimal: 'decimal',
  float: 'float',
  text: 'text',
  enum: 'text',
  bytes: 'bytes',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  json: 'json',
  array: 'array',
  other: 'unknown',
};

const NUMERIC: readonly ColumnKind[] = ['integer', 'decimal', 'float', 'boolean', 'bits'];
const INSTANTS: readonly ColumnKind[] = ['date', 'timestamp', 'timestamptz'];
const DOCUMENTS: readonly ColumnKind[] = ['json', 'text', 'bytes'];

/** The lengths of a VARCHAR that was made to hold a date as text. */
const DATE_TEXT = { shortest: 10, longest: 40 };

export function slotOfColumn(origin: NonNullable<Field['origin']>): Slot {
  const { kind, element, sql, spatial } = origin.column.type;
  // MySQL's spatial types are read as JSON.
  return { kind: spatial ? 'unknown' : KINDS[kind], element: element && KINDS[element.kind], typeName: sql, origin };
}

/** Whether the runtime converts between a declared type and a column's. What cannot be known fits. */
export function fit(value: ValueModel, slot: Slot, route: Route): Fit {
  const isUnknown = slot.kind === 'unknown' || slot.kind === 'cursor';
  if (isUnknown)
    return slot.origin?.column.type.kind === 'enum' ? fit(value, { ...slot, kind: 'text' }, route) : 'fits';
  switch (value.kind) {
    case 'scalar':
      return slot.kind === 'json' ? 'fits' : scalarFit(value.scalar, slot, route);
    case 'choice':
      return best(value.members.map(({ stored }) => literalFit(stored, slot, route)));
    case 'union':
      return best(value.members.map((member) => fit(member, slot, route)));
    case 'array':
      if (slot.kind !== 'array') return when(DOCUMENTS.includes(slot.kind));
      return value.element.kind === 'array' ? 'fits' : fit(value.element, elementOf(slot), route);
    case 'json':
      return when(DOCUMENTS.includes(slot.kind));
    default:
      return 'fits';
  }
}

/** A declared type that suits a slot, for a suggestion. */
export function suitableType(slot: Slot): string {
  if (slot.kind === 'array') return `${suitableType(elementOf(slot))}[]`;
  if (slot.kind === 'boolean') return 'boolean';
  if (slot.kind === 'bytes') return 'Uint8Array';
  const { values } = slot.origin?.column.type ?? {};
  if (values && values.length <= 8)
    return values.map((value) => (typeof value === 'string' ? `'${value}'` : value)).join(' | ');
  return NUMERIC.includes(slot.kind) ? 'number' : INSTANTS.includes(slot.kind) ? 'Date' : 'string';
}

/** A value of a declared type, from which a database can tell a placeholder's. */
export function exampleOf(value: ValueModel | undefined): SqlValue {
  if (value?.kind === 'choice') return value.members[0]?.stored ?? null;
  if (value?.kind === 'array') return [exampleOf(value.element)];
  if (value?.kind !== 'scalar') return value?.kind === 'json' ? '{}' : null;
  const bytes = new Uint8Array(1);
  return { string: '', number: 1, bigint: 1n, boolean: true, date: new Date(0), bytes, buffer: bytes }[value.scalar];
}

function scalarFit(scalar: ScalarName, slot: Slot, route: Route): Fit {
  const { kind, origin } = slot;
  const binds = route.direction === 'bind';
  switch (scalar) {
    case 'string':
      // Any column can be read as text. A string is also the exact form of a decimal or of a 64-bit integer.
      return binds && (kind === 'boolean' || (kind === 'integer' && !isWide(slot))) ? 'doubtful' : 'fits';
    case 'number':
    case 'bigint':
      if (scalar === 'bigint' && !binds && origin && (kind === 'float' || origin.column.type.scale)) return 'doubtful';
      return kind === 'text' ? 'doubtful' : when(NUMERIC.includes(kind));
    case 'boolean':
      if (kind === 'text') return binds ? 'doubtful' : 'fits';
      if (kind === 'boolean' || origin?.column.type.kind === 'boolean') return 'fits';
      return isKey(slot) || origin?.column.type.scale ? 'doubtful' : when(NUMERIC.includes(kind));
    case 'date':
      return dateFit(slot, route);
    default:
      return kind === 'text' && binds ? 'doubtful' : when(DOCUMENTS.includes(kind) || kind === 'bits');
  }
}

function dateFit(slot: Slot, { direction, untypedDates }: Route): Fit {
  if (slot.isNumber || slot.origin?.column.type.kind === 'enum') return 'never';
  if (slot.kind === 'text') {
    const length = slot.origin?.column.type.length ?? DATE_TEXT.longest;
    return untypedDates && length >= DATE_TEXT.shortest && length <= DATE_TEXT.longest ? 'fits' : 'doubtful';
  }
  // Milliseconds since 1970 are read from any integer that can hold them, but only SQLite is sent them.
  if (slot.kind === 'integer' && !isKey(slot)) return when(untypedDates || (direction === 'read' && isWide(slot)));
  if (untypedDates && !slot.origin?.column.type.scale && (slot.kind === 'decimal' || slot.kind === 'float'))
    return 'fits';
  return when(INSTANTS.includes(slot.kind) || (slot.kind === 'time' && direction === 'bind'));
}

function literalFit(stored: Literal, slot: Slot, route: Route): Fit {
  const { type } = slot.origin?.column ?? {};
  if (type?.kind === 'enum')
    return when(type.values?.some((label) => `${label}`.toLowerCase() === `${stored}`.toLowerCase()));
  if (DOCUMENTS.includes(slot.kind)) return 'fits';
  if (typeof stored !== 'string') return scalarFit(typeof stored === 'boolean' ? 'boolean' : 'number', slot, route);
  return when(/^[-\d{]/.test(stored) || slot.kind === 'boolean' || !NUMERIC.includes(slot.kind));
}

function elementOf({ element = 'unknown', typeName }: Slot): Slot {
  return { kind: element, typeName: typeName.replace(/\[\]$/, '') };
}

function isWide({ typeName }: Slot): boolean {
  return /big|int8|year|oid/i.test(typeName);
}

/** A table's own number for its rows, which is no date and no flag. */
function isKey({ origin }: Slot): boolean {
  return (
    origin?.table.primaryKey.length === 1 &&
    origin.table.primaryKey[0] === origin.column.name &&
    /id$/i.test(origin.column.name)
  );
}

function when(converts: boolean | undefined): Fit {
  return converts ? 'fits' : 'never';
}

function best(fits: readonly Fit[]): Fit {
  return fits.includes('fits') ? 'fits' : fits.includes('doubtful') ? 'doubtful' : 'never';
}
