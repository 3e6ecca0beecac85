import { beanProperty, MEASURES } from '../../../../runtime/src/dynamic/lookup.js';
import { didYouMean, type Problem, type Report } from '../../model/problem.js';
import type { Location } from '../../model/source-text.js';
import { pathText } from '../../model/template.js';
import { ANY, type TypeUse } from '../../model/types.js';
import type { ComparisonChecker } from './comparisons.js';
import { declaredMember, elementsOf, getterOf, memberOf, methodNames, propertyNames } from './members.js';
import { findMethod, type Method, type MethodName, methodSpellings } from './methods.js';
import { ALL_PARAMETERS, memberExpression, type Scope } from './scope.js';
import {
  constant,
  FAILED,
  FIXED_TEXT,
  FRAGMENT,
  hasFailed,
  isOnly,
  listUse,
  mayBe,
  mayBeAbsent,
  NULL,
  NUMBER,
  type Typed,
  through,
  unionOf,
} from './uses.js';

/** In a `#{}` and beside `null`, `size` is only ever a key. In a test it may also measure a collection. */
export type Reading = 'value' | 'presence' | 'test';

export interface Call {
  readonly at: Location;
  readonly method: string;
  readonly args: readonly Typed[];
  readonly optional: boolean;
}

const TAKE_PATTERNS: readonly MethodName[] = ['matches', 'replacePattern', 'replaceFirstPattern', 'splitPattern'];

/** Checks the steps of a path: a name, then members, indexes and calls. */
export class PathChecker {
  constructor(
    private readonly scope: Scope,
    private readonly comparisons: ComparisonChecker,
    private readonly report: Report,
  ) {}

  name(name: string, at: Location, next?: string): Typed {
    const found = this.scope.resolve(name, at, next);
    if (found) return found;
    const { root, parameters } = this.scope;
    const hasProperties = root !== undefined && propertyNames(root.use.type).length > 0;
    if (hasProperties) this.scope.used.add(root.index);
    const owner = parameters.find(({ use }) => declaredMember(use.type, name));
    return this.fail({
      code: 'TB1120',
      at,
      message: `There is no parameter named '${name}'${hasProperties ? `, and ${root.use.text} has no such property` : ''}.`,
      suggestion: owner
        ? `Did you mean '${owner.name}.${name}'?`
        : (didYouMean(name, this.scope.names()) ?? 'Add it to the method.'),
    });
  }

  member(object: Typed, name: string, at: Location, reading: Reading): Typed {
    const { use } = object;
    if (use === ALL_PARAMETERS) return this.name(name, at);
    if (hasFailed(use)) return object;
    const declared = declaredMember(use.type, name);
    if (declared) return memberExpression(object, name, at, declared);
    const optional = mayBeAbsent(use);
    const getter = getterOf(use.type, name);
    if (getter) return this.call(object, { at, method: getter, args: [], optional });
    const keyed = memberOf(use.type, name);
    const measure = Object.hasOwn(MEASURES, name) ? MEASURES[name as keyof typeof MEASURES] : undefined;
    if (measure && keyed && use.type.kind !== 'map' && reading === 'test') {
      return memberExpression(object, name, at, { use: ANY, access: 'measure' });
    }
    if (measure && (use.type.kind === 'map' || (!keyed && use.type.kind !== 'object'))) {
      const method = findMethod(measure, use, this.scope.notation);
      if (method) return this.builtIn(object, method, { at, method: name, args: [], optional });
    }
    if (keyed) return memberExpression(object, name, at, keyed);
    return this.fail({
      code: 'TB1121',
      at,
      message: `'${pathText(object)}' is ${use.text}, which has no property '${name}'.`,
      suggestion: didYouMean(name, mayBe(use, 'list', 'text') ? ['length'] : propertyNames(use.type)),
    });
  }

  index(object: Typed, index: Typed, at: Location, reading: Reading): Typed {
    const { use } = object;
    if (hasFailed(use) || hasFailed(index.use)) return { ...object, use: FAILED };
    const key = index.kind === 'literal' ? index.value : undefined;
    const byName = typeof key === 'string' || (key != null && declaredMember(use.type, String(key)));
    if (byName) return this.member(object, String(key), at, 'presence');
    const item = use.type.kind === 'tuple' && key != null ? use.type.elements[Number(key)] : elementsOf(use)?.item;
    const isList = isOnly(use, 'list');
    if (!item || (isList && !mayBe(index.use, 'number'))) {
      const message = `'${pathText(object)}' is ${use.text}, which has no element [${pathText(index)}].`;
      return this.fail({ code: 'TB1121', at, message });
    }
    // Past a list's end Java fails, while a JavaScript test finds undefined.
    const omittable = isList && item.optional && item.type.kind !== 'any';
    const strict = !omittable && (reading === 'value' || this.scope.notation !== 'tag');
    const element = through(item, use, index.use, ...(strict && isList ? [] : [NULL]));
    return { kind: 'index', at, object, index, access: strict ? 'element' : 'key', use: element };
  }

