import { beanProperty } from '../../../../runtime/src/dynamic/lookup.js';
import type { Access } from '../../model/template.js';
import { ANY, type Type, type TypeUse } from '../../model/types.js';
import { alternatives, choiceUse, NULL, NUMBER, STRING, through, unionOf } from './uses.js';

export interface Member {
  readonly use: TypeUse;
  readonly access: Access;
}

/** A property that the type, or some alternative of it, declares. */
export function declaredMember(type: Type, name: string): Member | undefined {
  return alternatives(type).some((member) => propertyOf(member, name)) ? memberOf(type, name) : undefined;
}

/** A declared property, or what an index signature or a Map holds under any key. */
export function memberOf(type: Type, name: string): Member | undefined {
  const found = alternatives(type).map((member): Member | undefined => {
    const property = propertyOf(member, name);
    // A getter is run only if it is needed, and `toString` must not be found on `Object.prototype`.
    if (property) return { use: property.use, access: property.computed || name in {} ? 'key' : 'field' };
    const value = keyedValue(member);
    return value && { use: through(value, NULL), access: 'key' };
  });
  if (found.length === 1 || !found.some(Boolean)) return found[0];
  const plain = alternatives(type).every(({ kind }, index) => kind === 'object' && found[index]?.access !== 'key');
  return { use: unionOf(found.map((member) => member?.use ?? NULL)), access: plain ? 'field' : 'key' };
}

export function propertyNames(type: Type): string[] {
  return alternatives(type)
    .flatMap((member) => (member.kind === 'object' ? member.properties : []))
    .map(({ name }) => name);
}

export function methodNames(type: Type): string[] {
  return alternatives(type).flatMap((member) => (member.kind === 'object' ? member.methods : []));
}

/** The class's `isOpen()` or `getOpen()`, for `open`. */
export function getterOf(type: Type, name: string): string | undefined {
  return methodNames(type).find((method) => beanProperty(method) === name);
}

/** What a loop over the type gives as its index and its item. Unset when it is no collection. */
export function elementsOf({ type, conversion }: TypeUse): { index: TypeUse; item: TypeUse } | undefined {
  const found = alternatives(type).flatMap((member) => elementsOfOne(member) ?? []);
  if (found.length === 0) return undefined;
  const item = unionOf(found.map(({ item }) => item));
  return {
    index: unionOf(found.map(({ index }) => index)),
    item: conversion?.kind === 'enum' ? { ...item, conversion } : item,
  };
}

function elementsOfOne(type: Type): { index: TypeUse; item: TypeUse } | undefined {
  switch (type.kind) {
    case 'any':
      return { index: { ...ANY, type }, item: { ...ANY, type } };
    case 'array':
      return { index: NUMBER, item: type.element };
    case 'tuple':
      return { index: NUMBER, item: unionOf(type.elements) };
    case 'map':
      return { index: type.key, item: type.value };
    case 'object': {
      if (type.index) return { index: STRING, item: type.index };
      const { properties } = type;
      if (properties.length === 0) return undefined;
      return { index: choiceUse(properties.map(({ name }) => name)), item: unionOf(properties.map(({ use }) => use)) };
    }
    default:
      return undefined;
  }
}

function propertyOf(type: Type, name: string) {
  return type.kind === 'object' ? type.properties.find((property) => property.name === name) : undefined;
}

function keyedValue(type: Type): TypeUse | undefined {
  if (type.kind === 'any') return { ...ANY, type };
  return type.kind === 'object' ? type.index : type.kind === 'map' ? type.value : undefined;
}
