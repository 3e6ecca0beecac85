import { looseName } from '../../../../runtime/src/rows/column-names.js';
import { didYouMean } from '../../model/problem.js';
import type { ColumnValue, MapEntries, ResultModel } from '../../model/result.js';
import type { Parameter } from '../../model/signature.js';
import type { Location } from '../../model/source-text.js';
import { ANY, type ObjectType, type Property, plainUse, type Type, type TypeUse } from '../../model/types.js';
import type { CheckContext } from '../context.js';
import { valueOf } from '../value.js';
import { columnValue, reportUnmappable, whenNullOf } from './column-value.js';
import { objectsIn } from './identity.js';
import { Planner } from './planner.js';
import { checkResult, type ResultRequest } from './result.js';
import { typeToRead } from './schema-input.js';
import { OPEN_RECORD } from './slots.js';
import { objectsOf } from './typed-shape.js';

type Named = { readonly name: string; readonly at: Location };
type Given = Named | { readonly parameter: Parameter };

export interface MapRequest extends ResultRequest {
  /** The Map's key type. `row` is its value type. */
  readonly key: TypeUse;
  readonly keyProp: Given;
  readonly valueProp?: Given | undefined;
}

/** Plans how rows become a Map's entries. */
export function checkMapResult(request: MapRequest, context: CheckContext): ResultModel | undefined {
  const { keyProp, valueProp } = request;
  const planner = new Planner(context, request.notation, request.at);
  for (const given of [keyProp, valueProp])
    if (given && 'parameter' in given) checkNameParameter(planner, given.parameter);
  const result = !valueProp
    ? wholeValues(planner, request)
    : 'name' in keyProp && 'name' in valueProp && keyProp.name !== valueProp.name
      ? namedPair(planner, request, keyProp, valueProp)
      : columnValues(planner, request, valueProp);
  return planner.failed ? undefined : result;
}

/** `@MapKey id`, or a `keyProp` parameter: each value is a whole result. */
function wholeValues(planner: Planner, request: MapRequest): ResultModel | undefined {
  const result = checkResult(request, planner.context);
  if (!result?.shape) return undefined;
  const { keyProp, row } = request;
  const shapes = objectsIn(result.shape);
  if (shapes.length === 0) {
    planner.report({
      code: 'TB1207',
      at: 'name' in keyProp ? keyProp.at : request.at,
      message: `The Map's values are ${row.text}, but nothing says which column holds them.`,
      suggestion: 'Name both, as in @MapKey id name, or add a trailing `valueProp` parameter.',
    });
    return undefined;
  }
  const declared = (objectsOf(row.type) ?? []).flatMap((type) => type.properties);
  const filled = shapes.flatMap(({ fields }) => fields.filter(({ target }) => target === 'property'));
  const names = [...new Set([...declared.map(({ name }) => name), ...filled.map(({ property }) => property)])];
  const open = shapes.some((shape) => shape.rest);
  if (!('name' in keyProp)) return withEntries(planner, request, result, { properties: names, open });

  const name = names.includes(keyProp.name)
    ? keyProp.name
    : names.find((each) => looseName(each) === looseName(keyProp.name));
  if (name === undefined && !open) {
    const message = `@MapKey names '${keyProp.name}', which ${row.text} does not have.`;
    planner.report({ code: 'TB1207', at: keyProp.at, message, suggestion: didYouMean(keyProp.name, names) });
  }
  const property = declared.find((each) => each.name === name);
  if (property && !overlaps(property.use.type, request.key.type)) {
    const message = `'${name}' is ${property.use.text}, but the Map's keys are ${request.key.text}.`;
    planner.report({ code: 'TB1207', at: keyProp.at, message, suggestion: 'Give them the same type.' });
  }
  return withEntries(planner, request, result, name === undefined ? { properties: [], open } : { properties: [name] });
}

