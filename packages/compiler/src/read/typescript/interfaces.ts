import { ts } from 'ts-morph';
import type { Problem } from '../../model/problem.js';
import type { MapperInterface, MethodSignature, Parameter, ReturnSignature, Tag } from '../../model/signature.js';
import { conversionIn } from './conversions.js';
import { exportRef } from './exports.js';
import { locationOf, nameLocation, typeArgumentNode } from './nodes.js';
import { findTag } from './tag-arguments.js';
import { SQL_TAGS } from './tag-names.js';
import { readTags } from './tags.js';
import type { TypeReader } from './type-reader.js';

/** The `@Mapper` interfaces of a file. */
export function readMapperInterfaces(file: ts.SourceFile, types: TypeReader): MapperInterface[] {
  const mappers: MapperInterface[] = [];
  for (const node of declarationsIn(file)) {
    const problems: Problem[] = [];
    const tags = readTags(node, { place: 'interface', report: (problem) => problems.push(problem) });
    const mapperTag = findTag(tags, 'Mapper') ?? findTag(tags, 'Xml');
    // Any other declaration is a model, whose tags are checked where it is used.
    for (const problem of problems)
      if (mapperTag || /@Mapper\b/.test(`${problem.message}${problem.suggestion}`)) types.report(problem);
    const mapper = findTag(tags, 'Mapper') && readMapper(node, tags, types);
    if (mapper) mappers.push(mapper);
  }
  return mappers;
}

function declarationsIn(parent: ts.SourceFile | ts.ModuleBlock): ts.Statement[] {
  return parent.statements.flatMap((node) => {
    if (ts.isModuleDeclaration(node)) return node.body && ts.isModuleBlock(node.body) ? declarationsIn(node.body) : [];
    return ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node) || ts.isTypeAliasDeclaration(node)
      ? [node]
      : [];
  });
}

function readMapper(node: ts.Statement, tags: readonly Tag[], types: TypeReader): MapperInterface | undefined {
  const { checker, report } = types;
  const at = nameLocation(node as ts.DeclarationStatement);
  const refuse = (message: string, suggestion: string): undefined => {
    report({ code: 'TB1008', at, message, suggestion });
  };
  if (!ts.isInterfaceDeclaration(node))
    return refuse('Only an interface can be a mapper.', 'Declare it with `interface`.');
  const name = node.name.text;
  const type = checker.getTypeAtLocation(node);
  const ref = exportRef(types.program, type.symbol);
  if (!ref)
    return refuse(`${name} is not exported from its file.`, `Write \`export interface ${name}\` at the top level.`);
  if (node.typeParameters) {
    return refuse(`${name} is generic, so its rows have no type yet.`, 'Put @Mapper on an interface that extends it.');
  }
  reportUnresolvedBases(type, types, new Set());
  const methods: MethodSignature[] = [];
  const controlMethods: string[] = [];
  for (const member of checker.getPropertiesOfType(type)) {
    const owner = member.declarations?.[0]?.parent;
    if (owner && ts.isInterfaceDeclaration(owner) && owner.name.text === 'SessionControl') {
      controlMethods.push(member.name);
      continue;
    }
    const method = readMethod(member, type, types);
    if (method) methods.push(method);
  }
  return { name, at, ref, tags, methods, controlMethods };
}

/** The checker drops a base that it cannot resolve, and its methods with it. */
function reportUnresolvedBases(type: ts.Type, types: TypeReader, seen: Set<ts.Symbol>): void {
  if (!type.symbol || seen.has(type.symbol)) return;
  seen.add(type.symbol);
  const clauses = (type.symbol.declarations ?? [])
    .filter(ts.isInterfaceDeclaration)
    .flatMap((node) => node.heritageClauses ?? []);
  for (const base of clauses.flatMap((clause) => clause.types)) {
    const baseType = types.checker.getTypeAtLocation(base);
    if (types.use(baseType).type.kind !== 'unsupported') {
      reportUnresolvedBases(baseType, types, seen);
      continue;
    }
    const message = `The super-interface '${base.expression.getText()}' is not declared, or its import is not found.`;
    types.report({ code: 'TB1008', at: locationOf(base), message, suggestion: 'Check its import.' });
  }
}

