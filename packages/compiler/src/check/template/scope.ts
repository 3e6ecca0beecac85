import { LIST_NAMES } from '../../../../runtime/src/dynamic/lookup.js';
import type { Parameter } from '../../model/signature.js';
import type { Location } from '../../model/source-text.js';
import type { Notation } from '../../model/statement.js';
import { ANY, plainUse, type TypeUse } from '../../model/types.js';
import { declaredMember, getterOf, type Member, memberOf, propertyNames } from './members.js';
import {
  alternatives,
  constant,
  isListType,
  isObjectType,
  mayBeAbsent,
  NULL,
  STRING,
  type Typed,
  through,
  unionOf,
} from './uses.js';

export interface Local {
  use: TypeUse;
  readonly source: 'loop' | 'bind' | 'variable';
}

/** `_parameter` when there are several parameters: never null, and its members are the parameters. */
export const ALL_PARAMETERS = plainUse(
  { kind: 'unsupported', reason: 'it stands for several parameters' },
  'the list of parameters',
);

const POSITION = /^(?:param([1-9]\d*)|(?:arg)?(\d+))$/;

/** What the names in a statement mean. */
export class Scope {
  /** The positions of the parameters that have been read. */
  readonly used = new Set<number>();
  locals = new Map<string, Local>();

  constructor(
    readonly parameters: readonly Parameter[],
    readonly root: Parameter | undefined,
    readonly notation: Notation,
  ) {}

  /** Runs `check` with locals that end with it. */
  block<T>(check: () => T): T {
    const outer = this.locals;
    this.locals = new Map(outer);
    const result = check();
    this.locals = outer;
    return result;
  }

  /** `next` is the property that is read from it, which tells a parameter from its property of the same name. */
  resolve(name: string, at: Location, next?: string): Typed | undefined {
    const local = this.locals.get(name);
    if (local) return { kind: 'local', at, name, use: local.use };
    if (name === '_databaseId') return { kind: 'name', at, name, use: through(STRING, NULL) };
    if (name === '_parameter') return this.whole(at);
    const { root } = this;
    const named = this.parameters.find((parameter) => parameter.name === name);
    if (named && named !== root) return this.parameter(named, at);
    if (root && !(named && this.meansParameter(root, next))) {
      const property = this.rootProperty(root, name, at);
      if (property) return property;
    }
    const parameter = named ?? this.byPosition(name) ?? (root && this.answersTo(root, name) ? root : undefined);
    return parameter && this.parameter(parameter, at);
  }

  whole(at: Location): Typed {
    if (this.root) return this.parameter(this.root, at);
    if (this.parameters.length === 0) return constant(null, at);
    return { kind: 'literal', at, value: true, written: '_parameter', use: ALL_PARAMETERS };
  }

  /** Everything that could have been meant. */
  names(): string[] {
    const own = [...this.locals.keys(), ...this.parameters.map(({ name }) => name)];
    return [...(this.root ? propertyNames(this.root.use.type) : []), ...own];
  }

  /** Reads a parameter without counting that as a use. */
  peek(parameter: Parameter, at: Location): Typed {
    const { name, index } = parameter;
    return {
      kind: 'parameter',
      at,
      name,
      index,
      use: this.isLoose(parameter) ? { ...ANY, text: parameter.use.text } : parameter.use,
    };
  }

  private parameter(parameter: Parameter, at: Location): Typed {
    this.used.add(parameter.index);
    return this.peek(parameter, at);
  }

  /** In XML a sole `Record<string, any>` is Java's Map, in whose place anything may be passed. */
  private isLoose(parameter: Parameter): boolean {
    const { type } = parameter.use;
    if (type.kind === 'any') return !parameter.use.conversion;
    const isOpenRecord = type.kind === 'object' && type.index?.type.kind === 'any' && type.properties.length === 0;
    return isOpenRecord && parameter === this.root && this.notation !== 'tag' && !parameter.use.conversion;
  }

  private meansParameter(root: Parameter, next: string | undefined): boolean {
    if (this.isLoose(root)) return this.notation === 'tag';
    const { type } = root.use;
    return !declaredMember(type, root.name) || (next !== undefined && declaredMember(type, next) !== undefined);
  }

  private rootProperty(root: Parameter, name: string, at: Location): Typed | undefined {
    const { type } = root.use;
    const declared = declaredMember(type, name);
    const method = declared ? undefined : getterOf(type, name);
    if (method) {
      return {
        kind: 'call',
        at,
        object: this.parameter(root, at),
        method,
        args: [],
        own: true,
        optional: true,
        use: ANY,
      };
    }
    const isPosition = this.byPosition(name) !== undefined && !(this.isLoose(root) && this.notation !== 'tag');
    if (!declared && (isPosition || (name === 'value' && root.use.conversion))) return undefined;
    const member = this.callTimeMember(root, name) ?? memberOf(type, name);
    return member && memberExpression(this.parameter(root, at), name, at, member, true);
  }

  /** A name on a sole argument that may be an object in one call, and a scalar or a list in the next. */
  private callTimeMember(root: Parameter, name: string): Member | undefined {
    if (this.isLoose(root)) return { use: ANY, access: 'argument' };
    const all = alternatives(root.use.type);
    const others = all.filter((type) => !isObjectType(type));
    if (this.notation === 'tag' || others.length === 0 || others.length === all.length) return undefined;
    const uses = [
      ...all.filter(isObjectType).map((type) => memberOf(type, name)?.use ?? NULL),
      ...others
        .map((type) => ({ ...root.use, type }))
        .filter((use) => name === root.name || this.answersTo({ ...root, use }, name)),
    ];
    return uses.every((use) => use === NULL) ? undefined : { use: unionOf(uses), access: 'argument' };
  }

  /** MyBatis's `param1`, `arg0` and `0`. */
  private byPosition(name: string): Parameter | undefined {
    const [, fromOne, fromZero] = POSITION.exec(name) ?? [];
    return this.parameters[fromOne ? Number(fromOne) - 1 : Number(fromZero)];
  }

  private answersTo({ use }: Parameter, name: string): boolean {
    const types = alternatives(use.type);
    if (types.some(isListType) && (this.notation === 'ibatis' || LIST_NAMES.includes(name))) return true;
    const hasMembers = types.some((type) => isListType(type) || isObjectType(type));
    if (hasMembers) return name === 'value' && use.conversion !== undefined;
    return name === 'value' || this.notation !== 'tag';
  }
}

export function memberExpression(object: Typed, name: string, at: Location, member: Member, bare = false): Typed {
  const declared = mayBeAbsent(object.use) && member.access === 'field' ? member.use : undefined;
  return {
    kind: 'member',
    at,
    object,
    name,
    access: member.access,
    declared,
    bare,
    use: through(member.use, object.use),
  };
}
