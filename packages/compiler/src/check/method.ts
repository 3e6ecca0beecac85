import type { CompiledMethod, CompiledStatement } from '../model/compiled.js';
import type { MapperInterface, MethodSignature, Parameter } from '../model/signature.js';
import type { StatementSource } from '../model/statement.js';
import type { Validation } from '../model/types.js';
import { findTag, unquoteName, wordsOf } from '../read/typescript/tag-arguments.js';
import type { CheckContext } from './context.js';
import { planCall } from './signature/call.js';
import { checkKeys } from './signature/keys.js';
import { type CallPlan, type CallRequest, listElement } from './signature/request.js';
import { cacheOf, timeoutOf } from './signature/settings.js';
import { sqlFacts } from './signature/sql-facts.js';
import { checkTemplate, referencedNames } from './template/index.js';

export interface MethodRequest {
  readonly mapper: MapperInterface;
  readonly method: MethodSignature;
  readonly sources: readonly StatementSource[];
  readonly validate: Validation | undefined;
  readonly context: CheckContext;
}

/** Checks a signature against each of its statements. Unset when no call fits it. */
export function checkMethod({ mapper, method, sources, validate, context }: MethodRequest): CompiledMethod | undefined {
  // One variant may well need a parameter that another does not.
  const used = new Set<number>();
  const variants = sources.map((source) => {
    const bodies = [source.body, source.keys?.select?.statement.body ?? []];
    const referenced = new Set(bodies.flatMap((body) => [...referencedNames(body)]));
    // A method that returns a cursor's rows reads them with the cursor's map.
    const resultMaps = source.resultMaps ?? source.cursors?.map(({ map }) => map);
    const request = {
      method,
      source: { ...source, resultMaps },
      facts: sqlFacts(source, context.dialect),
      referenced,
      validate,
      context,
    };
    const plan = planCall(request);
    // Without a plan the SQL is checked all the same, so that one run shows every mistake.
    const canCheck = plan || !findTag(method.tags, 'Batch');
    return {
      plan,
      statement: canCheck ? checkStatement(request, plan ?? { call: { method: 'call' } }, mapper, used) : undefined,
    };
  });
  const call = variants[0]?.plan?.call;
  if (!call || variants.some(({ plan }) => !plan)) return undefined;
  for (const { plan, statement } of variants) {
    if (!statement || plan?.call.method === call.method) continue;
    const message = `The databaseId variants of ${context.id} differ in kind: one is ${call.method}, this one ${plan?.call.method}.`;
    context.report({ code: 'TB1003', at: statement.at, message, suggestion: 'Give each a method of its own.' });
  }
  reportUnusedParameters(method, used, sources, context);
  return {
    name: method.name,
    parameters: method.parameters,
    call,
    statements: variants.flatMap(({ statement }) => statement ?? []),
  };
}

export function hasTag(name: string, method: MethodSignature, mapper: MapperInterface): boolean {
  return [method.tags, method.inheritedTags, mapper.tags].some((tags) => findTag(tags, name));
}

function checkStatement(
  request: CallRequest,
  plan: CallPlan,
  mapper: MapperInterface,
  used: Set<number>,
): CompiledStatement {
  const { method, source, facts, context } = request;
  const rowsAt = plan.call.method === 'executeBatch' ? plan.call.rowsAt : undefined;
  const parameters = sqlParameters(request, plan, rowsAt);
  const root = parameters.find(({ index }) => index === rowsAt);
  const compile = ({ at, notation, kind, body, timeoutMs }: StatementSource): CompiledStatement => {
    const checked = checkTemplate(body, { parameters, root, notation, kind }, context);
    for (const index of checked.used) used.add(index);
    return {
      id: context.id,
      at,
      notation,
      kind,
      owner: { mapper: mapper.ref, method: method.name, rowsAt },
      parameters,
      body: checked.body,
      maxUnfiltered: hasTag('AllRows', method, mapper) ? undefined : checked.maxUnfiltered,
      timeoutMs,
      unchecked: findTag(method.tags, 'Unchecked') !== undefined,
    };
  };
  const keys = checkKeys(request, plan, parameters, compile);
  for (const { index } of plan.consumed ?? []) used.add(index);
  if (keys?.targets) used.add(keys.targets.parameter);
  const cache = cacheOf(request, plan, mapper);
  // With `flushes`, even none, the session tells its cache of a SELECT, and the cache knows which functions write.
  const mayWrite =
    facts.onlyCallsFunction &&
    !facts.writes &&
    !cache &&
    source.kind === 'select' &&
    plan.call.method !== 'queryForStream';
  const notNull = method.tags.filter((tag) => tag.name === 'NotNull');
  return {
    ...compile({ ...source, kind: source.kind === 'select' ? (facts.writeCall ?? 'select') : source.kind }),
    databaseId: source.databaseId,
    result: plan.result,
    returns: plan.returns,
    procedure: plan.procedure,
    keys,
    timeoutMs: timeoutOf(request, mapper),
    cache,
    flushes: source.flushes?.length ? source.flushes : mayWrite ? [] : undefined,
    aliases: source.notation === 'tag' || source.id === context.id ? undefined : [source.id],
    notNull: notNull.length > 0 ? notNull.flatMap(wordsOf).map(({ text }) => unquoteName(text)) : undefined,
  };
}

/** The parameters that the SQL sees: none that only the call takes, and one row of a batch in place of the array. */
function sqlParameters({ method, referenced }: CallRequest, plan: CallPlan, rowsAt: number | undefined): Parameter[] {
  return method.parameters
    .filter((parameter) => !plan.consumed?.includes(parameter) || referenced.has(parameter.name))
    .map((parameter) => {
      const row = parameter.index === rowsAt && listElement(parameter.use);
      return row ? { ...parameter, use: row } : parameter;
    });
}

function reportUnusedParameters(
  method: MethodSignature,
  used: ReadonlySet<number>,
  sources: readonly StatementSource[],
  context: CheckContext,
): void {
  for (const { name, index, at, use } of method.parameters) {
    if (used.has(index) || name.startsWith('_')) continue;
    // An untyped parameter object is what Java passes to any statement, whether or not that reads it.
    const isLoose = use.type.kind === 'any' || (use.type.kind === 'object' && use.type.index !== undefined);
    if (isLoose && method.parameters.length === 1 && sources[0]?.notation !== 'tag') continue;
    const paging = /^(?:skip|max|offset|limit|take)$/.test(name)
      ? ' To page a list, end the parameters with `skip, max`.'
      : '';
    context.report({
      code: 'TB1004',
      at,
      message: `The SQL of ${context.id} does not use the parameter '${name}'.`,
      suggestion: `Use it as #{${name}}, remove it, or rename it _${name}.${paging}`,
    });
  }
}
