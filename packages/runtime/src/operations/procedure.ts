import type { Invocation, ProcedureOutcome } from '../dialects/operation-support.js';
import type { MaybePromise, ResultSet } from '../result.js';
import { Excerpts } from '../sql/excerpt.js';
import { parseRoutineCall } from '../sql/routine-call.js';
import { isSymbol } from '../sql/tokenise.js';
import type { Query } from '../statement.js';
import type { Call } from './call.js';
import { checkWritable, writeBack } from './write-back.js';

const NO_ROWS: ResultSet = { columns: [], rows: [] };

/** Calls a procedure, and writes its outputs back to the argument where XML asks for that. */
export async function runProcedure(call: Call, query: Query): Promise<ProcedureOutcome> {
  const { callProcedure } = call.dialect.operations;
  if (!callProcedure) throw call.error('CONFIG', `${call.dialect.databaseId} has no stored procedures`);
  const outputs = query.outputs ?? [];
  for (const { target } of outputs) if (target) checkWritable(call, target.object, target.path);
  const invocation = invocationOf(call, query);
  if (outputs.length !== (invocation?.outputs.length ?? 0)) {
    throw call.error('CONFIG', 'each OUT parameter must be an argument of its own in one CALL or {call ...}');
  }

  const outcome = await callProcedure(call, query, invocation);
  const { columns, rows } = outcome.outputs ?? NO_ROWS;
  for (const { name, target } of outputs) {
    const index = columns.findIndex((column) => column.name === name);
    const column = columns[index];
    if (target && column) writeBack(target.object, target.path, call.decode(target.type, column, rows[0]?.[index]));
  }
  return outcome;
}

/** Runs a write of any kind, for the rows that it matched. */
export function runWrite(call: Call, query: Query): MaybePromise<{ readonly count: number }> {
  return call.statement.kind === 'procedure' ? runProcedure(call, query) : call.run(query);
}

/** What a method that reads rows gets from a procedure: its first result set, or else its outputs as one row. */
export async function procedureRows(call: Call, query: Query): Promise<ResultSet> {
  const { resultSets, outputs } = await runProcedure(call, query);
  return resultSets[0] ?? outputs ?? NO_ROWS;
}

function invocationOf(call: Call, query: Query): Invocation | undefined {
  const [part, another] = call.parts(query);
  const parsed = part && !another ? parseRoutineCall(part) : undefined;
  if (!part || !parsed) return undefined;
  const excerpts = new Excerpts(part, query.values);
  const outputAt = new Map(query.outputs?.map((output) => [output.index, output]));
  const args = parsed.arguments.map((span) => {
    const { sql, values } = excerpts.of(span);
    const [first, second, third] = part.tokens.slice(span.from, span.to);
    const isLabelled =
      (isSymbol(second, '=') && isSymbol(third, '>')) || (isSymbol(second, ':') && isSymbol(third, '='));
    const output = values.length === 1 ? outputAt.get(excerpts.valueIndex(span.from)) : undefined;
    return { sql, values, output, label: isLabelled ? first?.value : undefined };
  });
  const returned = parsed.routine === 'function' ? outputAt.get(0) : undefined;
  const outputs = [returned, ...args.map((arg) => arg.output)].filter((output) => output !== undefined);
  return { routine: parsed.routine, name: parsed.name, arguments: args, outputs };
}
