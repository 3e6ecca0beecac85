import { lexicons } from '../../sql/lexicon.js';
import { isSymbol, isWord, type Token, tokenise } from '../../sql/tokenise.js';
import type { SqlValue } from '../../statement.js';
import { isBytes, isDate, isList } from '../encode.js';
import { arrayOid, type TypeName, typeOid } from './columns.js';
import { type PostgresError, sqlState } from './errors.js';

// PostgreSQL infers each parameter's type from where it stands, which lets a string fill a uuid or an enum. Where it
// cannot, or falls back on text, the type is declared from the value. In a list of types, 0 leaves one to the server.

const TEXT = typeOid('text');
const TEXT_ARRAY = arrayOid('text');
const INTERVAL = 1186;
const INTEGER_LIMITS = new Map([
  [typeOid('int2'), 2 ** 15],
  [typeOid('int4'), 2 ** 31],
  [typeOid('int8'), 2 ** 63],
]);
const UNDETERMINED = '42P18';
/** An ambiguous or missing operator or function, or a mismatch of types. */
const TYPE_ERRORS = ['42725', '42883', '42804'];
const CAUSED_BY_GUESSING = ['42846', '42P08', '22P02', '22007', UNDETERMINED];
const MAX_GUESSES = 40;
/** A null has no type to go by. */
const TYPES_FOR_NULL = [typeOid('int4'), typeOid('timestamptz'), TEXT_ARRAY];
/** Words before a parenthesis whose contents take their type from around them. */
const NOT_FUNCTIONS = ['VALUES', 'IN', 'ANY', 'ALL', 'SOME', 'ROW', 'COALESCE', 'NULLIF', 'GREATEST', 'LEAST'];

export interface Placeholder {
  /** Where it stands, and the token after it, as the server counts in the SQL that it is sent. */
  readonly position: number;
  readonly nextPosition: number;
  /** The same for all the items of one IN list. */
  readonly list: number | undefined;
  /** `? IS NULL`, for which text will always do. */
  readonly testedForNull: boolean;
  /** It stands beside an operator, so it is not what a column is given. */
  readonly isOperand: boolean;
  /** The function that takes it as a whole argument. */
  readonly argumentOf: string | undefined;
}

/** `sql` is one statement in a query's form, with `?` placeholders. */
export function placeholdersOf(sql: string): Placeholder[] {
  const tokens = tokenise(sql, lexicons.postgres);
  const callers: (Token | undefined)[] = [];
  const placeholders: Placeholder[] = [];
  let position = 1;
  let counted = 0;
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1];
    const after = tokens[index + 1];
    if (isSymbol(token, '(')) callers[token.depth] = before;
    if (token.kind !== 'placeholder') continue;
    const caller = callers[token.depth - 1];
    const startsItem = isSymbol(before, '(') || isSymbol(before, ',');
    const isArgument = startsItem && (isSymbol(after, ')') || isSymbol(after, ',')) && caller?.kind === 'word';
    position += [...sql.slice(counted, token.start).replaceAll('??', '?')].length;
    const width = `$${placeholders.length + 1}`.length;
    placeholders.push({
      position,
      nextPosition: position + width + (after ? after.start - token.end : 0),
      list: isArgument && caller.value === 'IN' ? caller.start : undefined,
      testedForNull:
        (startsItem || isWord(before, 'WHERE', 'AND', 'OR', 'NOT', 'WHEN', 'ON', 'SELECT', 'HAVING')) &&
        isWord(after, 'IS') &&
        isWord(tokens[index + (isWord(tokens[index + 2], 'NOT') ? 3 : 2)], 'NULL'),
      isOperand: isOperator(before) || isOperator(after) || (isSymbol(before, '=') && isOperator(tokens[index - 2])),
      argumentOf: isArgument && !NOT_FUNCTIONS.includes(caller.value) ? caller.value : undefined,
    });
    position += width;
    counted = token.end;
  }
  return placeholders;
}

function isOperator(token: Token | undefined): boolean {
  return token?.kind === 'symbol' && '+-*/%<>'.includes(token.value);
}

/**
 * Finds the fewest declared types with which the server accepts a statement. `parse` prepares it with those types, and
 * must leave the connection usable when it fails. Values that are not known yet may be null.
 */
export async function parseWithTypes<Parsed>(
  placeholders: readonly Placeholder[],
  values: readonly SqlValue[],
  parse: (declared: readonly number[]) => Promise<Parsed>,
): Promise<Parsed> {
  const tried = new Set<string>();
  const search = async (declared: readonly number[], lastFault?: number): Promise<Parsed> => {
    try {
      return await parse(declared);
    } catch (error) {
      const index = sqlState(error) === UNDETERMINED ? Number(/\$(\d+)/.exec((error as Error).message)?.[1]) - 1 : -1;
      if (declared[index] === 0) return search(declareAlike(placeholders, values, declared, index), lastFault);
      // A guess has helped only if the fault has moved.
      const fault = Number((error as PostgresError).position ?? 0);
      if (!TYPE_ERRORS.includes(sqlState(error)) || fault === lastFault) throw error;
      tried.add(declared.join());
      for (const guess of guessTypes(placeholders, values, declared, fault)) {
        if (tried.size > MAX_GUESSES || tried.has(guess.join())) continue;
        tried.add(guess.join());
        try {
          return await search(guess, fault);
        } catch (another) {
          if (![...TYPE_ERRORS, ...CAUSED_BY_GUESSING].includes(sqlState(another))) throw another;
        }
      }
      throw error;
    }
  };
  return search(placeholders.map(({ testedForNull }) => (testedForNull ? TEXT : 0)));
}

