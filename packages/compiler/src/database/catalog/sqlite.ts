import { lexicons } from '../../../../runtime/src/sql/lexicon.js';
import { tokenise } from '../../../../runtime/src/sql/tokenise.js';
import type { Catalog, Column, ColumnType, Table } from './catalog.js';
import { parseColumnType } from './column-type.js';
import { applyCheck, portableDefault, standardString } from './expressions.js';
import { groupRows, groupsOf, type Queryable, type Row, textRows } from './rows.js';
import { checksOf, isBigintKey, readDefinitions } from './sqlite-definitions.js';

const OBJECTS = `m.type IN ('table', 'view') AND m.name NOT LIKE 'sqlite\\_%' ESCAPE '\\'`;
const TABLES = `SELECT m.name, m.type, m.sql,
    m.name IN (SELECT name FROM pragma_table_list WHERE type = 'shadow') AS internal
  FROM sqlite_schema m WHERE ${OBJECTS} ORDER BY m.name`;
const INDEXES = `SELECT m.name AS owner, i.name, i."unique", i.origin, i.partial, c.cid, c.name AS "column"
  FROM sqlite_schema m, pragma_index_list(m.name) i, pragma_index_info(i.name) c
  WHERE m.type = 'table' AND m.rootpage > 0 ORDER BY i.seq DESC, c.seqno`;
const columnsWhere = (condition: string): string => `SELECT m.name AS owner, c.*
  FROM sqlite_schema m, pragma_table_xinfo(m.name) c WHERE ${OBJECTS} AND ${condition} AND c.hidden <> 1 ORDER BY c.cid`;

const VALUE_WORD = /^(?:null|true|false|current_(?:date|time|timestamp))$/i;

type TableRow = Row<'name' | 'type' | 'sql' | 'internal'>;
type ColumnRow = Row<'owner' | 'name' | 'type' | 'notnull' | 'dflt_value' | 'pk' | 'hidden'>;
type IndexRow = Row<'owner' | 'name' | 'unique' | 'origin' | 'partial' | 'cid' | 'column'>;

export async function readSqliteCatalog(database: Queryable): Promise<Catalog> {
  const tables: TableRow[] = await textRows(database, TABLES);
  const columnsOf = groupRows(await columnRows(database, tables), (row) => row.owner);
  const indexesOf = groupRows<IndexRow>(await textRows(database, INDEXES), (row) => row.owner);
  return {
    defaultSchema: 'main',
    tables: tables.map((table) => toTable(table, columnsOf(table.name), indexesOf(table.name))),
  };
}

async function columnRows(database: Queryable, tables: readonly TableRow[]): Promise<ColumnRow[]> {
  const read = (condition: string): Promise<ColumnRow[]> => textRows(database, columnsWhere(condition));
  try {
    return await read('true');
  } catch {
    // One view of a dropped table, or one virtual table without its module, fails the whole query. It gets no columns.
    const rows = await read('m.rootpage > 0');
    for (const { name } of tables) {
      rows.push(...(await read(`m.rootpage = 0 AND m.name = ${standardString(name)}`).catch(() => [])));
    }
    return rows;
  }
}

function toTable(table: TableRow, rows: readonly ColumnRow[], indexRows: readonly IndexRow[]): Table {
  const { comment, definitions } = readDefinitions(table.sql);
  const columnDefinitions = definitions.filter((definition) => definition.isColumn);
  const key = rows.filter((row) => row.pk !== '0').sort((a, b) => Number(a.pk) - Number(b.pk));
  // Every primary key has an index, but for the one that is another name for the rowid.
  const isRowid = key.length === 1 && !indexRows.some((row) => row.origin === 'pk');
  const columns = rows.map((row, index): Column => {
    const definition = columnDefinitions[index];
    const identity = isRowid && row.pk !== '0' ? 'default' : undefined;
    const type = sqliteType(identity && definition && isBigintKey(definition) ? 'bigint' : row.type);
    return {
      name: row.name,
      type,
      nullable: row.notnull === '0' && row.pk === '0',
      default: portableDefault(quotedDefault(row.dflt_value), type, lexicons.sqlite),
      identity,
      generated: row.hidden !== '0',
      comment: definition?.comment,
    };
  });
  for (const { condition } of definitions.flatMap((definition) => checksOf(definition, table.sql))) {
    applyCheck(columns, condition, lexicons.sqlite);
  }
  const secondary = indexRows.filter((row) => row.origin !== 'pk');
  return {
    schema: 'main',
    name: table.name,
    kind: table.type === 'view' ? 'view' : 'table',
    sql: table.sql,
    comment,
    columns,
    primaryKey: key.map((row) => row.name),
    indexes: Array.from(groupsOf(secondary, (row) => row.name).values(), (parts) => ({
      name: parts[0].origin === 'c' ? parts[0].name : undefined,
      unique: parts[0].unique === '1',
      columns: parts.map((part) => part.column),
      special: parts.some((part) => part.partial === '1' || Number(part.cid) < 0),
    })),
    internal: table.internal === '1',
  };
}

/** A default that is a name, bare or quoted, is that name as text. */
function quotedDefault(sql: string): string {
  const [token, more] = tokenise(sql, lexicons.sqlite);
  if (more) return sql;
  if (token?.kind === 'quoted') return standardString(token.value);
  return token?.kind === 'word' && !VALUE_WORD.test(sql) ? standardString(sql) : sql;
}

/** SQLite takes any type name, and goes by the letters in it. */
function sqliteType(sql: string): ColumnType {
  const type = parseColumnType(sql);
  if (type.kind !== 'other' && type.kind !== 'array') return type;
  if (/char|clob|text/.test(type.name)) return { ...type, kind: 'text', element: undefined };
  return { ...type, kind: 'other', element: undefined };
}
