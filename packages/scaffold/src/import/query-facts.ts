import { counterparts } from '../../../compiler/src/check/schema/structure/placeholders.js';
import { QueryReader } from '../../../compiler/src/check/schema/structure/query.js';
import type { Field } from '../../../compiler/src/check/schema/structure/relation.js';
import type { Tables } from '../../../compiler/src/check/schema/structure/tables.js';
import { toTree } from '../../../compiler/src/check/schema/structure/tree.js';
import type { ColumnType } from '../../../compiler/src/database/catalog/index.js';
import type { StatementSource } from '../../../compiler/src/model/statement.js';
import type { ValueNode } from '../../../compiler/src/model/template.js';
import { looseName } from '../../../runtime/src/rows/column-names.js';
import { analyse, type SqlPart } from '../../../runtime/src/sql/analyse.js';
import { isSymbol, isWord, type Token } from '../../../runtime/src/sql/tokenise.js';
import { type RowLimit, rowLimit } from './row-limit.js';
import type { Scalar } from './scalars.js';
import { type Sketch, sketchesOf, UNSEEN } from './sketch.js';

export interface ResultColumn {
  /** Unset for an expression with no alias. */
  readonly label: string | undefined;
  readonly type: ColumnType | undefined;
  readonly isCount: boolean;
  /** One for each sketch, when every sketch has the column. */
  readonly fields: readonly Field[] | undefined;
}

/** What a statement's text says, with the catalog if there is one. */
export interface QueryFacts {
  readonly columns: readonly ResultColumn[];
  /** There may be columns besides those with a label. */
  readonly open: boolean;
  /** One for each sketch. */
  readonly limits: readonly RowLimit[];
  /** The column that a value is compared with or assigned to, or else what its place says. */
  readonly meets: ReadonlyMap<ValueNode, ColumnType | Scalar>;
}

interface Reading {
  readonly columns: readonly { readonly field: Field; readonly isCount: boolean }[];
  readonly open: boolean;
  readonly limit: RowLimit;
}

export function queryFacts({ body }: StatementSource, tables: Tables): QueryFacts {
  const meets = new Map<ValueNode, ColumnType | Scalar>();
  const readings = sketchesOf(body).map((sketch) => readSketch(sketch, tables, meets));
  const keyed = readings.map(({ columns }) => {
    const byKey = new Map<string | number, Reading['columns'][number]>();
    for (const [index, column] of columns.entries()) {
      const key = column.field.label === undefined ? index : column.field.label.toLowerCase();
      if (!byKey.has(key)) byKey.set(key, column);
    }
    return byKey;
  });
  const keys = new Set(keyed.toReversed().flatMap((byKey) => [...byKey.keys()]));
  const columns = [...keys].map((key): ResultColumn => {
    const found = keyed.flatMap((byKey) => byKey.get(key) ?? []);
    const fields = found.map(({ field }) => field);
    const [type, ...others] = fields.map((field) => field.origin?.column.type);
    return {
      label: fields[0]?.label,
      type: others.every((other) => other?.sql === type?.sql) ? type : undefined,
      isCount: found.every(({ isCount }) => isCount),
      fields: found.length === readings.length ? fields : undefined,
    };
  });
  return {
    columns,
    open: readings.some(({ open }) => open) || columns.some(({ label, fields }) => !fields || label === undefined),
    limits: readings.map(({ limit }) => limit),
    meets,
  };
}

/** The first of that name, as JDBC would find it. */
export function findColumn({ columns }: QueryFacts, name: string): ResultColumn | undefined {
  return (
    columns.find(({ label }) => label?.toLowerCase() === name.toLowerCase()) ??
    columns.find(({ label }) => label !== undefined && looseName(label) === looseName(name))
  );
}

/** `companions` are the columns of an object that is absent when all of them are NULL. */
export function isNeverNull({ fields, isCount }: ResultColumn, companions: readonly ResultColumn[] = []): boolean {
  if (!fields) return false;
  return fields.every(({ origin, causes }, sketch) => {
    if (!origin || (origin.column.generated && origin.column.nullable)) return isCount;
    return causes.every(
      (cause) => companions.length > 0 && companions.every((other) => other.fields?.[sketch]?.causes.includes(cause)),
    );
  });
}

function readSketch({ sql, values }: Sketch, tables: Tables, meets: Map<ValueNode, ColumnType | Scalar>): Reading {
  let reading: Reading = { columns: [], open: true, limit: { kind: 'none' } };
  let place = 0;
  for (const part of analyse(sql, tables.lexicon)) {
    const items = toTree(part.tokens);
    const reader = new QueryReader(sql, tables);
    const { fields, complete } = reader.query(items, undefined);
    const found = counterparts(items, reader);
    for (const [index, token] of part.tokens.entries()) {
      const node = token.kind === 'placeholder' ? values[place++] : undefined;
      if (!node) continue;
      const counterpart = found.get(token.start);
      const met = counterpart === 'row count' ? 'number' : counterpart?.origin?.column.type;
      const evidence = met ?? byPlace(part.tokens, index);
      if (evidence) meets.set(node, evidence);
    }
    const textOf = ({ span }: Field): string => sql.slice(span?.start ?? 0, span?.end ?? 0);
    const limit = rowLimit(items, fields, reader);
    const columns = fields
      .filter(({ name }) => !name?.includes(UNSEEN))
      .map((field) => ({
        field: addsNullRows(part, limit) ? { ...field, causes: [...field.causes, ADDED_ROW] } : field,
        isCount: !unites(part) && /^count\s*\([^()]*\)(?:\s+as)?(?:\s+\S+)?$/i.test(textOf(field)),
      }));
    const open = !complete || fields.some((field) => textOf(field).includes(UNSEEN));
    reading = { columns, open, limit };
  }
  return reading;
}

const ADDED_ROW: Field['causes'][number] = { reason: 'the row is a total', implies: new Set() };

function addsNullRows({ tokens }: SqlPart, limit: RowLimit): boolean {
  return limit.kind === 'exactly one' || tokens.some((token) => isWord(token, 'ROLLUP', 'CUBE', 'GROUPING'));
}

function unites({ tokens }: SqlPart): boolean {
  return tokens.some((token) => token.depth === 0 && isWord(token, 'UNION'));
}

/** `LIKE ?`, `LIKE concat('%', ?)` and the second value of `LIMIT ?, ?`. */
function byPlace(tokens: readonly Token[], index: number): Scalar | undefined {
  if (isSymbol(tokens[index - 1], ',') && isWord(tokens[index - 3], 'LIMIT')) return 'number';
  let start = index - 1;
  while (tokens[start]?.kind === 'string' || ['(', ',', '|', 'CONCAT'].includes(tokens[start]?.value ?? '')) start--;
  return isWord(tokens[start], 'LIKE', 'ILIKE') ? 'string' : undefined;
}