  call(object: Typed, call: Call): Typed {
    const { at, method: name, args, optional } = call;
    const { use } = object;
    const [first, second] = args;
    if (hasFailed(use)) return object;
    if (use === ALL_PARAMETERS && name === 'containsKey' && first?.kind === 'literal') {
      return constant(this.scope.resolve(String(first.value), at) !== undefined, at);
    }
    const own: Typed = { kind: 'call', at, object, method: name, args, optional, own: true, use: ANY };
    if (methodNames(use.type).includes(name)) return own;
    if (name === 'getClass') {
      const message = 'getClass() cannot be used here, because there is no Java at run time.';
      return this.fail({ code: 'TB1108', at, message, suggestion: 'Test a property that tells the kinds apart.' });
    }
    const property = args.length === 0 ? this.beanProperty(use, name) : undefined;
    if (property) return this.member(object, property, at, 'presence');
    if (name === 'get' && first && args.length === 1) return this.index(object, first, at, 'test');
    if (name === 'getOrDefault' && first && second && mayBe(use, 'object')) {
      const left = this.index(object, first, at, 'presence');
      const result = unionOf([{ ...left.use, nullable: false, optional: false }, second.use]);
      return { kind: 'binary', at, operator: '??', left, right: second, use: result };
    }
    if ((name === 'entrySet' || name === 'entries') && mayBe(use, 'object')) return object;
    const enumName = name === 'name' || (name === 'toString' && this.scope.notation !== 'tag');
    if (use.type.kind === 'choice' && (enumName || name === 'ordinal'))
      return enumPart(object, enumName ? 'name' : 'ordinal');
    const method = findMethod(name === 'name' && mayBe(use, 'text') ? 'toString' : name, use, this.scope.notation);
    if (method) return this.builtIn(object, method, call);
    if (use.type.kind === 'any') return own;
    const bean = beanProperty(name);
    if (bean && args.length === 0 && mayBe(use, 'object')) return this.member(object, bean, at, 'presence');
    return this.fail({
      code: 'TB1125',
      at,
      message: `'${pathText(object)}' is ${use.text}, which has no method ${name}() that a test can call.`,
      suggestion: didYouMean(name, [...methodNames(use.type), ...methodSpellings(use, this.scope.notation)]),
    });
  }

  /** `identifier(name)` or `rawSql(text)`, written in the SQL. */
  fragment(method: 'identifier' | 'rawSql', args: readonly Typed[], at: Location): Typed {
    const [object] = args;
    if (!object || args.length > 1 || !mayBe(object.use, 'text')) {
      return this.fail({ code: 'TB1125', at, message: `${method}() takes one string.` });
    }
    return { kind: 'call', at, object, method, args: [], optional: true, use: through(FRAGMENT, object.use) };
  }

  /** The declared property that a call reads: `open` or `isOpen` for `isOpen()`, and `id` for a record's `id()`. */
  private beanProperty(use: TypeUse, method: string): string | undefined {
    const bean = beanProperty(method);
    if (use === ALL_PARAMETERS) return bean;
    return [method, bean].find((name) => name !== undefined && declaredMember(use.type, name));
  }

  private builtIn(object: Typed, { name, arity: [least, most], result }: Method, call: Call): Typed {
    const { at, optional } = call;
    let { args } = call;
    if (args.length < least || args.length > most) {
      const count = `${least === most ? least : `${least} or ${most}`} argument${most === 1 && least === 1 ? '' : 's'}`;
      return this.fail({ code: 'TB1125', at, message: `${call.method}() takes ${count}.` });
    }
    const [first] = args;
    if (first?.kind === 'literal' && TAKE_PATTERNS.includes(name) && !isPattern(String(first.value))) {
      const message = "JavaScript's regular expressions, which this call uses, cannot read the pattern.";
      return this.fail({
        code: 'TB1108',
        at: first.at,
        message,
        suggestion: 'Remove what only Java has, such as (?i).',
      });
    }
    const isDatabase = object.kind === 'name' || first?.kind === 'name';
    if (first && (name === 'equals' || (name === 'equalsIgnoreCase' && isDatabase))) {
      const [left, right] = this.comparisons.equality(object, first);
      [object, args] = [left, [right]];
    } else if (first && (name === 'contains' || name === 'has') && isOnly(object.use, 'list')) {
      args = [this.comparisons.equality({ ...object, use: elementsOf(object.use)?.item ?? ANY }, first)[1]];
    }
    const use = { ...result(object.use), nullable: false, optional: false };
    return { kind: 'call', at, object, method: name, args, optional, use: optional ? through(use, object.use) : use };
  }

  private fail(problem: Problem): Typed {
    this.report(problem);
    return { ...constant(null, problem.at), use: FAILED };
  }
}

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

/** An enum's names or ordinals, looked up by value. */
export function enumPart(choice: Typed, part: 'name' | 'ordinal'): Typed {
  const { at, use } = choice;
  const members = use.type.kind === 'choice' ? use.type.members : [];
  if (members.every((member) => member[part] === member.value)) return choice;
  const listOf = (key: 'value' | typeof part): Typed => {
    const items = members.map((member) => constant(member[key], at));
    return { kind: 'list', at, items, use: listUse(unionOf(items.map((item) => item.use))) };
  };
  const index: Typed = { kind: 'call', at, object: listOf('value'), method: 'indexOf', args: [choice], use: NUMBER };
  const result = through(part === 'name' ? FIXED_TEXT : NUMBER, use);
  return { kind: 'index', at, object: listOf(part), index, access: 'key', use: result };
}
