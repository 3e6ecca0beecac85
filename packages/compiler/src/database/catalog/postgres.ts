import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import type { Catalog, Column, ColumnType, Table } from './catalog.js';
import { arrayOf, enumOf, parseColumnType } from './column-type.js';
import { applyCheck, portableDefault } from './expressions.js';
import { groupRows, groupsOf, type Queryable, type Row, textRows } from './rows.js';

const RELATIONS = `pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace AND c.relkind IN ('r', 'p', 'f', 'v', 'm')
  AND n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'`;
const TABLES = `SELECT c.oid::text AS id, n.nspname::text AS schema, c.relname::text AS name,
    CASE WHEN c.relkind IN ('v', 'm') THEN pg_get_viewdef(c.oid) END AS sql, obj_description(c.oid, 'pg_class') AS comment,
    (c.relispartition OR c.oid IN (SELECT objid FROM pg_depend WHERE deptype = 'e'))::text AS internal
  FROM ${RELATIONS} ORDER BY n.nspname, c.relname`;
const COLUMNS = `SELECT c.oid::text AS owner, a.attnum::text AS id, a.attname::text AS name, a.atttypid::text AS type,
    format_type(a.atttypid, a.atttypmod) || repeat('[]', a.attndims - 1) AS sql,
    a.attnotnull::text AS required, a.attidentity::text AS identity,
    a.attgenerated::text AS generated, col_description(c.oid, a.attnum) AS comment,
    (SELECT pg_get_expr(d.adbin, d.adrelid) FROM pg_attrdef d WHERE d.adrelid = c.oid AND d.adnum = a.attnum) AS initial
  FROM ${RELATIONS} JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum`;
const INDEXES = `SELECT c.oid::text AS owner, x.relname::text AS name, i.indisprimary::text AS primary,
    i.indisunique::text AS unique, k.attnum::text AS column,
    (i.indpred IS NOT NULL OR i.indexprs IS NOT NULL OR m.amname <> 'btree')::text AS special
  FROM ${RELATIONS} JOIN pg_index i ON i.indrelid = c.oid JOIN pg_class x ON x.oid = i.indexrelid
  JOIN pg_am m ON m.oid = x.relam CROSS JOIN unnest(i.indkey::int2[]) WITH ORDINALITY k (attnum, place)
  WHERE k.place <= i.indnkeyatts ORDER BY x.oid, k.place`;
const CHECKS = `SELECT conrelid::text AS owner, conname::text AS name, pg_get_expr(conbin, conrelid) AS condition
  FROM pg_constraint WHERE contype = 'c' AND conrelid <> 0 AND convalidated ORDER BY oid`;
/** Enums and domains, and arrays of them: the types that a name does not explain. */
const TYPES = `SELECT t.oid::text AS id, t.typarray::text AS array, t.typtype::text AS kind, t.typbasetype::text AS base,
    format_type(t.typbasetype, t.typtypmod) AS sql, t.typnotnull::text AS required, t.typdefault AS initial,
    (SELECT json_agg(e.enumlabel ORDER BY e.enumsortorder) FROM pg_enum e WHERE e.enumtypid = t.oid)::text AS labels
  FROM pg_type t WHERE t.typtype IN ('e', 'd')`;

type TableRow = Row<'id' | 'schema' | 'name' | 'sql' | 'comment' | 'internal'>;
type ColumnRow = Row<
  'owner' | 'id' | 'name' | 'type' | 'sql' | 'required' | 'identity' | 'generated' | 'comment' | 'initial'
>;
type IndexRow = Row<'owner' | 'name' | 'primary' | 'unique' | 'column' | 'special'>;
type CheckRow = Row<'owner' | 'name' | 'condition'>;
type TypeRow = Row<'id' | 'array' | 'kind' | 'base' | 'sql' | 'required' | 'initial' | 'labels'>;
type Types = ReadonlyMap<string, TypeRow>;

export async function readPostgresCatalog(database: Queryable): Promise<Catalog> {
  const [current] = await textRows<'name'>(database, 'SELECT current_schema()::text AS name');
  const tables: TableRow[] = await textRows(database, TABLES);
  const columnsOf = groupRows<ColumnRow>(await textRows(database, COLUMNS), (row) => row.owner);
  const indexesOf = groupRows<IndexRow>(await textRows(database, INDEXES), (row) => row.owner);
  const checksOf = groupRows<CheckRow>(await textRows(database, CHECKS), (row) => row.owner);
  const typeRows: TypeRow[] = await textRows(database, TYPES);
  const types: Types = new Map(typeRows.flatMap((row) => [row.id, row.array].map((id) => [id, row] as const)));
  return {
    defaultSchema: current?.name || 'public',
    tables: tables.map((table) => {
      const columns = columnsOf(table.id).map((row) => toColumn(row, types, table.sql !== ''));
      for (const { name, condition } of checksOf(table.id)) applyCheck(columns, condition, lexicons.postgres, name);
      return toTable(table, columns, indexesOf(table.id));
    }),
  };
}

function toTable(table: TableRow, columns: readonly Column[], indexRows: readonly IndexRow[]): Table {
  const nameOf = (row: IndexRow): string => columns.find((column) => column.id === Number(row.column))?.name ?? '';
  const secondary = indexRows.filter((row) => row.primary !== 'true');
  return {
    schema: table.schema,
    name: table.name,
    kind: table.sql ? 'view' : 'table',
    id: Number(table.id),
    sql: table.sql || undefined,
    comment: table.comment || undefined,
    columns,
    primaryKey: indexRows.filter((row) => row.primary === 'true').map(nameOf),
    indexes: Array.from(groupsOf(secondary, (row) => row.name).values(), (parts) => ({
      name: parts[0].name,
      unique: parts[0].unique === 'true',
      columns: parts.map(nameOf),
      special: parts[0].special === 'true',
    })),
    internal: table.internal === 'true',
  };
}

function toColumn(row: ColumnRow, types: Types, inView: boolean): Column {
  const type = resolveType(row.type, row.sql, types);
  // An outer join in a view gives NULL even for a domain that is NOT NULL.
  const domains = inView ? [] : domainsOf(row.type, types);
  const generated = row.generated !== '';
  const serial = /^nextval\('(?:[^']|'')*'::regclass\)$/.test(row.initial);
  const identity = row.identity === 'a' ? 'always' : row.identity === 'd' || serial ? 'default' : undefined;
  const initial = row.initial || (domains[0]?.initial ?? '');
  return {
    name: row.name,
    id: Number(row.id),
    type,
    nullable: ![row, ...domains].some(({ required }) => required === 'true'),
    default: identity || generated ? undefined : portableDefault(initial, type, lexicons.postgres),
    identity,
    generated,
    comment: row.comment || undefined,
  };
}

/** A domain, and those that it is built on. */
function domainsOf(id: string, types: Types): TypeRow[] {
  const row = types.get(id);
  return row?.id === id ? [row, ...domainsOf(row.base, types)] : [];
}

function resolveType(id: string, sql: string, types: Types): ColumnType {
  const row = types.get(id);
  if (!row) return parseColumnType(sql);
  if (sql.endsWith('[]')) return arrayOf(resolveType(id, sql.slice(0, -2), types), sql);
  if (row.kind === 'e') return enumOf(JSON.parse(row.labels || '[]'), sql);
  return { ...resolveType(row.base, row.sql, types), sql };
}
