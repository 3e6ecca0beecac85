import { resolve } from 'node:path';
import { SchemaChecker } from '../../../compiler/src/check/schema/index.js';
import { Tables } from '../../../compiler/src/check/schema/structure/tables.js';
import type { Catalog } from '../../../compiler/src/database/catalog/index.js';
import { namesSchema } from '../../../compiler/src/database/open.js';
import type { Problem } from '../../../compiler/src/model/problem.js';
import type { XmlMapper } from '../../../compiler/src/model/statement.js';
import { TypeScriptProgram } from '../../../compiler/src/read/typescript/program.js';
import { XmlLibrary } from '../../../compiler/src/read/xml/index.js';
import { lexicons } from '../../../runtime/src/sql/lexicon.js';
import { type Run, runCommand } from '../run.js';
import type { ImportOptions, ImportResult } from './import-types.js';
import { draftMappers } from './methods.js';
import { notesOf } from './notes.js';
import { settle } from './settle.js';
import { chooseTargets, findInputs } from './targets.js';

export type { ImportNote, ImportOptions, ImportResult } from './import-types.js';

const NO_CATALOG: Catalog = { defaultSchema: '', tables: [] };

/** Writes a typed mapper file for each MyBatis 3 or iBATIS 2 file that has none yet. The XML is only read. */
export async function importXml(options: ImportOptions): Promise<ImportResult> {
  const result: Omit<ImportResult, 'ok' | 'diagnostics'> = {
    notes: [],
    written: [],
    kept: [],
    statements: 0,
    methods: 0,
  };
  const outcome = await runCommand(options, async (run) => {
    const { config, files } = run;
    const cwd = resolve(options.cwd ?? '.');
    const xml = new XmlLibrary(config, files);
    const inputs = findInputs(options.files, cwd, run);
    xml.know(inputs);
    const problems: Problem[] = [];
    const mappers = inputs.flatMap((file) => xml.mapper(file, (problem) => problems.push(problem)) ?? []);
    // A shell's `*.xml` takes in the configuration too.
    for (const problem of problems) run.report(mappers.length > 0 ? softened(problem, 'TB1304') : problem);
    const { targets, kept } = chooseTargets(mappers, resolve(cwd, options.out), run);
    result.kept = kept;
    if (targets.length === 0) return;
    for (const target of targets) reportStatements(target.xml, run);

    const dialect = config.database?.dialect;
    const asksDatabase = options.database !== false && namesSchema(config.database);
    const catalog = asksDatabase ? await run.catalog([]) : NO_CATALOG;
    const drafts = draftMappers(targets, new Tables(catalog, lexicons[dialect ?? 'sqlite']), dialect);
    const schema = asksDatabase ? await SchemaChecker.open(config, files, run.report) : undefined;
    try {
      const context = { program: new TypeScriptProgram(config, files), xml, dialect };
      const { written, declarations } = await settle(drafts, context, schema, run);
      for (const draft of written) {
        result.written.push(draft.path);
        result.notes.push(...notesOf(draft, declarations));
        result.statements += draft.xml.statements.size;
        result.methods += draft.methods.length;
      }
    } finally {
      await schema?.close();
    }
  });
  return { ...outcome, ...result };
}

/** A reference to what only Java declares is no fault of the file's, so it costs a method but does not fail the import. */
function reportStatements({ problems }: XmlMapper, run: Run): void {
  for (const problem of [...problems.values()].flat()) run.report(softened(problem, 'TB1314'));
}

function softened(problem: Problem, code: Problem['code']): Problem {
  return problem.code === code ? { ...problem, severity: 'warning' } : problem;
}
