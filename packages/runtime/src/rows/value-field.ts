import { TybatisError } from '../errors.js';
import type { ColumnInfo, RawValue } from '../result.js';
import { number } from '../values/numbers.js';
import { string } from '../values/string.js';
import type { ValueType } from '../values/value-type.js';
import { type Field, field, type MaybeAbsent, type Read, unwrap } from './reader.js';
import type { ColumnChoice, Scope } from './scope.js';

export interface ValueOptions extends ColumnChoice {
  /** What NULL is read as, as text. */
  readonly nullValue?: string | undefined;
}

/** Reads one column as a declared type. `label` names its place in the result. */
export function valueField<T, Absent>(
  scope: Scope,
  label: string,
  index: number,
  given: MaybeAbsent<ValueType<T>, Absent>,
  nullValue?: string,
): Field<T | Absent> {
  const { columns, settings } = scope.binding;
  const column = columns[index] as ColumnInfo;
  const [type, whenAbsent] = unwrap(given, () => {
    throw new TybatisError(
      'BAD_RESULT',
      `column '${column.name}' is NULL, but the type of ${label} does not allow null`,
    );
  });
  const decode = type.decoder(column, settings);
  const substitute = nullValue === undefined ? undefined : type.decoder({ name: column.name, kind: 'text' }, settings);

  const read: Read<T | Absent> = (row) => {
    const raw = row[index] as RawValue;
    let value: T | undefined;
    try {
      value = raw === null ? substitute?.(nullValue as string) : decode(raw);
    } catch (error) {
      if (!(error instanceof TybatisError)) throw error;
      throw new TybatisError('BAD_RESULT', `cannot read ${label}: ${error.message}`, { cause: error.cause });
    }
    // JSON and type handlers can make null of a value.
    return value ?? whenAbsent();
  };
  scope.take(index);
  return field(shortcut(type, column, index, read), [index]);
}

/** Most values arrive as what they are declared, and are let through without the call to a decoder. */
function shortcut<T>(type: ValueType, { kind, scale }: ColumnInfo, index: number, read: Read<T>): Read<T> {
  if (type === string && (kind === 'text' || kind === 'unknown')) {
    return (row) => {
      const raw = row[index];
      return typeof raw === 'string' ? (raw as T) : read(row);
    };
  }
  if (type !== number || scale !== undefined) return read;
  return (row) => {
    const raw = row[index];
    return typeof raw === 'number' && Math.abs(raw) <= Number.MAX_SAFE_INTEGER ? (raw as T) : read(row);
  };
}

/** Reads each column that no property has taken, under its own name. */
export function restField<T, Absent>(
  scope: Scope,
  type: MaybeAbsent<ValueType<T>, Absent>,
): Read<Record<string, T | Absent>> {
  const { names, notation } = scope.binding;
  const byName = new Map<string, number[]>();
  for (const index of scope.prefix === '' ? names.names.keys() : names.under(scope.prefix)) {
    const name = names.after(scope.prefix, index);
    byName.set(name, [...(byName.get(name) ?? []), index]);
  }

  const fields: [name: string, read: Read<T | Absent>][] = [];
  const taken = new Set(scope.used);
  for (const [name, indexes] of byName) {
    if (indexes.some((index) => taken.has(index))) continue;
    if (indexes.length > 1 && notation === 'tag') scope.doubled(name, indexes);
    fields.push([name, valueField(scope, scope.label(name), indexes[0] as number, type)]);
  }
  // A copy already has every key, so even a column named `__proto__` is set as plain data.
  const template: Record<string, unknown> = Object.fromEntries(fields.map(([name]) => [name, null]));
  return (row) => {
    const record = { ...template };
    for (const [name, read] of fields) record[name] = read(row);
    return record as Record<string, T | Absent>;
  };
}
