import type { Problem } from '../../model/problem.js';
import type { Shape } from '../../model/result.js';
import type { Location } from '../../model/source-text.js';
import type { Notation } from '../../model/statement.js';
import type { Type } from '../../model/types.js';
import type { CheckContext } from '../context.js';

/** Far more than any real result reaches. It ends a generic type that grows each time it refers to itself. */
const MAX_SHAPES = 500;

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** A number that stands for an object's identity within a shape's id. */
export function serialOf(object: object): number {
  if (!serials.has(object)) serials.set(object, ++lastSerial);
  return serials.get(object) as number;
}

/** Object types are shared, while a union of them is made anew at each use. */
export function typeId(type: Type): string {
  if (type.kind === 'union') return type.members.map(typeId).join('|');
  return type.kind === 'any' ? 'any' : String(serialOf(type));
}

/** The state of checking one result. */
export class Planner {
  failed = false;
  private planned = 0;
  private readonly reported = new Set<string>();

  constructor(
    readonly context: CheckContext,
    readonly notation: Notation,
    /** The method's return type, or the nested select. */
    readonly at: Location,
    /** By id. Results that are checked one after another may share it. */
    private readonly shapes = new Map<string, Shape>(),
  ) {}

  report(problem: Problem): void {
    this.failed ||= problem.severity !== 'warning';
    const key = `${problem.at.file}:${problem.at.offset} ${problem.message}`;
    if (!this.reported.has(key)) this.context.report(problem);
    this.reported.add(key);
  }

  /** A declaration's own place, unless it is in a library, which the user cannot change. */
  placeOf({ at }: { readonly at: Location }): Location {
    return at.length === 0 || /[\\/]node_modules[\\/]/.test(at.file) ? this.at : at;
  }

  /** Gives the shape with this id, or remembers `empty` and then fills it, so that a type may lead back to itself. */
  shape<Kind extends Shape>(id: string, empty: Kind, fill: () => Partial<NoInfer<Kind>>): Shape {
    const known = this.shapes.get(id);
    if (known) return known;
    this.shapes.set(id, empty);
    if (++this.planned <= MAX_SHAPES) return Object.assign(empty, fill());
    this.report({
      code: 'TB1208',
      at: this.at,
      message: `The result of ${this.context.id} leads to more than ${MAX_SHAPES} different types.`,
      suggestion: 'Return a type that has only what the statement selects.',
    });
    return empty;
  }
}
