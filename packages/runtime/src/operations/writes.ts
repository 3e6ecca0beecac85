import type { MaybePromise } from '../result.js';
import type { Arguments } from '../statement.js';
import { andThen } from './and-then.js';
import type { Call } from './call.js';
import { insertWithKeys, returnedKey } from './keys.js';
import { runProcedure } from './procedure.js';

export function write(call: Call, args: Arguments): MaybePromise<unknown> {
  const { keys, kind, returns } = call.statement;
  if (keys && (keys.select || kind !== 'procedure')) {
    return andThen(insertWithKeys(call, args, keys), (inserted) => {
      const counted = countResult(call, inserted.count);
      return returns === 'key' ? returnedKey(call, inserted.keys[0]) : counted;
    });
  }
  const query = call.build(args);
  const running: MaybePromise<{ count: number }> = kind === 'procedure' ? runProcedure(call, query) : call.run(query);
  return andThen(running, ({ count }) => countResult(call, count));
}

/** What a method returns for a write that matched `count` rows. */
export function countResult(call: Call, count: number): number | boolean | undefined {
  call.count = count;
  const { returns } = call.statement;
  return returns === 'void' ? undefined : returns === 'boolean' ? count > 0 : count;
}
