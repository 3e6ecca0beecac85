import { block } from '../../../compiler/src/emit/code.js';
import { rebuildHelpers } from './rebuild.js';
import type { Step } from './steps.js';

export interface Style {
  readonly extension: string;
  readonly typed: boolean;
  /** `export`, and not `exports.` */
  readonly esm: boolean;
}

export function migrationSource(steps: readonly Step[], { typed, esm }: Style): string {
  const rebuilds = steps.some((step) => step.needs === 'rebuilds');
  const direction = (name: string, statements: readonly string[]): string => {
    const lines = rebuilds ? [`await withoutForeignKeys(knex, async (knex) => ${block(statements)});`] : statements;
    const knex = lines.length > 0 ? 'knex' : '_knex';
    const parameters = typed ? `(${knex}: Knex): Promise<void>` : `(${knex})`;
    const doc = typed ? '' : `/** @param {import('knex').Knex} ${knex} */\n`;
    if (esm) return `${doc}export async function ${name}${parameters} ${block(lines)}`;
    return `${doc}exports.${name} = async ${parameters} => ${block(lines)};`;
  };
  const reason = rebuilds
    ? 'Foreign keys can be switched off only outside a transaction.'
    : 'A new enum label cannot be used until it is committed.';
  const sections = [
    typed && "import type { Knex } from 'knex';",
    steps.some((step) => step.needs) &&
      `// ${reason}\n${esm ? 'export const config' : 'exports.config'} = { transaction: false };`,
    direction(
      'up',
      steps.flatMap((step) => step.up),
    ),
    direction(
      'down',
      steps.toReversed().flatMap((step) => step.down),
    ),
    rebuilds && rebuildHelpers(typed),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
