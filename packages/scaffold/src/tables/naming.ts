import { isIdentifier } from '../../../compiler/src/emit/code.js';
import { snakeCase } from '../../../compiler/src/expand/column-name.js';

/** `film_actor`, `FilmActor` and `FILM ACTOR` all give `film` and `actor`. */
function wordsOf(name: string, fallback: string): string[] {
  const words = snakeCase(name)
    .split(/[^\p{ID_Continue}]|\p{Pc}/u)
    .filter(Boolean);
  return words.length > 0 ? words : [fallback];
}

function identifier(text: string): string {
  return isIdentifier(text) ? text : `_${text}`;
}

function capitalise(word: string): string {
  return word.replace(/^./u, (letter) => letter.toUpperCase());
}

export function modelName(table: string): string {
  return identifier(wordsOf(table, 'table').map(capitalise).join(''));
}

export function fileStem(name: string): string {
  return wordsOf(name, 'table').join('-');
}

export function propertyName(column: string): string {
  const [first = '', ...rest] = wordsOf(column, 'column');
  const name = identifier((/^_*/.exec(column)?.[0] ?? '') + first + rest.map(capitalise).join(''));
  // Every object has these already, so that none could ever be left out.
  return name in Object.prototype ? `${name}_` : name;
}

/** The first of '', '2', '3'... with which `name` is not yet in `taken`, to which it is then added. */
export function claimSuffix(name: string, taken: Set<string>): string {
  let suffix = '';
  for (let count = 2; taken.has(name + suffix); count++) suffix = String(count);
  taken.add(name + suffix);
  return suffix;
}

/** Whether a name can stand in a doc comment's SQL, where a line end, `#{` and `${` have meanings of their own. */
export function isWritable(name: string): boolean {
  return name !== '' && !/[\r\n\u2028\u2029]|[#$]\{|\*\\\//.test(name);
}

/** Whether a name fits a pattern, in which `*` is any characters and case does not matter. */
export function matches(name: string, pattern: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/[\\^$.|?+()[\]{}]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 'is').test(name);
}
