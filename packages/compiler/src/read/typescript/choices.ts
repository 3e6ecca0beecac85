import { ts } from 'ts-morph';
import type { ChoiceType, Literal } from '../../model/types.js';
import { coreTypeNode, referencedDeclarations } from './nodes.js';

/** The value of a literal type or an enum member. */
export function literalValue(checker: ts.TypeChecker, type: ts.Type): Literal | undefined {
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true';
  if (!type.isLiteral()) return undefined;
  const { value } = type;
  return typeof value === 'object' ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`) : value;
}

/**
 * Literal types as a choice. TypeScript orders a union by when it first met each member, which differs from run to
 * run, so the order comes from the source. `ordered` is false when the source does not show one.
 */
export function readChoice(
  checker: ts.TypeChecker,
  literals: readonly ts.Type[],
  written: readonly (ts.TypeNode | undefined)[],
): { choice: ChoiceType; ordered: boolean } {
  const orders = written.map((node) => (node ? writtenOrder(checker, node, new Set()) : []));
  const order = orders.find((values) => values.length > 0) ?? [];
  const members = literals.map((type) => {
    const value = literalValue(checker, type) as Literal;
    const member = enumMember(type);
    if (!member) return { value, name: String(value), ordinal: order.indexOf(value) };
    const name = ts.isStringLiteral(member.name) ? member.name.text : member.name.getText();
    return { value, name, ordinal: member.parent.members.indexOf(member) };
  });
  members.sort((a, b) => a.ordinal - b.ordinal || (a.name < b.name ? -1 : 1));
  return { choice: { kind: 'choice', members }, ordered: members.every(({ ordinal }) => ordinal >= 0) };
}

function enumMember(type: ts.Type): ts.EnumMember | undefined {
  const declaration = type.flags & ts.TypeFlags.EnumLiteral ? type.symbol.valueDeclaration : undefined;
  // An enum of one member is that member's type.
  if (declaration && ts.isEnumDeclaration(declaration)) return declaration.members[0];
  return declaration && ts.isEnumMember(declaration) ? declaration : undefined;
}

function writtenOrder(checker: ts.TypeChecker, node: ts.TypeNode, seen: Set<ts.Node>): Literal[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const core = coreTypeNode(node);
  if (ts.isUnionTypeNode(core))
    return [...new Set(core.types.flatMap((member) => writtenOrder(checker, member, seen)))];
  if (ts.isTypeReferenceNode(core)) {
    const alias = referencedDeclarations(checker, core).find(ts.isTypeAliasDeclaration);
    return alias ? writtenOrder(checker, alias.type, seen) : [];
  }
  // `(typeof VALUES)[number]` has the order of its tuple.
  const tuple = ts.isIndexedAccessTypeNode(core) ? checker.getTypeFromTypeNode(core.objectType) : undefined;
  const types =
    tuple && checker.isTupleType(tuple)
      ? checker.getTypeArguments(tuple as ts.TypeReference)
      : [checker.getTypeFromTypeNode(core)];
  return types.flatMap((type) => literalValue(checker, type) ?? []);
}
