import { concatText, type SourceText, sliceText } from '../../model/source-text.js';
import type { SqlNode, ValueNode } from '../../model/template.js';

const UNKNOWN = '<>';

/** Follows a statement's tokens to know where a value would be an item of an IN list. */
export class InListTracker {
  private last = '';
  /** For each open parenthesis, the kind of list that it starts. */
  private readonly open: ValueNode['list'][] = [];

  see(token: string): void {
    const word = token.toUpperCase();
    if (word === '(') this.open.push(this.last === 'IN' ? 'in' : this.last === UNKNOWN ? 'maybe' : undefined);
    else if (word === ')') this.open.pop();
    else if (word === 'SELECT' && this.open.length > 0) this.open[this.open.length - 1] = undefined;
    this.last = word;
  }

  /** After a tag or a `${}`, which may have written anything. An item of a list is still followed by another. */
  loseTrack(): void {
    if (this.last !== '(' && this.last !== ',') this.last = UNKNOWN;
  }

  /** The list that a value would be an item of, here. One directly after IN has forgotten its parentheses. */
  get list(): ValueNode['list'] {
    if (this.last === 'IN') return 'in';
    return this.last === '(' || this.last === ',' ? this.open.at(-1) : undefined;
  }
}

/** Moves the parentheses around `nodes[index]` into it, if it stands alone between them. Comments there move out. */
export function takeParentheses(nodes: SqlNode[], index: number): boolean {
  const before = neighbour(nodes, index, -1);
  const after = neighbour(nodes, index, 1);
  const opening = before?.source.text.trimEnd() ?? '';
  const closing = after?.source.text.trimStart() ?? '';
  if (!before || !after || !opening.endsWith('(') || !closing.startsWith(')')) return false;
  nodes[before.index] = { kind: 'text', source: sliceText(before.source, 0, opening.length - 1) };
  const rest = sliceText(after.source, after.source.text.length - closing.length + 1);
  // An empty list ends in a word, which must not run into the next.
  const source = /^[\p{L}\p{N}_]/u.test(rest.text) ? concatText([{ ...sliceText(rest, 0, 0), text: ' ' }, rest]) : rest;
  nodes[after.index] = { kind: 'text', source };
  return true;
}

function neighbour(nodes: SqlNode[], from: number, step: number): { index: number; source: SourceText } | undefined {
  for (let index = from + step; ; index += step) {
    const node = nodes[index];
    if (node?.kind !== 'text') return undefined;
    if (!node.comment && node.source.text.trim() !== '') return { index, source: node.source };
  }
}
