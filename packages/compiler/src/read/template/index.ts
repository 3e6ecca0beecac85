import type { DatabaseId } from '../../../../runtime/src/statement.js';
import type { Markup } from '../../model/markup.js';
import type { Report } from '../../model/problem.js';
import { type SourceText, sliceText } from '../../model/source-text.js';
import type { SqlNode } from '../../model/template.js';
import { readAnnotationMarkup } from './annotation-markup.js';
import { BodyReader, type TagDefinition } from './body-reader.js';
import { IBATIS_TAGS } from './ibatis-tags.js';
import { withLexicon } from './lexing.js';
import { ANNOTATION_TAGS, MYBATIS_TAGS } from './mybatis-tags.js';
import type { ParameterMap, TextOptions } from './text-reader.js';

interface ReadOptions {
  readonly report: Report;
  readonly dialect: DatabaseId | undefined;
}

interface XmlOptions extends ReadOptions {
  readonly notation: 'mybatis' | 'ibatis';
  resolveAlias(name: string): string;
  readonly parameterMap?: ParameterMap | undefined;
}

/** Reads the SQL of a `@Select` and its kin. */
export function readAnnotationSql(source: SourceText, { report, dialect }: ReadOptions): SqlNode[] {
  const isTag = (name: string): boolean => ANNOTATION_TAGS.has(name) || name === 'when' || name === 'otherwise';
  return withLexicon(dialect, report, (lexicon, report) => {
    const markup = readAnnotationMarkup(source, lexicon, isTag, report);
    return readStatement(markup, { notation: 'tag', lexicon, report, resolveAlias: (name) => name }, ANNOTATION_TAGS);
  });
}

/** Reads the content of an XML statement, whose includes are expanded and whose `<selectKey>` is removed. */
export function readXmlBody(markup: readonly Markup[], options: XmlOptions): SqlNode[] {
  const ibatis = options.notation === 'ibatis';
  return withLexicon(options.dialect, options.report, (guess, report) => {
    // In iBATIS `$name$` is a marker, never a quote.
    const lexicon = ibatis ? { ...guess, dollarQuotes: false } : guess;
    return readStatement(markup, { ...options, lexicon, report }, ibatis ? IBATIS_TAGS : MYBATIS_TAGS);
  });
}

function readStatement(
  markup: readonly Markup[],
  options: TextOptions,
  tags: ReadonlyMap<string, TagDefinition>,
): SqlNode[] {
  const { report, parameterMap } = options;
  const reader = new BodyReader(options, tags);
  const nodes = reader.nodes(markup);
  const { unclosed, questionMarks } = reader.text;
  if (unclosed && unclosed.kind !== 'line comment') {
    report({ code: 'TB1102', at: unclosed.at, message: `This ${unclosed.kind} is never closed.` });
  }
  if (parameterMap && parameterMap.entries.length !== questionMarks) {
    const message = `The parameter map has ${parameterMap.entries.length} parameters, but the SQL has ${questionMarks} '?'.`;
    report({ code: 'TB1110', at: parameterMap.at, message, suggestion: "Give it one <parameter> for each '?'." });
  }
  return withoutOuterSpace(nodes);
}

function withoutOuterSpace(nodes: readonly SqlNode[]): SqlNode[] {
  return nodes.flatMap((node, index): SqlNode[] => {
    if (node.kind !== 'text') return [node];
    const { text } = node.source;
    const start = index === 0 ? text.length - text.trimStart().length : 0;
    const end = index === nodes.length - 1 ? text.trimEnd().length : text.length;
    return start < end ? [{ ...node, source: sliceText(node.source, start, end) }] : [];
  });
}
