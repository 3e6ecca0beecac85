import type { Catalog, Column, Index, Table } from '../../../compiler/src/database/catalog/index.js';
import type { Location } from '../../../compiler/src/model/source-text.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { TRAITS } from '../column-types.js';
import { knexTables } from '../knex-tables.js';
import type { Run } from '../run.js';
import { compareColumn, KEY } from './compare-column.js';
import type { ModelColumn, ModelTable } from './model-table.js';

/** What a migration does to one table. Nothing in it loses data. */
export interface TableChange {
  readonly at: Location;
  /** Unset for the default schema. */
  readonly schema: string | undefined;
  readonly name: string;
  /** Unset for a table to create. */
  readonly existing: Table | undefined;
  readonly comment?: string | undefined;
  readonly primaryKey: readonly string[];
  readonly added: readonly ModelColumn[];
  readonly altered: readonly Alteration[];
  readonly indexes: readonly Index[];
  /** The same, in words. */
  readonly summary: readonly string[];
}

export interface Alteration {
  readonly before: Column;
  readonly after: Column;
}

/** The changes that make a schema hold the models. What would drop or narrow something is reported instead. */
export class Comparison {
  constructor(
    private readonly catalog: Catalog,
    private readonly dialect: DatabaseId,
    private readonly run: Run,
  ) {}

  changes(models: readonly ModelTable[]): TableChange[] {
    const { tables, defaultSchema } = this.catalog;
    const unclaimed = new Set(tables);
    const changes = models.flatMap((model) => {
      const inSchema = tables.filter((table) => table.schema === (model.schema ?? defaultSchema));
      const table = find(inSchema, model.name, models, (name) => name.toLowerCase());
      if (!table) return [this.creation(model)];
      unclaimed.delete(table);
      return table.kind === 'view' ? [] : [this.alteration(model, table)];
    });
    const schemas = new Set(models.map((model) => model.schema ?? defaultSchema));
    for (const table of knexTables(this.catalog).all) unclaimed.delete(table);
    for (const { name, schema, kind, internal } of unclaimed) {
      if (kind === 'view' || internal || !schemas.has(schema)) continue;
      this.leave(this.run.nowhere, `drop the table ${name}, which has no @Table model`);
    }
    return changes.filter((change) => change.summary.length > 0);
  }

  private creation(model: ModelTable): TableChange {
    const added = model.columns.filter((column) => this.canAdd(column, model.name));
    const indexes = model.indexes.filter((index) =>
      index.columns.every((name) => added.some((column) => column.name === name)),
    );
    return { ...model, existing: undefined, added, altered: [], indexes, summary: [`create table ${model.name}`] };
  }

  private alteration(model: ModelTable, table: Table): TableChange {
    const added: ModelColumn[] = [];
    const altered: Alteration[] = [];
    const summary: string[] = [];
    /** Each of the model's columns that the table has or is given, by the name that it has there. */
    const names = new Map<string, string>();
    for (const column of model.columns) {
      const spelling = (name: string): string => (column.named ? name : name.replaceAll('_', '')).toLowerCase();
      const before = find(table.columns, column.name, model.columns, spelling);
      const label = `${table.name}.${(before ?? column).name}`;
      if (before) {
        const { after, widened, narrowed } = compareColumn(before, column, this.dialect, this.whyFixed(table, before));
        for (const change of narrowed) this.leave(column.at, `${label}: ${change}`);
        if (widened.length > 0) altered.push({ before, after });
        summary.push(...widened.map((change) => `${label}: ${change}`));
      } else {
        const addition = this.addition(column, model, label);
        if (!addition) continue;
        added.push(addition);
        summary.push(`add column ${label}`);
      }
      names.set(column.name, (before ?? column).name);
    }
    const modelled = new Set(names.values());
    for (const { name } of table.columns.filter((column) => !modelled.has(column.name))) {
      const renamed = added.length > 0 ? ' If it was renamed, keep its name with @Column, or rename it there.' : '';
      this.leave(model.at, `drop the column ${table.name}.${name}`, renamed);
    }
    const key = model.primaryKey.map((name) => names.get(name) ?? name);
    if (key.toSorted().join() !== table.primaryKey.toSorted().join()) {
      this.leave(
        model.at,
        `change the primary key of ${table.name} from (${table.primaryKey.join(', ')}) to (${key.join(', ')})`,
      );
    }
    const indexes = this.newIndexes(model, table, names);
    summary.push(...indexes.map((index) => `add ${describeIndex(index, table)}`));
    return {
      at: model.at,
      schema: model.schema,
      name: table.name,
      existing: table,
      primaryKey: [],
      added,
      altered,
      indexes,
      summary,
    };
  }

