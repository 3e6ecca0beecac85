import { equal, toDate, toNumber } from '../../../../runtime/src/dynamic/comparison.js';
import { didYouMean, type Report } from '../../model/problem.js';
import type { Notation } from '../../model/statement.js';
import { pathText } from '../../model/template.js';
import type { Literal } from '../../model/types.js';
import { databaseIdOf } from '../../read/xml/database-id.js';
import { constant, isOnly, type Kind, kindsOf, literalText, mayBe, type Typed } from './uses.js';

/** Kinds that Java's looser rules compare with one another. */
const CONVERTIBLE: readonly Kind[] = ['text', 'number', 'boolean'];
const ORDERED: readonly Kind[] = ['text', 'number', 'date'];

/** Finds comparisons that could never hold, and puts literals into the form that the other side has at call time. */
export class ComparisonChecker {
  constructor(
    private readonly notation: Notation,
    private readonly report: Report,
  ) {}

  equality(left: Typed, right: Typed): [Typed, Typed] {
    if (left.kind === 'literal' && right.kind !== 'literal') return [this.against(right, left), right];
    return [left, this.against(left, right)];
  }

  /** `x !== null` lets undefined through, which is never what was meant when `x` cannot be null. */
  strictness(left: Typed, right: Typed): void {
    if (right.kind !== 'literal' || right.value !== null || left.use.nullable || !left.use.optional) return;
    this.report({
      code: 'TB1131',
      severity: 'warning',
      at: right.at,
      message: `'${pathText(left)}' may be undefined but never null, so this test always has the same result.`,
      suggestion: "Write '!= null' or '== null', which cover both.",
    });
  }

  ordering(left: Typed, right: Typed): void {
    const ordered = ORDERED.some((kind) => mayBe(left.use, kind) && mayBe(right.use, kind));
    if (!ordered && !this.converts(left, right)) this.mismatch(left, right);
  }

  /** iBATIS reads `compareValue` as the type of the property. */
  converted(left: Typed, right: Typed, isEquality: boolean): Typed {
    if (right.kind !== 'literal' || typeof right.value !== 'string') return right;
    if (left.use.type.kind === 'choice' && isEquality && !isOnly(left.use, 'boolean')) return this.against(left, right);
    const unreadable =
      (isOnly(left.use, 'number') && toNumber(right.value) === undefined) ||
      (isOnly(left.use, 'date') && !toDate(right.value));
    if (unreadable) this.mismatch(left, right);
    return right;
  }

  /** Checks `other`, and gives it as it should be compared. */
  private against(subject: Typed, other: Typed): Typed {
    const value = other.kind === 'literal' ? other.value : undefined;
    // `x != ''` is written for every type in MyBatis files.
    if (value === '') return other;
    if (subject.kind === 'name' && typeof value === 'string') return constant(databaseIdOf(value) ?? value, other.at);
    if (value != null && subject.kind !== 'literal' && subject.use.type.kind === 'choice') {
      return this.member(subject, other, value);
    }
    const kinds = kindsOf(other.use);
    if (kinds && !mayBe(subject.use, ...kinds) && !this.converts(subject, other)) this.mismatch(subject, other);
    return other;
  }

  /** An enum's member may be given by its name. */
  private member(subject: Typed, other: Typed, value: Literal): Typed {
    const members = subject.use.type.kind === 'choice' ? subject.use.type.members : [];
    const found = members.find((member) => equal(member.value, value)) ?? members.find(({ name }) => name === value);
    if (found) return constant(found.value, other.at);
    const values = members.map((member) => String(member.value));
    this.report({
      code: 'TB1124',
      at: other.at,
      message: `'${pathText(subject)}' is ${subject.use.text}, which is never ${literalText(value)}.`,
      suggestion: didYouMean(String(value), values),
    });
    return other;
  }

  private converts(left: Typed, right: Typed): boolean {
    if (this.notation === 'tag') return false;
    return [left, right].every((side) => {
      const text = side.kind === 'literal' && typeof side.value === 'string' ? side.value : undefined;
      if (text !== undefined) return toNumber(text) !== undefined || text === 'true' || text === 'false';
      return mayBe(side.use, ...CONVERTIBLE);
    });
  }

  private mismatch(left: Typed, right: Typed): void {
    this.report({
      code: 'TB1124',
      at: right.at,
      message: `${left.use.text} cannot be compared with ${right.use.text}.`,
    });
  }
}
