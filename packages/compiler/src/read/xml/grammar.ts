import type { MarkupElement } from '../../model/markup.js';
import { didYouMean, type Report } from '../../model/problem.js';
import { locate, trimText } from '../../model/source-text.js';

export type XmlNotation = 'mybatis' | 'ibatis';

/** The attributes of an element, then its child elements. `SQL` stands for text and dynamic tags. */
type Rule = readonly [attributes: string, children?: string];

const MAPPINGS = 'constructor id result association collection discriminator';
const COLUMN = 'column javaType jdbcType typeHandler';
const NESTED = `property ${COLUMN} select resultMap notNullColumn columnPrefix resultSet foreignColumn autoMapping fetchType`;
const ARGUMENT = `name ${COLUMN} select resultMap columnPrefix`;
const STATEMENT = 'id parameterMap parameterType timeout flushCache statementType databaseId lang';
const WRITE = `${STATEMENT} keyProperty keyColumn useGeneratedKeys`;
const IBATIS_WRITE = 'id parameterMap parameterClass timeout';
const IBATIS_READ = `${IBATIS_WRITE} resultMap resultClass cacheModel resultSetType fetchSize xmlResultName remapResults`;
const SQL = 'SQL';

const RULES: Record<XmlNotation, Record<string, Rule>> = {
  mybatis: {
    mapper: ['namespace', 'cache-ref cache resultMap parameterMap sql insert update delete select'],
    'cache-ref': ['namespace'],
    cache: ['type eviction flushInterval size readOnly blocking', 'property'],
    property: ['name value'],
    parameterMap: ['id type', 'parameter'],
    parameter: ['property javaType jdbcType mode resultMap scale numericScale typeHandler'],
    resultMap: ['id type extends autoMapping', MAPPINGS],
    constructor: ['', 'idArg arg'] as Rule,
    idArg: [ARGUMENT],
    arg: [ARGUMENT],
    id: [`property ${COLUMN}`],
    result: [`property ${COLUMN}`],
    association: [NESTED, MAPPINGS],
    collection: [`${NESTED} ofType`, MAPPINGS],
    discriminator: [COLUMN, 'case'],
    case: ['value resultMap resultType', MAPPINGS],
    select: [
      `${STATEMENT} resultMap resultType resultSetType fetchSize useCache resultOrdered resultSets affectData`,
      SQL,
    ],
    insert: [WRITE, SQL],
    update: [WRITE, SQL],
    delete: [STATEMENT, SQL],
    selectKey: ['resultType statementType keyProperty keyColumn order databaseId', SQL],
    sql: ['id lang databaseId', SQL],
    include: ['refid', 'property'],
  },
  ibatis: {
    sqlMap: [
      'namespace',
      'typeAlias cacheModel resultMap parameterMap sql statement insert update delete select procedure',
    ],
    typeAlias: ['alias type'],
    cacheModel: ['id type readOnly serialize', 'flushInterval flushOnExecute property'],
    flushInterval: ['milliseconds seconds minutes hours'],
    flushOnExecute: ['statement'],
    property: ['name value'],
    parameterMap: ['id class', 'parameter'],
    parameter: ['property javaType jdbcType typeName nullValue mode typeHandler resultMap numericScale'],
    resultMap: ['id class extends xmlName groupBy', 'result discriminator'],
    result: [`property ${COLUMN} columnIndex nullValue notNullColumn select resultMap`],
    discriminator: [`${COLUMN} columnIndex nullValue`, 'subMap'],
    subMap: ['value resultMap'],
    statement: [IBATIS_READ, SQL],
    select: [IBATIS_READ, SQL],
    procedure: [IBATIS_READ, SQL],
    insert: [IBATIS_WRITE, SQL],
    update: [IBATIS_WRITE, SQL],
    delete: [IBATIS_WRITE, SQL],
    selectKey: ['resultClass keyProperty type', SQL],
    sql: ['id', SQL],
    include: ['refid'],
  },
};

/** Reports what the element may not have, and gives the child elements that it may. SQL is left to its own reader. */
export function checkElement(element: MarkupElement, notation: XmlNotation, report: Report): MarkupElement[] {
  const [attributeList = '', childList = ''] = RULES[notation][element.name] ?? [];
  const attributes = words(attributeList);
  for (const [name, { at }] of element.attributes) {
    if (attributes.includes(name) || /^(?:xmlns\b|xsi:|xml:)/.test(name)) continue;
    // The two notations differ in `resultType` and `resultClass`, and the like.
    const twin = name.replace(/(?:Type|Class)$/, (end) => (end === 'Type' ? 'Class' : 'Type'));
    const suggestion = didYouMean(attributes.includes(twin) ? twin : name, attributes) ?? 'Remove it.';
    report({ code: 'TB1306', at, message: `<${element.name}> has no attribute '${name}'.`, suggestion });
  }
  if (childList === SQL) return [];
  const allowed = words(childList);
  const children: MarkupElement[] = [];
  for (const child of element.children) {
    if (child.kind === 'text') {
      if (child.source.text.trim() === '') continue;

      const message = `Text directly inside <${element.name}> is not used.`;
      const at = locate(trimText(child.source));
      report({ code: 'TB1312', severity: 'warning', at, message, suggestion: 'Remove it, or make it a comment.' });
    } else if (allowed.includes(child.name)) children.push(child);
    else {
      const message = `<${child.name}> is not allowed inside <${element.name}>.`;
      report({ code: 'TB1305', at: child.at, message, suggestion: didYouMean(child.name, allowed) ?? 'Remove it.' });
    }
  }
  return children;
}

function words(list: string): string[] {
  return list.split(' ').filter(Boolean);
}
