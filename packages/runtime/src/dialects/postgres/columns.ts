import type { ColumnInfo, ColumnKind } from '../../result.js';

/** Each built-in type's kind, its OID and the OID of its array type. */
const TYPES = {
  bool: ['boolean', 16, 1000],
  bytea: ['bytes', 17, 1001],
  char: ['text', 18, 1002],
  name: ['text', 19, 1003],
  int8: ['integer', 20, 1016],
  int2: ['integer', 21, 1005],
  int4: ['integer', 23, 1007],
  text: ['text', 25, 1009],
  oid: ['integer', 26, 1028],
  json: ['json', 114, 199],
  xml: ['text', 142, 143],
  float4: ['float', 700, 1021],
  float8: ['float', 701, 1022],
  bpchar: ['text', 1042, 1014],
  varchar: ['text', 1043, 1015],
  date: ['date', 1082, 1182],
  time: ['time', 1083, 1183],
  timestamp: ['timestamp', 1114, 1115],
  timestamptz: ['timestamptz', 1184, 1185],
  timetz: ['time', 1266, 1270],
  bit: ['bits', 1560, 1561],
  varbit: ['bits', 1562, 1563],
  numeric: ['decimal', 1700, 1231],
  refcursor: ['cursor', 1790, 2201],
  uuid: ['text', 2950, 2951],
  jsonb: ['json', 3802, 3807],
} as const satisfies Record<string, readonly [ColumnKind, number, number]>;

export type TypeName = keyof typeof TYPES;

const KINDS = new Map<number, ColumnKind>(Object.values(TYPES).map(([kind, oid]) => [oid, kind]));
const ELEMENTS = new Map<number, ColumnKind>(Object.values(TYPES).map(([kind, , arrayOid]) => [arrayOid, kind]));

export function typeOid(name: TypeName): number {
  return TYPES[name][1];
}

export function arrayOid(name: TypeName): number {
  return TYPES[name][2];
}

export function kindOfType(oid: number): ColumnKind {
  return KINDS.get(oid) ?? (ELEMENTS.has(oid) ? 'array' : 'unknown');
}

export function postgresColumn(name: string, oid: number): ColumnInfo {
  return { name, kind: kindOfType(oid), element: ELEMENTS.get(oid) };
}
