import type { QueryReader } from '../../../compiler/src/check/schema/structure/query.js';
import type { Field } from '../../../compiler/src/check/schema/structure/relation.js';
import {
  clausesOf,
  commaList,
  type Items,
  inside,
  isQuery,
  pathAt,
  split,
  symbol,
  wholePath,
  word,
} from '../../../compiler/src/check/schema/structure/tree.js';
import type { Table } from '../../../compiler/src/database/catalog/index.js';
import { UNSEEN } from './sketch.js';

/** What a query's text says about how many rows it gives. */
export type RowLimit =
  | { readonly kind: 'exactly one' | 'at most one' | 'none' }
  | {
      /** Its WHERE fixes some columns, but no catalog says that they are a key. */
      readonly kind: 'fixed';
      /** Of the result, in upper case. */
      readonly columns: readonly string[];
      /** The same of the table, when it reads only one and the catalog knows nothing of that. */
      readonly tableColumns: readonly string[];
    };

const AGGREGATE = /^(?:COUNT|SUM|MIN|MAX|AVG|\w+_AGG|GROUP_CONCAT|BOOL_(?:AND|OR))$/;
/** Functions that give one value. Any other might give a set of rows. */
const ONE_VALUE = /^(?:EXISTS|CAST|COALESCE|NEXTVAL|CURRVAL|LASTVAL|LAST_INSERT_\w+|NOW|UUID|RAND(?:OM)?)$/;
const CLAUSES = ['FROM', 'WHERE', 'GROUP', 'HAVING', 'ORDER', 'LIMIT', 'OFFSET', 'FOR'];

export function rowLimit(items: Items, fields: readonly Field[], reader: QueryReader): RowLimit {
  if (!word(items[0], 'SELECT') || items.some((item) => word(item, 'UNION'))) return { kind: 'none' };
  const clauses = clausesOf(items.slice(1), ...CLAUSES);
  const clause = (name: string): Items => clauses.get(name) ?? [];
  const limit = commaList(clause('LIMIT')).at(-1) ?? [];
  if (limit.length === 1 && limit[0]?.value === '1') return { kind: 'at most one' };

  const hidden = (name: string): boolean => clause(name).some((item) => item.value.includes(UNSEEN));
  // Pasted text could add a GROUP BY, but hardly to a query that selects nothing to group by.
  const isLoneValue = fields.length === 1 && !hidden('');
  const hides = ['', 'FROM', 'WHERE'].some(hidden);
  const calls = callsIn(clause(''));
  const isTotal = calls.some((name) => AGGREGATE.test(name)) && !clause('').some((item) => word(item, 'OVER'));
  const isConstant = !clauses.has('FROM') && calls.every((name) => ONE_VALUE.test(name));
  if ((isTotal || isConstant) && !clauses.has('GROUP') && (!hides || (isTotal && isLoneValue))) {
    const filters = isConstant ? ['WHERE', 'LIMIT'] : ['HAVING', 'LIMIT'];
    return { kind: filters.some((name) => clauses.has(name)) ? 'at most one' : 'exactly one' };
  }

  if (hides) return { kind: 'none' };
  const paths = fixedPaths(clause('WHERE'));
  const scope = reader.scopeAt(items[0]?.start ?? 0);
  const isLoneTable = scope?.sources.length === 1 && !inside(clause('FROM')[0]);
  const own = isLoneTable ? paths.map((path) => path.at(-1) ?? '') : [];
  const table = isLoneTable ? scope.sources[0]?.fields[0]?.origin?.table : undefined;
  // A view's columns lead to its tables, whose keys it may repeat.
  const isItself = table?.name.toUpperCase() === pathAt(clause('FROM'), 0).at(-1);
  if (table && isItself && coversKey(own, table)) return { kind: 'at most one' };
  const selected = fields.flatMap(({ name, span }) => {
    const item = clause('').filter(({ start }) => span && start >= span.start && start < span.end);
    const path = pathAt(item, 0).join('.');
    const isPlain = item.every((part) => part.kind === 'word' || part.kind === 'quoted' || symbol(part, '.'));
    return name && isPlain && paths.some((fixed) => fixed.join('.') === path) ? name : [];
  });
  return { kind: 'fixed', columns: [...selected, ...own], tableColumns: scope?.sources[0]?.complete ? [] : own };
}

/** The functions that an expression calls, outside its subqueries. */
function callsIn(items: Items): string[] {
  return items.flatMap((item, index) => {
    if (item.kind === 'group') return isQuery(item.items) ? [] : callsIn(item.items);
    return item.kind === 'word' && inside(items[index + 1]) ? item.value : [];
  });
}

/** The columns that a condition makes equal to a parameter, whatever else it says. */
function fixedPaths(condition: Items): string[][] {
  if (condition.some((item) => word(item, 'OR', 'XOR') || symbol(item, '|'))) return [];
  return split(condition, (item) => word(item, 'AND')).flatMap((term) => {
    const nested = term.length === 1 && inside(term[0]);
    if (nested) return fixedPaths(nested);
    const sides = split(term, (item) => symbol(item, '='));
    const isBound = sides.length === 2 && sides.some((side) => side.length === 1 && side[0]?.kind === 'placeholder');
    return isBound ? sides.map(wholePath).filter((path) => path !== undefined) : [];
  });
}

function coversKey(names: readonly string[], table: Table): boolean {
  const unique = table.indexes.filter((index) => index.unique && !index.special).map((index) => index.columns);
  return [table.primaryKey, ...unique].some(
    (key) => key.length > 0 && key.every((column) => names.includes(column.toUpperCase())),
  );
}
