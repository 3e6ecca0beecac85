// Installs the workspace and builds dist/, so that `npm test` and `npm run demo` need only Node and npm.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10.34.10';
const cwd = fileURLToPath(new URL('..', import.meta.url));

function run(command, stdio = 'inherit') {
  return spawnSync(command, { cwd, stdio, shell: true }).status === 0;
}

function must(command) {
  if (run(command)) return;
  console.error(`Set-up failed: ${command}`);
  process.exit(1);
}

must(`npx -y ${PNPM} install --frozen-lockfile --reporter=append-only --loglevel=warn`);
if (!run(`node -e "new (require('better-sqlite3'))(':memory:')"`, 'ignore'))
  must(`npx -y ${PNPM} rebuild -r better-sqlite3`);
must('npm run --silent build');
