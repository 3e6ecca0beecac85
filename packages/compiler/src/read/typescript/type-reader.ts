import { ts } from 'ts-morph';
import type { Report } from '../../model/problem.js';
import type { Conversion, ObjectType, ScalarName, Type, TypeUse } from '../../model/types.js';
import { literalValue, readChoice } from './choices.js';
import { conversionOfType } from './conversions.js';
import { declaredTypeNode, typeArgumentNode } from './nodes.js';
import { readObjectType } from './object-type.js';
import { once } from './once.js';

const ABSENT = ts.TypeFlags.Undefined | ts.TypeFlags.Void;
const BUILT_IN_SCALARS = new Map<string, ScalarName>([
  ['Date', 'date'],
  ['Uint8Array', 'bytes'],
  ['Buffer', 'buffer'],
]);

/** Turns the checker's types into the model's. */
export class TypeReader {
  readonly checker: ts.TypeChecker;
  /** Whether a name could not be resolved, which a program with every ambient type may yet do. */
  sawUnresolved = false;
  private readonly objects = new Map<ts.Type, ObjectType>();
  private readonly texts = new Map<ts.Type, string>();

  constructor(
    readonly program: ts.Program,
    readonly report: Report,
  ) {
    this.checker = program.getTypeChecker();
  }

