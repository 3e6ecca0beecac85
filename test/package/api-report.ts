import { join } from 'node:path';
import { ts } from 'ts-morph';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../support/project.js';

const ENTRIES = Object.entries(manifest.exports)
  .filter(([, target]) => target.endsWith('.js'))
  .map(([subpath, target]) => ({
    name: `tybatis${subpath.slice(1)}`,
    file: join(ROOT, target.replace(/js$/, 'd.ts')),
  }));

/** Each entry point's exports and declarations as built, with the unexported types that they mention. */
export function apiReport(): string {
  const files = ENTRIES.map(({ file }) => file);
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const shown = new Set<ts.Node>();

  function collect(symbol: ts.Symbol, found: Map<ts.Node, string>, deep: boolean): void {
    for (const declaration of resolve(symbol).declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const source = declaration.getSourceFile();
      if (statement.parent !== source || source.fileName.includes('/node_modules/') || shown.has(statement)) continue;
      shown.add(statement);
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, source);
      found.set(
        statement,
        text
          .replace(/^(export )?(declare )?/, '')
          .replace(/^ +private .*\n/gm, '')
          .replace(/import\(.*?\)\./g, ''),
      );
      const visit = (node: ts.Node): void => {
        const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
        if (mentioned) collect(mentioned, found, deep);
        node.forEachChild(visit);
      };
      if (deep) visit(statement);
    }
  }

  const sections = ENTRIES.map(({ name, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    const assigned = module.exports!.get(ts.InternalSymbolName.ExportEquals);
    const exports = assigned
      ? checker.getTypeOfSymbol(resolve(assigned)).getProperties()
      : checker.getExportsOfModule(module);
    const found = new Map<ts.Node, string>();
    for (const symbol of assigned ? [assigned] : exports) collect(symbol, found, name !== 'tybatis/internal');
    const names = exports.map(
      (symbol) => `${resolve(symbol).flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`,
    );
    const list = names.sort().map((exported) => `- \`${exported}\``);
    return [`## ${name}`, list.join('\n'), `\`\`\`ts\n${[...found.values()].sort().join('\n')}\n\`\`\``].join('\n\n');
  });
  const intro = `Written by \`npm run api\`, and checked by the tests. Each entry point lists its exports, then the declarations
behind them that no earlier entry point has shown. \`tybatis/internal\` is for generated code alone, and shows only
what it exports.`;
  return `${['# The public API', intro, ...sections].join('\n\n')}\n`;
}
