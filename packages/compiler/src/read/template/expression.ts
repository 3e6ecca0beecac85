import { locate, type SourceText, sliceText } from '../../model/source-text.js';
import type { Notation } from '../../model/statement.js';
import type { BinaryOperator, Expression } from '../../model/template.js';
import { type ExpressionToken, tokeniseExpression, unescaped } from './expression-tokens.js';
import { LIMITS, Mistake, pastLimit } from './mistake.js';

/** From the loosest to the tightest. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>=', 'in'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
];

const WORD_OPERATORS = new Map<string, string>(
  Object.entries({
    or: '||',
    and: '&&',
    not: '!',
    eq: '==',
    neq: '!=',
    lt: '<',
    lte: '<=',
    gt: '>',
    gte: '>=',
    in: 'in',
    bor: '|',
    xor: '^',
    band: '&',
    shl: '<<',
    shr: '>>',
  }),
);

const CONSTANTS = new Map(Object.entries({ null: null, undefined, true: true, false: false }));

/** JavaScript's functions of one value, as methods of that value. */
const STATIC_METHODS = new Map(
  Object.entries({
    'Array.isArray': 'isArray',
    'Object.keys': 'keySet',
    'Object.values': 'values',
    'Object.entries': 'entrySet',
  }),
);

const JAVA_ONLY = new Map(
  Object.entries({
    '@': 'A static Java member',
    '#': 'An OGNL variable',
    new: "Java's 'new'",
    instanceof: "Java's 'instanceof'",
  }),
);

const ADVICE = new Map(
  Object.entries({
    '=': "Compare with '=='.",
    '#{': 'Write the name alone, without #{}.',
    '${': 'Write the name alone, without ${}.',
    '=>': 'Compute the value in TypeScript and pass it as a parameter.',
    is: "Write '== null' or '!= null'.",
  }),
);

/** Parses a test, a `<bind>` value or a `${}`, in OGNL's common spellings or JavaScript's. Throws a `Mistake`. */
export function parseExpression(source: SourceText, notation: Notation): Expression {
  const tokens = tokeniseExpression(source);
  // Java drops the fraction when it divides whole numbers, unless one is written as a decimal.
  const decimal = tokens.some(({ value, text }) => typeof value === 'number' && /\.|^\d+[dfb]$/i.test(text));
  return new Parser(tokens, notation !== 'tag' && !decimal).whole();
}

/** A template literal, as the sum of its parts. */
function template(content: SourceText): Expression {
  const at = locate(content);
  const [first = '', ...rest] = content.text.split(/(?<!\\)\$\{([^{}]*)\}/);
  let sum: Expression = { kind: 'literal', at, value: unescaped(first) };
  let start = first.length;
  if (rest.length > LIMITS.expressionDepth) throw pastLimit(at, 'The template', LIMITS.expressionDepth, 'parts');
  for (const [index, part] of rest.entries()) {
    const right: Expression =
      index % 2 === 0
        ? parseExpression(sliceText(content, start + 2, start + 2 + part.length), 'tag')
        : { kind: 'literal', at, value: unescaped(part) };
    start += part.length + (index % 2 === 0 ? '${}'.length : 0);
    if (part !== '') sum = { kind: 'binary', at, operator: '+', left: sum, right };
  }
  return sum;
}

