import type { CompiledKeys, CompiledStatement } from '../../model/compiled.js';
import { didYouMean } from '../../model/problem.js';
import type { Parameter } from '../../model/signature.js';
import type { Location } from '../../model/source-text.js';
import type { KeySource, StatementSource } from '../../model/statement.js';
import { ANY, type TypeUse, type ValueModel } from '../../model/types.js';
import { findTag, nameIn } from '../../read/typescript/tag-arguments.js';
import { valueOf } from '../value.js';
import { absentOf, type CallPlan, type CallRequest, propertyUse, required } from './request.js';

/** A `keyProperty`, found in the parameters. */
interface KeyTarget {
  readonly parameter: number;
  /** From the parameter to the object, or the collection of objects, that takes the key. */
  readonly ownerPath: readonly string[];
  readonly path: readonly string[];
  readonly use: TypeUse;
}

/** The keys that a write returns or writes back. `compile` compiles a `<selectKey>` against the same parameters. */
export function checkKeys(
  request: CallRequest,
  plan: CallPlan,
  parameters: readonly Parameter[],
  compile: (source: StatementSource) => CompiledStatement,
): CompiledKeys | undefined {
  const { method, source, context } = request;
  const keys = source.keys;
  const tag = findTag(method.tags, 'GeneratedKey');
  const tagged = tag && nameIn(tag, 'column', context.report);
  const at = tagged?.at ?? keys?.at;
  if (!at) return undefined;

  const targets = (keys?.properties ?? []).map((property) => keys && findTarget(property, keys, parameters, request));
  const columns = (targets.length > 0 ? targets : [undefined]).map((target, index) => {
    const named = (index === 0 ? tagged?.text : undefined) ?? keys?.columns[index];
    const isOnlyColumn = keys?.select && targets.length <= 1;
    const returned = index === 0 && plan.key?.type.kind !== 'any' ? plan.key : undefined;
    return {
      name: isOnlyColumn && !named ? undefined : (named ?? target?.path.at(-1)),
      guessed: named === undefined,
      value: keyValue(returned ?? target?.use ?? ANY, at, request),
      path: target?.path,
    };
  });
  const [first] = targets;
  return {
    at,
    columns,
    absent: plan.key && absentOf(plan.key),
    select: keys?.select && { order: keys.select.order, statement: compile(keys.select.statement) },
    targets: first && { parameter: first.parameter, path: first.ownerPath },
  };
}

function keyValue(use: TypeUse, at: Location, { context }: CallRequest): ValueModel {
  const value = valueOf(required(use));
  if (value) return value;
  context.report({
    code: 'TB1017',
    at,
    message: `A key cannot be read as ${use.text}.`,
    suggestion: 'Use number, bigint or string.',
  });
  return { kind: 'any' };
}

function findTarget(
  property: string,
  keys: KeySource,
  parameters: readonly Parameter[],
  { context }: CallRequest,
): KeyTarget | undefined {
  const refuse = (fault: string, suggestion: string | undefined): undefined => {
    context.report({
      code: 'TB1017',
      at: keys.at,
      message: `The keyProperty '${property}' of ${context.id} ${fault}.`,
      suggestion,
    });
  };
  const [head = '', ...tail] = property.split('.');
  const sole = parameters.length === 1 ? parameters[0] : undefined;
  const soleNames =
    sole?.use.type.kind === 'array' || sole?.use.type.kind === 'any' ? ['list', 'collection', 'array'] : [];
  const named = parameters.find(
    ({ name }, index) => head === name || head === `param${index + 1}` || soleNames.includes(head),
  );
  const prefixed = tail.length > 0 && named && !(sole && hasProperty(sole.use, head));
  const parameter = prefixed ? named : sole;
  if (!parameter) {
    if (parameters.length === 0)
      return refuse('has no parameter to be written to', 'Take the inserted object as a parameter.');
    return refuse('does not say which parameter takes the key', `Write it as '${parameters[0]?.name}.${property}'.`);
  }
  const steps = prefixed ? tail : [head, ...tail];
  let use = parameter.use;
  let ownerLength = 0;
  for (const [index, step] of steps.entries()) {
    if (use.type.kind === 'array') [use, ownerLength] = [use.type.element, index];
    if (use.type.kind === 'any') ownerLength = index;
    const next = propertyUse(use, step);
    if (!next) {
      const names = use.type.kind === 'object' ? use.type.properties.map(({ name }) => name) : [];
      return refuse(`is not a property of ${use.text}`, didYouMean(step, names) ?? `Take an object with '${step}'.`);
    }
    use = next;
  }
  return { parameter: parameter.index, ownerPath: steps.slice(0, ownerLength), path: steps.slice(ownerLength), use };
}

function hasProperty({ type }: TypeUse, name: string): boolean {
  return type.kind === 'object' && type.properties.some((property) => property.name === name);
}