/** The server names one parameter at a time, and a function that takes any type takes it for every argument. */
function declareAlike(
  placeholders: readonly Placeholder[],
  values: readonly SqlValue[],
  declared: readonly number[],
  index: number,
): number[] {
  const caller = placeholders[index]?.argumentOf;
  const isAlike = (at: number): boolean => at === index || (!!caller && placeholders[at]?.argumentOf === caller);
  return declared.map((type, at) => type || (isAlike(at) ? typeOfValue(values[at] ?? null) : 0));
}

/** First every value that is plainly not text, and then only those around the fault. */
function* guessTypes(
  placeholders: readonly Placeholder[],
  values: readonly SqlValue[],
  declared: readonly number[],
  fault: number,
): Generator<number[], void> {
  const declare = (typeOf: (value: SqlValue, index: number) => number): number[] =>
    declared.map((type, index) => type || typeOf(values[index] ?? null, index));
  const unlessText = (value: SqlValue): number =>
    value === null || typeof value === 'string' ? 0 : typeOfValue(value);
  yield declare(unlessText);

  const next = placeholders.findLastIndex(({ position }) => position < fault) + 1;
  // A polymorphic function's fault has no position.
  for (const suspects of fault === 0 ? [] : [[next], [next - 1], [next - 1, next], [next, next + 1]]) {
    for (const forNull of TYPES_FOR_NULL) {
      yield declare((value, index) => (suspects.includes(index) ? (value === null ? forNull : typeOfValue(value)) : 0));
    }
  }
  yield declare((value, index) => (placeholders[index]?.argumentOf ? typeOfValue(value) : 0));
}

/**
 * Prepares a statement that the server accepts with the `accepted` types, with as many of the `wanted` ones as it will
 * take. It refuses a number that is compared with a text column, say, where text was the right type after all.
 */
export async function parseWithBetterTypes<Parsed>(
  placeholders: readonly Placeholder[],
  accepted: readonly number[],
  wanted: readonly number[],
  parse: (declared: readonly number[]) => Promise<Parsed>,
): Promise<Parsed> {
  for (let declared = wanted, guesses = 0; guesses < MAX_GUESSES; guesses++) {
    try {
      return await parse(declared);
    } catch (error) {
      const changed = placeholders.filter((_, index) => declared[index] !== accepted[index]);
      if (!sqlState(error).startsWith('42') || changed.length === 0) throw error;
      // The fault is at an operator or a function's name.
      const fault = Number((error as PostgresError).position ?? 0);
      const culprit = changed.find(({ nextPosition }) => nextPosition >= fault) ?? changed.at(-1);
      const isAtFault = (other?: Placeholder): boolean =>
        other === culprit || (!!other?.list && other.list === culprit?.list);
      declared = declared.map((type, index) => (isAtFault(placeholders[index]) ? (accepted[index] ?? 0) : type));
    }
  }
  return parse(accepted);
}

/** The type to declare for a value that a parameter's present type would misread or refuse, else 0. */
export function betterType(value: SqlValue, type: number, wasDeclared: boolean, mayBeStored: boolean): number {
  if (value === null || (typeof value === 'string' && !wasDeclared)) return 0;
  const reconsider =
    wasDeclared ||
    type === TEXT ||
    type === TEXT_ARRAY ||
    (type === INTERVAL && isDate(value)) ||
    // An integer column may be compared with any number, but must not be given one that it would round.
    (overflows(value, INTEGER_LIMITS.get(type)) && !(mayBeStored && isFraction(value)));
  const own = reconsider ? typeOfValue(value) : type;
  return own === type ? 0 : own;
}

function overflows(value: SqlValue, limit: number | undefined): boolean {
  if (limit === undefined || (typeof value !== 'number' && typeof value !== 'bigint')) return false;
  return value >= limit || value < -limit || isFraction(value);
}

function isFraction(value: SqlValue): boolean {
  return typeof value === 'number' && !Number.isInteger(value);
}

function typeOfValue(value: SqlValue): number {
  if (!isList(value)) return typeOid(scalarType(value));
  const names = new Set(elementsOf(value).map(scalarType));
  return arrayOid((['numeric', 'int8'] as const).find((name) => names.has(name)) ?? [...names][0] ?? 'text');
}

function elementsOf(list: readonly SqlValue[]): SqlValue[] {
  return list.flatMap((element) => (isList(element) ? elementsOf(element) : (element ?? [])));
}

function scalarType(value: SqlValue): TypeName {
  if (typeof value === 'boolean') return 'bool';
  if (isDate(value)) return 'timestamptz';
  if (isBytes(value)) return 'bytea';
  if (typeof value !== 'number' && typeof value !== 'bigint') return 'text';
  if (overflows(value, 2 ** 63)) return 'numeric';
  return typeof value === 'bigint' || overflows(value, 2 ** 31) ? 'int8' : 'int4';
}
