import { compileUnits, type Unit, type UnitContext } from '../../../compiler/src/build/unit.js';
import type { SchemaChecker } from '../../../compiler/src/check/schema/index.js';
import { isSafeToPaste } from '../../../compiler/src/check/template/uses.js';
import type { ImportStyle } from '../../../compiler/src/emit/imports.js';
import type { CompiledMapper, CompiledMethod } from '../../../compiler/src/model/compiled.js';
import { isError, type Problem } from '../../../compiler/src/model/problem.js';
import { nestedSelects } from '../../../compiler/src/model/result.js';
import { allNodes } from '../../../compiler/src/model/template.js';
import type { Run } from '../run.js';
import { writeSource } from '../write-source.js';
import { Declarations } from './declarations.js';
import { type Draft, type Method, rowsType } from './methods.js';
import { printMapper } from './print.js';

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
  let style: ImportStyle = 'js';
  for (let unsettled = drafts; ; ) {
    const declarations = new Declarations(drafts);
    for (const draft of drafts) {
      const text = printMapper(draft, declarations, style);
      if (texts.get(draft) === text) continue;
      if (!writeSource(draft.path, text, run)) return { written: [...texts.keys()], declarations };
      texts.set(draft, text);
      run.files.forget(draft.path);
      context.program.invalidate([draft.path]);
    }
    if (unsettled.length === 0) return { written: drafts, declarations };
    const units = compileUnits(
      unsettled.map(({ path }) => path),
      context,
    );
    const corrected: Draft[] = [];
    for (const [index, unit] of units.entries()) {
      const draft = unsettled[index] as Draft;
      style = unit.importStyle;
      if (correct(draft, unit, run)) corrected.push(draft);
      else for (const mapper of unit.mappers) await tag(draft, mapper, schema);
    }
    unsettled = corrected;
  }
}

/** Answers each method's errors, and says whether there were any. */
function correct(draft: Draft, { problems }: Unit, run: Run): boolean {
  const errors = problems.filter(isError);
  for (const error of errors) if (error.method === undefined) run.report(error);
  const faulty = draft.methods.filter(({ name }) => errors.some(({ method }) => method === name));
  for (const method of faulty) {
    const own = errors.filter((error) => error.method === method.name);
    if (loosen(method, own)) continue;
    own.forEach(run.report);
    draft.leftOut.set(method.name, own[0] as Problem);
    draft.methods = draft.methods.filter((other) => other !== method);
  }
  return faulty.length > 0;
}

/** Gives up the inferred result or parameter. False when there is nothing left to give up. */
function loosen(method: Method, errors: readonly Problem[]): boolean {
  const { parameter, count, isResultLoose } = method;
  if (count && !isResultLoose && errors.some(({ code }) => code.startsWith('TB12'))) {
    method.returns = rowsType(['unknown'], count);
    method.isResultLoose = true;
    return true;
  }
  if (parameter?.type === 'unknown') return false;
  method.parameter = { name: parameter?.name ?? 'params', optional: parameter?.optional ?? true, type: 'unknown' };
  return true;
}

async function tag(draft: Draft, mapper: CompiledMapper, schema: SchemaChecker | undefined): Promise<void> {
  for (const compiled of mapper.methods) {
    const method = draft.methods.find(({ name }) => name === compiled.name) as Method;
    const problems: Problem[] = [];
    await schema?.check({ ...mapper, methods: [compiled] }, (problem) => problems.push(problem));
    method.unchecked = problems.find(isError);
    method.allRows =
      method.mayLackFilter && compiled.statements.some(({ maxUnfiltered }) => maxUnfiltered !== undefined);
    method.allowRawSql &&= !pastesOnlyNumbers(compiled);
  }
}

/** What a key's select or a nested select pastes is not looked into. */
function pastesOnlyNumbers({ statements }: CompiledMethod): boolean {
  return statements.every(({ body, keys, result, procedure }) => {
    if (keys?.select || procedure || (result && nestedSelects(result).length > 0)) return false;
    return [...allNodes(body)].every(
      (node) => node.kind !== 'raw' || (node.expression.use !== undefined && isSafeToPaste(node.expression.use)),
    );
  });
}
