import type { Notation } from '../../model/statement.js';
import { pathText, type ValueNode } from '../../model/template.js';
import { fit, type Slot, slotOfColumn, suitableType } from './conversions.js';
import type { Finding } from './finding.js';
import type { Inspection } from './inspector.js';

/** Checks each bound value against the column that it meets, or else against the type that the database expects. */
export function checkParameters(
  { placeholders }: Inspection,
  values: readonly ValueNode[],
  notation: Notation,
  untypedDates: boolean,
): Finding[] {
  return placeholders.flatMap((placeholder, index): Finding | [] => {
    const node = values[index];
    const target = targetOf(placeholder);
    if (!node?.value || !target || node.options.mode === 'OUT') return [];
    const verdict = fit(node.value, target.slot, { direction: 'bind', untypedDates });
    // A type that the database infers may come from a cast, which says that the value is known to convert.
    if (verdict === 'fits' || (verdict === 'doubtful' && !placeholder.counterpart)) return [];
    const { expression } = node;
    return {
      code: 'TB1424',
      // JDBC converts these, so mappers that come from Java often rely on it.
      severity: verdict === 'doubtful' && notation !== 'tag' ? 'warning' : 'error',
      at: node.at,
      message: `'${pathText(expression)}' is ${expression.use?.text ?? 'of another type'}, but ${target.expectation}.`,
      suggestion: `Pass ${suitableType(target.slot)}, cast it in the SQL, or give its type a @Handler.`,
    };
  });
}

function targetOf({
  counterpart,
  inferred,
}: Inspection['placeholders'][number]): { slot: Slot; expectation: string } | undefined {
  if (counterpart === 'row count')
    return { slot: { kind: 'integer', typeName: 'integer' }, expectation: 'it counts rows' };
  const origin = counterpart?.origin;
  if (!origin) return inferred && { slot: inferred, expectation: `the database expects ${inferred.typeName} here` };
  const declared = slotOfColumn(origin);
  return {
    slot: declared.kind === 'unknown' && inferred ? inferred : declared,
    expectation: `the column ${origin.table.name}.${origin.column.name} is ${declared.typeName}`,
  };
}
