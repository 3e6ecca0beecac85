import type { QueryReader } from './query.js';
import { type Cause, type Field, resolve, type Scope } from './relation.js';
import { commaList, type Item, type Items, inside, isQuery, split, symbol, wholePath, word } from './tree.js';

/** What is known of an expression's values. */
export type Meaning = Pick<Field, 'causes' | 'origin' | 'isNumber' | 'isIndirect'>;

export interface Surroundings {
  readonly scope: Scope;
  readonly reader: QueryReader;
  /** The one cause for every NULL that the select list writes. */
  readonly written: Cause;
  /** Set where an aggregate gives a row even when it has none to go on. */
  readonly noRows: Cause | undefined;
}

const NOTHING: Meaning = { causes: [] };

/** Functions that give NULL for a NULL first argument, on every database that has them. */
const STRICT =
  /^(?:UPPER|LOWER|(?:CHAR_)?LENGTH|[LR]?TRIM|SUBSTR(?:ING)?|REPLACE|ABS|ROUND|FLOOR|CEIL(?:ING)?|DATE|YEAR|MONTH)$/;

/** Of an expression that it does not understand, it says nothing. */
export function meaningOf(expression: Items, around: Surroundings): Meaning {
  const [first] = expression;
  const nested = inside(expression.at(-1));
  if (expression.length === 1 && nested)
    return isQuery(nested) ? ofSubquery(nested, around) : meaningOf(nested, around);
  if (expression.length === 1 && word(first, 'NULL')) return { causes: [around.written] };
  if (expression.length === 2 && nested && first?.kind === 'word') return ofCall(first.value, nested, around);
  const cast = shortCastOperand(expression);
  if (cast) return nullWith([meaningOf(cast, around)]);
  const operands = split(expression, isOperator).filter((operand) => operand.length > 0);
  if (operands.length > 1) return ofOperation(operands, around);
  const { causes = [], origin, isNumber, isIndirect } = resolve(wholePath(expression), around.scope) ?? {};
  return { causes, origin, isNumber, isIndirect };
}

/** Whether it finds a row is not known: one that follows a foreign key always does. */
function ofSubquery(query: Items, { scope, reader }: Surroundings): Meaning {
  const { causes = [], origin, isNumber } = reader.query(query, scope).fields[0] ?? {};
  return { causes, origin, isNumber, isIndirect: true };
}

function ofCall(name: string, list: Items, around: Surroundings): Meaning {
  const [first = [], ...others] = commaList(word(list[0], 'DISTINCT') ? list.slice(1) : list);
  const argument = (): Meaning => meaningOf(first, around);
  const aggregate = ({ causes }: Meaning): Meaning => ({
    causes: around.noRows ? [around.noRows, ...causes] : causes,
    isIndirect: true,
  });
  switch (name) {
    case 'CAST':
      return nullWith([meaningOf(split(list, (item) => word(item, 'AS'))[0] ?? [], around)]);
    case 'COUNT':
    case 'TOTAL':
      return { causes: [], isNumber: true };
    case 'SUM':
    case 'AVG':
      return { ...aggregate(argument()), isNumber: true };
    case 'MIN':
    case 'MAX': {
      // With several arguments they are SQLite's LEAST and GREATEST.
      const meaning = others.length > 0 ? undefined : argument();
      return meaning ? { ...meaning, ...aggregate(meaning) } : NOTHING;
    }
    case 'COALESCE':
    case 'IFNULL':
      return { causes: [], isNumber: argument().isNumber };
    default:
      return STRICT.test(name) ? nullWith([argument()]) : NOTHING;
  }
}

function ofOperation(operands: readonly Items[], around: Surroundings): Meaning {
  // Anything else may bind less tightly than the operator, as in `a + b IS NULL`.
  const isWhole = (items: Items): boolean =>
    (items.length === 1 && items[0]?.kind !== 'symbol') ||
    (items.length === 2 && items[0]?.kind === 'word' && inside(items[1]) !== undefined) ||
    wholePath(items) !== undefined;
  if (!operands.every(isWhole)) return NOTHING;
  const meanings = operands.map((operand) => meaningOf(operand, around));
  // PostgreSQL joins an array to NULL as it would to an empty one.
  return meanings.some(({ origin }) => origin?.column.type.kind === 'array') ? NOTHING : nullWith(meanings);
}

/** A new value that is NULL whenever one of these is. */
function nullWith(meanings: readonly Meaning[]): Meaning {
  return {
    causes: [...new Set(meanings.flatMap(({ causes }) => causes))],
    isIndirect: meanings.some(({ isIndirect }) => isIndirect),
  };
}

function isOperator(item: Item): boolean {
  return item.kind === 'symbol' && '+-*/%|'.includes(item.value);
}

/** The `x` of `x::numeric(10, 2)`. */
function shortCastOperand(expression: Items): Items | undefined {
  const colon = expression.findIndex((item) => symbol(item, ':'));
  const isType = expression
    .slice(colon + 3)
    .every((item) => item.kind === 'group' || word(item, 'VARYING', 'PRECISION'));
  return colon > 0 && isType ? expression.slice(0, colon) : undefined;
}
