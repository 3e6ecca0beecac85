import { ts } from 'ts-morph';
import { closest, type Report } from '../../model/problem.js';
import type { Tag } from '../../model/signature.js';
import { locate } from '../../model/source-text.js';
import type { Conversion, ExportRef } from '../../model/types.js';
import { exportRef, visibleValues } from './exports.js';
import { coreTypeNode, declaredTypeNode, referencedDeclarations } from './nodes.js';
import { nameIn, reportBadArgument } from './tag-arguments.js';
import { TAGS_BY_PLACE } from './tag-names.js';
import { readTags } from './tags.js';

const STORAGES = ['value', 'name', 'ordinal'] as const;
/** The method by which a type handler, or a zod codec, reads a column. */
const READERS = ['fromDb', 'decode'];

/** What `@Json`, `@Enum` or `@Handler` among `tags` asks for. A handler must give something like `declared`. */
export function conversionIn(
  program: ts.Program,
  tags: readonly Tag[],
  report: Report,
  declared?: ts.Type,
): Conversion | undefined {
  const [tag, second] = tags.filter(({ name }) => TAGS_BY_PLACE.type.includes(name));
  if (!tag) return undefined;
  if (second) {
    const message = `@${second.name} and @${tag.name} both say how this value is stored.`;
    report({ code: 'TB1014', at: second.at, message, suggestion: 'Keep one of them.' });
  }
  if (tag.name === 'Json') return { kind: 'json' };
  if (tag.name === 'Handler') {
    const handler = exportNamedBy(program, tag, READERS, 'a type handler or a zod codec', report);
    if (handler && declared) checkHandlerFits(program.getTypeChecker(), tag, handler.type, declared, report);
    return handler && { kind: 'handler', handler: handler.ref };
  }
  const storage = STORAGES.find((name) => name === (tag.text.text || 'value'));
  if (!storage)
    reportBadArgument(tag, locate(tag.text), `does not know '${tag.text.text}'`, STORAGES.join('|'), report);
  return storage && { kind: 'enum', storage };
}

/** The declared type may be narrower than what the handler gives, as a brand is, or wider. */
function checkHandlerFits(
  checker: ts.TypeChecker,
  tag: Tag,
  handler: ts.Type,
  declared: ts.Type,
  report: Report,
): void {
  const [reader] = READERS.flatMap((name) => handler.getProperty(name) ?? []);
  const given = reader && checker.getTypeOfSymbol(reader).getCallSignatures()[0]?.getReturnType();
  if (!given || (given.flags | declared.flags) & (ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable)) return;
  const [from, to] = [checker.getNonNullableType(given), checker.getNonNullableType(declared)];
  if (checker.isTypeAssignableTo(from, to) || checker.isTypeAssignableTo(to, from)) return;
  report({
    code: 'TB1015',
    at: locate(tag.text),
    message: `'${tag.text.text}' gives ${checker.typeToString(given)}, but the property is ${checker.typeToString(declared)}.`,
    suggestion: "Change the property's type, or name another handler.",
  });
}

/**
 * The conversion that a type's own declaration asks for. The written type is followed too, because TypeScript
 * forgets an alias of a primitive and the property behind `User['role']`.
 */
export function conversionOfType(
  program: ts.Program,
  type: ts.Type | undefined,
  node: ts.TypeNode | undefined,
  report: Report,
): Conversion | undefined {
  const declarations = new Set(writtenDeclarations(program.getTypeChecker(), node));
  for (const declaration of declarations) {
    for (const inner of writtenDeclarations(program.getTypeChecker(), declaredTypeNode(declaration)))
      declarations.add(inner);
  }
  for (const declaration of [...(type?.aliasSymbol?.declarations ?? []), ...(type?.symbol?.declarations ?? [])]) {
    declarations.add(ts.isEnumMember(declaration) ? declaration.parent : declaration);
  }
  for (const declaration of declarations) {
    const file = declaration.getSourceFile();
    if (program.isSourceFileDefaultLibrary(file) || ts.isTypeLiteralNode(declaration)) continue;
    const isOwn =
      !program.isSourceFileFromExternalLibrary(file) &&
      !ts.isTypeElement(declaration) &&
      !ts.isClassElement(declaration);
    const conversion = conversionIn(
      program,
      readTags(declaration, isOwn ? { place: 'type', report } : undefined),
      report,
    );
    if (conversion) return conversion;
  }
  return undefined;
}

/** The exported value that a tag names, which must have one of `members`. */
export function exportNamedBy(
  program: ts.Program,
  tag: Tag,
  members: readonly string[],
  expected: string,
  report: Report,
): { ref: ExportRef; type: ts.Type } | undefined {
  const name = nameIn(tag, 'exportName', report);
  const file = program.getSourceFile(tag.at.file);
  if (!name || !file) return undefined;
  const values = visibleValues(program, file);
  const symbol = values.get(name.text);
  const ref = symbol && exportRef(program, symbol);
  if (!symbol || !ref) {
    const meant = symbol ? undefined : closest(name.text, values.keys());
    report({
      code: 'TB1015',
      at: name.at,
      message: `@${tag.name} names '${name.text}', which this file neither exports nor imports.`,
      suggestion: meant ? `Did you mean '${meant}'?` : `Export '${name.text}' from this file, or import it.`,
    });
    return undefined;
  }
  const type = program.getTypeChecker().getTypeOfSymbol(symbol);
  if (type.flags & ts.TypeFlags.Any || members.some((member) => type.getProperty(member))) return { ref, type };
  report({
    code: 'TB1015',
    at: name.at,
    message: `'${name.text}' is not ${expected}.`,
    suggestion: `Name ${expected}.`,
  });
  return undefined;
}

function writtenDeclarations(checker: ts.TypeChecker, node: ts.TypeNode | undefined): readonly ts.Declaration[] {
  const core = node && coreTypeNode(node);
  if (core && ts.isTypeReferenceNode(core)) {
    const name = core.typeName.getText();
    return name === 'NonNullable' || name === 'Readonly'
      ? writtenDeclarations(checker, core.typeArguments?.[0])
      : referencedDeclarations(checker, core);
  }
  if (!core || !ts.isIndexedAccessTypeNode(core)) return [];
  const key = checker.getTypeFromTypeNode(core.indexType);
  return (
    (key.isStringLiteral() && checker.getTypeFromTypeNode(core.objectType).getProperty(key.value)?.declarations) || []
  );
}
