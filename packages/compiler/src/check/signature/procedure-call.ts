import { looseName } from '../../../../runtime/src/rows/column-names.js';
import type { CompiledProcedure } from '../../model/compiled.js';
import { pathText, type ValueNode } from '../../model/template.js';
import { ANY, type ObjectType, type TypeUse } from '../../model/types.js';
import { checkRows, planRead } from './read-call.js';
import { type CallPlan, type CallRequest, listElement, misfit, propertyUse, required } from './request.js';
import { countKind } from './write-call.js';

const CALLS_BY_NAME = [
  [/^(?:insert|create)/, 'insert'],
  [/^(?:update|save)/, 'update'],
  [/^(?:delete|remove)/, 'delete'],
  [/^(?:select|query|fetch|get)/, 'read'],
] as const;

/** The call for a procedure: by its outputs if it has any, else by the method's name, else by its return type. */
export function planProcedure(request: CallRequest): CallPlan | undefined {
  const { method, facts, source } = request;
  const { wrapper, use } = method.returns;
  if (source.cursors?.length && wrapper === 'promise' && countKind(use) === 'void') {
    return { ...voidCall, procedure: { outputs: undefined, resultSets: checkCursors(request) } };
  }
  const procedure = wrapper === 'promise' && !use.conversion ? checkComposite(request, use) : undefined;
  if (procedure) return { call: { method: 'call' }, procedure };

  const returns = wrapper === 'promise' ? countKind(use) : undefined;
  const named = CALLS_BY_NAME.find(([prefix]) => prefix.test(method.name))?.[1];
  // XML writes outputs back to the argument. An annotation can only return them.
  const returnsOutput = facts.outputs.length > 0 && source.notation === 'tag' && returns !== 'void';
  if (returnsOutput && facts.outputs.length > 1 && use.type.kind !== 'any') {
    const names = facts.outputs.map(outputName).join(', ');
    return misfit(request, 'the procedure has several outputs', `Return an object with the properties ${names}.`);
  }
  if (returns === 'void' && named === 'read' && source.notation !== 'tag') return voidCall;
  if (returnsOutput || named === 'read') return planRead(request);
  if (named && returns) return { call: { method: named }, returns };
  if (named && source.notation === 'tag') {
    const suggestion = 'Return Promise<void>, or start the name with select, query, fetch or get to read rows.';
    return misfit(request, `its name makes it ${named === 'delete' ? 'a' : 'an'} ${named}`, suggestion);
  }
  if (!returns || source.resultMaps?.length || source.resultType)
    return returns === 'void' ? voidCall : planRead(request);
  if (returns === 'void' || source.notation !== 'tag') return { call: { method: 'call' }, returns };
  request.context.report({
    code: 'TB1007',
    at: method.at,
    message: `The name '${method.name}' does not say whether ${use.text} is the procedure's result or the rows that it matched.`,
    suggestion: 'Start it with select, query, fetch or get; or with insert, create, update, save, delete or remove.',
  });
  return undefined;
}

const voidCall: CallPlan = { call: { method: 'call' }, returns: 'void' };

/** Cursors that XML writes back to the argument, each read as the list that its property is declared as. */
function checkCursors(request: CallRequest): CompiledProcedure['resultSets'] {
  const { method, source } = request;
  return (source.cursors ?? []).flatMap(({ node, map }) => {
    const property = outputName(node);
    const path = pathText(node.expression).split('.');
    const named = path.length > 1 ? method.parameters.find(({ name }) => name === path[0]) : undefined;
    const start = (named ?? method.parameters[0])?.use;
    const list = path.slice(named ? 1 : 0).reduce((use, step) => use && propertyUse(use, step), start);
    const result = checkRows(
      { ...request, source: { ...source, resultMaps: [map] } },
      (list && listElement(list)) ?? ANY,
    );
    return result ? { property, result } : [];
  });
}

/** A tuple of result sets, or an object of outputs and result sets. Unset for any other type. */
function checkComposite(request: CallRequest, use: TypeUse): CompiledProcedure | undefined {
  const resultSets = (sets: readonly { name?: string; use: TypeUse }[]): CompiledProcedure['resultSets'] =>
    sets.flatMap(({ name, use: set }, index) => {
      const result = checkRows(request, listElement(set) ?? set, index);
      return result ? { property: name, result } : [];
    });
  const { type } = use;
  if (type.kind === 'tuple' && type.elements.every(listElement)) {
    return { outputs: undefined, resultSets: resultSets(type.elements.map((element) => ({ use: element }))) };
  }
  if (type.kind !== 'object') return undefined;
  const outputs = request.facts.outputs.map((node) => looseName(outputName(node)));
  const isOutput = ({ name }: { name: string }): boolean => outputs.includes(looseName(name));
  // An output that is a list of objects is a cursor. One that is a list of values is an array.
  const sets = type.properties.filter((property) => {
    const element = listElement(property.use);
    return element && (element.type.kind === 'object' || !isOutput(property));
  });
  const values = type.properties.filter((property) => !sets.includes(property));
  const holdsOutputs =
    request.source.notation === 'tag'
      ? outputs.length > 0
      : !request.source.resultMaps?.length && values.some(isOutput);
  if (!holdsOutputs && (values.length > 0 || sets.length === 0)) return undefined;
  for (const property of values.filter((value) => !isOutput(value) && !value.omittable && !value.column)) {
    misfit(
      request,
      `'${property.name}' is not an output of the procedure`,
      `Add #{${property.name}, mode=OUT}, or remove the property.`,
    );
  }
  const row: ObjectType = sets.length === 0 ? type : { ...type, ref: undefined, class: undefined, properties: values };
  const rowRequest = {
    ...request,
    source: { ...request.source, resultMaps: [] },
    validate: sets.length === 0 ? request.validate : undefined,
  };
  return {
    outputs:
      values.length > 0 || sets.length === 0 ? checkRows(rowRequest, { ...required(use), type: row }) : undefined,
    resultSets: resultSets(sets),
  };
}

function outputName({ expression }: ValueNode): string {
  return 'name' in expression ? expression.name : '';
}
