import { escapeQuestionMarks } from '../../../../runtime/src/sql/tokenise.js';
import type { SqlNode, TextNode, ValueNode } from '../../model/template.js';
import { indent, quote } from '../code.js';

const WIDTH = 100;

export type Piece = TextNode | ValueNode;

/** Whether a node is text, or a value that is always one `?` and nothing more. */
export function isFixed(node: SqlNode): node is TextNode | (ValueNode & { list?: undefined; output?: undefined }) {
  return node.kind === 'text' || (node.kind === 'value' && !node.list && !node.output);
}

/** SQL as a string literal, or as one for each of its lines. */
export function sqlLiteral(nodes: readonly Piece[]): string {
  const sql = nodes.map((node) => (node.kind === 'text' ? escapeQuestionMarks(node.source.text) : '?')).join('');
  const [first = '', ...rest] = sql.split(/(?<=\n)(?=.*\S)/).map(quote);
  return [first, ...rest.map(indent)].join(' +\n');
}

export function wordsLiteral(words: string): string {
  return quote(escapeQuestionMarks(words));
}

/** A call, with one argument a line if it would be long. An object as the last argument breaks by itself. */
export function callCode(callee: string, args: readonly string[]): string {
  const line = `${callee}(${args.join(', ')})`;
  const fits = line.length <= WIDTH && !line.includes('\n');
  if (fits || args.at(-1)?.startsWith('{')) return line;
  return `${callee}(\n${indent(args.map((argument) => `${argument},`).join('\n'))}\n)`;
}
