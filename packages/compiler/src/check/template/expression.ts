import type { Report } from '../../model/problem.js';
import type { Expression } from '../../model/template.js';
import { ANY, type TypeUse } from '../../model/types.js';
import { ComparisonChecker } from './comparisons.js';
import { elementsOf } from './members.js';
import { PathChecker, type Reading } from './paths.js';
import { ALL_PARAMETERS, type Scope } from './scope.js';
import {
  alternatives,
  BOOLEAN,
  constant,
  FAILED,
  FIXED_TEXT,
  hasFailed,
  isOnly,
  isSafeToPaste,
  kindsOf,
  listUse,
  mayBe,
  NUMBER,
  STRING,
  scalarUse,
  type Typed,
  through,
  unionOf,
  widened,
} from './uses.js';

type Of<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** Resolves an expression's names and gives each of its parts a type. */
export class ExpressionChecker {
  private readonly comparisons: ComparisonChecker;
  private readonly paths: PathChecker;

  constructor(
    private readonly scope: Scope,
    private readonly report: Report,
  ) {
    this.comparisons = new ComparisonChecker(scope.notation, report);
    this.paths = new PathChecker(scope, this.comparisons, report);
  }

  check(expression: Expression, reading: Reading = 'test'): Typed {
    const { at } = expression;
    switch (expression.kind) {
      case 'literal':
        return constant(expression.value, at);
      case 'name':
      case 'parameter':
      case 'local':
        return this.paths.name(expression.name, at);
      case 'member':
        return this.member(expression, reading);
      case 'index':
        return this.paths.index(this.object(expression.object, reading), this.check(expression.index), at, reading);
      case 'call':
        return this.call(expression, reading);
      case 'unary': {
        const operand = this.check(expression.operand);
        return { ...expression, operand, use: expression.operator === '!' ? BOOLEAN : this.numeric([operand], '-') };
      }
      case 'binary':
        return this.binary(expression);
      case 'conditional': {
        const test = this.check(expression.test);
        const [whenTrue, whenFalse] = [this.check(expression.whenTrue), this.check(expression.whenFalse)];
        return { ...expression, test, whenTrue, whenFalse, use: unionOf([whenTrue.use, whenFalse.use]) };
      }
      case 'list': {
        const items = expression.items.map((item) => this.check(item));
        return { ...expression, items, use: listUse(unionOf(items.map(({ use }) => use))) };
      }
      case 'empty':
        return { ...expression, operand: this.check(expression.operand, 'presence'), use: BOOLEAN };
      case 'has': {
        const object = this.check(expression.object, 'presence');
        if (object.use !== ALL_PARAMETERS) return { ...expression, object, use: BOOLEAN };
        const named = this.scope.resolve(expression.name, at) ?? constant(undefined, at);
        return { kind: 'binary', at, operator: '!==', left: named, right: constant(undefined, at), use: BOOLEAN };
      }
      case 'compare': {
        const left = this.check(expression.left, 'presence');
        const isEquality = expression.operator === '==' || expression.operator === '!=';
        const right = this.comparisons.converted(left, this.check(expression.right, 'presence'), isEquality);
        return { ...expression, left, right, use: BOOLEAN };
      }
    }
  }

  private call({ object, method, args, optional, at }: Of<'call'>, reading: Reading): Typed {
    const checked = args.map((argument) => this.check(argument));
    const isBare = this.isSpeltOut(object, '_parameter');
    if (isBare && (method === 'identifier' || method === 'rawSql')) return this.paths.fragment(method, checked, at);
    return this.paths.call(this.object(object, reading), { at, method, args: checked, optional: optional === true });
  }

  private member({ object, name, at }: Of<'member'>, reading: Reading): Typed {
    const owner = this.object(object, reading, name);
    // In XML a sole scalar answers to any path, as well as to any name.
    const isAlias = owner.kind === 'parameter' && !this.isSpeltOut(object, owner.name);
    if (isAlias && reading === 'value' && this.scope.notation !== 'tag' && !mayBe(owner.use, 'object', 'list'))
      return owner;
    return this.paths.member(owner, name, at, reading);
  }

  private isSpeltOut(expression: Expression, parameter: string): boolean {
    return expression.kind === 'name' && expression.name === parameter;
  }

