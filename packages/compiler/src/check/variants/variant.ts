import { analyse, type SqlPart } from '../../../../runtime/src/sql/analyse.js';
import type { Lexicon } from '../../../../runtime/src/sql/lexicon.js';
import { isSymbol, isWord, tokenise } from '../../../../runtime/src/sql/tokenise.js';
import type { Location } from '../../model/source-text.js';
import type { ValueNode } from '../../model/template.js';
import { originOf } from './origins.js';
import type { Rendering } from './render.js';
import { fillStandIns, HAS_STAND_IN, SOME_TEXT, type Trust } from './stand-ins.js';
import type { World } from './world.js';

/** One SQL text that a statement can send. */
export interface Variant {
  readonly sql: string;
  readonly parts: readonly SqlPart[];
  /** What each placeholder binds, in order. */
  readonly values: readonly ValueNode[];
  /** The kinds of call that give it. */
  readonly worlds: readonly World[];
  readonly trust: Trust;
  /** It holds a stand-in for text that only the call supplies. */
  readonly guessed: boolean;
  locate(start: number, end: number): Location | undefined;
}

export function toVariants(renderings: readonly Rendering[], lexicon: Lexicon): Variant[] {
  const alike = new Map<string, Rendering[]>();
  for (const rendering of renderings) {
    // The same text may bind other values, and so have other types to check.
    const key = `${rendering.sql}\0${rendering.values.map(({ at }) => at.offset).join()}`;
    if (!alike.get(key)?.push(rendering)) alike.set(key, [rendering]);
  }
  const variants = Array.from(alike.values(), (same) => {
    const { sql: built, pieces, values } = same[0] as Rendering;
    const { sql, trust } = HAS_STAND_IN.test(built)
      ? fillStandIns(built, tokenise(built, lexicon))
      : { sql: built, trust: 'full' as const };
    const parts = analyse(sql, lexicon);
    const variant: Variant = {
      sql,
      parts,
      values,
      worlds: same.map(({ world }) => world),
      trust,
      guessed: trust === 'none' || built.includes(SOME_TEXT),
      locate: (start, end) => originOf(built, pieces, start, end),
    };
    return { variant, isOdd: same.every(({ oddLoop }) => oddLoop) || parts.length === 0 || parts.some(writesNothing) };
  });
  // A call with nothing to write or to loop over is the caller's mistake, unless every call is like that.
  const excused = variants.some(({ isOdd }) => !isOdd);
  return variants.map(({ variant, isOdd }) =>
    isOdd && excused && variant.trust === 'full' ? { ...variant, trust: 'names' } : variant,
  );
}

/** An UPDATE with no assignment, or an INSERT with no column. */
function writesNothing({ verb, tokens }: SqlPart): boolean {
  const ends = (index: number): boolean => !tokens[index] || isWord(tokens[index], 'WHERE', 'FROM', 'RETURNING');
  const has = (...words: string[]): boolean => tokens.some((token) => isWord(token, ...words));
  if (tokens.some((token, index) => isWord(token, 'SET') && ends(index + 1))) return true;
  if (verb !== 'INSERT' && verb !== 'REPLACE') return verb === 'UPDATE' && !has('SET');
  const values = tokens.findIndex((token) => isWord(token, 'VALUES'));
  if (values < 0) return !has('SELECT', 'SET');
  const isEmptyRow = isSymbol(tokens[values + 1], '(') && isSymbol(tokens[values + 2], ')');
  return isEmptyRow || ends(values + 1) || tokens.some((token, index) => isWord(token, 'UPDATE') && ends(index + 1));
}
