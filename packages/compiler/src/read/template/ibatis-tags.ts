import type { MarkupElement } from '../../model/markup.js';
import { locate, type SourceText, sliceText, trimText } from '../../model/source-text.js';
import type { Comparison, Expression, PrependNode, SqlNode } from '../../model/template.js';
import { affixOf, isPlainText } from './affixes.js';
import { type BodyReader, type TagDefinition, textOf } from './body-reader.js';
import { attempt, Mistake } from './mistake.js';
import { parsePath } from './path.js';

type Test = (element: MarkupElement, reader: BodyReader) => Expression;

const WRAPPING = ['prepend', 'open', 'close', 'removeFirstPrepend'];
const UNARY = [...WRAPPING, 'property'];
const BINARY = [...UNARY, 'compareProperty', 'compareValue'];

export const IBATIS_TAGS: ReadonlyMap<string, TagDefinition> = new Map<string, TagDefinition>([
  ['dynamic', { attributes: ['prepend', 'open', 'close'], read: (element, reader) => wrapped(element, reader) }],
  ['iterate', { attributes: [...UNARY, 'conjunction'], read: readIterate }],
  ['isNull', conditional(UNARY, isNull('=='))],
  ['isNotNull', conditional(UNARY, isNull('!='))],
  ['isParameterPresent', conditional(WRAPPING, isNull('!='))],
  ['isNotParameterPresent', conditional(WRAPPING, isNull('=='))],
  ['isEmpty', conditional(UNARY, isEmpty)],
  ['isNotEmpty', conditional(UNARY, not(isEmpty))],
  ['isPropertyAvailable', conditional(UNARY, isAvailable)],
  ['isNotPropertyAvailable', conditional(UNARY, not(isAvailable))],
  ['isEqual', conditional(BINARY, compares('=='))],
  ['isNotEqual', conditional(BINARY, compares('!='))],
  ['isGreaterThan', conditional(BINARY, compares('>'))],
  ['isGreaterEqual', conditional(BINARY, compares('>='))],
  ['isLessThan', conditional(BINARY, compares('<'))],
  ['isLessEqual', conditional(BINARY, compares('<='))],
]);

function conditional(attributes: readonly string[], readTest: Test): TagDefinition {
  return {
    attributes,
    read(element, reader) {
      const test = attempt(reader.report, () => readTest(element, reader));
      const body = wrapped(element, reader);
      return test ? [{ kind: 'choose', at: element.at, branches: [{ test, body }], otherwise: [] }] : body;
    },
  };
}

function propertyOf(element: MarkupElement): SourceText | undefined {
  const property = element.attributes.get('property')?.value;
  return property?.text.trim() ? trimText(property) : undefined;
}

/** What a tag looks at: its property, or else the whole argument. */
function subject(element: MarkupElement, reader: BodyReader, property = propertyOf(element)): Expression {
  return property ? parsePath(property, reader.text) : { kind: 'name', at: element.at, name: '_parameter' };
}

function isNull(operator: '==' | '!='): Test {
  return (element, reader) => {
    const left = subject(element, reader);
    return { kind: 'binary', at: left.at, operator, left, right: { kind: 'literal', at: left.at, value: null } };
  };
}

function isEmpty(element: MarkupElement, reader: BodyReader): Expression {
  const operand = subject(element, reader);
  return { kind: 'empty', at: operand.at, operand };
}

function isAvailable(element: MarkupElement, reader: BodyReader): Expression {
  const path = parsePath(reader.required(element, 'property'), reader.text);
  const { at } = path;
  if (path.kind === 'member') return { kind: 'has', at, object: path.object, name: path.name };
  if (path.kind !== 'name' || path.name.endsWith('[]')) return isNull('!=')(element, reader);
  return { kind: 'has', at, object: { kind: 'name', at, name: '_parameter' }, name: path.name };
}

function not(test: Test): Test {
  return (element, reader) => ({ kind: 'unary', at: element.at, operator: '!', operand: test(element, reader) });
}

function compares(operator: Comparison): Test {
  return (element, reader) => {
    const left = subject(element, reader);
    const [property, value] = ['compareProperty', 'compareValue'].map((name) => element.attributes.get(name)?.value);
    const right: Expression | undefined = property
      ? parsePath(property, reader.text)
      : value && { kind: 'literal', at: locate(value), value: value.text };
    if (right) return { kind: 'compare', at: left.at, operator, left, right };
    const message = `<${element.name}> needs 'compareValue' or 'compareProperty'.`;
    throw new Mistake({ code: 'TB1106', at: element.at, message });
  };
}

function readIterate(element: MarkupElement, reader: BodyReader): SqlNode[] {
  const { at } = element;
  const property = withoutStrayBrackets(propertyOf(element), reader.text.loopNames);
  const collection = subject(element, reader, property);
  const item = `${property?.text ?? ''}[]`;
  return wrapped(
    element,
    reader,
    (content) => {
      const separator = reader.separator(element, 'conjunction');
      const eachPass = element.attributes.get('removeFirstPrepend')?.value.text === 'iterate';
      const body: SqlNode[] = eachPass
        ? [{ kind: 'prepend', at, prepend: '', open: '', close: '', removeFirstPrepend: true, body: content }]
        : content;
      return [
        {
          kind: 'foreach',
          at,
          collection,
          item,
          index: undefined,
          open: '',
          close: '',
          separator,
          nullable: false,
          body,
        },
      ];
    },
    item,
  );
}

/** `property="ids[]"` means `ids`, unless it is the element of an outer `<iterate>`. */
function withoutStrayBrackets(property: SourceText | undefined, items: readonly string[]): SourceText | undefined {
  if (!property?.text.endsWith('[]') || items.includes(property.text) || items.includes('[]')) return property;
  return property.text === '[]' ? undefined : sliceText(property, 0, property.text.length - 2);
}

/** A tag's body inside its `prepend`, `open` and `close`. */
function wrapped(
  element: MarkupElement,
  reader: BodyReader,
  around = (content: SqlNode[]): SqlNode[] => content,
  item?: string,
): SqlNode[] {
  const prepend = reader.words(element, 'prepend');
  const opening = reader.attributeNodes(element, 'open');
  const removeFirstPrepend = removesFirstPrepend(element, reader, prepend);
  const content = around(reader.body(element, item === undefined ? [] : [item]));
  const closing = reader.attributeNodes(element, 'close');
  const { at } = element;
  const body = [...affixOf(opening, content, at), ...content, ...affixOf(closing, content, at)];
  const [open = '', close = ''] = [opening, closing].map((nodes) => (isPlainText(nodes) ? textOf(nodes) : ''));
  if (removeFirstPrepend === undefined && open === '' && close === '') return body;
  return [{ kind: 'prepend', at, prepend, open, close, removeFirstPrepend, body } satisfies PrependNode];
}

/** A tag with no `prepend` of its own takes the setting that its parent states, or else leaves the matter to it. */
function removesFirstPrepend(element: MarkupElement, reader: BodyReader, prepend: string): boolean | undefined {
  if (element.name === 'dynamic') return prepend !== '';
  const setting = reader.oneOf(element, 'removeFirstPrepend', ['true', 'false', 'iterate']);
  if (setting === 'true' || setting === 'iterate') return true;
  if (prepend !== '') return false;
  const inherited = reader.parent?.attributes.get('removeFirstPrepend')?.value.text;
  return inherited === 'true' || inherited === 'iterate' ? true : undefined;
}
