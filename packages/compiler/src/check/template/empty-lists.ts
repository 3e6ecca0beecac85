import type { Report } from '../../model/problem.js';
import { allExpressions, allNodes, type Expression, pathText, type SqlNode } from '../../model/template.js';
import { expressionsOf } from './names.js';

/** An `open` that starts a whole condition. NOT IN is right to vanish with its list. */
const STARTS_FILTER = /^(?:(?:AND|OR|WHERE|HAVING)\b|\S.*\sIN\s*\($)/is;
const EXCLUDES = /\bNOT\s+IN\s*\($/i;

/** Warns of a `<foreach open="AND id IN (">` whose collection no test measures: an empty one drops the filter. */
export function warnOfDroppedFilters(body: readonly SqlNode[], report: Report): void {
  const nodes = [...allNodes(body)];
  const measured = new Set(nodes.flatMap(expressionsOf).flatMap(allExpressions).flatMap(measuredPath));
  for (const node of nodes) {
    if (node.kind !== 'foreach') continue;
    const open = node.open.trim();
    const name = pathText(node.collection);
    if (!STARTS_FILTER.test(open) || EXCLUDES.test(open) || measured.has(name)) continue;
    report({
      code: 'TB1130',
      severity: 'warning',
      at: node.at,
      message: `When '${name}' is empty this <foreach> writes nothing, which drops the filter instead of matching no row.`,
      suggestion: `Write IN (#{${name}}), or say what an empty list means with <if test="${name}.size() > 0">.`,
    });
  }
}

function measuredPath(expression: Expression): string[] {
  const measures =
    (expression.kind === 'call' && ['size', 'isEmpty'].includes(expression.method)) ||
    (expression.kind === 'member' && expression.access === 'measure');
  return measures ? [pathText(expression.object)] : [];
}
