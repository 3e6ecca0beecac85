import type { Location } from '../model/source-text.js';
import type { ChoiceType, Conversion, Type, TypeUse, ValueModel } from '../model/types.js';
import type { CheckContext } from './context.js';

const BUILT_IN_HANDLER = /^(?:org\.apache\.ibatis\.type|com\.ibatis\.sqlmap\.engine\.type)\.\w+$/;
const ENUM_HANDLERS: Record<string, 'name' | 'ordinal'> = {
  EnumTypeHandler: 'name',
  EnumOrdinalTypeHandler: 'ordinal',
};
/** PostgreSQL's own limit, which also ends a type that is an array of itself. */
const MAX_DIMENSIONS = 6;

/** How a type is converted, or undefined when it does not fit in one column. */
export function valueOf(use: TypeUse): ValueModel | undefined {
  return convert(use.type, use.conversion, 0);
}

/** The conversion that XML asks for with `typeHandler`. */
export function handledValue(
  typeHandler: string,
  use: TypeUse,
  at: Location,
  context: CheckContext,
): ValueModel | undefined {
  const name = simpleName(typeHandler);
  if (BUILT_IN_HANDLER.test(typeHandler)) {
    const storage = ENUM_HANDLERS[name];
    const value = storage && !hasHandler(use) ? convert(use.type, { kind: 'enum', storage }, 0) : valueOf(use);
    if (value && (storage !== 'ordinal' || (value.kind !== 'any' && !isText(value)))) return value;
    context.report({
      code: 'TB1210',
      at,
      message: `${name} cannot convert the type ${use.text}.`,
      suggestion: `Declare ${storage ? 'an enum or a union of literals' : 'a type that fits in one column'}.`,
    });
    return undefined;
  }
  const handler = context.findExport(name) ?? context.findExport(name.charAt(0).toLowerCase() + name.slice(1));
  if (handler) return { kind: 'handler', handler };
  const own = use.conversion && valueOf(use);
  if (own) return own;
  context.report({
    code: 'TB1210',
    at,
    message: `The type handler ${typeHandler} is a Java class, and nothing stands in for it.`,
    suggestion: `Export a defineTypeHandler({ fromDb, toDb }) named ${name} from the mapper's file.`,
  });
  return undefined;
}

/** A Java class's name without its package or its outer class. */
export function simpleName(javaType: string): string {
  return javaType.slice(Math.max(javaType.lastIndexOf('.'), javaType.lastIndexOf('$')) + 1);
}

function hasHandler(use: TypeUse): boolean {
  return use.conversion?.kind === 'handler';
}

function isText(value: ValueModel): boolean {
  return value.kind === 'scalar' && value.scalar === 'string';
}

function convert(type: Type, conversion: Conversion | undefined, depth: number): ValueModel | undefined {
  if (conversion && conversion.kind !== 'enum') return conversion;
  switch (type.kind) {
    case 'scalar':
      return { kind: 'scalar', scalar: type.scalar };
    case 'choice':
      return choiceOf(type, conversion?.storage ?? 'value');
    case 'any':
      return { kind: 'any' };
    case 'array': {
      if (depth >= MAX_DIMENSIONS) return undefined;
      const { element: use } = type;
      const element = convert(use.type, conversion ?? use.conversion, depth + 1);
      return element && { kind: 'array', element, nullableElements: use.nullable };
    }
    case 'union': {
      const members = type.members.map((member) => convert(member, conversion, depth));
      return members.every((member) => member !== undefined) ? { kind: 'union', members } : undefined;
    }
    default:
      return undefined;
  }
}

function choiceOf({ members }: ChoiceType, storage: 'value' | 'name' | 'ordinal'): ValueModel {
  return { kind: 'choice', members: members.map((member) => ({ value: member.value, stored: member[storage] })) };
}
