import { simpleName } from '../../../compiler/src/check/value.js';
import type { StatementSource } from '../../../compiler/src/model/statement.js';
import { allNodes } from '../../../compiler/src/model/template.js';
import { isJavaCollection } from '../../../compiler/src/read/xml/mappings.js';
import { LIST_NAMES } from '../../../runtime/src/dynamic/lookup.js';
import { beanOf } from './names.js';
import { isJavaMap, javaScalar } from './scalars.js';
import { keyScalar, Usage } from './usage.js';

/** The forms in which a statement takes its one argument. */
export interface Argument {
  readonly statement: StatementSource;
  readonly usage: Usage;
  /** A value that may be passed as it is, with the name that the SQL knows it by, as with Java's `@Param`. */
  readonly bare: { readonly name: string; readonly usage: Usage } | undefined;
  /** An object with the SQL's names as its properties may be passed. */
  readonly takesObject: boolean;
  /** The part of the argument that is of the class in `parameterType`. */
  readonly bean: Usage | undefined;
}

/** Also adds the statement's `keyProperty` to `usage`. */
export function argumentOf(variants: readonly StatementSource[], usage: Usage): Argument {
  const statement = variants[0] as StatementSource;
  const { notation, parameterType } = statement;
  const hasBean = beanOf(parameterType) !== undefined;
  const sole = soleValue(usage);
  const keyed = variants.filter((variant) => variant.keys?.properties.length);
  const owner = sole && keyed.length > 0 ? keyOwner(sole.name, sole.usage, parameterType) : undefined;
  for (const variant of keyed) addKeys(variant, owner ?? usage, owner && sole?.name);
  const asObject = { statement, usage, bare: undefined, takesObject: true, bean: hasBean ? usage : undefined };
  const asBare = (bean?: Usage): Argument => ({
    ...asObject,
    bare: sole,
    takesObject: false,
    bean: hasBean ? bean : undefined,
  });

  if (owner) return asBare(owner);
  if (!sole) return answersToAll(statement, usage) ? { ...asObject, bare: allAsOne(usage) } : asObject;
  if (sole.usage === usage) return asBare(usage.element);
  // iBATIS insists on the declared class. MyBatis takes whatever it is given.
  if (notation === 'ibatis' && parameterType !== undefined)
    return hasBean || isJavaMap(parameterType) ? asObject : asBare();
  if (keyed.length > 0 || sole.usage.isWritten || sole.usage.members.size > 0) return asObject;
  if (!sole.usage.element) return javaScalar(parameterType) ? asBare() : { ...asObject, bare: sole };
  if (!LIST_NAMES.includes(sole.name)) return hasBean ? asObject : { ...asObject, bare: sole };
  // For a list, files name the class of its elements.
  return { ...asObject, bare: sole, bean: hasBean ? sole.usage.element : undefined };
}

/** The only value that the SQL reads: the argument itself, or the one name that it uses. */
function soleValue(usage: Usage): Argument['bare'] {
  const [first, second] = usage.members;
  if (second) return undefined;
  if (first && !usage.isValue && !usage.element) return { name: first[0], usage: first[1] };
  if (first) usage.absorb(first[1]);
  usage.members.clear();
  return { name: usage.element ? 'list' : 'value', usage };
}

/** Whether several names may all mean one scalar: it is declared, or it is looked for in one column OR another. */
function answersToAll({ parameterType, body }: StatementSource, { members }: Usage): boolean {
  if (![...members.values()].every((member) => member.isLeaf && !member.isWritten)) return false;
  if (parameterType !== undefined) return javaScalar(parameterType) !== undefined;
  const sql = [...allNodes(body)].map((node) => (node.kind === 'text' ? node.source.text : '')).join(' ');
  return /\bOR\b/i.test(sql) && !/\b(?:AND|SET|VALUES|LIMIT)\b/i.test(sql);
}

function allAsOne(usage: Usage): Argument['bare'] {
  const one = new Usage();
  for (const member of usage.members.values()) one.absorb(member);
  return { name: usage.members.has('value') ? 'argument' : 'value', usage: one };
}

/** MyBatis writes keys to the elements of a sole list, and to a sole `@Param` object. */
function keyOwner(name: string, usage: Usage, parameterType: string | undefined): Usage | undefined {
  const isDeclaredList = LIST_NAMES.includes(name) || isJavaCollection(parameterType);
  if (usage.element) return isDeclaredList || !isJavaMap(parameterType) ? usage.element : undefined;
  const isNamesake = parameterType === undefined || simpleName(parameterType).toLowerCase() === name.toLowerCase();
  return usage.members.size > 0 && isNamesake ? usage : undefined;
}

function addKeys(statement: StatementSource, owner: Usage, prefix: string | undefined): void {
  const properties = statement.keys?.properties ?? [];
  for (const property of properties) {
    const steps = property.split('.');
    if (steps.length > 1 && steps[0] === prefix) steps.shift();
    const key = steps.reduce((object, step) => (object.element ?? object).member(step), owner);
    const scalar = properties.length === 1 ? keyScalar(statement) : undefined;
    if (scalar) key.scalars.add(scalar);
    Object.assign(key, { isValue: true, isWritten: true });
  }
}
