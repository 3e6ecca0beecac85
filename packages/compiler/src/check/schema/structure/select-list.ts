import { meaningOf } from './expression.js';
import type { QueryReader } from './query.js';
import type { Cause, Field, Relation, Scope } from './relation.js';
import { commaList, type Item, type Items, nameOf, pathAt, spanOf, symbol, wholePath, word } from './tree.js';

const MODIFIERS =
  /^(?:ALL|DISTINCT|DISTINCTROW|HIGH_PRIORITY|STRAIGHT_JOIN|SQL_(?:\w+_RESULT|(?:NO_)?CACHE|CALC_FOUND_ROWS))$/;

/** The items of a select list, without DISTINCT and its kin. */
export function selectItems(list: Items): Items[] {
  let first = 0;
  while (list[first]?.kind === 'word' && MODIFIERS.test(list[first]?.value ?? '')) first++;
  return commaList(list.slice(word(list[first], 'ON') ? first + 2 : first));
}

/** Reads the list after SELECT or RETURNING. `isUngrouped` says that its aggregates give a row even for no rows. */
export function readSelectList(list: Items, scope: Scope, reader: QueryReader, isUngrouped = false): Relation {
  const written: Cause = { reason: 'the statement selects NULL for it', implies: new Set() };
  const noRows: Cause = { reason: 'an aggregate of no rows is NULL', implies: new Set() };
  const around = { scope, reader, written, noRows: isUngrouped ? noRows : undefined };
  const fields: Field[] = [];
  let complete = true;
  for (const item of selectItems(list)) {
    const span = spanOf(item);
    if (symbol(item.at(-1), '*')) {
      const star = expandStar(pathAt(item, 0).at(-1), scope);
      fields.push(...star.fields.map((field) => ({ ...field, span, nameSpan: span })));
      complete &&= star.complete;
      continue;
    }
    const { expression, alias } = withoutAlias(item);
    const named = alias ?? (wholePath(expression) ? expression.at(-1) : undefined);
    const label = reader.labelOf(named);
    fields.push({
      ...meaningOf(expression, around),
      name: label?.toUpperCase(),
      label,
      span,
      nameSpan: named ?? span,
    });
  }
  return { fields, complete };
}

export function withoutAlias(item: Items): { expression: Items; alias?: Item | undefined } {
  const [before, last] = [item.at(-2), item.at(-1)];
  if (word(before, 'AS')) return { expression: item.slice(0, -2), alias: last };
  const isAlias =
    before && before.kind !== 'symbol' && nameOf(last) !== undefined && !word(last, 'ISNULL', 'NOTNULL', 'NULL');
  return isAlias ? { expression: item.slice(0, -1), alias: last } : { expression: item };
}

function expandStar(alias: string | undefined, scope: Scope): Relation {
  const sources = scope.sources.filter((source) => alias === undefined || source.alias === alias);
  const merged = alias === undefined ? scope.merged : [];
  const own = sources.flatMap(({ fields }) =>
    fields.filter(({ name }) => !merged.some((field) => field.name === name)),
  );
  // The databases disagree on where a merged column stands.
  const complete = sources.length > 0 && merged.length === 0 && sources.every((source) => source.complete);
  return { fields: [...merged, ...own], complete };
}
