import { block, type Names, objectLiteral, propertyKey } from '../code.js';

/** What the tests around a point have shown: `present` is not null, and `pinned` may have a literal's type. */
export type Fact = `${'present' | 'pinned'} ${string}`;

/** A function gives a line that depends on what later lines read. */
type Line = string | (() => string);

/** A parameter or a local of a generated function. It is named when it is first read, so none is ever unused. */
export class Variable {
  private claimed: string | undefined;
  /** The properties that have been read from it, which one destructuring declares. */
  readonly fields = new Map<string, Variable>();

  /** A `computed` one holds what the statement itself worked out, and an `assigned` one may change. */
  constructor(
    readonly owner: Block,
    private readonly wanted: string,
    readonly origin: 'argument' | 'computed' | 'assigned' = 'argument',
    /** Where its properties are declared. */
    readonly place: Line[] = owner.head,
  ) {}

  get isRead(): boolean {
    return this.claimed !== undefined;
  }

  get name(): string {
    this.claimed ??= this.owner.names.claim(this.wanted);
    return this.claimed;
  }

  /** `{ id, name }` */
  pattern(): string {
    return objectLiteral(
      [...this.fields].map(([key, { name }]) => (key === name ? name : `${propertyKey(key)}: ${name}`)),
    );
  }
}

/** The statements between a pair of braces. */
export class Block {
  /** Declarations, which come before the `lines`. */
  readonly head: Line[] = [];
  readonly lines: Line[] = [];
  readonly locals = new Map<string, Variable>();
  readonly checked = new Set<Variable>();
  readonly names: Names;

  constructor(
    names: Names,
    readonly outer?: Block,
    /** What holds wherever a statement of the block stands. */
    readonly facts: readonly Fact[] = [],
  ) {
    this.names = names.child();
  }

  local(name: string): Variable | undefined {
    return this.locals.get(name) ?? this.outer?.local(name);
  }

  hasChecked(variable: Variable): boolean {
    return this.checked.has(variable) || (this.outer?.hasChecked(variable) ?? false);
  }

  code(): string {
    return block([...this.head, ...this.lines].map((line) => (typeof line === 'string' ? line : line())));
  }
}
