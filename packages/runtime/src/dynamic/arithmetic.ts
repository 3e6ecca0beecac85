import { TybatisError } from '../errors.js';
import { toNumber } from './comparison.js';
import { wrongKind } from './kinds.js';

/** `div` is Java's division, which drops the fraction when both sides are whole. */
export type Arithmetic = '-' | '*' | '/' | 'div' | '%' | '&' | '|' | '^' | '<<' | '>>';

type Operations<T> = Partial<Record<Arithmetic | '+', (left: T, right: T) => T>>;

const ON_INTEGERS: Operations<bigint> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  div: (left, right) => left / right,
  '%': (left, right) => left % right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << (right & 63n),
  '>>': (left, right) => left >> (right & 63n),
};

const ON_FRACTIONS: Operations<number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  div: (left, right) => left / right,
  '%': (left, right) => left % right,
};

/** `+`, which joins text if either side is text. As in SQL, null gives null, and never the word "null". */
export function add(left: unknown, right: unknown): unknown {
  if (left == null || right == null) return null;
  if (typeof left !== 'string' && typeof right !== 'string') return calculate(left, '+', right);
  for (const side of [left, right]) {
    if (typeof side === 'object') throw wrongKind("an operand of '+'", 'text or a number', side);
  }
  return `${left}${right}`;
}

/** Exact on whole numbers. Null gives null. */
export function calculate(left: unknown, operator: Arithmetic | '+', right: unknown): unknown {
  if (left == null || right == null) return null;
  const first = operand(left, operator);
  const second = operand(right, operator);
  if (Number(second) === 0 && ['/', 'div', '%'].includes(operator)) throw failure('divides by zero');
  const big = typeof first === 'bigint' || typeof second === 'bigint';
  const onIntegers = ON_INTEGERS[big && operator === '/' ? 'div' : operator];
  if (onIntegers && isWhole(first) && isWhole(second)) {
    const result = onIntegers(BigInt(first), BigInt(second));
    if (!big && !Number.isSafeInteger(Number(result))) throw failure('gives an integer past 2^53; pass a bigint');
    return big ? result : Number(result);
  }
  const onFractions = ON_FRACTIONS[operator];
  if (!onFractions) throw failure(`applies '${operator}' to a fraction`);
  return onFractions(Number(first), Number(second));
}

function operand(value: unknown, operator: string): number | bigint {
  const number = toNumber(value);
  if (number === undefined) throw wrongKind(`an operand of '${operator}'`, 'a number', value);
  return number;
}

function isWhole(value: number | bigint): boolean {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

function failure(problem: string): TybatisError {
  return new TybatisError('BAD_PARAMETER', `an expression ${problem}`);
}
