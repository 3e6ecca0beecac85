import type { Column } from '../../../compiler/src/database/catalog/index.js';
import { isIdentifier } from '../../../compiler/src/emit/code.js';
import { didYouMean } from '../../../compiler/src/model/problem.js';
import {
  SCAFFOLD_METHODS,
  type ScaffoldModel,
  type ScaffoldProperty,
} from '../../../runtime/src/config/scaffold-types.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import type { Run } from '../run.js';
import { claimSuffix, isWritable, matches, propertyName } from './naming.js';
import { isLargeObject, propertyType } from './property-type.js';
import type { Target } from './select.js';

/** What the table and the config say, before plugins have their turn. */
export function buildModel(target: Target, dialect: DatabaseId, run: Run): ScaffoldModel {
  const { table, options } = target;
  checkOverrides(target, run);
  const overrides = new Map(Object.entries(options.columns ?? {}));
  const taken = new Set([...overrides].flatMap(([name, override]) => (hasColumn(target, name) && override.name) || []));
  const properties = table.columns
    .filter((column) => isKept(column, target, run))
    .map((column): ScaffoldProperty => {
      const override = overrides.get(column.name);
      const name = propertyName(column.name);
      return {
        column: column.name,
        sqlType: column.type.sql,
        name: override?.name ?? name + claimSuffix(name, taken),
        type: override?.type ?? propertyType(column.type, dialect),
        handler: override?.handler,
        nullable: column.nullable,
        blob: options.separateBlobs !== false && isLargeObject(column.type) && !table.primaryKey.includes(column.name),
        comment: column.comment,
      };
    });
  return {
    schema: table.schema,
    table: table.name,
    view: table.kind === 'view',
    name: target.name,
    comment: table.comment,
    properties,
    methods: SCAFFOLD_METHODS.filter((method) => options.methods?.[method] !== false),
  };
}

/** Why no source can be written from a model that the config and the plugins have changed, if none can. */
export function faultOf({ name, properties }: ScaffoldModel, target: Target): string | undefined {
  if (properties.length === 0) return 'no column is left';
  const names = properties.map((property) => property.name);
  const bad = [name, ...names].find((text) => typeof text !== 'string' || !isIdentifier(text) || text === '__proto__');
  if (bad !== undefined) return `'${bad}' cannot be a name in TypeScript`;
  const repeated = names.find((text, index) => names.indexOf(text) !== index);
  if (repeated) return `two properties are named '${repeated}'`;
  const stray = properties.find((property) => !hasColumn(target, property.column));
  return stray && `the property '${stray.name}' names no column of the table`;
}

function hasColumn({ table }: Target, name: string): boolean {
  return table.columns.some((column) => column.name === name);
}

function isKept(column: Column, { table, options }: Target, run: Run): boolean {
  const ignored = options.ignoreColumns?.some((pattern) => matches(column.name, pattern));
  if (!ignored && isWritable(column.name)) return true;
  const needed = table.kind === 'table' && !column.nullable && !isFilledIn(column) && !column.generated;
  const effects = [
    !ignored && 'its name cannot be written in a doc comment',
    table.primaryKey.includes(column.name) && 'without its key the mapper has no ByPrimaryKey methods',
    needed && 'inserts will fail, as it is NOT NULL and has no default',
  ].filter(Boolean);
  if (effects.length > 0) {
    const message = `The column ${JSON.stringify(column.name)} of '${table.name}' is left out: ${effects.join('; ')}.`;
    run.report({ code: 'TB1512', severity: 'warning', at: run.nowhere, message });
  }
  return false;
}

/** The database gives it a value when an INSERT does not. */
export function isFilledIn(column: Column): boolean {
  return column.identity !== undefined || column.default !== undefined;
}

function checkOverrides(target: Target, run: Run): void {
  const { table, optionsKey } = target;
  if (optionsKey === undefined || optionsKey.includes('*')) return;
  const own = run.config.scaffold?.tables?.[optionsKey];
  const check = (name: string, ...setting: string[]): void => {
    const names = table.columns.map((column) => column.name);
    const at = run.setting('tables', optionsKey, ...setting);
    const message = `The ${table.kind} '${table.name}' has no column '${name}'.`;
    run.report({ code: 'TB1511', severity: 'warning', at, message, suggestion: didYouMean(name, names) });
  };
  for (const name of Object.keys(own?.columns ?? {})) if (!hasColumn(target, name)) check(name, 'columns', name);
  for (const pattern of own?.ignoreColumns ?? []) {
    if (!table.columns.some((column) => matches(column.name, pattern))) check(pattern, 'ignoreColumns');
  }
}
