import type { Knex } from 'knex';
import type { Dialect } from '../dialects/dialect.js';
import { dialects } from '../dialects/index.js';
import { TybatisError } from '../errors.js';
import { createKnex } from '../on-demand.js';
import { checkTimeZone } from '../values/time-zone.js';
import { asDriverError } from './database-error.js';
import type { Isolation, SessionOptions, TransactionOptions } from './session-types.js';

/** Weakest first. */
export const ISOLATION_LEVELS: readonly Isolation[] = [
  'read uncommitted',
  'read committed',
  'repeatable read',
  'serializable',
];

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const KNEX = 'a Knex instance or configuration';
const DRIVERS = [...dialects.keys()].map((name) => `'${name}'`).join(', ');

const SESSION_RULES: Record<keyof SessionOptions, Rule> = {
  knex: [KNEX, isKnexSource],
  replicas: [`an array, each ${KNEX}`, (value) => Array.isArray(value) && value.every(isKnexSource)],
  timeZone: ['a string', (value) => typeof value === 'string'],
  sqliteDates: oneOf(['text', 'epoch-ms']),
  prepare: BOOLEAN,
  cache: ['true, false or { store }', (value) => typeof value === 'boolean' || isObject(value)],
  log: ['a function', (value) => typeof value === 'function'],
  logValues: BOOLEAN,
};

const TRANSACTION_RULES: Record<keyof TransactionOptions, Rule> = {
  isolation: oneOf(ISOLATION_LEVELS),
  readOnly: BOOLEAN,
  retries: ['a whole number, 0 or more', (value) => Number.isInteger(value) && (value as number) >= 0],
  propagation: oneOf(['nested', 'required', 'requiresNew']),
};

export function checkSessionOptions(options: SessionOptions): void {
  if (!isObject(options) || !options.knex) throw new TybatisError('CONFIG', `createSession needs { knex }: ${KNEX}`);
  check('createSession', options, SESSION_RULES);
  if (options.timeZone !== undefined) checkTimeZone(options.timeZone);
}

export function checkTransactionOptions(options: TransactionOptions): void {
  if (!isObject(options)) throw new TybatisError('CONFIG', "a transaction's options must be an object");
  check('a transaction', options, TRANSACTION_RULES);
}

export function openKnex(config: Knex.Config): Knex {
  if (!config.client && !config.dialect) {
    throw new TybatisError('CONFIG', `Knex's configuration needs a 'client': one of ${DRIVERS}`);
  }
  if (!config.connection && !('connectionPool' in config)) {
    throw new TybatisError('CONFIG', "Knex's configuration needs a 'connection'");
  }
  try {
    // The setting is for builder inserts, and Knex warns without it.
    return createKnex(config.client === 'better-sqlite3' ? { useNullAsDefault: true, ...config } : config);
  } catch (cause) {
    const { message } = asDriverError(cause);
    const driver = /npm install (\S+)/.exec(message)?.[1];
    if (driver && !dialects.has(driver)) throw unsupported(driver);
    const problem = driver ? `cannot load the driver ${driver}: run npm install ${driver}` : message.split('\n')[0];
    throw new TybatisError('CONFIG', `Knex ${driver ? '' : 'refused its configuration: '}${problem}`, { cause });
  }
}

export function dialectOf(knex: Knex): Dialect {
  const { driverName } = knex.client;
  const dialect = dialects.get(driverName);
  if (!dialect) throw unsupported(driverName);
  return dialect;
}

function unsupported(driver: string | undefined): TybatisError {
  return new TybatisError('CONFIG', `Knex's client '${driver}' is not supported: use one of ${DRIVERS}`);
}

function check(owner: string, options: object, rules: Readonly<Record<string, Rule>>): void {
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule)
      throw new TybatisError('CONFIG', `${owner} has no option '${name}', only ${Object.keys(rules).join(', ')}`);
    if (value !== undefined && !rule[1](value)) throw new TybatisError('CONFIG', `'${name}' must be ${rule[0]}`);
  }
}

function oneOf(choices: readonly string[]): Rule {
  return [`one of ${choices.map((choice) => `'${choice}'`).join(', ')}`, (value) => choices.includes(value as string)];
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isKnexSource(value: unknown): boolean {
  return isObject(value) || (typeof value === 'function' && isObject((value as Knex).client));
}
