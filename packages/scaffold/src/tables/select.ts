import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Catalog, Table } from '../../../compiler/src/database/catalog/index.js';
import { didYouMean } from '../../../compiler/src/model/problem.js';
import type { Location } from '../../../compiler/src/model/source-text.js';
import type { ScaffoldOptions, TableOptions } from '../../../runtime/src/config/scaffold-types.js';
import { knexTables } from '../knex-tables.js';
import { type Run, startOf } from '../run.js';
import { claimSuffix, fileStem, isWritable, matches, modelName } from './naming.js';

/** A table to scaffold. */
export interface Target {
  readonly table: Table;
  /** The parts of its name in SQL: the schema only when it is not the default. */
  readonly path: readonly string[];
  readonly name: string;
  readonly file: string;
  /** The options for all tables, overlaid with this one's. */
  readonly options: TableOptions;
  /** Its key in the config's `tables`, if it has one. */
  readonly optionsKey: string | undefined;
}

/** The tables that the config, or the caller's list, asks for. */
export function selectTargets(catalog: Catalog, out: string, only: readonly string[] | undefined, run: Run): Target[] {
  const options = run.config.scaffold ?? {};
  const folders = new Map(Object.entries(options.schemas ?? { [catalog.defaultSchema]: '' }));
  const fits = (table: Table, pattern: string): boolean =>
    (folders.has(table.schema) && matches(table.name, pattern)) ||
    (pattern.includes('.') && matches(`${table.schema}.${table.name}`, pattern));
  const include = only ?? options.include;
  const exclude = only ? [] : (options.exclude ?? []);

  const names = catalog.tables.map(({ schema, name }) => (folders.has(schema) ? name : `${schema}.${name}`));
  const checkNamesTable = (pattern: string, at: () => Location, severity: 'error' | 'warning'): void => {
    if (catalog.tables.some((table) => fits(table, pattern))) return;
    const message = `No table or view is named '${pattern}'.`;
    run.report({ code: 'TB1511', severity, at: at(), message, suggestion: didYouMean(pattern, names) });
  };
  for (const pattern of only ?? []) checkNamesTable(pattern, () => run.nowhere, 'error');
  for (const pattern of options.include ?? []) checkNamesTable(pattern, () => run.setting('include'), 'warning');
  const keys = Object.keys(options.tables ?? {});
  for (const key of keys) checkNamesTable(key, () => run.setting('tables', key), 'warning');
  checkSchemas(catalog, options, run);

  const bookkeeping = knexTables(catalog).all;
  const wanted = (table: Table): boolean => {
    if (exclude.some((pattern) => fits(table, pattern))) return false;
    const patterns = include?.filter((pattern) => fits(table, pattern));
    if (table.internal || bookkeeping.includes(table)) return patterns?.some((name) => !name.includes('*')) ?? false;
    return patterns ? patterns.length > 0 : folders.has(table.schema);
  };
  // Every table is given its file, so that a table's file does not depend on which others are asked for.
  const taken = new Set<string>();
  const targetOf = (table: Table): Target => {
    const exact = [`${table.schema}.${table.name}`, table.name].find((key) => keys.includes(key));
    const optionsKey = exact ?? keys.find((key) => fits(table, key));
    const own = optionsKey === undefined ? {} : (options.tables?.[optionsKey] ?? {});
    const stem = join(out, folders.get(table.schema) ?? fileStem(table.schema), fileStem(own.model ?? table.name));
    const suffix = claimSuffix(stem, taken);
    return {
      table,
      path: table.schema === catalog.defaultSchema ? [table.name] : [table.schema, table.name],
      name: own.model ?? modelName(table.name) + suffix,
      file: `${stem}${suffix}.mapper.ts`,
      options: overlay(options, own),
      optionsKey,
    };
  };
  // Of `_user`, `User` and `user`, the one that is spelt like the file has it without a number.
  const isPlain = ({ name }: Table): number => Number(fileStem(name) === name.replaceAll('_', '-'));
  const claims = catalog.tables.toSorted((a, b) => isPlain(b) - isPlain(a));
  const claimed = new Map(claims.map((table) => [table, targetOf(table)]));
  const targets = catalog.tables.flatMap((table) => claimed.get(table) ?? []);
  if (!only) reportLeftovers(targets, out, folders.values(), run);
  return targets.filter((target) => wanted(target.table) && isUsable(target, run));
}

/** A scaffolded file may hold a person's work, so it is never removed, even when its table is gone. */
function reportLeftovers(targets: readonly Target[], out: string, folders: Iterable<string>, run: Run): void {
  const expected = new Set(targets.map((target) => target.file));
  for (const folder of folders) {
    for (const path of globSync('*.mapper.ts', { cwd: join(out, folder) })) {
      const file = join(out, folder, path);
      if (expected.has(file) || !/@Generated [0-9a-f]{8}/.test(run.files.display(file))) continue;
      const message = 'No table is scaffolded into this file any more.';
      const suggestion =
        "Delete it if its table is gone. If the table or its 'model' was renamed, rename the file to match.";
      run.report({ code: 'TB1517', severity: 'warning', at: startOf(file), message, suggestion });
    }
  }
}

function checkSchemas(catalog: Catalog, options: ScaffoldOptions, run: Run): void {
  const schemas = new Set(catalog.tables.map((table) => table.schema));
  for (const schema of Object.keys(options.schemas ?? {}).filter((name) => !schemas.has(name))) {
    const [at, suggestion] = [run.setting('schemas', schema), didYouMean(schema, schemas)];
    run.report({
      code: 'TB1511',
      severity: 'warning',
      at,
      message: `The schema '${schema}' has no table.`,
      suggestion,
    });
  }
}

function isUsable({ table, path }: Target, run: Run): boolean {
  const named = path.every(isWritable);
  if (named && table.columns.length > 0) return true;
  const reason = named ? 'the database reports no column for it' : 'its name cannot be written in a doc comment';
  const message = `The ${table.kind} ${JSON.stringify(table.name)} is left out: ${reason}.`;
  run.report({ code: 'TB1512', severity: 'warning', at: run.nowhere, message });
  return false;
}

function overlay(shared: ScaffoldOptions, own: TableOptions): TableOptions {
  return {
    ...shared,
    ...own,
    columns: { ...shared.columns, ...own.columns },
    ignoreColumns: [...(shared.ignoreColumns ?? []), ...(own.ignoreColumns ?? [])],
    methods: { ...shared.methods, ...own.methods },
  };
}
