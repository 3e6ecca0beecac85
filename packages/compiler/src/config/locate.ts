import { ts } from 'ts-morph';
import type { Location } from '../model/source-text.js';
import type { SourceFiles } from '../read/source-files.js';

/**
 * Where a setting such as `['database', 'url']` is written in a config file. For one that is missing or computed,
 * it is the nearest enclosing setting that is written out.
 */
export function locateSetting(
  file: string,
  files: SourceFiles,
  path: readonly PropertyKey[],
  part: 'key' | 'value' = 'value',
): Location {
  const source = parse(file, files.display(file));
  let value = source && unwrap(exportedValue(source), source);
  if (!source || !value) return { file, offset: 0, length: 0 };
  let key: ts.Node | undefined;
  let complete = true;
  for (const step of path) {
    const member = memberOf(value, step);
    if (!member) {
      complete = false;
      break;
    }
    key = member.key;
    value = unwrap(member.value, source) ?? member.value;
  }
  const node = complete && part === 'value' ? value : (key ?? value);
  const firstLine = node.getText(source).split('\n', 1)[0] ?? '';
  return { file, offset: node.getStart(source), length: firstLine.length };
}

function parse(file: string, text: string): ts.SourceFile | undefined {
  try {
    return ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  } catch (error) {
    // Nested too deeply for TypeScript's parser.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function exportedValue(source: ts.SourceFile): ts.Expression | undefined {
  for (const statement of source.statements) {
    if (ts.isExportAssignment(statement)) return statement.expression;
    if (!ts.isExpressionStatement(statement)) continue;
    const { expression } = statement;
    if (source.fileName.endsWith('.json')) return expression;
    if (ts.isBinaryExpression(expression) && expression.left.getText(source) === 'module.exports')
      return expression.right;
  }
  return undefined;
}

/** Looks through `defineConfig(...)`, type assertions and the file's own constants. */
function unwrap(node: ts.Expression | undefined, source: ts.SourceFile): ts.Expression | undefined {
  if (!node) return undefined;
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return unwrap(node.expression, source);
  if (ts.isCallExpression(node) && node.expression.getText(source).endsWith('defineConfig'))
    return unwrap(node.arguments[0], source);
  if (!ts.isIdentifier(node)) return node;
  const constant = source.statements
    .flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : []))
    .find(({ name, end }) => end <= node.pos && name.getText(source) === node.text);
  return unwrap(constant?.initializer, source) ?? node;
}

function memberOf(node: ts.Expression, step: PropertyKey): { key?: ts.Node; value: ts.Expression } | undefined {
  if (ts.isArrayLiteralExpression(node)) {
    const value = node.elements.some(ts.isSpreadElement) ? undefined : node.elements[Number(step)];
    return value && { value };
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const property = node.properties.findLast(({ name }) => name && 'text' in name && name.text === step);
  if (!property) return undefined;
  if (ts.isPropertyAssignment(property)) return { key: property.name, value: property.initializer };
  return ts.isShorthandPropertyAssignment(property) ? { key: property.name, value: property.name } : undefined;
}
