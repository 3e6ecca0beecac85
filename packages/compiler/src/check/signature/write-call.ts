import type { TypeUse } from '../../model/types.js';
import { findTag } from '../../read/typescript/tag-arguments.js';
import { checkRows, planRead } from './read-call.js';
import { type CallPlan, type CallRequest, isScalar, listElement, misfit } from './request.js';

const COUNT_TYPES = 'Promise<void>, Promise<number> for the rows matched, or Promise<boolean>';

/** What a write resolves to when it is declared as `use`, if that is a way of telling the rows matched. */
export function countKind(use: TypeUse): 'void' | 'count' | 'boolean' | undefined {
  if (use.type.kind === 'nothing') return 'void';
  if (use.type.kind === 'any' || isScalar(use, 'number')) return 'count';
  return isScalar(use, 'boolean') ? 'boolean' : undefined;
}

/** The call for an INSERT, UPDATE or DELETE. */
export function planWrite(request: CallRequest, method: 'insert' | 'update' | 'delete'): CallPlan | undefined {
  const { wrapper, use } = request.method.returns;
  const returns = wrapper === 'promise' ? countKind(use) : undefined;
  if (returnsKey(request, returns)) {
    if (wrapper === 'promise' && isKey(use)) return { call: { method: 'insert' }, returns: 'key', key: use };
    return misfit(
      request,
      'it returns one generated key',
      "Return the key's type, such as Promise<number>, or add @Batch for many.",
    );
  }
  if (request.facts.givesRows && returns !== 'void' && !request.source.keys) return planRead(request);
  if (returns) return { call: { method }, returns };
  return misfit(request, 'the statement gives no rows', `Return ${COUNT_TYPES}; or add a RETURNING clause.`);
}

/** The call for `@Batch`, whose rows are the parameter at `rowsAt`. */
export function planBatch(request: CallRequest, rowsAt: number): CallPlan | undefined {
  const { wrapper, use } = request.method.returns;
  const call = { method: 'executeBatch', rowsAt } as const;
  const element = wrapper === 'promise' ? listElement(use) : undefined;
  const returns = wrapper === 'promise' ? countKind(use) : undefined;
  if (returnsKey(request, element ? undefined : (returns ?? 'void')) && (element || hasKeyTag(request))) {
    if (element && isKey(element)) return { call, returns: 'key', key: element };
    return misfit(request, 'a batch returns a key for each row', 'Return an array of keys, such as Promise<number[]>.');
  }
  if (returns) return { call, returns };
  if (element && request.facts.givesRows) return { call, result: checkRows(request, element) };
  return misfit(
    request,
    'the batch gives no rows',
    `Return ${COUNT_TYPES}; or add @GeneratedKey or a RETURNING clause.`,
  );
}

function hasKeyTag({ method }: CallRequest): boolean {
  return findTag(method.tags, 'GeneratedKey') !== undefined;
}

/** iBATIS's insert returns what its `<selectKey>` read. MyBatis's returns the count. */
function returnsKey(request: CallRequest, returns: ReturnType<typeof countKind>): boolean {
  const { notation, keys } = request.source;
  return (
    hasKeyTag(request) || (notation === 'ibatis' && keys !== undefined && returns !== 'void' && returns !== 'boolean')
  );
}

function isKey(use: TypeUse): boolean {
  return (
    use.conversion !== undefined || (['scalar', 'union', 'any'].includes(use.type.kind) && !isScalar(use, 'boolean'))
  );
}
