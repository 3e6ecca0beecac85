import { globSync } from 'tinyglobby';
import { ts } from 'ts-morph';
import type { Problem } from '../../../compiler/src/model/problem.js';
import { UnreadableFile } from '../../../compiler/src/read/source-files.js';
import { TypeScriptProgram } from '../../../compiler/src/read/typescript/program.js';
import { TypeReader } from '../../../compiler/src/read/typescript/type-reader.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import type { Run } from '../run.js';
import type { ModelTable } from './model-table.js';
import { readModel } from './read-model.js';

interface Reading {
  readonly models: ModelTable[];
  readonly problems: Problem[];
  sawUnresolved: boolean;
}

const NEVER = ['**/node_modules/**', '**/*.d.{ts,mts,cts}', '**/*.gen.{ts,mts,cts}'];

/** Every `@Table` model of the project, one for each table. */
export function findModels(dialect: DatabaseId, run: Run): ModelTable[] {
  const { root, scaffold } = run.config;
  const paths = globSync(scaffold?.models ?? ['**/*.{ts,mts,cts}'], { cwd: root, absolute: true, ignore: NEVER })
    .sort()
    .filter((path) => mentionsTable(path, run));
  const program = new TypeScriptProgram(run.config, run.files);
  const quick = readModels(program, paths, dialect, false);
  // Global types take long to load, so they are read only for a name that did not resolve without them.
  const { models, problems } = quick.sawUnresolved ? readModels(program, paths, dialect, true) : quick;
  run.problems.push(...problems);
  return oneForEachTable(models, run);
}

function readModels(
  program: TypeScriptProgram,
  paths: readonly string[],
  dialect: DatabaseId,
  whole: boolean,
): Reading {
  const reading: Reading = { models: [], problems: [], sawUnresolved: false };
  program.load(paths, whole);
  for (const path of paths) {
    const problems = program.problems(path);
    reading.problems.push(...problems);
    if (problems.length > 0) continue;
    const reader = new TypeReader(program.program(path), (problem) => reading.problems.push(problem));
    for (const node of program.sourceFile(path).statements) {
      if (!ts.isInterfaceDeclaration(node) && !ts.isClassDeclaration(node) && !ts.isTypeAliasDeclaration(node))
        continue;
      const model = readModel(node, reader, dialect);
      if (model) reading.models.push(model);
    }
    reading.sawUnresolved ||= reader.sawUnresolved;
  }
  return reading;
}

function mentionsTable(path: string, run: Run): boolean {
  try {
    // Another library's decorator starts its line.
    return /\*[^\n]*@Table\b|@Table\b(?!\()/.test(run.files.read(path));
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    if (run.files.display(path).includes('@Table')) run.report(error.problem);
    return false;
  }
}

/** A scaffolded model only mirrors the database, so it gives way to one that a person wrote. */
function oneForEachTable(models: readonly ModelTable[], run: Run): ModelTable[] {
  const chosen = new Map<string, ModelTable>();
  for (const model of models.toSorted((a, b) => Number(a.scaffolded) - Number(b.scaffolded))) {
    const key = JSON.stringify([model.schema, model.name]);
    const rival = chosen.get(key);
    if (!rival) chosen.set(key, model);
    else if (rival.scaffolded === model.scaffolded) {
      run.report({
        code: 'TB1521',
        at: model.at,
        message: `The table '${model.name}' already has a model, in ${rival.at.file}.`,
        suggestion: "Remove @Table from one of them, or narrow 'scaffold.models' in the config.",
      });
    }
  }
  return [...chosen.values()];
}
