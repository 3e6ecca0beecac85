import type { Location } from '../../../compiler/src/model/source-text.js';

/** A TypeScript type that is yet to be printed. A string is printed as it is. */
export type TsType =
  | string
  | Model
  | { readonly kind: 'list'; readonly element: TsType; readonly readonly: boolean }
  | { readonly kind: 'tuple'; readonly elements: readonly TsType[] }
  | { readonly kind: 'union'; readonly members: readonly TsType[] };

/** An object type. */
export interface Model {
  readonly kind: 'model';
  readonly fields: Map<string, Field>;
  /** It has further columns, whose names are not known. */
  open: boolean;
  /** Unset for one that is written where it is used. */
  readonly declaration: Declaration | undefined;
}

export interface Declaration {
  /** Names for the interface, the best first. */
  readonly names: readonly string[];
  /** What it stands for. The mapper file of that XML declares it. */
  readonly at: Location;
}

export interface Field {
  readonly type: TsType;
  readonly optional: boolean;
  /** Only its name says that it is one object and not a list. */
  readonly guess?: boolean | undefined;
}

export function newModel(declaration?: Declaration): Model {
  return { kind: 'model', fields: new Map(), open: false, declaration };
}

export function listOf(element: TsType, readonly = false): TsType {
  return { kind: 'list', element, readonly };
}

/** Each type once, with `null` last. No type at all is `unknown`. */
export function oneOf(types: readonly TsType[]): TsType {
  const members: TsType[] = [];
  for (const type of types.flatMap(membersOf)) if (!members.some((other) => isSame(type, other))) members.push(type);
  if (members.length === 0 || members.includes('unknown')) return 'unknown';
  members.sort((a, b) => Number(a === 'null') - Number(b === 'null'));
  return members.length === 1 ? (members[0] as TsType) : { kind: 'union', members };
}

export function orNull(type: TsType, nullable = true): TsType {
  return nullable ? oneOf([type, 'null']) : type;
}

export function membersOf(type: TsType): readonly TsType[] {
  return typeof type !== 'string' && type.kind === 'union' ? type.members : [type];
}

/** The types that a type is directly made of. */
export function partsOf(type: TsType): readonly TsType[] {
  if (typeof type === 'string') return [];
  if (type.kind === 'model') return [...type.fields.values()].map((field) => field.type);
  return type.kind === 'list' ? [type.element] : type.kind === 'tuple' ? type.elements : type.members;
}

function isSame(a: TsType, b: TsType): boolean {
  if (typeof a === 'string' || typeof b === 'string' || a.kind === 'model' || a.kind !== b.kind) return a === b;
  const [left, right] = [partsOf(a), partsOf(b)];
  return left.length === right.length && left.every((part, index) => isSame(part, right[index] as TsType));
}
