import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { tybatis } from '../support/cli.js';
import { ROOT } from '../support/project.js';

const COMMANDS = ['generate', 'init', 'import', 'scaffold', 'migration'];

test('--help lists the commands, and --version gives the version', async () => {
  const { status, stdout } = await tybatis(ROOT, '--help');
  expect(status).toBe(0);
  for (const command of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${command} +\\S`, 'm'));
  expect(await tybatis(ROOT, '--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test.each(COMMANDS)('%s --help has examples', async (command) => {
  const help = await tybatis(ROOT, command, '--help');
  expect(help.status).toBe(0);
  expect(help.stdout).toContain(`Usage: tybatis ${command}`);
  expect(help.stdout).toContain(`Examples:\n  tybatis ${command}`);
  expect(await tybatis(ROOT, 'help', command)).toEqual(help);
});

test.each([
  ['', 'Usage: tybatis <command>'],
  ['generat', "Unknown command 'generat'. Did you mean 'generate'?"],
  ['--verison', "Did you mean '--version'?"],
  ['--watch generate', 'Name the command before --watch.'],
  ['generate --wach', "Unknown option '--wach'. Did you mean '--watch'?"],
  ['generate --constructor', "Unknown option '--constructor'."],
  ['generate --check=no', '--check takes no value.'],
  ['generate --config', '--config needs a value'],
  ['generate --config --json', '--config needs a value'],
  ['generate --watch --check', 'cannot be combined'],
  ['generate src', "Unexpected argument 'src'."],
  ['import --out x', 'import needs a FILE.'],
  ['import a.xml', 'import needs --out DIR.'],
  ['scaffold --out a --out b', '--out is given twice.'],
  ['scaffold --out a --tables ,', '--tables names no table.'],
  ['migration', 'migration needs a NAME.'],
  ['migration add users', "Unexpected argument 'users'."],
])('`tybatis %s` is a wrong call', async (call, message) => {
  const outcome = await tybatis(ROOT, ...call.split(' ').filter(Boolean));
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
