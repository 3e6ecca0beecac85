import { allNodes, type SqlNode, type TrimNode, type ValueNode } from '../../../compiler/src/model/template.js';
import { escapeQuestionMarks } from '../../../runtime/src/sql/tokenise.js';

/** Stands in a sketch for SQL that only a call decides: a `${}`, or the further turns of a loop. */
export const UNSEEN = 'TYBATIS_UNSEEN';

/** One way in which a statement may come out. It need not be valid SQL. */
export interface Sketch {
  readonly sql: string;
  /** One for each `?`. */
  readonly values: readonly ValueNode[];
}

/** The statement with no test passing, and then with every test passing, once for each branch of its widest choice. */
export function sketchesOf(body: readonly SqlNode[]): Sketch[] {
  let widest = 0;
  for (const node of allNodes(body)) {
    if (node.kind === 'choose') widest = Math.max(widest, node.branches.length + Math.sign(node.otherwise.length));
    else if (node.kind === 'foreach') widest = Math.max(widest, 1);
  }
  return Array.from({ length: widest + 1 }, (_, index) => {
    const sketcher = new Sketcher(index - 1);
    return { sql: sketcher.all(body), values: sketcher.values };
  });
}

class Sketcher {
  readonly values: ValueNode[] = [];
  private skipsPrepend = false;

  /** `branch` is the one that each choice takes, or -1 for none. */
  constructor(private readonly branch: number) {}

  all(nodes: readonly SqlNode[]): string {
    return nodes.map((node) => this.one(node)).join('');
  }

  private one(node: SqlNode): string {
    switch (node.kind) {
      case 'text':
        return node.comment ? ' ' : escapeQuestionMarks(node.source.text);
      case 'value':
        this.values.push(node);
        return node.list ? '(?)' : '?';
      case 'raw':
        return UNSEEN;
      case 'choose': {
        const last = node.otherwise.length > 0 || this.branch < 0 ? undefined : node.branches.at(-1);
        return ` ${this.all((node.branches[this.branch] ?? last)?.body ?? node.otherwise)}`;
      }
      case 'trim':
        return around(node.prefix, trimmed(this.all(node.body), node), node.suffix);
      case 'foreach':
        if (this.branch < 0) return '';
        return around(node.open, this.all(node.body), `${node.separator} ${UNSEEN} ${node.close}`);
      case 'prepend': {
        const skips = this.skipsPrepend;
        if (node.removeFirstPrepend !== undefined) this.skipsPrepend = node.removeFirstPrepend;
        const body = this.all(node.body);
        const writesPrepend = body.trim() !== '' && node.prepend.trim() !== '';
        if (writesPrepend || node.removeFirstPrepend !== undefined) this.skipsPrepend = skips && !writesPrepend;
        return around(`${skips ? '' : node.prepend} ${node.open}`, body, node.close);
      }
      default:
        return '';
    }
  }
}

function around(before: string, body: string, after: string): string {
  return body.trim() === '' ? ' ' : ` ${escapeQuestionMarks(before)} ${body} ${escapeQuestionMarks(after)} `;
}

function trimmed(body: string, { prefixOverrides, suffixOverrides }: TrimNode): string {
  const text = body.trim();
  const upper = text.toUpperCase().replace(/\s/g, ' ');
  const prefix = prefixOverrides.find((word) => upper.startsWith(word.toUpperCase())) ?? '';
  const suffix = suffixOverrides.find((word) => upper.endsWith(word.toUpperCase().trim()))?.trim() ?? '';
  return text.slice(prefix.length, text.length - suffix.length);
}
