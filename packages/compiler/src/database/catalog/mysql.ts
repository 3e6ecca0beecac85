import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import type { Catalog, CatalogOptions, Column, ColumnType, Table } from './catalog.js';
import { enumOf, parseColumnType } from './column-type.js';
import { applyCheck, enumLabels, portableDefault, quoteString } from './expressions.js';
import { groupRows, groupsOf, type Queryable, type Row, textRows } from './rows.js';

// Each query names one schema and joins nothing: only then does the server skip the other databases' files.
const TABLES = `SELECT table_name AS name, table_type AS type, table_comment AS comment, table_collation AS collation
  FROM information_schema.tables WHERE table_type <> 'SEQUENCE' AND table_schema =`;
const VIEWS = 'SELECT table_name AS owner, view_definition AS query FROM information_schema.views WHERE table_schema =';
const COLUMNS = `SELECT table_name AS owner, column_name AS name, column_type AS type, is_nullable AS nullable,
    column_default AS initial, column_default IS NULL AS unset, extra AS extra, column_comment AS comment,
    collation_name AS collation
  FROM information_schema.columns WHERE table_schema =`;
const INDEXES = `SELECT table_name AS owner, index_name AS name, non_unique AS repeats, column_name AS part,
    column_name IS NULL OR sub_part IS NOT NULL OR index_type NOT IN ('BTREE', 'HASH') AS special
  FROM information_schema.statistics WHERE table_schema =`;
const MARIADB_CHECKS = `SELECT table_name AS owner, constraint_name AS name, check_clause AS clause, level AS level
  FROM information_schema.check_constraints WHERE constraint_schema =`;

type TableRow = Row<'name' | 'type' | 'comment' | 'collation'>;
type ColumnRow = Row<'owner' | 'name' | 'type' | 'nullable' | 'initial' | 'unset' | 'extra' | 'comment' | 'collation'>;
type IndexRow = Row<'owner' | 'name' | 'repeats' | 'part' | 'special'>;
type CheckRow = Row<'owner' | 'name' | 'clause' | 'level'>;

export async function readMysqlCatalog(database: Queryable, options: CatalogOptions): Promise<Catalog> {
  const [server] = await textRows<'name' | 'version'>(database, 'SELECT DATABASE() AS name, VERSION() AS version');
  const defaultSchema = server?.name ?? '';
  const tables: Table[] = [];
  for (const schema of new Set([defaultSchema, ...(options.schemas ?? [])])) {
    tables.push(...(await readSchema(database, schema, /mariadb/i.test(server?.version ?? ''))));
  }
  return { defaultSchema, tables };
}

async function readSchema(database: Queryable, schema: string, mariadb: boolean): Promise<Table[]> {
  const name = quoteString(schema, 'mysql');
  const read = async <Item extends Row<'owner'>>(sql: string, order = ''): Promise<(table: string) => Item[]> =>
    groupRows((await textRows(database, `${sql} ${name} ${order}`)) as Item[], (row) => row.owner);
  const tables: TableRow[] = await textRows(database, `${TABLES} ${name} ORDER BY table_name`);
  const viewsOf = await read<Row<'owner' | 'query'>>(VIEWS);
  const columnsOf = await read<ColumnRow>(COLUMNS, 'ORDER BY ordinal_position');
  const indexesOf = await read<IndexRow>(INDEXES, 'ORDER BY index_name, seq_in_index');
  const checksOf = mariadb ? await read<CheckRow>(MARIADB_CHECKS) : (): CheckRow[] => [];
  return tables.map((table) => {
    const isView = table.type.endsWith('VIEW');
    const checks = checksOf(table.name);
    const columns = columnsOf(table.name).map((row) => toColumn(row, table, checks, mariadb));
    for (const check of checks) applyCheck(columns, check.clause, lexicons.mysql, check.name);
    const indexes = groupsOf(indexesOf(table.name), (row) => row.name);
    const primaryKey = indexes.get('PRIMARY')?.map((row) => row.part) ?? [];
    indexes.delete('PRIMARY');
    return {
      schema,
      name: table.name,
      kind: isView ? 'view' : 'table',
      sql: viewsOf(table.name)[0]?.query,
      comment: isView ? undefined : table.comment || undefined,
      columns,
      primaryKey,
      indexes: Array.from(indexes.values(), (parts) => ({
        name: parts[0].name,
        unique: parts[0].repeats === '0',
        columns: parts.map((part) => part.part),
        special: parts.some((part) => part.special === '1'),
      })),
    };
  });
}

function toColumn(row: ColumnRow, table: TableRow, checks: readonly CheckRow[], mariadb: boolean): Column {
  const ownCheck = checks.find((check) => check.level === 'Column' && check.name === row.name)?.clause;
  // MariaDB's JSON is text with this CHECK.
  const isJson = ownCheck === `json_valid(\`${row.name.replaceAll('`', '``')}\`)`;
  const type = mysqlType(isJson ? 'json' : row.type);
  const generated = /(?:VIRTUAL|STORED) GENERATED/.test(row.extra);
  // MariaDB prints a default as SQL. MySQL prints a literal bare, and marks an expression.
  const isSql = mariadb || row.extra.includes('DEFAULT_GENERATED') || /^(?:CURRENT_TIMESTAMP|b')/.test(row.initial);
  // In an expression, MySQL escapes each quote once more, and names each string's character set.
  const printed = mariadb ? row.initial : row.initial.replace(/\\(.)/gs, '$1').replace(/\b_(?:utf8\w*|latin1)'/g, "'");
  const initial = isSql ? printed : quoteString(row.initial, 'mysql');
  const clauses = [
    row.collation && row.collation !== table.collation && !isJson && `COLLATE ${row.collation}`,
    /on update \S+/i.exec(row.extra)?.[0],
    /INVISIBLE/.exec(row.extra)?.[0],
    ownCheck && !isJson && `CHECK (${ownCheck})`,
  ];
  return {
    name: row.name,
    type,
    nullable: row.nullable === 'YES',
    default: row.unset === '1' || generated ? undefined : portableDefault(initial, type, lexicons.mysql),
    identity: row.extra.includes('auto_increment') ? 'default' : undefined,
    generated,
    comment: row.comment || undefined,
    clauses: clauses.filter(Boolean).join(' ') || undefined,
  };
}

function mysqlType(sql: string): ColumnType {
  if (sql.startsWith('enum(')) return enumOf(enumLabels(sql, lexicons.mysql), sql);
  const type = parseColumnType(sql);
  if (sql.startsWith('set(')) return { ...type, name: 'set' };
  const spatial = /^(?:geom\w+|(?:multi)?(?:point|linestring|polygon))$/.test(type.name);
  return spatial ? { ...type, kind: 'bytes', spatial } : type;
}
