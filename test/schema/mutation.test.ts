import type { Diagnostic } from 'tybatis/compiler';
import { expect, test } from 'vitest';
import { type Dialect, describeEachDatabase } from '../support/databases.js';
import { Project } from '../support/project.js';
import { chinookScript, describeWithSharedData } from '../support/shared-data.js';
import { SOUND, type Sound } from './chinook-statements.js';
import { type Mutant, mutantsOf, type Names } from './mutations.js';
import { configOf } from './support.js';

type Notation = 'tag' | 'xml';

function chinookNames(): Names {
  const script = chinookScript('postgres');
  const found = (pattern: RegExp) => new Set(Array.from(script.matchAll(pattern), (match) => match[1]!));
  return { tables: found(/^CREATE TABLE (\w+)/gm), columns: found(/^ {4}([a-z_]+) [A-Z]/gm) };
}

/** The lines of a statement's SQL. A column that is left out is reported at the SELECT. */
function sqlLines({ before = [], select, lines }: Sound): string[] {
  const items = select?.map(([sql]) => sql).filter(Boolean);
  const head = items && items.length < select!.length ? '«SELECT' : 'SELECT';
  return [
    ...before,
    ...(items ? [head, ...items.map((sql, index) => (index < items.length - 1 ? `${sql},` : sql))] : []),
    ...lines,
  ];
}

function signature({ select, parameters = {} }: Sound): string {
  const list = Object.entries(parameters).map(([name, type]) => `${name}: ${type}`);
  const properties = (prefix: string): string[] =>
    select!.flatMap(([, path, type]) =>
      path.startsWith(prefix) && /^\w+$/.test(path.slice(prefix.length)) ? `${path.slice(prefix.length)}: ${type}` : [],
    );
  if (!select) return `(${list.join(', ')}): Promise<number>`;
  if (select[0]![1] === '') return `(${list.join(', ')}): Promise<(${select[0]![2]})[]>`;
  const nested = select.find(([, path]) => path.includes('.'))?.[1].split('.')[0];
  const child =
    nested && `${nested}: { ${properties(`${nested}.`).join('; ')} }${nested === 'list' ? '[]' : ' | null'}`;
  return `(${list.join(', ')}): Promise<{ ${[...properties(''), ...(child ? [child] : [])].join('; ')} }[]>`;
}

/** Writes statements as one mapper, and gives the lines that each takes up, and those that it marks. */
function writeMapper(statements: readonly Sound[], name: string, notation: Notation, spell: (text: string) => string) {
  const file = notation === 'xml' ? `${name}.xml` : `${name}.mapper.ts`;
  const text = [notation === 'xml' ? `<mapper namespace="${name}">` : '/** @Mapper */ export interface M {'];
  const methods = statements.map((statement, index) => `m${index}${signature(statement).replace(/'\w+'/g, spell)};`);
  const places = statements.map((statement, index) => {
    const from = text.length + 1;
    const sql = sqlLines(statement).map(spell);
    const verb = statement.select ? 'Select' : 'Update';
    if (notation === 'xml') text.push(`<${verb.toLowerCase()} id="m${index}">`, ...sql, `</${verb.toLowerCase()}>`);
    else text.push(`/** @${verb}`, ...sql.map((line) => ` * ${line}`), ' */', methods[index]!);
    const marked = text.flatMap((line, at) => (at >= from && line.includes('«') ? at + 1 : []));
    return { file, from, to: text.length, marked, sql };
  });
  const files = { [file]: [...text, notation === 'xml' ? '</mapper>' : '}'].join('\n').replaceAll('«', '') };
  if (notation === 'xml')
    files[`${name}.mapper.ts`] = `/** @Mapper @Xml ./${file} */ export interface M {\n${methods.join('\n')}\n}`;
  return { files, places };
}

/** Chinook's names are in Pascal case everywhere but on PostgreSQL. Case matters only to MySQL's tables. */
function speller(dialect: Dialect, { tables }: Names): (text: string) => string {
  const pascal = (word: string): string => word.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
  if (dialect === 'postgres') return (text) => text;
  return (text) =>
    text.replace(/(?<!["{])\b[a-z]+(?:_[a-z]+)*\b/g, (word) =>
      tables.has(word) || word.includes('_') ? pascal(word) : word,
    );
}

/** XML lets the first of several columns win, and only PostgreSQL cuts names short. */
function isMistake({ codes: [code] }: Mutant, notation: Notation, dialect: Dialect): boolean {
  return code === 'TB1414' ? dialect === 'postgres' : notation === 'tag' || (code !== 'TB1421' && code !== 'TB1422');
}

describeWithSharedData('mistakes planted in Chinook mappers', () => {
  describeEachDatabase('the schema check', (db) => {
    test('catches 98% at the right line, and raises no false alarm', async () => {
      const names = chinookNames();
      const spell = speller(db.dialect, names);
      const script = chinookScript(db.dialect);
      await db.exec(script.slice(0, script.indexOf('INSERT INTO')));
      const all = SOUND.flatMap((sound) => mutantsOf(sound, names));
      const project = new Project(configOf(db));
      const planted = (['tag', 'xml'] as const).flatMap((notation) => {
        const mutants = all.filter((mutant) => isMistake(mutant, notation, db.dialect));
        const { files, places } = writeMapper(mutants, `mutant-${notation}`, notation, spell);
        project.write({ ...files, ...writeMapper(SOUND, `sound-${notation}`, notation, spell).files });
        return mutants.map((mutant, index) => ({ ...mutant, ...places[index]! }));
      });

      const { diagnostics, written } = await project.generate();

      expect(diagnostics.filter(({ file }) => file.includes('sound-'))).toEqual([]);
      expect(written).toHaveLength(2);
      const catchOf = ({ file, marked, codes }: (typeof planted)[number]): Diagnostic | undefined =>
        diagnostics.find(
          (found) => found.file === project.path(file) && marked.includes(found.line) && codes.includes(found.code),
        );
      const misses = planted.filter((mutant) => !catchOf(mutant));
      const warnings = planted.filter((mutant) => catchOf(mutant)?.severity === 'warning');
      const share = 1 - misses.length / planted.length;
      const listed = misses.map(({ kind, file, sql, from, to }) => {
        const instead = diagnostics.find(
          (found) => found.file === project.path(file) && found.line >= from && found.line <= to,
        );
        const line = sql.find((text) => text.includes('«'))?.replace('«', '');
        return `  ${kind}, in ${file}: ${line} (${instead ? `${instead.code} at another line or of another kind` : 'not reported'})`;
      });
      const caught = `${planted.length - misses.length} of ${planted.length} (${(share * 100).toFixed(1)}%), ${warnings.length} of them as warnings`;
      console.log([`${db.dialect}: caught ${caught}. Missed:`, ...listed].join('\n'));
      expect(planted.length).toBeGreaterThanOrEqual(200);
      expect(share).toBeGreaterThanOrEqual(0.98);
    });
  });
});
