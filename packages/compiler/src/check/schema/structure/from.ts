import { mentioned, ruledOutWhere } from './conditions.js';
import type { QueryReader } from './query.js';
import {
  anotherUse,
  type Cause,
  type Field,
  type Relation,
  resolveAll,
  ruledOutBy,
  type Scope,
  type Source,
  UNKNOWN,
  without,
} from './relation.js';
import { commaList, type Items, inside, isQuery, keyword, nameOf, pathAt, symbol, word } from './tree.js';

const JOIN_WORDS = ['NATURAL', 'LEFT', 'RIGHT', 'FULL', 'INNER', 'CROSS', 'OUTER'];
const NOT_ALIASES = ['USE', 'FORCE', 'IGNORE', 'INDEXED', 'NOT', 'TABLESAMPLE', 'PARTITION', 'FOR', 'LOCK', 'WITH'];

/** A table, or what stands for one, with the join that brings it in. */
interface Joined {
  readonly how: string[];
  readonly table: Items;
  readonly on: Items;
  readonly using: string[] | undefined;
}

/** Reads a FROM clause: which columns it offers, and which of them its outer joins may leave NULL. */
export function readFrom(items: Items, parent: Scope | undefined, reader: QueryReader): Scope {
  let scope: Scope = { sources: [], merged: [], parent };
  for (const chain of items.length > 0 ? commaList(items) : []) {
    // A comma binds less tightly than a join, but what follows it may be lateral.
    const outer = { ...scope };
    let joined: Scope = { sources: [], merged: [], parent: outer };
    for (const step of joinsOf(chain)) joined = join(joined, readTable(step.table, joined, reader), step, reader);
    const earlier = narrowed(scope, ruledOutBy(mentionedLaterally(chain, scope)));
    scope = { sources: [...earlier.sources, ...joined.sources], merged: [...earlier.merged, ...joined.merged], parent };
  }
  return scope;
}

/** Gives a relation's columns the names in a list such as `(id, label)`. */
export function renamed(relation: Relation, list: Items | undefined, reader: QueryReader): Relation {
  if (!list) return relation;
  const fields = commaList(list).map(([name], index): Field => {
    const field = relation.complete ? relation.fields[index] : undefined;
    return { causes: [], ...field, name: nameOf(name), label: reader.labelOf(name) };
  });
  return { ...relation, fields: relation.complete ? [...fields, ...relation.fields.slice(fields.length)] : fields };
}

function joinsOf(chain: Items): Joined[] {
  const joins: Joined[] = [];
  let how: string[] = [];
  let start = 0;
  for (let index = 0; index <= chain.length; index++) {
    const isJoin = keyword(chain, index, 'JOIN', 'STRAIGHT_JOIN') && !word(chain[index - 1], 'FOR');
    if (!isJoin && index < chain.length) continue;
    let end = index;
    while (isJoin && keyword(chain, end - 1, ...JOIN_WORDS)) end--;
    const items = chain.slice(start, end);
    const at = items.findIndex((_, place) => keyword(items, place, 'ON', 'USING'));
    const using = word(items[at], 'USING') ? commaList(inside(items[at + 1]) ?? []) : undefined;
    joins.push({
      how,
      table: at < 0 ? items : items.slice(0, at),
      on: at < 0 || using ? [] : items.slice(at + 1),
      using: using?.map(([name]) => nameOf(name) ?? ''),
    });
    how = chain.slice(end, index).map((item) => item.value);
    start = index + 1;
  }
  return joins;
}

function readTable(table: Items, scope: Scope, reader: QueryReader): Scope {
  const items = word(table[0], 'LATERAL', 'ONLY') ? table.slice(1) : table;
  const nested = inside(items[0]);
  const path = pathAt(items, 0);
  let next = Math.max(1, 2 * path.length - 1);
  let relation = UNKNOWN;
  let label = nested ? undefined : reader.labelOf(items[next - 1]);
  if (nested && !isQuery(nested)) {
    if (items.length === 1) return readFrom(nested, scope, reader);
  } else if (nested) relation = reader.query(nested, scope);
  else if (inside(items[next])) next += word(items[next + 1], 'WITH') ? 3 : 1;
  else relation = anotherUse(cteNamed(path, scope) ?? reader.tables.relation(path));

  let alias = path.at(-1);
  const as = items.findIndex((item) => word(item, 'AS'));
  if (as >= next) next = as + 1;
  if (nameOf(items[next]) !== undefined && !word(items[next], ...NOT_ALIASES)) {
    alias = nameOf(items[next]);
    label = reader.labelOf(items[next]);
    relation = renamed(relation, inside(items[next + 1]), reader);
  }
  return { sources: [{ ...relation, alias, label }], merged: [], parent: scope };
}

