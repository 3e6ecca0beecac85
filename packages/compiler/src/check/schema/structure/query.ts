import { ruledOutWhere } from './conditions.js';
import { readFrom, renamed } from './from.js';
import { type Field, type Relation, type Scope, type Source, UNKNOWN, without } from './relation.js';
import { readSelectList } from './select-list.js';
import {
  clausesOf,
  commaList,
  type Item,
  type Items,
  inside,
  isQuery,
  keyword,
  nameOf,
  type Span,
  spanOf,
  split,
  word,
} from './tree.js';
import { readWrite } from './write.js';

const AGGREGATE = /^(?:COUNT|SUM|MIN|MAX|AVG|\w+_AGG|GROUP_CONCAT|BOOL_\w+)$/;
const VERBS = ['SELECT', 'VALUES', 'INSERT', 'REPLACE', 'UPDATE', 'DELETE', 'MERGE'];

/** Unions of unions would double them each time, and forgetting one only makes the check say less. */
const MAX_CAUSES = 16;

export interface TableLookup {
  /** A table or a view by its dotted name. */
  relation(path: readonly string[]): Relation;
}

/**
 * Reads the structure of SQL that a database has already parsed: what each column comes from, and why it may be NULL.
 * It never fails. What it does not understand is `UNKNOWN`.
 */
export class QueryReader {
  /** The column that an INSERT gives each bare placeholder to, by the placeholder's offset. */
  readonly inserted = new Map<number, Field>();
  private readonly scopes: (Span & { readonly scope: Scope })[] = [];
  private readonly relations = new Map<Items, Relation>();

  constructor(
    private readonly sql: string,
    readonly tables: TableLookup,
  ) {}

  /** Reads a whole statement or a subquery, and gives the rows that it returns. */
  query(items: Items, parent: Scope | undefined): Relation {
    const relation = this.relations.get(items) ?? this.read(items, parent);
    this.relations.set(items, relation);
    return relation;
  }

  /** Says which names the items can see. */
  enter(items: Items, scope: Scope): void {
    this.scopes.push({ ...spanOf(items), scope });
  }

  /** Reads the subqueries in an expression, for the sake of the names and placeholders inside them. */
  subqueries(items: Items, scope: Scope): void {
    for (const item of items) {
      if (item.kind !== 'group') continue;
      if (isQuery(item.items)) this.query(item.items, scope);
      else this.subqueries(item.items, scope);
    }
  }

  scopeAt(offset: number): Scope | undefined {
    const around = this.scopes.filter(({ start, end }) => start <= offset && offset < end);
    return around.sort((a, b) => b.start - a.start)[0]?.scope;
  }

  /** A name as it is written, without its quotes. */
  labelOf(item: Item | undefined): string | undefined {
    if (item?.kind === 'word') return this.sql.slice(item.start, item.end);
    return item?.kind === 'quoted' ? item.value : item?.kind === 'string' ? item.value.slice(1, -1) : undefined;
  }

  private read(items: Items, parent: Scope | undefined): Relation {
    if (word(items[0], 'WITH')) return this.withClause(items, parent);
    if (word(items[0], 'INSERT', 'REPLACE', 'UPDATE', 'DELETE')) return readWrite(items, parent, this);
    const isOperator = (_: Item, index: number): boolean => keyword(items, index, 'UNION', 'INTERSECT', 'EXCEPT');
    const operators = items.filter(isOperator);
    const [first = UNKNOWN, ...others] = split(items, isOperator).map((arm) =>
      this.select(word(arm[0], 'ALL', 'DISTINCT') ? arm.slice(1) : arm, parent),
    );
    return others.reduce((left, right, index) => combine(left, right, operators[index]?.value === 'UNION'), first);
  }

  private withClause(items: Items, parent: Scope | undefined): Relation {
    const main = items.findIndex((item, index) => inside(items[index - 1]) && (word(item, ...VERBS) || inside(item)));
    if (main < 0) return UNKNOWN;
    const ctes = new Map<string, Source>();
    const scope: Scope = { sources: [], merged: [], ctes, parent };
    const isRecursive = word(items[1], 'RECURSIVE');
    for (const definition of commaList(items.slice(isRecursive ? 2 : 1, main))) {
      const alias = nameOf(definition[0]) ?? '';
      const label = this.labelOf(definition[0]);
      const body = inside(definition.at(-1)) ?? [];
      const define = (relation: Relation): void =>
        void ctes.set(alias, { ...renamed(relation, inside(definition[1]), this), alias, label });
      // A CTE that uses itself sees the names of its first arm, and knows nothing else about them.
      define(UNKNOWN);
      if (isRecursive) {
        const { fields } = this.select(split(body, (item) => word(item, 'UNION'))[0] ?? [], scope);
        define({ fields: fields.map(({ name, label }) => ({ name, label, causes: [] })), complete: false });
      }
      define(this.query(body, scope));
    }
    return this.query(items.slice(main), scope);
  }

  private select(items: Items, parent: Scope | undefined): Relation {
    const nested = inside(items[0]);
    if (nested) return this.query(nested, parent);
    if (!word(items[0], 'SELECT')) return UNKNOWN;
    const clauses = clausesOf(
      items.slice(1),
      'INTO',
      'FROM',
      'WHERE',
      'GROUP',
      'HAVING',
      'WINDOW',
      'ORDER',
      'LIMIT',
      'OFFSET',
      'FOR',
    );
    const list = clauses.get('') ?? [];
    const from = readFrom(clauses.get('FROM') ?? [], parent, this);
    const isUngrouped = !clauses.has('GROUP') && !clauses.has('HAVING');
    const { fields, complete } = readSelectList(list, from, this, isUngrouped);
    const scope = { ...from, aliases: fields };
    this.enter(items, scope);
    for (const [name, clause] of clauses) if (name !== 'FROM') this.subqueries(clause, scope);
    const filtered = without(fields, ruledOutWhere(clauses.get('WHERE') ?? [], scope));
    const singleRow = isUngrouped && (aggregates(list) || !clauses.has('FROM'));
    return { fields: without(filtered, ruledOutWhere(clauses.get('HAVING') ?? [], scope)), complete, singleRow };
  }
}

/** Two arms of a UNION, or else of an INTERSECT or EXCEPT, either of which may take the NULLs away. */
function combine(left: Relation, right: Relation, isUnion: boolean): Relation {
  const aligned = left.complete && right.complete && left.fields.length === right.fields.length;
  const fields = left.fields.map((field, index): Field => {
    const other = aligned ? right.fields[index] : undefined;
    const [own, theirs] = [field, other].map((each) => each?.origin?.column.type);
    const isAlike = own === theirs || (own?.kind === theirs?.kind && own?.kind !== 'enum');
    const origin = isAlike ? field.origin : undefined;
    return {
      ...field,
      origin,
      isNumber: field.isNumber && other?.isNumber,
      isIndirect: field.isIndirect || other?.isIndirect,
      causes: isUnion ? [...field.causes, ...(other?.causes ?? [])].slice(0, MAX_CAUSES) : [],
    };
  });
  return { fields, complete: left.complete };
}

function aggregates(items: Items): boolean {
  return items.some((item, index) =>
    item.kind === 'group' ? aggregates(item.items) : AGGREGATE.test(item.value) && inside(items[index + 1]),
  );
}
