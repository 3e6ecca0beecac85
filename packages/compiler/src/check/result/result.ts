import { didYouMean } from '../../model/problem.js';
import type { ResultModel, Shape } from '../../model/result.js';
import type { Location } from '../../model/source-text.js';
import type { Notation, ResultMapSource } from '../../model/statement.js';
import type { TypeUse, Validation } from '../../model/types.js';
import type { CheckContext } from '../context.js';
import { columnValue, reportUnmappable } from './column-value.js';
import { checkKeys, folds, objectsIn } from './identity.js';
import { MapPlanner } from './mapped-shape.js';
import { Planner } from './planner.js';
import { typeToRead } from './schema-input.js';
import { OPEN_RECORD } from './slots.js';
import { loneField, objectsOf, scalarShape, typedShape } from './typed-shape.js';

export interface ResultRequest {
  /** Nullable only where NULL itself is a result. */
  readonly row: TypeUse;
  readonly at: Location;
  readonly notation: Notation;
  readonly resultMap?: ResultMapSource | undefined;
  /** `@Result` */
  readonly columns?:
    | readonly { readonly property: string; readonly column: string; readonly at: Location }[]
    | undefined;
  readonly validate?: Validation | undefined;
}

/** Plans how rows become a declared type, or reports why they cannot. `shapes` holds what earlier results planned. */
export function checkResult(
  request: ResultRequest,
  context: CheckContext,
  shapes?: Map<string, Shape>,
): ResultModel | undefined {
  const { at, notation, resultMap, columns = [], validate } = request;
  const planner = new Planner(context, resultMap?.notation ?? notation, at, shapes);
  const shape = rootShape(planner, { ...request, row: typeToRead(planner, request.row, validate) });
  if (!shape) return undefined;
  checkKeys(planner, shape);
  if (!planner.failed) for (const rename of columns) checkRename(planner, shape, rename, columns);
  if (planner.failed) return undefined;
  const renames = new Map(columns.map(({ property, column }) => [property, column]));
  return { at, notation: planner.notation, folds: folds(shape, planner.notation), shape, renames, validate };
}

function rootShape(planner: Planner, { row, at, resultMap }: ResultRequest): Shape | undefined {
  if (resultMap) return new MapPlanner(planner, resultMap).shape(resultMap, row, at);
  const objects = row.conversion ? undefined : row.type.kind === 'any' ? [OPEN_RECORD] : objectsOf(row.type);
  if (objects) return typedShape(planner, objects, objects[0]?.properties.length ? 'row' : 'record', at);
  const label = `The result of ${planner.context.id}`;
  const value = columnValue(planner, row, label, at);
  if (!value) reportUnmappable(planner, row, label, at);
  return value && scalarShape(loneField(value, at));
}

function checkRename(
  planner: Planner,
  root: Shape,
  { property, at }: { property: string; at: Location },
  all: NonNullable<ResultRequest['columns']>,
): void {
  if (all.find((each) => each.property === property)?.at !== at) {
    planner.report({ code: 'TB1206', at, message: `@Result names '${property}' twice.`, suggestion: 'Keep one.' });
  }
  let shapes = [root];
  for (const name of property.split('.')) {
    const fields = shapes.flatMap(objectsIn).flatMap((shape) => shape.fields);
    const matches = fields.filter((field) => field.property === name);
    if (matches.length === 0) {
      const suggestion =
        didYouMean(
          name,
          fields.map((field) => field.property),
        ) ?? 'Give the column an alias instead.';
      planner.report({
        code: 'TB1206',
        at,
        message: `@Result names '${property}', which the result does not have.`,
        suggestion,
      });
      return;
    }
    shapes = matches.flatMap((field) => (field.kind === 'nested' ? field.shape : []));
  }
}
