import type { Command, Option } from './command.js';
import { paint } from './terminal.js';

type Row = readonly [string, string];

const HELP: Row = ['-h, --help', 'Show this help'];

export function generalHelp(commands: readonly Command[]): string {
  return [
    'Typed SQL mappers for TypeScript, checked at build time.',
    `${paint('bold', 'Usage:')} tybatis <command> [options]`,
    section(
      'Commands',
      commands.map(({ name, summary }) => [name, summary]),
    ),
    section('Options', [HELP, ['-v, --version', 'Show the version']]),
    section('Examples', [
      ['tybatis init', 'Set up this project'],
      ['tybatis generate --watch', 'Generate on every change'],
      ['tybatis scaffold --help', "Show a command's options"],
    ]),
    'Exit status: 0 on success, 1 for errors in the input, 2 for a wrong call.',
  ].join('\n\n');
}

export function commandHelp(command: Command): string {
  const options = Object.entries(command.options).map(
    ([name, option]): Row => [`${option.short ? `-${option.short},` : '   '} ${flag(name, option)}`, option.summary],
  );
  return [
    `${paint('bold', 'Usage:')} ${usage(command)}`,
    command.description,
    section('Options', [...options, HELP]),
    section(
      'Examples',
      command.examples.map(([call, purpose]) => [`tybatis ${call}`, purpose]),
    ),
  ].join('\n\n');
}

export function usage({ name, operand, options }: Command): string {
  const flags = Object.entries(options).map(([key, option]) =>
    option.required ? flag(key, option) : `[${flag(key, option)}]`,
  );
  return ['tybatis', name, ...(operand ? [`${operand.name}${operand.many ? '...' : ''}`] : []), ...flags].join(' ');
}

function flag(name: string, { value }: Option): string {
  return value ? `--${name} ${value}` : `--${name}`;
}

function section(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  const lines = rows.map(([left, right]) => `  ${paint('cyan', left.padEnd(width))}  ${right}`);
  return [paint('bold', `${title}:`), ...lines].join('\n');
}
