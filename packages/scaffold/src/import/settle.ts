import { compileUnits, type Unit, type UnitContext } from '../../../compiler/src/build/unit.js';
import type { SchemaChecker } from '../../../compiler/src/check/schema/index.js';
import type { ImportStyle } from '../../../compiler/src/emit/imports.js';
import type { CompiledMapper, CompiledMethod } from '../../../compiler/src/model/compiled.js';
import { isError, type Problem } from '../../../compiler/src/model/problem.js';
import type { Run } from '../run.js';
import { writeSource } from '../write-source.js';
import { Declarations } from './declarations.js';
import { type Draft, type Method, rowsType } from './methods.js';
import { printMapper } from './print.js';

const RAW_SQL = 'TB1123';

/**
 * Writes the drafts, compiles them as `generate` would, and corrects them until nothing is wrong. The compiler thereby
 * decides which methods need a tag, and what it would refuse is loosened or left out.
 */
export async function settle(
  drafts: readonly Draft[],
  context: UnitContext,
  schema: SchemaChecker | undefined,
  run: Run,
): Promise<{ written: readonly Draft[]; declarations: Declarations }> {
  const texts = new Map<Draft, string>();
  const passed = new Set<Method>();
  let style: ImportStyle = 'js';
  for (;;) {
    const declarations = new Declarations(drafts);
    const changed: Draft[] = [];
    for (const draft of drafts) {
      const text = printMapper(draft, declarations, style);
      if (texts.get(draft) === text) continue;
      if (!writeSource(draft.path, text, run)) return { written: [...texts.keys()], declarations };
      texts.set(draft, text);
      run.files.forget(draft.path);
      changed.push(draft);
    }
    if (changed.length === 0) return { written: drafts, declarations };
    const paths = changed.map(({ path }) => path);
    context.program.invalidate(paths);
    for (const [index, unit] of compileUnits(paths, context).entries()) {
      style = unit.importStyle;
      await correct(changed[index] as Draft, unit, schema, passed, run);
    }
  }
}

async function correct(
  draft: Draft,
  { problems, mappers: [mapper] }: Unit,
  schema: SchemaChecker | undefined,
  passed: Set<Method>,
  run: Run,
): Promise<void> {
  const errors = problems.filter(isError);
  for (const error of errors) if (error.method === undefined) run.report(error);
  for (const method of draft.methods) {
    const own = errors.filter((error) => error.method === method.name);
    const compiled = mapper?.methods.find(({ name }) => name === method.name);
    if (own[0] && !loosen(method, own)) {
      own.forEach(run.report);
      draft.leftOut.set(method.name, own[0]);
      draft.methods = draft.methods.filter((other) => other !== method);
    } else if (mapper && compiled && !passed.has(method)) {
      passed.add(method);
      method.allRows = compiled.statements.some(({ maxUnfiltered }) => maxUnfiltered !== undefined);
      method.unchecked = schema && (await refusalOf(mapper, compiled, schema));
    }
  }
}

/** Takes the next step that might answer a method's errors. False when there is none. */
function loosen(method: Method, errors: readonly Problem[]): boolean {
  const { parameter, count } = method;
  if (!method.allowRawSql && errors.some(({ code }) => code === RAW_SQL)) {
    method.allowRawSql = true;
    return true;
  }
  if (errors.some(({ code }) => code.startsWith('TB12'))) {
    const loose = count && rowsType(['unknown'], count);
    if (loose && !method.isResultLoose) {
      Object.assign(method, { returns: loose, isResultLoose: true });
      return true;
    }
  }
  if (parameter?.type === 'unknown') return false;
  method.parameter = { name: parameter?.name ?? 'params', optional: parameter?.optional ?? true, type: 'unknown' };
  return true;
}

async function refusalOf(
  mapper: CompiledMapper,
  method: CompiledMethod,
  schema: SchemaChecker,
): Promise<Problem | undefined> {
  const problems: Problem[] = [];
  await schema.check({ ...mapper, methods: [method] }, (problem) => problems.push(problem));
  return problems.find(isError);
}
