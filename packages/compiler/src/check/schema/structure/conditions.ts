import { type Cause, common, type Field, resolveAll, ruledOutBy, type Scope } from './relation.js';
import { type Items, inside, isQuery, pathAt, split, wholePath, word } from './tree.js';

/**
 * The causes of NULL that cannot apply to a row that meets the condition. It errs towards ruling out, so that
 * nothing is called nullable unless it is: any test of a column but `IS NULL` counts as proof that it has a value.
 */
export function ruledOutWhere(condition: Items, scope: Scope): Set<Cause> {
  const alternatives = split(condition, (item) => word(item, 'OR'));
  if (alternatives.length > 1) return common(alternatives.map((alternative) => ruledOutWhere(alternative, scope)));
  const terms = split(condition, (item) => word(item, 'AND'));
  if (terms.length > 1) return new Set(terms.flatMap((term) => [...ruledOutWhere(term, scope)]));
  const nested = condition.length === 1 ? inside(condition[0]) : undefined;
  if (nested && !isQuery(nested)) return ruledOutWhere(nested, scope);
  const asksForNull =
    word(condition.at(-1), 'NULL') && word(condition.at(-2), 'IS') && wholePath(condition.slice(0, -2));
  return ruledOutBy(asksForNull ? [] : mentioned(condition, scope));
}

/** The columns that the items name, at any depth. */
export function mentioned(items: Items, scope: Scope): Field[] {
  const fields: Field[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const path = pathAt(items, index);
    if (item?.kind === 'group') fields.push(...mentioned(item.items, scope));
    else if (path.length > 0) {
      fields.push(...resolveAll(path, scope));
      index += 2 * path.length - 2;
    }
  }
  return fields;
}
