import { analyse, type SqlPart } from '../../../../runtime/src/sql/analyse.js';
import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { escapeQuestionMarks, isWord } from '../../../../runtime/src/sql/tokenise.js';
import type { DatabaseId, StatementKind } from '../../../../runtime/src/statement.js';
import type { RawNode, SqlNode } from '../../model/template.js';
import { alternatives } from './uses.js';

/** SQL after which pasted text is a name or a value, and no clause. */
const BEFORE_NAME = /(?:\b(?:FROM|UPDATE|SET|JOIN|ONLY|USING|LIMIT|BY)\s*|_|[=,(.]\s*)$/i;

/**
 * The `ALL_ROWS` guard: how many UPDATEs and DELETEs have no WHERE by design. Unset when no call can lose a WHERE.
 */
export function maxUnfiltered(
  body: readonly SqlNode[],
  kind: StatementKind,
  dialect: DatabaseId | undefined,
): number | undefined {
  const outline = new Outline();
  outline.write(body, false);
  if (outline.varying.length === 0) return undefined;
  // With no dialect configured, the guard must hold under any of them.
  const allowances = (dialect ? [lexicons[dialect]] : Object.values(lexicons)).flatMap((lexicon) => {
    const parts = analyse(outline.sql, lexicon);
    const changes = parts.filter(({ verb }) => verb === 'UPDATE' || verb === 'DELETE');
    const wholePasted = (kind === 'update' || kind === 'delete') && parts.some(({ verb }) => verb === 'WHERE');
    if (!wholePasted && !changes.some((part) => outline.filterVaries(part))) return [];
    return changes.filter((part) => part.unfiltered && outline.alwaysRuns(part) && !outline.filterVaries(part)).length;
  });
  return allowances.length > 0 ? Math.min(...allowances) : undefined;
}

/** A template's SQL with every branch taken, and the stretches of it that a call may leave out or change. */
class Outline {
  sql = '';
  readonly varying: { readonly start: number; readonly end: number }[] = [];
  private recent = '';

  write(nodes: readonly SqlNode[], inTag: boolean): void {
    for (const node of nodes) {
      const start = this.sql.length;
      this.node(node);
      const varies = !['text', 'value', 'bind'].includes(node.kind);
      if (varies && !inTag) this.varying.push({ start, end: this.sql.length });
    }
  }

  alwaysRuns({ tokens }: SqlPart): boolean {
    const start = tokens[0]?.start ?? 0;
    return !this.varying.some((stretch) => stretch.start <= start && start < stretch.end);
  }

  filterVaries({ tokens }: SqlPart): boolean {
    const where = tokens.find((token) => token.depth === 0 && isWord(token, 'WHERE'));
    const end = tokens.at(-1)?.end ?? 0;
    return where !== undefined && this.varying.some((stretch) => stretch.end > where.start && stretch.start < end);
  }

  private node(node: SqlNode): void {
    switch (node.kind) {
      case 'text':
        this.add(node.comment ? ' ' : escapeQuestionMarks(node.source.text));
        break;
      case 'value':
        this.add(node.list ? '(?)' : '?');
        break;
      case 'raw':
        this.add(this.mayBeClause(node) ? ' WHERE pasted ' : 'pasted');
        break;
      case 'expand':
        this.add('expanded');
        break;
      case 'choose':
        for (const { body } of [...node.branches, { body: node.otherwise }]) this.write(body, true);
        break;
      case 'trim':
        this.enclose(node.prefix, node.body, node.suffix);
        break;
      case 'foreach':
        this.enclose(node.open, node.body, node.close);
        break;
      case 'prepend':
        this.enclose(node.prepend + node.open, node.body, node.close);
        break;
    }
  }

  private enclose(before: string, body: readonly SqlNode[], after: string): void {
    this.add(escapeQuestionMarks(before));
    this.write(body, true);
    this.add(escapeQuestionMarks(after));
  }

  private mayBeClause({ expression, quoted }: RawNode): boolean {
    if (quoted || BEFORE_NAME.test(this.recent)) return false;
    return alternatives(expression.use?.type ?? { kind: 'any' }).some((type) =>
      type.kind === 'choice'
        ? type.members.some(({ value }) => /\bWHERE\b/i.test(String(value)))
        : type.kind !== 'scalar' || type.scalar === 'string',
    );
  }

  private add(text: string): void {
    this.sql += text;
    this.recent = (this.recent + text).replace(/\s+/g, ' ').slice(-20);
  }
}
