import { looseName } from '../../../../runtime/src/rows/column-names.js';
import type { ColumnValue, Field, ScalarShape, Shape, ValueField, VariantShape } from '../../model/result.js';
import type { Location } from '../../model/source-text.js';
import { type ObjectType, plainUse, type Type, type TypeUse } from '../../model/types.js';
import { valueOf } from '../value.js';
import { columnValue, reportUnmappable, whenNullOf } from './column-value.js';
import { type Planner, typeId } from './planner.js';
import {
  constructionOf,
  emptyShape,
  fieldBase,
  labelOf,
  mayStayUnfilled,
  obstacleTo,
  type Slot,
  slotsOf,
} from './slots.js';

/** The object types that a type is, or is a union of. Undefined when it may be anything else. */
export function objectsOf(type: Type): readonly ObjectType[] | undefined {
  const members = type.kind === 'union' ? type.members : [type];
  return members.every((member) => member.kind === 'object') ? members : undefined;
}

export function namesOf(union: readonly ObjectType[]): string {
  return union
    .map(({ name, properties }) => name ?? `{ ${properties.map((each) => each.name).join(', ')} }`)
    .join(' or ');
}

/** The element of an array or a Set, or else the type itself. */
export function childOf(use: TypeUse): { child: TypeUse; collection: 'array' | 'set' | undefined } {
  if (use.type.kind !== 'array') return { child: use, collection: undefined };
  return { child: use.type.element, collection: use.type.isSet ? 'set' : 'array' };
}

/** A value that stands alone, and is not a property. */
export function loneField(value: ColumnValue, at: Location, column?: string): ValueField {
  return { kind: 'value', property: '', at, target: 'property', optional: false, omittable: false, ...value, column };
}

export function scalarShape(field: ValueField): ScalarShape {
  return { kind: 'scalar', field };
}

/** How objects are read when nothing but their type says. `hint` names a type that has no name. */
export function typedShape(planner: Planner, objects: readonly ObjectType[], hint: string, at: Location): Shape {
  const [type] = objects;
  if (!type || objects.length > 1) return unionShape(planner, objects, hint, at);
  const id = `${planner.notation === 'tag' ? 'tag' : 'xml'} ${typeId(type)}`;
  return planner.shape(id, emptyShape(planner, id, type.name ?? hint, type, at), () => {
    if (obstacleTo(type)) return {};
    const slots = slotsOf(type);
    const fields = slots.flatMap((slot) => typedField(planner, type, slot) ?? []);
    const tagged = slots.filter((slot) => slot.isId);
    const keys = tagged.length > 0 ? tagged : slots.filter((slot) => looseName(slot.name) === 'id').slice(0, 1);
    return {
      fields,
      identity: {
        kind: 'fields' as const,
        fields: fields.filter(({ property }) => keys.some(({ name }) => name === property)),
      },
      rest: restOf(planner, type, at),
      class: constructionOf(type, fields),
    };
  });
}

export function restOf(planner: Planner, { index, name }: ObjectType, at: Location): ColumnValue | undefined {
  if (!index) return undefined;
  const label = `The index signature${name ? ` of ${name}` : ''}`;
  const rest = columnValue(planner, index, label, at);
  if (!rest) reportUnmappable(planner, index, label, at);
  return rest;
}

/** How a slot is filled when nothing but its type says. Undefined when it is left as it is. */
export function typedField(planner: Planner, owner: ObjectType, slot: Slot): Field | undefined {
  const { use } = slot;
  const at = planner.placeOf(slot);
  const label = labelOf(owner, slot);
  const value = columnValue(planner, use, label, at);
  if (value) {
    // In XML a bean is often filled in part, as in Java.
    const hasDefault = slot.hasDefault && !(slot.defaultIsBlank && planner.notation === 'tag');
    return { kind: 'value', ...fieldBase({ ...slot, hasDefault }, at), ...value, column: slot.column };
  }

  const { child, collection } = childOf(use);
  const objects = objectsOf(child.type);
  const isUsable = objects?.every((type) => !obstacleTo(type) && (type.properties.length > 0 || type.class));
  if (slot.hasDefault && !isUsable && slot.column === undefined) return undefined;
  // In XML, nested objects are a result map's business, except that a dotted column can fill a simple one.
  if (planner.notation !== 'tag' && mayStayUnfilled(slot) && (collection || !isUsable || !objects?.every(isFlat))) {
    return undefined;
  }
  if (!objects || objects.some((type) => type.index && type.properties.length === 0)) {
    reportUnmappable(planner, use, label, at);
    return undefined;
  }
  return {
    kind: 'nested',
    ...fieldBase(slot, at),
    shape: typedShape(planner, objects, slot.name, at),
    collection,
    whenNull: whenNullOf(use),
    origin: 'type',
    prefix: slot.column,
    notNullColumns: [],
  };
}

function isFlat(type: ObjectType, _: number, union: readonly ObjectType[]): boolean {
  return union.length === 1 && slotsOf(type).every((slot) => mayStayUnfilled(slot) || valueOf(slot.use));
}

function unionShape(planner: Planner, objects: readonly ObjectType[], name: string, at: Location): Shape {
  const id = `${planner.notation === 'tag' ? 'tag' : 'xml'} ${objects.map(typeId).join('|')}`;
  const { slot, choices } = discriminantOf(objects) ?? {};
  const members = choices?.flat() ?? [];
  const use = slot?.use ?? plainUse({ kind: 'nothing' }, 'never');
  const field = {
    ...loneField({ use, value: { kind: 'choice', members }, whenNull: 'error' }, at, slot?.column),
    property: slot?.name ?? '',
  };
  const empty: VariantShape = { kind: 'variant', id, name, mapped: false, field, cases: [], otherwise: undefined };
  return planner.shape(id, empty, () => {
    if (!choices) {
      planner.report({
        code: 'TB1204',
        at,
        message: `Nothing in a row says whether it is ${namesOf(objects)}.`,
        suggestion: 'Give each a property of the same name whose type is a different literal.',
      });
      return {};
    }
    const cases = objects.flatMap((type, index) => {
      const own = choices[index] ?? [];
      const shape = typedShape(planner, [type], `${own[0]?.value} ${name}`, at);
      return own.map(({ value }) => ({ value: String(value), shape }));
    });
    return { cases };
  });
}

/** A property that every member has, with literals of its own. */
function discriminantOf(objects: readonly ObjectType[]) {
  const slots = objects.map(slotsOf);
  for (const slot of slots[0] ?? []) {
    const values = slots.map((each) => {
      const use = each.find(({ name }) => name === slot.name)?.use;
      return use && whenNullOf(use) === 'error' ? valueOf(use) : undefined;
    });
    if (!values.every((value) => value?.kind === 'choice')) continue;
    const choices = values.map(({ members }) => members);
    const all = choices.flat();
    if (new Set(all.map(({ value }) => String(value))).size === all.length) return { slot, choices };
  }
  return undefined;
}
