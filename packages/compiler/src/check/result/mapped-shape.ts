import type { Field, Shape } from '../../model/result.js';
import type { Location } from '../../model/source-text.js';
import type { ResultMapping, ResultMapSource } from '../../model/statement.js';
import type { ObjectType, TypeUse } from '../../model/types.js';
import { simpleName, valueOf } from '../value.js';
import { reportUnmappable } from './column-value.js';
import { type CaseInfo, discriminatedShape, familyOf, memberFor } from './discriminator.js';
import { identityOf } from './identity.js';
import { mappedField, mappedValue, pathField } from './mapped-field.js';
import { assignSlots } from './mapped-slots.js';
import { type Planner, serialOf, typeId } from './planner.js';
import {
  constructionOf,
  emptyShape,
  fieldBase,
  labelOf,
  mayStayUnfilled,
  OPEN_RECORD,
  obstacleTo,
  type Slot,
} from './slots.js';
import { loneField, objectsOf, restOf, scalarShape, typedField } from './typed-shape.js';

const JAVA_SCALAR =
  /^_?(?:string|int|integer|long|short|byte|float|double|boolean|char|character|decimal|bigdecimal|biginteger|date|timestamp)$/i;

/** Checks result maps against types, for one statement. */
export class MapPlanner {
  /** What a map that does not say does: MyBatis maps other columns by itself only where nothing is nested. */
  private readonly autoMapsByDefault: boolean;

  constructor(
    readonly planner: Planner,
    root: ResultMapSource,
  ) {
    const mappings = familyOf(root).flatMap((map) => [...map.constructorArgs, ...map.mappings]);
    this.autoMapsByDefault = root.notation === 'mybatis' && mappings.every(({ kind }) => kind !== 'nested');
  }

  /** How `map` reads a `use`. `at` is what asks for it. */
  shape(map: ResultMapSource, use: TypeUse, at: Location): Shape | undefined {
    const isOpen = use.type.kind === 'any' && !use.conversion;
    const objects = isOpen ? [OPEN_RECORD] : use.conversion ? undefined : objectsOf(use.type);
    if (!objects || (isOpen && JAVA_SCALAR.test(simpleName(map.javaType ?? '')))) return this.scalar(map, use, at);
    if (map.discriminator) return discriminatedShape(this, map, objects, at);
    const type = memberFor(this.planner, map, objects, at);
    return type && this.object(map, type, at);
  }

  /** The map's own mappings, without its discriminator. */
  object(map: ResultMapSource, type: ObjectType, at: Location, inCase?: CaseInfo): Shape {
    const { planner } = this;
    const id = this.idOf(map, [type], inCase?.id ?? '');
    const autoMaps = this.autoMaps(map);
    const empty = emptyShape(planner, id, nameOf(map, type), type, at);
    return planner.shape(id, empty, () => {
      if (obstacleTo(type)) return {};
      const identity = identityOf(map);
      if (!autoMaps && map.mappings.length + map.constructorArgs.length === 0) {
        this.reportEmpty(map);
        return { ref: undefined, identity };
      }
      const fields = assignSlots(planner, map, type).flatMap(({ slot, mapping, within }) => {
        if (mapping) return mappedField(this, map, mapping, slot, labelOf(type, slot)) ?? [];
        if (within) return pathField(this, within, slot, labelOf(type, slot)) ?? [];
        return this.unmapped(map, type, slot, autoMaps, inCase) ?? [];
      });
      const rest = autoMaps ? restOf(planner, type, at) : undefined;
      return { fields, identity, rest, class: constructionOf(type, fields) };
    });
  }

  autoMaps(map: ResultMapSource): boolean {
    return map.autoMapping ?? this.autoMapsByDefault;
  }

  idOf(map: ResultMapSource, objects: readonly ObjectType[], context: string): string {
    return `map ${serialOf(map)} ${objects.map(typeId).join('|')} ${this.autoMapsByDefault} ${context}`;
  }

  private unmapped(
    map: ResultMapSource,
    type: ObjectType,
    slot: Slot,
    autoMaps: boolean,
    inCase?: CaseInfo,
  ): Field | undefined {
    const constant = inCase?.constantFor(slot);
    if (constant !== undefined)
      return { kind: 'constant', ...fieldBase(slot, map.at), optional: false, value: constant };
    if (autoMaps && (valueOf(slot.use) || mayStayUnfilled(slot) || slot.use.type.kind !== 'array')) {
      return typedField(this.planner, type, slot);
    }
    if (mayStayUnfilled(slot)) return undefined;
    const canAutoMap = map.notation === 'mybatis' && !autoMaps && valueOf(slot.use);
    this.planner.report({
      code: 'TB1212',
      at: map.at,
      message: `${labelOf(type, slot)} is required, but ${map.id} does not fill it.`,
      suggestion: `Map it, ${canAutoMap ? 'set autoMapping="true", ' : ''}or make the property optional.`,
    });
    return undefined;
  }

  private reportEmpty(map: ResultMapSource): void {
    this.planner.report({
      code: 'TB1215',
      severity: 'warning',
      at: map.at,
      message: `${map.id} maps no column, so it never gives an object.`,
      suggestion: `Map its properties${map.notation === 'mybatis' ? ', or set autoMapping="true"' : ''}.`,
    });
  }

  /** A map whose type is a single value reads its first column, whatever property it names. */
  private scalar(map: ResultMapSource, use: TypeUse, at: Location): Shape | undefined {
    const { planner } = this;
    const [first, ...others] = [...map.constructorArgs, ...map.mappings];
    const mapping: ResultMapping | undefined =
      others.find(({ isId }) => first?.isId && !first.property && !isId) ?? first;
    const label = `The result of ${map.id}`;
    if (mapping && (mapping.kind !== 'column' || others.some((other) => other !== mapping && other.property))) {
      planner.report({
        code: 'TB1213',
        at,
        message: `${map.id} describes an object, but the type is ${use.text}.`,
        suggestion: 'Declare an interface or a class with the properties that it maps.',
      });
      return undefined;
    }
    if (!mapping?.typeHandler && !valueOf(use)) {
      reportUnmappable(planner, use, label, at);
      return undefined;
    }
    const value = mappedValue(planner, mapping, use, label, at);
    return value && scalarShape({ ...loneField(value, mapping?.at ?? at), ...value });
  }
}

/** The map's own id, unless it is one that the reader made up for a map written inline. */
export function nameOf(map: ResultMapSource, type: ObjectType | undefined): string {
  const own = map.id.slice(map.id.lastIndexOf('.') + 1);
  return /^[\p{L}\p{N}_-]+$/u.test(own) ? own : (type?.name ?? own);
}
