import type { DatabaseId } from '../statement.js';
import { columnSql, type Expansion, type ModelColumn, refuse } from './columns.js';

/** SQLite takes no expression deeper than 1,000, and each OR is a level. */
const MAX_GROUPS = 500;
const MAX_VALUES = 30_000;

const PARTS = ['where', 'orderBy', 'distinct'];
const COMPARISONS: Readonly<Record<string, string>> = { eq: '=', ne: '<>', gt: '>', gte: '>=', lt: '<', lte: '<=' };
const OPERATORS = [...Object.keys(COMPARISONS), 'between', 'notBetween', 'in', 'notIn', 'like', 'notLike', 'isNull'];
/** What follows an enum's column to make it text, where it is not that already. */
const LABEL_AS_TEXT: Partial<Record<DatabaseId, string>> = { postgres: '::text' };
const NO_ROW = '1 = 0';
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;

/** The condition, or `''` when it holds for every row, so that the `ALL_ROWS` guard sees it. */
export function expandFilter(example: unknown, expansion: Expansion): string {
  const { where } = partsOf(example, expansion);
  if (where === undefined) return '';
  const path = `${expansion.path}.where`;
  if (!Array.isArray(where)) return conjunction(entriesOf(where, path), path, expansion);
  if (where.length === 0) return NO_ROW;
  if (where.length > MAX_GROUPS) refuse(path, `has more than ${MAX_GROUPS} groups`);
  const bound = expansion.values.length;
  const groups = Array.from(where, (group, index) => {
    const entries = entriesOf(group, `${path}[${index}]`);
    if (entries.length === 0) refuse(`${path}[${index}]`, 'is empty, and would match every row');
    return conjunction(entries, `${path}[${index}]`, expansion);
  });
  if (!groups.includes('')) return `(${groups.join(' OR ')})`;
  expansion.values.length = bound;
  return '';
}

export function expandOrderBy(example: unknown, expansion: Expansion): string {
  const { orderBy = [] } = partsOf(example, expansion);
  const path = `${expansion.path}.orderBy`;
  const terms = new Map<ModelColumn, string>();
  for (const ordering of Array.isArray(orderBy) ? orderBy : [orderBy]) {
    for (const [property, direction] of entriesOf(ordering, path)) {
      const column = columnOf(property, path, expansion);
      if (direction !== 'asc' && direction !== 'desc') refuse(`${path}.${property}`, "must be 'asc' or 'desc'");
      if (terms.has(column)) refuse(path, `names ${property} twice`);
      terms.set(column, `${columnSql(column, expansion.context)} ${direction.toUpperCase()}`);
    }
  }
  return terms.size === 0 ? '' : `ORDER BY ${[...terms.values()].join(', ')}`;
}

export function expandDistinct(example: unknown, expansion: Expansion): string {
  return partsOf(example, expansion).distinct ? 'DISTINCT' : '';
}

function partsOf(example: unknown, { path }: Expansion): { where?: unknown; orderBy?: unknown; distinct?: unknown } {
  const entries = entriesOf(example, path);
  for (const [key, value] of entries) {
    if (!PARTS.includes(key)) refuseKey(path, 'key', key, PARTS);
    if (key === 'distinct' && value !== undefined) checkBoolean(value, `${path}.distinct`);
  }
  return Object.fromEntries(entries);
}

function conjunction(group: readonly [string, unknown][], groupPath: string, expansion: Expansion): string {
  const conditions: string[] = [];
  for (const [property, filter] of group) {
    const column = columnOf(property, groupPath, expansion);
    const path = `${groupPath}.${property}`;
    // A bare value is no shorthand for `eq`: a request could then put an operator in the value's place.
    const operators = entriesOf(filter, path, 'an object of operators, such as { eq: ... }');
    if (operators.length === 0) refuse(path, 'has no operator');
    for (const [operator, operand] of operators) {
      if (!OPERATORS.includes(operator)) refuseKey(path, 'operator', operator, OPERATORS);
      const sql = condition(column, operator, operand, `${path}.${operator}`, expansion);
      if (sql) conditions.push(sql);
    }
  }
  return conditions.join(' AND ');
}

