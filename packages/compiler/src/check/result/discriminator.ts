import { looseName } from '../../../../runtime/src/rows/column-names.js';
import type { Shape, ValueField, VariantShape } from '../../model/result.js';
import type { Location } from '../../model/source-text.js';
import type { Discriminator, ResultMapSource } from '../../model/statement.js';
import { type Literal, type ObjectType, plainUse, type ScalarName } from '../../model/types.js';
import { simpleName, valueOf } from '../value.js';
import type { MapPlanner } from './mapped-shape.js';
import { type Planner, serialOf } from './planner.js';
import { mayStayUnfilled, type Slot, slotsOf } from './slots.js';
import { loneField, namesOf } from './typed-shape.js';

/** What a map knows from being one of a discriminator's cases. */
export interface CaseInfo {
  readonly id: string;
  /** The value of a property that the case settles without mapping it. */
  constantFor(slot: Slot): Literal | null | undefined;
}

/** A map, and every map that its discriminator leads to. */
export function familyOf(root: ResultMapSource): ResultMapSource[] {
  const family = new Set([root]);
  for (const map of family) for (const each of map.discriminator?.cases ?? []) family.add(each.map);
  return [...family];
}

/** Reads each row by the case that it names, as one type or as the member of a union that fits. */
export function discriminatedShape(
  maps: MapPlanner,
  root: ResultMapSource,
  objects: readonly ObjectType[],
  at: Location,
): Shape {
  const { planner } = maps;
  const elsewhere = new Set(familyOf(root).flatMap(propertiesOf));
  const inCase: CaseInfo = {
    id: `of ${serialOf(root)} ${objects.length > 1}`,
    constantFor({ use, name, omittable, hasDefault }) {
      if (omittable || hasDefault) return undefined;
      if (use.nullable && elsewhere.has(looseName(name))) return null;
      const members = objects.length > 1 && use.type.kind === 'choice' ? use.type.members : [];
      return members.length === 1 ? members[0]?.value : undefined;
    },
  };

  // A case may inherit its parent's discriminator, or lead back to it. Each is asked only once.
  const variant = (
    map: ResultMapSource,
    discriminator: Discriminator,
    asked: readonly string[],
    chosen?: Chosen,
  ): Shape => {
    const id = maps.idOf(map, objects, `cases ${asked.length > 0 ? inCase.id : ''} ${asked.join()}`);
    const name = map.id.slice(map.id.lastIndexOf('.') + 1);
    const field = selectorOf(discriminator);
    const empty: VariantShape = { kind: 'variant', id, name, mapped: true, field, cases: [], otherwise: undefined };
    return planner.shape(id, empty, () => {
      const path = [...asked, placeKey(discriminator)];
      const cases = discriminator.cases.flatMap(({ value, map: caseMap }) => {
        const choice = { column: discriminator.column, value };
        const next = caseMap.discriminator;
        if (next && !path.includes(placeKey(next))) return { value, shape: variant(caseMap, next, path, choice) };
        const type = memberFor(planner, caseMap, objects, caseMap.at, choice);
        return type ? { value, shape: maps.object(caseMap, type, at, inCase) } : [];
      });
      // Where the type leaves no room for the map's own object, a row that takes no case is an error.
      const own =
        objects.length > 1 ? (namedMember(map, objects, chosen) ?? wholeMember(map, objects, cases)) : objects[0];
      const needsCase = (slot: Slot): boolean =>
        !mayStayUnfilled(slot) &&
        !slot.use.nullable &&
        elsewhere.has(looseName(slot.name)) &&
        !propertiesOf(map).includes(looseName(slot.name));
      const fits = own && own.class?.constructible !== false && (maps.autoMaps(map) || !slotsOf(own).some(needsCase));
      return { cases, otherwise: fits ? maps.object(map, own, at, inCase) : undefined };
    });
  };
  return variant(root, root.discriminator as Discriminator, []);
}

interface Chosen {
  readonly column: string;
  readonly value: string;
}

/** The member of a union that a map describes: by its name, by a literal in the deciding column, or by its properties. */
export function memberFor(
  planner: Planner,
  map: ResultMapSource,
  objects: readonly ObjectType[],
  at: Location,
  chosen?: Chosen,
): ObjectType | undefined {
  const member =
    objects.length === 1
      ? objects[0]
      : (namedMember(map, objects, chosen) ??
        wholeMember(map, objects, []) ??
        only(objects.filter((type) => holds(type, map))));
  if (member) return member;
  planner.report({
    code: 'TB1214',
    at,
    message: `Nothing says whether ${map.id} gives ${namesOf(objects)}.`,
    suggestion: "Name one after the map's Java class, or give it a literal property for the discriminator's column.",
  });
  return undefined;
}

function namedMember(map: ResultMapSource, objects: readonly ObjectType[], chosen?: Chosen): ObjectType | undefined {
  const deciding = map.mappings.find(
    (mapping) => mapping.kind === 'column' && looseName(mapping.column) === looseName(chosen?.column ?? ''),
  );
  const hasLiteral = (slot: Slot): boolean => {
    const value = looseName(slot.name) === looseName(deciding?.property ?? chosen?.column ?? '') && valueOf(slot.use);
    return (
      value !== false &&
      value?.kind === 'choice' &&
      value.members.some(({ stored }) => String(stored) === chosen?.value)
    );
  };
  const javaName = simpleName(map.javaType ?? '').toLowerCase();
  return (
    only(objects.filter((type) => slotsOf(type).some(hasLiteral))) ??
    only(objects.filter((type) => type.name?.toLowerCase() === javaName))
  );
}

/** The one member, not already a case's, that has every mapped property and requires no other. */
function wholeMember(
  map: ResultMapSource,
  objects: readonly ObjectType[],
  cases: readonly { shape: Shape }[],
): ObjectType | undefined {
  const mapped = propertiesOf(map);
  const isFilled = (slot: Slot): boolean => mayStayUnfilled(slot) || mapped.includes(looseName(slot.name));
  const isTaken = (type: ObjectType): boolean =>
    cases.some(({ shape }) => shape.kind === 'object' && shape.ref && shape.ref === type.ref);
  return only(objects.filter((type) => holds(type, map) && slotsOf(type).every(isFilled) && !isTaken(type)));
}

function holds(type: ObjectType, map: ResultMapSource): boolean {
  const names = slotsOf(type).map(({ name }) => looseName(name));
  return propertiesOf(map).every((name) => names.includes(name));
}

function propertiesOf(map: ResultMapSource): string[] {
  return [...map.constructorArgs, ...map.mappings].flatMap(({ property }) =>
    property === undefined ? [] : looseName(property.split('.')[0] ?? ''),
  );
}

function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

function placeKey({ at }: Discriminator): string {
  return `${at.file}:${at.offset}`;
}

/** The column is read as its cases are written, so that `1` and `true` match a boolean on every database. */
function selectorOf({ at, column, cases, javaType }: Discriminator): ValueField {
  const values = cases.map(({ value }) => value).filter((value) => value !== 'null');
  const all = (pattern: RegExp): boolean =>
    !/string|char/i.test(javaType ?? '') && values.length > 0 && values.every((value) => pattern.test(value));
  const scalar: ScalarName = all(/^(?:true|false)$/) ? 'boolean' : all(/^(?:0|-?[1-9]\d*)$/) ? 'bigint' : 'string';
  const use = { ...plainUse({ kind: 'scalar', scalar, branded: false }, scalar), nullable: true };
  return { ...loneField({ use, value: { kind: 'scalar', scalar }, whenNull: 'null' }, at, column), property: column };
}
