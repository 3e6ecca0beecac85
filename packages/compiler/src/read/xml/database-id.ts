import type { DatabaseId } from '../../../../runtime/src/statement.js';
import type { MarkupElement } from '../../model/markup.js';
import type { Report } from '../../model/problem.js';
import { Attributes } from './attributes.js';

/** A `databaseId` is whatever the application's provider says, so the usual spellings all count. */
const SPELLINGS: readonly [RegExp, DatabaseId][] = [
  [/^sqlite3?$/i, 'sqlite'],
  [/^(?:postgres(?:ql)?|postgre|pg(?:sql)?|psql)$/i, 'postgres'],
  [/^(?:mysql|maria(?:db)?)$/i, 'mysql'],
];

export function databaseIdOf(spelling: string): DatabaseId | undefined {
  return SPELLINGS.find(([pattern]) => pattern.test(spelling))?.[1];
}

export interface Variant {
  readonly element: MarkupElement;
  /** Unset for the variant that serves every other database. */
  readonly databaseId: DatabaseId | undefined;
}

/** Of elements that stand for one thing, the one for each database. `what` names that thing in messages. */
export function variantsOf<Item extends { readonly element: MarkupElement }>(
  items: readonly Item[],
  what: string,
  report: Report,
): (Item & Variant)[] {
  const variants: (Item & Variant)[] = [];
  const spellings = new Set<string | undefined>();
  for (const item of items) {
    const attributes = new Attributes(item.element, report);
    const spelling = attributes.text('databaseId');
    const databaseId = databaseIdOf(spelling ?? '');
    const leaveOut = (reason: string, suggestion: string): void => {
      const message = `The variant of ${what} for '${spelling}' is left out: ${reason}.`;
      report({ code: 'TB1313', severity: 'warning', at: attributes.at('databaseId'), message, suggestion });
    };
    if (spellings.has(spelling)) {
      const message = `There is already ${spelling ? `a variant of ${what} for '${spelling}'` : `one ${what}`}.`;
      report({ code: 'TB1308', at: item.element.at, message, suggestion: 'Remove or rename one of them.' });
    } else if (spelling !== undefined && !databaseId) {
      leaveOut('tybatis does not run on that database', "The ids that it knows are 'sqlite', 'postgres' and 'mysql'.");
    } else if (variants.some((variant) => variant.databaseId === databaseId)) {
      leaveOut(`an earlier one already serves '${databaseId}'`, 'Keep the one that suits your server.');
    } else variants.push({ ...item, databaseId });
    spellings.add(spelling);
  }
  return variants;
}

/** Picks among the variants of fragments and keys for one reading of a statement, and notes which others there were. */
export class VariantPicker {
  readonly offered = new Set<DatabaseId>();
  /** The first reference to a fragment that has no variant for this database. */
  lacking: MarkupElement | undefined;

  constructor(readonly databaseId: DatabaseId | undefined) {}

  pick<Item extends Variant>(variants: readonly Item[]): Item | undefined {
    for (const { databaseId } of variants) if (databaseId) this.offered.add(databaseId);
    return (
      variants.find((variant) => variant.databaseId === this.databaseId) ??
      variants.find((variant) => variant.databaseId === undefined)
    );
  }
}
