import type { Executor } from '../mapper.js';
import type { SessionControl } from '../session/session-types.js';
import type { Arguments, DatabaseId, Statement } from '../statement.js';

/** `rowsAt` is set for a `@Batch` method. */
type Answer = (statement: Statement, args: Arguments, rowsAt?: number) => unknown;

/** An executor with no database: every call gives what `answer` gives, and a stream what `answerStream` gives. */
export function fakeExecutor(
  control: SessionControl,
  databaseId: DatabaseId | undefined,
  answer: Answer,
  answerStream = answer,
): Executor {
  const call = (statement: Statement, args: Arguments): never => answer(statement, args) as never;
  return {
    databaseId,
    control,
    queryForObject: call,
    queryForList: call,
    queryForMap: call,
    queryForPage: call,
    queryForStream: (statement, args) => answerStream(statement, args) as never,
    insert: call,
    update: call,
    delete: call,
    executeBatch: (statement, args, rowsAt) => answer(statement, args, rowsAt) as never,
    call,
  };
}
