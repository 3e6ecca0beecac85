import { add, calculate } from '../../../../runtime/src/dynamic/arithmetic.js';
import { compare, compareAs, equal, isTrue } from '../../../../runtime/src/dynamic/comparison.js';
import { isBlank, methods } from '../../../../runtime/src/dynamic/methods.js';
import type { BinaryOperator, Comparison, Expression } from '../../model/template.js';

export type Operation = (...operands: unknown[]) => unknown;

export const COMPARISONS: Readonly<Record<Comparison, (order: number) => boolean>> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Methods whose every outcome is reached by a variable's few candidates. */
const SIMPLE_METHODS =
  /^(?:size|isEmpty|equals|equalsIgnoreCase|trim|isBlank|to(?:Upper|Lower)Case|toText|(?:boolean|int|double)Value|keySet|values)$/;

/** What an expression does to its operands' values, by the runtime's own rules. Undefined when only a call can tell. */
export function operationOf(expression: Expression): Operation | undefined {
  switch (expression.kind) {
    case 'unary':
      return expression.operator === '!' ? (value) => !isTrue(value) : (value) => calculate(0, '-', value);
    case 'binary':
      return binary(expression.operator);
    case 'compare':
      return (left, right) => COMPARISONS[expression.operator](compareAs(left, right));
    case 'conditional':
      return (test, whenTrue, whenFalse) => (isTrue(test) ? whenTrue : whenFalse);
    case 'list':
      return (...items) => items;
    case 'empty':
      return isBlank;
    case 'call': {
      const searchesList = expression.object.kind === 'list' && /^(?:contains|has)$/.test(expression.method);
      if (expression.own || !(searchesList || SIMPLE_METHODS.test(expression.method))) return undefined;
      const method = methods[expression.method as keyof typeof methods] as Operation;
      return (object, ...args) => (expression.optional && object == null ? undefined : method(object, '', ...args));
    }
    default:
      return undefined;
  }
}

function binary(operator: BinaryOperator): Operation {
  switch (operator) {
    case '||':
      return (left, right) => (isTrue(left) ? left : right);
    case '&&':
      return (left, right) => (isTrue(left) ? right : left);
    case '??':
      return (left, right) => left ?? right;
    case '===':
      return (left, right) => left === right;
    case '!==':
      return (left, right) => left !== right;
    case '==':
      return equal;
    case '!=':
      return (left, right) => !equal(left, right);
    case '<':
    case '<=':
    case '>':
    case '>=':
      return (left, right) => COMPARISONS[operator](compare(left, right));
    case 'in':
      return (item, list) => methods.contains(list, '', item);
    case '+':
      return add;
    default:
      return (left, right) => calculate(left, operator, right);
  }
}
