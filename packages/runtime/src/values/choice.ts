import { boolean } from './boolean.js';
import { badArgument, badValue, type Declared, firstAccepted, valueType } from './define.js';
import { bigint, number } from './numbers.js';
import { string } from './string.js';
import type { ValueType } from './value-type.js';

type Literal = string | number | bigint | boolean;

const MAX_LISTED = 12;

/** A union of literals or an enum. `stored` is what the database holds for each value, where that differs. */
export function choice(values: readonly Literal[], stored: readonly Literal[] = values): ValueType<Declared> {
  const toStored = new Map<unknown, Literal | undefined>(values.map((value, index) => [value, stored[index]]));
  const toValue = new Map<unknown, Literal | undefined>(stored.map((each, index) => [each, values[index]]));
  const storedTypes = Object.entries<ValueType>({ string, number, bigint, boolean })
    .filter(([name]) => stored.some((each) => typeof each === name))
    .map(([, type]) => type);

  return valueType(
    (value, path) => toStored.get(value) ?? badArgument(path, `must be one of ${listed(values)}`),
    (column, settings) => {
      const decoders = storedTypes.map((type) => type.decoder(column, settings));
      return (raw) => {
        const value =
          toValue.get(raw) ??
          firstAccepted(decoders, (decode) => {
            const decoded = decode(raw);
            // PostgreSQL pads a CHAR column with spaces.
            return toValue.get(decoded) ?? (typeof decoded === 'string' ? toValue.get(decoded.trimEnd()) : undefined);
          });
        return (value ?? badValue(column, `a value that is not one of ${listed(stored)}`)) as Declared;
      };
    },
  );
}

function listed(values: readonly Literal[]): string {
  const shown = values.slice(0, MAX_LISTED).map((value) => (typeof value === 'string' ? `'${value}'` : String(value)));
  return shown.join(', ') + (values.length > MAX_LISTED ? ', ...' : '');
}
