import { looseName } from '../../../../runtime/src/rows/column-names.js';
import { didYouMean } from '../../model/problem.js';
import type { ResultMapping, ResultMapSource } from '../../model/statement.js';
import type { ObjectType } from '../../model/types.js';
import type { Planner } from './planner.js';
import { type Slot, slotsOf } from './slots.js';

/** What fills a slot: one mapping, the dotted properties `within` it, or neither. */
export interface Assignment {
  readonly slot: Slot;
  mapping?: ResultMapping;
  within?: ResultMapSource;
}

const innerMaps = new WeakMap<ResultMapSource, Map<string, ResultMapSource>>();

/** Pairs a result map's elements with a type's slots. */
export function assignSlots(planner: Planner, map: ResultMapSource, type: ObjectType): Assignment[] {
  const declared: readonly Assignment[] = slotsOf(type).map((slot) => ({ slot }));
  const assignments = [...declared];
  const named = (name: string, mapping: ResultMapping): Assignment | undefined => {
    const known =
      assignments.find(({ slot }) => slot.name === name) ??
      declared.find(({ slot }) => looseName(slot.name) === looseName(name));
    if (known) return known;
    if (type.index) return addIndexed(assignments, name, mapping, type);
    const isGetter = type.properties.some((property) => property.name === name);
    planner.report({
      code: 'TB1211',
      at: mapping.at,
      message: `${type.name ?? 'The type'} has no property '${name}'${isGetter ? ' that can be set' : ''}.`,
      suggestion: didYouMean(
        name,
        assignments.map(({ slot }) => slot.name),
      ),
    });
    return undefined;
  };

  for (const mapping of [...map.constructorArgs, ...map.mappings]) {
    if (mapping.property === undefined) continue;
    const [first = '', ...rest] = mapping.property.split('.');
    const assignment = named(first, mapping);
    if (!assignment) continue;
    if (rest.length === 0) assignment.mapping = mapping;
    else assignment.within = innerMap(map, first);
    if (assignment.mapping && assignment.within) {
      const message = `'${first}' is mapped both whole and by its properties.`;
      planner.report({ code: 'TB1213', at: mapping.at, message, suggestion: 'Keep one of the two.' });
    }
  }
  assignUnnamed(planner, map, type, assignments);
  return assignments;
}

/**
 * `<constructor>` arguments without names go to a class's parameters in order. Without such a constructor, one whose
 * column is named after a property fills that, and the others fill the properties that are left, in order.
 */
function assignUnnamed(planner: Planner, map: ResultMapSource, type: ObjectType, assignments: Assignment[]): void {
  const free = (): Assignment[] => assignments.filter(({ mapping, within }) => !mapping && !within);
  const unnamed = map.constructorArgs.filter(({ property }) => property === undefined);
  const isPositional = (type.class?.constructorParameters.length ?? 0) >= Math.max(unnamed.length, 2);
  const left = unnamed.filter((mapping) => {
    if (isPositional || mapping.kind !== 'column') return true;
    const namesake = free().find(({ slot }) => looseName(slot.column ?? slot.name) === looseName(mapping.column));
    if (namesake) namesake.mapping = mapping;
    return !namesake;
  });
  for (const mapping of left) {
    const column = mapping.kind === 'column' ? mapping.column : `arg${map.constructorArgs.indexOf(mapping)}`;
    const next = free()[0] ?? (type.index && addIndexed(assignments, column, mapping, type));
    if (next) {
      next.mapping = mapping;
      continue;
    }
    planner.report({
      code: 'TB1211',
      at: mapping.at,
      message: `${type.name ?? 'The type'} has nothing left for this constructor argument to fill.`,
      suggestion: 'Add a parameter or a property for it, in the order of the arguments.',
    });
  }
}

/** A key that only an index signature allows. */
function addIndexed(
  assignments: Assignment[],
  name: string,
  { at }: ResultMapping,
  { index }: ObjectType,
): Assignment | undefined {
  if (!index) return undefined;
  const flags = { isId: false, omittable: true, hasDefault: false, computed: false };
  const assignment = { slot: { name, use: index, at, column: undefined, target: 'property', ...flags } as const };
  assignments.push(assignment);
  return assignment;
}

/** The mappings of `first.…`, as a map of their own. It is the same each time, so that its function is shared. */
function innerMap(map: ResultMapSource, first: string): ResultMapSource {
  const known = innerMaps.get(map) ?? new Map<string, ResultMapSource>();
  innerMaps.set(map, known);
  const inner = known.get(first) ?? {
    ...map,
    id: `${map.id}.${first}`,
    javaType: undefined,
    autoMapping: false,
    groupBy: [],
    constructorArgs: [],
    discriminator: undefined,
    mappings: [...map.constructorArgs, ...map.mappings]
      .filter(({ property }) => property?.startsWith(`${first}.`))
      .map((mapping) => ({ ...mapping, property: mapping.property?.slice(first.length + 1), isId: false })),
  };
  known.set(first, inner);
  return inner;
}
