import type { Selected, Sound } from './chinook-statements.js';

/** A statement with one mistake. `«` starts each line on which reporting it is right. */
export interface Mutant extends Sound {
  kind: string;
  codes: string[];
}

export interface Names {
  tables: Set<string>;
  columns: Set<string>;
}

const KEYWORDS = /\b(?:FROM|WHERE|ORDER|GROUP|VALUES|BETWEEN|UNION|UPDATE|INSERT|DELETE)\b/g;
/** A word of the SQL itself, and not of a tag, a placeholder or an alias. */
const SQL_WORD = /<\/?[a-z]+(?: [a-z]+="[^"]*")*>|[#$]\{\w+\}|AS \S+|\b([a-z_]+)\b/g;

/** Every mistake of every kind that the statement has a place for. Nothing here knows what the checker finds. */
export function mutantsOf(sound: Sound, names: Names): Mutant[] {
  return [...misspellings(sound, names), ...columnMistakes(sound), ...parameterMistakes(sound), ...outerJoins(sound)];
}

function misspelt(word: string): string {
  return word[1] === word[2] ? word.slice(0, -1) : `${word[0]}${word[2]}${word[1]}${word.slice(3)}`;
}

function* misspellings(sound: Sound, { tables, columns }: Names): Generator<Mutant> {
  const { before = [], select, lines } = sound;
  const places = [
    ...before.map((text, index) => ({ text, put: (line: string) => ({ before: before.with(index, line) }) })),
    ...(select ?? []).map(([text, ...rest], index) => ({
      text,
      put: (line: string) => ({ select: select!.with(index, [line, ...rest]) }),
    })),
    ...lines.map((text, index) => ({ text, put: (line: string) => ({ lines: lines.with(index, line) }) })),
  ];
  for (const { text, put } of places) {
    const swap = (word: string, at: number) =>
      put(`«${text.slice(0, at)}${misspelt(word)}${text.slice(at + word.length)}`);
    for (const { 1: word = '', index } of text.matchAll(SQL_WORD)) {
      if (tables.has(word)) yield { ...sound, ...swap(word, index), kind: 'unknown table', codes: ['TB1411'] };
      else if (columns.has(word)) yield { ...sound, ...swap(word, index), kind: 'unknown column', codes: ['TB1412'] };
    }
    for (const { 0: word, index } of text.matchAll(KEYWORDS)) {
      yield { ...sound, ...swap(word, index), kind: 'misspelt keyword', codes: ['TB1410'] };
    }
  }
}

function* columnMistakes(sound: Sound): Generator<Mutant> {
  const { select = [] } = sound;
  for (const [index, [sql, property, type]] of select.entries()) {
    const mutant = (kind: string, code: string, ...items: Selected[]): Mutant => ({
      ...sound,
      select: select.toSpliced(index, 1, ...items),
      kind,
      codes: [code],
    });
    const expression = sql.replace(/ AS \S+$/, '');
    const isPlain = !expression.includes('(');
    const wrongType = type.replace(/string|Date|number/, (name) => (name === 'number' ? 'Uint8Array' : 'number'));
    yield mutant(isPlain ? "a column's type" : "an expression's type", 'TB1423', [`«${sql}`, property, wrongType]);
    if (type.endsWith(' | null'))
      yield mutant('nullable column', 'TB1425', [`«${sql}`, property, type.replace(' | null', '')]);
    if (index === select.length - 1) yield mutant('stray comma', 'TB1410', [`«${sql},`, property, type]);
    if (property === '') {
      yield mutant('several columns for a single value', 'TB1422', [sql, '', type], ['«1', '', '']);
      continue;
    }
    const alias = (name: string): string => `«${expression} AS "${name}"`;
    yield mutant('misspelt alias', 'TB1420', [alias(`${property}${property.at(-1)}`), property, type]);
    yield mutant('truncated alias', 'TB1414', [alias(property.padEnd(70, '_')), property, type]);
    if (sound.lines.some((line) => line.startsWith('UNION'))) continue;
    yield mutant('two columns for a property', 'TB1421', [sql, property, type], [`«${sql}`, '', '']);
    yield mutant('column left out', 'TB1420', ['', property, type]);
  }
}

function* parameterMistakes(sound: Sound): Generator<Mutant> {
  const { parameters = {}, lines } = sound;
  for (const [name, type] of Object.entries(parameters)) {
    const retyped = (to: string, kind: string, code: string): Mutant => ({
      ...sound,
      parameters: { ...parameters, [name]: to },
      lines: lines.map((line) =>
        line.includes(`{${name}}`) || line.includes(`collection="${name}"`) ? `«${line}` : line,
      ),
      kind,
      codes: [code],
    });
    if (type.startsWith("'")) yield retyped(type.replace(/\w+/, misspelt), 'member of a union', 'TB1412');
    else
      yield retyped(
        type.replace(/string|Date|number/, (was) => (was === 'number' ? 'string' : 'number')),
        "a parameter's type",
        'TB1424',
      );
  }
}

/** Only where the statement selects from the table, and its WHERE does not undo the change. */
function* outerJoins(sound: Sound): Generator<Mutant> {
  const { select = [], lines } = sound;
  for (const [index, line] of lines.entries()) {
    const alias = /^JOIN \w+ (\w+)/.exec(line)?.[1];
    const isFrom = ([sql]: Selected): boolean => sql.startsWith(`${alias}.`);
    if (!alias || !select.some(isFrom) || lines.slice(index + 1).some((later) => later.includes(` ${alias}.`)))
      continue;
    const marked = select.map((item): Selected => (isFrom(item) ? [`«${item[0]}`, item[1], item[2]] : item));
    yield { ...sound, select: marked, lines: lines.with(index, `LEFT ${line}`), kind: 'outer join', codes: ['TB1425'] };
  }
}