function condition(column: ModelColumn, operator: string, operand: unknown, path: string, into: Expansion): string {
  const name = columnSql(column, into.context);
  const not = operator.startsWith('not') ? 'NOT ' : '';
  if (operator === 'isNull') return `${name} IS ${checkBoolean(operand, path) ? '' : 'NOT '}NULL`;
  if (column.holds === 'json') refuse(path, 'cannot compare JSON, which takes only isNull');
  switch (operator) {
    case 'like':
    case 'notLike':
      if (typeof operand !== 'string') refuse(path, 'must be a string');
      into.values.push(operand);
      return `${textOf(column, path, into)} ${not}LIKE ?`;
    case 'between':
    case 'notBetween':
      if (!Array.isArray(operand) || operand.length !== 2) refuse(path, 'must be an array of two values');
      return `${name} ${not}BETWEEN ${bindEach(column, operand, path, into).join(' AND ')}`;
    case 'in':
    case 'notIn':
      if (!Array.isArray(operand)) refuse(path, 'must be an array');
      if (operand.length === 0) return not ? '' : NO_ROW;
      return `${name} ${not}IN (${bindEach(column, operand, path, into).join(', ')})`;
    default:
      return `${name} ${COMPARISONS[operator]} ${bind(column, operand, path, into)}`;
  }
}

function textOf(column: ModelColumn, path: string, { context }: Expansion): string {
  if (column.holds !== 'text' && column.holds !== 'label') refuse(path, 'needs a property that holds text');
  const cast = column.holds === 'label' && context.databaseId && LABEL_AS_TEXT[context.databaseId];
  return columnSql(column, context) + (cast || '');
}

function bindEach(column: ModelColumn, operands: readonly unknown[], path: string, into: Expansion): string[] {
  if (into.values.length + operands.length > MAX_VALUES) refuse(path, `makes more than ${MAX_VALUES} values`);
  return Array.from(operands, (operand, index) => bind(column, operand, `${path}[${index}]`, into));
}

function bind(column: ModelColumn, operand: unknown, path: string, into: Expansion): string {
  if (operand === undefined) refuse(path, 'is undefined');
  if (operand === null) refuse(path, 'is null, which no comparison matches: use isNull');
  into.values.push(column.type.encode(revive(column, operand), path));
  return '?';
}

/** JSON has no dates and no bigints, so their one unambiguous text form stands for them. */
function revive({ holds }: ModelColumn, value: unknown): unknown {
  if (typeof value !== 'string')
    return holds === 'bigint' && Number.isSafeInteger(value) ? BigInt(Number(value)) : value;
  if (holds === 'bigint' && /^-?\d{1,20}$/.test(value)) return BigInt(value);
  if (holds !== 'date' || !INSTANT.test(value)) return value;
  const date = new Date(value);
  return date.toJSON()?.slice(0, 19) === value.slice(0, 19) ? date : value;
}

function columnOf(property: string, path: string, { columns }: Expansion): ModelColumn {
  if (!Object.hasOwn(columns, property)) refuseKey(path, 'property', property, Object.keys(columns));
  return columns[property] as ModelColumn;
}

/** Only a plain object will do: a filter that is inherited, or kept in a Map, would go unseen. */
function entriesOf(value: unknown, path: string, expected = 'a plain object'): [string, unknown][] {
  if (value === undefined) refuse(path, 'is undefined');
  if (typeof value !== 'object' || value === null) refuse(path, `must be ${expected}`);
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) refuse(path, `must be ${expected}`);
  return Object.entries(value);
}

function checkBoolean(value: unknown, path: string): boolean {
  return typeof value === 'boolean' ? value : refuse(path, 'must be true or false');
}

function refuseKey(path: string, what: string, key: string, known: readonly string[]): never {
  return refuse(path, `has the unknown ${what} ${JSON.stringify(key.slice(0, 64))}; choose from ${known.join(', ')}`);
}
