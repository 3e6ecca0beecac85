import { isDeepStrictEqual } from 'node:util';
import { enumOf, parseColumnType } from '../../../compiler/src/database/catalog/column-type.js';
import { sameExpression, standardStringValue } from '../../../compiler/src/database/catalog/expressions.js';
import type { Column, ColumnType } from '../../../compiler/src/database/catalog/index.js';
import { lexicons } from '../../../runtime/src/sql/lexicon.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { contentOf, sameType, TRAITS } from '../column-types.js';
import { inlineEnum } from './column-sql.js';
import type { ModelColumn } from './model-table.js';

export interface ColumnDifference {
  /** The column with every change that loses nothing. */
  readonly after: Column;
  /** Those changes, in words. */
  readonly widened: string[];
  /** The other changes that the model asks for. */
  readonly narrowed: string[];
}

/** In each list, a type holds all that those before it do. */
const LADDERS = [
  ['tinyint', 'smallint', 'mediumint', 'integer', 'bigint'],
  ['real', 'double precision'],
  ['float', 'double precision'],
  ['tinytext', 'text', 'mediumtext', 'longtext'],
  ['tinyblob', 'blob', 'mediumblob', 'longblob'],
];
/** The characters that `text` is sure to hold on every database. */
const TEXT_LENGTH = 16_383;

/** `fixedType` says why the column's type cannot be changed by itself, if it cannot. */
export function compareColumn(
  before: Column,
  model: ModelColumn,
  dialect: DatabaseId,
  fixedType?: string,
): ColumnDifference {
  const widened: string[] = [];
  const narrowed: string[] = [];
  if (before.generated || model.generated) {
    if (before.generated !== model.generated) narrowed.push(`make it ${model.generated ? '' : 'no longer '}computed`);
    return { after: before, widened, narrowed };
  }
  let after = before;
  if (!fits(before, model, dialect)) {
    const change = `change its type from ${before.type.sql} to ${model.type.sql}`;
    const type = model.typed || !before.type.unsigned ? model.type : parseColumnType(`${model.type.sql} unsigned`);
    const isWidening = (model.typed || type.kind === 'bigint') && isWider(type, before.type);
    if (isWidening && !fixedType) after = { ...after, type: { ...type, values: before.type.values } };
    (after === before ? narrowed : widened).push(isWidening && fixedType ? `${change}, though ${fixedType}` : change);
  }

  const { values } = model.type;
  const held = before.type.values;
  if (values && !held) narrowed.push(`allow only ${list(values)}`);
  if (values && held) {
    const added = values.filter((value) => !held.includes(value));
    const removed = held.filter((value) => !values.includes(value));
    if (removed.length > 0) narrowed.push(`no longer allow ${list(removed)}`);
    if (added.length > 0 && typeof added[0] === typeof held[0]) {
      widened.push(`allow ${list(added)}`);
      after = { ...after, type: withValues(after.type, [...held, ...added], dialect) };
    }
  }

  if (model.content !== undefined && model.nullable !== before.nullable) {
    if (!model.nullable) narrowed.push('make it NOT NULL');
    else if (fixedType === KEY) narrowed.push('allow NULL');
    else {
      widened.push('allow NULL');
      after = { ...after, nullable: true };
    }
  }

  if (!sameDefault(before, model, dialect)) {
    const change = model.default === undefined ? 'drop its default' : `default to ${model.default}`;
    // A database respells an expression, so that two that differ in their text may still be one.
    const isCertain = before.default === undefined || isLiteral(before.default) || isLiteral(model.default ?? '');
    if (model.default === undefined || !isCertain || before.identity) narrowed.push(change);
    else {
      widened.push(change);
      after = { ...after, default: model.default };
    }
  }

  // Where any integer key counts by itself, a model need not say so.
  const dropsCounter = before.identity && !model.identity && !TRAITS[dialect].looselyTyped;
  if (dropsCounter || (model.identity && !before.identity))
    narrowed.push(`${dropsCounter ? 'stop its' : 'make it'} auto-increment`);
  return { after, widened, narrowed };
}

