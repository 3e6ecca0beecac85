import { parseXml, XmlCdata, XmlDocumentType, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import type { Markup, MarkupElement } from '../../model/markup.js';
import { type Location, type SourceText, sourceText } from '../../model/source-text.js';
import { Entities } from './entities.js';
import { formatLimit, LIMITS, refuse } from './limits.js';
import { joinText } from './text.js';

const TAG = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<(\/?[^\s<>!?/"'])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/g;
const ATTRIBUTE = /\s+([^\s=/>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;

/** The root element. CDATA is a text node of its own. Throws `UnreadableFile`. */
export function parseMarkup(file: string, text: string): MarkupElement {
  checkLimits(file, text);
  const document = parseWellFormed(file, text);
  const doctype = document.children.find((node) => node instanceof XmlDocumentType);
  const entities = new Entities(file, doctype?.internalSubset ?? '');

  function convert(element: XmlElement): MarkupElement {
    const children: Markup[] = [];
    let run: SourceText[] = [];
    const endRun = (): void => {
      if (run.length > 0) children.push({ kind: 'text', source: joinText(run, 'between words') });
      run = [];
    };
    for (const node of element.children) {
      if (node instanceof XmlElement) {
        endRun();
        children.push(convert(node));
      } else if (node instanceof XmlCdata) {
        endRun();
        children.push({ kind: 'text', source: sourceText(node.text, file, node.start + '<![CDATA['.length) });
      } else if (node instanceof XmlText) run.push(entities.decode(text.slice(node.start, node.end), node.start));
    }
    endRun();
    const at = { file, offset: element.start + 1, length: element.name.length };
    return { kind: 'element', name: element.name, at, attributes: attributesAt(at.offset + at.length), children };
  }

  // The parser gives no positions for attributes, but it has vouched for their form.
  function attributesAt(offset: number): MarkupElement['attributes'] {
    const attributes = new Map<string, { at: Location; value: SourceText }>();
    ATTRIBUTE.lastIndex = offset;
    for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
      const [whole, name = '', double, single = ''] = match;
      const raw = (double ?? single).replace(/[\t\n]/g, ' ');
      attributes.set(name, {
        at: { file, offset: match.index + whole.indexOf(name), length: name.length },
        value: entities.decode(raw, ATTRIBUTE.lastIndex - 1 - raw.length),
      });
    }
    return attributes;
  }

  return convert(document.root as XmlElement);
}

/** Comes first, because the parser recurses. */
function checkLimits(file: string, text: string): void {
  if (text.length > LIMITS.fileCharacters) {
    const message = `The file is longer than ${formatLimit(LIMITS.fileCharacters)} characters.`;
    refuse('TB1302', { file, offset: 0, length: 0 }, message, 'Split it into several files.');
  }
  let depth = 0;
  for (const { 0: tag, 1: opening, index } of text.matchAll(TAG)) {
    if (opening === undefined || tag.endsWith('/>')) continue;
    depth += opening.startsWith('/') ? -1 : 1;
    if (depth > LIMITS.depth) {
      const at = { file, offset: index, length: tag.length };
      refuse('TB1302', at, `Elements are nested more than ${LIMITS.depth} deep.`, 'Close or flatten some of them.');
    }
  }
}

function parseWellFormed(file: string, text: string): ReturnType<typeof parseXml> {
  try {
    return parseXml(text, {
      includeOffsets: true,
      preserveCdata: true,
      preserveComments: true,
      preserveDocumentType: true,
      ignoreUndefinedEntities: true,
    });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+, column \d+\)[\s\S]*/, '');
    let offset = unitsOf(text, error.pos);
    if (cause.startsWith('Unterminated reference')) offset = text.lastIndexOf('&', offset - 1);
    const { message, suggestion } = explain(cause, text.slice(offset, offset + 200));
    refuse('TB1301', { file, offset, length: 1 }, `The XML is malformed: ${message}.`, suggestion);
  }
}

/** The parser counts code points. */
function unitsOf(text: string, codePoints: number): number {
  let offset = 0;
  for (let count = 0; count < codePoints; count++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}

function explain(cause: string, ahead: string): { message: string; suggestion: string } {
  const unclosed = /^Missing end tag for element (.+)/.exec(cause)?.[1];
  if (unclosed && /^<[^/]/.test(ahead)) {
    return { message: "this '<' starts no tag", suggestion: 'Write &lt;, or put the SQL in <![CDATA[ ]]>.' };
  }
  if (unclosed) return { message: `<${unclosed}> is not closed`, suggestion: `Add </${unclosed}>.` };
  if (cause.startsWith('Unterminated reference')) {
    return { message: "this '&' starts no entity", suggestion: "Write &amp;, or in a test 'and'." };
  }
  const message = cause.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()).replaceAll('`', "'");
  if (cause.startsWith('Unescaped')) return { message, suggestion: "Write &lt;, or in a test 'lt'." };
  if (/^\s*<\?xml/.test(ahead)) return { message, suggestion: 'Remove whatever stands before <?xml.' };
  return { message, suggestion: 'Correct the XML at this place.' };
}
