import type { Expression } from '../../model/template.js';
import { ANY, type Literal, plainUse, type ScalarName, type Type, type TypeUse } from '../../model/types.js';

/** An expression after checking. */
export type Typed = Expression & { readonly use: TypeUse };

/** What comparisons and methods care about. */
export type Kind = 'text' | 'number' | 'boolean' | 'date' | 'bytes' | 'list' | 'object' | 'other';

export const STRING = scalarUse('string');
export const NUMBER = scalarUse('number');
export const BOOLEAN = scalarUse('boolean');
/** Text made only of literals and numbers, which is safe to paste. */
export const FIXED_TEXT = scalarUse('string');
export const FRAGMENT = plainUse({ kind: 'fragment' }, 'SqlFragment');
export const NULL: TypeUse = { type: { kind: 'nothing' }, nullable: true, optional: true, text: 'null' };
/** The type of what has been reported, which fits everywhere so that one mistake is one error. */
export const FAILED: TypeUse = { ...ANY, type: { kind: 'any' } };

const SCALAR_KINDS: Readonly<Record<ScalarName, Kind>> = {
  string: 'text',
  number: 'number',
  bigint: 'number',
  boolean: 'boolean',
  date: 'date',
  bytes: 'bytes',
  buffer: 'bytes',
};

export function scalarUse(scalar: ScalarName): TypeUse {
  return plainUse({ kind: 'scalar', scalar, branded: false }, scalar);
}

export function listUse(element: TypeUse): TypeUse {
  return plainUse({ kind: 'array', element, isSet: false }, `${element.text}[]`);
}

export function choiceUse(values: readonly Literal[]): TypeUse {
  const members = values.map((value, ordinal) => ({ value, name: String(value), ordinal }));
  return plainUse({ kind: 'choice', members }, values.map(literalText).join(' | '));
}

export function literalText(value: Literal): string {
  return typeof value === 'string' ? `'${value}'` : String(value);
}

export function constant(value: Literal | null | undefined, at: Expression['at']): Typed {
  return { kind: 'literal', at, value, use: value == null ? NULL : choiceUse([value]) };
}

export function hasFailed({ type }: TypeUse): boolean {
  return type === FAILED.type;
}

export function mayBeAbsent(use: TypeUse): boolean {
  return use.nullable || use.optional;
}

/** The type of what is reached through `sources`: it is absent whenever one of them is. */
export function through(use: TypeUse, ...sources: TypeUse[]): TypeUse {
  return sources.some(mayBeAbsent) ? { ...use, nullable: true, optional: true } : use;
}

export function alternatives(type: Type): readonly Type[] {
  return type.kind === 'union' ? type.members : type.kind === 'nothing' ? [] : [type];
}

export function unionOf(uses: readonly TypeUse[]): TypeUse {
  const present = uses.filter((use) => use.type.kind !== 'nothing');
  const [first = NULL] = present;
  const flags = { nullable: uses.some((use) => use.nullable), optional: uses.some((use) => use.optional) };
  const text = [...new Set(uses.map((use) => use.text))].join(' | ');
  if (present.some(({ conversion }) => JSON.stringify(conversion) !== JSON.stringify(first.conversion))) {
    return { type: { kind: 'unsupported', reason: 'its alternatives are stored in different ways' }, ...flags, text };
  }
  const loose = present.find(hasFailed) ?? present.find((use) => use.type.kind === 'any');
  if (loose) return loose;
  const members = distinct(present.flatMap((use) => alternatives(use.type)));
  return {
    ...first,
    ...flags,
    text,
    type: members.length > 1 ? { kind: 'union', members } : (members[0] ?? NULL.type),
  };
}

function distinct(types: readonly Type[]): Type[] {
  const literals = new Map(
    types.flatMap((type) => (type.kind === 'choice' ? type.members : [])).map((member) => [member.value, member]),
  );
  const others = types.filter((type) => type.kind !== 'choice');
  const byKey = new Map(
    others.map((type) => [type.kind === 'scalar' && type !== FIXED_TEXT.type ? type.scalar : type, type]),
  );
  return [
    ...byKey.values(),
    ...(literals.size > 0 ? [{ kind: 'choice', members: [...literals.values()] } as const] : []),
  ];
}

/** Literals as the scalars that they are instances of. */
export function widened(use: TypeUse): TypeUse {
  if (use.conversion) return use;
  const scalars = alternatives(use.type).flatMap((type) =>
    type.kind === 'choice'
      ? type.members.map(({ value }) => scalarUse(typeof value as ScalarName))
      : plainUse(type, ''),
  );
  return { ...use, type: unionOf(scalars).type };
}

/** Unset when only the call can tell. */
export function kindsOf({ type }: TypeUse): ReadonlySet<Kind> | undefined {
  if (type.kind === 'any' || type.kind === 'nothing') return undefined;
  return new Set(
    alternatives(type).flatMap((member): Kind[] => {
      if (member.kind === 'scalar') return [SCALAR_KINDS[member.scalar]];
      if (member.kind === 'choice') return member.members.map(({ value }) => SCALAR_KINDS[typeof value as ScalarName]);
      if (isListType(member)) return ['list'];
      return [isObjectType(member) ? 'object' : 'other'];
    }),
  );
}

export function mayBe(use: TypeUse, ...kinds: readonly Kind[]): boolean {
  const own = kindsOf(use);
  return !own || kinds.some((kind) => own.has(kind));
}

export function isOnly(use: TypeUse, kind: Kind): boolean {
  const own = kindsOf(use);
  return own?.size === 1 && own.has(kind);
}

export function isListType(type: Type): boolean {
  return type.kind === 'array' || type.kind === 'tuple';
}

export function isObjectType(type: Type): boolean {
  return type.kind === 'object' || type.kind === 'map';
}

/** Whether no caller can choose the text that `${}` would paste, but through `identifier()` or `rawSql()`. */
export function isSafeToPaste({ type }: TypeUse): boolean {
  return alternatives(type).every(
    (member) =>
      member === FIXED_TEXT.type ||
      member.kind === 'choice' ||
      member.kind === 'fragment' ||
      (member.kind === 'scalar' && ['number', 'bigint', 'boolean'].includes(member.scalar)),
  );
}
