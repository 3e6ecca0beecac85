import type { ResultMapSource } from '../../../compiler/src/model/statement.js';
import type { JavaClass } from './classes.js';
import { boundType, type Scalar } from './scalars.js';
import { listOf, type Model, membersOf, newModel, oneOf, orNull, type TsType } from './types.js';
import { Usage } from './usage.js';

const DAY: readonly Scalar[] = ['day'];

/** Turns what statements do with a value into its type. */
export class UsageTypes {
  constructor(private readonly cursorType: (map: ResultMapSource) => TsType) {}

  /** Every property may be left out, as any of a Java object's may be null. */
  fill(model: Model, usage: Usage, bean: JavaClass | undefined, mayBeMap = false): Model {
    const members = new Map([...usage.members, ...(usage.measures?.members ?? [])]);
    for (const name of new Set([...(bean?.properties.keys() ?? []), ...members.keys()])) {
      const member = members.get(name) ?? new Usage();
      // Any value is a condition in OGNL, but one that is nothing else, in an object that is no map, is a flag.
      const isFlag = member.isCondition && !member.isValue && !mayBeMap;
      const type = this.of(member, isFlag && member.hints.size === 0 ? ['boolean'] : bean?.scalarsOf(name));
      model.fields.set(name, { type: orNull(type), optional: true });
    }
    return model;
  }

  /** `declared` is the statement's `parameterType`, which files also use for the elements of a list. */
  of(usage: Usage, known: readonly Scalar[] = [], declared?: Scalar): TsType {
    const { element, members, measures, cursor } = usage;
    if (cursor) return this.cursorType(cursor);
    const isMap = [...(measures?.members.keys() ?? [])].some((name) => /^(?:keys|keySet|values)$/.test(name));
    const isMixed = [usage.isValue, element, members.size > 0].filter(Boolean).length > 1;
    if (usage.isOpaque || isMixed || (isMap && members.size === 0)) return 'unknown';
    if (element) {
      const item = orNull(this.of(element, [], declared), element.isLeaf || element.isTested);
      if (!usage.isKeyed) return listOf(item, true);
      return membersOf(item).every((member) => typeof member === 'string') ? keyedBy(item) : 'unknown';
    }
    if (members.size > 0) return this.fill(newModel(), usage, undefined);
    if (declared) return boundType([declared]);
    const scalars = [...usage.scalars, ...known];
    if (scalars.length > 0) return boundType([...scalars, ...usage.places, ...(usage.hints.has('day') ? DAY : [])]);
    return usage.isCondition || measures ? 'unknown' : boundType([...usage.places, ...usage.hints]);
  }
}

function keyedBy(item: TsType): TsType {
  const value = membersOf(item).join(' | ');
  return oneOf([listOf(item, true), `Readonly<Record<string, ${value}>>`, `ReadonlyMap<unknown, ${value}>`]);
}