  private addition(column: ModelColumn, model: ModelTable, label: string): ModelColumn | undefined {
    if (!this.canAdd(column, model.name)) return undefined;
    if (column.identity) return this.leave(column.at, `add the auto-increment column ${label}`);
    if (column.nullable || column.default !== undefined) return column;
    // The rows that are there have no value for it, and MySQL would make one up.
    this.leave(
      column.at,
      `${label}: make it NOT NULL, once its rows are filled; it has no @Default, so it is added as nullable`,
    );
    return { ...column, nullable: true };
  }

  private canAdd(column: ModelColumn, table: string): boolean {
    if (column.generated) this.leave(column.at, `add the computed column ${table}.${column.name}`);
    return !column.generated;
  }

  /** An index is known by its columns and whether it is unique, whatever it is called. */
  private newIndexes(model: ModelTable, table: Table, names: ReadonlyMap<string, string>): Index[] {
    const keyOf = ({ unique, columns }: Index): string => JSON.stringify([unique, columns]);
    const wanted = model.indexes
      .filter((index) => index.columns.every((name) => names.has(name)))
      .map((index) => ({ ...index, columns: index.columns.map((name) => names.get(name) as string) }));
    const held = table.indexes.filter((index) => !index.special);
    for (const index of held.filter((one) => !wanted.some((other) => keyOf(other) === keyOf(one)))) {
      this.leave(model.at, `drop the ${describeIndex(index, table)}`);
    }
    return wanted
      .filter((index) => !held.some((other) => keyOf(other) === keyOf(index)) && this.canIndex(index, model, table))
      .map((index) => (table.indexes.some(({ name }) => name === index.name) ? { ...index, name: undefined } : index));
  }

  private canIndex(index: Index, model: ModelTable, table: Table): boolean {
    if (TRAITS[this.dialect].keyLength === undefined) return true;
    const large = table.columns.find(({ name, type }) => index.columns.includes(name) && /text|blob/.test(type.name));
    if (large)
      this.leave(
        model.at,
        `add the ${describeIndex(index, table)}, for which ${large.name} must first be given a length`,
      );
    return !large;
  }

  private whyFixed(table: Table, column: Column): string | undefined {
    if (column.identity || table.primaryKey.includes(column.name)) return KEY;
    if (!TRAITS[this.dialect].viewsFixTypes) return undefined;
    const view = this.catalog.tables.find(({ sql }) => sql?.includes(table.name) && sql.includes(column.name));
    return view && `the view ${view.name} may depend on it`;
  }

  private leave(at: Location, change: string, advice = ''): undefined {
    const suggestion = `If that is meant, write it in a migration yourself.${advice}`;
    this.run.report({ code: 'TB1522', severity: 'warning', at, message: `Not written: ${change}.`, suggestion });
  }
}

/** By its exact name, or else by a looser `spelling`, unless one of `claimants` has that one's exact name. */
function find<Named extends { readonly name: string }>(
  candidates: readonly Named[],
  name: string,
  claimants: readonly { readonly name: string }[],
  spelling: (name: string) => string,
): Named | undefined {
  const isFree = (candidate: Named): boolean => !claimants.some((other) => other.name === candidate.name);
  return (
    candidates.find((candidate) => candidate.name === name) ??
    candidates.find((candidate) => spelling(candidate.name) === spelling(name) && isFree(candidate))
  );
}

function describeIndex({ unique, columns }: Index, table: Table): string {
  return `${unique ? 'unique index' : 'index'} on ${table.name} (${columns.join(', ')})`;
}
