import { alternatives, isOnly, mayBe, widened } from '../../check/template/uses.js';
import { type Expression, pathText } from '../../model/template.js';
import { ANY } from '../../model/types.js';
import { quote } from '../code.js';
import type { Fact } from './block.js';
import type { ExpressionEmitter } from './expression.js';
import type { Reads } from './reads.js';

type Binary = Extract<Expression, { kind: 'binary' }>;

export interface Condition {
  readonly code: string;
  /** The loosest operator in the code. */
  readonly level: '||' | '&&' | 'comparison' | 'none';
  readonly ifTrue: readonly Fact[];
  readonly ifFalse: readonly Fact[];
}

const COMPARES = /^(?:[=!]==?|[<>]=?|in)$/;
const STRICT: Readonly<Record<string, string>> = { '==': '===', '!=': '!==' };

/** Whether an expression is an operator that gives a boolean. */
export function isCondition(expression: Expression): boolean {
  if (expression.kind === 'unary') return expression.operator === '!';
  if (expression.kind === 'binary') return COMPARES.test(expression.operator);
  return expression.kind === 'empty' || expression.kind === 'has' || expression.kind === 'compare';
}

/**
 * Writes tests. It uses JavaScript's own operators where the checked types make them right, and where TypeScript's
 * narrowing cannot make them an error; elsewhere, the runtime's helpers.
 */
export class ConditionEmitter {
  constructor(
    private readonly reads: Reads,
    private readonly expressions: ExpressionEmitter,
  ) {}

  test(expression: Expression): Condition {
    const value = (part: Expression): string => this.expressions.value(part);
    if (expression.kind === 'empty') return plain(`$.isBlank(${value(expression.operand)})`);
    if (expression.kind === 'has')
      return plain(`$.isAvailable(${value(expression.object)}, ${quote(expression.name)})`);
    if (expression.kind === 'compare') {
      const { left, right, operator } = expression;
      return comparison(`$.compareAs(${value(left)}, ${value(right)}) ${STRICT[operator] ?? operator} 0`);
    }
    if (expression.kind === 'unary' && expression.operator === '!') return not(this.test(expression.operand));
    if (expression.kind !== 'binary') return this.truth(expression);
    const { operator, left, right } = expression;
    if (operator === '&&' || operator === '||') return this.logical(operator, left, right);
    if (!COMPARES.test(operator)) return this.truth(expression);
    if (operator === 'in') return plain(`$.isIn(${value(left)}, ${value(right)}, ${quote(pathText(right))})`);
    if (/^[=!]/.test(operator)) return this.equality(expression);
    if (this.isNumber(left) && this.isNumber(right)) return comparison(`${value(left)} ${operator} ${value(right)}`);
    return comparison(`$.compare(${value(left)}, ${value(right)}) ${operator} 0`);
  }

  private logical(operator: '&&' | '||', left: Expression, right: Expression): Condition {
    const and = operator === '&&';
    const first = this.test(left);
    const second = this.reads.assuming(and ? first.ifTrue : first.ifFalse, () => this.test(right));
    const ifTrue = [...first.ifTrue, ...second.ifTrue];
    const ifFalse = [...first.ifFalse, ...second.ifFalse];
    const code = [first, second].map((side) => (side.level === (and ? '||' : '&&') ? `(${side.code})` : side.code));
    return {
      code: code.join(` ${operator} `),
      level: operator,
      ifTrue: and ? ifTrue : ifTrue.filter(isPin),
      ifFalse: and ? ifFalse.filter(isPin) : ifFalse,
    };
  }

  private equality({ operator, left, right }: Binary): Condition {
    const [subject, other] = left.kind === 'literal' && right.kind !== 'literal' ? [right, left] : [left, right];
    const strict = operator.length === 3;
    const negated = operator.startsWith('!');
    const [first, second] = [this.expressions.value(subject), this.expressions.value(other)];
    const name = this.constantName(subject);
    const pinned: Fact[] = name ? [`pinned ${name}`] : [];
    const written = (symbol: string, ifEqual: Fact[], ifNot: Fact[] = []): Condition => ({
      ...comparison(`${first} ${symbol} ${second}`),
      ifTrue: negated ? ifNot : ifEqual,
      ifFalse: negated ? ifEqual : ifNot,
    });
    if (other.kind === 'literal' && other.value == null && subject.kind !== 'list' && !isCondition(subject)) {
      return written(operator, pinned, name && !strict ? [`present ${name}`] : []);
    }
    const comparable = this.isNumber(subject)
      ? subject.kind === 'call' && this.isNumber(other)
      : this.suits(subject, other);
    if (comparable) return written(STRICT[operator] ?? operator, pinned);
    return plain(`${negated ? '!' : ''}$.${strict ? 'identical' : 'equal'}(${first}, ${second})`);
  }

  /** Whether `===` compiles and means `==`, between a variable and a literal of the one type that it has. */
  private suits(subject: Expression, other: Expression): boolean {
    const name = this.constantName(subject);
    if (!name || other.kind !== 'literal' || this.reads.knows(`pinned ${name}`)) return false;
    const { type } = subject.use ?? ANY;
    const types = alternatives(widened({ ...ANY, type }).type);
    const same = types.length === 1 && types[0]?.kind === 'scalar' && types[0].scalar === typeof other.value;
    if (!same || typeof other.value === 'bigint') return false;
    const isWide = type.kind === 'scalar' && !type.branded && type.scalar !== 'boolean';
    if (subject.kind === 'parameter' && !isWide) this.reads.untyped = true;
    return true;
  }

  private truth(expression: Expression): Condition {
    const code = this.expressions.value(expression);
    const use = expression.use ?? ANY;
    const name = this.constantName(expression);
    const present: Fact[] = name ? [`present ${name}`] : [];
    const pinned: Fact[] = name ? [`pinned ${name}`] : [];
    if (name && !mayBe(use, 'number', 'boolean'))
      return { ...comparison(`${code} != null`), ifTrue: present, ifFalse: pinned };
    const isBoolean = isOnly(use, 'boolean') && (name !== undefined || expression.kind === 'call');
    if (!isBoolean) return { ...plain(`$.isTrue(${code})`), ifTrue: present };
    return { ...plain(code), ifTrue: [...present, ...pinned], ifFalse: pinned };
  }

  /** Whether the code's own type is `number`. */
  private isNumber(expression: Expression): boolean {
    if (expression.kind === 'literal') return typeof expression.value === 'number';
    if (expression.kind !== 'call' || expression.own || !['size', 'indexOf'].includes(expression.method)) return false;
    return !expression.optional || !this.reads.mayLack(expression.object);
  }

  private constantName(expression: Expression): string | undefined {
    const variable = this.reads.variable(expression);
    return variable && variable.origin !== 'assigned' ? variable.name : undefined;
  }
}

function plain(code: string): Condition {
  return { code, level: 'none', ifTrue: [], ifFalse: [] };
}

function comparison(code: string): Condition {
  return { ...plain(code), level: 'comparison' };
}

function not({ code, level, ifTrue, ifFalse }: Condition): Condition {
  return { code: level === 'none' ? `!${code}` : `!(${code})`, level: 'none', ifTrue: ifFalse, ifFalse: ifTrue };
}

function isPin(fact: Fact): boolean {
  return fact.startsWith('pinned');
}
