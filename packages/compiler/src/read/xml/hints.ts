import type { Attributes } from './attributes.js';

const BUILT_IN_LANGUAGE = /^(?:xml|raw|org\.apache\.ibatis\.scripting\.\w+\.(?:XML|Raw)LanguageDriver)$/i;

export function checkLanguage(attributes: Attributes): void {
  if (BUILT_IN_LANGUAGE.test(attributes.text('lang') ?? 'xml')) return;
  const suggestion = "Remove it, and write the SQL with MyBatis's own tags, such as <if> and <foreach>.";
  attributes.unsupported('lang', 'a language driver is Java code', suggestion);
}

/** Checks a statement's attributes that are addressed to JDBC or to Java, none of which enters the model. */
export function checkStatementHints(attributes: Attributes): void {
  checkLanguage(attributes);
  const stream = 'Remove it. To read many rows in constant memory, return an AsyncIterable.';
  attributes.noEffect('fetchSize', 'it is a hint to JDBC', stream);
  const scrolling = ['SCROLL_INSENSITIVE', 'SCROLL_SENSITIVE'];
  if (attributes.choice('resultSetType', ['DEFAULT', 'FORWARD_ONLY', ...scrolling])?.startsWith('SCROLL')) {
    attributes.noEffect('resultSetType', 'rows are read once, forwards');
  }
  if (attributes.flag('resultOrdered')) attributes.noEffect('resultOrdered', 'rows are folded in any order');
  // What these two ask for is always done: writes are recognised by their SQL, and columns by their names.
  attributes.flag('affectData');
  attributes.flag('remapResults');
  checkXmlResult(attributes, 'resultClass', 'xmlResultName');
}

/** iBATIS can build a result as an XML document. */
export function checkXmlResult(attributes: Attributes, classAttribute: string, nameAttribute: string): void {
  if (/^(?:xml|dom)(?:Collection)?$/i.test(attributes.text(classAttribute) ?? '')) {
    const suggestion = `Use ${classAttribute}="map", and serialise the result yourself.`;
    attributes.unsupported(classAttribute, 'results are objects, never XML', suggestion);
  } else attributes.noEffect(nameAttribute, 'the result is not XML');
}
