import type { ColumnType, TypeKind } from './catalog.js';

/** Each kind's type names. The synonyms of a name follow it after `=`. */
const NAMES: Partial<Record<TypeKind, string>> = {
  boolean: 'boolean=bool',
  integer: 'tinyint,smallint=int2,mediumint,integer=int=int4,year',
  bigint: 'bigint=int8=big int',
  decimal: 'decimal=numeric=dec=number',
  float: 'real=float4,float,double precision=double=float8',
  text: `char=character=nchar=bpchar=native character,varchar=character varying=nvarchar=varying character=varchar2,
    tinytext,text,mediumtext,longtext,clob,citext`,
  bytes: 'binary,varbinary,tinyblob,blob,mediumblob,longblob,bytea',
  date: 'date',
  time: 'time=time without time zone,timetz=time with time zone',
  timestamp: 'datetime,timestamp=timestamp without time zone,timestamptz=timestamp with time zone',
  json: 'json,jsonb',
};

const KNOWN = new Map<string, { kind: TypeKind; name: string }>();
for (const [kind, names] of Object.entries(NAMES) as [TypeKind, string][]) {
  for (const synonyms of names.split(/,\s*/).map((group) => group.split('='))) {
    for (const synonym of synonyms) KNOWN.set(synonym, { kind, name: synonyms[0] as string });
  }
}

/** Reads a type as any of the databases spells it. An enum is the caller's to recognise. */
export function parseColumnType(sql: string): ColumnType {
  if (sql.endsWith('[]')) return arrayOf(parseColumnType(sql.slice(0, -2)), sql);
  const size = /\(\s*(\d+)\s*(?:,\s*(-?\d+)\s*)?\)/.exec(sql);
  const first = size ? Number(size[1]) : undefined;
  const words = sql
    .replace(size?.[0] ?? '', size ? ' ' : '')
    .toLowerCase()
    .split(/\s+/);
  const written = words.filter((word) => word && word !== 'unsigned' && word !== 'zerofill').join(' ');
  const { kind, name } = KNOWN.get(written) ?? { kind: 'other', name: written };
  const type: ColumnType = { kind, sql, name, unsigned: words.includes('unsigned') };
  if (first === 1 && (name === 'tinyint' || name === 'bit')) return { ...type, kind: 'boolean' };
  if (name === 'bit') return { ...type, length: first };
  if (kind === 'decimal' && size) return { ...type, precision: first, scale: Number(size[2] ?? 0) };
  return kind === 'text' || kind === 'bytes' ? { ...type, length: first } : type;
}

export function arrayOf(element: ColumnType, sql: string): ColumnType {
  return { kind: 'array', sql, name: `${element.name}[]`, unsigned: false, element };
}

export function enumOf(values: readonly string[], sql: string): ColumnType {
  return { kind: 'enum', sql, name: 'enum', unsigned: false, values };
}
