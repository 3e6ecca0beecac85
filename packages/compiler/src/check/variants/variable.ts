import { toNumber } from '../../../../runtime/src/dynamic/comparison.js';
import type { Literal, Type, TypeUse } from '../../model/types.js';

/** A string that no test compares anything with. */
export const OTHER_TEXT = '\u0001other';

const FAR = 1e9;
const MAX_LENGTH = 1e6;

/** Something that the SQL depends on: an argument, a part of one, or a question that only a call can answer. */
export class Variable {
  /** What its tests compare it with. */
  readonly constants = new Set<Literal>();
  /** It is looped over or measured. */
  sized = false;
  /** A test or a `${}` reads it, or a part of it. */
  decides = false;
  private values: readonly unknown[] | undefined;

  constructor(
    readonly label: string,
    private readonly use: TypeUse,
    /** When that is absent, so is this. */
    readonly parent: Variable | undefined,
    /** For a question: each answer, in words. */
    readonly answers?: ReadonlyMap<unknown, string>,
  ) {}

  get type(): Type {
    return this.use.type;
  }

  /** Whether `candidates` are all the values that it can have. */
  get finite(): boolean {
    const isListed = (type: Type): boolean =>
      type.kind === 'union'
        ? type.members.every(isListed)
        : type.kind === 'choice' || type.kind === 'nothing' || (type.kind === 'scalar' && type.scalar === 'boolean');
    return this.answers !== undefined || isListed(this.type);
  }

  /** Values of its type, enough to give each of its tests every outcome. Read only once all its tests are known. */
  get candidates(): readonly unknown[] {
    const { nullable, optional, type } = this.use;
    this.values ??= this.answers
      ? [...this.answers.keys()]
      : [...new Set([...this.valuesOf(type), ...(nullable ? [null] : []), ...(optional ? [undefined] : [])])];
    return this.values;
  }

  private valuesOf(type: Type): unknown[] {
    switch (type.kind) {
      case 'choice':
        return type.members.map((member) => member.value);
      case 'union':
        return type.members.flatMap((member) => this.valuesOf(member));
      case 'tuple':
        return [new Array(type.elements.length)];
      case 'nothing':
        return [undefined];
      case 'scalar':
        if (type.scalar === 'string') return this.strings();
        if (type.scalar === 'boolean') return [true, false];
        if (type.scalar === 'number' || type.scalar === 'bigint') return [...this.numbers(), FAR, -FAR];
        return type.scalar === 'date' ? [new Date(0)] : this.collections();
      case 'any':
        return this.sized ? this.collections() : [...this.strings(), ...this.numbers(), true, false];
      default:
        return this.sized || type.kind === 'array' ? this.collections() : [{}];
    }
  }

  private numbers(): number[] {
    const compared = [...this.constants].flatMap((constant) => toNumber(constant) ?? []).map(Number);
    return [1, 0, ...compared.flatMap((value) => [value, value + 1, value - 1])];
  }

  private lengths(): number[] {
    return [2, ...this.numbers()].filter((value) => Number.isInteger(value) && value >= 0 && value <= MAX_LENGTH);
  }

  private strings(): string[] {
    const measured = this.sized ? this.lengths().map((length) => 'x'.repeat(length)) : [];
    const numerals = [...this.constants].some((constant) => typeof constant === 'number') ? this.numbers() : [];
    return [OTHER_TEXT, '', ...[...this.constants, ...numerals].map(String), ...measured];
  }

  private collections(): unknown[] {
    return [...new Set(this.lengths())].map((length) => new Array(length));
  }
}
