import type { MaybePromise } from '../result.js';
import type { Arguments } from '../statement.js';
import { andThen } from './and-then.js';
import type { Call } from './call.js';
import { insertForKeys, returnedKey } from './keys.js';
import { runWrite } from './procedure.js';
import { writeWithSelectKey } from './select-key.js';

export function write(call: Call, args: Arguments): MaybePromise<unknown> {
  const { keys, kind, returns } = call.statement;
  if (keys && (keys.select || kind !== 'procedure')) {
    const writing = keys.select ? writeWithSelectKey(call, args, keys, keys.select) : insertForKeys(call, args, keys);
    return andThen(writing, (inserted) => {
      const counted = countResult(call, inserted.count);
      return returns === 'key' ? returnedKey(call, inserted.keys[0]) : counted;
    });
  }
  const result = runWrite(call, call.build(args));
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
