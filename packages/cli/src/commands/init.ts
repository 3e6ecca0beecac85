import { initProject } from '../../../scaffold/src/init/index.js';
import { EXIT, type ExitStatus } from '../command.js';
import { printFiles } from '../report.js';
import { paint, print } from '../terminal.js';

export function runInit(): ExitStatus {
  const { created, kept, addedScript, nextSteps } = initProject(process.cwd());
  printFiles('created', created);
  printFiles('kept', kept);
  if (addedScript) print(`${paint('green', 'added')} the script "${addedScript}" to package.json`);
  print(`\n${paint('bold', 'Next:')}`);
  for (const [index, step] of nextSteps.entries()) print(`  ${index + 1}. ${step}`);
  return EXIT.ok;
}
