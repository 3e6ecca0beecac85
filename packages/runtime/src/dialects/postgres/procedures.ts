import type { Call } from '../../operations/call.js';
import { findColumn } from '../../operations/find-column.js';
import type { RawValue, ResultSet } from '../../result.js';
import { commaList, compose } from '../../sql/excerpt.js';
import { escapeQuestionMarks } from '../../sql/tokenise.js';
import type { Query } from '../../statement.js';
import type { Invocation, ProcedureOutcome } from '../operation-support.js';

/** PostgreSQL gives a routine's outputs as one row, and its result sets as rows or as cursors to fetch. */
export function callProcedure(call: Call, query: Query, invocation: Invocation | undefined): Promise<ProcedureOutcome> {
  // Holding the connection through the look-ups keeps the call's place among those of its transaction.
  return call.pinned((pinned) => callRoutine(pinned, query, invocation));
}

async function callRoutine(call: Call, query: Query, invocation: Invocation | undefined): Promise<ProcedureOutcome> {
  const native = invocation ? await nativeCall(call, invocation) : query;
  const run = async (on: Call): Promise<ProcedureOutcome> => unpack(on, await on.run(native), invocation);
  // A cursor lives only inside a transaction, but a procedure that commits must be called outside one.
  const opensCursors = await call.remember(`cursors of ${native.sql}`, async () =>
    (await call.describe(native.sql)).some((column) => column.kind === 'cursor'),
  );
  return opensCursors ? call.atomically(run) : run(call);
}

async function nativeCall(call: Call, { routine, name, arguments: args }: Invocation): Promise<Query> {
  if (routine === 'procedure' || (routine === 'either' && (await isProcedure(call, name)))) {
    return compose`CALL ${name.sql}(${commaList(args)})`;
  }
  return compose`SELECT * FROM ${name.sql}(${commaList(args.filter(({ output }) => output?.mode !== 'OUT'))})`;
}

async function isProcedure(call: Call, { sql, name, schema }: Invocation['name']): Promise<boolean> {
  return call.remember(`kind of ${sql}`, async () => {
    const functions = await call.lookUp({
      sql: `SELECT 1 FROM pg_proc JOIN pg_namespace ON pg_namespace.oid = pronamespace
        WHERE prokind <> 'p' AND proname = ? AND coalesce(nspname = ?, pg_function_is_visible(pg_proc.oid))`,
      values: [name, schema ?? null],
    });
    return functions.rows.length === 0;
  });
}

async function unpack(call: Call, result: ResultSet, invocation: Invocation | undefined): Promise<ProcedureOutcome> {
  const names = invocation?.outputs.length ? outputNames(call, result, invocation) : undefined;
  const resultSets: ProcedureOutcome['resultSets'][number][] = [];
  const cursors = result.columns.flatMap((column, index) => (column.kind === 'cursor' ? [index] : []));
  for (const row of cursors.length > 0 ? result.rows : []) {
    for (const index of cursors) {
      resultSets.push({ ...(await fetchCursor(call, row[index] ?? null)), name: names?.[index] });
    }
  }
  if (!names) {
    const isResultSet = cursors.length === 0 && result.columns.length > 0;
    return { count: countOf(result), outputs: undefined, resultSets: isResultSet ? [result] : resultSets };
  }
  const isValue = (_: unknown, index: number): boolean => names[index] !== undefined && !cursors.includes(index);
  const outputs = {
    columns: result.columns.map((column, index) => ({ ...column, name: names[index] ?? '' })).filter(isValue),
    rows: result.rows.map((row) => row.filter(isValue)),
  };
  return { count: 0, outputs, resultSets };
}

/** PostgreSQL does not count a routine's writes, but a function may return a count of its own. */
function countOf({ columns, rows }: ResultSet): number {
  const isInteger = columns.length === 1 && columns[0]?.kind === 'integer' && rows.length === 1;
  return isInteger ? Number(rows[0]?.[0]) : 0;
}

/** The output that each column of the routine's row belongs to. */
function outputNames(call: Call, { columns, rows }: ResultSet, invocation: Invocation): (string | undefined)[] {
  const { outputs, arguments: args } = invocation;
  if (rows.length !== 1) {
    throw call.error('BAD_RESULT', `the routine gave ${rows.length} rows, where its OUT parameters need one`);
  }
  const labels = new Map(args.map(({ output, label }) => [output, label]));
  if (columns.length === outputs.length && !outputs.some((output) => labels.get(output))) {
    return outputs.map((output) => output.name);
  }
  const names: (string | undefined)[] = [];
  for (const output of outputs) {
    const index = findColumn(columns, labels.get(output) ?? output.name);
    if (index === undefined) {
      const known = columns.map((column) => column.name).join(', ');
      throw call.error('BAD_RESULT', `cannot tell which of the routine's outputs (${known}) is '${output.name}'`);
    }
    names[index] = output.name;
  }
  return names;
}

async function fetchCursor(call: Call, name: RawValue): Promise<ResultSet> {
  if (name === null) return { columns: [], rows: [] };
  const cursor = escapeQuestionMarks(call.dialect.quoteIdentifier(String(name)));
  const { columns, rows } = await call.run({ sql: `FETCH ALL FROM ${cursor}`, values: [] });
  // A later call in the same transaction may open a cursor of the same name.
  await call.run({ sql: `CLOSE ${cursor}`, values: [] });
  return { columns, rows };
}
