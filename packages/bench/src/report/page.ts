import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import type { Figure } from '../figures/figure.js';
import type { Cell } from '../queries/compare.js';
import { type Dialect, knexFor, serverUrl } from '../queries/target.js';
import { chart } from './chart.js';
import { CELL_HEADER, cellRow, FIGURE_HEADER, figureRow } from './tables.js';

const DOCS = new URL('../../../../docs/', import.meta.url);
const VERSION_SQL = {
  sqlite: "'SQLite ' || sqlite_version()",
  postgres: "'PostgreSQL ' || split_part(version(), ' ', 2)",
  mysql: "concat(if(version() LIKE '%MariaDB%', 'MariaDB ', 'MySQL '), substring_index(version(), '-', 1))",
};

export async function describeMachine(dialects: readonly Dialect[]): Promise<string> {
  const versions: string[] = [];
  for (const dialect of dialects) {
    const knex = knexFor({ dialect, url: serverUrl(dialect) ?? '' });
    const [{ version }] = await knex
      .select(knex.raw(`${VERSION_SQL[dialect]} AS version`))
      .finally(() => knex.destroy());
    versions.push(version);
  }
  const cores = availableParallelism() === 1 ? 'pinned to one core' : `${availableParallelism()} cores, unpinned`;
  return `${cpus()[0]?.model.trim()}, ${cores}, ${(totalmem() / 2 ** 30).toFixed(0)} GB, ${type()}, Node ${process.versions.node}, ${versions.join(', ')}.`;
}

/** Replaces what was measured in the performance page, and its chart. */
export function writePage(machine: string, cells: readonly Cell[], figures: readonly Figure[]): void {
  const page = new URL('performance.md', DOCS);
  let text = readFileSync(page, 'utf8');
  const replace = (section: string, lines: readonly string[]): void => {
    text = text.replace(
      new RegExp(`(?<=<!-- ${section} -->\\n)[\\s\\S]*?(?=<!-- end -->)`),
      () => `${lines.join('\n')}\n`,
    );
  };
  if (cells.length > 0) {
    replace('queries', [CELL_HEADER, ...cells.map(cellRow), '', machine]);
    writeFileSync(new URL('performance.svg', DOCS), chart(cells));
  }
  if (figures.length > 0) replace('figures', [FIGURE_HEADER, ...figures.map(figureRow), '', machine]);
  writeFileSync(page, text);
}
