import type { ColumnValue, WhenNull } from '../../model/result.js';
import type { Literal, Type, ValueModel } from '../../model/types.js';
import { arrayLiteral, literal, objectLiteral, propertyKey } from '../code.js';
import type { OutputFile } from '../output-file.js';
import { emitValueType } from '../value.js';

/** The type that a column is read as. `checked` says that tsc will compare it with the user's own. */
export function emitColumnType({ use, value, whenNull }: ColumnValue, file: OutputFile, checked: boolean): string {
  const plain = emitValueType(value, file);
  const type = value.kind === 'array' && use.type.kind === 'array' && use.type.isSet ? `$.set(${plain})` : plain;
  return orElse(checked && isBranded(use.type, value) ? `$.declared(${type})` : type, whenNull);
}

export function orElse(expression: string, whenNull: WhenNull): string {
  if (whenNull === 'error') return expression;
  return `$.${whenNull === 'null' ? 'orNull' : 'orUndefined'}(${expression})`;
}

function isBranded(type: Type, value: ValueModel): boolean {
  if (type.kind === 'array' && value.kind === 'array') return isBranded(type.element.type, value.element);
  return type.kind === 'scalar' && value.kind === 'scalar' && type.branded;
}

/** Plain data as source. Entries that are undefined are left out. */
export function dataLiteral(data: unknown): string {
  if (Array.isArray(data)) return arrayLiteral(data.map(dataLiteral));
  if (typeof data !== 'object' || data === null) return literal(data as Literal | null);
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  return objectLiteral(entries.map(([key, value]) => `${propertyKey(key)}: ${dataLiteral(value)}`));
}

/** A call's arguments, followed by its options unless they are empty. */
export function withOptions(args: readonly string[], options: object | undefined): string {
  const text = dataLiteral(options ?? {});
  return (text === '{}' ? args : [...args, text]).join(', ');
}
