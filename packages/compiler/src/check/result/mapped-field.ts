import { TybatisError } from '../../../../runtime/src/errors.js';
import {
  bigint,
  boolean,
  buffer,
  bytes,
  choice,
  date,
  number,
  string,
} from '../../../../runtime/src/values/internal.js';
import type { ColumnValue, Field, ValueField } from '../../model/result.js';
import type { Location } from '../../model/source-text.js';
import type { ResultMapping, ResultMapSource } from '../../model/statement.js';
import { ANY, type TypeUse, type ValueModel } from '../../model/types.js';
import { handledValue, valueOf } from '../value.js';
import { columnValue, reportUnmappable, whenNullOf } from './column-value.js';
import type { MapPlanner } from './mapped-shape.js';
import type { Planner } from './planner.js';
import { fieldBase, OPEN_RECORD, type Slot } from './slots.js';
import { childOf, objectsOf } from './typed-shape.js';

const SCALARS = { string, number, bigint, boolean, date, bytes, buffer };

type ColumnMapping = Extract<ResultMapping, { kind: 'column' }>;

/** How one element of a result map fills a slot. */
export function mappedField(
  maps: MapPlanner,
  map: ResultMapSource,
  mapping: ResultMapping,
  slot: Slot,
  label: string,
): Field | undefined {
  const { planner } = maps;
  const { use } = slot;
  const { at } = mapping;
  const general = fieldBase(slot, at);
  // MyBatis passes over a mapped column that the statement lacks, where iBATIS fails.
  const base = { ...general, optional: general.optional && map.notation === 'mybatis' };
  if (mapping.kind === 'column') {
    const value = mappedValue(planner, mapping, use, label, at);
    return value && { kind: 'value', ...base, ...value };
  }

  const isOpen = use.type.kind === 'any';
  const { child, collection } = isOpen
    ? { child: ANY, collection: mapping.many ? ('array' as const) : undefined }
    : childOf(use);
  if (mapping.many && !collection) {
    const message = `${label} is mapped as a collection, but its type is ${use.text}.`;
    planner.report({ code: 'TB1213', at, message, suggestion: 'Declare it an array, or map it as an association.' });
    return undefined;
  }
  const whenNull = whenNullOf(use);
  if (mapping.kind === 'select') {
    const row = objectsOf(child.type) && !child.conversion ? { ...child, nullable: false, optional: false } : child;
    const statements = mapping.statements.map((source) => planner.context.nestedSelect(source, row));
    return { kind: 'select', ...base, collection, whenNull, statements, arguments: mapping.arguments };
  }
  const shape = maps.shape(mapping.map, child, at);
  const { columnPrefix, notNullColumns } = mapping;
  const prefix = columnPrefix || undefined;
  const keepsFirst = !collection && map.constructorArgs.includes(mapping);
  const how = { origin: 'map', prefix, notNullColumns, keepsFirst } as const;
  return shape && { kind: 'nested', ...base, collection, whenNull, shape, ...how };
}

/** The object that dotted properties lead through. */
export function pathField(maps: MapPlanner, within: ResultMapSource, slot: Slot, label: string): Field | undefined {
  const { use } = slot;
  const at = within.mappings[0]?.at ?? within.at;
  const type = use.type.kind === 'any' ? OPEN_RECORD : use.type;
  if (type.kind !== 'object') {
    const message = `${label} is ${use.text}, which has no properties to map.`;
    maps.planner.report({ code: 'TB1213', at, message, suggestion: 'Declare it as an object, or map it whole.' });
    return undefined;
  }
  return {
    kind: 'nested',
    ...fieldBase(slot, at),
    collection: undefined,
    whenNull: whenNullOf(use),
    shape: maps.object(within, type, at),
    origin: 'path',
    prefix: undefined,
    notNullColumns: [],
  };
}

/** How a mapping's column is found and converted. */
export function mappedValue(
  planner: Planner,
  mapping: ColumnMapping | undefined,
  use: TypeUse,
  label: string,
  at: Location,
): (ColumnValue & Pick<ValueField, 'column' | 'columnIndex' | 'nullValue'>) | undefined {
  const { column, columnIndex, nullValue, typeHandler } = mapping ?? {};
  const context = { ...planner.context, report: planner.report.bind(planner) };
  const model = typeHandler ? handledValue(typeHandler, use, at, context) : valueOf(use);
  if (!model) {
    if (!typeHandler) reportUnmappable(planner, use, label, at);
    return undefined;
  }
  if (nullValue !== undefined && !canRead(model, nullValue)) {
    const message = `The nullValue '${nullValue}' cannot be read as ${use.text}.`;
    planner.report({
      code: 'TB1216',
      at,
      message,
      suggestion: 'Write it as the column would hold it; a date as YYYY-MM-DD.',
    });
  }
  const value = columnValue(planner, use, label, at, model);
  return value && { ...value, column: column || undefined, columnIndex, nullValue };
}

/** Asks the runtime's own conversion, where it needs none of the user's code. */
function canRead(model: ValueModel, text: string): boolean {
  if (model.kind !== 'scalar' && model.kind !== 'choice') return true;
  const type = model.kind === 'scalar' ? SCALARS[model.scalar] : choice(model.members.map(({ stored }) => stored));
  try {
    type.decoder({ name: '', kind: 'text' }, { timeZone: 'UTC', sqliteDates: 'text' })(text);
    return true;
  } catch (error) {
    if (error instanceof TybatisError) return false;
    throw error;
  }
}
