import { type MigrationRequest, writeMigration } from '../../../scaffold/src/index.js';
import type { ExitStatus } from '../command.js';
import { count, printDiagnostics, printFiles, printSummary, statusOf } from '../report.js';
import { print } from '../terminal.js';

export async function runMigration(request: MigrationRequest, json = false): Promise<ExitStatus> {
  const { ok, diagnostics, file, changes } = await writeMigration(request);
  printDiagnostics(diagnostics, json);
  if (json) return statusOf(diagnostics);
  if (file) {
    printFiles('created', [file]);
    for (const change of changes) print(`  ${change}`);
    printSummary(diagnostics, [`Wrote ${count(changes.length, 'change')}. Read the migration, then run it with Knex.`]);
  } else printSummary(diagnostics, [ok ? 'There is nothing to migrate.' : 'No migration was written.']);
  return statusOf(diagnostics);
}
