import { simpleName } from '../../../compiler/src/check/value.js';
import { isIdentifier, Names } from '../../../compiler/src/emit/code.js';
import type { StatementSource } from '../../../compiler/src/model/statement.js';
import { isJavaCollection } from '../../../compiler/src/read/xml/mappings.js';
import { LIST_NAMES } from '../../../runtime/src/dynamic/lookup.js';
import type { JavaClass, JavaClasses } from './classes.js';
import { beanOf, typeName } from './names.js';
import type { QueryFacts } from './query-facts.js';
import { boundType, isJavaMap, javaScalar, type Scalar } from './scalars.js';
import { listOf, type Model, membersOf, newModel, oneOf, orNull, type TsType } from './types.js';
import { keyScalar, Usage, usageOf } from './usage.js';

/** An object with more properties than this gets an interface of its own. */
const INLINE_PROPERTIES = 3;

/** A statement has one argument, as in Java's `SqlSession` and `SqlMapClient`. */
export interface Parameter {
  readonly name: string;
  readonly type: TsType;
  readonly optional: boolean;
}

/** What a statement does with its argument. */
interface Argument {
  readonly statement: StatementSource;
  readonly usage: Usage;
  /** The one name by which the SQL knows the argument, if that may be all of it, as with Java's `@Param`. */
  readonly sole: { readonly name: string; readonly usage: Usage } | undefined;
  /** It can only be the sole value, and not an object that holds it. */
  readonly isBare: boolean;
}

/** Works out the parameters of one file's statements. Statements that take the same class share its interface. */
export class Parameters {
  private readonly arguments = new Map<readonly StatementSource[], Argument>();
  private readonly beans = new Map<JavaClass, { usage: Usage; model?: Model }>();

  /** Teaches `classes` what it finds, so make one for every file before asking any for a parameter. */
  constructor(
    statements: Iterable<readonly StatementSource[]>,
    private readonly classes: JavaClasses,
    factsOf: (statement: StatementSource) => QueryFacts,
  ) {
    for (const variants of statements) {
      const argument = argumentOf(variants, usageOf(variants, factsOf));
      this.arguments.set(variants, argument);
      const bean = argument.isBare ? undefined : classes.of(argument.statement.parameterType);
      if (!bean) continue;
      if (!this.beans.has(bean)) this.beans.set(bean, { usage: new Usage() });
      for (const [name, member] of argument.usage.members) {
        this.beans.get(bean)?.usage.member(name).absorb(member);
        if (member.isValue && !member.element && member.members.size === 0) bean.learn(name, member.scalars);
      }
    }
  }

  of(variants: readonly StatementSource[]): Parameter | undefined {
    const argument = this.arguments.get(variants) as Argument;
    const { statement, usage, sole, isBare } = argument;
    const isUsedWhole = usage.isValue || usage.isTested || usage.isOpaque || usage.element || usage.measures;
    if (usage.members.size === 0 && !isUsedWhole) return undefined;
    const declared = javaScalar(statement.parameterType);
    const bean = this.classes.of(statement.parameterType);
    const members = [...usage.members.values()];
    const optional = usage.isTested || (members.length > 0 && members.every((member) => member.isTested));
    const types: TsType[] = [];
    if (sole) types.push(typeOf(sole.usage, sole.usage.element ? undefined : bean?.scalarsOf(sole.name), declared));
    else if (declared && members.every(isLeaf)) types.push(boundType([declared]));
    if (!isBare) types.push(usage.isOpaque || usage.isValue || usage.element ? 'unknown' : this.object(argument, bean));
    const takesNull = optional || (sole !== undefined && isLeaf(sole.usage));
    return { name: nameOf(argument), type: orNull(oneOf(types), takesNull), optional };
  }

  private object({ statement, usage }: Argument, bean: JavaClass | undefined): TsType {
    const shared = bean && this.beans.get(bean);
    if (!shared) {
      const isSmall = usage.members.size <= INLINE_PROPERTIES && [...usage.members.values()].every(isFlat);
      const names = [`${typeName(simpleName(statement.id))}Params`];
      return fill(newModel(isSmall ? undefined : { names, at: statement.at }), usage, undefined);
    }
    const name = typeName(simpleName(statement.parameterType ?? ''));
    const names = /(?:Example|Criteria|Query|Params?|Parameters?|Filter|Request)$/.test(name) ? [name] : [];
    shared.model ??= fill(newModel({ names: [...names, `${name}Input`], at: statement.at }), shared.usage, bean);
    return shared.model;
  }
}

