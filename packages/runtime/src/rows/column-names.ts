/** A name as it is compared: columns match properties ignoring case and underscores. */
export function looseName(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

/** A loose name without its dots, and where they stood. */
interface Spelling {
  readonly letters: string;
  readonly dots: readonly number[];
}

function spell(name: string): Spelling {
  const [first = '', ...others] = looseName(name).split('.');
  let letters = first;
  const dots: number[] = [];
  for (const part of others) {
    dots.push(letters.length);
    letters += part;
  }
  return { letters, dots };
}

function likeness(name: string, wanted: string, caseCounts: boolean): number {
  return caseCounts && name === wanted ? 2 : Number(name.toLowerCase() === wanted.toLowerCase());
}

function best(indexes: readonly number[], rank: (index: number) => number): number[] {
  const highest = Math.max(...indexes.map(rank));
  return indexes.filter((index) => rank(index) === highest);
}

/** Finds a result's columns by the dotted path of a property. */
export class ColumnNames {
  private readonly spellings: readonly Spelling[];

  constructor(readonly names: readonly string[]) {
    this.spellings = names.map(spell);
  }

  /**
   * The columns that match `path` best. A dot in a column's name must stand where the path has one, and beats an
   * underscore, so `"author.id"` and `author_id` can fill `author.id` and `authorId`. A column that the user has
   * `named` is preferred as spelt.
   */
  find(path: string, named?: string, caseCounts = true): number[] {
    const wanted = spell(path);
    const matches = this.where(
      ({ letters, dots }) => letters === wanted.letters && dots.every((dot) => wanted.dots.includes(dot)),
    );
    const prefix = path.slice(0, path.length - (named?.length ?? 0));
    const asSpelt = best(matches, (index) =>
      named === undefined ? 0 : likeness(this.after(prefix, index), named, caseCounts),
    );
    return best(asSpelt, (index) => this.spellings[index]?.dots.length ?? 0);
  }

  /** The columns whose names go on after `prefix`. */
  under(prefix: string): number[] {
    const wanted = spell(prefix).letters;
    return this.where(({ letters }) => letters.length > wanted.length && letters.startsWith(wanted));
  }

  /** What is left of a column's name after a prefix that it is `under`. */
  after(prefix: string, index: number): string {
    const name = this.names[index] ?? '';
    if (prefix === '') return name;
    let at = 0;
    for (let left = spell(prefix).letters.length; left > 0; at++) if (name[at] !== '_' && name[at] !== '.') left--;
    return name.slice(at).replace(/^[_.]+/, '');
  }

  private where(test: (spelling: Spelling) => boolean): number[] {
    return this.spellings.flatMap((spelling, index) => (test(spelling) ? [index] : []));
  }
}
