import type { Cell } from '../queries/compare.js';
import { DATABASE_NAMES } from './targets.js';

const SERIES = {
  'knex.raw': '#9aa5b1',
  'Knex builder': '#52606d',
  Kysely: '#2680c2',
  Drizzle: '#7bb026',
  'Drizzle prepared': '#2b6b1e',
  'postgres.js': '#9446ed',
  tybatis: '#e12d39',
};
const TICKS = [0.5, 1, 2, 4, 8, 16, 32];
const [WIDTH, LEFT, TOP, ROW] = [860, 170, 70, 26];

const xOf = (ratio: number): string =>
  (LEFT + ((Math.log2(Math.min(Math.max(ratio, 0.25), 48)) + 2) / 7.7) * (WIDTH - LEFT)).toFixed(1);

/** A dot for each contender in each workload, on a logarithmic scale. */
export function chart(cells: readonly Cell[]): string {
  const bottom = TOP + cells.length * ROW;
  const text = (x: number | string, y: number, content: string, anchor = 'start'): string =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
  const dot = (x: number | string, y: number, name: string, colour: string): string =>
    `<circle cx="${x}" cy="${y}" r="${name === 'tybatis' ? 7 : 5}" fill="${colour}" stroke="#fff"/>`;
  const series = Object.entries(SERIES);
  const legend = series
    .toReversed()
    .flatMap(([name, colour], index) => [dot(20 + index * 122, 44, name, colour), text(32 + index * 122, 48, name)]);
  const rows = cells.flatMap(({ dialect, workload, ratios }, index) => {
    const y = TOP + index * ROW + ROW / 2;
    const dots = series.flatMap(([name, colour]) => (ratios[name] ? dot(xOf(ratios[name]), y, name, colour) : []));
    return [
      `<path d="M${LEFT} ${y}H${WIDTH - 10}" stroke="#eee"/>`,
      text(LEFT - 10, y + 4, `${DATABASE_NAMES[dialect]} ${workload}`, 'end'),
      ...dots,
    ];
  });
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? '#222' : '#ddd'}"/>`,
    text(xOf(tick), bottom + 18, `${tick}x`, 'middle'),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 30}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<title>Time relative to the bare driver</title>',
    `<rect width="${WIDTH}" height="${bottom + 30}" fill="#fff"/>`,
    '<text x="12" y="20" font-size="14" font-weight="bold">Time relative to the bare driver (further left is faster)</text>',
    ...legend,
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
