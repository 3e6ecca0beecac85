import { ColumnNames, looseName } from '../../../../runtime/src/rows/column-names.js';
import type { Mismatch } from '../../../../runtime/src/rows/scope.js';
import type { BuildDatabase } from '../../database/build-database.js';
import type { CompiledStatement } from '../../model/compiled.js';
import { type DiagnosticCode, didYouMean } from '../../model/problem.js';
import type { ColumnValue, Field, ResultModel, Shape } from '../../model/result.js';
import { type ColumnMatch, type ColumnRead, matchColumns } from '../result/index.js';
import { fit, suitableType } from './conversions.js';
import type { Finding } from './finding.js';
import type { Inspection } from './inspector.js';
import { type Cause, common, ruledOutBy } from './structure/relation.js';
import type { Span } from './structure/tree.js';

type Column = Inspection['columns'][number];

const CODES: Readonly<Record<Mismatch['kind'], DiagnosticCode>> = {
  missing: 'TB1420',
  identity: 'TB1420',
  ambiguous: 'TB1421',
  scalar: 'TB1422',
  cycle: 'TB1427',
};

/** What the method that runs a statement says about its result. */
export interface ResultRole {
  /** A Map's key, when that is a column of its own. */
  readonly keyColumn?: string | undefined;
  readonly notNull?: readonly string[] | undefined;
}

/** Checks the columns of each variant of a statement against its declared result. */
export class ResultCheck {
  /** Most variants differ only in their conditions, and so match alike. */
  private readonly matches = new Map<string, ColumnMatch>();

  constructor(
    private readonly statement: CompiledStatement,
    private readonly result: ResultModel,
    private readonly role: ResultRole,
    private readonly database: BuildDatabase,
  ) {}

  /** `judgesNulls` is false when the SQL has a stand-in for a condition that might rule them out. */
  check(inspection: Inspection, judgesNulls: boolean): Finding[] {
    const truncated = truncatedNames(inspection, this.database.maxNameBytes);
    // With the value's column named at the call, the declared type is only one of the things that may be read.
    if (truncated.length > 0 || this.result.entries?.value) return truncated;
    const key = inspection.columns.map(({ name }) => name).join('\0');
    const match = this.matches.get(key) ?? matchColumns(this.result, inspection.columns);
    this.matches.set(key, match);
    // Which column a doubled property was meant to have is not known.
    const doubled = new Set(match.mismatches.flatMap(({ kind, columns }) => (kind === 'missing' ? [] : columns)));
    return [
      ...match.mismatches.map((mismatch) => this.mismatch(mismatch, inspection)),
      ...this.missingKey(inspection),
      ...match.reads.flatMap((read) => {
        if (doubled.has(read.column)) return [];
        const column = inspection.columns[read.column] as Column;
        const at = column.field?.span ?? startOf(inspection);
        const wrongType = checkColumnType(read.field, labelOf(read), column, at, this.database);
        return [wrongType, judgesNulls ? this.nullable(read, inspection, at) : undefined].flatMap(
          (found) => found ?? [],
        );
      }),
    ];
  }

  private missingKey(inspection: Inspection): Finding[] {
    const { keyColumn } = this.role;
    const names = inspection.columns.map(({ name }) => name);
    if (keyColumn === undefined || new ColumnNames(names).find(keyColumn).length > 0) return [];
    const message = `There is no column '${keyColumn}' for the Map's key.`;
    return [{ code: 'TB1420', at: startOf(inspection), message, suggestion: didYouMean(keyColumn, names) }];
  }

  /** Whether `@NotNull` names the property, or an object that it lies in. */
  private isVouchedFor(property: string): boolean {
    const { notNull } = this.role;
    if (!notNull || notNull.length === 0 || this.result.shape?.kind === 'scalar') return notNull !== undefined;
    const named = `${looseName(property)}.`;
    return notNull.some((path) => named.startsWith(`${looseName(path)}.`));
  }

  private nullable(read: ColumnRead, inspection: Inspection, at: Span): Finding | undefined {
    const { field, path, guards, conditional } = read;
    const { name, field: selected } = inspection.columns[read.column] as Column;
    // A case's columns are NULL in the other cases' rows, and which rows are which is not known.
    if (!selected?.causes.length || field.whenNull !== 'error' || field.nullValue !== undefined || conditional)
      return undefined;
    const ruledOut = new Set(guards.flatMap((presence) => ruledOutByPresence(presence, inspection)));
    const cause = selected.causes.find((each) => !ruledOut.has(each));
    if (!cause || this.isVouchedFor(path.join('.'))) return undefined;
    const { reason, view, joinedOn } = cause;
    const mayLack = joinedOn && path.length > guards.length + 1 ? `let '${path.at(-2)}' be null, ` : '';
    const tag = this.statement.owner ? `, or tag the method ${`@NotNull ${path.join('.')}`.trim()}` : '';
    return {
      code: 'TB1425',
      severity: selected.isIndirect ? 'warning' : 'error',
      at,
      message: `The column '${name}' may be NULL (${view ? `in the view ${view}, ` : ''}${reason}), but ${labelOf(read)} is ${field.use.text}.`,
      suggestion: `Declare it ${field.use.text} | null, ${mayLack}rule NULL out in the SQL${tag}.`,
    };
  }

