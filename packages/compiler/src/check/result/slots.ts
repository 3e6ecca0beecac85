import { looseName } from '../../../../runtime/src/rows/column-names.js';
import type { Construction, Field, ObjectShape } from '../../model/result.js';
import type { Location } from '../../model/source-text.js';
import { ANY, type ObjectType, type Property } from '../../model/types.js';
import type { Planner } from './planner.js';

/** Something that a result can fill: a property, or a parameter of a constructor. */
export interface Slot extends Property {
  readonly target: 'property' | 'argument';
}

/** What `any` and `unknown` are read as, where an object is wanted. */
export const OPEN_RECORD: ObjectType = {
  kind: 'object',
  name: undefined,
  ref: undefined,
  properties: [],
  index: ANY,
  methods: [],
  class: undefined,
};

/** A constructor's parameters first, and then the properties that they leave. */
export function slotsOf(type: ObjectType): Slot[] {
  const parameters = initialiserOf(type) ?? usedParameters(type);
  const passed = new Set(parameters.map(({ name }) => looseName(name)));
  const properties = type.properties.filter(({ name, computed }) => !computed && !passed.has(looseName(name)));
  return [
    ...parameters.map((parameter): Slot => {
      // `undefined` would pick the default, and NULL must not become that.
      const use = parameter.hasDefault ? { ...parameter.use, optional: false } : parameter.use;
      return { ...parameter, use, target: 'argument' };
    }),
    ...properties.map((property): Slot => ({ ...property, target: 'property' })),
  ];
}

export function mayStayUnfilled(slot: Slot): boolean {
  return slot.omittable || slot.hasDefault;
}

/** What every field takes from its slot. */
export function fieldBase(slot: Slot, at: Location) {
  return { property: slot.name, at, target: slot.target, optional: mayStayUnfilled(slot), omittable: slot.omittable };
}

export function labelOf(type: ObjectType, slot: Slot): string {
  return `'${type.name ? `${type.name}.` : ''}${slot.name}'`;
}

/** Why generated code cannot make such an object, and what to do. */
export function obstacleTo(type: ObjectType): [problem: string, suggestion: string] | undefined {
  if (!type.class) {
    const [method] = type.methods;
    if (method !== undefined) {
      return [`no column holds its function '${method}'`, 'Make it a class, or convert it with a @Handler.'];
    }
    const isEmpty = type.properties.length === 0 && !type.index;
    return isEmpty
      ? ['it has no properties', 'Declare them, use Record<string, unknown>, or tag it @Json.']
      : undefined;
  }
  if (!type.class.ref) return ['the class is not exported', 'Export it, so that generated code can make one.'];
  if (!type.class.constructible) {
    return [
      'the class is abstract, or its constructor is not public',
      'Use another class, or convert it with a @Handler.',
    ];
  }
  if (type.index || slotsOf(type).length > 0) return undefined;
  return [
    'the class has nothing for a column to fill',
    'Give it public properties, setters or constructor parameters.',
  ];
}

/** An object's shape before its fields are known. */
export function emptyShape(planner: Planner, id: string, name: string, type: ObjectType, at: Location): ObjectShape {
  const [problem, suggestion] = obstacleTo(type) ?? [];
  if (problem) {
    planner.report({
      code: 'TB1202',
      at,
      message: `${type.name ?? 'The type'} cannot be mapped: ${problem}.`,
      suggestion,
    });
  }
  const identity = { kind: 'fields', fields: [] } as const;
  return { kind: 'object', id, name, ref: type.ref, fields: [], identity, rest: undefined, class: undefined };
}

export function constructionOf(type: ObjectType, fields: readonly Field[]): Construction | undefined {
  if (!type.class?.ref) return undefined;
  const takesObject = initialiserOf(type) !== undefined;
  const passed = (takesObject ? [] : usedParameters(type)).map(({ name }) =>
    fields.find((field) => field.target === 'argument' && field.property === name),
  );
  return { ref: type.class.ref, takesObject, arguments: passed.slice(0, passed.findLastIndex(Boolean) + 1) };
}

/** The sole parameter of `constructor(data: { id: number })`, which stands for the object's own properties. */
function wholeParameter(type: ObjectType): { parameter: Property; data: ObjectType } | undefined {
  const [parameter, ...others] = type.class?.constructorParameters ?? [];
  if (!parameter || others.length > 0 || parameter.use.conversion) return undefined;
  if (type.properties.some(({ name }) => looseName(name) === looseName(parameter.name))) return undefined;
  const data = parameter.use.type.kind === 'any' ? OPEN_RECORD : parameter.use.type;
  const isWhole = data.kind === 'object' && (data !== OPEN_RECORD || type.properties.some(({ computed }) => !computed));
  return isWhole ? { parameter, data } : undefined;
}

/** The properties of such a parameter, with the tags and types of the class's own where it has them. */
function initialiserOf(type: ObjectType): readonly Property[] | undefined {
  const whole = wholeParameter(type);
  if (!whole || whole.parameter.omittable) return undefined;
  const own = new Map(type.properties.map((property) => [property.name, property]));
  const given = whole.data.index ? type.properties : whole.data.properties;
  return given.flatMap((property) => {
    const namesake = own.get(property.name);
    if (namesake?.computed) return property.omittable || namesake === property ? [] : [property];
    const sameType = namesake?.use.type.kind === property.use.type.kind;
    return [namesake && sameType ? { ...namesake, hasDefault: namesake.hasDefault && property.omittable } : property];
  });
}

function usedParameters(type: ObjectType): readonly Property[] {
  return wholeParameter(type) ? [] : (type.class?.constructorParameters ?? []);
}
