import type { Call } from '../../operations/call.js';
import type { Result, ResultSet } from '../../result.js';
import { commaList, compose } from '../../sql/excerpt.js';
import type { Output, Query } from '../../statement.js';
import type { Invocation, ProcedureOutcome } from '../operation-support.js';

/** MySQL passes outputs in variables, which belong to a connection, so a call keeps its connection to itself. */
export async function callProcedure(
  call: Call,
  query: Query,
  invocation: Invocation | undefined,
): Promise<ProcedureOutcome> {
  if (!invocation) return outcomeOf(await call.run(query), undefined);
  const { routine, name, arguments: args, outputs } = invocation;
  if (routine === 'function') {
    if (args.some(({ output }) => output)) throw call.error('CONFIG', 'a MySQL function cannot have OUT parameters');
    const result = await call.run(compose`SELECT ${name.sql}(${commaList(args)})`);
    return outputs.length > 0
      ? { count: 0, outputs: named(result, outputs), resultSets: [] }
      : { count: 0, outputs: undefined, resultSets: [result] };
  }

  const variable = (output: Output): string => `@tybatis_${outputs.indexOf(output) + 1}`;
  const passed = args.map((arg) => (arg.output ? compose`${variable(arg.output)}` : arg));
  const native = compose`CALL ${name.sql}(${commaList(passed)})`;
  if (outputs.length === 0) return outcomeOf(await call.run(native), undefined);

  // OUT variables are set too, so that none can keep what an earlier call left in it.
  const inputs = args.flatMap((arg) => (arg.output ? [compose`${variable(arg.output)} = ${arg}`] : []));
  return call.pinned(async (pinned) => {
    await pinned.lookUp(compose`SET ${commaList(inputs)}`);
    const result = await pinned.run(native);
    const values = await pinned.lookUp(compose`SELECT ${outputs.map(variable).join(', ')}`);
    return outcomeOf(result, named(values, outputs));
  });
}

function outcomeOf(result: Result, outputs: ResultSet | undefined): ProcedureOutcome {
  return { count: result.count, outputs, resultSets: result.resultSets ?? (result.columns.length > 0 ? [result] : []) };
}

function named({ columns, rows }: ResultSet, outputs: readonly Output[]): ResultSet {
  return { columns: columns.map((column, index) => ({ ...column, name: outputs[index]?.name ?? column.name })), rows };
}