class Parser {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly ExpressionToken[],
    private readonly dividesWhole: boolean,
  ) {}

  whole(): Expression {
    const expression = this.conditional();
    if (this.token.kind !== 'end') throw this.unexpected('an operator');
    return expression;
  }

  private get token(): ExpressionToken {
    return this.tokens[this.position] as ExpressionToken;
  }

  private conditional(): Expression {
    return this.nested(() => {
      const test = this.binary(0);
      if (!this.accept('?')) return test;
      const whenTrue = this.conditional();
      this.expect(':');
      return { kind: 'conditional', at: test.at, test, whenTrue, whenFalse: this.conditional() };
    });
  }

  private binary(loosest: number): Expression {
    let left = this.unary();
    for (;;) {
      const negated = this.token.text === 'not' && this.tokens[this.position + 1]?.text === 'in';
      const written = (negated ? 'in' : symbolOf(this.token)) as BinaryOperator;
      const level = LEVELS.findIndex((operators) => operators.includes(written));
      if (level < loosest) return left;
      this.position += negated ? 2 : 1;
      const operator = written === '/' && this.dividesWhole ? 'div' : written;
      left = { kind: 'binary', at: left.at, operator, left, right: this.binary(level + 1) };
      if (negated) left = { kind: 'unary', at: left.at, operator: '!', operand: left };
    }
  }

  private unary(): Expression {
    const { at } = this.token;
    const operator = symbolOf(this.token);
    const next = this.tokens[this.position + 1];
    if (this.token.text === 'typeof' && next && (next.text === '(' || !(symbolOf(next) || next.kind === 'end'))) {
      this.position++;
      return { kind: 'call', at, object: this.chain(), method: 'typeof', args: [] };
    }
    if (operator !== '!' && operator !== '-') return this.chain();
    this.position++;
    const operand = this.nested(() => this.unary());
    const value = operand.kind === 'literal' ? operand.value : undefined;
    if (operator === '-' && (typeof value === 'number' || typeof value === 'bigint')) {
      return { kind: 'literal', at, value: -value };
    }
    return { kind: 'unary', at, operator, operand };
  }

  private chain(): Expression {
    let object = this.primary();
    for (let optional = false, steps = 0; ; steps++) {
      if (steps > LIMITS.expressionDepth) throw pastLimit(this.token.at, 'The path', LIMITS.expressionDepth, 'parts');
      const dotted = this.accept('.') || this.accept('?.');
      optional ||= dotted && this.tokens[this.position - 1]?.text === '?.';
      if (this.accept('[')) {
        const index = this.conditional();
        this.expect(']');
        object = { kind: 'index', at: index.at, object, index };
      } else if (dotted) object = this.member(object, optional);
      else return object;
    }
  }

  private member(object: Expression, optional: boolean): Expression {
    const { kind, text, at } = this.token;
    if (text === '{') throw javaOnly('An OGNL projection', this.token);
    if (kind !== 'name') throw this.unexpected("a property's name");
    this.position++;
    if (!this.accept('(')) return { kind: 'member', at, object, name: text };
    const args = this.items(')');
    const method = object.kind === 'name' ? STATIC_METHODS.get(`${object.name}.${text}`) : undefined;
    if (method && args[0] && args.length === 1) return { kind: 'call', at, object: args[0], method, args: [] };
    return { kind: 'call', at, object, method: text, args, optional };
  }

  private primary(): Expression {
    const { kind, text, value, content, at } = this.token;
    if (content) {
      this.position++;
      return template(content);
    }
    if (this.accept('(')) {
      const inner = this.conditional();
      this.expect(')');
      return inner;
    }
    if (this.accept('{') || this.accept('[')) return { kind: 'list', at, items: this.items(text === '{' ? '}' : ']') };
    if (kind === 'literal' || (kind === 'name' && CONSTANTS.has(text))) {
      this.position++;
      return { kind: 'literal', at, value: value ?? CONSTANTS.get(text) };
    }
    const next = this.tokens[this.position + 1];
    // Other operator words, such as `gt` and `in`, are common names of properties.
    const isKeyword = text === 'and' || text === 'or' || (text === 'new' && next?.kind === 'name' && !symbolOf(next));
    if (kind !== 'name' || isKeyword) throw this.unexpected('a value');
    if (next?.text === '(') return this.member({ kind: 'name', at, name: '_parameter' }, false);
    this.position++;
    return { kind: 'name', at, name: text };
  }

  private items(closer: string): Expression[] {
    const items: Expression[] = [];
    while (!this.accept(closer)) {
      if (items.length > 0 && !this.accept(',')) throw this.unexpected(`',' or '${closer}'`);
      items.push(this.conditional());
    }
    return items;
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > LIMITS.expressionDepth) {
      throw pastLimit(this.token.at, 'The expression', LIMITS.expressionDepth, 'levels of nesting');
    }
    const expression = parse();
    this.depth--;
    return expression;
  }

  private accept(symbol: string): boolean {
    const found = this.token.kind === 'symbol' && this.token.text === symbol;
    if (found) this.position++;
    return found;
  }

  private expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`'${symbol}'`);
  }

  private unexpected(expected: string): Mistake {
    const { kind, text, at } = this.token;
    const feature = JAVA_ONLY.get(text);
    if (feature) return javaOnly(feature, this.token);
    const lower = text.toLowerCase();
    return new Mistake({
      code: 'TB1107',
      at,
      message: `Expected ${expected}, but ${kind === 'end' ? 'the expression ends' : `found '${text}'`}.`,
      suggestion: lower !== text && WORD_OPERATORS.has(lower) ? `Did you mean '${lower}'?` : ADVICE.get(lower),
    });
  }
}

function symbolOf({ kind, text }: ExpressionToken): string | undefined {
  return kind === 'symbol' ? text : kind === 'name' ? WORD_OPERATORS.get(text) : undefined;
}

function javaOnly(feature: string, { at }: ExpressionToken): Mistake {
  return new Mistake({
    code: 'TB1108',
    at,
    message: `${feature} cannot be used here, because there is no Java at run time.`,
    suggestion:
      "Write the test with operators and literals, such as name != null and name.trim() != '', or compute the value in TypeScript and pass it in.",
  });
}
