import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArguments, unknown } from './arguments.js';
import { type Command, EXIT, type ExitStatus, UsageError } from './command.js';
import { COMMANDS } from './commands.js';
import { commandHelp, generalHelp, usage } from './help.js';
import { print, printError } from './terminal.js';

const HELP = ['--help', '-h'];
const VERSION = ['--version', '-v'];

export async function main(args: string[]): Promise<ExitStatus> {
  const [name, ...rest] = args[0] === 'help' ? [...args.slice(1), '--help'] : args;
  if (name === undefined) {
    printError(generalHelp(COMMANDS));
    return EXIT.usage;
  }
  const command = COMMANDS.find((candidate) => candidate.name === name);
  try {
    return command ? await runCommand(command, rest) : runWithoutCommand(name);
  } catch (error) {
    if (!(error instanceof UsageError)) {
      // Loaded late, because it brings the compiler, which help and usage errors do without.
      const { printFailure } = await import('./report.js');
      printFailure(error, rest.includes('--json'));
      return EXIT.failed;
    }
    printError(`tybatis: ${error.message}`);
    printError(command ? `Usage: ${usage(command)}` : "Run 'tybatis --help' for the commands.");
    return EXIT.usage;
  }
}

async function runCommand(command: Command, args: string[]): Promise<ExitStatus> {
  if (args.some((arg) => HELP.includes(arg))) {
    print(commandHelp(command));
    return EXIT.ok;
  }
  const { values, operands } = parseArguments(command, args);
  // A config or a migration may log, as dotenv does, and standard output is to hold the JSON alone.
  if (values.json) globalThis.console = new Console(process.stderr);
  return command.run(values, operands);
}

function runWithoutCommand(arg: string): ExitStatus {
  if (HELP.includes(arg)) print(generalHelp(COMMANDS));
  else if (VERSION.includes(arg)) print(version());
  else if (COMMANDS.some(({ options }) => Object.keys(options).some((name) => arg === `--${name}`)))
    throw new UsageError(`Name the command before ${arg}.`);
  else if (arg.startsWith('-')) throw unknown('option', arg, [...HELP, ...VERSION]);
  else
    throw unknown(
      'command',
      arg,
      COMMANDS.map(({ name }) => name),
    );
  return EXIT.ok;
}

function version(): string {
  const manifest: { version: string } = JSON.parse(readFileSync(join(__dirname, '../../../package.json'), 'utf8'));
  return manifest.version;
}