/** `@MapKey id name`: the rows are read as objects with those two properties. */
function namedPair(planner: Planner, request: MapRequest, key: Named, value: Named): ResultModel | undefined {
  const property = ({ name, at }: Named, use: TypeUse, isId: boolean): Property => {
    return { name, at, use, isId, column: undefined, omittable: false, hasDefault: false, computed: false };
  };
  const { row, validate } = request;
  const read = typeToRead(planner, row, validate);
  const pair: ObjectType = {
    ...OPEN_RECORD,
    name: 'Entry',
    properties: [property(key, request.key, true), property(value, read, false)],
    // A result map may go on to map whatever it likes.
    index: request.resultMap && ANY,
  };
  const result = checkResult({ ...request, row: plainUse(pair, 'an entry'), validate: undefined }, planner.context);
  return result && withEntries(planner, request, { ...result, validate }, { properties: [key.name] });
}

/** A `valueProp` parameter: a column named at the call, or, where it may be left out, a whole result. */
function columnValues(planner: Planner, request: MapRequest, valueProp: Given): ResultModel | undefined {
  const { row, at, notation, resultMap, columns = [], validate } = request;
  const members = row.type.kind === 'union' && !row.conversion ? row.type.members : [row.type];
  const only = (types: readonly Type[]): TypeUse => ({
    ...row,
    type: types.length > 1 ? { kind: 'union', members: types } : (types[0] ?? row.type),
  });
  const objects = row.conversion ? [] : members.filter(({ kind }) => kind === 'object');
  const label = "A Map's value that is named at the call";
  const value = columnValue(planner, only(members.filter((member) => !objects.includes(member))), label, at);
  if (!value) {
    const message = `${label} is one column, which ${row.text} does not fit.`;
    planner.report({ code: 'TB1207', at, message, suggestion: 'Remove `valueProp`, or declare the type of a column.' });
    return undefined;
  }

  const mayBeWhole = 'parameter' in valueProp && valueProp.parameter.use.optional;
  if (mayBeWhole && (objects.length > 0 || row.type.kind === 'any')) {
    const whole = wholeValues(planner, { ...request, row: only(objects) });
    return (
      whole?.entries && {
        ...whole,
        renames: new Map([...plainColumns(request), ...whole.renames]),
        entries: { ...whole.entries, value },
      }
    );
  }
  const renames = new Map([
    ...plainColumns(request),
    ...columns.map(({ property, column }) => [property, column] as const),
  ]);
  const result = { at, notation: resultMap?.notation ?? notation, folds: false, shape: undefined, renames, validate };
  return withEntries(planner, request, result, { properties: [], value });
}

/** The properties that a result map takes straight from a column. */
function plainColumns({ resultMap }: MapRequest): (readonly [string, string])[] {
  return (resultMap?.mappings ?? []).flatMap((mapping) =>
    mapping.kind === 'column' && mapping.property && mapping.column && !mapping.typeHandler
      ? [[mapping.property, mapping.column] as const]
      : [],
  );
}

function withEntries(
  planner: Planner,
  { key: use, at }: MapRequest,
  result: ResultModel,
  { properties, open = false, value }: Pick<MapEntries, 'properties'> & Partial<MapEntries>,
): ResultModel {
  // A key that is taken from a property need not fit a column.
  if ((open || value) && !valueOf(use)) reportUnmappable(planner, use, "The Map's key", at);
  const key: ColumnValue = { use, value: valueOf(use) ?? { kind: 'any' }, whenNull: whenNullOf(use) };
  return { ...result, entries: { key, properties, open, value } };
}

function checkNameParameter(planner: Planner, { name, use, at }: Parameter): void {
  if (overlaps(use.type, { kind: 'scalar', scalar: 'string', branded: false })) return;
  const message = `'${name}' names a property, but is ${use.text}.`;
  planner.report({ code: 'TB1207', at, message, suggestion: 'Declare it as a string, or as keyof the row.' });
}

/** False only when no value can be of both types. */
function overlaps(one: Type, other: Type): boolean {
  const [left, right] = [kindsOf(one), kindsOf(other)];
  return [...left, ...right].includes('any') || left.some((kind) => right.includes(kind));
}

function kindsOf(type: Type): string[] {
  if (type.kind === 'union') return type.members.flatMap(kindsOf);
  if (type.kind === 'choice') return type.members.map(({ value }) => typeof value);
  return [type.kind === 'scalar' ? type.scalar.replace('buffer', 'bytes') : type.kind];
}
