// Installing and building the checkout with nothing but Node and npm. Each step is skipped when it is up to date.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { joinModules } from './join-modules.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const BIN = join(ROOT, 'dist/cli/src/bin.js');

const PNPM = 'npx -y pnpm@10.34.10';
const INSTALL = `${PNPM} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false --reporter=append-only`;
const TSC = 'node_modules/typescript/bin/tsc';

export async function install() {
  const inputs = ['pnpm-lock.yaml', 'pnpm-workspace.yaml', 'package.json', 'test/package.json'];
  await unlessCurrent('node_modules/.installed', inputs, () => {
    console.error('Installing dependencies. The first time, this may compile SQLite and take a few minutes.');
    run(INSTALL);
  });
  // Its native part is missing when install scripts are turned off, and stale after a change of Node.
  const probe = spawnSync(process.execPath, ['-e', "new (require('better-sqlite3'))(':memory:')"], { cwd: ROOT });
  if (probe.status !== 0) run(`${PNPM} rebuild -r better-sqlite3 --config.ignore-scripts=false`);
}

export async function build() {
  // `npm pack` in a fresh clone comes here before anything is installed.
  if (!existsSync(join(ROOT, TSC))) run(`${INSTALL} --filter tybatis --ignore-scripts`);
  const inputs = ['pnpm-lock.yaml', 'tsconfig.json', 'tsconfig.build.json', 'scripts/join-modules.mjs', ...sources()];
  await unlessCurrent('dist/.built', inputs, async () => {
    console.error('Building tybatis.');
    rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
    run(`node ${TSC} -p tsconfig.build.json`);
    for (const name of ['compiler', 'runtime']) await joinModules(ROOT, name);
    chmodSync(BIN, 0o755);
  });
}

function sources() {
  return readdirSync(join(ROOT, 'packages'))
    .map((name) => `packages/${name}/src`)
    .filter((folder) => existsSync(join(ROOT, folder)))
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.gen.ts'))
    .sort();
}

/** Does the work unless `stamp` records that it was done for the same inputs. */
async function unlessCurrent(stamp, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(join(ROOT, file)));
  const digest = hash.digest('hex');
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  await work();
  writeFileSync(path, digest);
}

/** Silent unless it fails. This file prints only to standard error, which keeps `npm pack --json` readable. */
function run(command) {
  // npm hands its own flags to scripts, and these two would turn a nested `npx` into a rehearsal or into JSON.
  const env = { ...process.env, npm_config_dry_run: 'false', npm_config_json: 'false' };
  const { status, stdout, stderr } = spawnSync(command, { cwd: ROOT, env, shell: true, maxBuffer: 1 << 26 });
  if (status === 0) return;
  console.error(`${stdout}${stderr}Set-up failed: ${command}`);
  process.exit(1);
}
