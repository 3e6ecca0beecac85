import { simpleName } from '../../../compiler/src/check/value.js';
import { isIdentifier, Names } from '../../../compiler/src/emit/code.js';
import type { StatementSource } from '../../../compiler/src/model/statement.js';
import { propertyName } from '../tables/naming.js';
import { type Argument, argumentOf } from './argument.js';
import type { JavaClass, JavaClasses } from './classes.js';
import { beanOf, typeName } from './names.js';
import type { QueryFacts } from './query-facts.js';
import { ANY_SCALAR, boundType, javaScalar } from './scalars.js';
import { listOf, type Model, newModel, oneOf, orNull, type TsType } from './types.js';
import { Usage, usageOf } from './usage.js';
import type { UsageTypes } from './usage-types.js';

/** An object with more properties than this gets an interface of its own. */
const INLINE_PROPERTIES = 3;

/** Classes that are only ever arguments, going by their names. Any other's interface is called `...Input`. */
const ARGUMENT_CLASS = /(?:Example|Criteria|Query|Params?|Parameters?|Filter|Request)$/;

/** A statement has one argument, as in Java's `SqlSession` and `SqlMapClient`. */
export interface Parameter {
  readonly name: string;
  readonly type: TsType;
  readonly optional: boolean;
}

/** Works out the parameters of one file's statements. Statements that take the same class share its interface. */
export class Parameters {
  private readonly arguments = new Map<readonly StatementSource[], Argument>();
  private readonly beans = new Map<JavaClass, { usage: Usage; model?: Model }>();

  /** Teaches `classes` what it finds, so make one for every file before asking any for a parameter. */
  constructor(
    statements: Iterable<readonly StatementSource[]>,
    private readonly classes: JavaClasses,
    private readonly types: UsageTypes,
    factsOf: (statement: StatementSource) => QueryFacts,
  ) {
    for (const variants of statements) {
      const argument = argumentOf(variants, usageOf(variants, factsOf));
      this.arguments.set(variants, argument);
      const bean = classes.of(argument.statement.parameterType);
      if (!bean || !argument.bean) continue;
      const shared = this.beans.get(bean) ?? { usage: new Usage() };
      this.beans.set(bean, shared);
      for (const [name, member] of argument.bean.members) {
        shared.usage.member(name).absorb(member);
        if (member.isValue && member.isLeaf && !member.cursor) bean.learn(name, member.scalars);
      }
    }
  }

  of(variants: readonly StatementSource[]): Parameter | undefined {
    const argument = this.arguments.get(variants) as Argument;
    const { usage, bare, takesObject } = argument;
    if (usage.isLeaf && !usage.isValue && !usage.isTested && !usage.measures) return undefined;
    const members = [...usage.members.values()];
    const optional = usage.isTested || (members.length > 0 && members.every((member) => member.isTested));
    const bareType = bare && this.bareType(argument, bare);
    const types = [bareType ?? [], takesObject ? this.objectType(argument) : []].flat();
    const type = orNull(oneOf(types), optional || (bare?.usage.isLeaf ?? false));
    return { name: nameOf(argument, type), type, optional };
  }

  private bareType(argument: Argument, { name, usage }: NonNullable<Argument['bare']>): TsType {
    const { parameterType } = argument.statement;
    const model = argument.bean?.members.size ? this.beanModel(argument) : undefined;
    if (model && argument.bean === usage) return model;
    if (model && argument.bean === usage.element) return listOf(model, true);
    const type = this.types.of(usage, this.classes.of(parameterType)?.scalarsOf(name), javaScalar(parameterType));
    // In a union, `unknown` would swallow the class.
    return type === 'unknown' && model ? boundType(ANY_SCALAR) : type;
  }

  private objectType(argument: Argument): TsType {
    const { statement, usage, bare, bean } = argument;
    if (usage.isOpaque || usage.isValue || usage.element) return 'unknown';
    const shared = bean === usage && this.beanModel(argument);
    if (shared) return shared;
    if (bare && usage.members.size === 1) {
      const wrapper = newModel();
      wrapper.fields.set(bare.name, { type: orNull(this.bareType(argument, bare)), optional: true });
      return wrapper;
    }
    const members = [...usage.members.values()];
    const isSmall = members.length <= INLINE_PROPERTIES && members.every((member) => (member.element ?? member).isLeaf);
    const names = [`${typeName(simpleName(statement.id))}Params`];
    return this.types.fill(newModel(isSmall ? undefined : { names, at: statement.at }), usage, undefined, true);
  }

  private beanModel({ statement: { parameterType = '', at } }: Argument): Model | undefined {
    const bean = this.classes.of(parameterType);
    const shared = bean && this.beans.get(bean);
    if (!shared) return undefined;
    const name = typeName(simpleName(parameterType));
    const names = [...(ARGUMENT_CLASS.test(name) ? [name] : []), `${name}Input`];
    shared.model ??= this.types.fill(newModel({ names, at }), shared.usage, bean);
    return shared.model;
  }
}

function nameOf({ statement, usage, bare, takesObject }: Argument, type: TsType): string {
  const names = new Names();
  if (bare) {
    // An untyped argument answers to its parameter's name, so an object without that property would stand for it.
    const suffix = type === 'unknown' && takesObject && bare.usage.isLeaf ? 'OrParams' : '';
    return isIdentifier(bare.name) ? names.claim(bare.name + suffix) : 'value';
  }
  for (const name of usage.members.keys()) names.claim(name);
  const bean = beanOf(statement.parameterType);
  return names.claim(bean ? propertyName(simpleName(bean)) : usage.members.has('params') ? 'args' : 'params');
}
