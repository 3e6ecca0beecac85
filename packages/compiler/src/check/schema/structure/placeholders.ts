import type { QueryReader } from './query.js';
import { type Field, resolve } from './relation.js';
import { commaList, type Item, type Items, inside, nameOf, pathAt, symbol, wholePath, word } from './tree.js';

const COMPARISONS = ['=', '==', '<>', '!=', '<', '<=', '>', '>=', '<=>'];
const BEFORE_OPERAND = ['WHERE', 'AND', 'OR', 'NOT', 'ON', 'SET', 'WHEN', 'THEN', 'ELSE', 'HAVING', 'UPDATE', 'SELECT'];
const WORD_OPERATORS = ['COLLATE', 'AT', 'DIV', 'MOD', 'IS', 'IN', 'NOT', 'LIKE', 'ILIKE', 'BETWEEN', 'REGEXP'];

/** What a placeholder is compared with or assigned to. */
export type Counterpart = Field | 'row count';

/** The counterpart of each placeholder that stands alone beside one, by the placeholder's offset. */
export function counterparts(statement: Items, reader: QueryReader): Map<number, Counterpart> {
  const found = new Map<number, Counterpart>(reader.inserted);
  const pair = (value: Item | undefined, path: readonly string[] | undefined): void => {
    const field = value?.kind === 'placeholder' && resolve(path, reader.scopeAt(value.start));
    if (field) found.set(value.start, field);
  };
  const visit = (items: Items): void => {
    for (const [index, item] of items.entries()) {
      if (item.kind === 'group') visit(item.items);
      if (item.kind === 'placeholder' && countsRows(items, index)) found.set(item.start, 'row count');
      if (index > 0 && !symbol(items[index - 1], ',') && !word(items[index - 1], ...BEFORE_OPERAND)) continue;
      if (item.kind === 'placeholder') pair(item, columnAfter(items, index + 1));
      else if (nameOf(item) !== undefined) {
        const path = pathAt(items, index);
        for (const value of valuesAfter(items, index + 2 * path.length - 1)) pair(value, path);
      }
    }
  };
  visit(statement);
  return found;
}

function countsRows(items: Items, index: number): boolean {
  const previous = items[index - 1];
  return word(previous, 'LIMIT', 'OFFSET') || (symbol(previous, ',') && word(items[index - 3], 'LIMIT'));
}

/** The operands that follow a column: of a comparison, a BETWEEN or an IN list. */
function valuesAfter(items: Items, from: number): (Item | undefined)[] {
  const at = word(items[from], 'NOT') ? from + 1 : from;
  const alone = (index: number): Item | undefined => (endsOperand(items[index + 1]) ? items[index] : undefined);
  if (word(items[at], 'IN'))
    return commaList(inside(items[at + 1]) ?? []).map(([value, more]) => (more ? undefined : value));
  if (word(items[at], 'BETWEEN')) return word(items[at + 2], 'AND') ? [items[at + 1], alone(at + 3)] : [];
  const operand = afterComparison(items, from);
  return operand === undefined ? [] : [alone(operand)];
}

function columnAfter(items: Items, from: number): string[] | undefined {
  const start = afterComparison(items, from);
  if (start === undefined) return undefined;
  const end = start + 2 * pathAt(items, start).length - 1;
  return endsOperand(items[end]) ? wholePath(items.slice(start, end)) : undefined;
}

/** The index after the comparison that starts at `from`, if one does. */
function afterComparison(items: Items, from: number): number | undefined {
  let end = from;
  if (word(items[from], 'IS')) {
    while (word(items[end], 'IS', 'NOT', 'DISTINCT', 'FROM')) end++;
    return end;
  }
  let operator = '';
  while (items[end]?.kind === 'symbol') operator += items[end++]?.value;
  return COMPARISONS.includes(operator) ? end : undefined;
}

function endsOperand(next: Item | undefined): boolean {
  return next === undefined || symbol(next, ',') || (next.kind === 'word' && !WORD_OPERATORS.includes(next.value));
}
