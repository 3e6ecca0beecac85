import { ts } from 'ts-morph';
import type { ExportRef } from '../../model/types.js';
import { resolveAlias } from './nodes.js';

/** How generated code can import a symbol, if it can. */
export function exportRef(program: ts.Program, symbol: ts.Symbol): ExportRef | undefined {
  const checker = program.getTypeChecker();
  const file = symbol.declarations?.[0]?.getSourceFile();
  if (!file || program.isSourceFileDefaultLibrary(file)) return undefined;
  if (!program.isSourceFileFromExternalLibrary(file)) return exportOf(checker, file, file.fileName, symbol);
  // A package's files are private, so its export is reached the way the user's code reaches it.
  for (const importer of program.getSourceFiles()) {
    if (program.isSourceFileFromExternalLibrary(importer)) continue;
    for (const { moduleSpecifier } of importer.statements.filter(ts.isImportDeclaration)) {
      if (!ts.isStringLiteral(moduleSpecifier) || moduleSpecifier.text.startsWith('.')) continue;
      const ref = exportOf(checker, moduleSpecifier, moduleSpecifier.text, symbol);
      if (ref) return ref;
    }
  }
  return undefined;
}

/** The values that a tag in `file` may name: what the file exports or imports, then what its imports export. */
export function visibleValues(program: ts.Program, file: ts.SourceFile): Map<string, ts.Symbol> {
  const checker = program.getTypeChecker();
  const modules = file.statements.filter(ts.isImportDeclaration).map((node) => node.moduleSpecifier);
  const symbols = [
    ...checker.getSymbolsInScope(file, ts.SymbolFlags.Alias),
    ...[file, ...modules].flatMap((module) => exportsOf(checker, module)),
  ];
  const values = new Map<string, ts.Symbol>();
  for (const symbol of symbols) {
    const target = resolveAlias(checker, symbol);
    if (target.flags & ts.SymbolFlags.Value && !values.has(symbol.name)) values.set(symbol.name, target);
  }
  return values;
}

function exportsOf(checker: ts.TypeChecker, module: ts.Node): ts.Symbol[] {
  const symbol = checker.getSymbolAtLocation(module);
  return symbol ? checker.getExportsOfModule(symbol) : [];
}

function exportOf(checker: ts.TypeChecker, module: ts.Node, from: string, symbol: ts.Symbol): ExportRef | undefined {
  const exported = exportsOf(checker, module).find((candidate) => resolveAlias(checker, candidate) === symbol);
  return exported && { from, name: exported.name };
}
