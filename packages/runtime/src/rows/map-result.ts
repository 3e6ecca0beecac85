import { closest } from '../closest.js';
import { TybatisError } from '../errors.js';
import type { ColumnInfo } from '../result.js';
import { firstAccepted } from '../values/define.js';
import { unknown } from '../values/unknown.js';
import type { ValueSettings, ValueType } from '../values/value-type.js';
import { looseName } from './column-names.js';
import { keyText } from './grouping.js';
import { Mapping, type RowOptions } from './mapping.js';
import { type MaybeAbsent, type Shape, unwrap } from './reader.js';
import type { BoundMapping, RowMapping } from './row-mapping.js';
import { validator } from './validate.js';

/** Names that a caller supplies are unbounded, and so only this many pairs are remembered. */
const MAX_REMEMBERED = 64;

type Entry = [key: unknown, value: unknown];

export interface MapOptions extends RowOptions {
  /** Reads a whole result. Unset when the value is always one column. */
  readonly shape?: Shape<unknown>;
  readonly key: MaybeAbsent<ValueType, unknown>;
  /** The properties of a result that may be its key. */
  readonly properties?: readonly string[];
  /** Whether any other key is the name of a column. */
  readonly open?: boolean;
  /** Set when the value's column is named at the call. */
  readonly value?: MaybeAbsent<ValueType, unknown>;
}

/** The rows of a method that returns a Map, which are read once it is known what keys them. */
class MapRows implements RowMapping {
  private readonly mappings = new Map<string, RowMapping>();

  constructor(private readonly options: MapOptions) {}

  bind(columns: readonly ColumnInfo[], settings: ValueSettings): BoundMapping {
    const { shape = (all) => all.object([], all.rest(unknown)) } = this.options;
    return new Mapping(shape, this.options, undefined).bind(columns, settings);
  }

  keyed(keyProp: string, valueProp: string | undefined): RowMapping {
    const names = keyText([keyProp, valueProp]);
    let mapping = this.mappings.get(names);
    if (!mapping) {
      const validate = this.options.validate && validator(this.options.validate);
      const finish = validate && ((entry: unknown): Entry => [(entry as Entry)[0], validate((entry as Entry)[1])]);
      mapping = new Mapping(this.entryShape(keyProp, valueProp), this.options, finish);
      if (this.mappings.size >= MAX_REMEMBERED) this.mappings.clear();
      this.mappings.set(names, mapping);
    }
    return mapping;
  }

  private entryShape(keyProp: string, valueProp: string | undefined): Shape<Entry> {
    const { shape, key: keyType, value: valueType, properties = [], open } = this.options;
    if (valueType && valueProp !== undefined) {
      return (columns) => {
        const key = columns.required(keyProp, keyType);
        const value = columns.required(valueProp, valueType);
        return columns.object<Entry>([], (row) => [key(row), value(row)]);
      };
    }
    if (!shape) throw new TybatisError('BAD_PARAMETER', "the property for the Map's values must be given");

    const property = [keyProp, ...properties].find(
      (name) => properties.includes(name) && looseName(name) === looseName(keyProp),
    );
    if (property === undefined && !open) {
      const near = closest(keyProp, properties);
      const advice = near ? `did you mean '${near}'?` : `choose from ${properties.join(', ')}`;
      throw new TybatisError('BAD_PARAMETER', `the Map's key is not a property of the result: ${advice}`);
    }
    return (columns) => {
      const reader = shape(columns);
      const column = property === undefined ? columns.required(keyProp, keyType) : undefined;
      const checked = keyCheck(keyType, keyProp);
      return {
        ...reader,
        read(row, rows): Entry {
          const result = reader.read(row, rows) as Record<string, unknown>;
          const key = column ? column(row) : checked(result[property as string]);
          return [key, valueProp === undefined ? result : result[valueProp]];
        },
      };
    };
  }
}

export function mapRows(options: MapOptions): RowMapping {
  return new MapRows(options);
}

/** A property named at the call may be of any type, so each key is checked as an argument of the key's type would be. */
function keyCheck(given: MapOptions['key'], keyProp: string): (key: unknown) => unknown {
  const refuse = (problem: string): never => {
    throw new TybatisError('BAD_RESULT', `'${keyProp}' ${problem}`);
  };
  const [type, whenAbsent] = unwrap(given, () => refuse("is null, but the type of the Map's keys does not allow null"));
  return (key) => {
    if (key === null || key === undefined) return whenAbsent();
    const fits = type === unknown || firstAccepted([key], () => type.encode(key, keyProp)) !== undefined;
    return fits ? key : refuse("does not have the type of the Map's keys");
  };
}

/** A mapping whose results are `[key, value]`. Throws `BAD_PARAMETER` for a name that cannot key or fill the Map. */
export function keyedMapping(rows: RowMapping, keyProp: unknown, valueProp: unknown): RowMapping {
  if (typeof keyProp !== 'string' || typeof (valueProp ?? '') !== 'string') {
    throw new TybatisError('BAD_PARAMETER', "a Map's key and value must each be given as the name of a property");
  }
  if (!(rows instanceof MapRows)) throw new TybatisError('CONFIG', 'the statement does not return a Map');
  return rows.keyed(keyProp, (valueProp ?? undefined) as string | undefined);
}

/** Throws `BAD_RESULT` when two entries have the same key, even as distinct Date or byte objects. */
export function toMap<K, V>(entries: readonly unknown[]): Map<K, V> {
  const map = new Map<K, V>();
  const objectKeys = new Set<string>();
  for (const [key, value] of entries as readonly (readonly [K, V])[]) {
    const text = key instanceof Date || ArrayBuffer.isView(key) ? keyText(key) : undefined;
    if (text === undefined ? map.has(key) : objectKeys.has(text)) {
      throw new TybatisError(
        'BAD_RESULT',
        `result ${map.size + 1} repeats an earlier result's key: key the Map by a unique property`,
      );
    }
    if (text !== undefined) objectKeys.add(text);
    map.set(key, value);
  }
  return map;
}