export const KEY = 'it is a key, to which other tables may refer';

function fits({ type, identity }: Column, model: ModelColumn, dialect: DatabaseId): boolean {
  const { looselyTyped = false } = TRAITS[dialect];
  if (looselyTyped && identity && model.identity) return true;
  if (model.typed) {
    // Knex makes a decimal a float on SQLite.
    if (looselyTyped && type.name === 'float' && model.type.kind === 'decimal') return true;
    return (
      (type.kind === 'enum' && model.type.values !== undefined) ||
      sameType(identity ? { ...type, unsigned: model.type.unsigned } : type, model.type)
    );
  }
  if (Boolean(type.element) !== Boolean(model.type.element)) return model.content === undefined;
  let scalar = type;
  while (scalar.element) scalar = scalar.element;
  const { kind } = scalar;
  const held = type.element && kind === 'json' ? model.content : contentOf(scalar, dialect);
  if (held === undefined || model.content === undefined || held === model.content) return true;
  switch (model.content) {
    case 'number':
      return kind === 'decimal';
    case 'bigint':
      return kind === 'decimal' || (looselyTyped && kind === 'integer');
    case 'boolean':
      return kind === 'integer';
    case 'json':
      return kind === 'text';
    case 'date':
      return kind === 'date' || looselyTyped;
    default:
      return false;
  }
}

function isWider(type: ColumnType, than: ColumnType): boolean {
  if (type.element && than.element) return isWider(type.element, than.element);
  if (type.unsigned !== than.unsigned || than.kind === 'boolean') return false;
  // A domain has rules of its own, which its base type's name does not show.
  if (parseColumnType(than.sql).name !== than.name) return false;
  if (type.kind === 'decimal' && than.precision !== undefined) {
    const { precision = Infinity, scale = than.scale ?? 0 } = type;
    return scale >= (than.scale ?? 0) && precision - scale >= than.precision - (than.scale ?? 0);
  }
  if (than.length !== undefined) {
    if (type.name === than.name) return (type.length ?? Infinity) > than.length && type.name !== 'binary';
    return (
      than.name === 'varchar' &&
      /^(?:medium|long)?text$/.test(type.name) &&
      (than.length <= TEXT_LENGTH || type.name !== 'text')
    );
  }
  return LADDERS.some((ladder) => ladder.includes(than.name) && ladder.indexOf(type.name) > ladder.indexOf(than.name));
}

function withValues(type: ColumnType, values: (string | number)[], dialect: DatabaseId): ColumnType {
  const labels = values.map(String);
  return type.kind === 'enum' && TRAITS[dialect].hasInlineEnums
    ? enumOf(labels, inlineEnum(labels, dialect))
    : { ...type, values };
}

function sameDefault({ default: held, type }: Column, { default: wanted }: Column, dialect: DatabaseId): boolean {
  if (held === undefined || wanted === undefined || held === wanted) return held === wanted;
  const [a, b] = [held, wanted].map((sql) => standardStringValue(sql) ?? sql) as [string, string];
  if (!isLiteral(held) || !isLiteral(wanted)) return sameExpression(held, wanted, lexicons[dialect]);
  // A database completes a literal of these types in its own way.
  if (type.kind === 'timestamp' || type.kind === 'time') return a.startsWith(b.replace('T', ' ').replace(/Z$/, ''));
  if (type.kind === 'json') return isDeepStrictEqual(jsonOf(a), jsonOf(b));
  if (type.kind === 'array') return a.replace(/[\s"]/g, '') === b.replace(/[\s"]/g, '');
  const truth: Record<string, string> = { true: '1', false: '0' };
  return type.kind === 'text' ? a === b : (truth[a] ?? a) === (truth[b] ?? b);
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function isLiteral(sql: string): boolean {
  return standardStringValue(sql) !== undefined || /^(?:[+-]?[\d.]+|true|false)$/.test(sql);
}

function list(values: readonly (string | number)[]): string {
  return values.map((value) => (typeof value === 'string' ? `'${value}'` : value)).join(', ');
}
