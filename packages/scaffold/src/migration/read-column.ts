import { valueOf as valueModelOf } from '../../../compiler/src/check/value.js';
import { enumOf, parseColumnType } from '../../../compiler/src/database/catalog/column-type.js';
import {
  enumLabels,
  portableDefault,
  standardString,
  standardStringValue,
} from '../../../compiler/src/database/catalog/expressions.js';
import type { ColumnType } from '../../../compiler/src/database/catalog/index.js';
import { columnName } from '../../../compiler/src/expand/column-name.js';
import type { Report } from '../../../compiler/src/model/problem.js';
import type { Tag } from '../../../compiler/src/model/signature.js';
import type { Property, ValueModel } from '../../../compiler/src/model/types.js';
import { findTag, reportBadArgument } from '../../../compiler/src/read/typescript/tag-arguments.js';
import { lexicons } from '../../../runtime/src/sql/lexicon.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { type Content, contentOf, TRAITS } from '../column-types.js';
import { inlineEnum } from './column-sql.js';
import type { ModelColumn } from './model-table.js';

interface Context {
  readonly dialect: DatabaseId;
  /** It is part of the primary key or of an index. */
  readonly isKey: boolean;
  readonly report: Report;
}

/** What a property's type says about its column. */
interface Stored {
  readonly content: Content | undefined;
  readonly values?: (string | number)[];
  readonly dimensions?: number;
}

const TYPE_TAGS = ['SqlType', 'Length', 'Precision'];

export function readColumn(property: Property, tags: readonly Tag[], context: Context): ModelColumn | undefined {
  const { use, at, name, isId } = property;
  const refuse = (fault: string, suggestion: string): undefined =>
    void context.report({ code: 'TB1521', at, message: `The property '${name}' ${fault}.`, suggestion });
  const [tag, rival] = tags.filter((candidate) => TYPE_TAGS.includes(candidate.name));
  if (tag && rival) return refuse(`has both @${tag.name} and @${rival.name}`, 'Keep one of them.');
  const isHandled = use.conversion?.kind === 'handler';
  const value = valueModelOf(isHandled ? { ...use, conversion: undefined } : use);
  const stored = (value && storedAs(value)) ?? (isHandled && tag ? { content: undefined } : undefined);
  if (!stored || (stored.dimensions && !TRAITS[context.dialect].hasArrays)) {
    const suggestion = isHandled
      ? 'Name its column type with @SqlType.'
      : 'Tag it @Json to store it as JSON, or @Ignore.';
    return refuse(`has the type ${use.text}, for which there is no column type`, suggestion);
  }
  // A handler may store other values than the property's.
  const type = columnType(isHandled ? { content: stored.content } : stored, tag, context);
  if (!type) return undefined;
  const identity = findTag(tags, 'AutoIncrement') ? 'default' : undefined;
  if (identity && type.kind !== 'integer' && type.kind !== 'bigint') {
    return refuse('is @AutoIncrement, but not an integer', 'Declare it as number or bigint.');
  }
  const initial = findTag(tags, 'Default');
  return {
    at,
    name: columnName(property),
    named: property.column !== undefined,
    type,
    typed: tag !== undefined,
    content: use.type.kind === 'any' ? undefined : (stored.content ?? contentOf(type, context.dialect)),
    nullable: (use.nullable || use.optional) && !isId && !identity,
    default: initial && readDefault(initial, type, context.report),
    identity,
    generated: findTag(tags, 'Computed') !== undefined,
    comment: undefined,
  };
}

function storedAs(value: ValueModel): Stored | undefined {
  switch (value.kind) {
    case 'scalar':
      return { content: value.scalar === 'buffer' ? 'bytes' : value.scalar };
    case 'json':
      return { content: 'json' };
    case 'any':
      return { content: undefined };
    case 'array': {
      const element = storedAs(value.element);
      return element && { content: element.content, dimensions: (element.dimensions ?? 0) + 1 };
    }
    case 'choice': {
      const values = value.members.map((member) => member.stored);
      if (values.every((one) => typeof one === 'string')) return { content: 'string', values };
      return values.every(Number.isInteger) ? { content: 'number', values: values.map(Number) } : undefined;
    }
    default:
      return undefined;
  }
}

function columnType(
  { content, values, dimensions = 0 }: Stored,
  tag: Tag | undefined,
  context: Context,
): ColumnType | undefined {
  const { dialect, isKey, report } = context;
  const { types, sizedBytes, keyLength, hasInlineEnums, looselyTyped } = TRAITS[dialect];
  const argument = tag?.text.text ?? '';
  const refuse = (fault: string, example: string): undefined =>
    void (tag && reportBadArgument(tag, tag.at, fault, example, report));
  let sql = content ? types[content] : looselyTyped ? '' : types.string;
  if (tag?.name === 'SqlType') {
    if (argument === '') return refuse('needs a type', 'date');
    if (/^enum\s*\(/i.test(argument)) return enumOf(enumLabels(argument, lexicons[dialect]), argument);
    sql = argument.toLowerCase() === 'double' ? 'double precision' : argument;
  } else if (tag?.name === 'Length') {
    if (!/^[1-9]\d{0,8}$/.test(argument)) return refuse('needs a whole number', '80');
    if (content && content !== 'string' && content !== 'bytes')
      return refuse('is for text and bytes', '80, on a string');
    if (content !== 'bytes') sql = `varchar(${argument})`;
    else if (sizedBytes) sql = `${sizedBytes}(${argument})`;
  } else if (tag) {
    const [, precision, scale = '0'] = /^([1-9]\d{0,3})(?:[\s,]+(\d{1,4}))?$/.exec(argument) ?? [];
    if (!precision || Number(scale) > Number(precision))
      return refuse('needs all digits, then those after the point', '10 2');
    if (content && !['string', 'number', 'bigint'].includes(content))
      return refuse('is for numbers', '10 2, on a string or a number');
    sql = `decimal(${precision}, ${scale})`;
  } else if (content === 'string' && values && hasInlineEnums) {
    const labels = values.map(String);
    return enumOf(labels, inlineEnum(labels, dialect));
  } else if (isKey && keyLength && (content === 'string' || content === 'bytes')) {
    sql = `${content === 'bytes' ? sizedBytes : 'varchar'}(${keyLength})`;
  }
  const type = parseColumnType(tag?.name === 'SqlType' ? sql : sql + '[]'.repeat(dimensions));
  return values && (type.kind === 'text' || type.kind === 'integer') ? { ...type, values } : type;
}

/** SQL, or text in double quotes with JSON's escapes. */
function readDefault(tag: Tag, type: ColumnType, report: Report): string | undefined {
  const refuse = (fault: string): undefined =>
    void reportBadArgument(tag, tag.at, fault, "'text', 0, true or CURRENT_TIMESTAMP", report);
  let sql = tag.text.text;
  if (sql === '') return refuse('needs a value');
  if (sql.startsWith('"')) {
    try {
      sql = standardString(JSON.parse(sql));
    } catch {
      return refuse('has text in double quotes that is not a JSON string');
    }
  }
  const initial = portableDefault(sql, type, lexicons.sqlite);
  if (initial === undefined) return undefined;
  const isBareWord =
    /^[\p{L}_][\p{L}\p{N}_ ]*$/u.test(initial) && !/^(?:true|false|\w+_user|current_\w+|local\w+)$/i.test(initial);
  if (isBareWord) return refuse('is SQL, in which text needs quotes');
  const value = standardStringValue(initial) ?? initial;
  return !type.values || type.values.map(String).includes(value)
    ? initial
    : refuse("is not one of the property's values");
}