  /** `node` is the type as written, or the declaration that has it. `tagged` comes from that declaration's tags. */
  use(type: ts.Type, node?: ts.Node, tagged?: Conversion): TypeUse {
    const { checker, texts } = this;
    const written = node && (ts.isTypeNode(node) ? node : declaredTypeNode(node));
    const resolved = type.flags & ts.TypeFlags.Instantiable ? this.constraintOf(type) : type;
    const all = resolved.isUnion() ? resolved.types : [resolved];
    const members = all.filter((member) => !(member.flags & (ABSENT | ts.TypeFlags.Null)));
    const loose = (resolved.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
    const core = members.length < all.length ? checker.getNonNullableType(resolved) : resolved;
    const conversion =
      tagged ?? conversionOfType(this.program, members.length === 1 ? members[0] : core, written, this.report);
    const alias = declaredTypeNode(core.aliasSymbol?.declarations?.[0]);
    return {
      type: this.readMembers(members, [written, alias], conversion),
      nullable: loose || all.some((member) => member.flags & ts.TypeFlags.Null),
      optional: loose || all.some((member) => member.flags & ABSENT),
      conversion,
      get text() {
        if (!texts.has(type)) texts.set(type, checker.typeToString(type));
        return texts.get(type) as string;
      },
    };
  }

  /** The type arguments of one of the standard library's generic types, when `type` is one of those named. */
  builtInArguments(type: ts.Type, ...names: string[]): readonly ts.Type[] | undefined {
    if (!names.includes(type.symbol?.name) || !this.isBuiltIn(type)) return undefined;
    return this.checker.getTypeArguments(type as ts.TypeReference);
  }

  private constraintOf(type: ts.Type): ts.Type {
    if (type.flags & ts.TypeFlags.StringLike) return type;
    return this.checker.getBaseConstraintOfType(type) ?? this.checker.getUnknownType();
  }

  private readMembers(
    members: readonly ts.Type[],
    written: (ts.TypeNode | undefined)[],
    conversion?: Conversion,
  ): Type {
    const booleans = members.filter((member) => member.flags & ts.TypeFlags.BooleanLiteral);
    const rest = booleans.length === 2 ? members.filter((member) => !booleans.includes(member)) : members;
    const literals = rest.filter((member) => literalValue(this.checker, member) !== undefined);
    const others = rest.filter((member) => !literals.includes(member));
    // Sorted, because the checker's order differs from run to run.
    if (others.length > 1)
      others.sort((a, b) => (this.checker.typeToString(a) < this.checker.typeToString(b) ? -1 : 1));
    const types = others.map((member) =>
      this.readType(member, members.length === 1 ? written[0] : undefined, conversion),
    );
    if (booleans.length === 2) types.push(scalar('boolean'));
    if (literals.length > 0) {
      const { choice, ordered } = readChoice(this.checker, literals, written);
      if (!ordered && conversion?.kind === 'enum' && conversion.storage === 'ordinal') {
        return unsupported('@Enum ordinal needs an enum, or a union whose members are written out in order');
      }
      types.push(choice);
    }
    return types.length > 1 ? { kind: 'union', members: types } : (types[0] ?? { kind: 'nothing' });
  }

  private readType(type: ts.Type, node: ts.TypeNode | undefined, conversion: Conversion | undefined): Type {
    const { checker } = this;
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return this.readAny(type);
    const name = this.scalarName(type);
    if (name)
      return scalar(
        name,
        (type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping | ts.TypeFlags.Enum)) !== 0,
      );
    const branded = type.isIntersection() && type.types.map((member) => this.scalarName(member)).find(Boolean);
    if (branded) return scalar(branded, true);
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.NonPrimitive))) {
      return unsupported(`no column holds a ${checker.typeToString(type)}`);
    }
    if (type.getCallSignatures().length > 0) return unsupported('no column holds a function');
    const [wrapped] = type.aliasSymbol?.name === 'Readonly' ? (type.aliasTypeArguments ?? []) : [];
    if (wrapped?.symbol && (wrapped.symbol.flags & ts.SymbolFlags.Class || this.scalarName(wrapped))) {
      return this.readType(wrapped, undefined, conversion);
    }
    if (type.getProperty('sqlFragment')) return { kind: 'fragment' };
    const collection = this.readCollection(type, node, conversion);
    if (collection) return collection;
    if (this.isBuiltIn(type)) return unsupported(`no column holds a ${type.symbol.name}`);
    let object = this.objects.get(type);
    if (!object) {
      object = readObjectType(this, type);
      this.objects.set(type, object);
    }
    return object;
  }

  private readAny(type: ts.Type): Type {
    // The checker answers with an `any` of its own for a name that it cannot resolve.
    if (!/^(?:error|unresolved)$/.test((type as { intrinsicName?: string }).intrinsicName ?? ''))
      return { kind: 'any' };
    this.sawUnresolved = true;
    return unsupported(
      `the type ${type.aliasSymbol ? `'${type.aliasSymbol.name}' ` : ''}is not declared, or its import is not found`,
    );
  }

  private readCollection(
    type: ts.Type,
    node: ts.TypeNode | undefined,
    conversion: Conversion | undefined,
  ): Type | undefined {
    // Read late, because a type may contain itself.
    const inherited = conversion?.kind === 'enum' ? conversion : undefined;
    const argument = (types: readonly ts.Type[], index: number): (() => TypeUse) =>
      once(() => this.use(types[index] as ts.Type, typeArgumentNode(this.checker, node, index), inherited));
    if (this.checker.isTupleType(type)) {
      const types = this.checker.getTypeArguments(type as ts.TypeReference);
      const elements = types.map((_, index) => argument(types, index));
      return {
        kind: 'tuple',
        get elements() {
          return elements.map((element) => element());
        },
      };
    }
    const elements = this.builtInArguments(type, 'Array', 'ReadonlyArray', 'Set', 'ReadonlySet');
    if (elements) {
      const element = argument(elements, 0);
      return {
        kind: 'array',
        isSet: type.symbol.name.endsWith('Set'),
        get element() {
          return element();
        },
      };
    }
    const entry = this.builtInArguments(type, 'Map', 'ReadonlyMap');
    if (!entry) return undefined;
    const value = argument(entry, 1);
    return {
      kind: 'map',
      key: argument(entry, 0)(),
      get value() {
        return value();
      },
    };
  }

  private scalarName(type: ts.Type): ScalarName | undefined {
    if (type.flags & ts.TypeFlags.StringLike) return 'string';
    if (type.flags & ts.TypeFlags.NumberLike) return 'number';
    if (type.flags & ts.TypeFlags.BigIntLike) return 'bigint';
    if (type.flags & ts.TypeFlags.BooleanLike) return 'boolean';
    const name = BUILT_IN_SCALARS.get(type.symbol?.name);
    return name && (this.isBuiltIn(type) || (name === 'buffer' && type.getProperty('subarray'))) ? name : undefined;
  }

  private isBuiltIn({ symbol }: ts.Type): boolean {
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Interface)) return false;
    return symbol.declarations?.some((node) => this.program.isSourceFileDefaultLibrary(node.getSourceFile())) ?? false;
  }
}

function scalar(name: ScalarName, branded = false): Type {
  return { kind: 'scalar', scalar: name, branded };
}

function unsupported(reason: string): Type {
  return { kind: 'unsupported', reason };
}
