import type { ResultModel } from '../../model/result.js';
import type { Parameter, Tag } from '../../model/signature.js';
import type { Location } from '../../model/source-text.js';
import type { TypeUse } from '../../model/types.js';
import { findTag, reportBadArgument, unquoteName, wordsOf } from '../../read/typescript/tag-arguments.js';
import { checkMapResult, checkResult } from '../result/index.js';
import { absentOf, type CallPlan, type CallRequest, isScalar, listElement, misfit, required } from './request.js';

/** The call for a method that reads its statement's rows. */
export function planRead(request: CallRequest): CallPlan | undefined {
  const { wrapper, use } = request.method.returns;
  if (wrapper === 'stream') return withRows(request, use, { call: { method: 'queryForStream' } });
  if (wrapper === 'page') return planPage(request);
  if (use.type.kind === 'nothing') {
    return misfit(
      request,
      'the statement gives rows',
      'Return Promise<T>, Promise<T | null> or Promise<T[]>, or use @Update to ignore them.',
    );
  }
  const element = listElement(use);
  if (element) return planList(request, element);
  if (use.type.kind === 'map' && !use.conversion) return planMap(request, use.type.key, use.type.value);
  if (use.type.kind === 'array' && !use.conversion)
    return misfit(request, 'rows do not come as a Set', 'Return Promise<T[]>.');
  return withRows(request, use, { call: { method: 'queryForObject', absent: absentOf(use) } });
}

/** Checks how a row becomes a `row`. `resultSet` picks among a procedure's result maps. */
export function checkRows(request: CallRequest, row: TypeUse, resultSet = 0): ResultModel | undefined {
  return checkResult(resultRequest(request, row, resultSet), request.context);
}

function resultRequest(
  { method, source, validate, context }: CallRequest,
  row: TypeUse,
  resultSet = 0,
): Parameters<typeof checkResult>[0] {
  // For an object, null in the type speaks of a missing row. For a value, it also speaks of NULL.
  const isObject =
    !row.conversion &&
    (row.type.kind === 'object' ||
      (row.type.kind === 'union' && row.type.members.every(({ kind }) => kind === 'object')));
  return {
    row: isObject ? required(row) : row,
    at: method.returns.at,
    notation: source.notation,
    resultMap: source.resultMaps?.[resultSet],
    columns: method.tags.filter((tag) => tag.name === 'Result').flatMap((tag) => resultColumns(tag, context.report)),
    validate,
  };
}

function resultColumns(
  tag: Tag,
  report: CallRequest['context']['report'],
): { property: string; column: string; at: Location }[] {
  const words = wordsOf(tag);
  if (words.length === 0) reportBadArgument(tag, tag.at, 'needs an argument', 'property=column', report);
  return words.flatMap(({ text, at }) => {
    const [, property, column] = /^(.+?)\s*=\s*(.+)$/s.exec(text) ?? [];
    if (property && column) return { property: unquoteName(property), column: unquoteName(column), at };
    reportBadArgument(tag, at, `cannot read '${text}'`, 'property=column', report);
    return [];
  });
}

function withRows(request: CallRequest, row: TypeUse, plan: CallPlan): CallPlan {
  return { ...plan, result: checkRows(request, row) };
}

function planList(request: CallRequest, element: TypeUse): CallPlan | undefined {
  const consumed = trailing(request, 'skip', 'max');
  const [skip, max] = consumed;
  if (!skip || !max || consumed.some(({ name }) => request.referenced.has(name))) {
    return withRows(request, element, { call: { method: 'queryForList' } });
  }
  checkPaging(request, consumed);
  return withRows(request, element, {
    call: { method: 'queryForList', range: { skip: skip.index, max: max.index } },
    consumed,
  });
}

function planPage(request: CallRequest): CallPlan | undefined {
  const consumed = [...trailing(request, 'pageSize', 'page'), ...trailing(request, 'pageSize')];
  const [pageSize, page] = consumed;
  if (!pageSize)
    return misfit(request, 'a Page needs its size', 'End the parameters with `pageSize: number, page?: number`.');
  checkPaging(request, consumed);
  const call = { method: 'queryForPage', pageSize: pageSize.index, page: page?.index } as const;
  return withRows(request, request.method.returns.use, { call, consumed });
}

function checkPaging({ facts, source, context }: CallRequest, parameters: readonly Parameter[]): void {
  const obstacle =
    source.kind === 'procedure'
      ? 'calls a procedure'
      : facts.writes
        ? 'writes'
        : facts.isSeveral
          ? 'is several statements'
          : undefined;
  for (const { name, at, use, index } of parameters) {
    if (obstacle && index === parameters[0]?.index) {
      const message = `${context.id} cannot be paged, because it ${obstacle}.`;
      context.report({ code: 'TB1006', at, message, suggestion: 'Page a single SELECT, or return the whole list.' });
    } else if (!isScalar(use, 'number') && use.type.kind !== 'any' && use.type.kind !== 'choice') {
      context.report({
        code: 'TB1006',
        at,
        message: `'${name}' counts rows or pages, but is ${use.text}.`,
        suggestion: 'Declare it as a number.',
      });
    }
  }
}

function planMap(request: CallRequest, key: TypeUse, value: TypeUse): CallPlan | undefined {
  const { method, context } = request;
  const tag = findTag(method.tags, 'MapKey');
  const words = tag ? wordsOf(tag) : [];
  if (tag && (words.length === 0 || words.length > 2)) {
    reportBadArgument(tag, tag.at, 'takes one or two property names', 'id, or as @MapKey id name', context.report);
    return undefined;
  }
  const consumed = tag ? [] : [...trailing(request, 'keyProp', 'valueProp'), ...trailing(request, 'keyProp')];
  const [keyProp, valueProp] = tag
    ? words.map(({ text, at }) => ({ name: unquoteName(text), at }))
    : consumed.map((parameter) => ({ parameter }));
  if (!keyProp)
    return misfit(
      request,
      'nothing says what keys the Map',
      'Add @MapKey property, or a trailing `keyProp` parameter.',
    );
  const given = (prop: typeof keyProp): string | number => ('name' in prop ? prop.name : prop.parameter.index);
  return {
    call: { method: 'queryForMap', key: given(keyProp), value: valueProp && given(valueProp) },
    consumed,
    result: checkMapResult({ ...resultRequest(request, value), key, keyProp, valueProp }, context),
  };
}

/** The method's last parameters, if they have these names. */
function trailing({ method }: CallRequest, ...names: string[]): Parameter[] {
  const last = method.parameters.slice(-names.length);
  return names.every((name, index) => last[index]?.name === name) ? last : [];
}
