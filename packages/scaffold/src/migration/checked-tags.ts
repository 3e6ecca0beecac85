import type { ts } from 'ts-morph';
import { closest, type Problem, type Report } from '../../../compiler/src/model/problem.js';
import type { Tag } from '../../../compiler/src/model/signature.js';
import { locate } from '../../../compiler/src/model/source-text.js';
import { docComments } from '../../../compiler/src/read/typescript/doc-comment.js';
import { JSDOC_TAGS, KNOWN_TAGS, TOOL_TAGS } from '../../../compiler/src/read/typescript/tag-names.js';
import { readTags } from '../../../compiler/src/read/typescript/tags.js';

type Fault = Omit<Problem, 'at'> | undefined;

/** A tag that is misspelt, or that stands after text, would silently give another table, so it is reported. */
export function checkedTags(node: ts.Node, report: Report): Tag[] {
  for (const line of docComments(node).flat()) {
    const isText = !/^\s*@/.test(line.text);
    const words = isText ? line.text : line.text.replace(/'[^']*'|"[^"]*"/g, (text) => ' '.repeat(text.length));
    for (const { 0: tag, 1: name = '', index } of words.matchAll(/(?<!\S)@(\w+)/g)) {
      const fault = isText ? buried(name) : misspelt(name);
      if (fault) report({ ...fault, at: locate(line, index, tag.length) });
    }
  }
  return readTags(node);
}

function buried(name: string): Fault {
  if (!TOOL_TAGS.includes(name)) return undefined;
  const message = `@${name} is not at the start of a line, so it is read as text.`;
  return { code: 'TB1012', severity: 'warning', message, suggestion: 'Give it a line of its own.' };
}

function misspelt(name: string): Fault {
  const meant = KNOWN_TAGS.has(name) ? undefined : closest(name, TOOL_TAGS);
  if (!meant || (JSDOC_TAGS.has(name) && name !== meant.toLowerCase())) return undefined;
  // JSDoc's own `@default` and `@ignore` may be meant as documentation.
  const severity = JSDOC_TAGS.has(name) ? 'warning' : 'error';
  const message = `@${name} says nothing about the table.`;
  return { code: 'TB1010', severity, message, suggestion: `Did you mean @${meant}?` };
}
