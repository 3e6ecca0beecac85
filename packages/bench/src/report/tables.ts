import { BASELINE, CONTENDERS } from '../contenders/index.js';
import type { Figure } from '../figures/figure.js';
import type { Cell } from '../queries/compare.js';
import { DATABASE_NAMES, targetOf } from './targets.js';

const RIVALS = Object.keys(CONTENDERS).filter((name) => name !== BASELINE && name !== 'tybatis');

const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
const header = (names: readonly string[]): string => `${row(names)}\n${row(names.map(() => '---'))}`;
const ratio = (value: number | undefined): string => value?.toFixed(value < 10 ? 2 : 1) ?? '';

export const CELL_HEADER = header(['Workload', 'Baseline, ms', 'Target', 'tybatis', ...RIVALS]);

export function cellRow(cell: Cell): string {
  const { dialect, workload, baselineMs, ratios } = cell;
  const isMissed = Number(ratio(ratios.tybatis)) > targetOf(cell);
  const own = `**${ratio(ratios.tybatis)}**${isMissed ? ' (missed)' : ''}`;
  return row([
    `${DATABASE_NAMES[dialect]} ${workload}`,
    baselineMs.toFixed(2),
    String(targetOf(cell)),
    own,
    ...RIVALS.map((name) => ratio(ratios[name])),
  ]);
}

export const FIGURE_HEADER = header(['Measure', 'Result', 'Target']);

export function figureRow({ name, result, target, isMet }: Figure): string {
  return row([name, `${result}${isMet ? '' : ' (missed)'}`, target]);
}
