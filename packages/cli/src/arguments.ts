import { parseArgs } from 'node:util';
import { closest } from '../../runtime/src/closest.js';
import { type Command, type Options, UsageError, type Values } from './command.js';

interface Arguments {
  values: Values<Options>;
  operands: [string, ...string[]];
}

/** Throws `UsageError`. */
export function parseArguments(command: Command, args: string[]): Arguments {
  const declared = Object.entries(command.options);
  const options = Object.fromEntries(
    declared.map(
      ([name, { value, short }]) => [name, { type: value ? 'string' : 'boolean', ...(short && { short }) }] as const,
    ),
  );
  // Not strict, because Node's own messages neither suggest an option nor read well.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const option = Object.hasOwn(command.options, name) ? command.options[name] : undefined;
    if (!option)
      throw unknown(
        'option',
        rawName,
        declared.map(([known]) => `--${known}`),
      );
    if (!option.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (option.value && (!value || (!inlineValue && value.startsWith('-'))))
      throw new UsageError(`${rawName} needs a value: --${name} ${option.value}.`);
    if (option.value && seen.has(name)) throw new UsageError(`--${name} is given twice.`);
    seen.add(name);
  }
  checkOperands(command, positionals);
  for (const [name, { required, value }] of declared)
    if (required && !seen.has(name)) throw new UsageError(`${command.name} needs --${name} ${value}.`);
  return { values, operands: positionals } as Arguments;
}

export function unknown(kind: 'command' | 'option', name: string, known: string[]): UsageError {
  const near = name.length > 2 ? closest(name, known) : undefined;
  return new UsageError(`Unknown ${kind} '${name}'.${near ? ` Did you mean '${near}'?` : ''}`);
}

function checkOperands({ name, operand }: Command, given: string[]): void {
  if (operand && !given[0]) throw new UsageError(`${name} needs a ${operand.name}.`);
  const extra = operand?.many ? undefined : given[operand ? 1 : 0];
  if (extra !== undefined) throw new UsageError(`Unexpected argument '${extra}'.`);
}
