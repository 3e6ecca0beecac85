import { type Expression, pathText } from '../../model/template.js';
import { arrayLiteral, literal, quote } from '../code.js';
import { ConditionEmitter, isCondition } from './condition.js';
import type { Reads } from './reads.js';

type Of<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

const SHORT_CIRCUITS: Readonly<Record<string, string>> = { '||': 'either', '&&': 'both', '??': 'orElse' };
const LOOKUPS = { field: 'property', key: 'property', element: 'element', measure: 'measure', argument: 'argument' };

/** Writes checked expressions as TypeScript. What it gives may stand as an argument without parentheses. */
export class ExpressionEmitter {
  readonly conditions: ConditionEmitter;

  constructor(private readonly reads: Reads) {
    this.conditions = new ConditionEmitter(reads, this);
  }

  /** An expression's value, with every argument that it reads checked against its declared type. */
  value(expression: Expression): string {
    const variable = this.reads.variable(expression);
    if (variable) this.reads.check(variable, expression);
    const code = this.unchecked(expression);
    const isLookup = expression.kind === 'member' || (expression.kind === 'index' && expression.object.kind !== 'list');
    return (variable ? variable.origin === 'assigned' : isLookup) ? this.reads.checked(code, expression) : code;
  }

  /** For a caller that checks the result itself. */
  unchecked(expression: Expression): string {
    const variable = this.reads.variable(expression);
    if (variable) return variable.name;
    if (isCondition(expression)) return this.conditions.test(expression).code;
    switch (expression.kind) {
      case 'literal':
        return expression.value === undefined ? 'undefined' : literal(expression.value);
      case 'member':
      case 'index':
        return this.lookup(expression);
      case 'call':
        return this.call(expression);
      case 'unary':
        return `$.calculate(0, '-', ${this.value(expression.operand)})`;
      case 'binary':
        return this.binary(expression);
      case 'conditional': {
        const { code, ifTrue, ifFalse } = this.conditions.test(expression.test);
        const whenTrue = this.reads.assuming(ifTrue, () => this.value(expression.whenTrue));
        return `(${code} ? ${whenTrue} : ${this.reads.assuming(ifFalse, () => this.value(expression.whenFalse))})`;
      }
      case 'list':
        return arrayLiteral(expression.items.map((item) => this.value(item)));
      default:
        return `${this.reads.context.name}.databaseId`;
    }
  }

  private lookup(expression: Of<'member' | 'index'>): string {
    const { object, access = 'key' } = expression;
    const owner = this.value(object);
    const key = expression.kind === 'member' ? quote(expression.name) : this.value(expression.index);
    const isOwnName = access === 'argument' && pathText(expression) === pathText(object);
    if (isOwnName && object.use?.type.kind === 'any') return `$.keyOrSelf(${owner}, ${key})`;
    const notation = access === 'argument' && this.reads.statement.notation === 'ibatis' ? ", 'ibatis'" : '';
    return `$.${LOOKUPS[access]}(${owner}, ${key}, ${quote(pathText(object))}${notation})`;
  }

  private call({ object, method, args, optional, own }: Of<'call'>): string {
    const owner = this.value(object);
    const path = quote(pathText(object));
    const values = args.map((argument) => this.value(argument));
    const call = (target: string): string =>
      own
        ? `$.invoke(${target}, ${quote(method)}, ${arrayLiteral(values)}, ${path})`
        : `$.${method === 'size' ? '' : 'methods.'}${method}(${[target, path, ...values].join(', ')})`;
    if (!optional || !this.reads.mayLack(object)) return call(owner);
    const name = this.reads.block.names.child().claim('value');
    return `$.ifPresent(${owner}, (${name}) => ${call(name)})`;
  }

  private binary({ operator, left, right }: Of<'binary'>): string {
    const [first, second] = [this.value(left), this.value(right)];
    const helper = SHORT_CIRCUITS[operator];
    if (helper) return `$.${helper}(${first}, () => ${second})`;
    return operator === '+' ? `$.add(${first}, ${second})` : `$.calculate(${first}, '${operator}', ${second})`;
  }
}