  private object(object: Expression, reading: Reading, next?: string): Typed {
    if (object.kind === 'name') return this.paths.name(object.name, object.at, next);
    return this.check(object, reading);
  }

  private binary(expression: Of<'binary'>): Typed {
    const { operator, at } = expression;
    const besideNull = [expression.left, expression.right].some(
      (side) => side.kind === 'literal' && side.value == null,
    );
    let left = this.check(expression.left, besideNull || operator === '??' ? 'presence' : 'test');
    let right =
      this.enumMember(expression.right, left.use) ?? this.check(expression.right, besideNull ? 'presence' : 'test');
    let use = BOOLEAN;
    if (operator === '||' || operator === '??') {
      use = unionOf([{ ...left.use, nullable: false, optional: false }, right.use]);
    } else if (operator === '&&') use = unionOf([left.use, right.use]);
    else if (/^[=!]=/.test(operator)) {
      if (besideNull && left.kind === 'literal' && right.kind === 'literal' && operator.length === 2) {
        return constant(((left.value ?? right.value) == null) === (operator === '=='), at);
      }
      if (operator.length === 3) this.comparisons.strictness(left, right);
      [left, right] = this.comparisons.equality(left, right);
    } else if (/^[<>]=?$/.test(operator)) this.comparisons.ordering(left, right);
    else if (operator === 'in') [left, right] = this.membership(left, right);
    else use = operator === '+' ? this.sum(left, right) : this.numeric([left, right], operator);
    return { ...expression, left, right, use };
  }

  /** `Status.Open`, where it is compared with a `Status`. */
  private enumMember(expression: Expression, { type, text }: TypeUse): Typed | undefined {
    if (type.kind !== 'choice' || expression.kind !== 'member' || expression.object.kind !== 'name') return undefined;
    const { object, name, at } = expression;
    if (!text.split(/[^\p{ID_Continue}$]+/u).includes(object.name) || this.scope.resolve(object.name, at))
      return undefined;
    return constant(type.members.find((member) => member.name === name)?.value ?? name, at);
  }

  private membership(value: Typed, list: Typed): [Typed, Typed] {
    if (list.kind === 'list') {
      return [value, { ...list, items: list.items.map((item) => this.comparisons.equality(value, item as Typed)[1]) }];
    }
    if (!mayBe(list.use, 'list', 'object')) {
      this.report({ code: 'TB1124', at: list.at, message: `'in' needs a collection, but this is ${list.use.text}.` });
    }
    const item = isOnly(list.use, 'list') ? elementsOf(list.use)?.item : undefined;
    return [item ? this.comparisons.equality({ ...list, use: item }, value)[1] : value, list];
  }

  private sum(left: Typed, right: Typed): TypeUse {
    const sides = [left, right];
    if (!sides.some(({ use }) => mayBe(use, 'text'))) return this.numeric(sides, '+');
    const odd = sides.find(({ use }) => !mayBe(use, 'text', 'number', 'boolean'));
    if (odd) return this.notAnOperand(odd, '+');
    if (sides.some(({ use }) => hasFailed(use))) return FAILED;
    if (!sides.some(({ use }) => isOnly(use, 'text'))) return ANY;
    return through(sides.every(({ use }) => isSafeToPaste(use)) ? FIXED_TEXT : STRING, left.use, right.use);
  }

  private numeric(sides: readonly Typed[], operator: string): TypeUse {
    // Java reads numeric text as a number.
    const odd = sides.find(
      ({ use }) => !mayBe(use, 'number') && (this.scope.notation === 'tag' || !mayBe(use, 'text')),
    );
    if (odd) return this.notAnOperand(odd, operator === 'div' ? '/' : operator);
    const uses = sides.map(({ use }) => use);
    const plain = uses.every(
      (use) =>
        kindsOf(use) &&
        alternatives(widened(use).type).every((type) => type.kind === 'scalar' && type.scalar === 'number'),
    );
    return through(plain ? NUMBER : unionOf([NUMBER, scalarUse('bigint')]), ...uses);
  }

  private notAnOperand({ at, use }: Typed, operator: string): TypeUse {
    this.report({ code: 'TB1124', at, message: `'${operator}' cannot be applied to ${use.text}.` });
    return FAILED;
  }
}
