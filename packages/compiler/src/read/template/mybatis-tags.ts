import { EXPAND_PARTS } from '../../expand/node.js';
import type { MarkupElement } from '../../model/markup.js';
import { locate, sourceText, trimText } from '../../model/source-text.js';
import { type ChooseNode, type Expression, isFiller, type SqlNode, type TrimNode } from '../../model/template.js';
import { affixOf, isPlainText, loopAffixOf } from './affixes.js';
import { type BodyReader, type TagDefinition, textOf } from './body-reader.js';
import { parseExpression } from './expression.js';
import { attempt, Mistake } from './mistake.js';

type Branch = ChooseNode['branches'][number];

export const MYBATIS_TAGS: ReadonlyMap<string, TagDefinition> = new Map<string, TagDefinition>([
  ['if', { attributes: ['test'], read: readIf }],
  ['choose', { attributes: [], read: readChoose }],
  ['where', preset({ preset: 'where', prefix: ' WHERE', prefixOverrides: ['AND', 'OR'], suffixOverrides: [] })],
  ['set', preset({ preset: 'set', prefix: ' SET', prefixOverrides: [','], suffixOverrides: [','] })],
  ['trim', { attributes: ['prefix', 'suffix', 'prefixOverrides', 'suffixOverrides'], read: readTrim }],
  [
    'foreach',
    { attributes: ['collection', 'item', 'index', 'open', 'close', 'separator', 'nullable'], read: readLoop },
  ],
  ['bind', { attributes: ['name', 'value'], read: readBind }],
]);

/** Annotations have one tag that MyBatis lacks. */
export const ANNOTATION_TAGS = new Map(MYBATIS_TAGS).set('expand', { attributes: EXPAND_PARTS, read: readExpand });

/** Reports a mistake and carries on, so that those in the tag's body are found in the same run. */
function expressionIn(element: MarkupElement, attribute: string, reader: BodyReader): Expression | undefined {
  return attempt(reader.report, () => parseExpression(reader.required(element, attribute), reader.text.notation));
}

function readBranch(element: MarkupElement, reader: BodyReader): Branch {
  const test = expressionIn(element, 'test', reader) ?? { kind: 'literal', at: element.at, value: true };
  return { test, body: reader.body(element) };
}

function readIf(element: MarkupElement, reader: BodyReader): SqlNode[] {
  return [{ kind: 'choose', at: element.at, branches: [readBranch(element, reader)], otherwise: [] }];
}

function readChoose(element: MarkupElement, reader: BodyReader): SqlNode[] {
  const branches: Branch[] = [];
  let otherwise: SqlNode[] | undefined;
  const readChild = (child: MarkupElement): SqlNode[] => {
    if (otherwise || (child.name !== 'when' && child.name !== 'otherwise')) {
      const message = '<choose> takes only <when> tags, and then at most one <otherwise>.';
      reader.report({ code: 'TB1105', at: child.at, message });
    } else if (child.name === 'when') branches.push(readBranch(child, reader));
    else otherwise = reader.body(child);
    return [];
  };
  for (const child of element.children) {
    if (child.kind === 'element') {
      const attributes =
        child.name === 'otherwise' ? [] : child.name === 'when' ? ['test'] : [...child.attributes.keys()];
      reader.element(child, { attributes, read: readChild });
    } else if (!reader.text.read(child.source).every(isFiller)) {
      reader.report({
        code: 'TB1105',
        // MyBatis skips such text, so existing files may have it.
        severity: reader.text.notation === 'tag' ? 'error' : 'warning',
        at: locate(trimText(child.source)),
        message: 'Text directly inside <choose> is never part of the SQL.',
        suggestion: 'Move it into a <when> or <otherwise>, or out of the <choose>.',
      });
    }
  }
  if (branches.length === 0) return otherwise ?? [];
  return [{ kind: 'choose', at: element.at, branches, otherwise: otherwise ?? [] }];
}

function preset(trim: Pick<TrimNode, 'preset' | 'prefix' | 'prefixOverrides' | 'suffixOverrides'>): TagDefinition {
  return {
    attributes: [],
    read: (element, reader) => [{ kind: 'trim', at: element.at, ...trim, suffix: '', body: reader.body(element) }],
  };
}

function readTrim(element: MarkupElement, reader: BodyReader): SqlNode[] {
  const overrides = (name: string): string[] =>
    (element.attributes.get(name)?.value.text.split('|') ?? []).map((word) => word.trimStart()).filter(Boolean);
  const { at } = element;
  const prefix = reader.attributeNodes(element, 'prefix');
  const body = reader.body(element);
  const suffix = reader.attributeNodes(element, 'suffix');
  const trim: TrimNode = {
    kind: 'trim',
    at,
    prefix: isPlainText(prefix) ? textOf(prefix) : '',
    suffix: isPlainText(suffix) ? textOf(suffix) : '',
    prefixOverrides: overrides('prefixOverrides'),
    suffixOverrides: overrides('suffixOverrides'),
    body,
  };
  return [...affixOf(prefix, body, at), trim, ...affixOf(suffix, body, at)];
}

function readLoop(element: MarkupElement, reader: BodyReader): SqlNode[] {
  const collection = expressionIn(element, 'collection', reader);
  const [item, index] = ['item', 'index'].map((name) => element.attributes.get(name)?.value.text.trim() || undefined);
  const nullable = reader.oneOf(element, 'nullable', ['true', 'false']) === 'true';
  const open = reader.attributeNodes(element, 'open');
  const body = reader.body(element, [item ?? '', index ?? '']);
  const separator = reader.separator(element, 'separator');
  const close = reader.attributeNodes(element, 'close');
  if (!collection) return [];
  const { at } = element;
  const loop = {
    kind: 'foreach',
    at,
    collection,
    item,
    index,
    open: '',
    close: '',
    separator,
    nullable,
    body,
  } as const;
  if (isPlainText([...open, ...close])) return [{ ...loop, open: textOf(open), close: textOf(close) }];
  return [...loopAffixOf(open, loop), loop, ...loopAffixOf(close, loop)];
}

function readBind(element: MarkupElement, reader: BodyReader): SqlNode[] {
  const name = reader.required(element, 'name').text.trim();
  const expression = expressionIn(element, 'value', reader) ?? { kind: 'literal', at: element.at, value: null };
  expectNoBody(element, reader);
  return [{ kind: 'bind', at: element.at, name, expression }];
}

function readExpand(element: MarkupElement, reader: BodyReader): SqlNode[] {
  const { at } = element;
  const [part, ...others] = EXPAND_PARTS.filter((name) => element.attributes.has(name));
  if (!part || others.length > 0) {
    throw new Mistake({ code: 'TB1106', at, message: `<expand> takes exactly one of ${EXPAND_PARTS.join(', ')}.` });
  }
  const expression = expressionIn(element, part, reader);
  expectNoBody(element, reader);
  const space: SqlNode = { kind: 'text', source: sourceText(' ', at.file, at.offset) };
  return expression ? [space, { kind: 'expand', at, part, expression }] : [];
}

function expectNoBody(element: MarkupElement, reader: BodyReader): void {
  if (reader.body(element).every(isFiller)) return;
  const message = `<${element.name}> has no body.`;
  reader.report({ code: 'TB1105', at: element.at, message, suggestion: "End it with '/>'." });
}
