import { isDate } from 'node:util/types';
import { TybatisError } from '../errors.js';
import { isNumeric, kindOf } from './kinds.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const IBATIS_DATE = /^(\d{4})\/(\d\d?)\/(\d\d?) (\d\d?):(\d\d?):(\d\d?)$/;

/** MyBatis's rule: only null, false and zero are false. */
export function isTrue(value: unknown): boolean {
  return typeof value === 'string' || Boolean(value);
}

/** `==`. A number equals the text that spells it, and a boolean equals 0 or 1 and its name; `''` equals only itself. */
export function equal(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (left == null || right == null) return left == null && right == null;
  if (typeof left === 'object' || typeof right === 'object') {
    if (Array.isArray(left) && Array.isArray(right)) {
      return left.length === right.length && left.every((item, index) => equal(item, right[index]));
    }
    return isDate(left) && isDate(right) && left.getTime() === right.getTime();
  }
  if (typeof left === typeof right) return false;
  return order(toNumber(left), toNumber(right)) === 0 || String(left) === String(right);
}

/** `===`, where TypeScript might object to the operator. */
export function identical(left: unknown, right: unknown): boolean {
  return left === right;
}

/** Below, at or above zero. With null it is NaN, so that null is neither less nor greater. */
export function compare(left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number') return order(left, right);
  if (left == null || right == null) return Number.NaN;
  if (typeof left === 'string' && typeof right === 'string') return order(left, right);
  if (isDate(left) && isDate(right)) return order(left.getTime(), right.getTime());
  const [first, second] = [toNumber(left), toNumber(right)];
  if (first === undefined || second === undefined) throw incomparable(left, right);
  return order(first, second);
}

/** iBATIS's comparison, which reads the right side as the left side's type. Two nulls are equal. */
export function compareAs(left: unknown, right: unknown): number {
  if (left == null || right == null) return left == null && right == null ? 0 : Number.NaN;
  if (typeof left === 'boolean') return Number(left) - Number(String(right).toLowerCase() === 'true');
  if (isDate(left)) return compare(left, typeof right === 'string' ? (toDate(right) ?? right) : right);
  return isNumeric(left) ? compare(left, right) : order(String(left), String(right));
}

/** `nullValue`: the argument that stands for NULL. */
export function nullIf(value: unknown, text: string): unknown {
  return equal(value, isDate(value) ? toDate(text) : text) ? null : value;
}

/** `||` as a value. */
export function either(left: unknown, right: () => unknown): unknown {
  return isTrue(left) ? left : right();
}

/** `&&` as a value. */
export function both(left: unknown, right: () => unknown): unknown {
  return isTrue(left) ? right() : left;
}

/** `??` */
export function orElse(left: unknown, right: () => unknown): unknown {
  return left ?? right();
}

/** A number, a boolean or numeric text as a number, exact however many digits it has. */
export function toNumber(value: unknown): number | bigint | undefined {
  if (isNumeric(value)) return value;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value !== 'string' || !DECIMAL.test(value)) return undefined;
  return /^-?\d{16,}$/.test(value) ? BigInt(value) : Number(value);
}

/** iBATIS's `yyyy/MM/dd hh:mm:ss`, in UTC. */
export function toDate(text: string): Date | undefined {
  const [year, month = 1, ...rest] = IBATIS_DATE.exec(text)?.slice(1).map(Number) ?? [];
  return year === undefined ? undefined : new Date(Date.UTC(year, month - 1, ...rest));
}

function order<T extends number | bigint | string>(left: T | undefined, right: T | undefined): number {
  if (left === undefined || right === undefined) return Number.NaN;
  if (left < right) return -1;
  if (left > right) return 1;
  return left >= right ? 0 : Number.NaN;
}

function incomparable(left: unknown, right: unknown): TybatisError {
  return new TybatisError('BAD_PARAMETER', `a test cannot compare ${kindOf(left)} with ${kindOf(right)}`);
}
