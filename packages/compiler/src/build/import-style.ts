import { ts } from 'ts-morph';
import type { ImportStyle } from '../emit/imports.js';
import type { ProjectSettings } from '../read/typescript/tsconfig.js';

/** Follows the mapper's own relative imports of values, and without any, what its tsconfig suggests. */
export function importStyleOf(file: ts.SourceFile, { options, configFiles }: ProjectSettings): ImportStyle {
  const specifier = file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ importClause }) => importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword)
    .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text)
    .find((text) => text.startsWith('.'));
  if (specifier) return /\.[cm]?js$/.test(specifier) ? 'js' : /\.[cm]?ts$/.test(specifier) ? 'ts' : 'bare';
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return 'ts';
  if (configFiles.length === 0) return 'js';
  // Jest, ts-node and webpack do not find `x.ts` for `x.js`, and only an ES module needs the extension.
  const isCommonJs =
    (ts.getImpliedNodeFormatForFile(file.fileName, undefined, ts.sys, options) ?? options.module) ===
    ts.ModuleKind.CommonJS;
  return isCommonJs || (options.noEmit && options.moduleResolution === ts.ModuleResolutionKind.Bundler) ? 'bare' : 'js';
}
