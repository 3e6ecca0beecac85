import type { SessionControl, TransactionOptions } from '../session/session-types.js';

/** Runs `work` in a real transaction, rolls that back whatever happens, and gives what `work` gave. */
export async function withRollback<T>(
  session: SessionControl,
  work: () => T | Promise<T>,
  { isolation }: Pick<TransactionOptions, 'isolation'> = {},
): Promise<T> {
  const undo = new Error('rolled back by withRollback');
  let result: T | undefined;
  try {
    await session.transaction(
      async () => {
        result = await work();
        throw undo;
      },
      { isolation },
    );
  } catch (error) {
    if (error !== undo) throw error;
  }
  return result as T;
}
