/** A database's tables and views, in the same terms whatever the dialect. */
export interface Catalog {
  /** The schema that a name without one refers to. On MySQL a schema is a database. */
  readonly defaultSchema: string;
  readonly tables: readonly Table[];
}

export interface CatalogOptions {
  /** MySQL databases to read besides the current one. PostgreSQL's schemas are always all read. */
  readonly schemas?: readonly string[] | undefined;
}

export interface Table {
  readonly schema: string;
  readonly name: string;
  readonly kind: 'table' | 'view';
  /** PostgreSQL's OID. */
  readonly id?: number | undefined;
  /** A view's query. On SQLite, the whole CREATE statement, of a table too. */
  readonly sql?: string | undefined;
  readonly comment: string | undefined;
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  /** Without the primary key's. */
  readonly indexes: readonly Index[];
  /** A partition, or a table that an extension or a virtual table keeps for itself. */
  readonly internal?: boolean | undefined;
}

export interface Column {
  readonly name: string;
  /** PostgreSQL's attribute number. */
  readonly id?: number | undefined;
  readonly type: ColumnType;
  readonly nullable: boolean;
  /** As `portableDefault` writes it. Unset for NULL, and for an identity or generated column. */
  readonly default: string | undefined;
  /** The database numbers it: `always`, or unless it is given a value. */
  readonly identity: 'always' | 'default' | undefined;
  /** Computed from other columns, and never written. */
  readonly generated: boolean;
  readonly comment: string | undefined;
  /** The CHECK constraint that `type.values` come from. SQLite's have no name here. */
  readonly check?: string | undefined;
  /** MySQL: the clauses that a MODIFY must repeat in order to keep them, such as a collation or ON UPDATE. */
  readonly clauses?: string | undefined;
}

export type TypeKind =
  | 'boolean'
  | 'integer'
  | 'bigint'
  | 'decimal'
  | 'float'
  | 'text'
  | 'bytes'
  | 'date'
  | 'time'
  | 'timestamp'
  | 'json'
  | 'enum'
  | 'array'
  | 'other';

export interface ColumnType {
  readonly kind: TypeKind;
  /** As the database writes it. Empty for a SQLite column that declares none. */
  readonly sql: string;
  /** In lower case, without its size, and one name for all synonyms: `varchar` for `CHARACTER VARYING(5)`. */
  readonly name: string;
  readonly unsigned: boolean;
  /** Of text, bytes or bits. */
  readonly length?: number | undefined;
  /** Of a decimal. */
  readonly precision?: number | undefined;
  readonly scale?: number | undefined;
  /** All that the column may hold: an enum's labels, or the list of a `CHECK (column IN (...))`. */
  readonly values?: readonly (string | number)[] | undefined;
  readonly element?: ColumnType | undefined;
  /** A MySQL geometry: bytes that the driver parses, unless they are cast. */
  readonly spatial?: boolean | undefined;
}

export interface Index {
  /** Unset for a UNIQUE constraint on SQLite. */
  readonly name: string | undefined;
  readonly unique: boolean;
  readonly columns: readonly string[];
  /** It is partial, is on an expression or a prefix, or is not a B-tree: `columns` do not describe it. */
  readonly special: boolean;
}
