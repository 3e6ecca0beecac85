import { simpleName } from '../../../compiler/src/check/value.js';
import { looseName } from '../../../runtime/src/rows/column-names.js';
import { beanOf } from './names.js';
import type { Scalar } from './scalars.js';

/** What all the files together say about one Java class. */
export class JavaClass {
  /** Those that hold one value, each with what it was found to be. */
  readonly properties = new Map<string, Set<Scalar>>();
  private readonly byColumn = new Map<string, string>();

  learn(property: string, scalars: Iterable<Scalar>, column?: string): void {
    this.properties.set(property, new Set([...this.scalarsOf(property), ...scalars]));
    if (column) this.byColumn.set(looseName(column), property);
  }

  scalarsOf(property: string): Scalar[] {
    return [...(this.properties.get(property) ?? [])];
  }

  /** The property that Java would fill from a column by its name. */
  namesake(column: string): string | undefined {
    return [...this.properties.keys()].find((property) => looseName(property) === looseName(column));
  }

  /** The property that some result map fills from a column. */
  mappedFrom(column: string): string | undefined {
    return this.byColumn.get(looseName(column));
  }
}

export class JavaClasses {
  private readonly classes = new Map<string, JavaClass>();
  private readonly qualified = new Map<string, Set<string>>();

  /** `names` are all the classes that the files name, so that an undeclared alias can be matched to its class. */
  constructor(names: Iterable<string | undefined>) {
    for (const name of names) {
      if (!name?.includes('.')) continue;
      const alias = simpleName(name).toLowerCase();
      this.qualified.set(alias, (this.qualified.get(alias) ?? new Set<string>()).add(name));
    }
  }

  /** Unset for a scalar, a map or a collection. */
  of(javaType: string | undefined): JavaClass | undefined {
    const name = beanOf(javaType);
    if (name === undefined) return undefined;
    const [meant, rival] = this.qualified.get(name.toLowerCase()) ?? [];
    const key = (meant && !rival ? meant : name).toLowerCase();
    const known = this.classes.get(key) ?? new JavaClass();
    this.classes.set(key, known);
    return known;
  }
}
