import type { Parameter } from '../../model/signature.js';
import { findTag } from '../../read/typescript/tag-arguments.js';
import { planProcedure } from './procedure-call.js';
import { planRead } from './read-call.js';
import { type CallPlan, type CallRequest, listElement, misfit } from './request.js';
import { planBatch, planWrite } from './write-call.js';

/** The session call that a method's signature picks for its statement. Unset when that was reported as a misfit. */
export function planCall(request: CallRequest): CallPlan | undefined {
  const plan = pickCall(request);
  if (plan) reportIdleTags(request, plan);
  return plan;
}

/** The array that `@Batch` runs over. */
function batchRows({ method, context }: CallRequest): Parameter | undefined {
  const tag = findTag(method.tags, 'Batch');
  if (!tag) return undefined;
  const [rows, other] = method.parameters.filter((parameter) => listElement(parameter.use));
  if (rows && !other) return rows;
  context.report({
    code: 'TB1016',
    at: other?.at ?? tag.at,
    message: `@Batch needs exactly one array parameter, but ${context.id} has ${other ? 'several' : 'none'}.`,
    suggestion: 'Take the rows as one array, and write the SQL for one of them.',
  });
  return undefined;
}

function pickCall(request: CallRequest): CallPlan | undefined {
  const { method, source, facts, context } = request;
  const { wrapper, use } = method.returns;
  if (wrapper === 'none') {
    if (use.type.kind === 'unsupported')
      return misfit(request, use.type.reason, 'Return a Promise or an AsyncIterable.');
    return misfit(request, 'a mapper method is asynchronous', `Return Promise<${use.text}>.`);
  }
  const keyTag = findTag(method.tags, 'GeneratedKey');
  const writeTag = keyTag ?? findTag(method.tags, 'Batch');
  const canBatch = source.kind === 'procedure' ? facts.outputs.length === 0 : facts.writeCall !== undefined;
  if (writeTag && (keyTag ? facts.writeCall !== 'insert' : !canBatch)) {
    const message = `@${writeTag.name} is for ${keyTag ? 'an INSERT' : 'a write or a procedure without outputs'}, which ${context.id} is not.`;
    context.report({ code: 'TB1016', at: writeTag.at, message, suggestion: 'Remove the tag.' });
    return undefined;
  }
  if (findTag(method.tags, 'Batch')) {
    const rows = batchRows(request);
    return rows && planBatch(request, rows.index);
  }
  if (source.kind === 'procedure') return planProcedure(request);
  return facts.writeCall ? planWrite(request, facts.writeCall) : planRead(request);
}

/** A tag that the chosen call would ignore is a mistake. */
function reportIdleTags({ method, context }: CallRequest, plan: CallPlan): void {
  for (const tag of method.tags) {
    const needsMap = tag.name === 'MapKey' && plan.call.method !== 'queryForMap';
    const needsRows = ['Result', 'Validate'].includes(tag.name) && plan.returns !== undefined;
    if (!needsMap && !needsRows) continue;
    const message = `@${tag.name} has no effect, because ${context.id} returns no ${needsMap ? 'Map' : 'rows'}.`;
    context.report({ code: 'TB1016', at: tag.at, message, suggestion: 'Remove the tag, or change the return type.' });
  }
}
