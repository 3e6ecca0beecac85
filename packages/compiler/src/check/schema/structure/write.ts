import { mentioned } from './conditions.js';
import { readFrom } from './from.js';
import type { QueryReader } from './query.js';
import { type Field, type Relation, resolve, ruledOutBy, type Scope, UNKNOWN, without } from './relation.js';
import { readSelectList, selectItems, withoutAlias } from './select-list.js';
import { clausesOf, commaList, type Items, inside, isQuery, keyword, pathAt, wholePath, word } from './tree.js';

const MODIFIERS = 'OR ROLLBACK ABORT REPLACE FAIL IGNORE LOW_PRIORITY HIGH_PRIORITY DELAYED QUICK INTO'.split(' ');

/** Reads an INSERT, an UPDATE or a DELETE, and gives what it returns. */
export function readWrite(items: Items, parent: Scope | undefined, reader: QueryReader): Relation {
  let first = 1;
  while (word(items[first], ...MODIFIERS)) first++;
  const returning = items.findIndex((_, index) => keyword(items, index, 'RETURNING'));
  const body = items.slice(first, returning < 0 ? undefined : returning);
  const isInsert = word(items[0], 'INSERT', 'REPLACE');
  const { scope, given } = isInsert
    ? readInsert(body, parent, reader)
    : readChange(body, word(items[0], 'DELETE'), parent, reader);
  reader.enter(items, scope);
  if (returning < 0) return UNKNOWN;
  const returned = readSelectList(items.slice(returning + 1), scope, reader);
  // A column that the statement writes or tests may well have a value, whatever the table allows.
  return { ...returned, fields: without(returned.fields, ruledOutBy([...given, ...mentioned(body, scope)])) };
}

function readChange(
  body: Items,
  isDelete: boolean,
  parent: Scope | undefined,
  reader: QueryReader,
): { scope: Scope; given: Field[] } {
  const clauses = clausesOf(body, 'SET', 'FROM', ...(isDelete ? ['USING'] : []), 'WHERE', 'ORDER', 'LIMIT');
  const lists = (isDelete ? ['FROM', 'USING'] : ['', 'FROM']).map((name) =>
    readFrom(clauses.get(name) ?? [], parent, reader),
  );
  const scope = { sources: lists.flatMap((list) => list.sources), merged: [], parent };
  for (const name of ['SET', 'WHERE']) reader.subqueries(clauses.get(name) ?? [], scope);
  return { scope, given: [] };
}

function readInsert(body: Items, parent: Scope | undefined, reader: QueryReader): { scope: Scope; given: Field[] } {
  let next = Math.max(1, 2 * pathAt(body, 0).length - 1);
  if (word(body[next], 'AS')) next += 2;
  const scope = readFrom(body.slice(0, next), parent, reader);
  const all = scope.sources.flatMap((source) => source.fields);
  const list = inside(body[next]);
  const names = list && !isQuery(list) ? commaList(list) : undefined;
  const targets = names?.map((name) => resolve(wholePath(name), scope)) ?? all;
  const rest = body.slice(names ? next + 1 : next);
  const conflict = rest.findIndex((item, index) => word(item, 'ON') && word(rest[index + 1], 'CONFLICT', 'DUPLICATE'));
  const rows = conflict < 0 ? rest : rest.slice(0, conflict);

  let tuples: Items[][] = [];
  if (word(rows[0], 'VALUES', 'VALUE')) tuples = rows.map((row) => commaList(inside(row) ?? []));
  else if (word(rows[0], 'SELECT')) {
    const selected = clausesOf(rows.slice(1), 'FROM', 'WHERE', 'UNION').get('') ?? [];
    tuples = [selectItems(selected).map((item) => withoutAlias(item).expression)];
  }
  for (const tuple of tuples.filter(({ length }) => length === targets.length)) {
    for (const [index, [value, more]] of tuple.entries()) {
      const target = targets[index];
      if (value?.kind === 'placeholder' && !more && target) reader.inserted.set(value.start, target);
    }
  }
  if (isQuery(rows) && !word(rows[0], 'VALUES')) reader.query(rows, parent);
  else reader.subqueries(rest, scope);
  const defaulted = all.filter(({ origin }) => origin?.column.default !== undefined);
  const excluded = scope.sources.map((source) => ({ ...source, alias: 'EXCLUDED', label: 'excluded' }));
  const upsert = conflict < 0 ? scope : { ...scope, parent: { sources: excluded, merged: [], parent } };
  return { scope: upsert, given: names ? defaulted : all };
}
