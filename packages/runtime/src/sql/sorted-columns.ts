import type { SqlPart } from './analyse.js';
import { splitAtCommas } from './excerpt.js';
import type { Select } from './select.js';
import { isSymbol, isWord, type Token } from './tokenise.js';

type Named = { readonly name: string };

/** For each ORDER BY term, the position of the result column that it sorts by, or -1 where that is not certain. */
export function sortedColumns({ tokens }: SqlPart, { orderBy, list }: Select, columns: readonly Named[]): number[] {
  const split = (from: number, to: number): Token[][] =>
    splitAtCommas(tokens, { from, to }).map((span) => tokens.slice(span.from, span.to));
  const items = list ? split(list.from + (isWord(tokens[list.from], 'DISTINCT', 'ALL') ? 1 : 0), list.to) : [];
  return split(orderBy.from + 2, orderBy.to).map((term) => {
    const direction = term.findIndex((token) => isWord(token, 'ASC', 'DESC', 'NULLS'));
    const [first, second, third, more] = direction < 0 ? term : term.slice(0, direction);
    if (!first || more) return -1;
    if (!second)
      return first.kind === 'number' ? Number(first.value) - 1 : soleColumn(columns, first, 0, columns.length);
    return third && isSymbol(second, '.') ? qualifiedColumn(items, columns, first, third) : -1;
  });
}

/** Finds `table.column` among the select list's items, written out or inside its only `table.*`. */
function qualifiedColumn(items: readonly Token[][], columns: readonly Named[], table: Token, column: Token): number {
  const stars = items.flatMap((item, index) => (isSymbol(item.at(-1), '*') ? [index] : []));
  const expanded = columns.length - items.length;
  for (const [index, item] of items.entries()) {
    const [qualifier, dot, name, ...alias] = item;
    if (qualifier?.value !== table.value || !isSymbol(dot, '.')) continue;
    if (isSymbol(name, '*') && stars.length === 1) return soleColumn(columns, column, index, index + expanded + 1);
    const isAlias = alias.length <= 1 || (alias.length === 2 && isWord(alias[0], 'AS'));
    if (name?.value !== column.value || !isAlias) continue;
    if (stars.every((star) => star > index)) return index;
    if (stars.every((star) => star < index)) return index + expanded;
  }
  return -1;
}

function soleColumn(columns: readonly Named[], name: Token, from: number, to: number): number {
  if (name.kind !== 'word' && name.kind !== 'quoted') return -1;
  const matches = columns.flatMap((column, index) =>
    index >= from && index < to && column.name.toUpperCase() === name.value.toUpperCase() ? [index] : [],
  );
  return matches.length === 1 ? (matches[0] ?? -1) : -1;
}
