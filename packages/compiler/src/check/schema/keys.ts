import { findColumn } from '../../../../runtime/src/operations/find-column.js';
import type { SqlPart } from '../../../../runtime/src/sql/analyse.js';
import { parseInsert } from '../../../../runtime/src/sql/insert.js';
import { Refusal } from '../../database/build-database.js';
import type { CompiledKeys } from '../../model/compiled.js';
import { didYouMean } from '../../model/problem.js';
import type { Finding } from './finding.js';
import type { Inspection, Inspector } from './inspector.js';
import { checkColumnType } from './results.js';

/** Checks the key columns of a write against its RETURNING clause, or else against the table that it inserts into. */
export async function checkGeneratedKeys(
  keys: CompiledKeys,
  part: SqlPart,
  inspection: Inspection,
  inspector: Inspector,
): Promise<Finding[]> {
  if (part.returning) return checkKeyColumns(keys, inspection, 'the RETURNING clause', inspector);
  const table = parseInsert(part)?.table.sql;
  const rows = table === undefined ? undefined : await inspector.inspect(`SELECT * FROM ${table}`);
  if (!rows || rows instanceof Refusal) return [];
  // A name in lower case is sent as it is, so that no underscore may be missing from it.
  const sentAsIs = (name: string): boolean => name === name.toLowerCase();
  return checkKeyColumns(keys, rows, `the table ${table}`, inspector, sentAsIs);
}

export function checkKeyColumns(
  keys: CompiledKeys,
  { columns }: Inspection,
  source: string,
  { database }: Inspector,
  isExact: (name: string) => boolean = () => false,
): Finding[] {
  if (columns.length === 0) return [];
  return keys.columns.flatMap(({ name, guessed, value }): Finding | [] => {
    const found = columns[name === undefined ? 0 : (findColumn(columns, name) ?? -1)];
    const column =
      name !== undefined && !guessed && isExact(name) && found?.name.toLowerCase() !== name ? undefined : found;
    if (column) return checkColumnType({ value }, "the key's declared type", column, keys.at, database) ?? [];
    // As in JDBC, a sole key that is named after no column is the table's own, or the only one selected.
    if (keys.columns.length === 1 && (guessed || (keys.select && columns.length === 1))) return [];
    return {
      code: 'TB1426',
      at: keys.at,
      message: `There is no key column '${name}' in ${source}.`,
      suggestion: didYouMean(
        name ?? '',
        columns.map((each) => each.name),
      ),
    };
  });
}
