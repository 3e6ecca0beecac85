import { quoteName } from '../../../compiler/src/database/catalog/expressions.js';
import type { Column } from '../../../compiler/src/database/catalog/index.js';
import { quote } from '../../../compiler/src/emit/code.js';
import type { ScaffoldModel, ScaffoldProperty } from '../../../runtime/src/config/scaffold-types.js';
import { looseName } from '../../../runtime/src/rows/column-names.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { propertyType } from '../tables/property-type.js';
import type { Target } from '../tables/select.js';
import { Imports, isReference } from './imports.js';

/** A property with its column. */
export interface Field {
  readonly property: ScaffoldProperty;
  readonly column: Column;
  /** The column's name, quoted. */
  readonly sql: string;
  /** The config or a plugin chose its type. */
  readonly retyped: boolean;
}

/** The global types that scaffolded source mentions, which no model may hide. */
const GLOBALS = ['Date', 'Omit', 'Partial', 'Pick', 'Promise', 'Uint8Array'];

export const TRIM_HANDLER = 'trimmed';

/** Everything that the parts of one table's source share. */
export class Plan {
  readonly fields: readonly Field[];
  /** Empty when the table has no primary key, or the model lacks a part of it. */
  readonly key: readonly Field[];
  readonly names: Readonly<Record<'model' | 'mapper' | 'key' | 'new' | 'changes' | 'listed' | 'schema', string>>;
  readonly imports: Imports;
  readonly tableSql: string;
  /** The definitions of the type aliases that the methods have asked for. */
  readonly aliases = new Map<string, string>();

  constructor(
    readonly model: ScaffoldModel,
    readonly target: Target,
    readonly dialect: DatabaseId,
    root: string,
  ) {
    const { name } = model;
    const { columns, primaryKey } = target.table;
    this.fields = model.properties.map((property) => {
      const column = columns.find((candidate) => candidate.name === property.column) as Column;
      const retyped = property.type !== propertyType(column.type, dialect);
      return { property, column, sql: quoteName(column.name, dialect), retyped };
    });
    const key = this.fields.filter((field) => primaryKey.includes(field.column.name));
    this.key = key.length === primaryKey.length ? key : [];
    this.names = {
      model: GLOBALS.includes(name) ? `${name}Row` : name,
      mapper: `${name}Mapper`,
      key: `${name}Key`,
      new: `New${name}`,
      changes: `${name}Changes`,
      listed: `${name}WithoutBLOBs`,
      schema: `${name.charAt(0).toLowerCase()}${name.slice(1)}Schema`,
    };
    this.imports = new Imports(target.file, root, [...Object.values(this.names), ...GLOBALS, TRIM_HANDLER]);
    this.tableSql = target.path.map((part) => quoteName(part, dialect)).join('.');
  }

  /** A property's type, without `| null`. */
  typeOf({ property }: Field): string {
    return isReference(property.type) ? this.imports.add(property.type, 'type') : property.type;
  }

  /** Another column differs only in case or underscores, which results ignore. */
  isAmbiguous({ column }: Field): boolean {
    const name = looseName(column.name);
    return this.fields.some((other) => other.column !== column && looseName(other.column.name) === name);
  }

  isTrimmed(field: Field): boolean {
    const { property, column } = field;
    // A trimmed key would name another row, unless the spaces are only padding.
    const isExactKey = this.key.includes(field) && column.type.name !== 'char';
    const isPlainText = column.type.kind === 'text' && property.type === 'string' && !property.handler;
    return this.target.options.trimStrings === true && isPlainText && !isExactKey;
  }

  /** Declares a type alias, and gives its name. */
  alias(kind: 'key' | 'new' | 'changes' | 'listed', definition: string): string {
    this.aliases.set(this.names[kind], definition);
    return this.names[kind];
  }

  /**
   * The type of just these properties. What `<expand>` writes from is always picked, and never the model less some
   * properties, so that those that a person adds to the model are not taken for columns.
   */
  pick(fields: readonly Field[]): string {
    return this.subset('Pick', fields);
  }

  /** The model, without the properties that are not among `fields`. */
  only(fields: readonly Field[]): string {
    const others = this.fields.filter((field) => !fields.includes(field));
    return others.length === 0 ? this.names.model : this.subset('Omit', others);
  }

  private subset(operator: string, fields: readonly Field[]): string {
    const names = fields.map((field) => quote(field.property.name));
    return `${operator}<${this.names.model}, ${names.join(' | ')}>`;
  }
}
