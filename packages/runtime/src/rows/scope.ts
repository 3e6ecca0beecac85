import { closest } from '../closest.js';
import { TybatisError } from '../errors.js';
import type { ColumnInfo } from '../result.js';
import type { ValueSettings } from '../values/value-type.js';
import { ColumnNames, looseName } from './column-names.js';
import type { ListSelects, Read, Reader } from './reader.js';
import type { SelectRun } from './selects.js';

/** Whose rules settle what a declared type does not. */
export type Notation = 'tag' | 'mybatis' | 'ibatis';

/** A way in which a result's columns do not fit a declared type. */
export interface Mismatch {
  readonly kind: 'missing' | 'ambiguous' | 'scalar' | 'identity' | 'cycle';
  /** Property names from the result down. */
  readonly path: readonly string[];
  /** The columns at fault, or the one that may be a misspelling. */
  readonly columns: readonly number[];
  readonly message: string;
  readonly suggestion: string;
}

export function mismatchError(mismatches: readonly Mismatch[]): TybatisError {
  const sentences = mismatches.slice(0, 5).map(({ message, suggestion }) => `${message} ${suggestion}`);
  return new TybatisError('BAD_RESULT', sentences.join(' '));
}

/** A result's columns, and what every part of the type that reads them shares. */
export class Binding {
  readonly names: ColumnNames;
  /** Columns that some property reads. */
  readonly taken = new Set<number>();
  /** Set while results are built from nested selects. */
  run: SelectRun | undefined;

  constructor(
    readonly columns: readonly ColumnInfo[],
    readonly settings: ValueSettings,
    readonly notation: Notation,
    readonly renames: ReadonlyMap<string, string>,
  ) {
    this.names = new ColumnNames(columns.map((column) => column.name));
  }
}

/** Where a property's column is, when its own name does not say. */
export interface ColumnChoice {
  readonly column?: string | undefined;
  /** From 1. */
  readonly index?: number | undefined;
}

/** One object within a result, while it is matched to columns. */
export class Scope {
  /** The columns of this object's own values. */
  readonly own: number[] = [];
  /** Those, and the columns of everything inside it. */
  readonly used: number[] = [];
  readonly selects: ListSelects[] = [];
  /** Work for the object being built, once it exists: how a cycle is closed. */
  readonly pending: ((object: Record<string, unknown>) => void)[] = [];
  private readonly found: (() => Mismatch)[] = [];
  defers = false;
  hasChildren = false;
  folds = false;

  constructor(
    readonly binding: Binding,
    /** The generated function that reads it. */
    readonly shape: unknown,
    readonly parent?: Scope,
    readonly path: readonly string[] = [],
    /** What its columns' names start with. */
    readonly prefix = '',
    /** Whether only columns with a dot in their names can fill it. */
    readonly dotted = false,
  ) {}

  /** Worded last of all, when it is known which columns no property reads. */
  get mismatches(): Mismatch[] {
    return this.found.map((word) => word());
  }

  get fits(): boolean {
    return this.found.length === 0;
  }

  label(property?: string): string {
    const path = property === undefined ? this.path : [...this.path, property];
    return path.length === 0 ? 'the result' : `'${path.join('.')}'`;
  }

  renamed(property: string): string | undefined {
    return this.binding.renames.get([...this.path, property].join('.'));
  }

  /** The column for a property, if there is one. Several are a mismatch, except in XML, where the first wins. */
  locate(property: string, { column, index }: ColumnChoice = {}): number | undefined {
    const { names, columns, notation } = this.binding;
    if (index !== undefined) return index <= columns.length ? index - 1 : undefined;
    const renamed = this.renamed(property);
    const matches = names
      .find(renamed ?? this.prefix + (column ?? property), renamed ?? column, notation === 'tag')
      .filter((match) => !this.dotted || names.names[match]?.includes('.'));
    if (matches.length > 1 && notation === 'tag') this.doubled(property, matches);
    return matches[0];
  }

  take(column: number): void {
    this.own.push(column);
    this.used.push(column);
    this.binding.taken.add(column);
  }

  /** Takes in what a nested object, or one case of this object, has matched. */
  adopt(child: Scope, reader: Reader<unknown>, withMismatches = true): void {
    this.used.push(...child.used);
    if (withMismatches) this.found.push(...child.found);
    if (reader.selects) {
      const { selects, isPresent } = reader;
      this.selects.push((row, calls) => isPresent(row) && selects(row, calls));
    }
  }

  mismatch(
    kind: Mismatch['kind'],
    property: string | undefined,
    columns: number[],
    message: string,
    suggestion: string,
  ): void {
    const path = property === undefined ? this.path : [...this.path, property];
    this.found.push(() => ({ kind, path, columns, message, suggestion }));
  }

  doubled(property: string, columns: number[]): void {
    const listed = columns.map((column) => `'${this.binding.columns[column]?.name}' (column ${column + 1})`);
    const message = `${listed.join(' and ')} ${columns.length > 2 ? 'all' : 'both'} match ${this.label(property)}.`;
    this.mismatch('ambiguous', property, columns, message, 'Select only one, or give the other an alias.');
  }

  missing(property: string | undefined, { column, index }: ColumnChoice = {}, otherwise?: string): void {
    const { names, taken } = this.binding;
    const renamed = property === undefined ? undefined : this.renamed(property);
    const wanted = renamed ?? this.prefix + (column ?? property);
    const named = index === undefined ? ((renamed ?? column) ? ` '${wanted}'` : '') : ` ${index}`;
    const message = `There is no column${named} for ${this.label(property)}.`;
    this.found.push(() => {
      const spare = names.names.filter((_, at) => !taken.has(at));
      const best = closest(looseName(wanted), spare.map(looseName));
      const near = names.names.findIndex((name) => looseName(name) === best);
      const listed = names.names.slice(0, 20).join(', ') + (names.names.length > 20 ? ', ...' : '.');
      const advice = otherwise ?? `Select it, or make the property optional. The columns are: ${listed}`;
      return {
        kind: 'missing',
        path: property === undefined ? this.path : [...this.path, property],
        columns: near < 0 ? [] : [near],
        message,
        suggestion: near < 0 ? advice : `Did you mean '${names.names[near]}'?`,
      };
    });
  }

  /** Adds the closing of cycles to the generated code that builds an object. */
  finishing<T>(build: Read<T>): Read<T> {
    if (!this.defers) return build;
    const { pending } = this;
    return (row, rows) => {
      const start = pending.length;
      try {
        const object = build(row, rows);
        for (const work of pending.slice(start)) work(object as Record<string, unknown>);
        return object;
      } finally {
        pending.length = start;
      }
    };
  }

  listSelects(): ListSelects | undefined {
    const { selects } = this;
    if (selects.length === 0) return undefined;
    return (row, calls) => {
      for (const list of selects) list(row, calls);
    };
  }
}
