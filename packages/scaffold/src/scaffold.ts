import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../compiler/src/database/setup.js';
import { UnreadableFile } from '../../compiler/src/read/source-files.js';
import type { DatabaseId } from '../../runtime/src/statement.js';
import { allMembers, isEdited, parseFile, Unmergeable } from './merge/members.js';
import { merge, stamp } from './merge/merge.js';
import { type Run, runCommand, startOf } from './run.js';
import { mapperFile } from './source/file.js';
import { Plan } from './source/plan.js';
import { buildModel, faultOf } from './tables/model.js';
import { selectTargets, type Target } from './tables/select.js';
import type { ScaffoldRequest, ScaffoldResult } from './types.js';
import { writeSource } from './write-source.js';

type Outcome = 'created' | 'merged' | 'unchanged' | 'skipped';

/** Writes a model and a mapper for each table of the configured database, and merges into those already written. */
export async function scaffold(request: ScaffoldRequest): Promise<ScaffoldResult> {
  const { tables, dryRun = false, onProgress, signal } = request;
  const out = resolve(request.cwd ?? '.', request.out);
  const outcomes: Record<Outcome, string[]> = { created: [], merged: [], unchanged: [], skipped: [] };
  signal?.throwIfAborted();
  const verdict = await runCommand(request, async (run) => {
    const named = [...(tables ?? []), ...(run.config.scaffold?.include ?? [])].filter((name) => name.includes('.'));
    const schemas = [
      ...Object.keys(run.config.scaffold?.schemas ?? {}),
      ...named.flatMap((name) => name.split('.', 1)),
    ];
    const { dialect, ...catalog } = await run.catalog(schemas);
    const targets = selectTargets(catalog, out, tables, run);
    if (run.failed) return;
    if (targets.length === 0) {
      run.report({ code: 'TB1511', severity: 'warning', at: run.nowhere, message: 'There is no table to scaffold.' });
    }
    for (const [index, target] of targets.entries()) {
      // Lets a signal handler or a progress bar run.
      await setImmediate();
      signal?.throwIfAborted();
      const source = await sourceFor(target, dialect, run);
      outcomes[source === undefined ? 'skipped' : update(target.file, source, dryRun, run)].push(target.file);
      onProgress?.({ table: target.path.join('.'), done: index + 1, total: targets.length });
    }
  });
  return { ...verdict, ...outcomes };
}

async function sourceFor(target: Target, dialect: DatabaseId, run: Run): Promise<string | undefined> {
  const plugins = run.config.scaffold?.plugins ?? [];
  const model = buildModel(target, dialect, run);
  let fault: string | undefined;
  try {
    for (const plugin of plugins) await plugin.model?.(model);
    fault = faultOf(model, target);
    if (fault === undefined) {
      let source = mapperFile(new Plan(model, target, dialect, run.config.root));
      for (const plugin of plugins) source = plugin.source ? await plugin.source(source, model) : source;
      if (typeof source === 'string') return stamp(source);
      fault = "a plugin's 'source' returned no text";
    }
  } catch (error) {
    if (error instanceof Unmergeable) fault = `as the config and the plugins make its source, ${error.message}`;
    else if (plugins.length > 0) fault = `a plugin failed: ${messageOf(error)}`;
    else throw error;
  }
  const message = `The ${target.table.kind} '${target.table.name}' is not scaffolded: ${fault}.`;
  run.report({ code: 'TB1513', at: run.setting(), message });
  return undefined;
}

function update(file: string, source: string, dryRun: boolean, run: Run): Outcome {
  let existing = '';
  try {
    existing = existsSync(file) ? readExactly(file, run) : '';
    const isNew = existing.trim() === '';
    const text = isNew ? source : merge(existing, source);
    if (text !== existing && !dryRun && !writeSource(file, text, run)) return 'skipped';
    if (text !== source) reportEdited(file, dryRun ? existing : text, run);
    return isNew ? 'created' : text === existing ? 'unchanged' : 'merged';
  } catch (error) {
    if (error instanceof UnreadableFile) run.report(error.problem);
    else if (!(error instanceof Unmergeable)) throw error;
    else {
      const at = { ...startOf(file), offset: offsetAsRead(existing, error.offset) };
      const message = `The file cannot be merged, and is left as it is: ${error.message}.`;
      run.report({ code: 'TB1514', at, message, suggestion: error.suggestion });
    }
    return 'skipped';
  }
}

/** With its byte-order mark and its line ends, which `SourceFiles` takes away after it has checked the file. */
function readExactly(file: string, run: Run): string {
  run.files.read(file);
  run.files.forget(file);
  const bytes = readFileSync(file);
  const text = bytes.toString();
  if (text.includes('\0') || !Buffer.from(text).equals(bytes))
    throw new Unmergeable('it is not UTF-8', 0, 'Save it as UTF-8.');
  return text;
}

function reportEdited(file: string, text: string, run: Run): void {
  for (const { name, marker } of allMembers(parseFile(text)).filter(isEdited)) {
    run.report({
      code: 'TB1515',
      severity: 'warning',
      at: { file, offset: offsetAsRead(text, marker?.start ?? 0), length: '@Generated'.length },
      message: `'${name}' was edited after it was generated, so it is kept as it is.`,
      suggestion: 'Remove its @Generated tag to make it yours, or only the digits after the tag to have it replaced.',
    });
  }
}

/** An offset into the exact text, as one into the text that `SourceFiles` gives. */
function offsetAsRead(text: string, offset: number): number {
  return text.slice(0, offset).replace(/^\ufeff|\r(?=\n)/g, '').length;
}
