import { methods } from '../../../../runtime/src/dynamic/methods.js';
import type { DatabaseId } from '../../../../runtime/src/statement.js';
import { quoteName } from '../../database/catalog/expressions.js';
import { type Comparison, type Expression, operands, pathText } from '../../model/template.js';
import { ANY, type Literal, type TypeUse } from '../../model/types.js';
import { COMPARISONS, type Operation, operationOf } from './operators.js';
import { Variable } from './variable.js';

/** A checked expression with its names resolved, so that two tests of one value share a variable. */
export interface Term {
  readonly key: string;
  readonly label: string;
  readonly variables: readonly Variable[];
  readonly constants: readonly Literal[];
  /** Set when it is a variable and nothing more. */
  readonly variable?: Variable | undefined;
  /** Set for `!`, `&&`, `||` and `?:`, whose operands can be decided one at a time. */
  readonly logic?: { readonly operator: string; readonly operands: readonly Term[] } | undefined;
  /** Throws where the runtime would. */
  value(read: Reader): unknown;
}

export interface Reader {
  valueOf(variable: Variable): unknown;
  /** The loops that are at the first of several elements. Any other is at its last. */
  readonly starting: ReadonlySet<object>;
}

/** The term of each `<bind>`, item and index in sight, given the type that it is used as. */
export type Locals = ReadonlyMap<string, (use: TypeUse) => Term>;

export class Terms {
  /** Whether anything that was compiled reads `_databaseId`, or quotes a name. */
  readsDatabase = false;
  private readonly variables = new Map<string, Variable>();

  constructor(private readonly dialect: DatabaseId) {}

  compile(expression: Expression, locals: Locals): Term {
    const use = expression.use ?? ANY;
    switch (expression.kind) {
      case 'literal':
        return constant(expression.value);
      case 'name':
        this.readsDatabase = true;
        return constant(this.dialect);
      case 'parameter':
        return this.variable(expression.name, expression.name, use);
      case 'local':
        return locals.get(expression.name)?.(use) ?? this.variable(`$${expression.name}`, expression.name, use);
      case 'member': {
        const object = this.compile(expression.object, locals);
        if (measures(expression)) return this.size(object, expression.name);
        return this.part(object, `.${expression.name}`, pathText(expression), expression.declared ?? use);
      }
      case 'index': {
        const index = this.compile(expression.index, locals);
        const [name] = index.variables.length === 0 ? index.constants : [];
        // The elements of a list are taken to be alike, as `rows[0]` and a loop over `rows` expect them to be.
        const isList =
          expression.object.use?.type.kind === 'array' || (typeof name === 'number' && use.type.kind === 'any');
        const step = isList ? '[]' : typeof name === 'string' ? `.${name}` : `[${index.key}]`;
        return this.part(this.compile(expression.object, locals), step, pathText(expression), use);
      }
      case 'has': {
        const type = expression.object.use?.type;
        const own = type?.kind === 'object' && !type.index ? type.properties : undefined;
        const declared = own ? own.find(({ name }) => name === expression.name)?.use : ANY;
        if (!declared) return constant(false);
        const part = this.part(
          this.compile(expression.object, locals),
          `.${expression.name}`,
          expression.name,
          declared,
        );
        return derived(`has(${part.key})`, part.label, [part], (value) => value !== undefined);
      }
      default:
        return this.operation(
          expression,
          operands(expression).map((operand) => this.compile(operand, locals)),
        );
    }
  }

  variable(key: string, label: string, use: TypeUse, parent?: Variable, answers?: Map<unknown, string>): Term {
    const variable = this.variables.get(key) ?? new Variable(label, use, parent, answers);
    this.variables.set(key, variable);
    return { key, label, variables: [variable], constants: [], variable, value: (read) => read.valueOf(variable) };
  }

  /** A property or an element of `whole`. */
  part(whole: Term, step: string, label: string, use: TypeUse): Term {
    return this.variable(whole.key + step, label, use, whole.variable);
  }

  /** The term as one variable, which it is already unless it joins several. */
  single(term: Term, use: TypeUse): Term {
    return term.variables.length > 1 ? this.variable(term.key, term.label, use) : term;
  }