function cteNamed(path: readonly string[], scope: Scope | undefined): Source | undefined {
  if (!scope || path.length !== 1) return undefined;
  return scope.ctes?.get(path[0] as string) ?? cteNamed(path, scope.parent);
}

function join(left: Scope, right: Scope, step: Joined, reader: QueryReader): Scope {
  const { parent } = left;
  const both = { sources: [...left.sources, ...right.sources], merged: [...left.merged, ...right.merged], parent };
  const shared = step.how.includes('NATURAL') ? sharedNames(left, right) : (step.using ?? []);
  const sharedIn = (side: Scope): Field[] =>
    shared.flatMap((name) => resolveAll([name], { ...side, parent: undefined }));
  const met = ruledOutBy([...sharedIn(left), ...sharedIn(right), ...mentionedLaterally(step.table, left)]);
  for (const cause of ruledOutWhere(step.on, both)) met.add(cause);
  reader.subqueries(step.on, both);

  const kind = step.how.find((how) => how === 'LEFT' || how === 'RIGHT' || how === 'FULL');
  const compared = mentioned(step.on, both);
  const alwaysMatches = right.sources[0]?.singleRow && compared.length === 0;
  const optional = (side: Scope): Scope => {
    const names = side.sources.map((source) => source.label ?? 'a subquery').join(', ');
    const cause = {
      reason: `the ${kind} JOIN may find no row of ${names}`,
      implies: kind === 'FULL' ? new Set<Cause>() : met,
      joinedOn: [...sharedIn(left), ...compared].flatMap(({ origin }) => origin?.column ?? []),
    };
    return mapFields(narrowed(side, cause.implies), (fields) =>
      fields.map((field) => ({ ...field, causes: [...field.causes, cause] })),
    );
  };
  const newLeft = kind === undefined ? narrowed(left, met) : kind === 'LEFT' ? left : optional(left);
  const newRight =
    kind === undefined ? narrowed(right, met) : kind === 'RIGHT' || alwaysMatches ? right : optional(right);
  const merged =
    kind === 'FULL'
      ? sharedIn(left).map((field) => ({ ...field, causes: [] }))
      : sharedIn(kind === 'RIGHT' ? newRight : newLeft);
  const earlier = [...newLeft.merged, ...newRight.merged].filter((field) => !shared.includes(field.name ?? ''));
  return { sources: [...newLeft.sources, ...newRight.sources], merged: [...merged, ...earlier], parent };
}

/** The earlier tables' columns that a lateral subquery or a function's arguments use, as a join's condition would. */
function mentionedLaterally(table: Items, earlier: Scope): Field[] {
  const lateral = table.filter(
    (item, index) => inside(item) && (word(table[index - 1], 'LATERAL') || isCall(table, index)),
  );
  return mentioned(lateral, { ...earlier, parent: undefined });
}

function isCall(items: Items, index: number): boolean {
  const before = items[index - 2];
  return nameOf(items[index - 1]) !== undefined && (!before || word(before, 'LATERAL') || symbol(before, '.'));
}

function sharedNames(left: Scope, right: Scope): string[] {
  const namesOf = (side: Scope): string[] =>
    side.sources.flatMap(({ fields }) => fields.map((field) => field.name ?? ''));
  const onRight = new Set(namesOf(right));
  return [...new Set(namesOf(left))].filter((name) => onRight.has(name));
}

function narrowed(scope: Scope, ruledOut: ReadonlySet<Cause>): Scope {
  return mapFields(scope, (fields) => without(fields, ruledOut));
}

function mapFields(scope: Scope, change: (fields: readonly Field[]) => readonly Field[]): Scope {
  const sources = scope.sources.map((source) => ({ ...source, fields: change(source.fields) }));
  return { ...scope, sources, merged: change(scope.merged) };
}
