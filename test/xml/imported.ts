import { type ImportOptions, type ImportResult, importXml } from 'tybatis/scaffold';
import type { Project } from '../support/project.js';

/** Imports into the project's `out` folder, and fails on any error. */
export async function importInto(
  project: Project,
  files: string[],
  options: Partial<ImportOptions> = {},
): Promise<ImportResult> {
  const result = await importXml({ cwd: project.root, files, out: 'out', ...options });
  const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0)
    throw new Error(errors.map(({ file, line, message }) => `${file}:${line} ${message}`).join('\n'));
  return result;
}

/** The method or the property that each note of a kind is about. */
export function noted({ notes }: ImportResult, kind: ImportResult['notes'][number]['kind']): string[] {
  return notes.filter((note) => note.kind === kind).map(({ message }) => message.split(' ')[0]!);
}

/** A config that checks against the database of a test. */
export function configFor({ dialect, url }: { dialect: string; url: string }): Record<string, string> {
  return { 'tybatis.config.json': JSON.stringify({ database: { dialect, url } }) };
}
