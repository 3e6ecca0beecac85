import { ts } from 'ts-morph';
import type { Location } from '../../model/source-text.js';

export function locationOf(node: ts.Node): Location {
  const offset = node.getStart();
  return { file: node.getSourceFile().fileName, offset, length: node.end - offset };
}

/** Where a declaration's name stands. */
export function nameLocation(declaration: ts.Declaration): Location {
  return locationOf(ts.getNameOfDeclaration(declaration) ?? declaration);
}

/** What an import or a re-export stands for. */
export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The declaration that a type reference names. */
export function referencedDeclarations(checker: ts.TypeChecker, node: ts.TypeReferenceNode): readonly ts.Declaration[] {
  const symbol = checker.getSymbolAtLocation(node.typeName);
  return (symbol && resolveAlias(checker, symbol).declarations) ?? [];
}

/** The written type without its parentheses, `readonly`, `| null` and `| undefined`. */
export function coreTypeNode(node: ts.TypeNode): ts.TypeNode {
  if (ts.isParenthesizedTypeNode(node)) return coreTypeNode(node.type);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) return coreTypeNode(node.type);
  if (!ts.isUnionTypeNode(node)) return node;
  const [only, ...others] = node.types.filter((member) => !/^(?:null|undefined)$/.test(member.getText()));
  return only && others.length === 0 ? coreTypeNode(only) : node;
}

/** The written form of a type argument, as of `T` in `T[]`, `Promise<T>` or an alias for either. */
export function typeArgumentNode(
  checker: ts.TypeChecker,
  node: ts.TypeNode | undefined,
  index = 0,
): ts.TypeNode | undefined {
  const seen = new Set<ts.Node>();
  for (let written = node; written && !seen.has(written); ) {
    seen.add(written);
    const core = coreTypeNode(written);
    if (ts.isArrayTypeNode(core)) return core.elementType;
    if (!ts.isTypeReferenceNode(core)) return undefined;
    const alias = referencedDeclarations(checker, core).find(ts.isTypeAliasDeclaration);
    if (!alias) return core.typeArguments?.[index];
    written = alias.type;
  }
  return undefined;
}

/** The type written on a property or a parameter. */
export function declaredTypeNode(declaration: ts.Node | undefined): ts.TypeNode | undefined {
  const type = (declaration as { type?: ts.Node } | undefined)?.type;
  return type && ts.isTypeNode(type) ? type : undefined;
}
