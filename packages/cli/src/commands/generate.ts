import type { GenerateResult, Progress } from '../../../compiler/src/generate-types.js';
import { generate } from '../../../compiler/src/index.js';
import type { ExitStatus } from '../command.js';
import { count, printDiagnostics, printSummary, statusOf } from '../report.js';
import { progress } from '../terminal.js';

export interface GenerateCall {
  check: boolean | undefined;
  json: boolean | undefined;
  config: string | undefined;
  database: boolean;
}

const PHASES = { read: 'Reading mappers', check: 'Checking', write: 'Writing' };

export async function runGenerate(call: GenerateCall): Promise<ExitStatus> {
  const result = await generate({ ...call, onProgress: showProgress });
  printResult(result, call, 0);
  return statusOf(result.diagnostics);
}

export function showProgress({ phase, done, total }: Progress): void {
  progress.show(PHASES[phase], done, total);
}

export function printResult(result: GenerateResult, call: GenerateCall, startedAt: number): void {
  printDiagnostics(result.diagnostics, call.json);
  if (call.json) return;
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(2);
  printSummary(result.diagnostics, [...describe(result, call), `(${seconds}s)`]);
}

function describe(result: GenerateResult, call: GenerateCall): string[] {
  const { mappers, statements, removed } = result;
  if (mappers > 0)
    return [
      `${count(mappers, 'mapper')} with ${count(statements, 'statement')}: ${describeFiles(result, call)}.`,
      describeSchemaCheck(result, call),
    ].filter(Boolean);
  const cleaned = removed.length > 0 ? [`Removed ${count(removed.length, 'file')}.`] : [];
  return result.ok ? ['No mappers found: tag an interface with @Mapper in a *.mapper.ts file.', ...cleaned] : cleaned;
}

function describeFiles({ written, unchanged, removed }: GenerateResult, { check }: GenerateCall): string {
  if (check) return `${count(unchanged.length, 'file')} up to date`;
  return [
    `${count(written.length, 'file')} written`,
    unchanged.length > 0 && `${unchanged.length} unchanged`,
    removed.length > 0 && `${removed.length} removed`,
  ]
    .filter(Boolean)
    .join(', ');
}

function describeSchemaCheck({ schema, ok }: GenerateResult, { database }: GenerateCall): string {
  if (schema) {
    const checked = `${count(schema.statements, 'statement')} in ${count(schema.variants, 'variant')}`;
    return `Checked ${checked} against the schema; ${schema.unchecked} could not be checked.`;
  }
  if (!database) return 'Schema check skipped.';
  return ok ? 'No schema check: the config names no schema.' : '';
}
