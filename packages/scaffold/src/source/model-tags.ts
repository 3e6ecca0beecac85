import { parseColumnType } from '../../../compiler/src/database/catalog/column-type.js';
import { standardStringValue } from '../../../compiler/src/database/catalog/expressions.js';
import type { ColumnType, Index } from '../../../compiler/src/database/catalog/index.js';
import { snakeCase } from '../../../compiler/src/expand/column-name.js';
import { contentOf, defaultIndexName, sameType, TRAITS } from '../column-types.js';
import { isWritable } from '../tables/naming.js';
import { tagName } from './layout.js';
import { type Field, type Plan, TRIM_HANDLER } from './plan.js';

/** What would end a tag's argument, or be read back as something else. */
const ENDS_TAG = /\s@[A-Za-z]|[\p{Cc}\u2028\u2029]|\*\\\//u;

/** The tags from which `tybatis migration` would make the same table. A view has none. */
export function tableTags(plan: Plan): string[] {
  if (plan.model.view) return [];
  const composite = modelledIndexes(plan).filter(({ fields }) => fields.length > 1);
  return [
    `@Table ${plan.target.path.map(tagName).join('.')}`,
    ...composite.map(({ tag, fields }) => `${tag} (${fields.map((field) => field.property.name).join(', ')})`),
  ];
}

export function propertyTags(field: Field, plan: Plan): string[] {
  const { property, column } = field;
  const handler = property.handler
    ? plan.imports.add(property.handler, 'handler')
    : plan.isTrimmed(field) && TRIM_HANDLER;
  const mapping = [
    plan.key.includes(field) && '@Id',
    (snakeCase(property.name) !== column.name || plan.isAmbiguous(field)) && `@Column ${tagName(column.name)}`,
    handler ? `@Handler ${handler}` : column.type.kind === 'json' && '@Json',
  ];
  const indexes = modelledIndexes(plan).filter(({ fields }) => fields.length === 1 && fields[0] === field);
  const definition = [
    column.identity && '@AutoIncrement',
    column.generated && '@Computed',
    typeTag(field, plan),
    column.default !== undefined && defaultTag(column.default),
    ...indexes.map(({ tag }) => tag),
  ];
  return [...mapping, ...(plan.model.view ? [] : definition)].filter((tag) => typeof tag === 'string');
}

/** No tag when the property's type says it all. */
function typeTag({ column, property, retyped }: Field, { dialect }: Plan): string | undefined {
  const { types, sizedBytes } = TRAITS[dialect];
  // Knex makes MySQL's counters unsigned, which no model needs to say.
  const type = column.identity ? { ...column.type, unsigned: false } : column.type;
  const isImplied = (part: ColumnType): boolean => {
    if (part.element) return !part.element.values && part.element.kind !== 'json' && isImplied(part.element);
    const content = contentOf(part, dialect);
    return part.kind === 'enum' || (content ? sameType(part, parseColumnType(types[content])) : part.sql === '');
  };
  const isPlain = !retyped && !property.handler && !type.unsigned;
  if (isPlain && isImplied(type)) return undefined;
  if (isPlain && type.length && (type.name === 'varchar' || type.name === sizedBytes)) return `@Length ${type.length}`;
  if (isPlain && type.precision) return `@Precision ${type.precision} ${type.scale}`;
  // One spelling, whichever database it was read from.
  const isBare = !type.unsigned && (type.kind === 'integer' || (type.kind !== 'other' && !/[([]/.test(type.sql)));
  return sqlTag('@SqlType', isBare && type.kind !== 'enum' ? type.name : type.sql.replace(/^character\(/, 'char('));
}

function defaultTag(sql: string): string | undefined {
  const text = standardStringValue(sql);
  if (text === undefined) return sqlTag('@Default', sql);
  if (!ENDS_TAG.test(sql) && isPaired(sql)) return `@Default ${sql}`;
  // A JSON string can hide all of that.
  const hide = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `@Default "${text.replace(/[@"\\\p{Cc}\u2028\u2029]/gu, hide)}"`;
}

/** No tag for SQL that would not be read back as it was written. */
function sqlTag(tag: string, sql: string): string | undefined {
  const line = sql.replace(/\s*[\r\n\t]\s*/g, ' ');
  return line === '' || ENDS_TAG.test(line) || !isPaired(line) ? undefined : `${tag} ${line}`;
}

/** An open double quote would take the tags after it for text. */
function isPaired(text: string): boolean {
  return text.split('"').length % 2 === 1;
}

function modelledIndexes(plan: Plan): { tag: string; fields: Field[] }[] {
  const { table } = plan.target;
  const describe = ({ name, unique, columns }: Index): string => {
    const isOwn = name !== undefined && isWritable(name) && name !== defaultIndexName(table.name, columns, unique);
    return `${unique ? '@Unique' : '@Index'}${isOwn ? ` ${tagName(name)}` : ''}`;
  };
  return table.indexes
    .flatMap((index) => {
      const fields = index.columns.flatMap((name) => plan.fields.find((field) => field.column.name === name) ?? []);
      return index.special || fields.length < index.columns.length ? [] : [{ tag: describe(index), fields }];
    })
    .sort((a, b) => (a.tag < b.tag ? -1 : a.tag > b.tag ? 1 : 0));
}
