import { type ScaffoldRequest, type ScaffoldResult, scaffold } from '../../../scaffold/src/index.js';
import { EXIT, type ExitStatus } from '../command.js';
import { count, printDiagnostics, printFiles, printSummary, statusOf } from '../report.js';
import { interruption, printError, progress } from '../terminal.js';

export async function runScaffold(request: ScaffoldRequest, json = false): Promise<ExitStatus> {
  const signal = interruption();
  try {
    const result = await scaffold({
      ...request,
      signal,
      onProgress: ({ table, done, total }) => progress.show(table, done, total),
    });
    printDiagnostics(result.diagnostics, json);
    if (!json) printResult(result, request.dryRun);
    return statusOf(result.diagnostics);
  } catch (error) {
    if (!signal.aborted) throw error;
    printError('Interrupted. No file is half written: run it again to finish.');
    return EXIT.interrupted;
  }
}

function printResult({ diagnostics, created, merged, unchanged, skipped }: ScaffoldResult, dryRun = false): void {
  printFiles(dryRun ? 'would create' : 'created', created);
  printFiles(dryRun ? 'would merge' : 'merged', merged);
  const tally = `${count(created.length, 'file')} created, ${merged.length} merged, ${unchanged.length} unchanged`;
  const sentences = [`${tally}${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}.`];
  if (dryRun) sentences.push('This was a dry run: nothing was written.');
  else if (created.length + merged.length > 0) sentences.push('Next, run tybatis generate.');
  printSummary(diagnostics, sentences);
}
