import { allNodes, type SqlNode, type TrimNode, type ValueNode } from '../../../compiler/src/model/template.js';
import { analyse } from '../../../runtime/src/sql/analyse.js';
import type { Lexicon } from '../../../runtime/src/sql/lexicon.js';
import { escapeQuestionMarks } from '../../../runtime/src/sql/tokenise.js';

/** Stands in a sketch for SQL that only a call decides: a `${}`, or the further turns of a loop. */
export const UNSEEN = 'TYBATIS_UNSEEN';

/** One way in which a statement may come out. It need not be valid SQL. */
export interface Sketch {
  readonly sql: string;
  /** One for each `?`. */
  readonly values: readonly ValueNode[];
}

/** Which way a sketch goes at each tag. */
interface Route {
  /** The branch that a choice takes, or else its last. */
  readonly branch: number;
  /** Whether a choice that may come to nothing does so. */
  readonly skips: boolean;
  /** Whether a loop runs. */
  readonly loops: boolean;
  readonly unseen: string;
}

/** The statement with no test passing, and then with every test passing, once for each branch of its widest choice. */
export function sketchesOf(body: readonly SqlNode[]): Sketch[] {
  const least = { branch: Number.POSITIVE_INFINITY, skips: true, loops: false, unseen: UNSEEN };
  const others = branchesOf(body).map((branch) => ({ branch, skips: false, loops: true, unseen: UNSEEN }));
  return [least, ...others].map((route) => sketch(body, route));
}

/** Whether some call may make it an UPDATE or a DELETE with no filter. */
export function mayLackFilter(body: readonly SqlNode[], lexicon: Lexicon): boolean {
  const pastes = [...allNodes(body)].some(({ kind }) => kind === 'raw');
  return branchesOf(body).some((branch) => {
    const parts = [false, true].flatMap((loops) =>
      analyse(sketch(body, { branch, skips: true, loops, unseen: '' }).sql, lexicon),
    );
    const changes = parts.filter(({ verb }) => verb === 'UPDATE' || verb === 'DELETE');
    return changes.length === 0 ? pastes || parts.length === 0 : changes.some(({ unfiltered }) => unfiltered);
  });
}

function branchesOf(body: readonly SqlNode[]): number[] {
  let widest = 1;
  for (const node of allNodes(body)) {
    if (node.kind === 'choose') widest = Math.max(widest, node.branches.length + Math.sign(node.otherwise.length));
  }
  return Array.from({ length: widest }, (_, index) => index);
}

function sketch(body: readonly SqlNode[], route: Route): Sketch {
  const sketcher = new Sketcher(route);
  return { sql: sketcher.all(body), values: sketcher.values };
}

class Sketcher {
  readonly values: ValueNode[] = [];
  private skipsPrepend = false;

  constructor(private readonly route: Route) {}

  all(nodes: readonly SqlNode[]): string {
    return nodes.map((node) => this.one(node)).join('');
  }

  private one(node: SqlNode): string {
    const { branch, skips, loops, unseen } = this.route;
    switch (node.kind) {
      case 'text':
        return node.comment ? ' ' : escapeQuestionMarks(node.source.text);
      case 'value':
        this.values.push(node);
        return node.list ? '(?)' : '?';
      case 'raw':
        return unseen;
      case 'choose': {
        const bodies = node.branches.map(({ body }) => body);
        if (node.otherwise.length > 0) bodies.push(node.otherwise);
        else if (skips) return ' ';
        return ` ${this.all(bodies[Math.min(branch, bodies.length - 1)] ?? [])}`;
      }
      case 'trim':
        return around(node.prefix, trimmed(this.all(node.body), node), node.suffix);
      case 'foreach':
        if (!loops) return '';
        return around(node.open, this.all(node.body), `${unseen && node.separator} ${unseen} ${node.close}`);
      case 'prepend': {
        const isFirst = this.skipsPrepend;
        if (node.removeFirstPrepend !== undefined) this.skipsPrepend = node.removeFirstPrepend;
        const body = this.all(node.body);
        const writesPrepend = body.trim() !== '' && node.prepend.trim() !== '';
        if (writesPrepend || node.removeFirstPrepend !== undefined) this.skipsPrepend = isFirst && !writesPrepend;
        return around(`${isFirst ? '' : node.prepend} ${node.open}`, body, node.close);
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
