import { applyCheck, quoteName } from '../../../compiler/src/database/catalog/expressions.js';
import type { Column, Table } from '../../../compiler/src/database/catalog/index.js';
import {
  checksOf,
  type Definition,
  readDefinitions,
} from '../../../compiler/src/database/catalog/sqlite-definitions.js';
import { quote } from '../../../compiler/src/emit/code.js';
import { lexicons } from '../../../runtime/src/sql/lexicon.js';
import { isSymbol, isWord, type Token } from '../../../runtime/src/sql/tokenise.js';
import { applyEdits, type Edit, insertion } from '../merge/edits.js';
import { columnDefinition, defaultSql, valuesCheck } from './column-sql.js';
import type { Alteration } from './compare.js';

// SQLite cannot alter a column, so the table is copied into a new one. Knex's way of doing that loses triggers, and
// inside a transaction it lets the old table's DROP cascade to other tables.

const CONSTRAINTS = [
  'CONSTRAINT',
  'PRIMARY',
  'NOT',
  'NULL',
  'UNIQUE',
  'CHECK',
  'DEFAULT',
  'COLLATE',
  'REFERENCES',
  'GENERATED',
  'AS',
];

/** The functions that a migration which rebuilds a table carries with it. */
export function rebuildHelpers(typed: boolean): string {
  const type = (annotation: string): string => (typed ? `: ${annotation}` : '');
  return `/** One transaction, in which dropping a table does nothing to the rows that refer to it. */
async function withoutForeignKeys(knex${type('Knex')}, work${type('(knex: Knex) => Promise<void>')})${type('Promise<void>')} {
  if (knex.isTransaction) throw new Error('This migration must open its own transaction.');
  const [{ foreign_keys: before }] = await knex.raw('PRAGMA foreign_keys');
  await knex.raw('PRAGMA foreign_keys = OFF');
  await knex.raw('PRAGMA legacy_alter_table = ON');
  try {
    await knex.transaction(work);
  } finally {
    await knex.raw('PRAGMA legacy_alter_table = OFF');
    await knex.raw(\`PRAGMA foreign_keys = \${before}\`);
  }
}

/** SQLite cannot alter a column. This gives a table a new definition, and keeps its rows, indexes, triggers and counter. */
async function rebuild(knex${type('Knex')}, table${type('string')}, columns${type('string')}, definition${type('string')})${type('Promise<void>')} {
  const attached = await knex.raw(
    "SELECT sql FROM sqlite_master WHERE tbl_name = ? COLLATE NOCASE AND type <> 'table' AND sql IS NOT NULL",
    [table],
  );
  await knex.raw('ALTER TABLE ?? RENAME TO tybatis_old', [table]);
  await knex.raw(definition);
  if (await knex.schema.hasTable('sqlite_sequence')) {
    await knex.raw("UPDATE sqlite_sequence SET name = ? WHERE name = 'tybatis_old'", [table]);
  }
  await knex.raw(\`INSERT INTO \${knex.ref(table)} (\${columns}) SELECT \${columns} FROM tybatis_old\`);
  await knex.raw('DROP TABLE tybatis_old');
  for (const { sql } of attached) await knex.raw(sql);
}`;
}

/** The calls that rebuild a table with its columns altered and added, and that put it back. */
export function rebuildCalls(table: Table, altered: readonly Alteration[], added: readonly Column[]): [string, string] {
  const sql = table.sql ?? '';
  const { definitions } = readDefinitions(sql);
  const columns = definitions.filter((definition) => definition.isColumn);
  const edits = altered.flatMap((alteration) => [
    ...columnEdits(columns[table.columns.indexOf(alteration.before)] as Definition, alteration),
    ...checkEdits(definitions, sql, alteration),
  ]);
  const end = columns.at(-1)?.tokens.at(-1)?.end ?? 0;
  edits.push(
    ...added.map((column) =>
      insertion(end, `, ${quoteName(column.name, 'sqlite')} ${columnDefinition(column, 'sqlite')}`),
    ),
  );
  const copied = table.columns.filter((column) => !column.generated).map((column) => quoteName(column.name, 'sqlite'));
  const call = (definition: string): string =>
    `await rebuild(\n  knex,\n  ${[table.name, copied.join(', '), definition].map(quote).join(',\n  ')},\n);`;
  return [call(applyEdits(sql, edits)), call(sql)];
}

function columnEdits({ tokens }: Definition, { before, after }: Alteration): Edit[] {
  const edits: Edit[] = [];
  const replace = (first: number, last: number, text: string): number =>
    edits.push({ start: (tokens[first] as Token).start, end: (tokens[last] as Token).end, text });
  const own = (index: number, ...words: string[]): boolean =>
    tokens[index]?.depth === 1 && isWord(tokens[index], ...words);
  const find = (test: (index: number) => boolean): number => tokens.findIndex((_, index) => index > 0 && test(index));
  if (before.type.sql !== after.type.sql) {
    const next = find((index) => own(index, ...CONSTRAINTS));
    replace(1, (next < 0 ? tokens.length : next) - 1, after.type.sql);
  }
  if (before.nullable !== after.nullable) {
    const not = find((index) => own(index, 'NOT') && own(index + 1, 'NULL'));
    replace(own(not - 2, 'CONSTRAINT') ? not - 2 : not, own(not + 3, 'CONFLICT') ? not + 4 : not + 1, '');
  }
  if (before.default !== after.default) {
    const clause = `default ${defaultSql(after, 'sqlite')}`;
    const start = find((index) => own(index, 'DEFAULT') && !own(index - 1, 'SET'));
    if (start < 0) edits.push(insertion((tokens.at(-1) as Token).end, ` ${clause}`));
    else replace(start, defaultEnd(tokens, start + 1), clause);
  }
  return edits;
}

/** A default is one token, a signed number, a blob, or an expression in parentheses. */
function defaultEnd(tokens: readonly Token[], first: number): number {
  const token = tokens[first];
  if (isSymbol(token, '(')) return tokens.findIndex((close, index) => index > first && close.depth === 1);
  return token?.kind === 'symbol' || (isWord(token, 'X') && tokens[first + 1]?.kind === 'string') ? first + 1 : first;
}

function checkEdits(definitions: readonly Definition[], sql: string, { before, after }: Alteration): Edit[] {
  if (before.type.values?.length === after.type.values?.length) return [];
  const check = definitions
    .flatMap((definition) => checksOf(definition, sql))
    .find(({ condition }) => {
      const probe: Column[] = [{ ...before, type: { ...before.type, values: undefined } }];
      applyCheck(probe, condition, lexicons.sqlite);
      return probe[0]?.type.values;
    });
  return check
    ? [{ start: check.start, end: check.start + check.condition.length, text: ` (${valuesCheck(after, 'sqlite')})` }]
    : [];
}
