import { analyse } from '../../../../runtime/src/sql/analyse.js';
import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import type { StatementKind } from '../../../../runtime/src/statement.js';
import type { Markup } from '../../model/markup.js';
import type { Attributes } from './attributes.js';

const KINDS = new Map<string, StatementKind>([
  ['SELECT', 'select'],
  ['VALUES', 'select'],
  ['INSERT', 'insert'],
  ['REPLACE', 'insert'],
  ['UPDATE', 'update'],
  ['DELETE', 'delete'],
  ['CALL', 'procedure'],
]);

/** What an element's name says, unless its SQL calls a procedure. Only the SQL can tell for a `<statement>`. */
export function kindOf(attributes: Attributes, markup: readonly Markup[]): StatementKind {
  const { name } = attributes.element;
  const callable = attributes.choice('statementType', ['STATEMENT', 'PREPARED', 'CALLABLE']) === 'CALLABLE';
  const sql = textOf(markup);
  const [first] = analyse(sql, lexicons.sqlite);
  if (first?.tokens[0]?.value === '{' && /\bcall\b/i.test(sql)) return 'procedure';
  const written = KINDS.get(first?.verb ?? '');
  if (name === 'procedure' || callable) return written ?? 'procedure';
  if (name === 'selectKey') return 'select';
  if (name !== 'statement') return name as StatementKind;
  return written ?? (attributes.source('resultMap') || attributes.source('resultClass') ? 'select' : 'update');
}

function textOf(markup: readonly Markup[]): string {
  return markup.map((node) => (node.kind === 'text' ? node.source.text : textOf(node.children))).join('\n');
}
