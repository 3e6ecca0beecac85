import { simpleName } from '../../../compiler/src/check/value.js';
import type { ColumnType } from '../../../compiler/src/database/catalog/index.js';
import { oneOf, type TsType } from './types.js';

/**
 * What one value is known to be. `numeric` may or may not have a fraction, `flag` is MySQL's TINYINT(1), which
 * often holds a small number, and `any` is known to be unknowable.
 */
export type Scalar = keyof typeof TYPES;

/** How each is read, then what else a parameter may be. No value that Java could hold is refused or rounded. */
const TYPES = {
  string: [['string']],
  number: [['number']],
  long: [['number', 'bigint']],
  decimal: [['string'], 'number'],
  numeric: [['string', 'number']],
  boolean: [['boolean']],
  flag: [['boolean', 'number']],
  date: [['Date']],
  day: [['string'], 'Date'],
  bytes: [['Uint8Array']],
  any: [['unknown']],
} satisfies Record<string, [string[], string?]>;

export const ANY_SCALAR: readonly Scalar[] = ['string', 'long', 'boolean', 'date', 'bytes'];

const JAVA_TYPES = table({
  string: 'string char character uuid localtime offsettime time',
  number: 'int integer short byte float double year',
  long: 'long biginteger',
  decimal: 'decimal bigdecimal',
  numeric: 'number',
  boolean: 'boolean',
  date: 'date timestamp calendar instant localdatetime offsetdatetime zoneddatetime',
  day: 'localdate',
  bytes: 'byte[] [b',
  any: 'object serializable',
});

const JDBC_TYPES = table({
  string: 'char varchar longvarchar nchar nvarchar longnvarchar clob nclob time',
  number: 'tinyint smallint integer float real double',
  long: 'bigint',
  numeric: 'numeric decimal',
  boolean: 'bit boolean',
  date: 'timestamp timestamp_with_timezone datetimeoffset',
  day: 'date',
  bytes: 'binary varbinary longvarbinary blob',
});

/** Java's built-in type handlers, other than those that are named after a class. */
const HANDLED = table({ string: 'enum clob nclob nstring', number: 'enumordinal', bytes: 'blob bytearray' });

const COLUMN_KINDS = table({
  string: 'text enum time',
  number: 'integer float',
  long: 'bigint',
  boolean: 'boolean',
  date: 'timestamp',
  day: 'date',
  bytes: 'bytes',
});

function table(names: Partial<Record<Scalar, string>>): Map<string, Scalar> {
  return new Map(
    Object.entries(names).flatMap(([scalar, list]) => list.split(' ').map((name) => [name, scalar as Scalar] as const)),
  );
}

/** Unset for a bean, a map or a collection. */
export function javaScalar(javaType: string | undefined): Scalar | undefined {
  if (javaType === undefined || (javaType.includes('.') && !javaType.startsWith('java.'))) return undefined;
  if (javaType === 'java.sql.Date') return 'day';
  return JAVA_TYPES.get(simpleName(javaType).replace(/^_/, '').toLowerCase());
}

export function isJavaMap(javaType: string | undefined): boolean {
  return /^(?:java\.util\.)?(?:(?:Hash|LinkedHash|Tree|Sorted)?Map|Hashtable|Properties)$/i.test(javaType ?? '');
}

/** What the XML says about one value. */
export interface Declared {
  readonly javaType?: string | undefined;
  readonly jdbcType?: string | undefined;
  readonly typeHandler?: string | undefined;
}

/** The class of a handler that is not one of Java's built-in ones. */
export function customHandler({ typeHandler }: Declared): string | undefined {
  return /^(?:org\.apache\.ibatis\.type|com\.ibatis\.sqlmap\.engine\.type)\.\w+$/.test(typeHandler ?? '')
    ? undefined
    : typeHandler;
}

/** Weighs what the XML declares against the type of the column that the value meets. */
export function scalarOf(declared: Declared, column: ColumnType | undefined): Scalar | undefined {
  if (customHandler(declared)) return 'any';
  const handled = simpleName(declared.typeHandler ?? '')
    .replace(/TypeHandler$/, '')
    .toLowerCase();
  const java = javaScalar(declared.javaType) ?? HANDLED.get(handled) ?? JAVA_TYPES.get(handled);
  if (java) return java;
  const jdbc = JDBC_TYPES.get(declared.jdbcType?.toLowerCase() ?? '');
  const stored = column && columnScalar(column);
  // Java hardly looks at a jdbcType, so many are careless. It counts where the column may have no type to say the same.
  const refines =
    jdbc === 'date' ||
    (stored === 'number' && (jdbc === 'boolean' || jdbc === 'long')) ||
    (stored === 'flag' && (jdbc === 'boolean' || jdbc === 'number'));
  return refines ? jdbc : (stored ?? jdbc);
}

function columnScalar({ kind, name, scale }: ColumnType): Scalar | undefined {
  if (kind === 'boolean' && name === 'tinyint') return 'flag';
  if (kind !== 'decimal') return COLUMN_KINDS.get(kind);
  return scale === undefined ? 'numeric' : scale > 0 ? 'decimal' : 'long';
}

export function readType(scalars: Iterable<Scalar>): TsType {
  return oneOf([...scalars].flatMap((scalar) => TYPES[scalar][0]));
}

export function boundType(scalars: Iterable<Scalar>): TsType {
  return oneOf([...scalars].flatMap((scalar) => TYPES[scalar].flat()));
}
