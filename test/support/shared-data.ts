import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';
import type { Dialect } from './databases.js';

/** Third-party samples, which live beside the checkout: see "Tests" in docs/architecture.md. */
export const SHARED_DATA = fileURLToPath(new URL('../../../shared/data/', import.meta.url));

/** Declares a suite that needs the samples. Without them it is skipped, saying so, except in CI, where it fails. */
export function describeWithSharedData(name: string, suite: () => void): void {
  if (existsSync(SHARED_DATA) || process.env.CI) {
    describe(name, suite);
    return;
  }
  console.warn(`Skipping "${name}": ${SHARED_DATA} is absent.`);
  describe.skip(name, (test) => test('needs the sample data', () => {}));
}

/** Chinook's tables and rows, without the lines that drop, create and switch databases. */
export function chinookScript(dialect: Dialect): string {
  const name = { sqlite: 'Sqlite', postgres: 'PostgreSql', mysql: 'MySql' }[dialect];
  const script = readFileSync(`${SHARED_DATA}chinook/Chinook_${name}.sql`, 'utf8');
  return script.replace(/^\ufeff/, '').replace(/^(?:DROP DATABASE|CREATE DATABASE|USE|\\c) .*$/gm, '');
}