function argumentOf(variants: readonly StatementSource[], usage: Usage): Argument {
  const statement = variants[0] as StatementSource;
  const { notation, parameterType } = statement;
  const isDeclaredWhole = javaScalar(parameterType) !== undefined || isJavaCollection(parameterType);
  const keyed = variants.filter((variant) => variant.keys?.properties.length);
  const [first, second] = usage.members;
  let sole = first && !second ? { name: first[0], usage: first[1] } : undefined;
  if (!first || (sole && (usage.isValue || usage.element))) {
    if (sole) usage.absorb(sole.usage);
    usage.members.clear();
    sole = { name: usage.element ? 'list' : 'value', usage };
  }
  const owner = sole && keyed.length > 0 ? keyOwner(sole.name, sole.usage, parameterType) : undefined;
  for (const variant of keyed) addKeys(variant, owner ?? usage, owner && sole?.name);
  if (owner) return { statement, usage, sole, isBare: true };

  // iBATIS insists on the declared class. MyBatis takes whatever it is given.
  const isObject = notation === 'ibatis' && (isJavaMap(parameterType) || beanOf(parameterType) !== undefined);
  const needsObject = keyed.length > 0 || sole?.usage.isWritten || sole?.usage.members.size;
  if (!sole || (sole.usage !== usage && (isObject || needsObject))) {
    return { statement, usage, sole: undefined, isBare: false };
  }
  const isWhole = sole.usage === usage || (isDeclaredWhole && isLeaf(sole.usage) && !isJavaCollection(parameterType));
  const isOwnList = sole.usage.element !== undefined && isDeclaredWhole && notation === 'ibatis';
  return { statement, usage, sole, isBare: isWhole || isOwnList };
}

/** MyBatis writes keys to the elements of a sole list, and to a sole `@Param` object. */
function keyOwner(name: string, usage: Usage, parameterType: string | undefined): Usage | undefined {
  if (usage.element) return LIST_NAMES.includes(name) || !isJavaMap(parameterType) ? usage.element : undefined;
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

function nameOf({ statement, usage, sole }: Argument): string {
  if (sole) return isIdentifier(sole.name) ? new Names().claim(sole.name) : 'value';
  const names = new Names();
  for (const name of usage.members.keys()) names.claim(name);
  const bean = beanOf(statement.parameterType);
  const wanted =
    bean && typeName(simpleName(bean)).replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (s) => s.toLowerCase());
  return names.claim(wanted ?? (usage.members.has('params') ? 'args' : 'params'));
}

function isLeaf(usage: Usage): boolean {
  return usage.members.size === 0 && !usage.element && !usage.isOpaque;
}

function isFlat(usage: Usage): boolean {
  return isLeaf(usage.element ?? usage);
}

/** Every property may be left out, as any of a Java object's may be null. */
function fill(model: Model, usage: Usage, bean: JavaClass | undefined, inBean = bean !== undefined): Model {
  const members = new Map([...usage.members, ...(usage.measures?.members ?? [])]);
  for (const name of new Set([...(bean?.properties.keys() ?? []), ...members.keys()])) {
    const type = typeOf(members.get(name) ?? new Usage(), bean?.scalarsOf(name), undefined, inBean);
    model.fields.set(name, { type: orNull(type), optional: true });
  }
  return model;
}

/** `declared` is the statement's `parameterType`, which files also use for the elements of a list. */
function typeOf(usage: Usage, known: readonly Scalar[] = [], declared?: Scalar, inBean = false): TsType {
  const { element, members, measures } = usage;
  const hasOtherMeasure = [...(measures?.members.keys() ?? [])].some((name) => /^(?:keys|keySet|values)$/.test(name));
  const isMixed = [usage.isValue, element, members.size > 0].filter(Boolean).length > 1;
  if (usage.isOpaque || isMixed || (hasOtherMeasure && members.size === 0)) return 'unknown';
  if (element) {
    const item = orNull(typeOf(element, [], declared, inBean), isLeaf(element) || element.isTested);
    if (!usage.isKeyed) return listOf(item, true);
    return membersOf(item).every((member) => typeof member === 'string') ? keyedBy(item) : 'unknown';
  }
  if (members.size > 0) return fill(newModel(), usage, undefined, inBean);
  if (declared) return boundType([declared]);
  const scalars = [...usage.scalars, ...known];
  if (scalars.length > 0) return boundType(usage.hints.has('day') ? [...scalars, 'day'] : scalars);
  // Any value is a condition in OGNL. A bean's property that is nothing else is a flag.
  if (usage.isCondition) return inBean && !usage.isValue && usage.hints.size === 0 ? 'boolean' : 'unknown';
  return measures ? 'unknown' : boundType(usage.hints);
}

function keyedBy(item: TsType): TsType {
  const value = membersOf(item).join(' | ');
  return oneOf([listOf(item, true), `Readonly<Record<string, ${value}>>`, `ReadonlyMap<unknown, ${value}>`]);
}
