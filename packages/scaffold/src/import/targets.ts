import { lstatSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { simpleName } from '../../../compiler/src/check/value.js';
import type { XmlMapper } from '../../../compiler/src/model/statement.js';
import { NOT_SOURCE } from '../../../compiler/src/read/xml/documents.js';
import { type Run, startOf } from '../run.js';
import { claimSuffix, fileStem } from '../tables/naming.js';
import { typeName } from './names.js';

/** An XML file, and the mapper file that is to be written for it. */
export interface Target {
  readonly xml: XmlMapper;
  readonly path: string;
  /** The interface's. */
  readonly name: string;
}

/** The files that the arguments name. A folder or a glob gives only those of its files that are mappers. */
export function findInputs(patterns: readonly string[], cwd: string, run: Run): string[] {
  const found = patterns.flatMap((pattern) => {
    const path = resolve(cwd, pattern);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats ? !stats.isDirectory() : !isDynamicPattern(pattern)) return path;
    const options = { cwd: stats ? path : cwd, absolute: true, ignore: stats ? NOT_SOURCE : ['**/node_modules/**'] };
    const mappers = globSync(stats ? '**/*.xml' : pattern, options)
      .map((file) => resolve(file))
      .filter((file) => isMapper(run.files.display(file)));
    if (mappers.length === 0) {
      const message = `'${pattern}' holds no MyBatis or iBATIS mapper file.`;
      run.report({ code: 'TB1351', at: startOf(path), message, suggestion: 'Check the path.' });
    }
    return mappers;
  });
  return [...new Set(found)].sort();
}

/** `UserMapper.xml` gives `user.mapper.ts`. A file that is already there is kept, or if it is another's, avoided. */
export function chooseTargets(
  mappers: readonly XmlMapper[],
  out: string,
  run: Run,
): { targets: Target[]; kept: string[] } {
  const paths = new Set<string>();
  const names = new Set<string>();
  const targets: Target[] = [];
  const kept: string[] = [];
  for (const xml of mappers) {
    const base = basename(xml.file, extname(xml.file));
    const stem = fileStem(base).replace(/(?<=.)-(?:mapper|sql-?map)$/, '');
    let path = '';
    for (let attempt = 0; !path || paths.has(path) || (exists(path) && !isBound(path, xml.file, run)); attempt++) {
      const folder = attempt > 0 ? `${fileStem(basename(dirname(xml.file)))}-` : '';
      path = join(out, `${folder}${stem}${attempt > 1 ? `-${attempt}` : ''}.mapper.ts`);
    }
    paths.add(path);
    const isJavaInterface = xml.notation === 'mybatis' && /(?:Mapper|Dao|DAO|Repository)$/.test(xml.namespace);
    const wanted = typeName(isJavaInterface ? simpleName(xml.namespace) : `${stem}-mapper`);
    const name = wanted + claimSuffix(wanted, names);
    if (exists(path)) kept.push(path);
    else targets.push({ xml, path, name });
  }
  return { targets, kept };
}

/** The argument of `@Xml`. */
export function xmlArgument({ path, xml }: Target): string {
  const steps = relative(dirname(path), xml.file).replaceAll('\\', '/');
  const argument = /^(?:\.\.\/|\w:)/.test(steps) ? steps : `./${steps}`;
  return /[\s"',@]/.test(argument) ? `"${argument.replaceAll('"', '""')}"` : argument;
}

/** Goes by the root element alone, so that a malformed mapper is still imported, and reported. */
function isMapper(xml: string): boolean {
  const root = /<([^\s!?/>]+)/.exec(xml.replace(/<!--[\s\S]*?(?:-->|$)/g, ''))?.[1];
  return root === 'mapper' || root === 'sqlMap';
}

function exists(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}

function isBound(path: string, xml: string, run: Run): boolean {
  return Array.from(run.files.display(path).matchAll(/@Xml[\s(]+(?:"(.+?)"(?!")|'(.+?)'|([^\s*]+))/g)).some(
    ([, double, single, bare]) => resolve(dirname(path), double?.replaceAll('""', '"') ?? single ?? bare ?? '') === xml,
  );
}
