import type { MaybePromise } from '../result.js';
import type { Arguments } from '../statement.js';
import type { Call } from './call.js';
import { insertWithKeys, returnedKey } from './keys.js';
import { runProcedure } from './procedure.js';

export function write(call: Call, args: Arguments): MaybePromise<unknown> {
  const { keys, kind, returns } = call.statement;
  if (keys && (keys.select || kind !== 'procedure')) {
    return insertWithKeys(call, args, keys).then((key) =>
      returns === 'key' ? returnedKey(call, key) : countResult(call, call.count),
    );
  }
  const query = call.build(args);
  const result = kind === 'procedure' ? runProcedure(call, query) : call.run(query);
  return result instanceof Promise
    ? result.then(({ count }) => countResult(call, count))
    : countResult(call, result.count);
}

/** What a method returns for a write that matched `count` rows. */
export function countResult(call: Call, count: number): number | boolean | undefined {
  call.count = count;
  const { returns } = call.statement;
  return returns === 'void' ? undefined : returns === 'boolean' ? count > 0 : count;
}