  private mismatch({ kind, path, columns, message, suggestion }: Mismatch, inspection: Inspection): Finding {
    const culprit = inspection.columns[(kind === 'missing' ? columns[0] : columns[1]) ?? -1]?.field;
    const field = fieldAt(this.result.shape, path);
    // A result map that names a column unlike its property is at fault, unless the SQL has an alias that nearly matches.
    const named =
      field?.kind === 'value' ? field.column : field?.kind === 'select' ? field.arguments[0]?.column : undefined;
    const isAlias = culprit && culprit.name !== culprit.origin?.column.name.toUpperCase();
    const mapsOddly = named !== undefined && !looseName(named).endsWith(looseName(field?.property ?? ''));
    const isMaps = kind === 'cycle' || (kind === 'missing' && mapsOddly && !isAlias && field?.at.file.endsWith('.xml'));
    if (isMaps && field) {
      return {
        code: CODES[kind],
        at: field.at,
        message: `${message.slice(0, -1)} in ${this.statement.id}.`,
        suggestion,
      };
    }
    const at = (kind === 'missing' ? culprit?.nameSpan : culprit?.span) ?? startOf(inspection);
    return { code: CODES[kind], at, message, suggestion };
  }
}

export function checkColumnType(
  { value, use }: { value: ColumnValue['value']; use?: { text: string } },
  label: string,
  column: Column,
  at: Finding['at'],
  { untypedDates = false }: BuildDatabase,
): Finding | undefined {
  const { origin, isNumber } = column.field ?? {};
  // An expression such as to_char(...) or `data->>'n'` is text that may well spell a number or a date.
  if (!origin && (column.kind === 'text' || column.kind === 'bytes')) return undefined;
  const slot = { ...column, typeName: origin?.column.type.sql || column.typeName, origin, isNumber };
  if (fit(value, slot, { direction: 'read', untypedDates }) === 'fits') return undefined;
  return {
    code: 'TB1423',
    at,
    message: `The column '${column.name}' is ${slot.typeName}, which cannot be read as ${use ? `${use.text} for ` : ''}${label}.`,
    suggestion: `Declare it ${suitableType(slot)}, cast the column, or give the type a @Handler.`,
  };
}

/** What cannot make a child's columns NULL in a row that has the child. */
function ruledOutByPresence(presence: readonly number[], { columns }: Inspection): Cause[] {
  const fields = presence
    .flatMap((index) => columns[index]?.field ?? [])
    .filter(({ origin, causes, isIndirect }) => !isIndirect && (origin || causes.length > 0));
  // A foreign key that stands for the child's id, as in `t.genre_id, g.name AS genre_name`, vouches for its join.
  const joins = columns
    .flatMap(({ field }) => field?.causes ?? [])
    .filter(({ joinedOn }) => fields.some(({ origin }) => origin && joinedOn?.includes(origin.column)));
  return [...common(fields.map((field) => ruledOutBy([field]))), ...joins];
}

function labelOf({ path }: ColumnRead): string {
  return path.length === 0 ? 'the result' : `'${path.join('.')}'`;
}

function fieldAt(shape: Shape | undefined, [property, ...rest]: readonly string[]): Field | undefined {
  const field = shape?.kind === 'object' ? shape.fields.find((each) => each.property === property) : undefined;
  return rest.length > 0 && field?.kind === 'nested' ? fieldAt(field.shape, rest) : field;
}

function truncatedNames({ tokens, columns, sql }: Inspection, maxBytes = Number.POSITIVE_INFINITY): Finding[] {
  const isLong = ({ start, end }: Span): boolean => (end - start) * 3 > maxBytes;
  const names = tokens.filter((token) => (token.kind === 'word' || token.kind === 'quoted') && isLong(token));
  return columns.flatMap(({ name, field }): Finding | [] => {
    // A cut that would split a character falls before it.
    if (Buffer.byteLength(name) < maxBytes - 3) return [];
    const written = names.filter(
      ({ value }) => Buffer.byteLength(value) > maxBytes && value.toUpperCase().startsWith(name.toUpperCase()),
    );
    const at = written.find(({ start }) => start === field?.nameSpan?.start) ?? (field ? undefined : written[0]);
    if (!at) return [];
    return {
      code: 'TB1414',
      at,
      message: `The name ${sql.slice(at.start, at.end)} is longer than ${maxBytes} bytes, so the database would cut it to '${name}'.`,
      suggestion: 'Use a shorter alias, and map it with @Result.',
    };
  });
}

function startOf({ tokens }: Inspection): Span {
  return (
    tokens.find((token) => token.depth === 0 && /^(?:SELECT|RETURNING)$/.test(token.value)) ??
    tokens[0] ?? { start: 0, end: 0 }
  );
}
