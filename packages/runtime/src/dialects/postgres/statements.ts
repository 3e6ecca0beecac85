import { createLru, nodeCrypto } from '../../on-demand.js';
import type { ColumnInfo, MaybePromise } from '../../result.js';
import type { SqlValue } from '../../statement.js';
import type { Command } from '../connection.js';
import { postgresColumn, typeOid } from './columns.js';
import { leaveGuard, underGuard } from './guard.js';
import {
  betterType,
  type Placeholder,
  parseWithBetterTypes,
  parseWithTypes,
  placeholdersOf,
} from './parameter-types.js';
import type { Field, Wire } from './wire.js';

/** What the server said of a statement with one list of parameter types. */
export interface Prepared {
  /** Empty when it is not kept on the server. */
  readonly name: string;
  readonly declared: readonly number[];
  readonly types: readonly number[];
  readonly placeholders: readonly Placeholder[];
  /** When its parameters' types must be asked for again, if ever. */
  readonly expiresAt?: number | undefined;
  columns: readonly ColumnInfo[];
  /** The last transaction in which it was known to match the schema. */
  validIn: number;
}

const CACHED_STATEMENTS = 250;
/** pg crashes on the description of more parameters than this. */
const MAX_DESCRIBED = 32_767;
/** A parameter keeps its type when its column is widened, and one of these would then lose part of a value. */
const NARROW_TYPES = [typeOid('date'), typeOid('timestamp'), typeOid('float4')];
const NARROW_LIFETIME_MS = 5000;

/** One connection's prepared statements. */
export class Statements {
  private readonly cache = createLru<Prepared>({
    max: CACHED_STATEMENTS,
    dispose: ({ name }) => name && this.wire.closeLater(name),
  });
  /** Behind a pooler, a name that another client had used could run that client's statement. */
  private readonly prefix = `tybatis_${nodeCrypto().randomBytes(6).toString('hex')}_`;
  private serial = 0;

  constructor(private readonly wire: Wire) {}

  /** The statement whose parameter types suit these values. `named` keeps it on the server. */
  find(command: Command, values: readonly SqlValue[], named: boolean): MaybePromise<Prepared> {
    if (command.placeholders > MAX_DESCRIBED || (!command.ordinary && command.placeholders === 0)) {
      return undescribed(command);
    }
    const base = this.cache.get(command.text);
    if (isUsable(base, named)) return this.variant(command, base, values, named);
    return this.prepare(command, values, named).then((prepared) => {
      this.cache.set(command.text, prepared);
      return this.variant(command, prepared, values, named);
    });
  }

  prepare(command: Command, values: readonly SqlValue[], named: boolean): Promise<Prepared> {
    const placeholders = placeholdersOf(command.sql);
    return parseWithTypes(placeholders, values, (declared) => this.parse(command, placeholders, declared, named));
  }

  forget(command: Command): void {
    for (const key of [...this.cache.keys()]) {
      if (key === command.text || key.startsWith(`${command.text}\0`)) this.cache.delete(key);
    }
  }

  clear(): void {
    this.cache.clear();
  }

  private variant(
    command: Command,
    base: Prepared,
    values: readonly SqlValue[],
    named: boolean,
  ): MaybePromise<Prepared> {
    let declared: number[] | undefined;
    for (let index = 0; index < values.length; index++) {
      const placeholder = base.placeholders[index];
      const mayBeStored = command.writes && !placeholder?.isOperand;
      const type = betterType(values[index] ?? null, base.types[index] ?? 0, !!base.declared[index], mayBeStored);
      if (type === 0 || placeholder?.testedForNull) continue;
      declared ??= [...base.declared];
      declared[index] = type;
    }
    if (!declared) return base;

    const key = `${command.text}\0${declared}`;
    const known = this.cache.get(key);
    if (isUsable(known, named)) return known;
    const parse = (types: readonly number[]): Promise<Prepared> => this.parse(command, base.placeholders, types, named);
    return parseWithBetterTypes(base.placeholders, base.declared, declared, parse).then((prepared) => {
      this.cache.set(key, prepared);
      return prepared;
    });
  }

  private async parse(
    { text }: Command,
    placeholders: readonly Placeholder[],
    declared: readonly number[],
    named: boolean,
  ): Promise<Prepared> {
    const name = named ? this.prefix + this.serial++ : '';
    const guarded = this.wire.inTransaction;
    const exchange = await this.wire.attempt((protocol) => {
      const write = (): void => {
        protocol.parse({ name, text, types: declared });
        protocol.describe({ type: 'S', name });
      };
      if (guarded) underGuard(protocol, write);
      else write();
    });
    if (exchange.error) {
      if (guarded && exchange.binds > 0) await leaveGuard(this.wire);
      throw exchange.error;
    }
    const columns = columnsOf(exchange.fields);
    const validIn = guarded ? this.wire.transactionNumber : -1;
    const types = exchange.parameterTypes;
    const expiresAt = types.some((type) => NARROW_TYPES.includes(type)) ? Date.now() + NARROW_LIFETIME_MS : undefined;
    return { name, declared, types, placeholders, expiresAt, columns, validIn };
  }
}

export function columnsOf(fields: readonly Field[]): ColumnInfo[] {
  return fields.map(({ name, dataTypeID }) => postgresColumn(name, dataTypeID));
}

function isUsable(prepared: Prepared | undefined, named: boolean): prepared is Prepared {
  if (!prepared || (named && prepared.name === '')) return false;
  return prepared.expiresAt === undefined || Date.now() < prepared.expiresAt;
}

function undescribed(command: Command): Promise<Prepared> {
  const placeholders = placeholdersOf(command.sql);
  return parseWithTypes(placeholders, [], async (declared) => {
    return { name: '', declared, types: declared, placeholders, columns: [], validIn: -1 };
  });
}
