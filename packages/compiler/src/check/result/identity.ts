import { allShapes, type NestedField, type ObjectShape, type Shape } from '../../model/result.js';
import type { ResultMapping, ResultMapSource } from '../../model/statement.js';
import type { Planner } from './planner.js';

/** Whether several rows may make one result. */
export function folds(root: Shape, notation: Planner['notation']): boolean {
  const nested = nestedFields(root);
  if (nested.some(isTypedCollection)) return true;
  const isKeyed = objectsIn(root).some(({ identity }) => identity.kind !== 'fields' && identity.columns.length > 0);
  return isKeyed && (notation === 'ibatis' || nested.some(({ origin }) => origin === 'map'));
}

/** A one-to-many that comes from the type alone needs a key on both sides. */
export function checkKeys(planner: Planner, root: Shape): void {
  const collections = nestedFields(root).filter(isTypedCollection);
  const requireKey = (shape: Shape, why: string): void => {
    for (const { identity, name } of objectsIn(shape)) {
      if (identity.kind !== 'fields' || identity.fields.length > 0) continue;
      planner.report({
        code: 'TB1205',
        at: planner.at,
        message: `${planner.context.id} needs a key ${why}, and ${/^\p{Lu}/u.test(name) ? name : 'its type'} has none.`,
        suggestion: "Add an 'id' property, or tag the properties that identify it @Id. For a JSON column, use @Json.",
      });
    }
  };
  if (collections[0]) requireKey(root, `to tell whose '${collections[0].property}' a row belongs to`);
  for (const { shape, property } of collections) requireKey(shape, `to tell the elements of '${property}' apart`);
}

/** The originals' rules: iBATIS goes by `groupBy`, and MyBatis by `<id>`, or else by every column that is mapped. */
export function identityOf(map: ResultMapSource): ObjectShape['identity'] {
  const mappings = [...map.constructorArgs, ...map.mappings];
  if (map.notation === 'ibatis') {
    return { kind: 'key', columns: columnsOf(mappings.filter(({ property = '' }) => map.groupBy.includes(property))) };
  }
  const ids = mappings.filter((mapping) => mapping.isId);
  if (ids.length > 0) return { kind: 'id', columns: columnsOf(ids) };
  return { kind: 'key', columns: mappings.length > 0 ? columnsOf(mappings) : 'all' };
}

function columnsOf(mappings: readonly ResultMapping[]): (string | number)[] {
  return mappings.flatMap((mapping) => (mapping.kind === 'column' ? (mapping.columnIndex ?? mapping.column) : []));
}

function isTypedCollection({ origin, collection }: NestedField): boolean {
  return origin === 'type' && collection !== undefined;
}

function nestedFields(root: Shape): NestedField[] {
  const fields = [...allShapes(root)].flatMap((shape) => (shape.kind === 'object' ? shape.fields : []));
  return fields.filter((field) => field.kind === 'nested');
}

/** The shape, or each of its cases. */
export function objectsIn(shape: Shape): ObjectShape[] {
  if (shape.kind !== 'variant') return shape.kind === 'object' ? [shape] : [];
  const cases = new Set([...shape.cases.map((each) => each.shape), ...(shape.otherwise ? [shape.otherwise] : [])]);
  return [...cases].flatMap(objectsIn);
}
