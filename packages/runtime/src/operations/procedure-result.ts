import { looseName } from '../rows/column-names.js';
import type { Arguments } from '../statement.js';
import type { Call } from './call.js';
import { runProcedure } from './procedure.js';
import { mapRows } from './results.js';
import { writeBack } from './write-back.js';
import { countResult } from './writes.js';

/** A procedure whose method returns an object of its outputs and result sets, or a tuple of result sets. */
export async function callForResult(call: Call, args: Arguments): Promise<unknown> {
  const query = call.build(args);
  const outcome = await runProcedure(call, query);
  const counted = countResult(call, outcome.count);
  const { outputs, resultSets = [] } = call.statement.procedure ?? {};

  const fills = ({ name }: { name?: string | undefined }, property: string | undefined): boolean =>
    name !== undefined && property !== undefined && looseName(name) === looseName(property);
  const unclaimed = outcome.resultSets.filter((set) => !resultSets.some(({ property }) => fills(set, property)));
  const lists: unknown[][] = [];
  for (const { property, rows } of resultSets) {
    const set = outcome.resultSets.find((candidate) => fills(candidate, property)) ?? unclaimed.shift();
    if (!set) {
      const counts = `expected ${resultSets.length} result sets but the procedure gave ${outcome.resultSets.length}`;
      throw call.error('BAD_RESULT', counts);
    }
    const list = await mapRows(call, query, set, rows);
    const target = query.outputs?.find(({ name }) => name === set.name)?.target;
    if (target) writeBack(target.object, target.path, list);
    lists.push(list);
  }

  if (call.statement.returns === 'void' || (!outputs && lists.length === 0)) return counted;
  if (!outputs && resultSets[0]?.property === undefined) return lists;
  const [result = {}] = outputs && outcome.outputs ? await mapRows(call, query, outcome.outputs, outputs) : [];
  for (const [index, { property }] of resultSets.entries()) if (property) writeBack(result, [property], lists[index]);
  return result;
}
