import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { findConfigFiles } from '../../../compiler/src/config/find.js';
import { DEFAULT_MAPPERS } from '../../../compiler/src/config/options.js';
import type { DatabaseId } from '../../../runtime/src/statement.js';
import { Manifest } from './manifest.js';
import { configText, mapperText, SCHEMA_FILE, STARTERS, schemaText } from './starter-files.js';

export interface InitResult {
  /** Absolute paths. */
  created: string[];
  kept: string[];
  addedScript: string | undefined;
  nextSteps: string[];
}

/** Gives a project whichever it lacks of a config, an example mapper and a script, so that `generate` then passes. */
export function initProject(root: string): InitResult {
  const manifest = new Manifest(root);
  const dialects = Object.keys(STARTERS) as DatabaseId[];
  const dialect = dialects.find((id) => manifest.dependsOn(STARTERS[id].driver)) ?? 'sqlite';
  const { driver, embedded } = STARTERS[dialect];

  const [config] = findConfigFiles(root);
  const [mapper] = globSync(DEFAULT_MAPPERS, { cwd: root, ignore: ['**/node_modules/**'], absolute: true }).sort();
  const ownSchema = Boolean(config || mapper) || existsSync(join(root, SCHEMA_FILE));
  const checked = !ownSchema && embedded !== undefined && isInstalled(root, embedded);
  const example = `${existsSync(join(root, 'src')) ? 'src/' : ''}mappers/user.mapper`;

  const files = [
    !config && { path: 'tybatis.config.json', text: configText(dialect, checked) },
    !ownSchema && { path: SCHEMA_FILE, text: schemaText(dialect) },
    !mapper && { path: `${example}.ts`, text: mapperText(ownSchema) },
  ];
  const created = files.flatMap((file) => (file ? create(join(root, file.path), file.text) : []));
  const addedScript = manifest.addScript();

  const { packageManager } = manifest;
  const script = manifest.script();
  const missing = ['knex', driver].filter((name) => !isInstalled(root, name));
  const nextSteps = [
    !config && missing.length > 0 && `Install Knex and a driver: ${packageManager} add ${missing.join(' ')}`,
    `Generate the mappers: ${script ? `${packageManager} run ${script}` : 'npx tybatis generate'}`,
    !mapper && `Import UserMapper from ./${example}.gen.js, and call createSession({ knex }).getMapper(UserMapper).`,
    !config && !checked && `To check SQL against your schema, ${checkAdvice(embedded)} in tybatis.config.json.`,
  ].filter((step) => typeof step === 'string');
  return { created, kept: [config, mapper].filter((file) => file !== undefined), addedScript, nextSteps };
}

function checkAdvice(embedded: string | undefined): string {
  const live = 'set database.url to "env:DATABASE_URL"';
  return embedded ? `set database.schema to ["${SCHEMA_FILE}"] (this needs ${embedded}) or ${live}` : live;
}

function create(file: string, text: string): string {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { flag: 'wx' });
  return file;
}

function isInstalled(root: string, name: string): boolean {
  const folders = createRequire(join(root, 'package.json')).resolve.paths(name) ?? [];
  return folders.some((folder) => existsSync(join(folder, name, 'package.json')));
}
