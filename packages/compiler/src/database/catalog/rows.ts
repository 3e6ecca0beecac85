import { escapeQuestionMarks } from '../../../../runtime/src/sql/tokenise.js';

/** What the catalog needs of a database. */
export interface Queryable {
  query(sql: string): Promise<Record<string, unknown>[]>;
}

/** A catalog row with every value as text, so that the drivers' ways with numbers and bytes do not matter. */
export type Row<Name extends string> = Record<Name, string>;

/** NULL is read as `''`. */
export async function textRows<Name extends string>(database: Queryable, sql: string): Promise<Row<Name>[]> {
  const text = (value: unknown): string =>
    (value instanceof Uint8Array ? Buffer.from(value) : (value ?? '')).toString();
  const rows = await database.query(escapeQuestionMarks(sql));
  return rows.map(
    (row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, text(value)])) as Row<Name>,
  );
}

/** Gives a function from a key to its rows, in their order. */
export function groupRows<Item>(rows: readonly Item[], keyOf: (row: Item) => string): (key: string) => Item[] {
  const groups = groupsOf(rows, keyOf);
  return (key) => groups.get(key) ?? [];
}

export function groupsOf<Item>(rows: readonly Item[], keyOf: (row: Item) => string): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return groups;
}