  private size(object: Term, name: string): Term {
    for (const variable of object.variables) variable.sized = true;
    const measure = /empty/i.test(name) ? methods.isEmpty : methods.size;
    return derived(`${object.key}.${name}`, `${object.label}.${name}`, [object], (value) =>
      value == null ? undefined : measure(value, ''),
    );
  }

  private operation(expression: Expression, parts: readonly Term[]): Term {
    const [first, second] = parts as [Term, Term];
    const operator =
      'operator' in expression ? expression.operator : expression.kind === 'call' ? expression.method : expression.kind;
    const key = `${operator}(${parts.map((part) => part.key).join()})`;
    const label =
      expression.kind === 'call'
        ? `${first.label}.${operator}(${parts
            .slice(1)
            .map((part) => part.label)
            .join(', ')})`
        : parts.length === 1
          ? `${operator} ${first.label}`
          : parts.map((part) => part.label).join(` ${operator} `);
    const isListed = first?.variables.every((variable) => variable.finite);
    const operation = operationOf(expression) ?? (isListed ? this.fragmentText(operator) : undefined);
    const searches = operator === 'in' && second.variables.length > 0;
    if (!operation || searches) return this.variable(key, label, expression.use ?? ANY);
    if (operator === 'size' || operator === 'isEmpty') for (const variable of first.variables) variable.sized = true;

    const term = derived(key, label, parts, operation);
    if (['!', '&&', '||', 'conditional'].includes(operator)) return { ...term, logic: { operator, operands: parts } };
    const comparison = operator.slice(0, 2);
    const ofDates =
      /^[<>]/.test(operator) && term.variables.some(({ type }) => type.kind === 'scalar' && type.scalar === 'date');
    const isOpen = term.variables.length > 1 && !term.variables.every((variable) => variable.finite);
    if (comparison in COMPARISONS && (isOpen || ofDates))
      return this.order(first, second, comparison as Comparison, term);
    for (const variable of term.variables) {
      for (const value of term.constants) variable.constants.add(value);
      if (operator === 'trim' || operator === 'isBlank') variable.constants.add(' ');
    }
    return isOpen ? this.single(term, expression.use ?? ANY) : term;
  }

  /** The text that `identifier()` or `rawSql()` pastes for a member of a union. */
  private fragmentText(method: string): Operation | undefined {
    if (method !== 'identifier') return method === 'rawSql' ? (text) => text : undefined;
    this.readsDatabase = true;
    return (name) => name && String(name).replace(/[^.]+/g, (part) => quoteName(part, this.dialect));
  }

  /** A comparison of two unknowns. All comparisons of the same two share one answer. */
  private order(left: Term, right: Term, operator: Comparison, whole: Term): Term {
    const [low, high] = left.key < right.key ? [left, right] : [right, left];
    const signs = ['<', '==', '>'].map((sign, index) => [index - 1, `${low.label} ${sign} ${high.label}`] as const);
    const order = this.variable(`order(${low.key},${high.key})`, whole.label, ANY, undefined, new Map(signs));
    return derived(whole.key, whole.label, [order], (sign) =>
      COMPARISONS[operator](Number(sign) * (low === left ? 1 : -1)),
    );
  }
}

function derived(key: string, label: string, parts: readonly Term[], operation: Operation): Term {
  return {
    key,
    label,
    variables: [...new Set(parts.flatMap((part) => part.variables))],
    constants: parts.flatMap((part) => part.constants),
    value: (read) => operation(...parts.map((part) => part.value(read))),
  };
}

function constant(value: Literal | null | undefined): Term {
  const key = typeof value === 'string' ? `'${value}'` : String(value);
  return { key, label: key, variables: [], constants: value == null ? [] : [value], value: () => value };
}

/** `ids.length` and OGNL's `ids.size`, as opposed to a property that happens to have such a name. */
function measures({ name, object, access }: Expression & { kind: 'member' }): boolean {
  return (
    /^(?:length|size|isEmpty|empty)$/.test(name) &&
    (access === 'measure' || !/^(?:object|any)$/.test(object.use?.type.kind ?? 'any'))
  );
}
