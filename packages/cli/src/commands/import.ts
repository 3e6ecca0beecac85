import { importXml } from '../../../scaffold/src/import/index.js';
import type { ExitStatus } from '../command.js';
import { count, printDiagnostics, printFiles, printSummary, shortPath, statusOf } from '../report.js';
import { paint, print } from '../terminal.js';

export async function runImport(options: Parameters<typeof importXml>[0], json = false): Promise<ExitStatus> {
  const { diagnostics, notes, written, kept, statements, methods } = await importXml(options);
  printDiagnostics(diagnostics, json);
  if (json) return statusOf(diagnostics);
  printFiles('created', written);
  printFiles('kept', kept);
  for (const { file, message } of notes) print(`${paint('yellow', 'note')} ${shortPath(file)}: ${message}`);
  printSummary(diagnostics, [
    written.length === 0 && kept.length > 0
      ? 'Nothing was imported, because the mappers exist. Remove one to have it written again.'
      : `Imported ${methods} of ${count(statements, 'statement')} into ${count(written.length, 'file')}.`,
    ...(written.length > 0 ? ['Next, run tybatis generate.'] : []),
  ]);
  return statusOf(diagnostics);
}
