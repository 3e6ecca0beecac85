import { ts } from 'ts-morph';

const BLANK = /^(?:0n?|''|""|``|false|null|undefined|new Date\(0?\))$/;
const SCALAR = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike;

/** What a class gives a property or a parameter by itself: what the constructor assigns, or else its initialiser. */
export function initialValue(declaration: ts.Declaration, checker: ts.TypeChecker): ts.Expression | undefined {
  if (ts.isParameter(declaration)) return declaration.initializer;
  if (!ts.isPropertyDeclaration(declaration)) return undefined;
  return assignedValue(declaration, checker) ?? declaration.initializer;
}

export function isBlank(value: ts.Expression): boolean {
  return BLANK.test((ts.isAsExpression(value) ? value.expression : value).getText());
}

/** Only a constructor whose every argument must be given surely has what the value is made from. */
function assignedValue(property: ts.PropertyDeclaration, checker: ts.TypeChecker): ts.Expression | undefined {
  const { body, parameters = [] } = property.parent.members.findLast(ts.isConstructorDeclaration) ?? {};
  const isWhole = (parameter: ts.ParameterDeclaration): boolean =>
    parameters.length === 1 && !(checker.getTypeAtLocation(parameter).flags & SCALAR);
  if (parameters.some((parameter) => checker.isOptionalParameter(parameter) || isWhole(parameter))) return undefined;
  const target = `this.${property.name.getText()}`;
  for (const { expression } of body?.statements.filter(ts.isExpressionStatement) ?? []) {
    const assigns = ts.isBinaryExpression(expression) && expression.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (assigns && expression.left.getText() === target) return expression.right;
  }
  return undefined;
}
