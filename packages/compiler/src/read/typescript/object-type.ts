import { ts } from 'ts-morph';
import type { Location } from '../../model/source-text.js';
import type { ClassInfo, ExportRef, ObjectType, Property } from '../../model/types.js';
import { conversionIn } from './conversions.js';
import { exportRef } from './exports.js';
import { initialValue, isBlank } from './initial-value.js';
import { nameLocation } from './nodes.js';
import { once } from './once.js';
import { findTag, nameIn } from './tag-arguments.js';
import { readTags } from './tags.js';
import type { TypeReader } from './type-reader.js';

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/** An interface, a class or an object literal type. Its members are read on first use, as they may lead back to it. */
export function readObjectType(reader: TypeReader, type: ts.Type): ObjectType {
  const { checker } = reader;
  const named =
    type.aliasSymbol ??
    (type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class) ? type.symbol : undefined);
  const members = once(() => publicMembers(checker, type));
  const methods = once(() =>
    members()
      .filter((symbol) => checker.getNonNullableType(checker.getTypeOfSymbol(symbol)).getCallSignatures().length > 0)
      .map((symbol) => symbol.name),
  );
  const properties = once(() =>
    members()
      .filter((symbol) => !methods().includes(symbol.name))
      .map((symbol) => readProperty(reader, symbol, type)),
  );
  const index = once(() => {
    const value =
      checker.getIndexTypeOfType(type, ts.IndexKind.String) ?? checker.getIndexTypeOfType(type, ts.IndexKind.Number);
    return value && reader.use(value);
  });
  const classInfo = once(() => (type.symbol?.flags & ts.SymbolFlags.Class ? readClass(reader, type) : undefined));
  const ref = once(() => named && typeRef(reader.program, named));
  return {
    kind: 'object',
    name: named && declaredName(named, type),
    get ref() {
      return ref();
    },
    get properties() {
      return properties();
    },
    get index() {
      return index();
    },
    get methods() {
      return methods();
    },
    get class() {
      return classInfo();
    },
  };
}

/** `Pick<User, 'id'>` goes by the name of the type that it is made from. */
function declaredName(symbol: ts.Symbol, type: ts.Type): string | undefined {
  const [base] = type.aliasTypeArguments ?? [];
  if (/^(?:Pick|Omit|Partial|Required|Readonly)$/.test(symbol.name)) return (base?.aliasSymbol ?? base?.symbol)?.name;
  const declaration = symbol.declarations?.[0];
  return (declaration && ts.getNameOfDeclaration(declaration)?.getText()) ?? symbol.name;
}

function typeRef(program: ts.Program, symbol: ts.Symbol): ExportRef | undefined {
  const isGeneric = symbol.declarations?.some((node) => (node as ts.InterfaceDeclaration).typeParameters);
  return isGeneric ? undefined : exportRef(program, symbol);
}

function publicMembers(checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] {
  const members = checker.getPropertiesOfType(type).filter((symbol) => {
    const declaration = symbol.declarations?.[0];
    // The checker names symbol-keyed members `__@...` and private ones `__#...`.
    return (
      !/^__[@#]/.test(symbol.escapedName as string) &&
      !(declaration && ts.getCombinedModifierFlags(declaration) & HIDDEN)
    );
  });
  if (type.isClassOrInterface()) return members;
  // A mapped type lists its keys in an order that differs from run to run.
  const position = (symbol: ts.Symbol): number => symbol.declarations?.[0]?.pos ?? 0;
  return members.sort((a, b) => position(a) - position(b) || (a.name < b.name ? -1 : 1));
}

function readClass(reader: TypeReader, type: ts.Type): ClassInfo {
  const { checker } = reader;
  const declaration = type.symbol.valueDeclaration;
  const signatures = checker.getTypeOfSymbol(type.symbol).getConstructSignatures();
  // Of overloads, the one that asks least of a row.
  const [signature] = signatures.toSorted((a, b) => a.parameters.length - b.parameters.length);
  const isHidden = signature?.declaration && ts.getCombinedModifierFlags(signature.declaration) & HIDDEN;
  const isAbstract = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract;
  return {
    ref: exportRef(reader.program, type.symbol),
    constructible: !isHidden && !isAbstract,
    constructorParameters: (signature?.parameters ?? []).map((parameter) =>
      readProperty(reader, parameter, type, type.getProperty(parameter.name)),
    ),
  };
}

/** `namesake` is the property that a constructor's parameter fills, whose tags it shares. */
function readProperty(reader: TypeReader, symbol: ts.Symbol, owner: ts.Type, namesake?: ts.Symbol): Property {
  const { checker, program, report } = reader;
  const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
  const declarations = new Set([...(symbol.declarations ?? []), ...(namesake?.declarations ?? [])]);
  const tags = [...declarations].flatMap((node) =>
    readTags(
      node,
      program.isSourceFileFromExternalLibrary(node.getSourceFile()) ? undefined : { place: 'property', report },
    ),
  );
  const column = findTag(tags, 'Column');
  const declared = checker.getTypeOfSymbol(symbol);
  // A generic class's constructor is not instantiated, but its properties are.
  const type = namesake && declared.flags & ts.TypeFlags.TypeParameter ? checker.getTypeOfSymbol(namesake) : declared;
  const isArgument = declaration && ts.isParameter(declaration) && !(symbol.flags & ts.SymbolFlags.Property);
  const isOwnMember = declaration && owner.symbol?.flags & ts.SymbolFlags.Class;
  const initial = isOwnMember ? initialValue(declaration, checker) : undefined;
  return {
    name: symbol.name,
    use: reader.use(type, declaration, conversionIn(program, tags, report, isArgument ? undefined : type)),
    at: placeOf(declaration ?? owner.aliasSymbol?.declarations?.[0] ?? owner.symbol?.declarations?.[0], program),
    column: column && nameIn(column, 'column_name', report)?.text,
    isId: findTag(tags, 'Id') !== undefined,
    omittable: isArgument ? checker.isOptionalParameter(declaration) : (symbol.flags & ts.SymbolFlags.Optional) !== 0,
    hasDefault: initial !== undefined,
    defaultIsBlank: initial && ts.isPropertyDeclaration(declaration as ts.Node) && isBlank(initial),
    computed: Boolean(isOwnMember) && (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor,
  };
}

/** A property of `Record<'a', T>` has no declaration of the user's, so it is placed at the top of their file. */
function placeOf(declaration: ts.Declaration | undefined, program: ts.Program): Location {
  if (declaration && !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return nameLocation(declaration);
  return { file: program.getRootFileNames()[0] ?? '', offset: 0, length: 0 };
}