function readMethod(member: ts.Symbol, mapper: ts.Type, types: TypeReader): MethodSignature | undefined {
  const { checker, report } = types;
  const [declaration, overload] = member.declarations ?? [];
  if (!declaration) return undefined;
  const { name } = member;
  const at = nameLocation(declaration);
  const [signature, ...others] = checker.getNonNullableType(checker.getTypeOfSymbol(member)).getCallSignatures();
  if (!signature || name.startsWith('__@')) {
    const suggestion = 'A mapper has only named methods: make it one, or move it to another type.';
    report({
      code: 'TB1009',
      at,
      message: `'${ts.getNameOfDeclaration(declaration)?.getText()}' is not a mapper method.`,
      suggestion,
    });
    return undefined;
  }
  if (name === 'then') {
    report({
      code: 'TB1009',
      at,
      message: "A method named 'then' would run whenever the mapper is awaited.",
      suggestion: 'Rename it.',
    });
    return undefined;
  }
  if (others.length > 0) {
    report({
      code: 'TB1005',
      at: overload ? nameLocation(overload) : at,
      message: `'${name}' is overloaded, but a method has one statement and one signature.`,
      suggestion: 'Give each overload a name of its own, or use optional parameters.',
    });
    return undefined;
  }
  const tagged = taggedDeclaration(declaration, name, mapper, checker);
  const owner = tagged.parent;
  const problems: Problem[] = [];
  const tags = [...new Set([declaration, tagged])].flatMap((node) =>
    readTags(node, { place: 'method', report: (problem) => problems.push(problem) }),
  );
  problems.forEach(report);
  return {
    name,
    at,
    tags,
    hasMisspeltTag: problems.some(({ code }) => code === 'TB1010'),
    inheritedTags:
      ts.isInterfaceDeclaration(owner) && !mapper.symbol.declarations?.includes(owner) ? readTags(owner) : [],
    parameters: signature.parameters.map((parameter, index) => readParameter(parameter, index, types)),
    returns: readReturn(signature, declaration, types),
  };
}

/** A method that is declared again without SQL, to narrow its types, keeps the SQL of the one that it overrides. */
function taggedDeclaration(
  declaration: ts.Declaration,
  name: string,
  mapper: ts.Type,
  checker: ts.TypeChecker,
): ts.Declaration {
  const bases = new Set(mapper.getBaseTypes());
  const hasSql = (node: ts.Node): boolean => readTags(node).some((tag) => SQL_TAGS.includes(tag.name));
  if (bases.size === 0 || hasSql(declaration)) return declaration;
  for (const base of bases) {
    const inherited = base.getProperty(name)?.declarations?.find(hasSql);
    if (inherited) return inherited;
    for (const next of (base.symbol && checker.getDeclaredTypeOfSymbol(base.symbol).getBaseTypes()) ?? [])
      bases.add(next);
  }
  return declaration;
}

function readParameter(symbol: ts.Symbol, index: number, types: TypeReader): Parameter {
  const declaration = symbol.valueDeclaration as ts.ParameterDeclaration;
  const conversion = conversionIn(
    types.program,
    readTags(declaration, { place: 'type', report: types.report }),
    types.report,
  );
  return {
    // A destructured parameter has no name of its own.
    name: ts.isIdentifier(declaration.name) ? symbol.name : `arg${index}`,
    index,
    at: locationOf(declaration.name),
    use: types.use(types.checker.getTypeOfSymbol(symbol), declaration, conversion),
    rest: declaration.dotDotDotToken !== undefined,
  };
}

function readReturn(signature: ts.Signature, declaration: ts.Declaration, types: TypeReader): ReturnSignature {
  const { checker } = types;
  const type = signature.getReturnType();
  const node = (signature.declaration as ts.SignatureDeclaration | undefined)?.type;
  const at = node ? locationOf(node) : nameLocation(declaration);
  const inner = typeArgumentNode(checker, node);
  const [streamed] = types.builtInArguments(type, 'AsyncIterable', 'AsyncIterableIterator') ?? [];
  if (streamed) return { wrapper: 'stream', use: types.use(streamed, inner), at };
  const [promised] = types.builtInArguments(type, 'Promise', 'PromiseLike') ?? [];
  if (!promised) return { wrapper: 'none', use: types.use(type, node), at };
  const isPage =
    promised.symbol?.name === 'Page' && promised.getProperty('hasPrevious') && promised.getProperty('next');
  const [item] = isPage ? checker.getTypeArguments(promised as ts.TypeReference) : [];
  if (item) return { wrapper: 'page', use: types.use(item, typeArgumentNode(checker, inner)), at };
  return { wrapper: 'promise', use: types.use(promised, inner), at };
}
