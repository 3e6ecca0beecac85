import type { ColumnValue, WhenNull } from '../../model/result.js';
import type { Location } from '../../model/source-text.js';
import type { Type, TypeUse, ValueModel } from '../../model/types.js';
import { valueOf } from '../value.js';
import type { Planner } from './planner.js';

const MAX_JSON_TYPES = 1000;

export function whenNullOf({ nullable, optional }: TypeUse): WhenNull {
  return nullable ? 'null' : optional ? 'undefined' : 'error';
}

/** How one column is read as `use`, or undefined when it does not fit in one. `label` names it in messages. */
export function columnValue(
  planner: Planner,
  use: TypeUse,
  label: string,
  at: Location,
  value: ValueModel | undefined = valueOf(use),
): ColumnValue | undefined {
  if (!value) return undefined;
  const lost = lostPart(use.type, value, true);
  if (lost) {
    planner.report({
      code: 'TB1203',
      at,
      message: `${label} holds ${lost}, which would not be read back as one.`,
      suggestion: 'Declare what is stored, or convert it with a @Handler, such as a zod codec.',
    });
  }
  return { use, value, whenNull: whenNullOf(use) };
}

export function reportUnmappable(planner: Planner, use: TypeUse, label: string, at: Location): void {
  const { type } = use.type.kind === 'array' ? use.type.element : use;
  const unsupported = (type.kind === 'union' ? type.members : [type]).find((member) => member.kind === 'unsupported');
  const reason = unsupported?.reason ?? `${use.text} is neither one column's value nor an object made of columns`;
  planner.report({
    code: 'TB1201',
    at,
    message: `${label} cannot be mapped: ${reason}.`,
    suggestion: 'Change its type, or tag it @Json or @Handler to keep it in one column.',
  });
}

/** Names a part of the type that the conversion would give back as something else. */
function lostPart(type: Type, value: ValueModel, isWhole: boolean): string | undefined {
  if (value.kind === 'json') return notJson(type);
  if (value.kind === 'array' && type.kind === 'array') {
    return type.isSet && !isWhole ? 'a Set' : lostPart(type.element.type, value.element, false);
  }
  if (value.kind !== 'union' || type.kind !== 'union') return undefined;
  return value.members.map((member, index) => lostPart(type.members[index] as Type, member, false)).find(Boolean);
}

function notJson(root: Type): string | undefined {
  const types = new Set([root]);
  for (const type of types) {
    if (types.size > MAX_JSON_TYPES) break;
    if (type.kind === 'scalar' && !['string', 'number', 'boolean'].includes(type.scalar)) {
      return `${{ date: 'a Date', bigint: 'a bigint' }[type.scalar as string] ?? 'a byte array'} within JSON`;
    }
    if (type.kind === 'map') return 'a Map within JSON';
    if (type.kind === 'array' && type.isSet) return 'a Set within JSON';
    if (type.kind === 'object' && type.class && type.methods.length > 0) return `a ${type.name} within JSON`;
    for (const part of partsOf(type)) types.add(part);
  }
  return undefined;
}

function partsOf(type: Type): readonly Type[] {
  if (type.kind === 'union') return type.members;
  if (type.kind === 'array') return [type.element.type];
  if (type.kind === 'tuple') return type.elements.map((element) => element.type);
  if (type.kind !== 'object') return [];
  return [...type.properties.map(({ use }) => use.type), ...(type.index ? [type.index.type] : [])];
}
