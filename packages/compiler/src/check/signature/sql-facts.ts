import { calledNames, tablesRead } from '../../../../runtime/src/cache/sql-names.js';
import { analyse } from '../../../../runtime/src/sql/analyse.js';
import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { escapeQuestionMarks } from '../../../../runtime/src/sql/tokenise.js';
import type { DatabaseId } from '../../../../runtime/src/statement.js';
import type { StatementSource } from '../../model/statement.js';
import { allNodes, type SqlNode, type ValueNode } from '../../model/template.js';

/** What a statement's text says that it does, with every branch taken. */
export interface SqlFacts {
  /** By its tag or by its SQL. */
  readonly writes: boolean;
  readonly locks: boolean;
  /** Whether it ends in something that gives rows: a query, or a write with RETURNING. */
  readonly givesRows: boolean;
  readonly isSeveral: boolean;
  /** `SELECT f(...)` or `SELECT * FROM f(...)`, which is how a function that writes is called. */
  readonly onlyCallsFunction: boolean;
  /** Unset for a read. */
  readonly writeCall: 'insert' | 'update' | 'delete' | undefined;
  /** A procedure's OUT and INOUT parameters. */
  readonly outputs: readonly ValueNode[];
}

const WRITE_CALLS = new Map<string, 'insert' | 'update' | 'delete'>([
  ['INSERT', 'insert'],
  ['REPLACE', 'insert'],
  ['UPDATE', 'update'],
  ['MERGE', 'update'],
  ['DELETE', 'delete'],
]);

export function sqlFacts({ body, kind }: StatementSource, dialect: DatabaseId | undefined): SqlFacts {
  const nodes = [...allNodes(body)];
  const parts = analyse(nodes.map(textOf).join(' '), lexicons[dialect ?? 'postgres']);
  const last = parts.at(-1);
  const tagged = kind === 'select' || kind === 'procedure' ? undefined : kind;
  const written = parts.map((part) => WRITE_CALLS.get(part.verb)).findLast(Boolean);
  // Under @Select, SQL that is not plainly a write (a PRAGMA, a CALL, pasted text) is taken to give rows.
  const endsInQuery = tagged ? parts.length > 1 && last?.writes === false : !WRITE_CALLS.has(last?.verb ?? '');
  return {
    writes:
      tagged !== undefined || written !== undefined || parts.some((part) => part.writes && part.verb === 'SELECT'),
    locks: parts.some((part) => part.locks),
    givesRows: endsInQuery || last?.returning === true,
    isSeveral: parts.length > 1,
    onlyCallsFunction: parts.some(({ tokens }) => calledNames(tokens).length > 0 && tablesRead(tokens).length === 0),
    writeCall: tagged ?? written,
    outputs: nodes.filter((node): node is ValueNode => node.kind === 'value' && (node.options.mode ?? 'IN') !== 'IN'),
  };
}

function textOf(node: SqlNode): string {
  switch (node.kind) {
    case 'text':
      return escapeQuestionMarks(node.source.text);
    case 'value':
    case 'raw':
      return '?';
    case 'trim':
      return wordsIn(node.prefix);
    case 'prepend':
      return wordsIn(node.prepend);
    default:
      return '';
  }
}

/** Parentheses that a tag opens are closed after its body, which this flat reading never sees. */
function wordsIn(text: string): string {
  return text.replace(/[()]/g, ' ');
}
