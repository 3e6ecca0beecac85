import type { MarkupElement } from '../../model/markup.js';
import type { SourceText } from '../../model/source-text.js';
import type { ResultMapping, ResultMapSource, StatementSource } from '../../model/statement.js';
import type { Attributes } from './attributes.js';
import type { Scope } from './scope.js';

const JAVA_COLLECTION =
  /\[\]$|^\[|^(?:java\.util\.)?(?:(?:Array|Linked)?List|Collection|(?:Hash|LinkedHash|Tree|Sorted)?Set|Vector|Iterator)$/i;

/** What a mapping may refer to. */
export interface MappingLinks {
  resultMap(reference: SourceText): ResultMapSource | undefined;
  statements(reference: SourceText): readonly StatementSource[];
  /** The map that an `<association>` or a `<collection>` spells out as its children. */
  inline(attributes: Attributes, children: readonly MarkupElement[], javaType: string | undefined): ResultMapSource;
}

export function isJavaCollection(javaType: string | undefined): boolean {
  return JAVA_COLLECTION.test(javaType ?? '') && !/^_?byte\[\]$|^\[B$/i.test(javaType ?? '');
}

/** One child of a result map or of its `<constructor>`. `position` counts from 1, for iBATIS. */
export function readMapping(
  element: MarkupElement,
  position: number,
  scope: Scope,
  links: MappingLinks,
): ResultMapping | undefined {
  const { attributes, children } = scope.open(element);
  const { name, at } = element;
  const holdsObjects = name === 'association' || name === 'collection';
  const needsProperty = holdsObjects || scope.document.notation === 'ibatis';
  const property = needsProperty
    ? attributes.required('property')?.text
    : (attributes.text('property') ?? attributes.text('name'));
  const javaType = scope.classAttribute(attributes, 'javaType');
  const common = { at, property, isId: name === 'id' || name === 'idArg', javaType };
  const many = name === 'collection' || isJavaCollection(javaType) || (name === 'association' ? false : undefined);
  const [select, resultMap] = [attributes.source('select'), attributes.source('resultMap')];

  const join = 'Use a join with a nested result map, or a nested select.';
  attributes.unsupported('resultSet', "a procedure's result sets cannot be joined to each other", join);
  if (!attributes.source('resultSet')) attributes.noEffect('foreignColumn', 'there is no resultSet');
  if (attributes.choice('fetchType', ['lazy', 'eager']) === 'lazy') {
    attributes.noEffect('fetchType', 'a property cannot wait for a query, so it is loaded at once');
  }
  if (select || resultMap) warnOfUnusedChildren(children, select ? 'select' : 'resultMap', scope);

  if (select) {
    attributes.noEffect('resultMap', 'the nested select has its own');
    attributes.noEffect('typeHandler', 'the column is passed to the nested select as it is');
    const statements = links.statements(select);
    return { ...common, kind: 'select', many, statements, arguments: selectArguments(attributes) };
  }
  const handled = children.length === 0 && attributes.source('typeHandler') && attributes.source('column');
  if (resultMap || (holdsObjects && !handled)) {
    attributes.noEffect('typeHandler', 'the nested result map converts its own columns');
    const elementType = scope.classAttribute(attributes, 'ofType') ?? (many ? undefined : javaType);
    const map = resultMap ? links.resultMap(resultMap) : links.inline(attributes, children, elementType);
    const columnPrefix = attributes.text('columnPrefix') ?? '';
    const notNullColumns = unbraced(attributes, 'notNullColumn')
      .split(/\s*,\s*/)
      .filter(Boolean);
    return map && { ...common, kind: 'nested', many, map, columnPrefix, notNullColumns };
  }
  const column = attributes.text('column') ?? '';
  const columnIndex = attributes.integer('columnIndex', 1) ?? position;
  if (!column && scope.document.notation === 'mybatis') attributes.missing('column');
  return {
    ...common,
    kind: 'column',
    column,
    columnIndex: column ? undefined : columnIndex,
    jdbcType: attributes.text('jdbcType'),
    typeHandler: scope.classAttribute(attributes, 'typeHandler'),
    nullValue: attributes.exact('nullValue'),
  };
}

export function warnOfUnusedChildren(children: readonly MarkupElement[], attribute: string, scope: Scope): void {
  const [first] = children;
  if (!first) return;
  const message = `These mappings have no effect, because their parent has a '${attribute}' attribute.`;
  const suggestion = 'Remove either them or the attribute.';
  scope.report({ code: 'TB1312', severity: 'warning', at: first.at, message, suggestion });
}

/** `column="id"`, or `column="{blogId=id, lang=language}"`. */
function selectArguments(attributes: Attributes): { name: string | undefined; column: string }[] {
  if (!attributes.required('column')) return [];
  const text = unbraced(attributes, 'column');
  if (!/[=,]/.test(text)) return [{ name: undefined, column: text }];
  const pairs = text.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
  if (pairs.some((pair) => pair.length !== 2 || pair.includes(''))) {
    attributes.invalid('column', 'Name one column, or write {property=column, property=column}.');
  }
  return pairs.map(([name, column = '']) => ({ name, column }));
}

function unbraced(attributes: Attributes, name: string): string {
  return (attributes.text(name) ?? '').replace(/^\{|\}$/g, '').trim();
}
