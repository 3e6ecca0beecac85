// Compiles the example application in mappers/, runs it, and shows what the schema check says to a typo.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN, ROOT } from './workspace.mjs';

const APP = join(ROOT, 'mappers');
const TYPO = { file: 'author.mapper.ts', right: 'b.title', wrong: 'b.titel' };

function node(cwd, ...args) {
  return spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status;
}

function showTypo() {
  const copy = mkdtempSync(join(tmpdir(), 'tybatis-demo-'));
  try {
    for (const file of ['tybatis.config.json', 'schema.sql', 'model.ts']) cpSync(join(APP, file), join(copy, file));
    writeFileSync(join(copy, TYPO.file), readFileSync(join(APP, TYPO.file), 'utf8').replace(TYPO.right, TYPO.wrong));
    return node(copy, BIN, 'generate');
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

console.log('$ tybatis generate');
if (node(APP, BIN, 'generate') !== 0) process.exit(1);
if (node(APP, '--import', 'tsx', 'main.ts', ...process.argv.slice(2)) !== 0) process.exit(1);

console.log(`\nA deliberate typo, in a copy of ${TYPO.file}, never gets past the build:\n\n$ tybatis generate`);
if (showTypo() !== 1) {
  console.error('The typo was not caught.');
  process.exit(1);
}
console.log('\nThat is the whole demo. Its source is in mappers/.');
